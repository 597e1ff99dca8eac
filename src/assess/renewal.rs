//! What fell due at a renewal that has taken place.

use super::{Options, Status, assess};
use crate::date::Period;
use crate::fleet::Dossier;
use crate::rules::{Edition, Requirement};

/// The requirements that the issue or renewal on `date` had to verify, and that no finding settles.
pub(crate) fn fell_due<'a>(edition: &'a Edition, dossier: &'a Dossier, date: Period) -> Vec<&'a Requirement> {
    let before = assess(edition, dossier, Options::on(date.first.plus_days(-1)));
    let after = assess(edition, dossier, Options::on(date.last));
    let status_before = |requirement: &Requirement| {
        before.verdicts().find(|(known, _)| known.id == requirement.id).map(|(_, verdict)| verdict.status)
    };
    let caught = after.verdicts().filter(|(requirement, verdict)| {
        let was_waiting = status_before(requirement).is_some_and(Status::is_outstanding);
        let found_then =
            after.history().ruling(&requirement.id).is_some_and(|it| it.latest.date.last >= date.first);
        (verdict.may_apply_already || matches!(verdict.status, Status::PresumedMet | Status::Overdue))
            && (was_waiting
                || (verdict.due_on == Some(date.first)
                    && status_before(requirement) != Some(Status::PresumedMet)))
            && !found_then
    });
    caught.map(|(requirement, _)| requirement).collect()
}
