//! The derogations and tolerated shortcomings that stand.

use super::{Case, Status, Verdict};
use crate::date::{Date, Period};
use crate::fleet::{Finding, FindingResult};
use crate::rules::{Requirement, Truth};

impl<'a> Case<'a> {
    /// Oldest first. A row for a whole chapter can have several, which their notes tell apart.
    pub fn exemptions(&self, requirement: &Requirement, verdict: &Verdict) -> Vec<&'a Finding> {
        let Some(latest) = self.finding(requirement) else { return Vec::new() };
        let mut standing = Vec::new();
        if verdict.status.is_exempted() {
            standing.push(latest);
        }
        if !requirement.is_chapter() || matches!(verdict.status, Status::NotApplicable | Status::Met) {
            return standing;
        }
        let findings = self.dossier.findings.iter();
        let mut findings: Vec<_> = findings
            .filter(|it| it.requirement == latest.requirement && it.date.first <= self.as_of)
            .collect();
        findings.sort_by_key(|it| std::cmp::Reverse(it.date));
        let mut notes = vec![&latest.note];
        for finding in findings.into_iter().take_while(|it| it.result != FindingResult::Met) {
            if !notes.contains(&&finding.note) {
                notes.push(&finding.note);
                standing.extend(self.stands(requirement, finding).then_some(finding));
            }
        }
        standing.reverse();
        standing
    }

    /// The end of the one that gives the verdict, if it has an end.
    pub fn exempted_until(&self, requirement: &Requirement, verdict: &Verdict) -> Option<Period> {
        Some(self.finding(requirement).filter(|_| verdict.status.is_exempted())?.until?.0)
    }

    fn stands(&self, requirement: &Requirement, finding: &Finding) -> bool {
        let mut later = self.changes.iter().filter(|change| change.date.last > finding.date.first);
        finding.result != FindingResult::NotMet
            && finding.until.is_none_or(|until| until.0.first >= self.as_of)
            && later.all(|change| self.triggers(*change, requirement, Date::MIN) == Truth::No)
    }
}
