//! The review of a draft: its rows beside today's reading, and settling them.

use serde_json::{Value, json};

use super::Fault;
use super::decision::{self, Form};
use super::shelf::Shelved;
use crate::documents::rules::ProvisionReport;
use crate::fleet::Scalar;
use crate::message::Message;
use crate::revision::{self, Decision, Draft, ProvisionKey, Reviewed};
use crate::rules::Edition;
use crate::translator::Translator;
use crate::web::fields::capitalised;
use crate::web::lock;
use crate::web::pages::{refused, saved};
use crate::web::reply::{Failure, Outcome};
use crate::web::request::{Request, url};

const PAGE: usize = 25;

choice! {
    /// Every row is in one of these lists.
    List {
        Open = "open",
        Changed = "changed",
        Settled = "settled",
        Same = "same",
    }
}

impl List {
    fn of(reviewed: &Reviewed) -> List {
        match reviewed.outcome {
            _ if reviewed.is_open() => List::Open,
            _ if reviewed.decision.is_some() => List::Settled,
            revision::Outcome::Same => List::Same,
            _ => List::Changed,
        }
    }

    /// Its rows, each with its place in the whole review.
    fn rows(self, review: &[Reviewed]) -> Vec<(usize, &Reviewed)> {
        review.iter().enumerate().filter(|(_, it)| List::of(it) == self).collect()
    }
}

/// With the title, since several requirements may share a number.
fn name_of(key: &ProvisionKey, translator: Translator) -> String {
    let requirement = translator.edition.requirements.iter().find(|it| it.id == key.requirement);
    let title = requirement.map(|it| format!(" {}", translator.title(it))).unwrap_or_default();
    format!("{}{title}", translator.reference_of(&key.requirement))
}

fn decision_in_words(decision: &Decision, table: &str, translator: Translator) -> Vec<String> {
    let say = |message| translator.say(message);
    let set = |it: &revision::Change| {
        let citation = name_of(&it.provision, translator);
        let today = it.provision.find(translator.edition, table);
        let condition =
            today.filter(|(_, today)| !today.relief.is_always()).map(|_| match it.keeps_condition {
                true => msg!("editions-with-condition"),
                false => msg!("editions-without-condition"),
            });
        let terms = Message::list([it.terms.message()].into_iter().chain(condition));
        say(msg!("editions-decided-set", citation = citation, terms = terms))
    };
    match decision {
        Decision::Keep => vec![say(msg!("editions-keep"))],
        Decision::Ignore => vec![say(msg!("editions-ignore"))],
        Decision::End => vec![say(msg!("editions-ended"))],
        Decision::Set(changes) => changes.iter().map(set).collect(),
        Decision::Add { terms, .. } => vec![say(msg!("editions-decided-add", terms = terms.message()))],
    }
}

fn row_values(form: &Form) -> Value {
    let Form { reviewed, base, request, .. } = *form;
    let translator = Translator::new(base, request.translator().locale);
    let reading = |key: &ProvisionKey| {
        let (requirement, provision) = key.find(base, &reviewed.table)?;
        let report = ProvisionReport::new(requirement, provision, translator);
        Some(json!({ "citation": translator.reference(requirement), "provision": report }))
    };
    let printed = reviewed.row.as_ref().map(|row| {
        let place = request.say(row.place_message());
        json!({ "number": row.number, "title": row.title, "wording": row.wording, "in_force": row.in_force, "place": place })
    });
    let unprovided = reviewed.today.iter().filter(|key| key.find(base, &reviewed.table).is_none());
    let can_settle = (reviewed.is_open() || form.is_alone) && !request.app.site.settings.read_only;
    let in_words = |decision: &Decision| decision_in_words(decision, &reviewed.table, translator);
    json!({
        "index": form.index,
        "key": reviewed.key,
        "table": reviewed.table,
        "list": List::of(reviewed),
        "outcome": request.say(reviewed.outcome.message()),
        "reason": reviewed.doubt.as_ref().map(|doubt| capitalised(&request.say(doubt.message()))),
        "printed": printed,
        "today": reviewed.today.iter().filter_map(reading).collect::<Vec<_>>(),
        "unprovided": unprovided.map(|key| name_of(key, translator)).collect::<Vec<_>>(),
        "decision": reviewed.decision.as_ref().map(in_words),
        "proposal": reviewed.proposal(base).as_ref().map(in_words),
        "is_new": reviewed.today.is_empty() && reviewed.outcome == revision::Outcome::New,
        "can_settle": can_settle,
        "parts": if can_settle { form.parts() } else { Vec::new() },
    })
}

/// The counts, and one page of a list or else the one row with the key `alone`.
fn review_values(
    draft: &Draft,
    alone: Option<&str>,
    fault: Option<&Fault>,
    request: &Request,
) -> Result<Value, Failure> {
    let base = &draft.base(&request.app.editions())?;
    let review = draft.review(base);
    let list = request.query("show").and_then(List::parse).unwrap_or(List::Open);
    let rows = match alone {
        Some(key) => {
            vec![review.iter().enumerate().find(|it| it.1.key == key).ok_or_else(Failure::not_found)?]
        }
        None => list.rows(&review),
    };
    let pages = rows.len().div_ceil(PAGE).max(1);
    let page = request.query("page").and_then(|page| page.parse().ok()).unwrap_or(1_usize).clamp(1, pages);
    let turn = |to: usize| (1..=pages).contains(&to).then(|| request.link(&[("page", &to.to_string())]));
    let shown = rows.iter().skip((page - 1) * PAGE).take(PAGE).map(|&(index, reviewed)| {
        row_values(&Form { reviewed, index, is_alone: alone.is_some(), base, fault, request })
    });
    let outcomes = revision::Outcome::ALL.iter().map(|outcome| {
        let count = review.iter().filter(|it| it.outcome == *outcome).count();
        (capitalised(&request.say(outcome.message())), count)
    });
    let [open, settled] = [List::Open, List::Settled].map(|it| it.rows(&review).len());
    Ok(json!({
        "base": base.name,
        "outcomes": outcomes.collect::<Vec<_>>(),
        "lists": List::ALL.iter().map(|it| (it, it.rows(&review).len())).collect::<Vec<_>>(),
        "list": alone.is_none().then_some(list),
        "settled": settled, "to_settle": open + settled,
        "rows": shown.collect::<Vec<_>>(),
        "page": page, "pages": pages, "previous": turn(page - 1), "next": turn(page + 1),
        "fault": fault.map(|(_, why)| capitalised(&request.say(why.clone()))),
    }))
}

fn page(shelved: &Shelved, alone: Option<&str>, fault: Option<&Fault>, request: &Request) -> Outcome {
    let (file, draft) = (shelved.file()?, Draft::open(&shelved.folder)?);
    let mut values = draft.as_ref().map_or(Ok(json!({})), |it| review_values(it, alone, fault, request))?;
    values["is_received"] = json!(draft.is_none());
    values["draft"] = super::state(shelved, &file, request);
    request.page("edition", request.say(msg!("editions-one", name = &file.name)), values)
}

pub(in crate::web) fn show(request: &Request) -> Outcome {
    page(&Shelved::of(request)?, request.query("row"), None, request)
}

/// Does what the pressed button says. Returns how many rows that changed.
fn apply(draft: &mut Draft, reviewed: &Reviewed, base: &Edition, request: &Request) -> Result<usize, Fault> {
    let decision = match request.field("decision") {
        Some("reopen") => {
            draft.reopen(&reviewed.key);
            return Ok(1);
        }
        Some("keep") => Decision::Keep,
        Some("ignore") => Decision::Ignore,
        Some("end") => Decision::End,
        Some("take") => reviewed.proposal(base).ok_or((String::new(), msg!("editions-choose")))?,
        _ => decision::read(request)?,
    };
    draft.settle(&reviewed.key, decision, base).map_err(|error| (String::new(), error.message()))
}

/// The address of the first open row from the place `from` on, or else of the first of all.
fn next_open(shelved: &Shelved, review: &[Reviewed], from: usize) -> String {
    let open = List::Open.rows(review);
    let position = open.iter().position(|(index, _)| *index >= from).unwrap_or(0);
    let anchor = open.get(position).map(|(index, _)| format!("#row-{index}")).unwrap_or_default();
    url(&shelved.address(), [("page", (position / PAGE + 1).to_string().as_str())]) + &anchor
}

pub(in crate::web) fn settle(request: &Request) -> Outcome {
    let _editing = lock(&request.app.editing_drafts);
    let (shelved, in_use) = (Shelved::of(request)?, request.app.editions());
    let mut draft = Draft::open(&shelved.folder)?.ok_or_else(Failure::not_found)?;
    let (base, key) = (draft.base(&in_use)?, request.field("row"));
    let mut rows = draft.review(&base).into_iter().enumerate();
    let (index, reviewed) =
        rows.find(|(_, it)| Some(it.key.as_str()) == key).ok_or_else(Failure::not_found)?;
    let applied = apply(&mut draft, &reviewed, &base, request).and_then(|count| {
        shelved.save(&draft, &base, &in_use).map(|()| count).map_err(|error| (String::new(), error.message()))
    });
    match applied {
        Ok(count) => saved(&next_open(&shelved, &draft.review(&base), index), count),
        Err(fault) => refused(page(&shelved, key, Some(&fault), request)),
    }
}
