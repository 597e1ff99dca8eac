//! A vessel's missing facts, as a short form.

use serde_json::json;

use crate::assess::Assessment;
use crate::documents::item52::open_facts;
use crate::fleet::{Dossier, Kind, Row, Sheet};
use crate::intake::{Batch, Intent, Policy, Problem};
use crate::rules::{FactIndex, FactKind, FactSet};
use crate::web::fields::{Field, Summary, attach};
use crate::web::reply::{Failure, Outcome};
use crate::web::request::Request;

/// How many are shown unfolded, and how many at the end of "Add my ship".
const SHORT_FORM: usize = 8;
const FIRST_QUESTIONS: usize = 5;

/// Those about requirements first, with how many each could settle; then those about inspections and item 52.
pub(super) fn open_questions(assessment: &Assessment, request: &Request) -> Vec<(FactIndex, usize)> {
    let mut all: Vec<_> =
        crate::assess::questions(assessment).iter().map(|it| (it.fact, it.settles)).collect();
    // Of an inspection's questions the first may settle the others, so only that is asked.
    let inspections = crate::checks::inspections(assessment.history())
        .into_iter()
        .filter_map(|it| it.questions.iter().next());
    let more =
        inspections.fold(open_facts(assessment, request.translator()), |all, fact| all | FactSet::of(fact));
    let more: Vec<_> =
        more.iter().filter(|fact| all.iter().all(|(known, _)| known != fact)).map(|fact| (fact, 0)).collect();
    all.extend(more);
    all
}

/// Whether the answer goes into the vessel's own row, which an owner may not change.
fn is_in_own_row(fact: &str, request: &Request) -> bool {
    Sheet::Vessels.position(fact).is_some() && request.is_office()
}

/// None, if the answer belongs in another kind of record.
pub(super) fn field(index: FactIndex, request: &Request) -> Option<Field> {
    let (translator, fact) = (request.translator(), request.edition.fact(index));
    let (label, value) =
        (translator.locale.with_own_dates(translator.question(index)), request.field(&fact.id));
    let kind = match fact.kind {
        _ if !is_in_own_row(&fact.id, request) && !index.is_recordable() => return None,
        FactKind::YesNo => {
            return Some(Field {
                control: "radio",
                ..Field::new(&fact.id, label, Kind::YesNo, value, translator)
            });
        }
        FactKind::Choice => {
            return Some(Field::select(
                &fact.id,
                label,
                fact.choices.iter().map(|it| (it, translator.locale.choice(&fact.id, it))),
                value,
            ));
        }
        FactKind::Date => Kind::Date,
        FactKind::Number => Kind::Text,
    };
    Some(Field::new(&fact.id, label, kind, value, translator))
}

fn page(dossier: &Dossier, problems: &[Problem], request: &Request) -> Outcome {
    let assessment = request.assess(dossier);
    let questions = open_questions(&assessment, request);
    let (mut fields, mut elsewhere) = (Vec::new(), Vec::new());
    for (fact, settles) in &questions {
        let reach = (*settles > 0).then(|| request.say(msg!("question-settles", count = *settles)));
        match field(*fact, request) {
            Some(field) => fields.push(Field {
                hint: reach.into_iter().chain(field.hint.clone()).reduce(|a, b| a + " " + &b),
                ..field
            }),
            None => elsewhere.push(
                json!({ "question": request.translator().question(*fact), "sheet": sheet_for(*fact, request).name() }),
            ),
        }
    }
    let is_first = request.flag("first");
    if is_first {
        fields.retain(|field| !super::add::asks_for(&field.name));
        fields.truncate(FIRST_QUESTIONS);
    }
    let name =
        |problem: &Problem| problem.place.source.strip_prefix("web, ").or(problem.column).map(str::to_owned);
    let errors = attach(&mut fields, problems, name, request);
    let stored = request.registry.records_of(dossier.vessel.eni)?;
    let answered = stored
        .iter()
        .filter(|it| it.row.sheet == Sheet::Facts)
        .map(|it| Summary::new(it, request.translator()));
    let values = json!({
        "vessel": super::heading(dossier),
        "outstanding": assessment.tally().listed(),
        "uncertain": assessment.verdicts().filter(|(_, it)| it.needs_attention() && !it.is_certain()).count(),
        "open": questions.len(),
        "first": is_first,
        "unfolded": if request.flag("all") || !problems.is_empty() { fields.len() } else { SHORT_FORM },
        "fields": fields,
        "elsewhere": elsewhere,
        "errors": errors,
        "refused": !problems.is_empty(),
        "slips": super::slips(dossier, request),
        "answered": answered.collect::<Vec<_>>(),
        "version": stored.first().map(|it| crate::web::fields::version(&it.row)),
    });
    request.page(
        "questions",
        format!("{}: {}", dossier.vessel.name, request.say(msg!("label-questions"))),
        values,
    )
}

fn sheet_for(fact: FactIndex, request: &Request) -> Sheet {
    match fact.builtin() {
        _ if Sheet::Vessels.position(&request.edition.fact(fact).id).is_some() => Sheet::Vessels,
        Some(crate::rules::Builtin::CertificateHistory) => Sheet::Certificates,
        Some(crate::rules::Builtin::WorkDates) => Sheet::Works,
        _ => Sheet::Equipment,
    }
}

pub(in crate::web) fn show(request: &Request) -> Outcome {
    page(&request.dossier()?, &[], request)
}

pub(in crate::web) fn save(request: &Request) -> Outcome {
    let dossier = request.dossier()?;
    let (eni, reader) = (dossier.vessel.eni, request.cell_reader());
    let stored = request.registry.records_of(eni)?.into_iter().next().ok_or_else(Failure::not_found)?;
    let (mut batch, mut vessel, mut count) = (Batch::default(), stored.row.clone(), 0);
    for fact in &request.edition.facts {
        let Some(value) = request.field(&fact.id) else { continue };
        count += 1;
        if is_in_own_row(&fact.id, request) {
            vessel.set(&fact.id, Some(value));
        } else {
            let row = Row::of(Sheet::Facts, [("eni", eni.as_str()), ("fact", &fact.id), ("value", value)]);
            batch.add(reader.draft(request.place_of(&fact.id), row, Intent::Add));
        }
    }
    if vessel != stored.row {
        if request.field("version") != Some(&crate::web::fields::version(&stored.row)) {
            batch.problems.push(Problem::new(&request.place(), None, msg!("problem-stale")));
        }
        batch.add(reader.draft(request.place(), vessel, Intent::Replace(stored)));
    }
    match request.submit(&batch, Policy::on(request.as_of))? {
        plan if plan.accepted && request.flag("first") => super::saved(&format!("/vessels/{eni}"), count),
        plan if plan.accepted && request.query("then") == Some("checks") => {
            super::saved(&format!("/vessels/{eni}/checks"), count)
        }
        plan if plan.accepted => super::saved(&request.link(&[]), count),
        plan => super::refused(page(&dossier, &plan.problems, request)),
    }
}
