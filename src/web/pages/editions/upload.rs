//! Takes the standard's tables into a draft, or an edition that another user handed on.

use super::shelf::{EditionFile, Shelved};
use super::{Fault, day_in, list_page, required};
use crate::error::Error;
use crate::fleet::{Kind, Scalar};
use crate::revision::{Draft, Numbering};
use crate::web::fields::Field;
use crate::web::lock;
use crate::web::pages::refused;
use crate::web::reply::{Outcome, Reply};
use crate::web::request::{Request, SentFile};

pub(super) const FILE: &str = "file";

pub(super) fn fields(request: &Request) -> [Field; 4] {
    let text = |name, label, hint| Field {
        hint: Some(request.say(hint)),
        ..Field::new(name, request.say(label), Kind::Text, request.query(name), request.translator())
    };
    let tables = request.edition.tables.iter().map(|it| (&it.article, it.article.clone()));
    let numberings = [
        (Numbering::EsTrin, request.say(msg!("editions-numbering-es-trin"))),
        (Numbering::Rhine, request.say(msg!("editions-numbering-rhine"))),
    ];
    let numbering = Some(Numbering::EsTrin.as_str());
    [
        text("name", msg!("editions-name"), msg!("editions-name-hint")),
        text("applies_from", msg!("editions-applies-from"), msg!("editions-applies-from-hint")),
        Field {
            hint: Some(request.say(msg!("editions-table-hint"))),
            ..Field::select("table", request.say(msg!("label-table")), tables, None)
        },
        Field::select("numbering", request.say(msg!("editions-numbering")), numberings, numbering),
    ]
}

fn of_file(error: Error) -> Fault {
    (FILE.to_owned(), error.message())
}

fn read_tables(file: &SentFile, request: &Request) -> Result<Shelved, Fault> {
    let (typed, applies_from) = (required("name", request.field("name"))?, day_in("applies_from", request)?);
    let of_name = |why| ("name".to_owned(), why);
    let new = Draft::new(typed, request.as_of).map_err(|error| of_name(error.message()))?;
    let shelved = Shelved::named(&new.name, request);
    let (mut draft, known_day) = match Draft::open(&shelved.folder).map_err(of_file)? {
        Some(draft) if draft.name == new.name => (draft.clone(), Some(draft.applies_from)),
        _ if shelved.exists() => return Err(of_name(msg!("editions-name-taken", name = &new.name))),
        _ => (new, None),
    };
    draft.applies_from = required("applies_from", applies_from.or(known_day))?;
    let numbering = request.field("numbering").and_then(Numbering::parse).unwrap_or(Numbering::EsTrin);
    let in_use = request.app.editions();
    let base = draft.base(&in_use).map_err(of_file)?;
    draft.read(&file.name, &file.bytes, request.field("table"), numbering, &base).map_err(of_file)?;
    shelved.save(&draft, &base, &in_use).map_err(of_file)?;
    Ok(shelved)
}

/// It replaces an earlier copy, but never a review made here.
fn receive(file: &SentFile, request: &Request) -> crate::error::Result<Shelved> {
    let (text, _, is_garbled) = encoding_rs::UTF_8.decode(&file.bytes);
    if is_garbled {
        return Err(Error::invalid(msg!("editions-not-an-edition", cause = &file.name)));
    }
    let edition = EditionFile::new(&file.name, text.replace("\r\n", "\n"))?;
    let shelved = Shelved::named(&edition.name, request);
    if shelved.exists() && (Draft::open(&shelved.folder)?.is_some() || shelved.file()?.name != edition.name) {
        return Err(Error::invalid(msg!("editions-in-the-way", name = &edition.name)));
    }
    shelved.receive(&edition, &request.app.editions())?;
    Ok(shelved)
}

pub(in crate::web) fn submit(request: &Request) -> Outcome {
    let _editing = lock(&request.app.editing_drafts);
    let shelved = match request.files.first() {
        None => Err((FILE.to_owned(), msg!("editions-no-file"))),
        Some(file) if file.name.to_lowercase().ends_with(".toml") => receive(file, request).map_err(of_file),
        Some(file) => read_tables(file, request),
    };
    match shelved {
        Ok(shelved) => Ok(Reply::redirect(&shelved.address())),
        Err(fault) => refused(list_page(Some(&fault), request)),
    }
}
