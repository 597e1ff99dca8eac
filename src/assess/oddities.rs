//! Records that can be true, but more likely hold a slip or lack the cell that would make them count.

use super::{Case, CertificateState, Event, Options, Origin};
use crate::date::{Date, Period};
use crate::fleet::{Dossier, EventKind, Sheet};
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
    if let Some(expiry) = case.unused_expiry.filter(|it| vessel.valid_until.is_some_and(|own| own.0 == *it)) {
        odd(Sheet::Vessels, 0, "valid_until", msg!("odd-expiry", expiry = expiry));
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
            _ => None,
        }
    }
}

/// A past lapse that only the vessel's old `valid_until` showed, and that a new one would hide.
pub(crate) fn hidden_lapse(edition: &Edition, [old, new]: [&Dossier; 2], today: Date) -> Option<Oddity> {
    let expiry = old.vessel.valid_until.filter(|it| Some(*it) != new.vessel.valid_until)?.0;
    let gaps = |dossier| Case::new(edition, dossier, Options::on(today)).certificate.gaps;
    let lapse = gaps(old).into_iter().find(|gap| gap.is_lapse && gap.from == expiry.last)?;
    let message = msg!("odd-lapse-hidden", expiry = expiry, to = lapse.to?);
    let is_hidden = gaps(new).iter().all(|gap| gap.to != lapse.to);
    is_hidden.then_some(Oddity { sheet: Sheet::Vessels, record: 0, column: "valid_until", message })
}
