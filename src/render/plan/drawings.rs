//! The plan's charts by year, and a strip of visits for each vessel.

use std::collections::BTreeMap;

use serde_json::{Value, json};

use crate::assess::Status;
use crate::date::Date;
use crate::documents::fleet_plan::PlanReport;
use crate::documents::vessel_plan::VesselPlanReport;
use crate::fleet::Decimal;
use crate::planning::Totals;
use crate::render::chart::{Chart, Strip};
use crate::translator::Translator;

/// What the templates get as `drawings`.
pub(crate) fn drawings(plan: &PlanReport, translator: Translator, as_of: Date) -> Value {
    let (fleet, totals) = (&plan.fleet, plan.fleet.totals.totals);
    let last = fleet.years.iter().filter_map(|it| it.year).max().unwrap_or_default();
    let years = as_of.year()..=last.max(as_of.year() + 9);
    let chart = |title, value: fn(&Totals) -> f64| {
        let values: BTreeMap<_, _> =
            fleet.years.iter().filter_map(|it| Some((it.year?, value(&it.totals)))).collect();
        Chart::new(translator.say(title), years.clone(), &values, translator.locale)
    };
    let mut charts = vec![chart(msg!("chart-items"), |it| it.items as f64)];
    if totals.cost.is_some() {
        let title = msg!("chart-cost", without = totals.without_cost);
        charts.push(chart(title, |it| it.cost.map_or(0.0, Decimal::as_f64)));
    }
    let strip = |vessel: &VesselPlanReport| {
        let visits = vessel.visits.iter().filter_map(|it| {
            let late = it.status == Status::Overdue;
            Some((it.due_on.or(late.then_some(as_of))?, it.totals.totals.items, late))
        });
        Strip::new(&years, visits.chain(vessel.renewals.iter().map(|day| (*day, 0, false))))
    };
    json!({ "charts": charts, "strips": plan.vessels.iter().map(strip).collect::<Vec<_>>() })
}
