//! How often a vessel's certificate is renewed.

use super::events::{Event, Origin};
use super::knowledge::Knowledge;
use crate::date::Period;
use crate::fleet::Dossier;
use crate::rules::{Builtin, Edition, Truth, Value};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum CycleSource {
    Recorded,
    StatePractice,
    CertificateLength,
    Ceiling,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Cycle {
    pub years: i32,
    pub source: CycleSource,
}

/// The longest validity that the law is known to allow this vessel.
pub(super) fn ceiling(edition: &Edition, knowledge: &Knowledge) -> i32 {
    let terms = &edition.certificates.validity;
    let term = terms.iter().find(|term| knowledge.truth(&term.when) == Truth::Yes).or(terms.last());
    term.map_or(1, |term| term.years())
}

/// Whole years from a grant to its expiry, at the precision of the vaguer date.
fn length_in_years(grant: Period, until: Period) -> i32 {
    match (grant.as_day(), until.as_day()) {
        (Some(from), Some(to)) => from.months_until(to.plus_days(1)) / 12,
        _ if grant.is_year() || until.is_year() => until.first.year() - grant.first.year(),
        _ => grant.first.plus_days(1 - grant.first.day() as i32).months_until(until.last) / 12,
    }
}

pub(super) fn current_length(events: &[Event]) -> Option<i32> {
    let grant = events.iter().rfind(|event| event.is_grant())?;
    Some(length_in_years(grant.date, grant.until?))
}

/// The longest validity if the vessel were a high-speed one.
pub(super) fn ceiling_if_fast(edition: &Edition, knowledge: &Knowledge) -> Option<i32> {
    let if_fast = knowledge.supposing(Builtin::HighSpeed, Value::YesNo(true));
    let mut terms = edition.certificates.validity.iter();
    terms.find(|term| term.when.truth(&if_fast) == Truth::Yes).map(|term| term.years())
}

/// A certificate too long for a high-speed vessel shows that this is not one.
pub(super) fn infer_speed(edition: &Edition, knowledge: &mut Knowledge, events: &[Event]) -> bool {
    let Some(length) = current_length(events).filter(|_| knowledge.get(Builtin::HighSpeed).is_none()) else {
        return false;
    };
    let slack = i32::from(edition.certificates.early_renewal_months) / 12;
    let ruled_out = ceiling_if_fast(edition, knowledge)
        .is_some_and(|years| length > years + slack && years < ceiling(edition, knowledge));
    if ruled_out {
        knowledge.set(Builtin::HighSpeed, Value::YesNo(false));
    }
    ruled_out
}

/// The state that issued the latest certificate which names one.
pub(super) fn issuing_state<'a>(dossier: &'a Dossier, events: &[Event]) -> Option<&'a str> {
    events.iter().rev().filter(|event| event.is_grant()).find_map(|event| match event.origin {
        Origin::Record(index) => dossier.certificates[index].state.as_deref(),
        _ => None,
    })
}

pub(super) fn cycle(edition: &Edition, dossier: &Dossier, knowledge: &Knowledge, events: &[Event]) -> Cycle {
    let practice = || {
        let state = issuing_state(dossier, events)?;
        let mut terms = edition.certificates.practice.iter();
        terms.find(|term| {
            term.states.iter().any(|known| known == state) && knowledge.truth(&term.when) == Truth::Yes
        })
    };
    let ceiling = ceiling(edition, knowledge);
    let (years, source) = if let Some(years) = dossier.vessel.renewal_years {
        (years.0.as_i32(), CycleSource::Recorded)
    } else if let Some(term) = practice() {
        (term.years(), CycleSource::StatePractice)
    } else if let Some(years) = current_length(events) {
        (years, CycleSource::CertificateLength)
    } else {
        (ceiling, CycleSource::Ceiling)
    };
    Cycle { years: years.clamp(1, ceiling), source }
}
