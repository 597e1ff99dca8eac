//! Proposes inspection days within a weekly capacity.

use std::collections::HashMap;

use crate::date::Date;

/// So that a defect can still be mended before the expiry.
const PREFERRED_MARGIN_DAYS: i32 = 56;
const WORKING_DAYS: usize = 5;

/// The last day on which an inspection leaves that margin.
pub(crate) fn book_by(expiry: Date) -> Date {
    expiry.plus_days(-PREFERRED_MARGIN_DAYS)
}

/// The days on which one vessel may be inspected.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Window {
    first: Date,
    last: Date,
}

impl Window {
    /// The last `months` of the certificate, from tomorrow and up to the day before its expiry.
    pub fn new(expiry: Date, months: i32, as_of: Date) -> Window {
        Window { first: expiry.plus_months(-months).max(as_of).plus_days(1), last: expiry.plus_days(-1) }
    }

    fn working_days(self, monday: Date) -> impl Iterator<Item = Date> {
        let days = (0..WORKING_DAYS as i32).map(move |day| monday.plus_days(day));
        days.filter(move |day| (self.first..=self.last).contains(day))
    }

    /// The Mondays of the weeks that have a working day in the window.
    fn weeks(self) -> Vec<Date> {
        let mondays = std::iter::successors(Some(self.first.monday()), |monday| Some(monday.plus_days(7)));
        mondays
            .take_while(|monday| *monday <= self.last)
            .filter(|monday| self.working_days(*monday).next().is_some())
            .collect()
    }
}

/// A day for each window, or None where it does not fit. `booked` days use up capacity.
///
/// Taking the earliest free week, soonest expiry first, fits as many as any order can. Each is then
/// moved as late as the margin allows, since an early renewal can cost the owner validity.
pub(crate) fn propose(windows: &[Window], booked: &[Date], capacity: usize) -> Vec<Option<Date>> {
    let mut load: HashMap<Date, usize> = HashMap::new();
    booked.iter().for_each(|day| *load.entry(day.monday()).or_default() += 1);
    let mut order: Vec<_> = (0..windows.len()).collect();
    order.sort_by_key(|index| windows[*index].last);

    let mut weeks = vec![None; windows.len()];
    for index in &order {
        weeks[*index] = windows[*index]
            .weeks()
            .into_iter()
            .find(|week| load.get(week).is_none_or(|used| *used < capacity));
        weeks[*index].into_iter().for_each(|week| *load.entry(week).or_default() += 1);
    }
    for index in order.iter().rev() {
        let (Some(week), window) = (&mut weeks[*index], windows[*index]) else { continue };
        let preferred = window.last.plus_days(-PREFERRED_MARGIN_DAYS);
        let is_better = |later: &Date| {
            *later > *week && *later <= preferred && load.get(later).is_none_or(|used| *used < capacity)
        };
        if let Some(later) = window.weeks().into_iter().rfind(is_better) {
            *load.entry(*week).or_default() -= 1;
            *load.entry(later).or_default() += 1;
            *week = later;
        }
    }

    let mut per_day: HashMap<Date, usize> = HashMap::new();
    booked.iter().for_each(|day| *per_day.entry(*day).or_default() += 1);
    let mut days = vec![None; windows.len()];
    for index in order {
        days[index] = weeks[index]
            .and_then(|week| windows[index].working_days(week).min_by_key(|day| per_day.get(day).copied()));
        days[index].into_iter().for_each(|day| *per_day.entry(day).or_default() += 1);
    }
    days
}
