//! Property tests of `certain`: no answer to a question changes a row that is marked so.

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::{Assessment, Case, Options, Status, Verdict, assess, judge, questions};
use crate::date::{Date, Period};
use crate::fleet::{Row, Sheet};
use crate::rules::{Builtin, FactIndex, FactKind};
use crate::testing::{EDITION, config, day, dossier, listed_vessel, record, row, rows};

/// The answers to try: both of a yes-or-no question, small and large sizes, and the ends of an assumed range.
fn answers(assessment: &Assessment, fact: FactIndex) -> Vec<String> {
    let history = assessment.history();
    let each = |texts: &[&str]| texts.iter().map(|text| (*text).to_owned()).collect();
    let ends = |range: Option<Period>| {
        range.iter().flat_map(|range| [range.first, range.last]).map(|day| day.to_string()).collect()
    };
    match fact.builtin() {
        Some(Builtin::KeelLaid) => ends(Some(history.standing.keel)),
        Some(Builtin::FirstCertificate) => {
            ends(Some(history.standing.first.date).filter(|_| history.dossier.certificates.is_empty()))
        }
        Some(Builtin::LastRenewal) => {
            ends(history.grants().next_back().filter(|grant| grant.is_guess()).map(|grant| grant.date))
        }
        Some(Builtin::ValidUntil) => ends(history.dossier.vessel.valid_until.map(|until| until.0)),
        Some(Builtin::RenewalYears) => each(&["4", "5"]),
        Some(Builtin::Length | Builtin::WaterlineLength) => each(&["20", "86", "135"]),
        Some(Builtin::Beam) => each(&["5", "11.4"]),
        Some(Builtin::Passengers | Builtin::Berths) => each(&["13", "600"]),
        Some(Builtin::ZoneR | Builtin::HighSpeed | Builtin::UnderConstruction) => each(&["yes", "no"]),
        None if EDITION.facts[fact.0].kind == FactKind::YesNo => each(&["yes", "no"]),
        _ => Vec::new(),
    }
}

/// The records with the answer in the vessel's own column, or else as a fact.
fn answered(rows: &[Row], fact: &str, answer: &str) -> Vec<Row> {
    let mut rows = rows.to_vec();
    if Sheet::Vessels.columns().iter().any(|column| column.name == fact) {
        rows[0].set(fact, Some(answer));
    } else {
        rows.push(row(Sheet::Facts, &[("fact", fact.to_owned()), ("value", answer.to_owned())]));
    }
    rows
}

/// The ways to answer a question whose answer is a record: a unit of equipment, or the days of work.
fn better_records(rows: &[Row], assessment: &Assessment, fact: FactIndex) -> Vec<Vec<Row>> {
    let history = assessment.history();
    let with = |sheet, cells: &[(&str, String)]| [rows, &[row(sheet, cells)]].concat();
    match fact.builtin() {
        Some(Builtin::Equipment) => {
            // An engine on a barge lies outside what is assumed, and is not asked about.
            let asking = assessment.verdicts().filter(|(_, verdict)| verdict.questions().contains(fact));
            let missing: BTreeSet<_> = asking.filter_map(|(it, _)| it.equipment).collect();
            let days = [history.standing.keel.last.min(history.as_of), history.as_of];
            let each = missing.iter().flat_map(|kind| {
                days.map(|day| [("equipment", kind.to_string()), ("installed", day.to_string())])
            });
            each.map(|cells| with(Sheet::Equipment, &cells)).collect()
        }
        Some(Builtin::WorkDates) => {
            let on = |day: fn(Period) -> Date| {
                let mut rows = rows.to_vec();
                for work in rows.iter_mut().filter(|it| it.sheet == Sheet::Works) {
                    let date = work.get("date").and_then(Period::parse).unwrap();
                    let date = if date.first <= history.as_of { date.up_to(history.as_of) } else { date };
                    work.set("date", Some(&day(date).to_string()));
                }
                rows
            };
            vec![on(|date| date.first), on(|date| date.last)]
        }
        _ => Vec::new(),
    }
}

/// What `certain` vouches for. The day of an upcoming row is a projection.
fn promise(verdict: &Verdict) -> (Status, Option<Date>) {
    (verdict.status, verdict.due_on.filter(|_| verdict.status != Status::Upcoming))
}

fn check_every_answer(rows: &[Row], as_of: Date) -> Result<(), TestCaseError> {
    let known = dossier(rows);
    let before = assess(&EDITION, &known, Options::on(as_of));
    for question in questions(&before) {
        let fact = &EDITION.facts[question.fact.0].id;
        let by_value =
            answers(&before, question.fact).into_iter().map(|answer| answered(rows, fact, &answer));
        for (answer, rows) in by_value.chain(better_records(rows, &before, question.fact)).enumerate() {
            let better_known = dossier(&rows);
            let case = Case::new(&EDITION, &better_known, Options::on(as_of));
            let after = assess(&EDITION, &better_known, Options::on(as_of));
            let after: std::collections::HashMap<_, _> =
                after.verdicts().map(|(requirement, verdict)| (&requirement.id, verdict)).collect();
            for (requirement, old) in before.verdicts().filter(|(_, verdict)| verdict.is_certain()) {
                // A row may fold into the one for its whole chapter, which then gives its verdict.
                let folded = judge(&case, requirement);
                let is_folded = folded.provision(requirement).is_some_and(|it| it.inherited);
                let unlisted = if is_folded { &folded } else { &Verdict::UNLISTED };
                let new = after.get(&requirement.id).copied().unwrap_or(unlisted);
                prop_assert_eq!(
                    promise(old),
                    promise(new),
                    "{} with {}, answer {}",
                    requirement.id,
                    fact,
                    answer
                );
            }
        }
    }
    Ok(())
}

proptest! {
    #![proptest_config(config(200))]

    #[test]
    fn no_answer_changes_a_certain_row_of_a_listed_vessel(
        vessel in listed_vessel(),
        mut records in prop::collection::vec(record(2018..2027), 0..4),
        as_of in day(2026..2029),
    ) {
        records.retain(|record| record.sheet != Sheet::Certificates);
        check_every_answer(&[vec![vessel], records].concat(), as_of)?;
    }

    #[test]
    fn no_answer_changes_a_certain_row_of_a_vessel_with_records(rows in rows(), as_of in day(2020..2035)) {
        check_every_answer(&rows, as_of)?;
    }
}
