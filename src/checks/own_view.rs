//! What the owner's side knows of a requirement, by a review or a measured check. It never changes the status.

use super::measured::{Check, CheckResult, run};
use crate::assess::review;
use crate::date::Period;
use crate::fleet::{Opinion, Review};
use crate::history::History;
use crate::rules::{CheckRule, Requirement};

/// A check that has failed, or one that is met and covers the requirement whole.
#[derive(Clone, Copy)]
pub(crate) struct Measured<'a> {
    pub rule: &'a CheckRule,
    pub result: CheckResult,
    pub date: Option<Period>,
}

#[derive(Clone, Copy)]
pub(crate) enum OwnView<'a> {
    Review(&'a Review),
    Check(Measured<'a>),
}

impl OwnView<'_> {
    pub fn opinion(self) -> Opinion {
        match self {
            OwnView::Review(review) => review.review,
            OwnView::Check(Measured { result: CheckResult::Met, .. }) => Opinion::Complies,
            OwnView::Check(_) => Opinion::NeedsWork,
        }
    }
}

/// One failed check outweighs any that are met.
pub(crate) fn measured<'a>(history: &History<'a>, requirement: &Requirement) -> Option<Measured<'a>> {
    if history.dossier.measurements.is_empty() {
        return None;
    }
    let is_overruled = |check: &Check| {
        history
            .ruling(&requirement.id)
            .is_some_and(|it| it.is_not_met() && Some(it.latest.date) > check.date())
    };
    let bearing = history
        .edition
        .checks()
        .checks
        .iter()
        .filter(|it| it.settles.iter().chain(&it.bears_on).any(|id| *id == requirement.id));
    let telling = bearing.filter_map(|rule| {
        let check = run(history, rule)?;
        let settles = rule.settles.contains(&requirement.id) && check.is_met_whole() && !is_overruled(&check);
        (settles || check.result() == CheckResult::NotMet).then(|| Measured {
            rule,
            result: check.result(),
            date: check.date(),
        })
    });
    telling.min_by_key(|it| (it.result, std::cmp::Reverse(it.date)))
}

/// The later of the two. On the same day the one that finds work counts, and "unsure" outweighs no check.
pub(crate) fn own_view<'a>(history: &History<'a>, requirement: &Requirement) -> Option<OwnView<'a>> {
    let reviewed = review(history, requirement)
        .map(|it| (Some(it.date).filter(|_| it.review != Opinion::Unsure), OwnView::Review(it)));
    let both =
        reviewed.into_iter().chain(measured(history, requirement).map(|it| (it.date, OwnView::Check(it))));
    both.max_by_key(|(date, view)| (*date, view.opinion() == Opinion::NeedsWork)).map(|(_, view)| view)
}

/// The requirements that a review or a check may speak of, by their position in the edition.
pub(crate) fn viewed(history: &History) -> Vec<usize> {
    let (edition, dossier) = (history.edition, history.dossier);
    let rules = (!dossier.measurements.is_empty()).then(|| &edition.checks().checks).into_iter().flatten();
    let checked = rules.flat_map(|it| it.settles.iter().chain(&it.bears_on)).map(String::as_str);
    let mut all: Vec<_> = dossier
        .reviews
        .iter()
        .map(|it| &*it.requirement)
        .chain(checked)
        .filter_map(|id| edition.requirement_index(id))
        .collect();
    all.sort_unstable();
    all.dedup();
    all
}
