//! Pages to print, and files to download.

use crate::fleet::Scalar;
use crate::planning::Filter;
use crate::render::checklist;
use crate::render::item52::Item52;
use crate::render::output::{Output, OutputFormat};
use crate::render::plan::Plan;
use crate::render::templates::Document;
use crate::sheets;
use crate::web::reply::{Failure, JSON, Outcome, Reply, XLSX};
use crate::web::visit::Visit;

/// Beyond this many vessels a printed plan has only totals, as no browser could lay out the rest.
const MOST_IN_FULL: usize = 300;

pub(in crate::web) fn item52(visit: &Visit) -> Outcome {
    let (dossier, translator, templates) = (visit.dossier()?, visit.translator(), &visit.app.site.templates);
    let item = Item52::new(&visit.assess(&dossier), translator, templates, visit.flag("provisions"))?;
    Ok(match visit.query("format").and_then(Document::parse) {
        Some(Document::Text) => {
            Reply::new("text/plain; charset=utf-8", item.render(Document::Text, translator, templates)?)
        }
        _ => Reply::document(item.render(Document::Html, translator, templates)?),
    })
}

pub(in crate::web) fn checklist(visit: &Visit) -> Outcome {
    let dossier = visit.dossier()?;
    Ok(Reply::document(checklist::render(
        &visit.assess(&dossier),
        Document::Html,
        visit.translator(),
        &visit.app.site.templates,
    )?))
}

pub(in crate::web) fn vessel_plan(visit: &Visit) -> Outcome {
    let eni = visit.dossier()?.vessel.eni.to_string();
    send(
        &Plan::gather(&visit.registry, &[eni], &Filter::default(), visit.translator(), visit.as_of, 1)?,
        "plan",
        visit,
    )
}

pub(in crate::web) fn fleet_plan(visit: &Visit) -> Outcome {
    send(
        &Plan::gather(
            &visit.registry,
            &[],
            &super::filter(visit),
            visit.translator(),
            visit.as_of,
            MOST_IN_FULL,
        )?,
        "plan",
        visit,
    )
}

/// In the format that the query names, or else as a page to print.
pub(super) fn send(result: &impl Output, name: &str, visit: &Visit) -> Outcome {
    let format = visit
        .query("format")
        .map_or(Some(OutputFormat::Html), OutputFormat::parse)
        .ok_or_else(Failure::not_found)?;
    let mut bytes = Vec::new();
    result.write(&mut bytes, format, visit.translator(), visit.as_of, &visit.app.site.templates)?;
    Ok(match format {
        OutputFormat::Html => Reply::document(String::from_utf8_lossy(&bytes).into_owned()),
        OutputFormat::Table => Reply::new("text/plain; charset=utf-8", bytes),
        OutputFormat::Json => Reply::new(JSON, bytes),
        OutputFormat::Csv => Reply::download(&format!("{name}.csv"), "text/csv; charset=utf-8", bytes),
        OutputFormat::Xlsx => Reply::download(&format!("{name}.xlsx"), XLSX, bytes),
    })
}

pub(in crate::web) fn export(visit: &Visit) -> Outcome {
    Ok(Reply::download(
        &format!("keelwatch-{}.xlsx", visit.as_of),
        XLSX,
        sheets::export_workbook(&visit.registry)?.0,
    ))
}

pub(in crate::web) fn blank(visit: &Visit) -> Outcome {
    Ok(Reply::download("fleet.xlsx", XLSX, sheets::blank_workbook(visit.translator())?))
}
