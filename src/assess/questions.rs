//! The missing facts that could change an answer, those that settle most first.

use super::assessment::Assessment;
use super::case::Case;
use crate::history::CycleSource;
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
    /// Less for a question that settles more. Without an expiry no date is known, and without the
    /// zone no table, so those lead.
    pub fn rank(&self) -> impl Ord + use<> {
        let leads = |fact: Builtin| self.general && self.fact == fact.into();
        std::cmp::Reverse((
            leads(Builtin::ValidUntil),
            leads(Builtin::ZoneR),
            self.settles,
            self.general,
            self.touches,
        ))
    }
}

/// How many [`questions`] gives, without ranking them.
pub(crate) fn count_questions(assessment: &Assessment) -> usize {
    let general = general_questions(&assessment.case, assessment.tally().listed() > 0);
    assessment.counted().iter().fold(general, |all, (verdict, _)| all | verdict.questions()).iter().count()
}

pub(crate) fn questions(assessment: &Assessment) -> Vec<Question> {
    let mut counts = vec![(0, 0); assessment.history().edition.facts.len()];
    let (mut asked, mut outstanding, mut all) = (FactSet::EMPTY, 0, 0);
    for &(ref verdict, count) in assessment.counted() {
        let (settles, questions) = (if verdict.needs_attention() { count } else { 0 }, verdict.questions());
        (asked, outstanding, all) = (asked | questions, outstanding + settles, all + count);
        for FactIndex(fact) in questions.iter() {
            counts[fact] = (counts[fact].0 + settles, counts[fact].1 + count);
        }
    }
    let general = general_questions(&assessment.case, outstanding > 0);
    let question = |fact: FactIndex| {
        let general = general.contains(fact);
        let (settles, touches) = if general { (outstanding, all) } else { counts[fact.0] };
        Question { fact, general, settles, touches }
    };
    let mut questions: Vec<_> = (asked | general).iter().map(question).collect();
    questions.sort_by_key(Question::rank);
    questions
}

fn general_questions(case: &Case, anything_outstanding: bool) -> FactSet {
    let (history, standing) = (&case.history, &case.history.standing);
    let (edition, has_tables) = (history.edition, standing.regime().is_some());
    // A vessel younger than every cut-off gets the same answer whenever it was first certified.
    let last_cut_off =
        if standing.zone_r.value() { edition.last_in_force } else { edition.regime.outside_certified_before };
    let old_enough = standing.keel.first < last_cut_off;
    let first_is_open =
        standing.first.is_guess() || standing.long_before_first_certificate(edition).is_some();
    let has_expiry = history.renewals.next().is_some();
    let when = |needed: bool, questions: FactSet| if needed { questions } else { FactSet::EMPTY };
    let each = [
        standing.reason.doubts(),
        when(standing.keel.first < edition.last_in_force, standing.zone_r.doubts()),
        FactSet::of_if(Builtin::FirstCertificate, old_enough && first_is_open),
        FactSet::of_if(Builtin::ValidUntil, !has_expiry || history.certificate.unused_expiry.is_some()),
        FactSet::of_if(Builtin::LastRenewal, has_tables && old_enough && history.last_renewal_is_guessed()),
        FactSet::of_if(
            Builtin::RenewalYears,
            anything_outstanding && has_expiry && history.cycle.source == CycleSource::Ceiling,
        ),
        FactSet::of_if(
            Builtin::CertificateHistory,
            has_tables && history.certificate.gaps.iter().any(|gap| !gap.is_lapse),
        ),
        history.doubts_on_unseen_renewals(),
        history.lengthening().map(|it| it.is_recommended.doubts()).unwrap_or_default(),
    ];
    each.into_iter()
        .chain(case.tables.iter().map(|applies| applies.missing()))
        .fold(FactSet::EMPTY, |all, one| all | one)
}
