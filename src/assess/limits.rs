//! Certificate events that run longer than the law allows.

use super::certificate::Certificate;
use super::events::{Event, Origin};
use super::knowledge::Knowledge;
use super::{Case, cycle};
use crate::date::Date;
use crate::fleet::{CertificateEvent, CertificateKind, EventKind};
use crate::message::{Arg, Message};
use crate::rules::Law;

/// The articles of one law, or of each that may apply.
pub(super) fn cite<'a>(laws: impl Iterator<Item = &'a Law>, source: fn(&Law) -> &String) -> Message {
    let each = laws.map(|law| msg!("text", text = Arg::Rule(source(law).clone())));
    each.reduce(|a, b| msg!("list-sources", a = a, b = b)).unwrap_or_else(|| msg!("nothing"))
}

impl<'a> Case<'a> {
    /// Each event that certainly breaks a limit. A vague date gets the benefit of the doubt.
    pub(super) fn breaches(&self) -> Vec<(Origin, Message)> {
        let checked = self.events.iter().enumerate().filter(|(_, event)| !event.is_assumed());
        checked
            .filter_map(|(index, event)| Some((event.origin, self.breach(event, &self.events[..index])?)))
            .collect()
    }

    pub fn record_of(&self, event: &Event) -> Option<&'a CertificateEvent> {
        match event.origin {
            Origin::Record(index) => self.dossier.certificates.get(index),
            Origin::Vessel | Origin::Assumed => None,
        }
    }

    fn breach(&self, event: &Event, earlier: &[Event]) -> Option<Message> {
        let (edition, until, date) = (self.edition, event.until?, event.date);
        let before = Certificate::new(edition, &self.knowledge, earlier, self.cycle.years, date.first);
        let kind = if event.is_grant() {
            event.kind
        } else {
            event.kind.or(before.kind).or(self.dossier.vessel.certificate_kind)
        };
        if kind == Some(CertificateKind::Community) && date.first < edition.regime.union_from {
            return None;
        }
        let laws = edition.certificates.laws(kind);
        laws.clone().next()?;
        let beyond = |latest: Date| (until.first > latest).then_some(latest);

        match event.event {
            EventKind::Issued | EventKind::Renewed => {
                // The type or speed may have been another on that day.
                let then = self
                    .dossier
                    .facts
                    .iter()
                    .any(|fact| fact.date.is_some())
                    .then(|| Knowledge::new(edition, self.dossier, date.last));
                let years = cycle::ceiling(edition, then.as_ref().unwrap_or(&self.knowledge));
                let latest = beyond(self.latest_start(event, &before).plus_years(years))?;
                let source = cite(laws, |law| &law.validity_source);
                Some(msg!(
                    "limit-validity",
                    date = date,
                    until = until,
                    years = years,
                    source = source,
                    latest = latest
                ))
            }
            EventKind::Extended => {
                let expiry = before.extended_from.or(before.expiry).or(self.expiry_in_columns(event))?;
                let months = i32::from(laws.clone().map(|law| law.extension_months).max()?);
                let latest = beyond(expiry.last.plus_months(months))?;
                let laws = laws.filter(|law| i32::from(law.extension_months) == months);
                let source = cite(laws, |law| &law.extension_source);
                Some(msg!(
                    "limit-extension",
                    expiry = expiry,
                    until = until,
                    months = months,
                    source = source,
                    latest = latest
                ))
            }
            EventKind::Provisional => {
                let ground = self.record_of(event)?.ground?;
                let months = i32::from(*laws.clone().filter_map(|law| law.provisional.get(&ground)).max()?);
                let latest = beyond(date.last.plus_months(months))?;
                let source = cite(laws, |law| &law.provisional_source);
                Some(msg!(
                    "limit-provisional",
                    date = date,
                    ground = ground.as_str(),
                    until = until,
                    months = months,
                    source = source,
                    latest = latest
                ))
            }
            EventKind::Amended => {
                let latest = beyond(before.expiry?.last)?;
                let source = cite(laws, |law| &law.alteration_source);
                Some(msg!("limit-amendment", date = date, until = until, source = source, latest = latest))
            }
            EventKind::Duplicate => Some(msg!(
                "limit-duplicate",
                date = date,
                until = until,
                latest = beyond(before.expiry?.last)?
            )),
            EventKind::Withdrawn => None,
        }
    }

    /// The vessel's own `valid_until`, if an extension starts from it.
    fn expiry_in_columns(&self, extension: &Event) -> Option<crate::date::Period> {
        let expiry = self.dossier.vessel.valid_until?.0;
        let margin = self.edition.certificates.early_renewal_months.into();
        (extension.date.first <= expiry.last.plus_months(margin)).then_some(expiry)
    }

    /// The latest day that a grant's validity may be counted from: its own, or the old expiry.
    fn latest_start(&self, grant: &Event, before: &Certificate) -> Date {
        let rules = &self.edition.certificates;
        let state = self.record_of(grant).and_then(|record| record.state.as_deref());
        let may_run_on = grant.event == EventKind::Renewed
            && state.is_none_or(|state| rules.early_renewal_states.iter().any(|known| known == state));
        let (own, last_year) =
            (grant.date.last, grant.date.last.plus_months(rules.early_renewal_months.into()));
        // With renewals missing from the records, the expiry on record is not the old one.
        let old_expiry = before.expiry.filter(|expiry| expiry.last.plus_years(1) >= grant.date.first);
        match old_expiry {
            _ if !may_run_on => own,
            Some(expiry) if expiry.first > last_year => own,
            Some(expiry) => expiry.last.clamp(own, last_year),
            None => last_year,
        }
    }
}
