//! Whether each certificate was valid for the Rhine, zone R.

use super::event::Event;
use super::guess::Sourced;
use super::statements::Statement;
use crate::fleet::{CertificateKind, EventKind};
use crate::rules::{Builtin, RegimeDates};

/// Gives a grant without a kind that of the one before it, and every grant its zone. Returns the
/// vessel's zone. `first` and `now` are what its row said at first, and says on the day asked about.
pub(super) fn settle(
    events: &mut [Event],
    first: &Statement,
    now: &Statement,
    dates: &RegimeDates,
) -> Sourced<bool> {
    let Some(latest) = events.iter().rposition(Event::is_grant) else { return without_events(now) };
    let (mut earlier_kind, mut earlier_zone, mut guessed) = (None, None, false);
    for (index, event) in events.iter_mut().enumerate().filter(|(_, event)| event.is_grant()) {
        let is_latest = index == latest;
        let own_zone = event.zone_r.or(now.zone_r.filter(|_| is_latest));
        if event.kind.is_none() {
            let inherited = earlier_kind.filter(|_| event.event == EventKind::Renewed);
            let declared = now.kind_on(event.shown(), dates).filter(|_| is_latest);
            // A Rhine certificate is always zone R, so one that is not cannot inherit that kind.
            let fits = |kind: &CertificateKind| own_zone != Some(false) || *kind != CertificateKind::Rhine;
            event.kind = declared.or(inherited.filter(fits));
        }
        let never_zone_r = match event.kind {
            Some(CertificateKind::Licence) => true,
            Some(CertificateKind::Community) => event.date.last < dates.community_zone_r_from,
            _ => false,
        };
        let stated = match event.kind {
            Some(CertificateKind::Rhine) => Some(true),
            _ if never_zone_r => own_zone.or(Some(false)),
            _ if is_latest => own_zone,
            _ => own_zone.or(earlier_zone).or(first.zone_r),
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
    let zone_r = events[latest].zone_r == Some(true);
    if guessed { Sourced::Guessed(zone_r, Builtin::ZoneR.into()) } else { Sourced::Recorded(zone_r) }
}

fn without_events(row: &Statement) -> Sourced<bool> {
    match (row.kind, row.zone_r) {
        (Some(CertificateKind::Rhine), _) => Sourced::Recorded(true),
        (_, Some(zone_r)) => Sourced::Recorded(zone_r),
        (Some(CertificateKind::Licence), None) => Sourced::Recorded(false),
        _ => Sourced::Guessed(true, Builtin::ZoneR.into()),
    }
}
