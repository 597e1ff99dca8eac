//! The figures of a retrofit plan: what each yard visit covers, and what the fleet needs per year.

use serde::Serialize;

use super::estimates::{Estimates, Totals};
use super::occasion::Occasion;
use crate::assess::{Assessment, Verdict, judge};
use crate::checks::{OwnView, own_view, viewed};
use crate::date::Date;
use crate::fleet::{Decimal, Opinion};
use crate::history::History;
use crate::rules::{ComponentIndex, Requirement};

pub(crate) struct VesselPlan<'a> {
    pub totals: Totals,
    /// The most urgent first.
    pub visits: Vec<Visit<'a>>,
    /// Outstanding, but complying by a review or a measured check: no work, only to be confirmed at the renewal.
    pub to_confirm: Vec<Item<'a>>,
    pub announced: Vec<Announced<'a>>,
}

/// Everything that is needed at once for one reason, or that falls due on one day.
pub(crate) struct Visit<'a> {
    pub occasion: Occasion,
    /// None for work that is needed at once.
    pub due_on: Option<Date>,
    /// Work that is needed at once counts in the present year.
    pub year: Option<i32>,
    pub hardship_by: Option<Date>,
    pub totals: Totals,
    /// In the order of the parts of the ship.
    pub items: Vec<Item<'a>>,
}

#[derive(Clone, Copy)]
pub(crate) struct Item<'a> {
    pub requirement: &'a Requirement,
    pub verdict: Verdict,
    pub view: Option<OwnView<'a>>,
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
    /// The vessels whose tables rest on a guess.
    pub on_a_guess: usize,
    /// The number of items, if each of them had the other answer to its first guess.
    pub items_otherwise: usize,
}

#[derive(Serialize)]
pub(crate) struct Year {
    pub year: Option<i32>,
    #[serde(flatten)]
    pub totals: Totals,
}

impl<'a> VesselPlan<'a> {
    /// Leaves only the items that the owner has found to need work.
    pub fn keep_only_marked(&mut self) {
        for visit in &mut self.visits {
            visit.items.retain(|it| it.is_seen_as(Opinion::NeedsWork));
            visit.totals = visit.items.iter().map(|it| Totals::one((it.cost, it.yard_days))).sum();
        }
        self.visits.retain(|visit| !visit.items.is_empty());
        (self.totals, self.to_confirm) = (self.visits.iter().map(|it| it.totals).sum(), Vec::new());
    }

    pub fn new(assessment: &'a Assessment, estimates: &Estimates) -> VesselPlan<'a> {
        let history = assessment.history();
        let open = assessment.verdicts().filter(|(_, verdict)| verdict.needs_attention());
        let mut items: Vec<_> =
            open.map(|(requirement, verdict)| Item::new(history, requirement, *verdict, estimates)).collect();
        for requirement in viewed(history).into_iter().map(|index| &history.edition.requirements[index]) {
            let needs_work =
                || own_view(history, requirement).is_some_and(|it| it.opinion() == Opinion::NeedsWork);
            if items.iter().all(|it| it.requirement.id != requirement.id) && needs_work() {
                items.push(Item::new(history, requirement, judge(&assessment.case, requirement), estimates));
            }
        }
        items.sort_by_key(|it| (it.occasion.order(), it.part.0, it.verdict.urgency()));
        let to_confirm = items.extract_if(.., |it| it.is_seen_as(Opinion::Complies)).collect();
        let visits: Vec<_> =
            items.chunk_by(|a, b| a.occasion == b.occasion).map(|items| Visit::new(history, items)).collect();
        let announced = assessment.verdicts().filter_map(|(requirement, verdict)| {
            let (deadline, due_on) = crate::assess::announced(history, requirement, verdict)?;
            Some(Announced {
                requirement,
                deadline,
                due_on,
                hardship_by: due_on.map(|day| history.hardship_by(day)),
            })
        });
        VesselPlan {
            totals: visits.iter().map(|it| it.totals).sum(),
            visits,
            to_confirm,
            announced: announced.collect(),
        }
    }
}

impl<'a> Item<'a> {
    pub fn is_seen_as(&self, opinion: Opinion) -> bool {
        self.view.is_some_and(|it| it.opinion() == opinion)
    }

    fn new(
        history: &History<'a>,
        requirement: &'a Requirement,
        verdict: Verdict,
        estimates: &Estimates,
    ) -> Item<'a> {
        let (cost, yard_days) = estimates.of(history.dossier, &requirement.id);
        Item {
            requirement,
            verdict,
            view: own_view(history, requirement),
            part: history.edition.part_of_ship(requirement.component),
            cost,
            yard_days,
            occasion: if verdict.needs_attention() {
                Occasion::of(requirement, &verdict)
            } else {
                Occasion::by_review(&verdict)
            },
        }
    }
}

impl<'a> Visit<'a> {
    /// `items` are at least one, and share their occasion.
    fn new(history: &History, items: &[Item<'a>]) -> Visit<'a> {
        let occasion = items[0].occasion;
        let at_once = occasion.at_once.is_some();
        let due_on = items.iter().find_map(|it| it.verdict.due_on).filter(|_| !at_once);
        Visit {
            occasion,
            due_on,
            year: due_on.or(at_once.then_some(history.as_of)).map(Date::year),
            hardship_by: due_on.map(|day| history.hardship_by(day)),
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
