//! The values that a vessel's facts have had, from its row, its earlier rows and its fact records.

use super::statements::Between;
use crate::date::{Date, Period};
use crate::fleet::{Choice, Dossier, EarlierValue, Vessel};
use crate::rules::{Builtin, Edition, FactIndex, Value};

/// The columns in which a later sheet shows a change to the vessel, and not a correction.
pub(crate) const DATED_COLUMNS: [Builtin; 3] = [Builtin::Type, Builtin::Length, Builtin::Passengers];

/// A value that replaces the one before it.
#[derive(Clone, Copy, Debug)]
pub(super) struct LaterValue {
    pub fact: FactIndex,
    pub value: Value,
    /// The days on which it may have become true. None, if it always was.
    pub date: Option<Period>,
    /// The first day on which it counts.
    counts_from: Date,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct FactChange {
    pub fact: FactIndex,
    pub date: Period,
    pub before: Value,
    pub after: Value,
}

fn in_the_row(vessel: &Vessel, fact: Builtin) -> Option<Value> {
    match fact {
        Builtin::Type => Some(Value::Choice(vessel.craft.index())),
        Builtin::Length => vessel.length_m.map(|length| Value::Number(length.0)),
        Builtin::Beam => vessel.beam_m.map(|beam| Value::Number(beam.0)),
        Builtin::WaterlineLength => vessel.waterline_length_m.map(|length| Value::Number(length.0)),
        Builtin::Passengers => vessel.passengers.map(|count| Value::Number(count.0)),
        Builtin::Berths => vessel.berths.map(|count| Value::Number(count.0)),
        Builtin::HighSpeed => vessel.high_speed.map(Value::YesNo),
        _ => None,
    }
}

/// The first value of every fact, and the later ones up to `as_of`, oldest first.
pub(super) fn values(
    edition: &Edition,
    dossier: &Dossier,
    as_of: Date,
) -> (Vec<Option<Value>>, Vec<LaterValue>) {
    let mut first = Vec::with_capacity(edition.facts.len());
    first.extend(Builtin::ALL.iter().map(|fact| in_the_row(&dossier.vessel, *fact)));
    first.resize(edition.facts.len(), None);

    let mut replaced: Vec<_> = dossier.history.iter().filter(|it| it.was_true()).collect();
    replaced.sort_by_key(|it| std::cmp::Reverse(it.step));
    let mut later = Vec::new();
    for earlier in replaced {
        let Some(fact) = DATED_COLUMNS.into_iter().find(|fact| fact.as_str() == &*earlier.column) else {
            continue;
        };
        let before = earlier.value.as_deref().and_then(|text| edition.fact(fact).parse(text));
        if let Some(value) = std::mem::replace(&mut first[fact as usize], before) {
            let date = since_the_previous_import(edition, earlier);
            later.push(LaterValue { fact: fact.into(), value, date: Some(date), counts_from: date.last });
        }
    }
    later.reverse();
    later.extend(dossier.facts.iter().filter_map(|record| {
        let fact = edition.fact_index(&record.fact).filter(|fact| fact.is_recordable())?;
        let counts_from = record.date.map_or(Date::MIN, |date| date.first);
        Some(LaterValue {
            fact,
            value: edition.fact(fact).parse(&record.value)?,
            date: record.date,
            counts_from,
        })
    }));
    later.retain(|it| it.counts_from <= as_of);
    later.sort_by_key(|it| (it.counts_from, it.date.map(|date| date.last)));
    (first, later)
}

/// With no previous import on record, the change may be as old as any certificate.
fn since_the_previous_import(edition: &Edition, earlier: &EarlierValue) -> Period {
    let between = Between::of(earlier);
    let long_before = between.by.plus_years(-edition.certificates.longest_years());
    Period::between(between.first_day().unwrap_or(long_before), between.by)
}
