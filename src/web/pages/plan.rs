//! The fleet's plan: its totals, its vessels, and the estimates that hold for all of them.

use serde_json::json;

use super::documents::PRINTED_AT_ONCE;
use crate::documents::fleet_plan::{FleetPlan, PlanReport};
use crate::documents::vessel_plan::PlanDetail;
use crate::fleet::Kind;
use crate::render::plan::drawings;
use crate::web::fields::{Field, Summary};
use crate::web::reply::Outcome;
use crate::web::request::Request;

const LISTED_AT_ONCE: usize = 50;

/// The page that the query asks for, or the nearest that there is, and the number of pages.
pub(super) fn page_of(count: usize, size: usize, request: &Request) -> (usize, usize) {
    let pages = count.div_ceil(size).max(1);
    (request.query("page").and_then(|page| page.parse().ok()).unwrap_or(1_usize).clamp(1, pages), pages)
}

/// The links to the page before and the page after.
pub(super) fn neighbours(page: usize, pages: usize, request: &Request) -> [Option<String>; 2] {
    [page - 1, page + 1]
        .map(|to| (1..=pages).contains(&to).then(|| request.link(&[("page", &to.to_string())])))
}

pub(in crate::web) fn show(request: &Request) -> Outcome {
    let (vessels, filter, as_of) = (&request.registry.all_vessels(), &super::filter(request), request.as_of);
    let (translator, mut lines) = (request.translator(), Vec::new());
    let fleet = FleetPlan { vessels, filter, translator, as_of }.each_vessel(
        PlanDetail::Totals,
        |it| (it.eni, it.name, it.totals.totals, it.alternatives),
        |line| {
            lines.push(line);
            Ok(())
        },
    )?;
    let plan = PlanReport { fleet, vessels: Vec::new(), excerpt: None };
    let (page, pages) = page_of(lines.len(), LISTED_AT_ONCE, request);
    let [previous, next] = neighbours(page, pages, request);
    let listed = lines.chunks(LISTED_AT_ONCE).nth(page - 1).unwrap_or_default().iter().map(
        |(eni, name, totals, others)| json!({ "eni": eni, "name": name, "totals": totals, "alternatives": others }),
    );
    let estimates: Vec<_> =
        request.registry.fleet_records()?.iter().map(|it| Summary::new(it, translator)).collect();
    let report = |format, page: &str| {
        request.link(&[("format", format), ("page", page)]).replacen("/plan", "/plan/report", 1)
    };
    let printed = lines.chunks(PRINTED_AT_ONCE).enumerate().map(|(index, part)| {
        let before = index * PRINTED_AT_ONCE;
        json!({ "first": before + 1, "last": before + part.len(), "link": report("html", &(index + 1).to_string()) })
    });
    let search =
        Field::new("q", request.say(msg!("plan-search")), Kind::Text, request.query("q"), translator);
    let values = json!({
        "drawings": drawings(&plan, translator, as_of),
        "plan": plan,
        "fields": std::iter::once(search).chain(super::filter_fields(request)).collect::<Vec<_>>(),
        "currency": request.app.site.currency,
        "strict_lapse": filter.strict_lapse,
        "count": lines.len(),
        "vessels": listed.collect::<Vec<_>>(),
        "page": page,
        "pages": pages,
        "previous": previous,
        "next": next,
        "printed": printed.collect::<Vec<_>>(),
        "estimates": estimates,
        "formats": { "html": report("html", ""), "xlsx": report("xlsx", ""), "csv": report("csv", "") },
    });
    request.page("plan", request.say(msg!("plan-title")), values)
}
