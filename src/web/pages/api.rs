//! The JSON of `due`, and the calendar feed.

use std::sync::Arc;

use crate::assess::Options;
use crate::documents::report::Detail;
use crate::fleet::{Language, Scalar};
use crate::message::Locale;
use crate::registry::Registry;
use crate::render::calendar;
use crate::render::due::{DueFormat, Layout};
use crate::translator::Translator;
use crate::web::reply::{Failure, JSON, Outcome, Reply};
use crate::web::request::Request;

/// A program gets the same answer whatever its cookies and headers.
fn language(request: &Request) -> Language {
    request.query("lang").and_then(Language::parse).or(request.app.site.language).unwrap_or(Language::English)
}

fn due(vessels: Vec<String>, request: &Request) -> Outcome {
    let as_of = request
        .query("as_of")
        .map(|text| text.parse().map_err(|_| Failure::bad_request(msg!("web-day-wrong", value = text))))
        .transpose()?;
    let edition =
        as_of.map_or(Ok(Arc::clone(&request.edition)), |day| request.app.editions().on(day).map(Arc::new))?;
    let options = Options { as_of: as_of.unwrap_or(request.as_of), ..request.options() };
    let detail = match (request.flag("all"), request.flag("summary")) {
        (true, _) => Detail::All,
        (_, true) => Detail::Summary,
        _ => Detail::Outstanding,
    };
    let (registry, locale) = (request.reopened_registry()?, Locale::plain(language(request)));
    Ok(Reply::stream(JSON, move |out| {
        let format = DueFormat {
            translator: Translator::new(&edition, locale),
            options,
            layout: Layout::Json,
            detail,
        };
        format.write(out, &registry.vessels(&vessels)?, |_| false).map(drop)
    }))
}

pub(in crate::web) fn fleet(request: &Request) -> Outcome {
    due(Vec::new(), request)
}

pub(in crate::web) fn vessel(request: &Request) -> Outcome {
    due(vec![request.dossier()?.vessel.eni.to_string()], request)
}

pub(in crate::web) fn calendar(request: &Request) -> Outcome {
    let vessels: Vec<_> = request.query("eni").map(str::to_owned).into_iter().collect();
    vessels.iter().try_for_each(|eni| request.registry.find(eni).map(drop))?;
    // An empty calendar in the place of a missing registry would empty the subscriber's.
    let registry = Registry::open(&request.app.site.db)?.seen_by(request.registry.viewer().clone())?;
    let (stamp, edition, locale, as_of) = (
        registry.calendar_stamp(request.as_of)?,
        Arc::clone(&request.edition),
        Locale::local(language(request)),
        request.as_of,
    );
    Ok(Reply::stream("text/calendar; charset=utf-8", move |out| {
        let vessels = registry.vessels(&vessels)?;
        calendar::write(out, &vessels, stamp, Translator::new(&edition, locale), as_of)
    }))
}
