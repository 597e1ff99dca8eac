//! The next renewal, and those projected after it.

use crate::date::Date;

/// Nearly every deadline is caught by one of the first few.
const KEPT: usize = 6;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Renewals {
    near: Option<[Date; KEPT]>,
    years: i32,
}

impl Renewals {
    pub(super) fn new(next: Option<Date>, years: i32) -> Renewals {
        let near = next.map(|next| {
            let mut near = [next; KEPT];
            (1..KEPT).for_each(|index| near[index] = near[index - 1].plus_years(years));
            near
        });
        Renewals { near, years }
    }

    /// None, if the expiry is not known.
    pub fn next(&self) -> Option<Date> {
        self.near.map(|near| near[0])
    }

    pub fn all(&self) -> impl Iterator<Item = Date> + use<> {
        let years = self.years;
        let after = move |last: &Date| (*last <= Date::MAX).then(|| last.plus_years(years));
        let far = std::iter::successors(self.near.map(|near| near[KEPT - 1]), after).skip(1);
        self.near.into_iter().flatten().chain(far)
    }

    /// The first on or after a deadline.
    pub fn catching(&self, deadline: Date) -> Option<Date> {
        let near = self.near.as_ref()?.iter().copied().find(|renewal| *renewal >= deadline);
        near.or_else(|| self.all().find(|renewal| *renewal >= deadline))
    }
}
