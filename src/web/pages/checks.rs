//! A vessel's measured checks, their calculation to print, and the blank sheet to take on board.

use serde_json::json;

use crate::documents::measuring::{open_facts, to_measure};
use crate::history::History;
use crate::render::checks::{blank_sheet, calculation};
use crate::web::reply::{Outcome, Reply};
use crate::web::request::Request;

pub(in crate::web) fn show(request: &Request) -> Outcome {
    let (dossier, translator) = (request.dossier()?, request.translator());
    let history = &History::new(&request.edition, &dossier, request.as_of);
    let print = |template, values| {
        Ok(Reply::document(request.app.site.templates.render(template, request.language, &values)?))
    };
    match request.query("print") {
        Some("blank") => return print("measuring-sheet.html", blank_sheet(history, translator)),
        Some(_) => return print("check.html", calculation(history, translator)),
        None => {}
    }
    let mut values = calculation(history, translator);
    values["parts"] =
        to_measure(history, translator).iter().map(|it| json!({ "id": it.id, "title": it.title })).collect();
    values["fields"] = json!(
        open_facts(history)
            .iter()
            .filter_map(|fact| super::questions::field(fact, request))
            .collect::<Vec<_>>()
    );
    values["version"] = json!(
        request
            .registry
            .records_of(dossier.vessel.eni)?
            .first()
            .map(|it| crate::web::fields::version(&it.row))
    );
    values["vessel"] = super::heading(&dossier);
    request.page("checks", format!("{}: {}", dossier.vessel.name, request.say(msg!("check-title"))), values)
}
