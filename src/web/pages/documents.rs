//! Pages to print, and files to download.

use crate::documents::fleet_plan::FleetPlan;
use crate::documents::vessel_plan::PlanDetail;
use crate::fleet::Scalar;
use crate::planning::Filter;
use crate::render::checklist;
use crate::render::item52;
use crate::render::output::{Output, OutputFormat};
use crate::render::plan::Plan;
use crate::render::templates::Document;
use crate::sheets;
use crate::web::reply::{Failure, JSON, Outcome, Reply, XLSX};
use crate::web::request::Request;

/// Beyond this many vessels a printed plan has only totals, as no browser could lay out the rest.
const MOST_IN_FULL: usize = 300;

pub(in crate::web) fn item52(request: &Request) -> Outcome {
    let (dossier, translator, templates) =
        (request.dossier()?, request.translator(), &request.app.site.templates);
    let item = item52::draft(&request.assess(&dossier), translator, templates, request.flag("provisions"))?;
    Ok(match request.query("format").and_then(Document::parse) {
        Some(Document::Text) => Reply::new(
            "text/plain; charset=utf-8",
            item52::render(&item, Document::Text, translator, templates)?,
        ),
        _ => Reply::document(item52::render(&item, Document::Html, translator, templates)?),
    })
}

pub(in crate::web) fn checklist(request: &Request) -> Outcome {
    let dossier = request.dossier()?;
    Ok(Reply::document(checklist::render(
        &request.assess(&dossier),
        Document::Html,
        request.translator(),
        &request.app.site.templates,
    )?))
}

pub(in crate::web) fn vessel_plan(request: &Request) -> Outcome {
    send_plan(vec![request.dossier()?.vessel.eni.to_string()], Filter::default(), request)
}

pub(in crate::web) fn fleet_plan(request: &Request) -> Outcome {
    send_plan(Vec::new(), super::filter(request), request)
}

fn send_plan(named: Vec<String>, filter: Filter, request: &Request) -> Outcome {
    let (vessels, as_of) = (&request.registry.vessels(&named)?, request.as_of);
    let plan = FleetPlan { vessels, filter: &filter, translator: request.translator(), as_of };
    let detail = if plan.count()? > MOST_IN_FULL { PlanDetail::Totals } else { PlanDetail::Full };
    send(&Plan { report: plan.report(detail)?, detail, as_of }, "plan", request)
}

/// In the format that the query names, or else as a page to print.
pub(super) fn send(result: &impl Output, name: &str, request: &Request) -> Outcome {
    let format = request
        .query("format")
        .map_or(Some(OutputFormat::Html), OutputFormat::parse)
        .ok_or_else(Failure::not_found)?;
    let mut bytes = Vec::new();
    result.write(&mut bytes, format, request.translator(), request.as_of, &request.app.site.templates)?;
    Ok(match format {
        OutputFormat::Html => Reply::document(String::from_utf8_lossy(&bytes).into_owned()),
        OutputFormat::Table => Reply::new("text/plain; charset=utf-8", bytes),
        OutputFormat::Json => Reply::new(JSON, bytes),
        OutputFormat::Csv => Reply::download(&format!("{name}.csv"), "text/csv; charset=utf-8", bytes),
        OutputFormat::Xlsx => Reply::download(&format!("{name}.xlsx"), XLSX, bytes),
    })
}

pub(in crate::web) fn export(request: &Request) -> Outcome {
    Ok(Reply::download(
        &format!("keelwatch-{}.xlsx", request.as_of),
        XLSX,
        sheets::export_workbook(&request.registry)?.0,
    ))
}

pub(in crate::web) fn blank(request: &Request) -> Outcome {
    Ok(Reply::download("fleet.xlsx", XLSX, sheets::blank_workbook(request.translator())?))
}
