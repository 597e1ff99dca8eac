//! One event in the life of a certificate, on record or guessed.

use crate::date::Period;
use crate::fleet::{CertificateKind, EventKind};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Origin {
    /// A position in the dossier's certificate events.
    Record(usize),
    /// The vessel's `first_certificate` or `last_renewal`.
    Column,
    /// A guess: something must have granted the certificate. It is shown as about this date.
    Assumed(Period),
    /// A guess: a later sheet gave a later expiry.
    Inferred {
        about: Period,
        /// A sheet still gave the old expiry after it had passed.
        after_a_lapse: bool,
    },
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Event {
    /// Every day on which it may have taken place.
    pub date: Period,
    pub event: EventKind,
    pub kind: Option<CertificateKind>,
    pub zone_r: Option<bool>,
    pub until: Option<Period>,
    pub origin: Origin,
}

impl Event {
    pub(super) fn new(event: EventKind, date: Period, origin: Origin) -> Event {
        Event { date, event, kind: None, zone_r: None, until: None, origin }
    }

    pub fn is_guess(&self) -> bool {
        matches!(self.origin, Origin::Assumed(_) | Origin::Inferred { .. })
    }

    /// Its date as on record, or the likeliest of the days that a guess allows.
    pub fn shown(&self) -> Period {
        match self.origin {
            Origin::Assumed(about) | Origin::Inferred { about, .. } => about,
            Origin::Record(_) | Origin::Column => self.date,
        }
    }

    /// Whether the very day is on record.
    pub fn is_exact(&self) -> bool {
        !self.is_guess() && self.date.as_day().is_some()
    }

    /// An issue or a renewal.
    pub fn is_grant(&self) -> bool {
        self.event.is_grant()
    }

    /// A grant or an amendment: the inspection body has seen the vessel.
    pub fn is_inspection(&self) -> bool {
        self.is_grant() || self.event == EventKind::Amended
    }
}

pub(super) fn sort(events: &mut [Event]) {
    events.sort_by_key(|event| (event.shown().first, event.event, event.shown().last));
}

pub(super) fn latest_grant(events: &[Event]) -> Option<&Event> {
    events.iter().rfind(|event| event.is_grant())
}
