//! The pages. Each reads the request, calls the library and hands the result to a template.

pub(super) mod account;
pub(super) mod add;
pub(super) mod api;
pub(super) mod assets;
pub(super) mod attachments;
pub(super) mod changes;
pub(super) mod checks;
pub(super) mod days_off;
pub(super) mod documents;
pub(super) mod editions;
pub(super) mod events;
pub(super) mod fleet;
pub(super) mod import;
pub(super) mod login;
pub(super) mod mail;
pub(super) mod measure;
pub(super) mod plan;
mod preview;
pub(super) mod questions;
pub(super) mod record;
pub(super) mod reminders;
pub(super) mod report;
pub(super) mod rules;
pub(super) mod schedule;
pub(super) mod sisters;
pub(super) mod survey;
pub(super) mod users;
pub(super) mod vessel;
pub(super) mod walk;
pub(super) mod what_if;
pub(super) mod work;

use axum::http::StatusCode;
use serde_json::{Value, json};

use super::fields::{Field, capitalised};
use super::reply::{Outcome, Reply};
use super::request::Request;
use crate::fleet::{CraftType, Dossier, Kind, Row, Scalar};
use crate::intake::{Draft, Intent, Plan, Problem};
use crate::planning::Filter;

/// What the heading and tabs of a vessel's pages need.
fn heading(dossier: &Dossier) -> Value {
    json!({ "eni": dossier.vessel.eni, "name": dossier.vessel.name })
}

/// After a change, so that reloading repeats nothing.
fn saved(path: &str, count: usize) -> Outcome {
    let (path, anchor) = path.split_at(path.find('#').unwrap_or(path.len()));
    Ok(Reply::redirect(&format!("{path}{}saved={count}{anchor}", if path.contains('?') { '&' } else { '?' })))
}

/// A form's row as a draft, or all that is wrong with it. The columns in `needed` must be filled.
fn draft_with(
    needed: &[&'static str],
    row: &Row,
    intent: Intent,
    request: &Request,
) -> Result<Draft, Vec<Problem>> {
    let empty = needed.iter().filter(|name| row.get(name).is_none());
    let mut problems: Vec<_> =
        empty.map(|name| Problem::new(&request.place(), Some(name), msg!("web-required"))).collect();
    match request.cell_reader().draft(request.place(), row.clone(), intent) {
        Ok(draft) if problems.is_empty() => return Ok(draft),
        Ok(_) => {}
        Err(more) => problems.extend(more),
    }
    Err(problems)
}

/// The same, where the sheet's required columns are needed.
fn typed_draft(row: &Row, intent: Intent, request: &Request) -> Result<Draft, Vec<Problem>> {
    let required = row.sheet.columns().iter().filter(|column| column.required).map(|column| column.name);
    draft_with(&required.collect::<Vec<_>>(), row, intent, request)
}

/// Stands for what a preview showed. If the registry or the input has changed since, so has this.
fn fingerprint(plan: &Plan) -> String {
    super::secrets::digest(
        &plan.changes.iter().map(|(change, _)| change.describe() + "\n").collect::<String>(),
    )
}

/// A form that is shown again with its errors.
fn refused(page: Outcome) -> Outcome {
    page.map(|reply| reply.status(StatusCode::UNPROCESSABLE_ENTITY))
}

fn filter(request: &Request) -> Filter {
    let text = |name| request.query(name).map(str::to_owned);
    Filter {
        body: text("body"),
        owner: text("owner"),
        search: text("q"),
        craft: request.query("type").and_then(CraftType::parse),
        regime: text("regime"),
        strict_lapse: request.options().strict_lapse,
    }
}

/// The fields for type and regime.
fn kind_fields(request: &Request) -> [Field; 2] {
    let (translator, label) = (request.translator(), |id: &str| request.translator().locale.label(id));
    let regimes = Filter::REGIMES.map(|name| (name, label(&format!("web-regime-{name}"))));
    [
        Field::new(
            "type",
            label("column-type"),
            Kind::Choice(CraftType::NAMES),
            request.query("type"),
            translator,
        ),
        Field::select("regime", label("label-tables"), regimes, request.query("regime")),
    ]
}

fn filter_fields(request: &Request) -> Vec<Field> {
    let text = |name, id| {
        Field::new(
            name,
            request.translator().locale.label(id),
            Kind::Text,
            request.query(name),
            request.translator(),
        )
    };
    [text("owner", "column-owner"), text("body", "column-inspection_body")]
        .into_iter()
        .chain(kind_fields(request))
        .collect()
}

/// The records that look like a slip, for `web/slips.html`.
fn slips(dossier: &Dossier, request: &Request) -> Vec<Value> {
    let found = crate::intake::slips(&request.edition, dossier, request.cell_reader().today).into_iter();
    found
        .map(|it| json!({ "sheet": it.sheet.name(), "text": capitalised(&request.say(it.message)) }))
        .collect()
}
