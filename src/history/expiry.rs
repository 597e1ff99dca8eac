//! Finds the place of an expiry that is on record without the event that set it.
//!
//! The expiry belongs to a grant on record that lacks one. Or else it shows an extension or a
//! renewal, whose day is then a guess.

use super::cycle::length_in_years;
use super::event::{Event, Origin, latest_grant};
use super::statements::Between;
use crate::date::{Date, Period};
use crate::fleet::EventKind;

/// How long this vessel's certificates can run.
#[derive(Clone, Copy, Debug)]
pub(super) struct Terms {
    pub ceiling_years: i32,
    /// A renewal that is not on record lies at least this long before its expiry.
    pub shortest_years: i32,
    /// The end of a certificate, in which it is renewed or extended.
    pub last_year_months: i32,
    /// The first day on which the vessel can have had a certificate.
    pub earliest_grant: Date,
}

impl Terms {
    /// Whether `date` lies in the last year before `expiry`, or later.
    pub fn is_in_last_year(self, date: Period, expiry: Period) -> bool {
        date.first > expiry.first.plus_months(-self.last_year_months)
    }
}

/// What a new expiry means after an old one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Succession {
    /// It is no later, or lies inside the old month or year.
    Correction,
    Extension,
    Renewal,
}

impl Succession {
    pub fn of(old: Period, new: Period, extension_months: i32) -> Succession {
        match new.first {
            day if day <= old.last => Succession::Correction,
            day if day <= old.last.plus_months(extension_months) => Succession::Extension,
            _ => Succession::Renewal,
        }
    }
}

pub(super) enum Place {
    /// The events on record give this expiry, or overrule it.
    Covered,
    /// It is that of the grant at this position.
    Of(usize),
    /// It shows an event that is not on record.
    After(Event),
    /// No certificate of that time can run so long.
    Nowhere,
}

/// `since` is None for an undated expiry, which was then set by the day `known_by`. `cycle` gives the
/// years that a renewal is shown before it.
pub(super) fn place(
    expiry: Period,
    since: Option<Between>,
    events: &[Event],
    terms: Terms,
    cycle: i32,
    known_by: Date,
) -> Place {
    let next = events.iter().position(|event| begins_a_later_certificate(event, expiry, terms));
    let (before, later) = events.split_at(next.unwrap_or(events.len()));
    let by = since.map_or(known_by, |since| since.by);
    let by = later.first().map_or(by, |renewal| by.min(renewal.date.first.plus_days(-1)));

    let running = running_expiry(before, terms);
    let step = running.map(|(old, _)| Succession::of(old, expiry, terms.last_year_months));
    if step == Some(Succession::Correction) {
        return Place::Covered;
    }
    if let Some(grant) = before.iter().rposition(Event::is_grant)
        && can_end_on(&before[grant], expiry, terms)
    {
        return Place::Of(grant);
    }
    let event = match (running, since) {
        (Some(old), Some(since)) if step == Some(Succession::Extension) => {
            Some(extension(old, since, by, terms))
        }
        (Some(old), Some(since)) => renewal_between_imports(old, expiry, since, by, terms),
        (Some((old, _)), None) if !is_a_whole_certificate_later(before, old, expiry, terms) => {
            return Place::Covered;
        }
        _ => renewal_before(expiry, before, running.map(|(old, _)| old), by, terms, cycle),
    };
    event.map_or(Place::Nowhere, |event| Place::After(Event { until: Some(expiry), ..event }))
}

/// A renewal too late to have granted `expiry`: one in 2026 that runs to 2033, after an expiry in 2027.
fn begins_a_later_certificate(event: &Event, expiry: Period, terms: Terms) -> bool {
    event.event == EventKind::Renewed
        && match event.until {
            None => terms.is_in_last_year(event.date, expiry),
            Some(until) => {
                event.date.first > expiry.first.plus_years(-terms.shortest_years)
                    && Succession::of(expiry, until, terms.last_year_months) == Succession::Renewal
            }
        }
}

/// The latest expiry that a grant or its extensions give, and the first day that event can have had.
fn running_expiry(events: &[Event], terms: Terms) -> Option<(Period, Date)> {
    events.iter().fold(None, |running: Option<(Period, Date)>, event| {
        let extends = |(old, _): (Period, Date)| {
            event.event == EventKind::Extended
                && event.date.first <= old.last.plus_months(terms.last_year_months)
        };
        let own = event.until.filter(|_| event.is_grant() || running.is_some_and(extends));
        running.max(own.map(|until| (until, event.date.first)))
    })
}

fn can_end_on(grant: &Event, expiry: Period, terms: Terms) -> bool {
    let runs_on = if grant.event == EventKind::Renewed { terms.last_year_months } else { 0 };
    grant.until.is_none()
        && expiry.last > grant.date.first
        && expiry.first <= grant.date.last.plus_years(terms.ceiling_years).plus_months(runs_on)
}

/// An undated expiry two years after the one on record is too soon for a renewal, and is overruled.
fn is_a_whole_certificate_later(events: &[Event], old: Period, new: Period, terms: Terms) -> bool {
    let length = latest_grant(events).and_then(length_in_years).unwrap_or(0);
    Succession::of(old, new, terms.last_year_months) == Succession::Renewal
        && old.first.plus_years(terms.shortest_years.min(length - 1)) <= new.last
}

/// The days from `first` to `last`, without those before the old certificate's last year if others remain.
fn near_the_old_expiry(event: EventKind, old: Period, since: Between, days: Period, terms: Terms) -> Event {
    let last_year = old.first.plus_months(-terms.last_year_months);
    let first = if last_year <= days.last { days.first.max(last_year) } else { days.first };
    let origin = Origin::Inferred {
        about: old.first.clamp(first, days.last).into(),
        after_a_lapse: since.after.is_some_and(|day| day > old.last),
    };
    Event::new(event, Period::between(first, days.last), origin)
}

fn extension((old, set_on): (Period, Date), since: Between, by: Date, terms: Terms) -> Event {
    let first = since.first_day().unwrap_or(Date::MIN).max(set_on);
    near_the_old_expiry(EventKind::Extended, old, since, Period::between(first.min(by), by), terms)
}

fn renewal_between_imports(
    (old, set_on): (Period, Date),
    expiry: Period,
    since: Between,
    by: Date,
    terms: Terms,
) -> Option<Event> {
    let last = by.min(expiry.last);
    let runs_from_the_old = expiry.first.plus_years(-terms.ceiling_years) <= old.last;
    let first = within_the_ceiling(expiry, last, runs_from_the_old, terms)?;
    let first = first.max(set_on).max(since.first_day().unwrap_or(Date::MIN));
    let days = (first <= last).then(|| Period::between(first, last))?;
    Some(near_the_old_expiry(EventKind::Renewed, old, since, days, terms))
}

/// The earliest renewal that can have granted `expiry`, if that is not after `last`. One in the old
/// certificate's last year may run from the old expiry, and so lie a year earlier.
fn within_the_ceiling(expiry: Period, last: Date, may_run_on: bool, terms: Terms) -> Option<Date> {
    let first = expiry.first.plus_years(-terms.ceiling_years);
    let early = may_run_on.then(|| first.plus_months(-terms.last_year_months));
    [Some(first), early].into_iter().flatten().find(|day| *day <= last)
}

/// The renewal that an expiry alone shows: from the ceiling to the shortest term before it.
fn renewal_before(
    expiry: Period,
    events: &[Event],
    old: Option<Period>,
    by: Date,
    terms: Terms,
    cycle: i32,
) -> Option<Event> {
    let (as_granted, end_of_cycle) = before_extensions(expiry, events, terms);
    let grants = events.iter().filter(|event| event.is_grant() && event.date.first < expiry.first);
    let bounds = grants.map(|event| event.date.first).chain([
        within_the_ceiling(as_granted, by, true, terms)?,
        old.map_or(Date::MIN, |old| old.first.plus_months(-terms.last_year_months)),
    ]);
    let first = Some(bounds.fold(terms.earliest_grant, Date::max)).filter(|first| *first <= by)?;
    let last = expiry.last.plus_years(-terms.shortest_years).clamp(first, by);
    let about = end_of_cycle.plus_years(-cycle).clamp(first, last);
    Some(Event::new(EventKind::Renewed, Period::between(first, last), Origin::Assumed(about.into())))
}

/// If extensions on record led to the expiry: the days on which it may have lain before them, and
/// the day of the first extension, which stands in for it.
fn before_extensions(expiry: Period, events: &[Event], terms: Terms) -> (Period, Date) {
    let earliest = expiry.first.plus_months(-terms.last_year_months);
    let leads_to_it = |event: &&Event| {
        event.event == EventKind::Extended
            && event.until.is_some_and(|until| until.first <= expiry.last && earliest <= until.last)
    };
    match events.iter().find(leads_to_it) {
        Some(extension) => {
            (Period::between(earliest, expiry.last), extension.date.first.clamp(earliest, expiry.first))
        }
        None => (expiry, expiry.first),
    }
}
