//! The owner's walk through the ship: a review of each requirement, one part of the ship at a time.

use serde_json::{Value, json};

use crate::assess::{Assessment, Status, Verdict, review};
use crate::fleet::{Dossier, Kind, Opinion, Review, Row, Sheet};
use crate::intake::{Batch, Intent, Policy, Problem};
use crate::rules::{ComponentIndex, Requirement};
use crate::web::fields::attach;
use crate::web::reply::{Failure, Outcome};
use crate::web::request::{Request, url};
use crate::web::secrets;

#[derive(Clone, Copy)]
struct Stop<'a> {
    part: ComponentIndex,
    requirement: &'a Requirement,
    verdict: &'a Verdict,
    review: Option<&'a Review>,
}

/// The outstanding requirements and any that has a review; with `all`, also those that apply already.
fn stops<'a>(assessment: &'a Assessment, all: bool) -> Vec<Stop<'a>> {
    let history = assessment.history();
    let stop = |(requirement, verdict): (&'a Requirement, &'a Verdict)| {
        let (part, review) =
            (history.edition.part_of_ship(requirement.component), review(history, requirement));
        let applies_already = matches!(verdict.status, Status::PresumedMet | Status::NoRelief);
        (verdict.needs_attention() || review.is_some() || (all && applies_already)).then_some(Stop {
            part,
            requirement,
            verdict,
            review,
        })
    };
    let mut stops: Vec<_> = assessment.verdicts().filter_map(stop).collect();
    stops.sort_by_key(|it| (it.part.0, it.verdict.urgency()));
    stops
}

fn counts(stops: &[Stop]) -> Value {
    let count = |opinion| stops.iter().filter(|it| it.review.is_some_and(|it| it.review == opinion)).count();
    let [complies, needs_work, unsure] = [Opinion::Complies, Opinion::NeedsWork, Opinion::Unsure].map(count);
    json!({ "all": stops.len(), "done": complies + needs_work + unsure, "complies": complies, "needs_work": needs_work, "unsure": unsure })
}

/// How many outstanding requirements have a review, and of which sort.
pub(super) fn progress(assessment: &Assessment) -> Value {
    counts(&stops(assessment, false))
}

/// Stands for an answer as the page showed it, so that only what the owner has changed is saved.
fn shown(opinion: Option<&str>, note: Option<&str>) -> String {
    let words: Vec<_> = opinion.into_iter().chain(note.unwrap_or_default().split_whitespace()).collect();
    secrets::digest(&words.join(" "))
}

fn item(stop: &Stop, request: &Request) -> Value {
    let (translator, id) = (request.translator(), &stop.requirement.id);
    let own = (stop.review.map(|it| it.review.as_str()), stop.review.and_then(|it| it.note.as_deref()));
    let (was, (opinion, note)) = match request.field(&format!("was-{id}")) {
        Some(was) => {
            (was.to_owned(), (request.field(&format!("review-{id}")), request.field(&format!("note-{id}"))))
        }
        None => (shown(own.0, own.1), own),
    };
    json!({
        "id": id,
        "citation": translator.reference(stop.requirement),
        "title": translator.title(stop.requirement),
        "status": stop.verdict.status,
        "due_on": stop.verdict.due_on.filter(|_| stop.verdict.needs_attention()),
        "uncertain": !stop.verdict.is_certain(),
        "shortcoming": stop.verdict.is_shortcoming,
        "summary": translator.summary(stop.requirement),
        "reviewed": stop.review.map(|it| it.date),
        "opinion": opinion,
        "note": note,
        "was": was,
    })
}

fn link(dossier: &Dossier, part: &str, all: bool) -> String {
    url(
        &format!("/vessels/{}/review", dossier.vessel.eni),
        [("part", part), ("all", if all { "1" } else { "" })],
    )
}

fn page(dossier: &Dossier, problems: &[Problem], request: &Request) -> Outcome {
    let (assessment, translator, all) = (request.assess(dossier), request.translator(), request.flag("all"));
    let stops = stops(&assessment, all);
    let parts: Vec<_> = stops.chunk_by(|a, b| a.part == b.part).collect();
    let id = |part: &[Stop]| request.edition.component(part[0].part).id.as_str();
    let describe = |part: &&[Stop]| json!({ "id": id(part), "title": translator.component(part[0].part), "counts": counts(part), "link": link(dossier, id(part), all) });
    let mut values = json!({ "vessel": super::heading(dossier), "progress": counts(&stops), "overview": link(dossier, "", all) });
    let title = format!("{}: {}", dossier.vessel.name, request.say(msg!("web-walk")));
    let Some(position) = parts.iter().position(|part| Some(id(part)) == request.query("part")) else {
        values["parts"] = parts.iter().map(describe).collect();
        values["open"] =
            json!(parts.iter().find(|part| part.iter().any(|it| it.review.is_none())).map(describe));
        (values["all"], values["toggle"]) = (json!(all), json!(link(dossier, "", !all)));
        return request.page("walk", title, values);
    };
    (values["part"], values["next"]) =
        (describe(&parts[position]), json!(parts.get(position + 1).map(describe)));
    values["items"] = parts[position].iter().map(|stop| item(stop, request)).collect();
    values["opinions"] = json!(translator.choices("review", Kind::Choice(Opinion::NAMES)));
    (values["fields"], values["refused"]) = (json!([]), json!(!problems.is_empty()));
    values["errors"] = json!(attach(&mut [], problems, |_| None, request));
    request.page("walk-part", title, values)
}

pub(in crate::web) fn show(request: &Request) -> Outcome {
    page(&request.dossier()?, &[], request)
}

pub(in crate::web) fn save(request: &Request) -> Outcome {
    let (dossier, today, mut batch) = (request.dossier()?, request.as_of.to_string(), Batch::default());
    let stored = request.registry.records_of(dossier.vessel.eni)?;
    for (id, was) in request.form.iter().filter_map(|(name, was)| Some((name.strip_prefix("was-")?, was))) {
        let (opinion, note) = (request.field(&format!("review-{id}")), request.field(&format!("note-{id}")));
        if shown(opinion, note) == *was {
            continue;
        }
        let index = request.edition.requirement_index(id).ok_or_else(Failure::not_found)?;
        // A note with no answer is not to be lost.
        let opinion = opinion.unwrap_or(Opinion::Unsure.as_str());
        let cells = [
            ("eni", dossier.vessel.eni.as_str()),
            ("date", &today),
            ("requirement", id),
            ("review", opinion),
        ];
        let mut row = Row::of(Sheet::Reviews, cells);
        row.set("note", note);
        let intent =
            stored.iter().find(|it| it.row.key() == row.key()).cloned().map_or(Intent::Add, Intent::Replace);
        let place = request.place_of(&request.translator().reference(&request.edition.requirements[index]));
        batch.add(request.cell_reader().draft(place, row, intent));
    }
    match request.submit(&batch, Policy::on(request.as_of))? {
        plan if plan.accepted => {
            let next = link(&dossier, request.field("next").unwrap_or_default(), request.flag("all"));
            super::saved(&next, plan.changes.len())
        }
        plan => super::refused(page(&dossier, &plan.problems, request)),
    }
}
