//! Which tables apply. The certificate history picks the regime; the keel date only adds to it.

use super::events::Event;
use super::knowledge::Knowledge;
use crate::date::{Date, Period};
use crate::fleet::{CertificateKind, EventKind, Vessel};
use crate::rules::{Builtin, Comparison, Edition, FactSet, Regime, Truth, Value};

/// Why a vessel is in its regime.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Reason {
    EarlyRhineCertificate,
    UnderConstruction { assumed: bool },
    LaterOnTheRhine,
    EarlyOutside,
    LaterOutside,
}

#[derive(Debug)]
pub(crate) struct Standing {
    pub reason: Reason,
    pub zone_r: bool,
    pub keel: Period,
    /// The very first certificate.
    pub first: Event,
    /// The first Rhine certificate.
    pub rhine_certificate: Option<Event>,
    /// The first certificate for zone R, or an earlier licence that counts as one.
    pub admitted: Period,
    /// The facts that could move the vessel to another regime.
    pub doubts: FactSet,
}

impl Standing {
    /// `events` have their zones settled. `zone_r` is that of the latest, or the vessel's own.
    pub fn new(
        edition: &Edition,
        vessel: &Vessel,
        knowledge: &Knowledge,
        events: &[Event],
        zone_r: bool,
        as_of: Date,
    ) -> Standing {
        let dates = &edition.regime;
        let earliest = events.iter().find(|event| event.is_grant());
        let recorded = earliest.filter(|event| event.event == EventKind::Issued).copied();
        let first = recorded.unwrap_or_else(|| {
            let latest = earliest.map_or(as_of, |event| event.date.last);
            let date = build_year(vessel).unwrap_or(Period::between(Date::MIN, latest)).up_to(latest);
            let zone_r = earliest.and_then(|event| event.zone_r).or(Some(zone_r));
            Event { zone_r, ..Event::grant(EventKind::Issued, date, super::events::Origin::Assumed) }
        });
        let keel = match (vessel.keel_laid, vessel.built) {
            (Some(keel), _) => keel,
            (None, Some(built)) => {
                Period::between(Date::new(built.first.year() - 1, 1, 1).unwrap_or(Date::MIN), built.last)
            }
            (None, None) => Period::between(Date::MIN, first.date.last),
        }
        .up_to(first.date.last);

        let grants = || std::iter::once(&first).chain(events.iter().filter(|event| event.is_grant()));
        let on_the_rhine = |event: &&Event| event.zone_r == Some(true);
        let licensed = |event: &Event| {
            event.kind == Some(CertificateKind::Licence)
                && event.date.overlaps(Period::between(dates.licensed_from, dates.licensed_until))
        };
        let admitted = grants().find(|event| on_the_rhine(event) || licensed(event)).unwrap_or(&first).date;
        let rhine_certificate = grants()
            .filter(on_the_rhine)
            .find(|event| !matches!(event.kind, Some(CertificateKind::Community | CertificateKind::Licence)))
            .copied();

        let (reason, doubts) = if zone_r {
            let early = rhine_certificate.map_or(Truth::No, |event| {
                Comparison::AtMost.of_period(
                    event.date,
                    dates.rhine_certificate_by,
                    Builtin::FirstCertificate,
                )
            });
            match early {
                Truth::No => under_construction(edition, knowledge, keel, first.date),
                _ => (Reason::EarlyRhineCertificate, early.missing()),
            }
        } else {
            match Comparison::Below.of_period(
                first.date,
                dates.outside_certified_before,
                Builtin::FirstCertificate,
            ) {
                Truth::No => (Reason::LaterOutside, FactSet::EMPTY),
                early => (Reason::EarlyOutside, early.missing()),
            }
        };
        Standing { reason, zone_r, keel, first, rhine_certificate, admitted, doubts }
    }

    pub fn regime(&self) -> Option<Regime> {
        match self.reason {
            Reason::EarlyRhineCertificate | Reason::UnderConstruction { .. } => Some(Regime::OldRhine),
            Reason::LaterOnTheRhine => Some(Regime::NewRhine),
            Reason::EarlyOutside => Some(Regime::Outside),
            Reason::LaterOutside => None,
        }
    }

    /// Makes what has been worked out available to conditions.
    pub(super) fn inform(&self, vessel: &Vessel, knowledge: &mut Knowledge, as_of: Date) {
        let built = vessel.built.unwrap_or(Period::between(self.keel.first, self.first.date.last));
        knowledge.set(Builtin::ZoneR, Value::YesNo(self.zone_r));
        knowledge.set(Builtin::KeelLaid, Value::Date(self.keel));
        knowledge.set(Builtin::Built, Value::Date(built));
        knowledge.set(Builtin::FirstCertificate, Value::Date(self.first.date));
        knowledge.set(Builtin::UnitInstalled, Value::Date(Period::between(self.keel.first, as_of)));
    }
}

/// The year of `built`, or else the rest of the year in which the keel was laid.
fn build_year(vessel: &Vessel) -> Option<Period> {
    let year = Period::year(vessel.built.or(vessel.keel_laid)?.first.year())?;
    let start = vessel.keel_laid.map_or(year.first, |keel| keel.first.clamp(year.first, year.last));
    Some(Period::between(start, year.last))
}

/// For a zone R vessel without an early Rhine certificate.
fn under_construction(
    edition: &Edition,
    knowledge: &Knowledge,
    keel: Period,
    first: Period,
) -> (Reason, FactSet) {
    let day = edition.regime.rhine_certificate_by;
    let question = FactSet::of(Builtin::UnderConstruction);
    let building_until = keel.last.min(day).plus_years(edition.regime.under_construction_years.into());
    match knowledge.get(Builtin::UnderConstruction) {
        Some(Value::YesNo(true)) => (Reason::UnderConstruction { assumed: false }, FactSet::EMPTY),
        Some(_) => (Reason::LaterOnTheRhine, FactSet::EMPTY),
        None if keel.first > day => (Reason::LaterOnTheRhine, FactSet::EMPTY),
        None if first.last > day && first.first < building_until => {
            (Reason::UnderConstruction { assumed: true }, question)
        }
        None => (Reason::LaterOnTheRhine, question),
    }
}
