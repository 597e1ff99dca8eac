//! Records that can be true, but more likely hold a slip or lack the cell that would make them count.

use std::collections::BTreeSet;

use crate::assess::{Case, Options, assess};
use crate::date::{Date, Period};
use crate::fleet::{Dossier, Equipment, EventKind, FindingResult, Sheet};
use crate::history::{CertificateState, Event, Gap, History, Origin};
use crate::message::{Arg, Message};
use crate::rules::Edition;

#[derive(Clone, Debug)]
pub(crate) struct Slip {
    pub sheet: Sheet,
    /// The position of the record among the dossier's records of that sheet.
    pub record: usize,
    pub column: &'static str,
    pub message: Message,
}

pub(crate) fn slips(edition: &Edition, dossier: &Dossier, today: Date) -> Vec<Slip> {
    let (vessel, case) = (&dossier.vessel, Case::new(edition, dossier, Options::on(today)));
    let (history, mut found) = (&case.history, Vec::new());
    let mut slip = |sheet, record, column, message| found.push(Slip { sheet, record, column, message });

    for (sheet, record, column, date) in dates(dossier).filter(|(.., date)| date.first > today) {
        slip(sheet, record, column, msg!("slip-future", date = date));
    }
    if vessel.eni.is_placeholder() {
        slip(Sheet::Vessels, 0, "eni", msg!("slip-no-eni"));
    }
    if let (Some(length), Some(beam)) = (vessel.length_m, vessel.beam_m)
        && beam.0 > length.0
    {
        slip(Sheet::Vessels, 0, "beam_m", msg!("slip-beam", beam = beam.0, length = length.0));
    }
    if let Some(message) = vessel.valid_until.and_then(|own| slip_in_expiry(history, own.0)) {
        slip(Sheet::Vessels, 0, "valid_until", message);
    }
    for (record, finding) in dossier.findings.iter().enumerate() {
        let is_current = || history.rulings.iter().any(|it| std::ptr::eq(it.latest, finding));
        if finding.result == FindingResult::Tolerated
            && history.standing.zone_r.value()
            && !history.standing.zone_r.is_guess()
            && is_current()
        {
            slip(
                Sheet::Findings,
                record,
                "result",
                msg!("slip-tolerated", requirement = history.edition.cite(&finding.requirement)),
            );
        }
    }
    for (record, unit) in dossier.equipment.iter().enumerate() {
        if let Some(message) = unrecorded_work(&case, unit) {
            slip(Sheet::Equipment, record, "installed", message);
        }
    }
    for event in &history.events {
        if let (Origin::Record(record), Some((column, message))) =
            (event.origin, slip_in_event(history, event))
        {
            slip(Sheet::Certificates, record, column, message);
        }
    }
    if let (Some(booked), Some(expiry)) = (history.booking(), history.certificate.last_valid_day())
        && (today..booked).contains(&expiry)
    {
        let record = dossier.bookings.iter().position(|it| it.booked.0.first == booked).unwrap_or(0);
        slip(Sheet::Bookings, record, "booked", msg!("mail-booked-late", day = booked));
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
        .chain(
            dossier
                .inspections
                .iter()
                .enumerate()
                .filter_map(|(index, it)| Some((Sheet::Inspections, index, "date", it.date?))),
        )
        .chain(of(Sheet::Reviews, &dossier.reviews, |it| it.date))
        .chain(of(Sheet::Measurements, &dossier.measurements, |it| it.date))
        .chain(of(Sheet::Plates, &dossier.plates, |it| it.date))
}

/// The vessel's own `valid_until`, if the engine does not use it although it is the latest.
fn slip_in_expiry(history: &History, own: Period) -> Option<Message> {
    match history.certificate.expiry {
        _ if history.certificate.state == CertificateState::Withdrawn => None,
        Some(expiry) => (own.first > expiry.last && history.certificate.unused_expiry.is_none())
            .then(|| msg!("slip-expiry-ignored", own = own, expiry = expiry)),
        None => (history.certificate.unused_expiry == Some(own)).then(|| msg!("slip-expiry", expiry = own)),
    }
}

/// A unit put in since the last grant, where work on its part would trigger other requirements too.
fn unrecorded_work(case: &Case, unit: &Equipment) -> Option<Message> {
    let history = &case.history;
    let granted = history.certificate.granted?;
    let date = unit.installed.filter(|date| date.first > granted.last && date.first <= history.as_of)?;
    let requirements = &history.edition.requirements;
    let part = requirements.iter().find(|it| it.equipment == Some(unit.kind))?.component;
    let mut others = requirements.iter().filter(|it| it.equipment.is_none() && case.lists(it));
    let is_recorded = history
        .works
        .iter()
        .any(|work| work.date.last > granted.last && history.edition.covers(work.component, part));
    (!is_recorded && others.any(|it| it.triggers.iter().any(|trigger| trigger.component == part))).then(
        || {
            msg!(
                "slip-unit",
                kind = unit.kind,
                date = date,
                component = Arg::Rule(history.edition.component(part).title.clone())
            )
        },
    )
}

/// Only the events of the current certificate, as the older ones no longer set a date.
fn slip_in_event(history: &History, event: &Event) -> Option<(&'static str, Message)> {
    let (certificate, date) = (&history.certificate, event.date);
    if certificate.granted.is_some_and(|granted| date < granted) {
        return None;
    }
    match (event.event, event.until) {
        (EventKind::Renewed, None) if certificate.state == CertificateState::Unknown => {
            Some(("valid_until", msg!("slip-renewal", date = date)))
        }
        (EventKind::Extended, Some(until)) => {
            let expiry = certificate.extended_by_law_from.or(certificate.expiry)?;
            let is_overtaken = history.events.iter().any(|later| {
                later.event == EventKind::Extended && later.date > date && later.until > event.until
            });
            (until.last < expiry.first && !is_overtaken)
                .then(|| ("valid_until", msg!("slip-extension", until = until, expiry = expiry)))
        }
        (EventKind::Provisional, Some(until)) if history.record_of(event)?.ground.is_none() => {
            let laws = history.edition.certificates.laws(None);
            let shortest = *laws.flat_map(|law| law.provisional.values()).min()?;
            (until.first > date.last.plus_months(shortest.into()))
                .then(|| ("ground", msg!("slip-provisional", date = date, until = until)))
        }
        (EventKind::Withdrawn, _) => {
            let was_held = |kind| history.events.iter().any(|it| it.is_grant() && it.kind == Some(kind));
            let kind = event
                .kind
                .filter(|kind| certificate.state != CertificateState::Withdrawn && !was_held(*kind))?;
            Some(("kind", msg!("slip-withdrawal", date = date, kind = kind)))
        }
        _ => None,
    }
}

/// A lapse or the start of an extension that only the vessel's `valid_until` showed before it was corrected.
pub(crate) fn hidden_history(edition: &Edition, [old, new]: [&Dossier; 2], today: Date) -> Option<Slip> {
    let expiry = old.vessel.valid_until.filter(|it| Some(*it) != new.vessel.valid_until)?.0;
    let [old, new] = [old, new].map(|dossier| History::new(edition, dossier, today).certificate);
    let is_hidden =
        |gap: &&Gap| gap.is_lapse && gap.from == expiry.last && new.gaps.iter().all(|it| it.to != gap.to);
    let message = match old.gaps.iter().filter(is_hidden).find_map(|lapse| lapse.to) {
        Some(to) => msg!("slip-lapse-hidden", expiry = expiry, to = to),
        None if old.extended_from == Some(expiry) && new.extended_from.is_none() => {
            msg!("slip-extension-hidden", expiry = expiry)
        }
        None => return None,
    };
    Some(Slip { sheet: Sheet::Vessels, record: 0, column: "valid_until", message })
}

/// A new issue or renewal, although a record says that a requirement which binds by then is not met.
pub(super) fn renewal_over_shortcomings(edition: &Edition, [old, new]: [&Dossier; 2]) -> Option<Slip> {
    let grants = new
        .certificates
        .iter()
        .enumerate()
        .filter(|(_, it)| matches!(it.event, EventKind::Issued | EventKind::Renewed));
    let (record, grant) = grants.max_by_key(|(_, it)| it.date).filter(|_| !new.findings.is_empty())?;
    if old.certificates.iter().any(|it| (it.event, it.date) == (grant.event, grant.date)) {
        return None;
    }
    // Without the renewal an ended derogation is still open, and with it whatever it catches.
    let (mut without, on_the_day) = (new.clone(), Options::on(grant.date.last));
    without.certificates.remove(record);
    let [before, after] = [&without, new].map(|dossier| assess(edition, dossier, on_the_day));
    let open = before.verdicts().chain(after.verdicts()).filter(|(_, verdict)| verdict.is_shortcoming);
    let open: BTreeSet<_> = open.map(|(it, _)| it.citation()).collect();
    let (count, articles) = (open.len(), open.into_iter().collect::<Vec<_>>().join(", "));
    let message = msg!("slip-open-shortcomings", date = grant.date, count = count, articles = articles);
    (count > 0).then_some(Slip { sheet: Sheet::Certificates, record, column: "date", message })
}
