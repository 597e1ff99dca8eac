//! Which tables apply. The certificate history picks the regime; the keel date only adds to it.

use super::event::{Event, Origin};
use super::guess::{Answers, Sourced, Supposition};
use super::knowledge::Knowledge;
use crate::date::{Date, Period};
use crate::fleet::{CertificateKind, EventKind, Vessel};
use crate::rules::{Builtin, Comparison, Edition, FactSet, Regime, Truth, Value};

/// Why a vessel is in its regime.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Reason {
    EarlyRhineCertificate,
    UnderConstruction,
    LaterOnTheRhine,
    EarlyOutside,
    LaterOutside,
}

#[derive(Debug)]
pub(crate) struct Standing {
    pub reason: Sourced<Reason>,
    pub zone_r: Sourced<bool>,
    /// The year of `built`, or else the rest of the year in which the keel was laid.
    pub build_year: Option<Period>,
    pub keel: Period,
    /// The very first certificate.
    pub first: Event,
    /// The first Rhine certificate.
    pub rhine_certificate: Option<Event>,
    /// The first certificate for zone R, or an earlier licence that counts as one.
    pub admitted: Period,
}

impl Standing {
    pub(super) fn new(
        edition: &Edition,
        vessel: &Vessel,
        knowledge: &Knowledge,
        events: &[Event],
        zone_r: Sourced<bool>,
        as_of: Date,
    ) -> Standing {
        let (dates, build_year) = (&edition.regime, build_year(vessel));
        let earliest = events.iter().find(|event| event.is_grant());
        let recorded = earliest.filter(|event| event.event == EventKind::Issued).copied();
        let first = recorded.unwrap_or_else(|| {
            let latest = earliest.map_or(as_of, |event| event.date.last);
            let date = build_year.unwrap_or(Period::between(Date::MIN, latest)).up_to(latest);
            let zone_r = earliest.and_then(|event| event.zone_r).or(Some(zone_r.value()));
            Event { zone_r, ..Event::new(EventKind::Issued, date, Origin::Assumed(date)) }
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

        let if_early = |reason, early| match early {
            Truth::Yes => Sourced::Recorded(reason),
            _ => Sourced::Guessed(reason, Builtin::FirstCertificate.into()),
        };
        let reason = if zone_r.value() {
            let early = rhine_certificate.map_or(Truth::No, |event| {
                Comparison::AtMost.of_period(
                    event.date,
                    dates.rhine_certificate_by,
                    Builtin::FirstCertificate,
                )
            });
            match early {
                Truth::No => under_construction(edition, knowledge, keel, first.date),
                _ => if_early(Reason::EarlyRhineCertificate, early),
            }
        } else {
            match Comparison::Below.of_period(
                first.date,
                dates.outside_certified_before,
                Builtin::FirstCertificate,
            ) {
                Truth::No => Sourced::Recorded(Reason::LaterOutside),
                early => if_early(Reason::EarlyOutside, early),
            }
        };
        Standing { reason, zone_r, build_year, keel, first, rhine_certificate, admitted }
    }

    pub fn regime(&self) -> Option<Regime> {
        match self.reason.value() {
            Reason::EarlyRhineCertificate | Reason::UnderConstruction => Some(Regime::OldRhine),
            Reason::LaterOnTheRhine => Some(Regime::NewRhine),
            Reason::EarlyOutside => Some(Regime::Outside),
            Reason::LaterOutside => None,
        }
    }

    /// The first certificate may lie on either side of the day that decides the tables.
    pub fn doubts_on_first_certificate(&self) -> FactSet {
        FactSet::of_if(
            Builtin::FirstCertificate,
            self.reason.doubts().contains(Builtin::FirstCertificate.into()),
        )
    }

    /// The build year, if the first certificate on record is so much later that it may be today's paper.
    pub fn long_before_first_certificate(&self, edition: &Edition) -> Option<Period> {
        let years = edition.certificates.longest_years();
        let year = Period::year(self.build_year?.first.year())?;
        (!self.first.is_guess() && self.first.date.first > year.last.plus_years(years)).then_some(year)
    }

    pub(super) fn other_answers(&self, edition: &Edition, given: Answers) -> Vec<Supposition> {
        let is_open = |fact: Builtin| self.reason.doubts().contains(fact.into());
        let others = [
            (self.zone_r.is_guess() && given.zone_r.is_none())
                .then(|| Supposition::ZoneR(!self.zone_r.value())),
            self.long_before_first_certificate(edition)
                .filter(|_| given.first_certificate.is_none())
                .map(Supposition::FirstCertificate),
            is_open(Builtin::UnderConstruction)
                .then(|| Supposition::UnderConstruction(self.reason.value() != Reason::UnderConstruction)),
        ];
        others.into_iter().flatten().collect()
    }

    /// Makes what has been worked out available to conditions.
    pub(super) fn inform(&self, vessel: &Vessel, knowledge: &mut Knowledge, as_of: Date) {
        let built = vessel.built.unwrap_or(Period::between(self.keel.first, self.first.date.last));
        knowledge.set(Builtin::ZoneR, Value::YesNo(self.zone_r.value()));
        knowledge.set(Builtin::KeelLaid, Value::Date(self.keel));
        knowledge.set(Builtin::Built, Value::Date(built));
        knowledge.set(Builtin::FirstCertificate, Value::Date(self.first.date));
        knowledge.set(Builtin::UnitInstalled, Value::Date(Period::between(self.keel.first, as_of)));
    }
}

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
) -> Sourced<Reason> {
    let day = edition.regime.rhine_certificate_by;
    let question = Builtin::UnderConstruction.into();
    let building_until = keel.last.min(day).plus_years(edition.regime.under_construction_years.into());
    match knowledge.get(Builtin::UnderConstruction) {
        Some(Value::YesNo(true)) => Sourced::Recorded(Reason::UnderConstruction),
        Some(_) => Sourced::Recorded(Reason::LaterOnTheRhine),
        None if keel.first > day => Sourced::Recorded(Reason::LaterOnTheRhine),
        None if first.last > day && first.first < building_until => {
            Sourced::Guessed(Reason::UnderConstruction, question)
        }
        None => Sourced::Guessed(Reason::LaterOnTheRhine, question),
    }
}
