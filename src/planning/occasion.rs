//! When work is to be done: what the requirements of one yard visit have in common.

use crate::assess::{Status, Verdict};
use crate::date::Date;
use crate::rules::Requirement;

/// Why a requirement does not wait for a renewal or a fixed day. Most urgent first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum AtOnce {
    Shortcoming,
    Unconfirmed,
    ReliefLost,
    MayApply,
    /// Its status would keep it off the plan, but the owner has found that it needs work.
    OwnReview,
}

impl AtOnce {
    pub fn of(verdict: &Verdict) -> Option<AtOnce> {
        match verdict.status {
            Status::Overdue if verdict.is_shortcoming => Some(AtOnce::Shortcoming),
            Status::Overdue => Some(AtOnce::Unconfirmed),
            _ if verdict.has_lost_relief() => Some(AtOnce::ReliefLost),
            _ => verdict.may_apply_already.then_some(AtOnce::MayApply),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Occasion {
    pub status: Status,
    pub at_once: Option<AtOnce>,
    /// The day that due or upcoming work falls due, or else the deadline after which it will.
    pub day: Option<Date>,
}

impl Occasion {
    pub fn of(requirement: &Requirement, verdict: &Verdict) -> Occasion {
        let at_once = AtOnce::of(verdict);
        let day = match verdict.status {
            Status::Due if at_once.is_none() => verdict.due_on,
            Status::Upcoming => verdict.due_on.or_else(|| verdict.provision(requirement)?.deadline.printed()),
            _ => None,
        };
        Occasion { status: verdict.status, at_once, day }
    }

    /// For a requirement that is planned only because its review says that it needs work.
    pub fn by_review(verdict: &Verdict) -> Occasion {
        let binds = verdict.applies_already() || verdict.status == Status::Met;
        Occasion { status: verdict.status, at_once: binds.then_some(AtOnce::OwnReview), day: None }
    }

    /// Less for the more urgent.
    pub fn order(self) -> impl Ord {
        (self.at_once.is_none(), self.at_once, self.status, self.day)
    }
}
