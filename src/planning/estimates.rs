//! The users' own estimates, and sums that never hide what is missing.

use std::ops::AddAssign;

use serde::Serialize;

use crate::fleet::{Decimal, Dossier, Estimate};

/// Those that hold for the whole fleet.
pub(crate) struct Estimates(pub Vec<Estimate>);

impl Estimates {
    /// Cost and yard days: each the vessel's own if it has one, else the fleet's.
    pub fn of(&self, dossier: &Dossier, requirement: &str) -> (Option<Decimal>, Option<Decimal>) {
        figures(dossier.estimates.iter().chain(&self.0), requirement)
    }

    pub fn of_fleet(&self, requirement: &str) -> (Option<Decimal>, Option<Decimal>) {
        figures(self.0.iter(), requirement)
    }
}

/// The first cost and the first number of yard days that are given for the requirement.
fn figures<'a>(
    estimates: impl Iterator<Item = &'a Estimate> + Clone,
    requirement: &str,
) -> (Option<Decimal>, Option<Decimal>) {
    let known = || estimates.clone().filter(|it| *it.requirement == *requirement);
    (known().find_map(|it| it.cost).map(|it| it.0), known().find_map(|it| it.yard_days).map(|it| it.0))
}

#[derive(Clone, Copy, Debug, Default, Serialize)]
pub(crate) struct Totals {
    pub items: usize,
    /// None, if no item has one.
    pub cost: Option<Decimal>,
    pub without_cost: usize,
    pub yard_days: Option<Decimal>,
    pub without_yard_days: usize,
}

impl Totals {
    pub fn one((cost, yard_days): (Option<Decimal>, Option<Decimal>)) -> Totals {
        Totals {
            items: 1,
            cost,
            without_cost: cost.is_none().into(),
            yard_days,
            without_yard_days: yard_days.is_none().into(),
        }
    }
}

impl AddAssign for Totals {
    fn add_assign(&mut self, other: Totals) {
        let sum = |a: Option<Decimal>, b| a.into_iter().chain(b).reduce(Decimal::plus);
        self.items += other.items;
        (self.cost, self.yard_days) = (sum(self.cost, other.cost), sum(self.yard_days, other.yard_days));
        self.without_cost += other.without_cost;
        self.without_yard_days += other.without_yard_days;
    }
}

impl std::iter::Sum for Totals {
    fn sum<I: Iterator<Item = Totals>>(all: I) -> Totals {
        let mut sum = Totals::default();
        all.for_each(|totals| sum += totals);
        sum
    }
}
