//! The days on which an office inspects.

use serde::Serialize;

use crate::date::Date;

pub(super) const WORKING_DAYS: usize = 5;

/// One day or several in a row.
#[derive(Clone, Debug, Serialize)]
pub(crate) struct DayOff {
    pub first: Date,
    pub last: Date,
    pub note: Option<String>,
    pub author: String,
}

/// Monday to Friday of a week, without the days off.
pub(super) fn working_days(monday: Date, days_off: &[DayOff]) -> Vec<Date> {
    let days = (0..).take(WORKING_DAYS).map(|day| monday.plus_days(day));
    days.filter(|day| !days_off.iter().any(|off| (off.first..=off.last).contains(day))).collect()
}
