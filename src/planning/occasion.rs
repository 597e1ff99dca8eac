//! When work is to be done: what the requirements of one yard visit have in common.

use crate::assess::Status;
use crate::date::Date;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Occasion {
    pub status: Status,
    /// There would be more time, but for `--strict-lapse`.
    pub relief_lost: bool,
    /// The day that due or upcoming work falls due, or else the deadline after which it will.
    pub day: Option<Date>,
}

impl Occasion {
    pub fn new(status: Status, relief_lost: bool, due_on: Option<Date>, deadline: Option<Date>) -> Occasion {
        let day = match status {
            Status::Due => due_on,
            Status::Upcoming => due_on.or(deadline),
            _ => None,
        };
        Occasion { status, relief_lost, day }
    }

    /// Less for the more urgent.
    pub fn order(self) -> impl Ord {
        (self.status != Status::Overdue, !self.relief_lost, self.status, self.day)
    }
}
