//! Pages to print, and files to download.

use std::io::Write;
use std::sync::Arc;

use crate::documents::report::Detail;
use crate::error::Result;
use crate::fleet::Scalar;
use crate::planning::Filter;
use crate::render::checklist;
use crate::render::due::{DueFormat, Layout};
use crate::render::item52;
use crate::render::output::{Output, OutputFormat};
use crate::render::plan;
use crate::render::templates::Document;
use crate::sheets;
use crate::translator::Translator;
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
    let registry = request.app.site.registry()?;
    let count = filter.count(&registry.vessels(&named)?, &request.edition, request.as_of)?;
    send("plan", request, move |out, output| {
        plan::write(out, &registry.vessels(&named)?, &filter, count > MOST_IN_FULL, output)
    })
}

/// In the format that the query names, or else as a page to print. All but the page are streamed.
pub(super) fn send(
    name: &str,
    request: &Request,
    result: impl FnOnce(&mut dyn Write, Output) -> Result<()> + Send + 'static,
) -> Outcome {
    let format = request
        .query("format")
        .map_or(Some(OutputFormat::Html), OutputFormat::parse)
        .ok_or_else(Failure::not_found)?;
    let (app, edition) = (Arc::clone(&request.app), Arc::clone(&request.edition));
    let (locale, as_of) = (request.translator().locale, request.as_of);
    let write = move |out: &mut dyn Write| {
        let translator = Translator::new(&edition, locale);
        result(out, Output { format, translator, as_of, templates: &app.site.templates })
    };
    Ok(match format {
        OutputFormat::Html => {
            let mut page = Vec::new();
            write(&mut page)?;
            Reply::document(String::from_utf8_lossy(&page).into_owned())
        }
        OutputFormat::Table => Reply::stream("text/plain; charset=utf-8", write),
        OutputFormat::Json => Reply::stream(JSON, write),
        OutputFormat::Csv => csv(name, write),
        OutputFormat::Xlsx => Reply::stream(XLSX, write).saved_as(&format!("{name}.xlsx")),
    })
}

/// Every CSV download is in the form for Excel.
fn csv(name: &str, write: impl FnOnce(&mut dyn Write) -> Result<()> + Send + 'static) -> Reply {
    Reply::stream("text/csv; charset=utf-8", |out| sheets::excel::convert(out, write))
        .saved_as(&format!("{name}.csv"))
}

/// What falls due in the whole fleet: a row per requirement, or in a summary per vessel.
pub(in crate::web) fn due(request: &Request) -> Outcome {
    let (registry, edition) = (request.app.site.registry()?, Arc::clone(&request.edition));
    let (locale, options) = (request.translator().locale, request.options());
    let detail = if request.flag("summary") { Detail::Summary } else { Detail::Outstanding };
    Ok(csv("due", move |out| {
        let format =
            DueFormat { translator: Translator::new(&edition, locale), options, layout: Layout::Csv, detail };
        format.write(out, &registry.all_vessels(), |_| false).map(drop)
    }))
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
