//! Records that cannot all be true.

use super::event::Origin;
use super::limits::breaches;
use super::vessel::History;
use crate::date::{Date, Period};
use crate::fleet::{Dossier, EarlierValue, EventKind, Sheet};
use crate::message::{Arg, Message};
use crate::rules::Edition;

#[derive(Clone, Debug)]
pub(crate) struct Contradiction {
    pub sheet: Sheet,
    /// The position of the record among the dossier's records of that sheet.
    pub record: usize,
    pub column: &'static str,
    pub message: Message,
    /// It breaks a legal limit, which a paper really can.
    pub is_breach: bool,
}

/// A date that must not lie wholly before another.
type Dated = (&'static str, Option<Period>);

pub(crate) fn contradictions(edition: &Edition, dossier: &Dossier) -> Vec<Contradiction> {
    let found = impossible(dossier);
    if !found.is_empty() {
        return found;
    }
    let breaches = breaches(&History::new(edition, dossier, Date::MAX)).into_iter();
    let located = breaches.map(|(origin, message)| {
        let (sheet, record) = match origin {
            Origin::Record(index) => (Sheet::Certificates, index),
            _ => (Sheet::Vessels, 0),
        };
        Contradiction { sheet, record, column: "valid_until", message, is_breach: true }
    });
    located.collect()
}

fn impossible(dossier: &Dossier) -> Vec<Contradiction> {
    let vessel = &dossier.vessel;
    let mut found = Vec::new();
    let mut order = |sheet, record, (earlier, from): Dated, (column, date): Dated| {
        if let (Some(from), Some(date)) = (from, date)
            && date.last < from.first
        {
            let message = msg!("problem-order", date = date, other = Arg::column(earlier), from = from);
            found.push(Contradiction { sheet, record, column, message, is_breach: false });
        }
    };
    // With only a build year, the keel may have been laid in the year before.
    let keel = match vessel.keel_laid {
        Some(keel) => ("keel_laid", Some(keel)),
        None => ("built", vessel.built.map(|built| Period::between(built.first.plus_years(-1), built.last))),
    };
    let first = ("first_certificate", vessel.first_certificate);
    let renewal = ("last_renewal", vessel.last_renewal);
    let expiry = ("valid_until", vessel.valid_until.map(|until| until.0));
    let latest_start = [renewal, first, keel].into_iter().find(|(_, date)| date.is_some()).unwrap_or(keel);
    order(Sheet::Vessels, 0, ("keel_laid", vessel.keel_laid), ("built", vessel.built));
    order(Sheet::Vessels, 0, keel, first);
    order(Sheet::Vessels, 0, if first.1.is_some() { first } else { keel }, renewal);
    order(Sheet::Vessels, 0, latest_start, expiry);

    for (index, event) in dossier.certificates.iter().enumerate() {
        let date = ("date", Some(event.date));
        order(Sheet::Certificates, index, keel, date);
        order(Sheet::Certificates, index, date, ("valid_until", event.valid_until.map(|until| until.0)));
    }
    for (index, work) in dossier.works.iter().enumerate() {
        order(Sheet::Works, index, keel, ("date", Some(work.date)));
    }
    for (index, finding) in dossier.findings.iter().enumerate() {
        let date = ("date", Some(finding.date));
        order(Sheet::Findings, index, keel, date);
        order(Sheet::Findings, index, date, ("until", finding.until.map(|until| until.0)));
    }
    for (index, unit) in dossier.equipment.iter().enumerate() {
        let installed = ("installed", unit.installed);
        order(Sheet::Equipment, index, keel, installed);
        order(Sheet::Equipment, index, ("manufactured", unit.manufactured), installed);
        order(Sheet::Equipment, index, installed, ("removed", unit.removed));
    }

    for (index, inspection) in dossier.inspections.iter().enumerate() {
        let date = ("date", inspection.date);
        order(Sheet::Inspections, index, keel, date);
        order(Sheet::Inspections, index, date, ("valid_until", inspection.valid_until.map(|until| until.0)));
    }
    for (index, plate) in dossier.plates.iter().enumerate() {
        order(Sheet::Plates, index, keel, ("date", Some(plate.date)));
    }
    for (index, remark) in dossier.remarks.iter().enumerate() {
        order(Sheet::Remarks, index, ("date", remark.date), ("until", remark.until.map(|until| until.0)));
    }
    for (record, event) in dossier.certificates.iter().enumerate() {
        if event.valid_until.is_none() && matches!(event.event, EventKind::Extended | EventKind::Provisional)
        {
            let message = msg!("problem-needs-end", event = event.event);
            found.push(Contradiction {
                sheet: Sheet::Certificates,
                record,
                column: "valid_until",
                message,
                is_breach: false,
            });
        }
    }
    for (record, earlier) in dossier.history.iter().enumerate() {
        let unreadable = unreadable(earlier).map(|(column, message)| Contradiction {
            sheet: Sheet::History,
            record,
            column,
            message,
            is_breach: false,
        });
        found.extend(unreadable);
    }
    found
}

/// An earlier value must be one that its column of the vessels sheet could have held.
fn unreadable(earlier: &EarlierValue) -> Option<(&'static str, Message)> {
    let Some(position) = Sheet::Vessels.position(&earlier.column) else {
        return Some(("column", msg!("problem-history-column", value = &earlier.column.0)));
    };
    let value =
        earlier.value.as_deref().filter(|text| !Sheet::Vessels.columns()[position].kind.holds(text))?;
    Some(("value", msg!("problem-history-value", value = value, column = Arg::header(&earlier.column))))
}
