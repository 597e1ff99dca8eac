//! The fleet's plan in totals, and the estimates that hold for every vessel.

use serde_json::json;

use crate::render::output::Output;
use crate::render::plan::Plan;
use crate::web::fields::Summary;
use crate::web::reply::Outcome;
use crate::web::visit::Visit;

pub(in crate::web) fn show(visit: &Visit) -> Outcome {
    let plan = Plan::gather(&visit.registry, &[], &super::filter(visit), visit.translator(), visit.as_of, 0)?
        .without_vessels();
    let estimates: Vec<_> =
        visit.registry.fleet_records()?.iter().map(|it| Summary::new(it, visit.translator())).collect();
    let report = |format| visit.link(&[("format", format)]).replacen("/plan", "/plan/report", 1);
    let values = json!({
        "drawings": plan.drawings(visit.translator()),
        "plan": plan,
        "fields": super::filter_fields(visit),
        "estimates": estimates,
        "formats": { "html": report("html"), "xlsx": report("xlsx"), "csv": report("csv") },
    });
    visit.page("plan", visit.say(msg!("plan-title")), values)
}
