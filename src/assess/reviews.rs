//! The owner's own review of a requirement. It stands beside the status, and never changes it.

use super::judge::triggers;
use crate::date::Date;
use crate::fleet::{Opinion, Review};
use crate::history::History;
use crate::rules::{Requirement, Truth};

/// The latest review, unless what happened since has made it worthless.
pub(crate) fn review<'a>(history: &History<'a>, requirement: &Requirement) -> Option<&'a Review> {
    let own = history.dossier.reviews.iter().filter(|it| *it.requirement == *requirement.id);
    let latest = own.filter(|it| it.date.first <= history.as_of).max_by_key(|it| it.date)?;
    // A review on the day of the work is taken to have seen it.
    let is_rebuilt = last_rebuilt(history, requirement).is_some_and(|day| day > latest.date.first);
    let is_overruled = latest.review == Opinion::Complies
        && history.ruling(&requirement.id).is_some_and(|it| it.is_not_met() && it.latest.date > latest.date);
    (!is_rebuilt && !is_overruled).then_some(latest)
}

/// The last day on which there may have been work that triggers a requirement.
pub(crate) fn last_rebuilt(history: &History, requirement: &Requirement) -> Option<Date> {
    let triggering =
        history.works.iter().filter(|work| triggers(history, **work, requirement, Date::MIN) != Truth::No);
    triggering.map(|work| work.date.last).max()
}
