//! Pages to print, and files to download.

use std::io::Write;
use std::sync::Arc;

use super::plan::{neighbours, page_of};
use crate::documents::fleet_plan::{Excerpt, FleetPlan, PlanReport};
use crate::documents::handover::{Handover, Recipient};
use crate::documents::report::Detail;
use crate::documents::vessel_plan::PlanDetail;
use crate::error::Result;
use crate::fleet::Scalar;
use crate::message::Message;
use crate::planning::{Currency, Estimates, Filter};
use crate::render::checklist;
use crate::render::due::{DueFormat, Layout};
use crate::render::handover;
use crate::render::item52;
use crate::render::output::{Output, OutputFormat};
use crate::render::plan;
use crate::render::templates::Document;
use crate::sheets;
use crate::translator::Translator;
use crate::web::reply::{Failure, JSON, Outcome, Reply, XLSX};
use crate::web::request::Request;

/// A larger fleet is printed in parts, as no browser could lay out the whole.
pub(super) const PRINTED_AT_ONCE: usize = 300;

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

/// The one that the query names, or else the setting.
pub(super) fn currency(request: &Request) -> std::result::Result<Currency, Message> {
    request.query("currency").map_or_else(|| Ok(request.app.site.currency.clone()), Currency::read)
}

fn format(request: &Request) -> std::result::Result<OutputFormat, Failure> {
    request
        .query("format")
        .map_or(Some(OutputFormat::Html), OutputFormat::parse)
        .ok_or_else(Failure::not_found)
}

pub(in crate::web) fn vessel_plan(request: &Request) -> Outcome {
    let dossier = request.dossier()?;
    let Some(recipient) = request.query("for") else {
        let filter = Filter { strict_lapse: request.options().strict_lapse, ..Filter::default() };
        return send_plan(vec![dossier.vessel.eni.to_string()], filter, request);
    };
    let recipient = Recipient::parse(recipient).ok_or_else(Failure::not_found)?;
    if !handover::FORMATS.contains(&format(request)?) {
        return Err(Failure::not_found());
    }
    let currency = currency(request).map_err(Failure::bad_request)?;
    let estimates = Estimates(request.registry.fleet_estimates()?);
    let plan =
        Handover::new(recipient, &request.assess(&dossier), &estimates, &currency, request.translator());
    let name = format!("plan-{}-{}", recipient.as_str(), dossier.vessel.eni);
    send(&name, request, move |out, output| handover::write(out, &plan, output))
}

/// Only the page to print comes in parts. Every other format is whole.
pub(in crate::web) fn fleet_plan(request: &Request) -> Outcome {
    let (filter, as_of) = (super::filter(request), request.as_of);
    if format(request)? != OutputFormat::Html {
        return send_plan(Vec::new(), filter, request);
    }
    let all = filter.admitted(&request.registry.all_vessels(), &request.edition, as_of)?;
    let (page, pages) = page_of(all.len(), PRINTED_AT_ONCE, request);
    if pages == 1 {
        return send_plan(Vec::new(), filter, request);
    }
    let before = (page - 1) * PRINTED_AT_ONCE;
    let named: Vec<_> = all.iter().skip(before).take(PRINTED_AT_ONCE).map(ToString::to_string).collect();
    let text =
        request.say(msg!("plan-excerpt", first = before + 1, last = before + named.len(), count = all.len()));
    let [previous, next] = neighbours(page, pages, request);
    let vessels = &request.registry.vessels(&named)?;
    let part = FleetPlan { vessels, filter: &filter, translator: request.translator(), as_of };
    let report =
        PlanReport { excerpt: Some(Excerpt { text, previous, next }), ..part.report(PlanDetail::Full)? };
    send("plan", request, move |out, output| plan::write_html(out, &report, output))
}

fn send_plan(named: Vec<String>, filter: Filter, request: &Request) -> Outcome {
    let registry = request.reopened_registry()?;
    send("plan", request, move |out, output| {
        plan::write(out, &registry.vessels(&named)?, &filter, false, output)
    })
}

/// In the format that the query names, or else as a page to print. All but the page are streamed.
pub(super) fn send(
    name: &str,
    request: &Request,
    result: impl FnOnce(&mut dyn Write, Output) -> Result<()> + Send + 'static,
) -> Outcome {
    let format = format(request)?;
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
    let (registry, edition) = (request.reopened_registry()?, Arc::clone(&request.edition));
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
