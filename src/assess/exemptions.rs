//! The derogations and tolerated shortcomings that stand.

use super::judge::triggers;
use super::status::Status;
use super::verdict::Verdict;
use crate::date::{Date, Period};
use crate::fleet::{Finding, FindingResult};
use crate::history::History;
use crate::rules::{Requirement, Truth};

/// Oldest first. A row for a whole chapter can have several, which their notes tell apart.
pub(crate) fn exemptions<'a>(
    history: &History<'a>,
    requirement: &Requirement,
    verdict: &Verdict,
) -> Vec<&'a Finding> {
    let Some(ruling) = history.ruling(&requirement.id) else { return Vec::new() };
    let mut standing = Vec::from_iter(verdict.status.is_exempted().then_some(ruling.latest));
    if !requirement.is_chapter() || matches!(verdict.status, Status::NotApplicable | Status::Met) {
        return standing;
    }
    let mut notes = Vec::new();
    let newest_first = std::iter::once(&ruling.latest).chain(&ruling.earlier);
    for finding in newest_first.take_while(|it| it.result != FindingResult::Met) {
        if !notes.contains(&&finding.note) {
            standing.extend((!notes.is_empty() && stands(history, requirement, finding)).then_some(*finding));
            notes.push(&finding.note);
        }
    }
    standing.reverse();
    standing
}

/// The end of the one that gives the verdict, if it has an end.
pub(crate) fn exempted_until(
    history: &History,
    requirement: &Requirement,
    verdict: &Verdict,
) -> Option<Period> {
    Some(history.ruling(&requirement.id).filter(|_| verdict.status.is_exempted())?.latest.until?.0)
}

fn stands(history: &History, requirement: &Requirement, finding: &Finding) -> bool {
    let mut later = history.works.iter().filter(|work| work.date.last > finding.date.first);
    finding.result != FindingResult::NotMet
        && finding.until.is_none_or(|until| until.0.first >= history.as_of)
        && later.all(|work| triggers(history, *work, requirement, Date::MIN) == Truth::No)
}
