//! How often a vessel's certificate is renewed.

use super::event::{Event, Origin, latest_grant};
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
fn years_between(grant: Period, until: Period) -> i32 {
    match (grant.as_day(), until.as_day()) {
        (Some(from), Some(to)) => from.months_until(to.plus_days(1)) / 12,
        _ if grant.is_year() || until.is_year() => until.first.year() - grant.first.year(),
        _ => grant.first.plus_days(1 - grant.first.day() as i32).months_until(until.last) / 12,
    }
}

/// None for a renewal that was only counted back from its expiry.
pub(super) fn length_in_years(grant: &Event) -> Option<i32> {
    let until = grant.until.filter(|_| !matches!(grant.origin, Origin::Assumed(_)))?;
    Some(years_between(grant.shown(), until))
}

/// A certificate too long for a high-speed vessel shows that this is not one.
pub(super) fn infer_speed(edition: &Edition, knowledge: &mut Knowledge, events: &[Event]) {
    let Some(grant) = latest_grant(events).filter(|_| knowledge.get(Builtin::HighSpeed).is_none()) else {
        return;
    };
    let Some(until) = grant.until else { return };
    let at_least = years_between(if grant.is_guess() { grant.date.last.into() } else { grant.date }, until);
    let slack = i32::from(edition.certificates.early_renewal_months) / 12;
    let if_fast = {
        let known = knowledge.supposing(Builtin::HighSpeed, Value::YesNo(true));
        edition.certificates.validity.iter().find(|term| term.when.truth(&known) == Truth::Yes)
    };
    if if_fast
        .is_some_and(|term| at_least > term.years() + slack && term.years() < ceiling(edition, knowledge))
    {
        knowledge.set(Builtin::HighSpeed, Value::YesNo(false));
        knowledge.speed_is_inferred = true;
    }
}

/// The state that issued the latest certificate which names one, or else the one in the vessel's row.
pub(super) fn issuing_state<'a>(dossier: &'a Dossier, events: &[Event]) -> Option<&'a str> {
    let named = events.iter().rev().filter(|event| event.is_grant()).find_map(|event| match event.origin {
        Origin::Record(index) => dossier.certificates[index].state.as_deref(),
        _ => None,
    });
    named.or(dossier.vessel.state.as_deref())
}

impl Cycle {
    pub(super) fn new(
        edition: &Edition,
        dossier: &Dossier,
        knowledge: &Knowledge,
        events: &[Event],
    ) -> Cycle {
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
        } else if let Some(years) = events
            .iter()
            .rfind(|it| it.is_grant() && !matches!(it.origin, Origin::Assumed(_)))
            .and_then(length_in_years)
        {
            (years, CycleSource::CertificateLength)
        } else {
            (ceiling, CycleSource::Ceiling)
        };
        Cycle { years: years.clamp(1, ceiling), source }
    }
}
