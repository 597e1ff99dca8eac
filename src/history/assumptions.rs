//! Every guess in a history, in words.

use super::cycle::CycleSource;
use super::event::{Event, Origin};
use super::standing::Reason;
use super::vessel::History;
use crate::fleet::EventKind;
use crate::message::{Arg, Message};

/// A warning or an assumption, with a code for programs to match on.
#[derive(Clone, Debug)]
pub(crate) struct Notice {
    pub code: &'static str,
    pub message: Message,
}

pub(crate) fn assumptions(history: &History) -> Vec<Notice> {
    let mut notices = Vec::new();
    let mut assume = |code, message| notices.push(Notice { code, message });
    about_the_tables(history, &mut assume);
    about_the_certificate(history, &mut assume);
    if history.knowledge.speed_is_inferred {
        assume("high-speed", msg!("assumed-not-high-speed"));
    }
    for note in &history.knowledge.assumed {
        assume("craft-type", msg!("text", text = Arg::Rule(history.edition.caveat(*note).text.clone())));
    }
    notices
}

fn about_the_tables(history: &History, assume: &mut impl FnMut(&'static str, Message)) {
    let (vessel, standing) = (&history.dossier.vessel, &history.standing);
    match (vessel.keel_laid, vessel.built) {
        (None, Some(built)) => {
            let (from, to) = (standing.keel.first.year().to_string(), built.last.year().to_string());
            assume("keel", msg!("assumed-keel", from = from, to = to));
        }
        (None, None) => assume("keel", msg!("assumed-keel-unknown")),
        _ => {}
    }
    if standing.first.is_guess() {
        let year = standing.build_year.map(|_| standing.first.date.first.year().to_string());
        let in_that_year = year.map(|year| msg!("assumed-first-certificate", year = year));
        assume("first-certificate", in_that_year.unwrap_or(msg!("assumed-first-certificate-early")));
    }
    if standing.zone_r.is_guess() {
        assume(
            "zone",
            if standing.zone_r.value() { msg!("assumed-zone-r") } else { msg!("assumed-outside-zone-r") },
        );
    }
    if standing.reason.is_guess() && standing.reason.value() == Reason::UnderConstruction {
        let dates = &history.edition.regime;
        let years = i32::from(dates.under_construction_years);
        assume(
            "under-construction",
            msg!("assumed-under-construction", day = dates.rhine_certificate_by, years = years),
        );
    }
}

fn about_the_certificate(history: &History, assume: &mut impl FnMut(&'static str, Message)) {
    let (certificate, years) = (&history.certificate, history.cycle.years);
    let current = history.events.iter().rposition(Event::is_grant).unwrap_or(0);
    for event in &history.events[current..] {
        let (first, last) = (event.date.first, event.date.last);
        match (event.origin, event.until) {
            (Origin::Assumed(about), _) => {
                assume(
                    "last-renewal",
                    msg!("assumed-last-renewal", date = about, first = first, last = last),
                );
            }
            (Origin::Inferred { .. }, Some(until)) if event.event == EventKind::Extended => {
                assume("extension", msg!("assumed-extension", until = until));
            }
            (Origin::Inferred { about, .. }, Some(until)) => assume(
                "last-renewal",
                msg!("assumed-renewal", until = until, date = about, first = first, last = last),
            ),
            _ => {}
        }
    }
    if let Some(expiry) = certificate.unused_expiry {
        assume("expiry", msg!("assumed-expiry-unused", expiry = expiry));
    }
    if history.renewals.next().is_none() {
        assume("expiry", msg!("assumed-no-expiry", years = years));
    } else {
        if let Some(expiry) = certificate.expiry.filter(|expiry| expiry.as_day().is_none()) {
            assume("expiry", msg!("assumed-expiry-first-day", expiry = expiry, day = expiry.first));
        }
        let state = history.issuing_state().unwrap_or_default();
        assume(
            "cycle",
            match history.cycle.source {
                CycleSource::Recorded => msg!("assumed-cycle-recorded", years = years),
                CycleSource::StatePractice => msg!("assumed-cycle-state", years = years, state = state),
                CycleSource::CertificateLength => msg!("assumed-cycle-length", years = years),
                CycleSource::Ceiling => msg!("assumed-cycle-ceiling", years = years),
            },
        );
    }
    if certificate.saved_by_law || certificate.extended_by_law_from.is_some() {
        let law = &history.edition.certificates.statutory_extension;
        let (months, source) = (i32::from(law.months), Arg::Rule(law.source.clone()));
        assume("statutory-extension", msg!("assumed-statutory-extension", months = months, source = source));
    }
}
