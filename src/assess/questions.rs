//! The missing facts that could change an answer, those that settle most first.

use super::cycle::CycleSource;
use super::{Assessment, Case};
use crate::rules::{Builtin, FactIndex, FactSet};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Question {
    pub fact: FactIndex,
    /// It bears on the vessel's tables or renewal dates, and so on every requirement.
    pub general: bool,
    /// The outstanding requirements that it could move or remove.
    pub settles: usize,
    /// Every requirement whose answer it could change.
    pub touches: usize,
}

impl Question {
    /// Less for a question that settles more. Without an expiry no date is known, so that leads.
    pub fn rank(&self) -> impl Ord + use<> {
        let no_expiry = self.general && self.fact == Builtin::ValidUntil.into();
        std::cmp::Reverse((no_expiry, self.settles, self.general, self.touches))
    }
}

impl Assessment<'_> {
    pub fn questions(&self) -> Vec<Question> {
        let mut counts = vec![(0, 0); self.case.edition.facts.len()];
        let mut asked = FactSet::EMPTY;
        let mut outstanding = 0;
        for (_, verdict) in &self.verdicts {
            let settles = usize::from(verdict.needs_attention());
            outstanding += settles;
            if verdict.questions.is_empty() {
                continue;
            }
            asked |= verdict.questions;
            for FactIndex(fact) in verdict.questions.iter() {
                counts[fact] = (counts[fact].0 + settles, counts[fact].1 + 1);
            }
        }
        let general = self.case.general_questions(outstanding > 0);
        let question = |fact: FactIndex| {
            let general = general.contains(fact);
            let (settles, touches) =
                if general { (outstanding, self.verdicts.len()) } else { counts[fact.0] };
            Question { fact, general, settles, touches }
        };
        let mut questions: Vec<_> = (asked | general).iter().map(question).collect();
        questions.sort_by_key(Question::rank);
        questions
    }
}

impl Case<'_> {
    fn general_questions(&self, anything_outstanding: bool) -> FactSet {
        let (vessel, standing) = (&self.dossier.vessel, &self.standing);
        let mut questions = self.tables.iter().fold(standing.doubts, |all, applies| all | applies.missing());
        let mut ask = |fact, needed: bool| {
            if needed {
                questions |= FactSet::of(fact);
            }
        };
        let has_tables = standing.regime().is_some();
        // A vessel younger than every cut-off gets the same answer whenever it was first certified.
        let last_cut_off = if standing.zone_r {
            self.edition.last_in_force
        } else {
            self.edition.regime.outside_certified_before
        };
        let old_enough = standing.keel.first < last_cut_off;
        let long_after_keel = vessel.keel_laid.or(vessel.built).is_some()
            && standing.first.date.first > standing.keel.last.plus_years(self.cycle.years)
            && standing.first.date.last > self.edition.regime.rhine_certificate_by;
        ask(Builtin::ZoneR, self.zone_is_guessed && standing.keel.first < self.edition.last_in_force);
        ask(Builtin::FirstCertificate, old_enough && (standing.first.is_assumed() || long_after_keel));
        ask(Builtin::ValidUntil, self.next_renewal.is_none());
        ask(Builtin::LastRenewal, has_tables && old_enough && self.assumed_renewal().is_some());
        ask(
            Builtin::RenewalYears,
            anything_outstanding && self.next_renewal.is_some() && self.cycle.source == CycleSource::Ceiling,
        );
        let long_gap = self
            .certificate
            .gaps
            .iter()
            .any(|gap| gap.to.unwrap_or(self.as_of) > gap.from.plus_years(self.cycle.years));
        ask(Builtin::CertificateHistory, has_tables && long_gap);
        questions
    }
}
