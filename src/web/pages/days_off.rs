//! The office's list of days off.

use serde_json::json;

use super::users::{Fault, mark};
use crate::date::Period;
use crate::error::Error;
use crate::fleet::Kind;
use crate::web::fields::Field;
use crate::web::reply::Outcome;
use crate::web::request::Request;

fn page(fault: Option<Fault>, request: &Request) -> Outcome {
    let (translator, is_refused) = (request.translator(), fault.is_some());
    let field =
        |name, label| Field::new(name, request.say(label), Kind::Text, request.field(name), translator);
    let mut fields = [
        Field {
            required: true,
            hint: Some(request.say(msg!("web-hint-day"))),
            ..field("day", msg!("days-off-first"))
        },
        field("until", msg!("days-off-last")),
        field("note", msg!("column-note")),
    ];
    mark(&mut fields, fault, request)?;
    let ahead = request.registry.days_off()?.into_iter().filter(|it| it.last >= request.as_of);
    let listed = ahead
        .map(|it| json!({ "days": translator.locale.date(Period::between(it.first, it.last)), "entry": it }));
    let values = json!({ "listed": listed.collect::<Vec<_>>(), "fields": fields, "errors": [], "refused": is_refused });
    request.page("days-off", request.say(msg!("days-off")), values)
}

pub(in crate::web) fn show(request: &Request) -> Outcome {
    page(None, request)
}

pub(in crate::web) fn save(request: &Request) -> Outcome {
    let read = |name: &'static str| {
        let given = request.field(name).map(|text| request.cell_reader().read_end(text));
        given.transpose().map_err(|why| (name, Error::invalid(why)))
    };
    let registry = request.stored_registry()?;
    let save = || match read("remove")? {
        Some(day) => registry.remove_days_off(day.first).map_err(|error| ("day", error)),
        None => {
            let from = read("day")?.ok_or(("day", Error::invalid(msg!("web-required"))))?;
            registry
                .add_days_off(from, read("until")?, request.field("note"))
                .map_err(|error| ("until", error))
        }
    };
    match save() {
        Ok(()) => super::saved("/schedule/days-off", 1),
        Err(fault) => super::refused(page(Some(fault), request)),
    }
}
