//! Records that can be true, but more likely hold a slip or lack the cell that would make them count.

use super::certificate::Gap;
use super::{Case, CertificateState, Event, Options, Origin};
use crate::date::{Date, Period};
use crate::fleet::{Dossier, Equipment, EventKind, FindingResult, Sheet};
use crate::message::Message;
use crate::rules::Edition;

#[derive(Clone, Debug)]
pub(crate) struct Oddity {
    pub sheet: Sheet,
    /// The position of the record among the dossier's records of that sheet.
    pub record: usize,
    pub column: &'static str,
    pub message: Message,
}

pub(crate) fn oddities(edition: &Edition, dossier: &Dossier, today: Date) -> Vec<Oddity> {
    let (vessel, case) = (&dossier.vessel, Case::new(edition, dossier, Options::on(today)));
    let mut found = Vec::new();
    let mut odd = |sheet, record, column, message| found.push(Oddity { sheet, record, column, message });

    for (sheet, record, column, date) in dates(dossier).filter(|(.., date)| date.first > today) {
        odd(sheet, record, column, msg!("odd-future", date = date));
    }
    if let (Some(length), Some(beam)) = (vessel.length_m, vessel.beam_m)
        && beam.0 > length.0
    {
        odd(Sheet::Vessels, 0, "beam_m", msg!("odd-beam", beam = beam.0, length = length.0));
    }
    if let Some(message) = vessel.valid_until.and_then(|own| case.odd_expiry(own.0)) {
        odd(Sheet::Vessels, 0, "valid_until", message);
    }
    for (record, finding) in dossier.findings.iter().enumerate() {
        let is_current = || case.findings.iter().any(|it| std::ptr::eq(*it, finding));
        if finding.result == FindingResult::Tolerated && case.standing.zone_r && is_current() {
            odd(
                Sheet::Findings,
                record,
                "result",
                msg!("odd-tolerated", requirement = &finding.requirement.0),
            );
        }
    }
    for (record, unit) in dossier.equipment.iter().enumerate() {
        if let Some(message) = case.unrecorded_work(unit) {
            odd(Sheet::Equipment, record, "installed", message);
        }
    }
    for event in &case.events {
        if let (Origin::Record(record), Some((column, message))) = (event.origin, case.odd_event(event)) {
            odd(Sheet::Certificates, record, column, message);
        }
    }
    if let (Some(booked), Some(expiry)) = (case.booking(), case.last_valid_day())
        && (today..booked).contains(&expiry)
    {
        let record = dossier.bookings.iter().position(|it| it.booked.0.first == booked).unwrap_or(0);
        odd(Sheet::Bookings, record, "booked", msg!("mail-booked-late", day = booked));
    }
    found
}

/// The days of things that are recorded once they have happened.
fn dates(dossier: &Dossier) -> impl Iterator<Item = (Sheet, usize, &'static str, Period)> {
    fn of<T>(
        sheet: Sheet,
        records: &[T],
        date: fn(&T) -> Period,
    ) -> impl Iterator<Item = (Sheet, usize, &'static str, Period)> {
        records.iter().enumerate().map(move |(index, record)| (sheet, index, "date", date(record)))
    }
    let vessel = &dossier.vessel;
    let summed_up = [("first_certificate", vessel.first_certificate), ("last_renewal", vessel.last_renewal)];
    (summed_up.into_iter().filter_map(|(column, date)| Some((Sheet::Vessels, 0, column, date?))))
        .chain(of(Sheet::Certificates, &dossier.certificates, |it| it.date))
        .chain(of(Sheet::Works, &dossier.works, |it| it.date))
        .chain(of(Sheet::Findings, &dossier.findings, |it| it.date))
        .chain(of(Sheet::Inspections, &dossier.inspections, |it| it.date))
        .chain(of(Sheet::Plates, &dossier.plates, |it| it.date))
}

impl Case<'_> {
    /// The vessel's own `valid_until`, if the engine does not use it although it is the latest.
    fn odd_expiry(&self, own: Period) -> Option<Message> {
        match self.certificate.expiry {
            _ if self.certificate.state == CertificateState::Withdrawn => None,
            Some(expiry) => {
                (own.first > expiry.last).then(|| msg!("odd-expiry-ignored", own = own, expiry = expiry))
            }
            None => (self.unused_expiry == Some(own)).then(|| msg!("odd-expiry", expiry = own)),
        }
    }

    /// A unit put in since the last grant, where work on its part would trigger other requirements too.
    fn unrecorded_work(&self, unit: &Equipment) -> Option<Message> {
        let granted = self.certificate.granted?;
        let date = unit.installed.filter(|date| date.first > granted.last && date.first <= self.as_of)?;
        let requirements = &self.edition.requirements;
        let part = requirements.iter().find(|it| it.equipment == Some(unit.kind))?.component;
        let mut others = requirements.iter().filter(|it| it.equipment.is_none() && self.lists(it));
        let is_recorded = self
            .changes
            .iter()
            .any(|change| change.date.last > granted.last && self.edition.covers(change.component, part));
        (!is_recorded && others.any(|it| it.triggers.iter().any(|trigger| trigger.component == part))).then(
            || msg!("odd-unit", kind = unit.kind, date = date, component = &self.edition.component(part).id),
        )
    }

    /// Only the events of the current certificate, as the older ones no longer set a date.
    fn odd_event(&self, event: &Event) -> Option<(&'static str, Message)> {
        let (certificate, date) = (&self.certificate, event.date);
        if certificate.granted.is_some_and(|granted| date < granted) {
            return None;
        }
        match (event.event, event.until) {
            (EventKind::Renewed, None) if certificate.state == CertificateState::Unknown => {
                Some(("valid_until", msg!("odd-renewal", date = date)))
            }
            (EventKind::Extended, Some(until)) => {
                let expiry = certificate.extended_by_law_from.or(certificate.expiry)?;
                let is_overtaken = self.events.iter().any(|later| {
                    later.event == EventKind::Extended && later.date > date && later.until > event.until
                });
                (until.last < expiry.first && !is_overtaken)
                    .then(|| ("valid_until", msg!("odd-extension", until = until, expiry = expiry)))
            }
            (EventKind::Provisional, Some(until)) if self.record_of(event)?.ground.is_none() => {
                let laws = self.edition.certificates.laws(None);
                let shortest = *laws.flat_map(|law| law.provisional.values()).min()?;
                (until.first > date.last.plus_months(shortest.into()))
                    .then(|| ("ground", msg!("odd-provisional", date = date, until = until)))
            }
            (EventKind::Withdrawn, _) => {
                let was_held = |kind| self.events.iter().any(|it| it.is_grant() && it.kind == Some(kind));
                let kind = event
                    .kind
                    .filter(|kind| certificate.state != CertificateState::Withdrawn && !was_held(*kind))?;
                Some(("kind", msg!("odd-withdrawal", date = date, kind = kind)))
            }
            _ => None,
        }
    }
}

/// A lapse or the start of an extension that only the vessel's old `valid_until` showed.
pub(crate) fn lost_history(edition: &Edition, [old, new]: [&Dossier; 2], today: Date) -> Option<Oddity> {
    let expiry = old.vessel.valid_until.filter(|it| Some(*it) != new.vessel.valid_until)?.0;
    let [old, new] = [old, new].map(|dossier| Case::new(edition, dossier, Options::on(today)).certificate);
    let is_hidden =
        |gap: &&Gap| gap.is_lapse && gap.from == expiry.last && new.gaps.iter().all(|it| it.to != gap.to);
    let message = match old.gaps.iter().filter(is_hidden).find_map(|lapse| lapse.to) {
        Some(to) => msg!("odd-lapse-hidden", expiry = expiry, to = to),
        None if old.extended_from == Some(expiry) && new.extended_from.is_none() => {
            msg!("odd-extension-hidden", expiry = expiry)
        }
        None => return None,
    };
    Some(Oddity { sheet: Sheet::Vessels, record: 0, column: "valid_until", message })
}
