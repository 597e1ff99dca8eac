//! The figures of a retrofit plan: what each yard visit covers, and what the fleet needs per year.

use serde::Serialize;

use super::estimates::{Estimates, Totals};
use super::occasion::Occasion;
use crate::assess::{Assessment, Case, Status, Verdict};
use crate::date::Date;
use crate::fleet::Decimal;
use crate::rules::{ComponentIndex, Requirement};

pub(crate) struct VesselPlan<'a> {
    pub totals: Totals,
    /// The most urgent first.
    pub visits: Vec<Visit<'a>>,
    pub announced: Vec<Announced<'a>>,
}

/// Everything that is overdue, or that falls due on one day.
pub(crate) struct Visit<'a> {
    pub occasion: Occasion,
    /// None for overdue work.
    pub due_on: Option<Date>,
    /// Overdue work counts in the present year.
    pub year: Option<i32>,
    pub hardship_by: Option<Date>,
    pub totals: Totals,
    /// In the order of the parts of the ship.
    pub items: Vec<Item<'a>>,
}

#[derive(Clone, Copy)]
pub(crate) struct Item<'a> {
    pub requirement: &'a Requirement,
    pub verdict: &'a Verdict,
    /// The part of the ship.
    pub part: ComponentIndex,
    pub cost: Option<Decimal>,
    pub yard_days: Option<Decimal>,
    occasion: Occasion,
}

/// The earlier dates that a change announced for a later edition would bring.
pub(crate) struct Announced<'a> {
    pub requirement: &'a Requirement,
    pub deadline: Date,
    pub due_on: Option<Date>,
    pub hardship_by: Option<Date>,
}

/// The sums over every visit of every vessel.
#[derive(Default)]
pub(crate) struct FleetTotals {
    pub totals: Totals,
    /// Work with no date comes last, without a year.
    pub years: Vec<Year>,
}

#[derive(Serialize)]
pub(crate) struct Year {
    pub year: Option<i32>,
    #[serde(flatten)]
    pub totals: Totals,
}

impl<'a> VesselPlan<'a> {
    pub fn new(assessment: &'a Assessment, estimates: &Estimates) -> VesselPlan<'a> {
        let case = &assessment.case;
        let open = assessment.verdicts.iter().filter(|(_, verdict)| verdict.needs_attention());
        let mut items: Vec<_> =
            open.map(|(requirement, verdict)| Item::new(case, requirement, verdict, estimates)).collect();
        items.sort_by_key(|it| (it.occasion.order(), it.part.0, it.verdict.urgency()));
        let visits: Vec<_> =
            items.chunk_by(|a, b| a.occasion == b.occasion).map(|items| Visit::new(case, items)).collect();
        let announced = assessment.verdicts.iter().filter_map(|(requirement, verdict)| {
            let (deadline, due_on) = case.announced(requirement, verdict)?;
            Some(Announced {
                requirement,
                deadline,
                due_on,
                hardship_by: due_on.map(|day| case.hardship_by(day)),
            })
        });
        VesselPlan { totals: visits.iter().map(|it| it.totals).sum(), visits, announced: announced.collect() }
    }
}

impl<'a> Item<'a> {
    fn new(
        case: &Case,
        requirement: &'a Requirement,
        verdict: &'a Verdict,
        estimates: &Estimates,
    ) -> Item<'a> {
        let (cost, yard_days) = estimates.of(case.dossier, &requirement.id);
        let deadline = verdict.provision(requirement).and_then(|provision| provision.deadline.printed());
        let relief_lost = !verdict.status.is_outstanding();
        Item {
            requirement,
            verdict,
            part: case.edition.part_of_ship(requirement.component),
            cost,
            yard_days,
            occasion: Occasion::new(verdict.status, relief_lost, verdict.due_on, deadline),
        }
    }
}

impl<'a> Visit<'a> {
    /// `items` are at least one, and share their occasion.
    fn new(case: &Case, items: &[Item<'a>]) -> Visit<'a> {
        let occasion = items[0].occasion;
        let is_overdue = occasion.status == Status::Overdue;
        let due_on = items.iter().find_map(|it| it.verdict.due_on).filter(|_| !is_overdue);
        Visit {
            occasion,
            due_on,
            year: due_on.or(is_overdue.then_some(case.as_of)).map(Date::year),
            hardship_by: due_on.map(|day| case.hardship_by(day)),
            totals: items.iter().map(|it| Totals::one((it.cost, it.yard_days))).sum(),
            items: items.to_vec(),
        }
    }
}

impl FleetTotals {
    pub fn add(&mut self, visit: Year) {
        let order = |it: &Year| (it.year.is_none(), it.year);
        self.totals += visit.totals;
        match self.years.binary_search_by_key(&order(&visit), order) {
            Ok(known) => self.years[known].totals += visit.totals,
            Err(free) => self.years.insert(free, visit),
        }
    }
}
