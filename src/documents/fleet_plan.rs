//! The retrofit plan of a fleet, worded one vessel at a time.

use serde::Serialize;

use super::vessel_plan::{PlanDetail, Sum, VesselPlanReport};
use crate::date::Date;
use crate::dossiers::Dossiers;
use crate::error::Result;
use crate::planning::{Estimates, Filter, FleetTotals, VesselPlan, Year};
use crate::translator::Translator;

/// A plan that is yet to be worked out. It holds nothing of any vessel.
pub(crate) struct FleetPlan<'a, D> {
    pub vessels: &'a D,
    pub filter: &'a Filter,
    pub translator: Translator<'a>,
    pub as_of: Date,
}

/// What a plan says of the fleet as a whole.
#[derive(Serialize)]
pub(crate) struct PlanTotals {
    pub totals: Sum,
    pub years: Vec<Year>,
}

/// A whole plan in memory, for a template.
#[derive(Serialize)]
pub(crate) struct PlanReport {
    #[serde(flatten)]
    pub fleet: PlanTotals,
    pub vessels: Vec<VesselPlanReport>,
    pub excerpt: Option<Excerpt>,
}

/// Says which vessels of a large fleet a plan has, and links to the others.
#[derive(Serialize)]
pub(crate) struct Excerpt {
    pub text: String,
    pub previous: Option<String>,
    pub next: Option<String>,
}

impl<D: Dossiers> FleetPlan<'_, D> {
    /// The number of vessels in the plan.
    pub fn count(&self) -> Result<usize> {
        Ok(self.filter.admitted(self.vessels, self.translator.edition, self.as_of)?.len())
    }

    /// Gives each vessel's plan to `prepare`, on several cores, and the results to `take`, in order.
    pub fn each_vessel<R: Send>(
        &self,
        detail: PlanDetail,
        prepare: impl Fn(VesselPlanReport) -> R + Sync,
        mut take: impl FnMut(R) -> Result<()>,
    ) -> Result<PlanTotals> {
        let FleetPlan { vessels, filter, translator, as_of } = *self;
        let (estimates, mut fleet) = (Estimates(vessels.fleet_estimates()?), FleetTotals::default());
        let work = |dossier: &_| {
            let assessment = filter.assess(translator.edition, dossier, as_of)?;
            let plan = VesselPlan::new(&assessment, &estimates);
            let visits: Vec<_> =
                plan.visits.iter().map(|it| Year { year: it.year, totals: it.totals }).collect();
            let otherwise = assessment.alternatives.first().map(|other| other.tally.listed());
            Some((visits, otherwise, prepare(VesselPlanReport::new(&assessment, &plan, detail, translator))))
        };
        vessels.map(work, |found| {
            let Some((visits, otherwise, prepared)) = found else { return Ok(()) };
            fleet.on_a_guess += usize::from(otherwise.is_some());
            fleet.items_otherwise +=
                otherwise.unwrap_or_else(|| visits.iter().map(|it| it.totals.items).sum());
            visits.into_iter().for_each(|visit| fleet.add(visit));
            take(prepared)
        })?;
        let (count, items) = (fleet.on_a_guess, fleet.items_otherwise);
        let otherwise = (count > 0).then(|| msg!("plan-alternatives", count = count, items = items));
        let totals = Sum::new(fleet.totals, translator).and(otherwise, translator);
        Ok(PlanTotals { totals, years: fleet.years })
    }

    pub fn report(&self, detail: PlanDetail) -> Result<PlanReport> {
        let mut vessels = Vec::new();
        let keep = |vessel| {
            vessels.push(vessel);
            Ok(())
        };
        let fleet = self.each_vessel(detail, |vessel| vessel, keep)?;
        Ok(PlanReport { fleet, vessels, excerpt: None })
    }
}
