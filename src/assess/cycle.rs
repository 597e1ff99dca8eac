//! How often a vessel's certificate is renewed.

use super::events::{self, Event, Origin};
use super::knowledge::Knowledge;
use crate::date::{Date, Period};
use crate::fleet::{Dossier, EventKind};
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

fn current_length(events: &[Event]) -> Option<i32> {
    let grant = events.iter().rfind(|event| event.is_grant())?;
    Some(length_in_years(grant.date, grant.until?))
}

/// A certificate too long for a high-speed vessel shows that this is not one.
pub(super) fn infer_speed(edition: &Edition, knowledge: &mut Knowledge, events: &[Event]) -> bool {
    let Some(length) = current_length(events).filter(|_| knowledge.get(Builtin::HighSpeed).is_none()) else {
        return false;
    };
    let if_fast =
        |fact| if fact == Builtin::HighSpeed.into() { Some(Value::YesNo(true)) } else { knowledge.get(fact) };
    let term = edition.certificates.validity.iter().find(|term| term.when.truth(&if_fast) == Truth::Yes);
    let slack = i32::from(edition.certificates.early_renewal_months) / 12;
    let ruled_out =
        term.is_some_and(|term| length > term.years() + slack && term.years() < ceiling(edition, knowledge));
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

/// The vessel's `valid_until` when no `last_renewal` stands beside it and no event accounts for it.
pub(super) fn bare_expiry(edition: &Edition, dossier: &Dossier, events: &[Event]) -> Option<Period> {
    let expiry = dossier.vessel.valid_until.filter(|_| dossier.vessel.last_renewal.is_none())?.0;
    let margin = edition.certificates.early_renewal_months.into();
    // An extension beyond the expiry starts from it, and so does not stand in for it.
    let extends_it = |event: &Event| {
        event.event == EventKind::Extended && event.until.is_some_and(|until| until.first > expiry.last)
    };
    let recorded = events
        .iter()
        .filter(|event| event.event != EventKind::Provisional && !extends_it(event))
        .filter_map(|event| event.until);
    let accounted_for = recorded.max().is_some_and(|until| expiry.first <= until.last.plus_months(margin));
    (!accounted_for).then_some(expiry)
}

/// The position of the grant that renewed the certificate whose expiry stands alone in the vessel's
/// row. That expiry then still dates the certificate before, and shows a lapse between the two.
pub(super) fn successor(edition: &Edition, dossier: &Dossier, events: &[Event]) -> Option<usize> {
    let expiry = dossier.vessel.valid_until.filter(|_| dossier.vessel.last_renewal.is_none())?.0;
    let margin = i32::from(edition.certificates.early_renewal_months);
    events.iter().position(|event| {
        event.event == EventKind::Renewed
            && event.date.first >= expiry.first.plus_months(-3 * margin)
            && event.until.is_some_and(|until| until.first > expiry.last.plus_months(margin))
    })
}

/// Gives the expiry to the latest grant, if that has none and could have run so long.
pub(super) fn attach_expiry(edition: &Edition, ceiling: i32, events: &mut [Event], expiry: Period) -> bool {
    let Some(grant) = events.iter_mut().rfind(|event| event.is_grant()) else { return false };
    let slack =
        if grant.event == EventKind::Renewed { edition.certificates.early_renewal_months.into() } else { 0 };
    let fits = grant.until.is_none()
        && expiry.last > grant.date.first
        && expiry.first <= grant.date.last.plus_years(ceiling).plus_months(slack);
    if fits {
        grant.until = Some(expiry);
    }
    fits
}

/// Adds a renewal one cycle before the expiry, unless no certificate of `as_of` could run so long.
pub(super) fn assume_renewal(
    edition: &Edition,
    dossier: &Dossier,
    events: &mut Vec<Event>,
    expiry: Period,
    (cycle, ceiling): (Cycle, i32),
    as_of: Date,
) -> Option<Date> {
    let slack = edition.certificates.early_renewal_months.into();
    let vessel = &dossier.vessel;
    let existed =
        vessel.first_certificate.or(vessel.built).or(vessel.keel_laid).map_or(Date::MIN, |date| date.first);
    if expiry.first > as_of.plus_years(ceiling).plus_months(slack) || existed > as_of {
        return None;
    }
    let earlier_grants = events.iter().filter(|event| event.is_grant() && event.date.first < expiry.first);
    let earliest = earlier_grants.map(|event| event.date.first).fold(existed, Date::max);
    let day = expiry.first.plus_years(-cycle.years).max(earliest).min(as_of);
    let kind = events::summed_up_kind(edition, vessel, day.into());
    events.push(Event {
        kind,
        until: Some(expiry),
        ..Event::grant(EventKind::Renewed, day.into(), Origin::Assumed)
    });
    events::sort(events);
    Some(day)
}
