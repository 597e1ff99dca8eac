//! How the requirements of one vessel move between two assessments.

use serde::Serialize;

use crate::assess::{Case, Status, Verdict, judge};
use crate::date::Date;
use crate::rules::Requirement;

choice! {
    Direction {
        Forward = "forward",
        Back = "back",
    }
}

/// Where a requirement stands on one side of the comparison.
#[derive(Clone, Copy, Debug, Serialize)]
pub(crate) struct Side {
    /// The day from which it must be met. None, if no date ends its relief, or none is known.
    pub due_on: Option<Date>,
    /// With no expiry on record: the deadline that the first renewal after it meets.
    pub renewal_after: Option<Date>,
    pub status: Status,
    /// The requirement binds by the day assessed.
    #[serde(skip)]
    pub holds: bool,
}

#[derive(Debug)]
pub(crate) struct Shift<'a> {
    pub requirement: &'a Requirement,
    pub direction: Direction,
    pub before: Side,
    pub after: Side,
    /// A missing fact could change either side.
    pub uncertain: bool,
}

impl Side {
    /// What holds already before `today` has no day that could move. Lost relief counts from `lost_on`.
    fn new(verdict: &Verdict, today: Date, lost_on: Option<Date>) -> Side {
        let is_waiting = matches!(verdict.status, Status::Due | Status::Upcoming);
        let holds = verdict.applies_already();
        Side {
            due_on: verdict.due_on.filter(|day| *day >= today || !holds).or(lost_on.filter(|_| holds)),
            renewal_after: verdict.renewal_deadline().filter(|_| is_waiting && verdict.due_on.is_none()),
            status: verdict.status,
            holds,
        }
    }

    /// For comparing: the earlier, the sooner it binds.
    fn day(self) -> Date {
        self.due_on.or(self.renewal_after).unwrap_or(if self.holds { Date::MIN } else { Date::MAX })
    }
}

/// The two cases may be of different editions. `change` is the day that `after` departs from `before`.
pub(crate) fn shifts<'a>(before: &Case<'a>, after: &Case<'a>, today: Date, change: Date) -> Vec<Shift<'a>> {
    let mut shifts = Vec::new();
    let dropped = before
        .history
        .edition
        .requirements
        .iter()
        .filter(|it| after.history.edition.requirement_index(&it.id).is_none());
    for requirement in after.history.edition.requirements.iter().chain(dropped) {
        let own = |case: &Case<'a>| {
            Some(
                &case.history.edition.requirements
                    [case.history.edition.requirement_index(&requirement.id)?],
            )
        };
        if ![before, after].iter().any(|case| own(case).is_some_and(|it| case.lists(it))) {
            continue;
        }
        let [old, new] = [before, after].map(|case| own(case).map(|it| judge(case, it)));
        let absent = Side { due_on: None, renewal_after: None, status: Status::NotApplicable, holds: false };
        let was = old.map_or(absent, |verdict| Side::new(&verdict, today, None));
        let is = new
            .map_or(absent, |verdict| Side::new(&verdict, today, (was.day() != Date::MIN).then_some(change)));
        // What held already and still holds has not moved, but new work must meet it anew.
        let still_holds = was.day() == Date::MIN && is.holds;
        let falls_due_anew = still_holds && is.status.is_outstanding() && !was.status.is_outstanding();
        if falls_due_anew || (was.day() != is.day() && !still_holds) {
            let direction =
                if falls_due_anew || is.day() < was.day() { Direction::Forward } else { Direction::Back };
            let uncertain = [old, new].iter().flatten().any(|verdict| !verdict.questions().is_empty());
            shifts.push(Shift { requirement, direction, before: was, after: is, uncertain });
        }
    }

    shifts
}
