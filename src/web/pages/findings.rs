//! Findings for many requirements at once.

use serde_json::json;

use crate::assess::{Status, fell_due};
use crate::date::Period;
use crate::fleet::{Dossier, FindingResult, Kind, Row, Sheet};
use crate::intake::{Batch, Intent, Policy, Problem};
use crate::web::fields::{Field, attach};
use crate::web::reply::Outcome;
use crate::web::request::Request;

const SHARED: [&str; 4] = ["date", "reference", "until", "note"];

fn page(dossier: &Dossier, problems: &[Problem], request: &Request) -> Outcome {
    let (translator, assessment) = (request.translator(), request.assess(dossier));
    let renewal = request.query("renewal").and_then(Period::parse);
    let all = request.flag("all");
    let listed = assessment
        .verdicts()
        .filter(|(_, it)| it.needs_attention() || (all && it.status != Status::NotApplicable));
    let mut listed: Vec<_> = listed.collect();
    listed.sort_by_key(|(_, verdict)| verdict.urgency());
    let requirements = match renewal {
        Some(date) => fell_due(&request.edition, dossier, date).into_iter().map(|it| (it, None)).collect(),
        None => listed.into_iter().map(|(it, verdict)| (it, Some(verdict))).collect::<Vec<_>>(),
    };
    let rows = requirements.into_iter().map(|(it, verdict)| {
        let name = format!("result-{}", it.id);
        // "All the others" must not close a defect unseen.
        let is_open = renewal.is_some() && problems.is_empty() && assessment.history().ruling(&it.id).is_some_and(|it| it.is_not_met());
        let value = request.field(&name).or(is_open.then(|| FindingResult::NotMet.as_str()));
        json!({
            "citation": translator.reference(it), "title": translator.title(it), "status": verdict.map(|it| it.status),
            "due_on": verdict.and_then(|it| it.due_on), "value": value, "name": name,
        })
    });

    let day = request.query("renewal").and_then(crate::date::Period::parse).unwrap_or(request.as_of.into());
    let day = translator.locale.date(day);
    let value = |name| request.field(name).or((name == "date" && problems.is_empty()).then_some(&*day));
    let columns = Sheet::Findings.columns().iter().filter(|column| SHARED.contains(&column.name));
    let mut fields: Vec<_> =
        columns.map(|column| Field::of(column, value(column.name), translator)).collect();
    let results = Kind::Choice(FindingResult::NAMES);
    fields.extend(renewal.map(|_| {
        Field::new("rest", request.say(msg!("web-findings-rest")), results, request.field("rest"), translator)
    }));
    let errors = attach(&mut fields, problems, |problem| problem.column.map(str::to_owned), request);
    let values = json!({
        "vessel": super::heading(dossier),
        "renewal": renewal,
        "all": all,
        "rows": rows.collect::<Vec<_>>(),
        "results": translator.choices("result", results),
        "fields": fields,
        "errors": errors,
        "refused": !problems.is_empty(),
    });
    request.page(
        "findings",
        format!("{}: {}", dossier.vessel.name, request.say(msg!("web-record-findings"))),
        values,
    )
}

pub(in crate::web) fn show(request: &Request) -> Outcome {
    page(&request.dossier()?, &[], request)
}

pub(in crate::web) fn save(request: &Request) -> Outcome {
    let (dossier, mut batch) = (request.dossier()?, Batch::default());
    for (name, _) in &request.form {
        let Some((id, result)) =
            name.strip_prefix("result-").zip(request.field(name).or(request.field("rest")))
        else {
            continue;
        };
        let mut row = Row::of(
            Sheet::Findings,
            [("eni", dossier.vessel.eni.as_str()), ("requirement", id), ("result", result)],
        );
        SHARED.iter().for_each(|column| row.set(column, request.field(column)));
        batch.add(request.cell_reader().draft(request.place_of(id), row, Intent::Add));
    }
    if batch.drafts.is_empty() && batch.problems.is_empty() {
        batch.problems.push(Problem::new(&request.place(), None, msg!("web-findings-none")));
    }
    match request.submit(&batch, Policy::on(request.as_of))? {
        plan if plan.accepted => {
            super::saved(&format!("/vessels/{}", dossier.vessel.eni), plan.changes.len())
        }
        plan => super::refused(page(&dossier, &plan.problems, request)),
    }
}
