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
    /// With alternatives, what [`Assessment::counted`] gives.
    weighed: Option<Vec<(Verdict, usize)>>,
    tally: Tally,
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
        let tally = Tally::new(&other.history, &one_each(&others));
        Alternative {
            answer: *answer,
            articles: other.articles().map(|(table, _)| table.article.clone()).collect(),
            tally,
        }
    });
    let alternatives = alternatives.collect();
    (verdicts, alternatives)
}

fn one_each(verdicts: &[Option<Verdict>]) -> Vec<(Verdict, usize)> {
    verdicts.iter().flatten().map(|verdict| (*verdict, 1)).collect()
}

impl<'a> Assessment<'a> {
    pub fn of(case: Case<'a>) -> Assessment<'a> {
        let judged = Judged::new(&case);
        let (verdicts, alternatives) = (!case.others.is_empty()).then(|| weighed(&case, &judged)).unzip();
        let weighed = verdicts.as_deref().map(one_each);
        Assessment {
            tally: Tally::new(&case.history, weighed.as_ref().unwrap_or(&judged.counted)),
            verdicts: verdicts.map(OnceCell::from).unwrap_or_default(),
            alternatives: alternatives.unwrap_or_default(),
            case,
            judged,
            weighed,
        }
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
    pub(super) fn counted(&self) -> &[(Verdict, usize)] {
        self.weighed.as_ref().unwrap_or(&self.judged.counted)
    }

    pub fn tally(&self) -> Tally {
        self.tally
    }

    /// The projected renewals: at least two, and as many as have something falling due.
    pub fn renewals(&self) -> Vec<Date> {
        let outstanding = self.counted().iter().filter(|(verdict, _)| verdict.status.is_outstanding());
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
