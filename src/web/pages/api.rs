//! The JSON of `due`, and the calendar feed.

use std::sync::Arc;

use crate::assess::Options;
use crate::fleet::{Language, Scalar};
use crate::message::Locale;
use crate::render::calendar;
use crate::render::due::{DueFormat, Layout};
use crate::render::report::Detail;
use crate::translator::Translator;
use crate::web::reply::{Failure, JSON, Outcome, Reply};
use crate::web::visit::Visit;

/// A program gets the same answer whatever its cookies and headers.
fn language(visit: &Visit) -> Language {
    visit.query("lang").and_then(Language::parse).or(visit.app.site.language).unwrap_or(Language::English)
}

fn due(vessels: Vec<String>, visit: &Visit) -> Outcome {
    let as_of = visit
        .query("as_of")
        .map(|text| text.parse().map_err(|_| Failure::bad_request(msg!("web-day-wrong", value = text))))
        .transpose()?;
    let edition =
        as_of.map_or(Ok(Arc::clone(&visit.edition)), |day| visit.app.site.editions.on(day).map(Arc::new))?;
    let options = Options { as_of: as_of.unwrap_or(visit.as_of), ..visit.options() };
    let detail = match (visit.flag("all"), visit.flag("summary")) {
        (true, _) => Detail::All,
        (_, true) => Detail::Summary,
        _ => Detail::Outstanding,
    };
    let (registry, locale) = (visit.app.site.registry()?, Locale::plain(language(visit)));
    Ok(Reply::stream(JSON, move |out| {
        let format = DueFormat {
            translator: Translator::new(&edition, locale),
            options,
            layout: Layout::Json,
            detail,
        };
        format.write(out, &registry, &vessels, |_| false).map(drop)
    }))
}

pub(in crate::web) fn fleet(visit: &Visit) -> Outcome {
    due(Vec::new(), visit)
}

pub(in crate::web) fn vessel(visit: &Visit) -> Outcome {
    due(vec![visit.dossier()?.vessel.eni.to_string()], visit)
}

pub(in crate::web) fn calendar(visit: &Visit) -> Outcome {
    let vessels: Vec<_> = visit.query("eni").map(str::to_owned).into_iter().collect();
    vessels
        .iter()
        .try_for_each(|eni| visit.registry.find(eni).map(drop))
        .map_err(|_| Failure::not_found())?;
    let (registry, edition, locale, as_of) =
        (visit.app.site.registry()?, Arc::clone(&visit.edition), Locale::local(language(visit)), visit.as_of);
    Ok(Reply::stream("text/calendar; charset=utf-8", move |out| {
        calendar::write(out, &registry, &vessels, Translator::new(&edition, locale), as_of)
    }))
}
