//! Newer editions: the list of drafts, and what can be done with one as a whole.

mod decision;
pub(in crate::web) mod effect;
pub(in crate::web) mod review;
mod shelf;
pub(in crate::web) mod upload;

use serde_json::{Value, json};

use self::shelf::{EditionFile, Shelved};
use crate::date::Date;
use crate::error::Error;
use crate::message::Message;
use crate::revision::EDITION_FILE;
use crate::web::fields::{Field, capitalised};
use crate::web::lock;
use crate::web::reply::{Failure, Outcome, Reply};
use crate::web::request::Request;

/// The field at fault, and why.
type Fault = (String, Message);

/// The day in a field, if it is filled in. A month or a year is not exact enough for the law.
fn day_in(name: &str, request: &Request) -> Result<Option<Date>, Fault> {
    let read = |text: &str| {
        let day = request.cell_reader().read_end(text).ok().and_then(|period| period.as_day());
        day.ok_or_else(|| (name.to_owned(), msg!("web-day-wrong", value = text)))
    };
    request.field(name).map(read).transpose()
}

fn required<T>(name: &str, value: Option<T>) -> Result<T, Fault> {
    value.ok_or_else(|| (name.to_owned(), msg!("web-required")))
}

/// A field of a refused form, with what was typed and what is wrong with it.
fn as_sent(field: Field, fault: Option<&Fault>, request: &Request) -> Field {
    let own = fault.filter(|(name, _)| *name == field.name);
    Field {
        value: request.sent(&field.name).map_or(field.value, str::to_owned),
        error: own.map(|(_, why)| capitalised(&request.say(why.clone()))),
        ..field
    }
}

/// What `web/edition-state.html` and the list say about a draft.
fn state(shelved: &Shelved, file: &EditionFile, request: &Request) -> Value {
    let switched_on = lock(&request.app.in_use).text_of(&shelved.key);
    let mut state = json!({
        "address": shelved.address(),
        "name": file.name,
        "is_on": switched_on.is_some(),
        "is_ahead": switched_on.is_some_and(|text| text != file.text),
        "applies_from": null,
        "open": 0,
        "unread": "",
        "error": null,
    });
    match file.link(&request.app.editions()) {
        Ok(edition) => {
            state["applies_from"] = json!(edition.applies_from);
            state["open"] = json!(edition.open_rows);
            state["unread"] = json!(edition.unread_tables.join(", "));
        }
        Err(error) => state["error"] = json!(request.say(error.message())),
    }
    state
}

fn list_page(fault: Option<&Fault>, request: &Request) -> Outcome {
    // A draft whose file is damaged is listed too, so that it can be discarded.
    let listed = |shelved: &Shelved| {
        let damaged = |_| EditionFile { name: shelved.key.clone(), text: String::new() };
        state(shelved, &shelved.file().unwrap_or_else(damaged), request)
    };
    let fields = upload::fields(request).map(|field| as_sent(field, fault, request));
    let of_file = fault.filter(|(name, _)| name == upload::FILE);
    let values = json!({
        "edition": request.edition.name,
        "drafts": Shelved::all(request).iter().map(listed).collect::<Vec<_>>(),
        "fields": fields,
        "refused": fault.is_some(),
        "errors": Vec::from_iter(of_file.map(|(_, why)| capitalised(&request.say(why.clone())))),
        "limit": request.app.site.settings.upload_mb,
    });
    request.page("editions", request.say(msg!("editions-title")), values)
}

pub(in crate::web) fn list(request: &Request) -> Outcome {
    list_page(None, request)
}

pub(in crate::web) fn download(request: &Request) -> Outcome {
    let file = Shelved::of(request)?.file()?;
    Ok(Reply::download(EDITION_FILE, "application/toml", file.text.into_bytes()))
}

fn settings_file(request: &Request) -> Result<&std::path::Path, Failure> {
    request
        .app
        .site
        .settings_file
        .as_deref()
        .ok_or_else(|| Failure::bad_request(msg!("editions-no-settings")))
}

pub(in crate::web) fn switch_on(request: &Request) -> Outcome {
    let _editing = lock(&request.app.editing_drafts);
    let shelved = Shelved::of(request)?;
    let file = shelved.file()?;
    file.link(&request.app.editions())?;
    let switched = lock(&request.app.in_use).switch_on(&shelved.key, &file.text, settings_file(request)?);
    switched.map_err(|error| Error::invalid(error.message()))?;
    Ok(Reply::redirect(&shelved.address()))
}

pub(in crate::web) fn switch_off(request: &Request) -> Outcome {
    let _editing = lock(&request.app.editing_drafts);
    let shelved = Shelved::of(request)?;
    let switched = lock(&request.app.in_use).switch_off(&shelved.key, settings_file(request)?);
    switched.map_err(|error| Error::invalid(msg!("editions-stays-on", cause = error.message())))?;
    Ok(Reply::redirect(&shelved.address()))
}

pub(in crate::web) fn discard(request: &Request) -> Outcome {
    let _editing = lock(&request.app.editing_drafts);
    let shelved = Shelved::of(request)?;
    if lock(&request.app.in_use).text_of(&shelved.key).is_some() {
        return Err(Failure::bad_request(msg!("editions-is-on")));
    }
    shelved.discard()?;
    Ok(Reply::redirect("/editions"))
}
