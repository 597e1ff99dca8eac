//! Joins the certificate events on record and what the vessel's row has said into one sequence.

use super::event::{Event, Origin, sort};
use super::expiry::{Place, Terms, place};
use super::guess::{Answers, Sourced};
use super::statements::{Between, Statement, statements};
use super::zone;
use crate::date::{Date, Period};
use crate::fleet::{Dossier, EventKind};
use crate::rules::RegimeDates;

pub(super) struct Events {
    /// Up to the day asked about, oldest first. Every grant has its zone.
    pub all: Vec<Event>,
    pub zone_r: Sourced<bool>,
    /// The latest expiry in the vessel's row, if no certificate of its time can run so long.
    pub unused_expiry: Option<Period>,
}

pub(super) struct Assembly<'a> {
    pub dossier: &'a Dossier,
    pub dates: &'a RegimeDates,
    pub terms: Terms,
    /// The years between renewals, as far as these events show them.
    pub cycle: &'a dyn Fn(&[Event]) -> i32,
    pub answers: Answers,
    pub as_of: Date,
}

impl Assembly<'_> {
    pub fn events(&self) -> Events {
        let mut said = statements(self.dossier, self.terms);
        said.iter_mut().for_each(|it| it.zone_r = it.zone_r.or(self.answers.zone_r));
        let zone_changed = said.iter().any(|it| it.zone_r != said[0].zone_r);
        let described = |event: Event, by: &Statement| Event {
            kind: by.kind_on(event.shown(), self.dates),
            zone_r: by.zone_r.filter(|_| zone_changed),
            ..event
        };

        let mut events = self.on_record();
        for date in
            [self.dossier.vessel.first_certificate, self.answers.first_certificate].into_iter().flatten()
        {
            self.add(&mut events, described(Event::new(EventKind::Issued, date, Origin::Column), &said[0]));
        }
        let (mut in_force, mut unused_expiry) = (&said[0], None);
        for statement in &said {
            let mut unused = unused_expiry;
            let shown = match (statement.renewal, statement.expiry) {
                (Some(date), until) => {
                    Some(Event { until, ..Event::new(EventKind::Renewed, date, Origin::Column) })
                }
                (None, Some(expiry)) if !self.is_told_by_an_event(statement) => {
                    self.fit(expiry, statement.since, self.as_of, &mut events, &mut unused)
                }
                _ => None,
            };
            if self.begins(statement, shown) > self.as_of {
                break;
            }
            (in_force, unused_expiry) = (statement, unused);
            match shown {
                // Later statements follow from this one's certificate, which is still to come.
                Some(event) if event.shown().first > self.as_of => break,
                Some(event) => self.add(&mut events, described(event, statement)),
                None => {}
            }
        }
        if let Some((expiry, mentioned)) = expiry_in_passing(&events)
            && let Some(renewal) =
                self.fit(expiry, None, mentioned.min(self.as_of), &mut events, &mut unused_expiry)
        {
            self.add(&mut events, described(renewal, in_force));
        }
        let zone_r = zone::settle(&mut events, &said[0], in_force, self.dates);
        Events { all: events, zone_r, unused_expiry }
    }

    fn on_record(&self) -> Vec<Event> {
        let records = self.dossier.certificates.iter().enumerate();
        let mut events: Vec<_> = records
            .filter(|(_, record)| record.date.first <= self.as_of)
            .map(|(index, record)| Event {
                date: record.date,
                event: record.event,
                kind: record.kind,
                zone_r: record.zone_r,
                until: record.valid_until.map(|until| until.0),
                origin: Origin::Record(index),
            })
            .collect();
        sort(&mut events);
        events
    }

    /// A grant from the vessel's row only fills in what a recorded one of the same date lacks.
    fn add(&self, events: &mut Vec<Event>, new: Event) {
        let is_same = |known: &&mut Event| {
            !new.is_guess() && !known.is_guess() && known.is_grant() && known.date.overlaps(new.date)
        };
        match events.iter_mut().find(is_same) {
            _ if new.shown().first > self.as_of => {}
            Some(known) => (known.until, known.kind) = (known.until.or(new.until), known.kind.or(new.kind)),
            None => {
                events.push(new);
                sort(events);
            }
        }
    }

    /// Gives the expiry to its grant, or returns the event that it shows.
    fn fit(
        &self,
        expiry: Period,
        since: Option<Between>,
        known_by: Date,
        events: &mut [Event],
        unused: &mut Option<Period>,
    ) -> Option<Event> {
        let place = place(expiry, since, events, self.terms, (self.cycle)(events), known_by);
        *unused = matches!(place, Place::Nowhere).then_some(expiry);
        match place {
            Place::Of(grant) => events[grant].until = Some(expiry),
            Place::After(event) => return Some(event),
            Place::Covered | Place::Nowhere => {}
        }
        None
    }

    /// The day of the recorded event that set the expiry which a later sheet gives.
    fn telling_event(&self, statement: &Statement) -> Option<Date> {
        let expiry = statement.expiry.filter(|_| statement.since.is_some())?;
        let setting = self.dossier.certificates.iter().filter(|record| {
            (record.event.is_grant() || record.event == EventKind::Extended)
                && record.valid_until.is_some_and(|until| until.0.overlaps(expiry))
        });
        setting.map(|record| record.date.first).min()
    }

    fn is_told_by_an_event(&self, statement: &Statement) -> bool {
        self.telling_event(statement).is_some()
    }

    /// The first day on which a statement counts.
    fn begins(&self, statement: &Statement, shown: Option<Event>) -> Date {
        let Some(since) = statement.since else { return Date::MIN };
        shown.map(|event| event.shown().first).or_else(|| self.telling_event(statement)).unwrap_or(since.by)
    }
}

/// The expiry that an amendment, a duplicate or an extension mentions, if the latest grant has none;
/// and the last day on which it can have done so, which the certificate's renewal cannot follow.
fn expiry_in_passing(events: &[Event]) -> Option<(Period, Date)> {
    let latest = events.iter().rfind(|event| event.is_grant());
    if latest.is_some_and(|grant| grant.until.is_some()) {
        return None;
    }
    let stated = |kinds: &'static [EventKind]| {
        let since =
            events.iter().filter(|event| latest.is_none_or(|grant| event.date.last >= grant.date.first));
        since
            .filter(|event| kinds.contains(&event.event))
            .filter_map(|event| Some((event.until?, event.date.last)))
    };
    stated(&[EventKind::Amended, EventKind::Duplicate]).max().or(stated(&[EventKind::Extended]).min())
}
