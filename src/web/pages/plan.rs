//! The fleet's plan in totals, and the estimates that hold for every vessel.

use serde_json::json;

use crate::documents::fleet_plan::FleetPlan;
use crate::render::plan::drawings;
use crate::web::fields::Summary;
use crate::web::reply::Outcome;
use crate::web::request::Request;

pub(in crate::web) fn show(request: &Request) -> Outcome {
    let (vessels, filter, as_of) = (&request.registry.all_vessels(), &super::filter(request), request.as_of);
    let plan = FleetPlan { vessels, filter, translator: request.translator(), as_of }.overview()?;
    let estimates: Vec<_> =
        request.registry.fleet_records()?.iter().map(|it| Summary::new(it, request.translator())).collect();
    let report = |format| request.link(&[("format", format)]).replacen("/plan", "/plan/report", 1);
    let values = json!({
        "drawings": drawings(&plan, request.translator(), as_of),
        "plan": plan,
        "fields": super::filter_fields(request),
        "estimates": estimates,
        "formats": { "html": report("html"), "xlsx": report("xlsx"), "csv": report("csv") },
    });
    request.page("plan", request.say(msg!("plan-title")), values)
}
