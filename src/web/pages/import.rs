//! Import by upload. Nothing is saved before its preview has been seen.

use std::collections::VecDeque;

use serde_json::json;

use super::fingerprint;
use super::preview::{FOR_ALL_ROWS, consequences, preview};
use crate::fleet::Sheet;
use crate::intake::Policy;
use crate::registry::ValueAnswer;
use crate::sheets::{IGNORE, Import, ImportOptions};
use crate::web::reply::Outcome;
use crate::web::request::{Request, SentFile};
use crate::web::{lock, secrets};

const MOST_UPLOADS: usize = 8;

/// The files of the latest previews, by a random name, until they are saved.
#[derive(Default)]
pub(in crate::web) struct Uploads(VecDeque<Upload>);

type Upload = (String, Vec<SentFile>);

fn start(error: Option<String>, request: &Request) -> Outcome {
    let values = json!({ "error": error, "limit": request.app.site.settings.upload_mb });
    request.page("import", request.say(msg!("web-import")), values)
}

pub(in crate::web) fn show(request: &Request) -> Outcome {
    start(None, request)
}

/// The name and the files of this upload, or of the one that the form refers to.
fn upload(request: &Request) -> crate::error::Result<Option<Upload>> {
    let uploads = &mut lock(&request.app.uploads).0;
    if request.files.is_empty() {
        return Ok(uploads.iter().find(|(name, _)| Some(name.as_str()) == request.field("upload")).cloned());
    }
    uploads.push_front((secrets::random()?, request.files.clone()));
    uploads.truncate(MOST_UPLOADS);
    Ok(uploads.front().cloned())
}

fn options(request: &Request) -> crate::error::Result<ImportOptions> {
    let filled = |prefix: &'static str| {
        let pairs = request.form.iter().filter(|(_, value)| !value.trim().is_empty());
        pairs.filter_map(move |(name, value)| Some((name.strip_prefix(prefix)?, value.trim())))
    };
    let kind = |(name, kind): (&str, &str)| {
        Some((Some(name.to_owned()), *Sheet::LISTS.iter().find(|sheet| sheet.name() == kind)?))
    };
    let answer = |(name, value): (&str, &str)| {
        let (column, text) = name.split_once(':')?;
        let value = if value == IGNORE { "" } else { value };
        Some(ValueAnswer { column: column.to_owned(), text: text.to_owned(), value: value.to_owned() })
    };
    let set = FOR_ALL_ROWS
        .iter()
        .filter_map(|column| Some(((*column).to_owned(), request.field(column)?.to_owned())));
    Ok(ImportOptions {
        set: set.collect(),
        map: filled("map-").map(|(header, column)| (header.to_owned(), column.to_owned())).collect(),
        kinds: filled("as-").filter_map(kind).collect(),
        values: filled("value-").filter_map(answer).collect(),
        remembered: request.registry.value_answers()?,
        encoding: None,
    })
}

pub(in crate::web) fn submit(request: &Request) -> Outcome {
    let Some((name, files)) = upload(request)? else {
        return super::refused(start(Some(request.say(msg!("web-import-no-file"))), request));
    };
    let options = options(request)?;
    let read = Import::new(request.cell_reader(), &options).and_then(|mut import| {
        files.iter().try_for_each(|file| import.add_bytes(&file.name, &file.bytes)).map(|()| import)
    });
    let import = match read {
        Ok(import) => import,
        Err(error) => return super::refused(start(Some(request.say(error.message())), request)),
    };
    let policy = Policy {
        as_of: request.as_of,
        correct: request.field("correct").is_some(),
        dry_run: true,
        skip_invalid: request.field("skip_invalid").is_some(),
        force: request.field("force").is_some(),
        today: Some(request.cell_reader().today),
    };
    let plan = request.submit(&import.batch, policy)?;
    let (wants_to_save, was_seen) =
        (request.field("save").is_some(), request.field("seen") == Some(&fingerprint(&plan)));
    if wants_to_save && was_seen && plan.accepted {
        let saved = request.submit(&import.batch, Policy { dry_run: false, today: None, ..policy })?;
        if saved.accepted {
            lock(&request.app.uploads).0.retain(|(other, _)| *other != name);
            let count = saved.asked_for().count();
            if saved.consequences.named().is_empty() {
                return super::saved("/", count);
            }
            let values =
                json!({ "count": count, "consequences": consequences(&saved.consequences, request) });
            return request.page("imported", request.say(msg!("web-imported")), values);
        }
    }
    let mut values = preview(&import, &plan, request);
    values["upload"] = json!(name);
    values["changed"] = json!(wants_to_save && !was_seen);
    values["blocked"] = json!(wants_to_save && !plan.accepted && import.batch.questions.is_empty());
    values["seen"] = json!(fingerprint(&plan));
    request.page("preview", request.say(msg!("web-preview")), values)
}
