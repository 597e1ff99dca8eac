//! A vessel's certificate events in order: those recorded, and those its own columns sum up.

use crate::date::{Date, Period};
use crate::fleet::{CertificateKind, Dossier, EventKind, Vessel};
use crate::rules::Edition;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Origin {
    /// A position in the dossier's certificate events.
    Record(usize),
    /// The vessel's `first_certificate` or `last_renewal`.
    Vessel,
    Assumed,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Event {
    pub date: Period,
    pub event: EventKind,
    pub kind: Option<CertificateKind>,
    pub zone_r: Option<bool>,
    pub until: Option<Period>,
    pub origin: Origin,
}

impl Event {
    pub fn grant(event: EventKind, date: Period, origin: Origin) -> Event {
        Event { date, event, kind: None, zone_r: None, until: None, origin }
    }

    pub fn is_assumed(&self) -> bool {
        self.origin == Origin::Assumed
    }

    pub fn is_grant(&self) -> bool {
        self.event.is_grant()
    }
}

pub(super) fn sort(events: &mut [Event]) {
    events.sort_by_key(|event| (event.date.first, event.event, event.date.last));
}

/// The events up to `as_of`.
pub(super) fn on_record(edition: &Edition, dossier: &Dossier, as_of: Date) -> Vec<Event> {
    let recorded = dossier.certificates.iter().enumerate().filter(|(_, record)| record.date.first <= as_of);
    let mut events: Vec<_> = recorded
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

    let vessel = &dossier.vessel;
    let summed_up = [
        (EventKind::Issued, vessel.first_certificate, None),
        (EventKind::Renewed, vessel.last_renewal, vessel.valid_until.map(|until| until.0)),
    ];
    for (event, date, until) in summed_up {
        let Some(date) = date.filter(|date| date.first <= as_of) else { continue };
        let kind = summed_up_kind(edition, vessel, date);
        match events.iter_mut().find(|known| known.is_grant() && known.date.overlaps(date)) {
            Some(known) => (known.until, known.kind) = (known.until.or(until), known.kind.or(kind)),
            None => events.push(Event { kind, until, ..Event::grant(event, date, Origin::Vessel) }),
        }
    }
    sort(&mut events);
    events
}

/// `certificate_kind` describes today's certificate, which an old one need not have been.
pub(super) fn summed_up_kind(edition: &Edition, vessel: &Vessel, date: Period) -> Option<CertificateKind> {
    vessel.certificate_kind.filter(|kind| match kind {
        CertificateKind::Union => date.last >= edition.regime.union_from,
        CertificateKind::Community if vessel.zone_r == Some(true) => {
            date.last >= edition.regime.community_zone_r_from
        }
        _ => true,
    })
}

/// Gives a grant without a kind that of the one before it, and every grant its zone.
/// Returns whether the latest zone is a guess.
pub(super) fn settle_zones(edition: &Edition, vessel: &Vessel, events: &mut [Event]) -> bool {
    let latest = events.iter().rposition(Event::is_grant);
    let (mut earlier_kind, mut earlier_zone, mut guessed) = (None, None, false);
    for (index, event) in events.iter_mut().enumerate().filter(|(_, event)| event.is_grant()) {
        let is_latest = Some(index) == latest;
        if event.kind.is_none() {
            let inherited = earlier_kind.filter(|_| event.event == EventKind::Renewed);
            let declared = summed_up_kind(edition, vessel, event.date).filter(|_| is_latest);
            // A Rhine certificate is always zone R, so one that is not cannot inherit that kind.
            let outside = event.zone_r.or(vessel.zone_r.filter(|_| is_latest)) == Some(false);
            event.kind = declared.or(inherited.filter(|kind| !(outside && *kind == CertificateKind::Rhine)));
        }
        let never_zone_r = match event.kind {
            Some(CertificateKind::Licence) => true,
            Some(CertificateKind::Community) => event.date.last < edition.regime.community_zone_r_from,
            _ => false,
        };
        let stated = match event.kind {
            Some(CertificateKind::Rhine) => Some(true),
            _ if never_zone_r => event.zone_r.or(vessel.zone_r.filter(|_| is_latest)).or(Some(false)),
            _ if is_latest => event.zone_r.or(vessel.zone_r),
            _ => event.zone_r.or(earlier_zone).or(vessel.zone_r),
        };
        guessed = stated.is_none() && (guessed || earlier_zone.is_none() || event.kind != earlier_kind);
        event.zone_r = stated.or(earlier_zone);
        (earlier_kind, earlier_zone) = (event.kind, event.zone_r);
    }
    // The earliest grants may still lack a zone: they take that of the next one, or zone R.
    let mut later_zone = true;
    for event in events.iter_mut().rev().filter(|event| event.is_grant()) {
        later_zone = *event.zone_r.get_or_insert(later_zone);
    }
    guessed
}

/// Whether a vessel with no grant on record is in zone R, and whether that is a guess.
pub(super) fn zone_without_events(vessel: &Vessel) -> (bool, bool) {
    match (vessel.certificate_kind, vessel.zone_r) {
        (Some(CertificateKind::Rhine), _) => (true, false),
        (_, Some(zone_r)) => (zone_r, false),
        (Some(CertificateKind::Licence), None) => (false, false),
        _ => (true, true),
    }
}
