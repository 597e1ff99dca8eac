//! What a change would do to a vessel's dates. It is a query, and saves nothing.

use serde_json::json;

use crate::documents::difference::WhatIfReport;
use crate::fleet::{Action, ComponentId, Kind, Scalar};
use crate::message::Message;
use crate::planning::{CertificateChange, Scenario, Waters};
use crate::web::fields::{Field, capitalised};
use crate::web::reply::Outcome;
use crate::web::request::Request;

const CHANGES: [&str; 5] = ["renew", "extend", "rhine", "non-rhine", "lapse"];

/// The error names the field at fault.
fn scenario(request: &Request) -> Result<Scenario, (&'static str, Message)> {
    let day = |name: &'static str| {
        request
            .query(name)
            .map(|text| request.cell_reader().read_day(text).map_err(|why| (name, why)))
            .transpose()
    };
    let mut scenario = Scenario::default();
    if let Some(part) = request.query("component") {
        let part = request.cell_reader().read_component(part).map_err(|why| ("component", why))?;
        let action = request.query("action").and_then(Action::parse).unwrap_or(Action::Replaced);
        let on = request.query("on").map(|text| request.cell_reader().read_planned(text, request.as_of));
        let on = on.transpose().map_err(|why| ("on", why))?;
        scenario.works.push((ComponentId(part), action, on.unwrap_or(request.as_of)));
    }
    let needed = || day("day")?.ok_or(("day", msg!("web-required")));
    scenario.certificate = match request.query("change") {
        Some("renew") => Some(CertificateChange::RenewOn(needed()?)),
        Some("extend") => Some(CertificateChange::ExtendTo(needed()?)),
        Some("lapse") => Some(CertificateChange::Lapse),
        other => other
            .and_then(Waters::parse)
            .map(|waters| Ok(CertificateChange::MoveTo(waters, day("day")?)))
            .transpose()?,
    };
    Ok(scenario)
}

pub(in crate::web) fn show(request: &Request) -> Outcome {
    let (dossier, translator) = (request.dossier()?, request.translator());
    let label = |id: &str| translator.locale.label(id);
    let date = |name, id| Field {
        hint: Some(label("web-hint-day")),
        ..Field::new(name, label(id), Kind::Text, request.query(name), translator)
    };
    let actions = [Action::Replaced, Action::Converted]
        .map(|action| (action, translator.locale.choice("action", action.as_str())));
    let mut fields = [
        Field::new(
            "component",
            label("column-component"),
            Kind::Component,
            request.query("component"),
            translator,
        ),
        Field {
            required: true,
            ..Field::select(
                "action",
                label("column-action"),
                actions,
                request.query("action").or(Some("replaced")),
            )
        },
        date("on", "web-what-if-on"),
        Field::select(
            "change",
            label("web-what-if-change"),
            CHANGES.map(|it| (it, label(&format!("web-change-{it}")))),
            request.query("change"),
        ),
        date("day", "web-what-if-day"),
    ];

    let apply = |scenario: Scenario| {
        scenario.apply(&request.edition, &dossier, request.as_of).map_err(|why| ("", why))
    };
    let is_asked = ["action", "component", "change"].iter().any(|name| request.query(name).is_some());
    let (mut report, mut errors) = (None, Vec::new());
    match is_asked.then(|| scenario(request).and_then(apply)) {
        None => {}
        Some(Ok(what_if)) => report = Some(WhatIfReport::new(&what_if, translator)),
        Some(Err((name, why))) => match fields.iter_mut().find(|field| field.name == name) {
            Some(field) => field.error = Some(capitalised(&translator.say(why))),
            None => errors.push(capitalised(&translator.say(why))),
        },
    }
    let values =
        json!({ "vessel": super::heading(&dossier), "fields": fields, "errors": errors, "report": report });
    request.page("what-if", format!("{}: {}", dossier.vessel.name, label("web-what-if")), values)
}
