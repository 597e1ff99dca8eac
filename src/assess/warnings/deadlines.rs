//! Warnings about deadlines that lie close to a renewal, or that a later edition will move.

use super::Warnings;
use crate::assess::assessment::Assessment;
use crate::assess::status::Status;
use crate::assess::verdict::{Cause, Verdict};
use crate::date::Date;
use crate::history::History;
use crate::rules::Requirement;

/// How many requirements each pair of deadline and renewal has, in the order of time.
#[derive(Default)]
struct Pairs(Vec<((Date, Date), usize)>);

impl Pairs {
    fn add(&mut self, pair: (Date, Date), count: usize) {
        match self.0.binary_search_by_key(&pair, |(known, _)| *known) {
            Ok(index) => self.0[index].1 += count,
            Err(index) => self.0.insert(index, (pair, count)),
        }
    }
}

pub(super) fn warn(assessment: &Assessment, warnings: &mut Warnings) {
    let (history, extended_from) = (assessment.history(), assessment.history().certificate.extended_from);
    let [mut crossed, mut on_boundary, mut close] = <[Pairs; 3]>::default();
    for &(ref verdict, count) in assessment.counted() {
        let (Cause::Renewal(deadline), Some(renewal)) = (verdict.cause, verdict.due_on) else { continue };
        if verdict.status == Status::Due && extended_from.is_some_and(|expiry| deadline > expiry.first) {
            crossed.add((deadline, renewal), count);
        }
        if verdict.is_on_boundary() {
            on_boundary.add((deadline, renewal), count);
        }
        if is_close_call(history, verdict) {
            close.add((deadline, renewal), count);
        }
    }
    let crossed = crossed.0.into_iter().filter_map(|((deadline, _), count)| {
        Some(msg!("warning-extension", expiry = extended_from?, deadline = deadline, count = count))
    });
    warnings.add("extension-crosses-deadline", crossed);
    let on_boundary = on_boundary.0.into_iter();
    warnings.add(
        "boundary",
        on_boundary
            .map(|((deadline, _), count)| msg!("warning-boundary", deadline = deadline, count = count)),
    );
    let close = close.0.into_iter().map(|((deadline, renewal), count)| {
        msg!("warning-near-renewal", deadline = deadline, renewal = renewal, count = count)
    });
    warnings.add("deadline-near-renewal", close);
}

/// The deadline lies so shortly before a coming renewal that the inspection may precede it.
pub(super) fn is_close_call(history: &History, verdict: &Verdict) -> bool {
    let months = i32::from(history.edition.certificates.early_renewal_months);
    let (Cause::Renewal(deadline), Some(renewal)) = (verdict.cause, verdict.due_on) else { return false };
    is_waiting(verdict)
        && renewal.year() - deadline.year() <= months / 12 + 1
        && deadline >= renewal.plus_months(-months)
}

fn is_waiting(verdict: &Verdict) -> bool {
    matches!(verdict.status, Status::Due | Status::Upcoming | Status::OnReplacement)
        && !verdict.may_apply_already
}

/// The announced deadline that would bring a requirement forward, and the renewal it would hit.
pub(crate) fn announced(
    history: &History,
    requirement: &Requirement,
    verdict: &Verdict,
) -> Option<(Date, Option<Date>)> {
    let deadline = requirement.caveats.iter().find_map(|caveat| history.edition.caveat(*caveat).announced)?;
    let passed = history.grant_since(deadline).map(|event| event.shown().first);
    let renewal = passed.or_else(|| history.renewals.catching(deadline));
    (is_waiting(verdict) && verdict.due_on.is_none_or(|day| renewal < Some(day)))
        .then_some((deadline, renewal))
}
