//! Certificate events that run longer than the law allows.

use super::certificate::Certificate;
use super::cycle;
use super::event::{Event, Origin};
use super::knowledge::Knowledge;
use super::vessel::History;
use crate::date::Date;
use crate::fleet::{CertificateKind, EventKind};
use crate::message::{Arg, Message};
use crate::rules::Law;

/// The articles of one law, or of each that may apply.
pub(crate) fn cite<'a>(laws: impl Iterator<Item = &'a Law>, source: fn(&Law) -> &String) -> Message {
    let each = laws.map(|law| msg!("text", text = Arg::Rule(source(law).clone())));
    each.reduce(|a, b| msg!("list-sources", a = a, b = b)).unwrap_or_else(|| msg!("nothing"))
}

/// Each event on record that certainly breaks a limit. A vague date gets the benefit of the doubt.
pub(crate) fn breaches(history: &History) -> Vec<(Origin, Message)> {
    let checked = history.events.iter().enumerate().filter(|(_, event)| !event.is_guess());
    checked.filter_map(|(index, event)| Some((event.origin, breach(history, index)?))).collect()
}

/// A later expiry that was read as an extension of the current certificate, but is too long for one.
pub(crate) fn overlong_extension<'h>(history: &'h History) -> Option<(&'h Event, Message)> {
    let current = history.events.iter().enumerate().rev().take_while(|(_, event)| !event.is_grant());
    current
        .filter(|(_, event)| event.is_guess())
        .find_map(|(index, event)| Some((event, breach(history, index)?)))
}

fn breach(history: &History, index: usize) -> Option<Message> {
    let (edition, event) = (history.edition, &history.events[index]);
    let (until, date) = (event.until?, event.date);
    let before = || {
        Certificate::new(
            edition,
            &history.knowledge,
            &history.events[..index],
            history.cycle.years,
            date.first,
        )
    };
    let kind = match event.is_grant() {
        true => event.kind,
        false => event.kind.or(before().kind).or(history.dossier.vessel.certificate_kind),
    };
    if kind == Some(CertificateKind::Community) && date.first < edition.regime.union_from {
        return None;
    }
    let laws = edition.certificates.laws(kind);
    laws.clone().next()?;
    let beyond = |latest: Date| (until.first > latest).then_some(latest);

    match event.event {
        EventKind::Issued | EventKind::Renewed => {
            let years = ceiling_on(history, date.last);
            beyond(date.last.plus_years(years))?;
            let latest = beyond(latest_start(history, event, &before()).plus_years(years))?;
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
            let before = before();
            let expiry = before.extended_from.or(before.expiry)?;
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
            let ground = history.record_of(event)?.ground?;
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
            let latest = beyond(before().expiry?.last)?;
            let source = cite(laws, |law| &law.alteration_source);
            Some(msg!("limit-amendment", date = date, until = until, source = source, latest = latest))
        }
        EventKind::Duplicate => {
            Some(msg!("limit-duplicate", date = date, until = until, latest = beyond(before().expiry?.last)?))
        }
        EventKind::Withdrawn => None,
    }
}

/// The ceiling for the type and speed that the vessel had on a day.
fn ceiling_on(history: &History, day: Date) -> i32 {
    let has_changed =
        history.dossier.facts.iter().any(|it| it.date.is_some()) || !history.knowledge.changes.is_empty();
    // A new type that a sheet gives counts from that import, but may have come with this very grant.
    let day = history
        .knowledge
        .changes
        .iter()
        .filter(|it| it.date.overlaps(day.into()))
        .fold(day, |day, it| day.max(it.date.last));
    let then = has_changed.then(|| Knowledge::new(history.edition, history.dossier, day));
    cycle::ceiling(history.edition, then.as_ref().unwrap_or(&history.knowledge))
}

/// The latest day that a grant's validity may be counted from: its own, or the old expiry.
fn latest_start(history: &History, grant: &Event, before: &Certificate) -> Date {
    let rules = &history.edition.certificates;
    let state = history.record_of(grant).and_then(|record| record.state.as_deref());
    let may_run_on = grant.event == EventKind::Renewed
        && state.is_none_or(|state| rules.early_renewal_states.iter().any(|known| known == state));
    let (own, last_year) = (grant.date.last, grant.date.last.plus_months(rules.early_renewal_months.into()));
    // With renewals missing from the records, the expiry on record is not the old one.
    let old_expiry = before.expiry.filter(|expiry| expiry.last.plus_years(1) >= grant.date.first);
    match old_expiry {
        _ if !may_run_on => own,
        Some(expiry) if expiry.first > last_year => own,
        Some(expiry) => expiry.last.clamp(own, last_year),
        None => last_year,
    }
}
