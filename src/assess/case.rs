//! What is worked out once for a vessel, before any requirement is judged.

use super::certificate::Certificate;
use super::changes::{self, Change};
use super::cycle::{self, Cycle, CycleSource};
use super::events::{self, Event};
use super::knowledge::Knowledge;
use super::regime::{Reason, Standing};
use super::{Notice, bare_expiry};
use crate::date::{Date, Period};
use crate::fleet::{Dossier, EventKind, Finding, FindingResult};
use crate::message::Arg;
use crate::rules::{Edition, Requirement, Table, Truth};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Options {
    pub as_of: Date,
    /// Any lapse of the certificate withdraws all relief.
    pub strict_lapse: bool,
}

impl Options {
    pub fn on(as_of: Date) -> Options {
        Options { as_of, strict_lapse: false }
    }
}

pub(crate) struct Case<'a> {
    pub edition: &'a Edition,
    pub dossier: &'a Dossier,
    pub as_of: Date,
    pub knowledge: Knowledge,
    pub events: Vec<Event>,
    pub cycle: Cycle,
    pub certificate: Certificate,
    pub standing: Standing,
    pub next_renewal: Option<Date>,
    /// The first few of [`Case::renewals`], which nearly every requirement asks for.
    near_renewals: Vec<Date>,
    /// Whether each of the edition's tables applies.
    pub tables: Vec<Truth>,
    /// Whether each of the edition's scope rules holds.
    pub(super) scopes: Vec<Truth>,
    pub changes: Vec<Change>,
    /// The latest finding for each requirement that has one.
    pub findings: Vec<&'a Finding>,
    /// The strict reading is asked for, and the certificate has lapsed.
    pub relief_withdrawn: bool,
    pub(super) zone_is_guessed: bool,
    speed_is_inferred: bool,
    /// An expiry too far ahead to belong to a certificate of this day.
    pub(super) unused_expiry: Option<Period>,
}

impl<'a> Case<'a> {
    pub fn new(edition: &'a Edition, dossier: &'a Dossier, options: Options) -> Case<'a> {
        let (vessel, as_of) = (&dossier.vessel, options.as_of);
        let mut knowledge = Knowledge::new(edition, dossier, as_of);
        let mut events = events::on_record(edition, dossier, as_of);

        let ceiling = cycle::ceiling(edition, &knowledge);
        let later =
            events.split_off(bare_expiry::successor(edition, dossier, &events).unwrap_or(events.len()));
        let bare_expiry = bare_expiry::find(edition, dossier, &events)
            .filter(|expiry| !bare_expiry::attach(edition, ceiling, &mut events, *expiry));
        let all = [&events[..], &later].concat();
        let speed_is_inferred = cycle::infer_speed(edition, &mut knowledge, &all);
        let cycle = cycle::cycle(edition, dossier, &knowledge, &all);
        let by = later.first().map_or(as_of, |renewal| renewal.date.first.plus_days(-1));
        let unused_expiry = bare_expiry.filter(|expiry| {
            bare_expiry::assume_renewal(edition, dossier, &mut events, *expiry, (cycle, ceiling), by)
                .is_none()
        });
        events.extend(later);

        let guessed = events::settle_zones(edition, vessel, &mut events);
        let (zone_r, zone_is_guessed) = match events.iter().rfind(|event| event.is_grant()) {
            Some(latest) => (latest.zone_r == Some(true), guessed),
            None => events::zone_without_events(vessel),
        };
        let standing = Standing::new(edition, vessel, &knowledge, &events, zone_r, as_of);
        standing.inform(vessel, &mut knowledge, as_of);
        let applies = |table: &Table| {
            Truth::from(Some(table.regime) == standing.regime()).and(|| knowledge.truth(&table.when))
        };
        let certificate = Certificate::new(edition, &knowledge, &events, cycle.years, as_of);

        let next_renewal = certificate.next_renewal(as_of);
        Case {
            edition,
            dossier,
            as_of,
            tables: edition.tables.iter().map(applies).collect(),
            scopes: edition.scopes.iter().map(|scope| knowledge.truth(&scope.when)).collect(),
            changes: changes::on_record(edition, dossier, standing.first.date.first, as_of),
            findings: latest_findings(dossier, as_of),
            next_renewal,
            near_renewals: project(next_renewal, cycle.years).take(NEAR_RENEWALS).collect(),
            relief_withdrawn: options.strict_lapse && certificate.has_lapsed(),
            knowledge,
            events,
            cycle,
            certificate,
            standing,
            zone_is_guessed,
            speed_is_inferred,
            unused_expiry,
        }
    }

    /// The tables that apply or may apply, and whether that is certain.
    pub fn articles(&self) -> impl Iterator<Item = (&'a Table, bool)> {
        let tables = self.edition.tables.iter().zip(&self.tables);
        tables
            .filter(|(_, applies)| **applies != Truth::No)
            .map(|(table, applies)| (table, *applies == Truth::Yes))
    }

    /// Whether the requirement is in the vessel's tables, or has a finding.
    pub fn lists(&self, requirement: &Requirement) -> bool {
        let mut provisions = requirement.provisions.iter();
        provisions.any(|provision| !provision.inherited && self.tables[provision.table] != Truth::No)
            || self.finding(requirement).is_some()
    }

    pub fn finding(&self, requirement: &Requirement) -> Option<&'a Finding> {
        self.findings.iter().copied().find(|finding| *finding.requirement == requirement.id)
    }

    pub fn is_found_not_met(&self, requirement: &Requirement) -> bool {
        self.finding(requirement).is_some_and(|finding| finding.result == FindingResult::NotMet)
    }

    /// The next renewal and the ones projected after it. None, if the expiry is not known.
    pub fn renewals(&self) -> impl Iterator<Item = Date> + use<> {
        project(self.next_renewal, self.cycle.years)
    }

    /// The first future renewal on or after a deadline.
    pub fn renewal_catching(&self, deadline: Date) -> Option<Date> {
        let catches = |renewal: &Date| *renewal >= deadline;
        self.near_renewals.iter().copied().find(catches).or_else(|| self.renewals().find(catches))
    }

    /// The first issue or renewal that certainly took place on or after a day.
    pub fn grant_since(&self, day: Date) -> Option<&Event> {
        self.events.iter().find(|event| event.is_grant() && event.date.first >= day)
    }

    /// The first issue, renewal or amendment that certainly took place on or after a day.
    pub fn inspection_since(&self, day: Date) -> Option<&Event> {
        let inspected = |event: &Event| event.is_grant() || event.event == EventKind::Amended;
        self.events.iter().find(|event| inspected(event) && event.date.first >= day)
    }

    /// Whether an inspection followed the work. With no expiry on record, one a cycle later is assumed.
    pub(super) fn is_inspected_after(&self, work: Period) -> bool {
        let long_ago = self.next_renewal.is_none() && work.last.plus_years(self.cycle.years) <= self.as_of;
        long_ago || self.inspection_since(work.last).is_some()
    }

    pub(super) fn assumed_renewal(&self) -> Option<&Event> {
        self.events.iter().rfind(|event| event.is_grant()).filter(|event| event.is_assumed())
    }

    /// Everything that was taken for granted in place of a missing fact.
    pub fn assumptions(&self) -> Vec<Notice> {
        let (vessel, standing, certificate) = (&self.dossier.vessel, &self.standing, &self.certificate);
        let mut notices = Vec::new();
        let mut assume = |code, message| notices.push(Notice { code, message });
        match (vessel.keel_laid, vessel.built) {
            (None, Some(built)) => {
                let (from, to) = (standing.keel.first.year().to_string(), built.last.year().to_string());
                assume("keel", msg!("assumed-keel", from = from, to = to));
            }
            (None, None) => assume("keel", msg!("assumed-keel-unknown")),
            _ => {}
        }
        if standing.first.is_assumed() && vessel.keel_laid.or(vessel.built).is_some() {
            assume(
                "first-certificate",
                msg!("assumed-first-certificate", year = standing.first.date.first.year().to_string()),
            );
        } else if standing.first.is_assumed() {
            assume("first-certificate", msg!("assumed-first-certificate-early"));
        }
        if self.zone_is_guessed {
            assume(
                "zone",
                if standing.zone_r { msg!("assumed-zone-r") } else { msg!("assumed-outside-zone-r") },
            );
        }
        if standing.reason == (Reason::UnderConstruction { assumed: true }) {
            let dates = &self.edition.regime;
            let years = i32::from(dates.under_construction_years);
            assume(
                "under-construction",
                msg!("assumed-under-construction", day = dates.rhine_certificate_by, years = years),
            );
        }
        if let Some(renewal) = self.assumed_renewal() {
            assume("last-renewal", msg!("assumed-last-renewal", date = renewal.date));
        }
        if let Some(expiry) = self.unused_expiry {
            assume("expiry", msg!("assumed-expiry-unused", expiry = expiry));
        }
        match (self.next_renewal, certificate.expiry) {
            (None, _) => assume("expiry", msg!("assumed-no-expiry", years = self.cycle.years)),
            (_, Some(expiry)) if expiry.as_day().is_none() => {
                assume("expiry", msg!("assumed-expiry-first-day", expiry = expiry, day = expiry.first));
            }
            _ => {}
        }
        if self.next_renewal.is_some() {
            let years = self.cycle.years;
            let state = cycle::issuing_state(self.dossier, &self.events).unwrap_or_default();
            assume(
                "cycle",
                match self.cycle.source {
                    CycleSource::Recorded => msg!("assumed-cycle-recorded", years = years),
                    CycleSource::StatePractice => msg!("assumed-cycle-state", years = years, state = state),
                    CycleSource::CertificateLength => msg!("assumed-cycle-length", years = years),
                    CycleSource::Ceiling => msg!("assumed-cycle-ceiling", years = years),
                },
            );
        }
        if certificate.saved_by_law || certificate.extended_by_law_from.is_some() {
            let law = &self.edition.certificates.statutory_extension;
            assume(
                "statutory-extension",
                msg!(
                    "assumed-statutory-extension",
                    months = i32::from(law.months),
                    source = Arg::Rule(law.source.clone())
                ),
            );
        }
        if self.speed_is_inferred {
            assume("high-speed", msg!("assumed-not-high-speed"));
        }
        for note in &self.knowledge.assumed {
            assume("craft-type", msg!("text", text = Arg::Rule(self.edition.caveat(*note).text.clone())));
        }
        notices
    }
}

const NEAR_RENEWALS: usize = 6;

fn project(first: Option<Date>, years: i32) -> impl Iterator<Item = Date> {
    std::iter::successors(first, move |last| (*last <= Date::MAX).then(|| last.plus_years(years)))
}

fn latest_findings(dossier: &Dossier, as_of: Date) -> Vec<&Finding> {
    let mut findings: Vec<_> =
        dossier.findings.iter().filter(|finding| finding.date.first <= as_of).collect();
    findings.sort_by_key(|finding| {
        (&finding.requirement, std::cmp::Reverse((finding.date.first, finding.result, finding.date.last)))
    });
    findings.dedup_by_key(|finding| finding.requirement.clone());
    findings
}
