//! The encoded tables.

use serde_json::json;

use crate::documents::rules::ProvisionReport;
use crate::fleet::Kind;
use crate::web::fields::Field;
use crate::web::reply::{Failure, Outcome};
use crate::web::request::Request;

pub(in crate::web) fn list(request: &Request) -> Outcome {
    let (translator, search, table) = (request.translator(), request.query("q"), request.query("table"));
    let rows = request.edition.requirements.iter().filter_map(|it| {
        let (mut provisions, citation) = (ProvisionReport::all(it, translator), translator.reference(it));
        let is_cited = search.is_some_and(|search| citation.starts_with(search.trim()));
        provisions.retain(|row| {
            (is_cited || row.matches(search.unwrap_or_default()))
                && table.is_none_or(|table| row.table == table)
        });
        let mut dates: Vec<_> = provisions.iter().map(|row| (row.table, row.deadline)).collect();
        dates.dedup();
        (!dates.is_empty()).then(
            || json!({ "id": it.id, "citation": citation, "title": translator.title(it), "dates": dates }),
        )
    });
    let tables = request.edition.tables.iter().map(|it| (&it.article, it.article.clone()));
    let fields = [
        Field::new("q", request.say(msg!("web-search-rules")), Kind::Text, search, translator),
        Field::select("table", request.say(msg!("label-table")), tables, table),
    ];
    let values =
        json!({ "rows": rows.collect::<Vec<_>>(), "fields": fields, "edition": request.edition.name });
    request.page("rules", request.say(msg!("label-tables")), values)
}

pub(in crate::web) fn show(request: &Request) -> Outcome {
    let translator = request.translator();
    let it = request.edition.find_requirement(request.param("id")).map_err(|_| Failure::not_found())?;
    let parts: Vec<_> = it.triggers.iter().map(|trigger| translator.component(trigger.component)).collect();
    let values = json!({ "id": it.id, "summary": translator.summary(it), "parts": parts, "provisions": ProvisionReport::all(it, translator) });
    request.page("rule", format!("{} {}", translator.reference(it), translator.title(it)), values)
}
