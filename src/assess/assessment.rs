//! One vessel on one day: the verdict of every requirement.

use std::cell::OnceCell;

use super::case::Case;
use super::judge::{Judged, weigh};
use super::tally::Tally;
use super::verdict::Verdict;
use crate::date::Date;
use crate::history::{History, Supposition};
use crate::rules::Requirement;

pub(crate) struct Assessment<'a> {
    pub case: Case<'a>,
    judged: Judged<'a>,
    /// For each of the edition's requirements. Filled when first asked for: a summary does without it.
    verdicts: OnceCell<Vec<Option<Verdict>>>,
    pub alternatives: Vec<Alternative>,
}

/// The vessel under the other answer to a guess that decides its tables.
#[derive(Clone, Debug)]
pub(crate) struct Alternative {
    pub answer: Supposition,
    pub articles: Vec<String>,
    pub tally: Tally,
}

/// The verdict of each of the edition's requirements with the other answers weighed, and their tallies.
fn weighed(case: &Case, judged: &Judged) -> (Vec<Option<Verdict>>, Vec<Alternative>) {
    let mut verdicts = judged.each(case.history.edition.requirements.len());
    let alternatives = case.others.iter().map(|(answer, other)| {
        let (others, _) = weighed(other, &Judged::new(other));
        for (verdict, other) in verdicts.iter_mut().zip(&others) {
            verdict.iter_mut().for_each(|verdict| weigh(verdict, *answer, other.as_ref()));
        }
        let tally = Tally::new(&other.history, others.iter().flatten().map(|verdict| (verdict, 1)));
        Alternative {
            answer: *answer,
            articles: other.articles().map(|(table, _)| table.article.clone()).collect(),
            tally,
        }
    });
    let alternatives = alternatives.collect();
    (verdicts, alternatives)
}

impl<'a> Assessment<'a> {
    pub fn of(case: Case<'a>) -> Assessment<'a> {
        let judged = Judged::new(&case);
        if case.others.is_empty() {
            return Assessment { case, judged, verdicts: OnceCell::new(), alternatives: Vec::new() };
        }
        let (verdicts, alternatives) = weighed(&case, &judged);
        Assessment { verdicts: verdicts.into(), case, judged, alternatives }
    }

    pub fn history(&self) -> &History<'a> {
        &self.case.history
    }

    /// Every requirement in the vessel's tables, and any other that has a finding.
    pub fn verdicts(&self) -> impl Iterator<Item = (&'a Requirement, &Verdict)> + Clone {
        let verdicts = self.verdicts.get_or_init(|| weighed(&self.case, &self.judged).0);
        let each = self.history().edition.requirements.iter().zip(verdicts);
        each.filter_map(|(requirement, verdict)| Some((requirement, verdict.as_ref()?)))
    }

    /// The same without their requirements: each verdict, and how many have it.
    pub(super) fn counted(&self) -> impl Iterator<Item = (&Verdict, usize)> {
        let shared = self.alternatives.is_empty().then(|| self.judged.counted());
        let each = shared.is_none().then(|| self.verdicts().map(|(_, verdict)| (verdict, 1)));
        shared.into_iter().flatten().chain(each.into_iter().flatten())
    }

    pub fn tally(&self) -> Tally {
        Tally::new(self.history(), self.counted())
    }

    /// The projected renewals: at least two, and as many as have something falling due.
    pub fn renewals(&self) -> Vec<Date> {
        let outstanding = self.counted().filter(|(verdict, _)| verdict.status.is_outstanding());
        let last_due = outstanding.filter_map(|(verdict, _)| verdict.due_on).max().unwrap_or(Date::MIN);
        let mut renewals = Vec::new();
        for renewal in self.history().renewals.all() {
            renewals.push(renewal);
            if renewals.len() >= 2 && renewal >= last_due {
                break;
            }
        }
        renewals
    }
}
