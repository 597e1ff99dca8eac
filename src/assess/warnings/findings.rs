//! Warnings about derogations and tolerated shortcomings.

use super::Warnings;
use crate::assess::assessment::Assessment;
use crate::assess::exemptions::exempted_until;
use crate::assess::judge::judge;
use crate::assess::status::Status;
use crate::assess::verdict::Verdict;
use crate::history::History;
use crate::message::{Arg, Message};
use crate::rules::Requirement;

pub(super) fn warn(assessment: &Assessment, warnings: &mut Warnings) {
    let (history, edition) = (assessment.history(), assessment.history().edition);
    let exempted = history.rulings.iter().filter(|ruling| ruling.latest.result.is_exemption());
    let mut exempted: Vec<_> =
        exempted.filter_map(|it| edition.requirement_index(&it.latest.requirement)).collect();
    exempted.sort_unstable();
    for requirement in exempted.into_iter().map(|index| &edition.requirements[index]) {
        let verdict = judge(&assessment.case, requirement);
        warnings.add("derogation-ended", ended_exemption(history, requirement, &verdict));
        warnings.add("derogation-ends", ending_exemption(history, requirement, &verdict));
        let too_late =
            history.tolerance().filter(|(_, in_time)| !in_time && verdict.status == Status::Tolerated);
        let too_late = too_late.map(|(rule, _)| {
            let source = Arg::Rule(rule.source.clone());
            msg!(
                "warning-tolerated-too-late",
                requirement = requirement.citation(),
                day = rule.inspected_by,
                source = source
            )
        });
        warnings.add("tolerated-too-late", too_late);
    }
}

/// A derogation or tolerated shortcoming that no longer covers the vessel.
pub(super) fn ended_exemption(
    history: &History,
    requirement: &Requirement,
    verdict: &Verdict,
) -> Option<Message> {
    let finding = history.ruling(&requirement.id)?.latest;
    (finding.result.is_exemption()
        && !verdict.status.is_exempted()
        && verdict.status != Status::NotApplicable)
        .then(|| msg!("warning-derogation-ended", requirement = requirement.citation(), date = finding.date))
}

/// One that ends by the next renewal, so that the work is needed although it is not listed as due.
fn ending_exemption(history: &History, requirement: &Requirement, verdict: &Verdict) -> Option<Message> {
    let until = exempted_until(history, requirement, verdict)?;
    (history.renewals.next().is_none_or(|renewal| until.first <= renewal))
        .then(|| msg!("warning-derogation-ends", requirement = requirement.citation(), until = until))
}
