//! Import by upload. Nothing is saved before its preview has been seen.

use std::collections::VecDeque;

use axum::body::Bytes;
use serde_json::{Value, json};

use crate::fleet::{CraftType, Kind, Sheet};
use crate::intake::{Plan, Policy};
use crate::registry::Change;
use crate::sheets::{Import, ImportOptions};
use crate::web::fields::{Field, capitalised, explain};
use crate::web::reply::Outcome;
use crate::web::request::Request;
use crate::web::{lock, secrets};

const MOST_UPLOADS: usize = 8;
const MOST_SHOWN: usize = 200;

/// The files of the latest previews, by a random name, until they are saved.
#[derive(Default)]
pub(in crate::web) struct Uploads(VecDeque<Upload>);

type Upload = (String, Vec<(String, Bytes)>);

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

fn options(request: &Request) -> ImportOptions {
    let mapped = request.form.iter().filter_map(|(name, _)| {
        Some((name.strip_prefix("map-")?.to_owned(), request.field(name)?.to_owned()))
    });
    let craft = request.field("type").map(|craft| ("type".to_owned(), craft.to_owned()));
    ImportOptions { set: craft.into_iter().collect(), map: mapped.collect(), encoding: None }
}

/// Stands for what a preview showed. If the registry or the choices have changed since, so has this.
fn fingerprint(plan: &Plan) -> String {
    secrets::digest(&plan.changes.iter().map(|(change, _)| change.describe() + "\n").collect::<String>())
}

pub(in crate::web) fn submit(request: &Request) -> Outcome {
    let Some((name, files)) = upload(request)? else {
        return super::refused(start(Some(request.say(msg!("web-import-no-file"))), request));
    };
    let options = options(request);
    let read = Import::new(request.cell_reader(), &options).and_then(|mut import| {
        files.iter().try_for_each(|(file, bytes)| import.add_bytes(file, bytes)).map(|()| import)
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
            return super::saved("/", saved.asked_for().count());
        }
    }
    let mut values = preview(&import, &plan, request);
    values["upload"] = json!(name);
    values["changed"] = json!(wants_to_save && !was_seen);
    values["blocked"] = json!(wants_to_save && !plan.accepted);
    request.page("preview", request.say(msg!("web-preview")), values)
}

fn preview(import: &Import, plan: &Plan, request: &Request) -> Value {
    let (translator, label) =
        (request.translator(), |column: &str| request.translator().locale.label(&format!("column-{column}")));
    let sheets = import.understood.iter().map(|it| {
        let columns = Sheet::ALL.iter().filter(|sheet| sheet.name() == it.sheet).flat_map(|sheet| sheet.columns());
        let headings = it.columns.iter().take(MOST_SHOWN).map(|heading| {
            let name = format!("map-{}", heading.header);
            let can_choose = heading.column.is_none() || request.field(&name).is_some();
            json!({ "header": heading.header, "column": heading.column.map(label), "example": heading.example, "chosen": request.field(&name), "name": can_choose.then_some(name) })
        });
        json!({
            "name": it.name, "sheet": it.sheet, "rows": it.rows, "headings": headings.collect::<Vec<_>>(),
            "options": columns.map(|column| (column.name, label(column.name))).collect::<Vec<_>>(),
        })
    });
    let notes = import.notes.iter().filter(|(_, note)| note.id != "import-columns-ignored");
    let slip =
        plan.notes.iter().chain(&plan.slips).take(MOST_SHOWN).map(|it| (it.place.to_string(), &it.message));
    let notes = notes.map(|(place, note)| (place.to_string(), note)).chain(slip);
    let problems = plan.problems.iter().chain(&plan.forced).take(MOST_SHOWN).map(|it| {
        json!({ "file": it.place.source, "line": it.place.line, "column": it.column.map(label), "text": explain(it, request) })
    });
    // Corrections first, as they overwrite something.
    let (added, corrected): (Vec<_>, Vec<_>) = plan.asked_for().partition(|it| matches!(it, Change::Add(_)));
    let changes = corrected.iter().chain(&added).take(MOST_SHOWN).map(|it| json!({ "new": matches!(it, Change::Add(_)), "sheet": it.row().sheet.name(), "text": it.describe() }));
    let lacks_type = request.field("type").is_some()
        || plan.problems.iter().any(|it| it.column == Some("type") && it.message.id == "problem-empty");
    json!({
        "sheets": sheets.collect::<Vec<_>>(),
        "notes": notes.map(|(place, note)| format!("{place}: {}", capitalised(&translator.locale.say(note)))).collect::<Vec<_>>(),
        "problems": problems.collect::<Vec<_>>(),
        "invalid": plan.problems.chunk_by(|a, b| a.place == b.place).count(),
        "changes": changes.collect::<Vec<_>>(),
        "added": added.len(),
        "corrected": corrected.len(),
        "unchanged": plan.unchanged,
        "most": MOST_SHOWN,
        "seen": fingerprint(plan),
        "fields": lacks_type.then(|| Field::new("type", request.say(msg!("web-import-type")), Kind::Choice(CraftType::NAMES), request.field("type"), translator)).as_slice(),
        "skip_invalid": request.field("skip_invalid").is_some(),
        "correct": request.field("correct").is_some(),
        "force": request.field("force").is_some(),
        "can_force": !plan.forced.is_empty() || plan.problems.iter().any(|it| it.can_force),
    })
}
