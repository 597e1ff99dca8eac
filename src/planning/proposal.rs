//! Proposes inspection days within a weekly capacity.

use std::collections::HashMap;

use super::days_off::{DayOff, WORKING_DAYS, working_days};
use crate::date::Date;

/// So that a defect can still be mended before the expiry.
const PREFERRED_MARGIN_DAYS: i32 = 56;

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

    fn has(self, day: &Date) -> bool {
        (self.first..=self.last).contains(day)
    }

    fn mondays(self) -> impl Iterator<Item = Date> {
        let mondays = std::iter::successors(Some(self.first.monday()), |monday| Some(monday.plus_days(7)));
        mondays.take_while(move |monday| *monday <= self.last)
    }
}

/// The working days of a week, and the inspections that it can still take.
struct Week {
    days: Vec<Date>,
    room: isize,
}

struct Weeks<'a> {
    by_monday: HashMap<Date, Week>,
    capacity: usize,
    days_off: &'a [DayOff],
}

impl Weeks<'_> {
    /// A week with days off takes its share of the capacity, rounded up.
    fn of(&mut self, monday: Date) -> &mut Week {
        self.by_monday.entry(monday).or_insert_with(|| {
            let days = working_days(monday, self.days_off);
            Week { room: (self.capacity * days.len()).div_ceil(WORKING_DAYS).cast_signed(), days }
        })
    }

    fn can_take(&mut self, monday: Date, window: Window) -> bool {
        let week = self.of(monday);
        week.room > 0 && week.days.iter().any(|day| window.has(day))
    }
}

/// A day for each window, or None where it does not fit. `booked` days use up capacity.
///
/// Taking the earliest free week, soonest expiry first, fits as many as any order can. Each is then
/// moved as late as the margin allows, since an early renewal can cost the owner validity.
pub(crate) fn propose(
    windows: &[Window],
    booked: &[Date],
    capacity: usize,
    days_off: &[DayOff],
) -> Vec<Option<Date>> {
    let mut calendar = Weeks { by_monday: HashMap::new(), capacity, days_off };
    booked.iter().for_each(|day| calendar.of(day.monday()).room -= 1);
    let mut order: Vec<_> = (0..windows.len()).collect();
    order.sort_by_key(|index| windows[*index].last);

    let mut weeks = vec![None; windows.len()];
    for index in &order {
        let window = windows[*index];
        weeks[*index] = window.mondays().find(|monday| calendar.can_take(*monday, window));
        weeks[*index].into_iter().for_each(|monday| calendar.of(monday).room -= 1);
    }
    for index in order.iter().rev() {
        let (Some(week), window) = (&mut weeks[*index], windows[*index]) else { continue };
        let preferred = window.last.plus_days(-PREFERRED_MARGIN_DAYS);
        let later = window.mondays().filter(|later| *later > *week && *later <= preferred);
        if let Some(later) = later.filter(|later| calendar.can_take(*later, window)).last() {
            calendar.of(*week).room += 1;
            calendar.of(later).room -= 1;
            *week = later;
        }
    }

    let mut per_day: HashMap<Date, usize> = HashMap::new();
    booked.iter().for_each(|day| *per_day.entry(*day).or_default() += 1);
    let mut days = vec![None; windows.len()];
    for index in order {
        let open = weeks[index].map(|week| calendar.of(week).days.iter().copied()).into_iter().flatten();
        days[index] = open.filter(|day| windows[index].has(day)).min_by_key(|day| per_day.get(day).copied());
        days[index].into_iter().for_each(|day| *per_day.entry(day).or_default() += 1);
    }
    days
}
