//! An expiry that stands on record without the issue or renewal that granted it.

use super::Case;
use super::cycle::{self, Cycle};
use super::events::{self, Event, Origin};
use crate::date::{Date, Period};
use crate::fleet::{Dossier, EventKind};
use crate::rules::Edition;

fn margin(edition: &Edition) -> i32 {
    edition.certificates.early_renewal_months.into()
}

/// The vessel's `valid_until`, when no `last_renewal` stands beside it.
fn in_columns(dossier: &Dossier) -> Option<Period> {
    Some(dossier.vessel.valid_until.filter(|_| dossier.vessel.last_renewal.is_none())?.0)
}

/// The vessel's own `valid_until`, unless a grant accounts for it. Or else what an amendment, a
/// duplicate or an extension says of a grant whose expiry is not on record.
pub(super) fn find(edition: &Edition, dossier: &Dossier, events: &[Event]) -> Option<Period> {
    let is_within = |day: Date, until: Period| day <= until.last.plus_months(margin(edition));
    let granted = events.iter().fold(None, |granted: Option<Period>, event| match event.event {
        EventKind::Issued | EventKind::Renewed => granted.max(event.until),
        EventKind::Extended if granted.is_some_and(|until| is_within(event.date.first, until)) => {
            granted.max(event.until)
        }
        _ => granted,
    });
    if let Some(expiry) = in_columns(dossier) {
        // Sooner than a further certificate could end, it is a slip or an extension that is not on record.
        let shortest = edition.certificates.validity.iter().map(|term| term.years()).min();
        let years = cycle::current_length(events).min(shortest).unwrap_or(0);
        let follows = |until: Period| {
            !is_within(expiry.first, until) && is_within(until.first.plus_years(years), expiry)
        };
        return granted.is_none_or(follows).then_some(expiry);
    }
    let latest = events.iter().rposition(Event::is_grant);
    if latest.is_some_and(|index| events[index].until.is_some()) {
        return None;
    }
    let stated = |kinds: &'static [EventKind]| {
        let since = events[latest.unwrap_or(0)..].iter();
        since.filter(|event| kinds.contains(&event.event)).filter_map(|event| event.until)
    };
    stated(&[EventKind::Amended, EventKind::Duplicate]).max().or(stated(&[EventKind::Extended]).min())
}

/// The position of the grant that renewed the certificate whose expiry stands alone in the vessel's
/// row. That expiry then still dates the certificate before, and shows a lapse between the two.
pub(super) fn successor(edition: &Edition, dossier: &Dossier, events: &[Event]) -> Option<usize> {
    let (expiry, margin) = (in_columns(dossier)?, margin(edition));
    let follows = |renewal: &Event| match renewal.until {
        Some(until) => {
            renewal.date.first >= expiry.first.plus_months(-3 * margin)
                && until.first > expiry.last.plus_months(margin)
        }
        None => renewal.date.first > expiry.first.plus_months(-margin),
    };
    events.iter().position(|event| event.event == EventKind::Renewed && follows(event))
}

/// Gives the expiry to the latest grant, if that has none and could have run so long.
pub(super) fn attach(edition: &Edition, ceiling: i32, events: &mut [Event], expiry: Period) -> bool {
    let Some(grant) = events.iter_mut().rfind(|event| event.is_grant()) else { return false };
    let slack = if grant.event == EventKind::Renewed { margin(edition) } else { 0 };
    let fits = grant.until.is_none()
        && expiry.last > grant.date.first
        && expiry.first <= grant.date.last.plus_years(ceiling).plus_months(slack);
    if fits {
        grant.until = Some(expiry);
    }
    fits
}

/// The day on which the cycle ended. If extensions led to the expiry, the first one's day stands in.
fn end_of_cycle(edition: &Edition, events: &[Event], expiry: Period) -> Date {
    let leads_to_it = |event: &&Event| {
        event.event == EventKind::Extended
            && event.until.is_some_and(|until| {
                until.first <= expiry.last && expiry.first <= until.last.plus_months(margin(edition))
            })
    };
    let extended_on = events.iter().find(leads_to_it).map_or(expiry.first, |event| event.date.first);
    extended_on.clamp(expiry.first.plus_months(-margin(edition)), expiry.first)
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
    let vessel = &dossier.vessel;
    let existed =
        vessel.first_certificate.or(vessel.built).or(vessel.keel_laid).map_or(Date::MIN, |date| date.first);
    if expiry.first > as_of.plus_years(ceiling).plus_months(margin(edition)) || existed > as_of {
        return None;
    }
    let earlier_grants = events.iter().filter(|event| event.is_grant() && event.date.first < expiry.first);
    let earliest = earlier_grants.map(|event| event.date.first).fold(existed, Date::max);
    let day = end_of_cycle(edition, events, expiry).plus_years(-cycle.years).max(earliest);
    // A certificate on record is not taken to have been renewed before its time.
    let running = events.iter().rfind(|event| event.is_grant()).and_then(|grant| grant.until);
    let day = match running.map(|until| day.max(until.first.plus_months(-margin(edition)))) {
        Some(day) if day > as_of => return None,
        other => other.unwrap_or(day.min(as_of)),
    };
    let kind = events::summed_up_kind(edition, vessel, day.into());
    events.push(Event {
        kind,
        until: Some(expiry),
        ..Event::grant(EventKind::Renewed, day.into(), Origin::Assumed)
    });
    events::sort(events);
    Some(day)
}

impl Case<'_> {
    /// The day that the assumed renewal would have if the vessel were a high-speed one.
    pub(super) fn renewal_if_fast(&self) -> Option<Date> {
        let expiry = self.assumed_renewal()?.until?;
        let years = cycle::ceiling_if_fast(self.edition, &self.knowledge)?;
        Some(end_of_cycle(self.edition, &self.events, expiry).plus_years(-years))
    }
}
