//! "Add my ship": a guided form in the order of the paper certificate.

use serde_json::json;

use crate::fleet::{CraftType, Row, Sheet};
use crate::intake::{Batch, Intent, Policy, Problem};
use crate::registry::Stored;
use crate::web::fields::{Field, attach, editable, version};
use crate::web::reply::{Failure, Outcome, Reply};
use crate::web::request::Request;

/// One of the vessel's columns, with its item number on the certificate if it has one.
type Item = (&'static str, Option<&'static str>);

const IDENTITY: &[Item] = &[("name", Some("1")), ("type", Some("2")), ("eni", Some("3"))];
const PAPER: &[Item] = &[
    ("certificate_kind", None),
    ("state", None),
    ("owner", Some("4")),
    ("built", Some("7")),
    ("first_certificate", Some("9")),
    ("zone_r", Some("10")),
    ("valid_until", Some("11")),
    ("length_m", Some("17b")),
    ("beam_m", Some("18b")),
    ("passengers", Some("22")),
    ("berths", Some("23")),
    ("last_renewal", Some("49")),
    ("email", None),
];

/// Whether the guided form asks for a column, so that it need not be asked again right after.
pub(super) fn asks_for(column: &str) -> bool {
    PAPER.iter().any(|(name, _)| *name == column)
}

fn concerns(column: &str, craft: CraftType) -> bool {
    match column {
        "passengers" => matches!(craft, CraftType::DayTrip | CraftType::Cabin | CraftType::PassengerSailing),
        "berths" => matches!(craft, CraftType::Cabin | CraftType::PassengerSailing),
        _ => true,
    }
}

fn page(
    step: usize,
    items: &[Item],
    row: &Row,
    problems: &[Problem],
    stored: Option<&Stored>,
    request: &Request,
) -> Outcome {
    let (translator, label) = (request.translator(), |id: String| request.translator().locale.label(&id));
    let field = |(name, item): &(&str, Option<&str>)| {
        let column = &Sheet::Vessels.columns()[Sheet::Vessels.position(name)?];
        let (plain, asked) = (Field::of(column, row.get(name), translator), label(format!("paper-{name}")));
        let hint =
            [Some(label(format!("paper-{name}-where"))), plain.hint.clone().filter(|_| *name != "built")];
        let mut field = Field {
            label: item
                .map_or(asked.clone(), |item| request.say(msg!("paper-item", item = item, label = &asked))),
            hint: Some(hint.into_iter().flatten().collect::<Vec<_>>().join(" ")),
            ..plain
        };
        if *name == "zone_r" {
            let options =
                ["yes", "no"].map(|answer| (answer.to_owned(), label(format!("paper-zones-{answer}"))));
            (field.control, field.options) = ("radio", options.to_vec());
        }
        Some(field)
    };
    let mut fields: Vec<_> = items.iter().filter_map(field).collect();
    let errors = attach(&mut fields, problems, |problem| problem.column.map(str::to_owned), request);
    let values = json!({
        "step": step,
        "is_correction": request.flag("edit"),
        "eni": stored.and_then(|it| it.row.eni()),
        "version": stored.map(|it| version(&it.row)),
        "fields": fields,
        "errors": errors,
        "refused": !problems.is_empty(),
        "can_force": problems.iter().any(|problem| problem.can_force),
    });
    let title =
        stored.and_then(|it| it.row.get("name")).map_or(request.say(msg!("web-add-ship")), str::to_owned);
    let page = request.page("add", title, values);
    if problems.is_empty() { page } else { super::refused(page) }
}

pub(in crate::web) fn start(request: &Request) -> Outcome {
    page(1, IDENTITY, &Row::empty(Sheet::Vessels), &[], None, request)
}

pub(in crate::web) fn save_identity(request: &Request) -> Outcome {
    let (mut typed, mut batch) =
        (Row::of(Sheet::Vessels, [("language", request.language.as_str())]), Batch::default());
    for (name, _) in IDENTITY {
        typed.set(name, request.field(name));
    }
    batch.add(super::typed_draft(&typed, Intent::Add, request));
    let plan = request.submit(&batch, Policy::on(request.as_of))?;
    // After a step back in the browser, the same ship is sent again.
    let is_known = |eni| {
        let known = request.registry.dossier(eni).ok().flatten();
        known.is_some_and(|it| Some(&*it.vessel.name) == typed.get("name").map(str::trim))
    };
    match batch.drafts.first().and_then(|draft| draft.row.eni()).filter(|eni| plan.accepted || is_known(*eni))
    {
        Some(eni) => Ok(Reply::redirect(&format!("/vessels/{eni}/certificate"))),
        None => page(1, IDENTITY, &typed, &plan.problems, None, request),
    }
}

/// The vessel's own record, and the items that concern its type. A later correction has them all.
fn own_items(request: &Request) -> Result<(Stored, Vec<Item>), Failure> {
    let vessel = request.dossier()?.vessel;
    let stored =
        request.registry.records_of(vessel.eni)?.into_iter().next().ok_or_else(Failure::not_found)?;
    let identity = if request.flag("edit") { IDENTITY } else { &[] };
    Ok((
        stored,
        identity.iter().chain(PAPER).copied().filter(|(name, _)| concerns(name, vessel.craft)).collect(),
    ))
}

pub(in crate::web) fn paper(request: &Request) -> Outcome {
    let (stored, items) = own_items(request)?;
    let mut shown = Row::empty(Sheet::Vessels);
    for (column, text) in stored.row.filled() {
        shown.set(column.name, Some(&editable(column, text, request.translator().locale)));
    }
    page(2, &items, &shown, &[], Some(&stored), request)
}

pub(in crate::web) fn save_paper(request: &Request) -> Outcome {
    let ((stored, items), mut batch) = (own_items(request)?, Batch::default());
    let mut typed = stored.row.clone();
    items.iter().for_each(|(name, _)| typed.set(name, request.field(name)));
    if request.field("version") != Some(&version(&stored.row)) {
        batch.problems.push(Problem::new(&request.place(), None, msg!("problem-stale")));
    }
    let mut row = typed.clone();
    row.set("built", typed.get("built").map(crate::sheets::earliest_year).as_deref());
    batch.add(super::typed_draft(&row, Intent::Replace(stored.clone()), request));
    let eni = batch.drafts.first().and_then(|draft| draft.row.eni());
    if let Some((old, new)) = stored.row.eni().zip(eni).filter(|(old, new)| old != new) {
        batch.move_to_new_eni(request.registry.records_of(old)?, new);
    }
    let plan = request
        .submit(&batch, Policy { force: request.field("force").is_some(), ..Policy::on(request.as_of) })?;
    match eni.filter(|_| plan.accepted) {
        Some(eni) if request.flag("edit") => {
            super::saved(&format!("/vessels/{eni}"), plan.asked_for().count())
        }
        Some(eni) => Ok(Reply::redirect(&format!("/vessels/{eni}/questions?first=1"))),
        None => page(2, &items, &typed, &plan.problems, Some(&stored), request),
    }
}
