//! One vessel's history up to one day.

use super::certificate::{Certificate, CertificateState};
use super::cycle::{self, Cycle, CycleSource};
use super::event::{Event, Origin, latest_grant};
use super::events::Assembly;
use super::expiry::Terms;
use super::findings::{Ruling, rulings};
use super::guess::{Answers, Supposition};
use super::knowledge::{Knowledge, units};
use super::lapse::Lapse;
use super::limits::overlong_extension;
use super::renewals::Renewals;
use super::standing::Standing;
use super::works::{self, Lengthening, WorkDone};
use crate::date::{Date, Period};
use crate::fleet::{CertificateEvent, Dossier, Equipment, EquipmentKind};
use crate::rules::{Builtin, Edition, FactSet, Requirement, Tolerance, Value};

pub(crate) struct History<'a> {
    pub edition: &'a Edition,
    pub dossier: &'a Dossier,
    pub as_of: Date,
    pub knowledge: Knowledge,
    pub events: Vec<Event>,
    pub certificate: Certificate,
    pub cycle: Cycle,
    pub renewals: Renewals,
    pub standing: Standing,
    pub works: Vec<WorkDone>,
    pub rulings: Vec<Ruling<'a>>,
    /// The last day of each renewal that may have taken place with no event to show it, and the question.
    unseen_renewals: Vec<(Date, Builtin)>,
    answers: Answers,
}

impl<'a> History<'a> {
    pub fn new(edition: &'a Edition, dossier: &'a Dossier, as_of: Date) -> History<'a> {
        History::answered(edition, dossier, as_of, Answers::default())
    }

    /// The same vessel, if a question had this answer.
    pub fn supposing(&self, supposition: Supposition) -> History<'a> {
        History::answered(self.edition, self.dossier, self.as_of, self.answers.and(supposition))
    }

    fn answered(edition: &'a Edition, dossier: &'a Dossier, as_of: Date, answers: Answers) -> History<'a> {
        let (vessel, rules) = (&dossier.vessel, &edition.certificates);
        let mut knowledge = Knowledge::new(edition, dossier, as_of);
        if let Some(yes) = answers.under_construction {
            knowledge.set(Builtin::UnderConstruction, Value::YesNo(yes));
        }
        let born =
            answers.first_certificate.or(vessel.first_certificate).or(vessel.built).or(vessel.keel_laid);
        let terms = Terms {
            ceiling_years: cycle::ceiling(edition, &knowledge),
            shortest_years: rules.shortest_years(),
            last_year_months: rules.early_renewal_months.into(),
            earliest_grant: born.map_or(Date::MIN, |date| date.first),
        };
        let years = |events: &[Event]| Cycle::new(edition, dossier, &knowledge, events).years;
        let events =
            Assembly { dossier, dates: &edition.regime, terms, cycle: &years, answers, as_of }.events();
        cycle::infer_speed(edition, &mut knowledge, &events.all);
        let cycle = Cycle::new(edition, dossier, &knowledge, &events.all);

        let standing = Standing::new(edition, vessel, &knowledge, &events.all, events.zone_r, as_of);
        standing.inform(vessel, &mut knowledge, as_of);
        let mut certificate = Certificate::new(edition, &knowledge, &events.all, cycle.years, as_of);
        certificate.unused_expiry = events.unused_expiry;
        let mut history = History {
            edition,
            dossier,
            as_of,
            renewals: Renewals::new(certificate.next_renewal(as_of), cycle.years),
            works: works::done(edition, dossier, &knowledge, standing.first.date.first, as_of),
            rulings: rulings(dossier, as_of),
            knowledge,
            events: events.all,
            certificate,
            cycle,
            standing,
            unseen_renewals: Vec::new(),
            answers,
        };
        history.unseen_renewals = history.find_unseen_renewals(terms);
        history
    }

    fn find_unseen_renewals(&self, terms: Terms) -> Vec<(Date, Builtin)> {
        let (certificate, as_of) = (&self.certificate, self.as_of);
        let may_be_outdated = |grant: &Event| grant.date.first.plus_years(terms.shortest_years) <= as_of;
        let no_expiry = certificate.state == CertificateState::Unknown
            && latest_grant(&self.events).is_none_or(may_be_outdated);
        // A cycle that is only the ceiling is a guess, and the true one may be as short as any.
        let cycle =
            if self.cycle.source == CycleSource::Ceiling { terms.shortest_years } else { self.cycle.years };
        let long_expired =
            (certificate.gaps.iter()).any(|gap| gap.to.is_none() && as_of > gap.from.plus_years(cycle));
        let unseen = [
            no_expiry.then_some((as_of, Builtin::ValidUntil)),
            long_expired.then_some((as_of, Builtin::CertificateHistory)),
            certificate
                .unused_expiry
                .filter(|_| certificate.expiry.is_some())
                .map(|_| (as_of, Builtin::LastRenewal)),
            overlong_extension(self).map(|(event, _)| (event.date.last, Builtin::LastRenewal)),
        ];
        unseen.into_iter().flatten().collect()
    }

    /// The other answer to each open question that decides the vessel's tables.
    pub fn other_answers(&self) -> Vec<Supposition> {
        let mut others = self.standing.other_answers(self.edition, self.answers);
        let recommendation = self.lengthening().map(|it| it.is_recommended.doubts()).unwrap_or_default();
        others.extend(recommendation.iter().map(Supposition::Recommended));
        others
    }

    pub fn grants(&self) -> impl DoubleEndedIterator<Item = &Event> {
        self.events.iter().filter(|event| event.is_grant())
    }

    /// The first issue or renewal that certainly took place on or after a day.
    pub fn grant_since(&self, day: Date) -> Option<&Event> {
        self.grants().find(|event| event.date.first >= day)
    }

    /// The first issue, renewal or amendment that certainly took place on or after a day.
    pub fn inspection_since(&self, day: Date) -> Option<&Event> {
        self.events.iter().find(|event| event.is_inspection() && event.date.first >= day)
    }

    /// The questions that could change which grant, if any, was the first on or after a day.
    pub fn doubts_on_grant_since(&self, day: Date) -> FactSet {
        let mut doubts = FactSet::EMPTY;
        for grant in self.grants().filter(|grant| grant.date.last.min(self.as_of) >= day) {
            if !grant.is_exact() {
                doubts |= FactSet::of(Builtin::LastRenewal);
            }
            if grant.date.first >= day {
                return doubts;
            }
        }
        let unseen = self.unseen_renewals.iter().filter(|(last, _)| *last >= day);
        unseen.fold(doubts, |all, (_, question)| all | FactSet::of(*question))
    }

    /// The questions that could show an inspection on or after `date`, where none is certain.
    pub fn doubts_on_inspection_since(&self, date: Period) -> FactSet {
        let is_vague = |event: &Event| date.as_day().is_none() || (!event.is_grant() && !event.is_exact());
        let may_follow =
            |event: &&Event| event.is_inspection() && event.date.last.min(self.as_of) >= date.first;
        let undated = self.events.iter().filter(may_follow).any(is_vague);
        self.doubts_on_grant_since(date.first) | FactSet::of_if(Builtin::WorkDates, undated)
    }

    /// The question that could move the next renewal to a later day, and to `day` or beyond.
    pub fn doubts_on_next_renewal(&self, day: Date) -> FactSet {
        let certificate = &self.certificate;
        let latest = certificate.unused_expiry.or(certificate.expiry).map(|expiry| expiry.last);
        FactSet::of_if(Builtin::ValidUntil, latest > self.renewals.next() && latest >= Some(day))
    }

    /// The questions about renewals that may have taken place with no event to show them.
    pub fn doubts_on_unseen_renewals(&self) -> FactSet {
        self.unseen_renewals.iter().fold(FactSet::EMPTY, |all, (_, question)| all | FactSet::of(*question))
    }

    pub fn last_renewal_is_guessed(&self) -> bool {
        latest_grant(&self.events).is_some_and(Event::is_guess)
    }

    pub fn expires_within_a_year(&self) -> bool {
        let soon = self.as_of.plus_months(self.edition.certificates.early_renewal_months.into());
        self.certificate.last_valid_day().is_some_and(|day| (self.as_of..=soon).contains(&day))
    }

    /// The rule that tolerates shortcomings of such craft outside zone R, if this may be one; and
    /// whether the vessel may have been inspected in time for it.
    pub fn tolerance(&self) -> Option<(&'a Tolerance, bool)> {
        let (rule, zone_r) = (self.edition.certificates.no_manifest_danger.as_ref()?, self.standing.zone_r);
        let concerns = rule.types.contains(&self.knowledge.craft) && (zone_r.is_guess() || !zone_r.value());
        concerns.then(|| (rule, self.standing.first.date.first <= rule.inspected_by))
    }

    /// With no expiry on record, a renewal is taken to have followed within a cycle.
    pub fn is_presumably_renewed_since(&self, day: Date) -> bool {
        self.renewals.next().is_none() && day.plus_years(self.cycle.years) <= self.as_of
    }

    pub fn is_inspected_after(&self, work: Period) -> bool {
        self.inspection_since(work.last).is_some() || self.is_presumably_renewed_since(work.last)
    }

    pub fn record_of(&self, event: &Event) -> Option<&'a CertificateEvent> {
        let Origin::Record(index) = event.origin else { return None };
        self.dossier.certificates.get(index)
    }

    pub fn issuing_state(&self) -> Option<&'a str> {
        cycle::issuing_state(self.dossier, &self.events)
    }

    pub fn lapses(&self) -> impl Iterator<Item = Lapse<'a>> {
        let gaps = self.certificate.gaps.iter().filter(|gap| gap.is_lapse);
        gaps.map(|gap| Lapse::new(*gap, &self.edition.certificates, self.issuing_state(), &self.knowledge))
    }

    /// The first lapse that costs the relief on the strict reading: a certain one, if there is one.
    pub fn costly_lapse(&self) -> Option<Lapse<'a>> {
        self.lapses().filter(|lapse| lapse.forgiven_by.is_none()).min_by_key(|lapse| !lapse.doubts.is_empty())
    }

    pub fn lengthening(&self) -> Option<Lengthening> {
        Lengthening::find(self.edition, &self.knowledge, self.answers.recommended)
            .filter(|_| self.standing.zone_r.value())
    }

    pub fn ruling(&self, requirement: &str) -> Option<&Ruling<'a>> {
        self.rulings.iter().find(|ruling| *ruling.latest.requirement == *requirement)
    }

    /// The units on board that a requirement is judged for, one by one.
    pub fn units_for(&self, requirement: &Requirement) -> Vec<&'a Equipment> {
        requirement.equipment.map(|kind| self.units(kind)).unwrap_or_default()
    }

    /// The units of a kind that are on board.
    pub fn units(&self, kind: EquipmentKind) -> Vec<&'a Equipment> {
        let mut units: Vec<_> = units(self.dossier, kind, self.as_of).collect();
        units.sort();
        units
    }

    /// Whether a unit of this kind was installed at the time of some work, or later.
    pub fn has_unit_since(&self, kind: EquipmentKind, work: Period) -> bool {
        let installed =
            self.dossier.equipment.iter().filter(|it| it.kind == kind).filter_map(|it| it.installed);
        installed.filter(|date| date.first <= self.as_of).any(|date| date.last >= work.first)
    }

    /// The next day booked for the renewal inspection.
    pub fn booking(&self) -> Option<Date> {
        self.dossier.bookings.iter().map(|it| it.booked.0.first).filter(|day| *day >= self.as_of).min()
    }

    pub fn is_booked_in_time(&self) -> bool {
        self.booking().zip(self.certificate.last_valid_day()).is_some_and(|(booked, expiry)| booked <= expiry)
    }

    /// The certificate has ended, so the projected renewals move with the day asked about.
    pub fn renewals_are_adrift(&self) -> bool {
        matches!(self.certificate.state, CertificateState::Expired | CertificateState::Withdrawn)
    }

    /// The day by which a hardship request should be filed, to be decided by `due_on`.
    pub fn hardship_by(&self, due_on: Date) -> Date {
        let rules = &self.edition.certificates;
        let longest = |kind| rules.laws(kind).map(|law| i32::from(law.hardship_months)).max();
        due_on.plus_months(-longest(self.certificate.kind).or(longest(None)).unwrap_or_default())
    }

    /// Each name in the records that this edition does not declare, with the kind of its record.
    pub fn unknown_names(&self) -> Vec<(&'static str, &'a str)> {
        let (edition, dossier) = (self.edition, self.dossier);
        let works = dossier.works.iter().filter(|it| it.date.first <= self.as_of).map(|it| &*it.component);
        let facts = dossier.facts.iter().filter(|it| it.date.is_none_or(|date| date.first <= self.as_of));
        let findings = self.rulings.iter().map(|ruling| &*ruling.latest.requirement);
        let mut names: Vec<_> = (works
            .filter(|id| edition.component_index(id).is_none())
            .map(|id| ("work", id)))
        .chain(facts.map(|it| &*it.fact).filter(|id| edition.fact_index(id).is_none()).map(|id| ("fact", id)))
        .chain(findings.filter(|id| edition.requirement_index(id).is_none()).map(|id| ("finding", id)))
        .collect();
        names.sort_unstable();
        names.dedup();
        names
    }
}
