//! The survey: what is to be verified, by part of the ship, with a result, a note and photographs for each row.

mod entry;

use axum::http::StatusCode;
use serde_json::{Value, json};

use self::entry::{COLUMNS, Survey, version};
use super::attachments;
use crate::assess::{Assessment, Options, assess, judge, review};
use crate::checks::measured;
use crate::date::Period;
use crate::documents::checks::measured_in_words;
use crate::documents::report::RequirementReport;
use crate::documents::survey::{Extent, before_survey, to_verify};
use crate::documents::upkeep::InspectionReport;
use crate::fleet::{FindingResult, Kind};
use crate::intake::{Batch, Policy, Problem};
use crate::rules::Requirement;
use crate::web::fields::{Field, explain};
use crate::web::reply::{Failure, JSON, Outcome, Reply};
use crate::web::request::{Request, url};

/// The form's day, else that of the renewal or the query, else today.
fn open(request: &Request) -> Result<Survey<'_>, Failure> {
    let dossier = request.dossier()?;
    let named = request.field("date").or(request.query("renewal")).or(request.query("date"));
    let date =
        named.map(|text| request.cell_reader().read_end(text)).transpose().map_err(Failure::bad_request)?;
    Ok(Survey::new(dossier, date.unwrap_or(request.as_of.into()), request)?)
}

fn extent(request: &Request) -> Extent {
    match (request.flag("all"), request.query("renewal")) {
        (true, _) => Extent::All,
        (_, Some(_)) => Extent::Renewal,
        _ => Extent::Pressing,
    }
}

fn photographs(survey: &Survey, id: &str) -> Vec<Value> {
    let link = survey.link(id);
    let own = survey.dossier.attachments.iter().filter(|it| it.attached_to.as_deref() == Some(&link));
    own.map(|it| json!({ "name": it.name, "link": attachments::link(it) })).collect()
}

fn is_about(problem: &Problem, id: &str) -> bool {
    problem
        .place
        .source
        .strip_prefix("web, ")
        .is_some_and(|subject| subject.trim_start_matches("photo-") == id)
}

fn row(
    survey: &Survey,
    requirement: &Requirement,
    before: &Assessment,
    problems: &[Problem],
    request: &Request,
) -> Value {
    let (translator, history, id) = (request.translator(), before.history(), requirement.id.as_str());
    let (on_record, earlier) = (survey.on_record(id), history.ruling(id).map(|it| it.latest));
    let errors: Vec<_> =
        problems.iter().filter(|it| is_about(it, id)).map(|it| explain(it, request)).collect();
    // A row that the surveyor has not touched shows what a colleague may have saved meanwhile.
    let sent_with = request.field(&format!("was-{id}"));
    let typed = survey.typed(id).filter(|typed| sent_with != Some(&version(typed)));
    let was =
        sent_with.filter(|_| typed.is_some() && errors.is_empty()).map_or(version(&on_record), str::to_owned);
    let mut cells = typed.unwrap_or(on_record);
    // "All the others" must not close a defect unseen.
    if extent(request) == Extent::Renewal
        && cells[0].is_none()
        && earlier.is_some_and(|it| it.result == FindingResult::NotMet)
    {
        cells[0] = Some(FindingResult::NotMet.to_string());
    }
    let report =
        RequirementReport::new(&before.case, requirement, &judge(&before.case, requirement), translator);
    json!({
        "units": report.units.iter().map(|unit| unit.describe(translator)).collect::<Vec<_>>(),
        "about": report,
        "summary": translator.summary(requirement),
        "review": review(history, requirement).map(|it| json!({ "opinion": it.review, "note": it.note, "date": it.date })),
        "check": measured(history, requirement).map(|it| request.say(measured_in_words(it, request.language))),
        "earlier": earlier.map(|it| json!({ "result": it.result, "note": it.note, "date": it.date })),
        "cells": COLUMNS.iter().zip(cells).map(|(name, cell)| ((*name).to_owned(), json!(cell.unwrap_or_default()))).collect::<Value>(),
        "was": was,
        "photographs": photographs(survey, id),
        "errors": errors,
    })
}

fn page(survey: &Survey, problems: &[Problem], request: &Request) -> Outcome {
    let (translator, dossier, date) = (request.translator(), &survey.dossier, survey.date);
    let boarded = before_survey(dossier, date);
    let before = assess(&request.edition, &boarded, Options { as_of: date.last, ..request.options() });
    let listed = to_verify(&before, dossier, date, extent(request));
    let parts = listed.chunk_by(|a, b| translator.part(a) == translator.part(b)).map(|part| {
        let rows: Vec<_> = part.iter().map(|it| row(survey, it, &before, problems, request)).collect();
        json!({ "title": translator.part(part[0]), "rows": rows })
    });
    let results = Kind::Choice(FindingResult::NAMES);
    let rest = Field::new(
        "rest",
        request.say(msg!("web-findings-rest")),
        results,
        request.field("rest"),
        translator,
    );
    let elsewhere = problems.iter().filter(|it| listed.iter().all(|own| !is_about(it, &own.id)));
    let mut papers = InspectionReport::all(before.history(), translator);
    papers.retain(|it| it.questions.is_empty());
    let values = json!({
        "vessel": super::heading(dossier),
        "date": date,
        "is_renewal": extent(request) == Extent::Renewal,
        "all": extent(request) == Extent::All,
        "toggle": request.link(&[("all", if extent(request) == Extent::All { "" } else { "1" })]),
        "next_renewal": before.history().renewals.next(),
        "parts": parts.collect::<Vec<_>>(),
        "fields": Vec::from_iter((extent(request) == Extent::Renewal).then_some(rest)),
        "errors": elsewhere.map(|it| explain(it, request)).collect::<Vec<_>>(),
        "refused": !problems.is_empty(),
        "questions": super::questions::open_questions(&before, request).len(),
        "inspections": papers,
        "author": request.registry.viewer().name,
    });
    request.page("survey", format!("{}: {}", dossier.vessel.name, request.say(msg!("web-survey"))), values)
}

pub(in crate::web) fn show(request: &Request) -> Outcome {
    page(&open(request)?, &[], request)
}

/// What the page's script gets for the one row that it has sent.
fn for_script(id: &str, problems: &[Problem], request: &Request) -> Outcome {
    let survey = open(request)?;
    let errors: Vec<_> = problems.iter().map(|it| explain(it, request)).collect();
    let answer = json!({ "was": version(&survey.on_record(id)), "photographs": photographs(&survey, id), "errors": errors });
    let status = if problems.is_empty() { StatusCode::OK } else { StatusCode::UNPROCESSABLE_ENTITY };
    Ok(Reply::new(JSON, answer.to_string()).status(status))
}

fn next(date: Period, base: &str, request: &Request) -> String {
    match (request.field("finish"), request.field("adopt")) {
        (_, Some(id)) => format!("{}#r-{id}", request.link(&[])),
        (Some(_), _) => url(&format!("{base}/findings/finish"), [("date", &*date.to_string())]),
        _ => base.to_owned(),
    }
}

pub(in crate::web) fn save(request: &Request) -> Outcome {
    let (survey, mut batch) = (open(request)?, Batch::default());
    for id in request.edition.requirements.iter().map(|it| it.id.as_str()) {
        survey.take(id, &mut batch)?;
        for file in request.files.iter().filter(|file| file.field.strip_prefix("photo-") == Some(id)) {
            attachments::add_file(&mut batch, &survey.dossier, Some(&survey.link(id)), file, request);
        }
    }
    let is_blank = batch.drafts.is_empty() && batch.problems.is_empty() && !survey.has_findings();
    if is_blank && request.field("finish").or(request.field("row")).is_none() {
        batch.problems.push(Problem::new(&request.place(), None, msg!("survey-blank")));
    }
    let plan = request.submit(&batch, Policy::on(request.as_of))?;
    match request.field("row") {
        Some(id) => for_script(id, &plan.problems, request),
        None if plan.accepted => super::saved(
            &next(survey.date, &format!("/vessels/{}", survey.dossier.vessel.eni), request),
            plan.changes.len(),
        ),
        None => super::refused(page(&survey, &plan.problems, request)),
    }
}
