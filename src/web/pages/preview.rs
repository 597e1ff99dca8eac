//! What an upload would do, and the choices that the user has about it.

use serde_json::{Value, json};

use crate::fleet::{Column, Sheet};
use crate::intake::{Consequences, Plan, Problem, first_errors, repetition};
use crate::registry::Change;
use crate::sheets::{IGNORE, Import, Understood, fields};
use crate::web::fields::{Field, capitalised, explain, in_words, shown};
use crate::web::request::Request;

/// The columns of a vessel that can be given once for all rows that leave them empty.
pub(super) const FOR_ALL_ROWS: [&str; 5] = ["type", "zone_r", "state", "language", "email"];
const MOST_SHOWN: usize = 200;

fn label(column: &str, request: &Request) -> String {
    request.translator().locale.label(&format!("column-{column}"))
}

fn kind(sheet: Sheet, request: &Request) -> String {
    request.translator().locale.label(&format!("web-sheet-{}", sheet.name()))
}

/// A text with its place. `lines` are all those that have the same problem.
fn located(lines: &[&Problem], request: &Request) -> Value {
    let first = lines[0];
    let text = [Some(explain(first, request)), repetition(lines).map(|it| request.say(it))];
    json!({
        "file": first.place.source,
        "line": first.place.line,
        "column": first.column.map(|column| label(column, request)),
        "text": text.into_iter().flatten().collect::<Vec<_>>().join(" "),
    })
}

pub(super) fn consequences(consequences: &Consequences, request: &Request) -> Value {
    let all = |messages: Vec<_>| messages.into_iter().map(|it| request.say(it)).collect::<Vec<_>>();
    let named = consequences.named().into_iter();
    let named =
        named.map(|(heading, vessels)| json!({ "heading": request.say(heading), "vessels": all(vessels) }));
    json!({ "named": named.collect::<Vec<_>>(), "totals": all(consequences.totals()) })
}

/// A select whose empty choice keeps what the program has made of it.
fn choice(
    name: String,
    label: String,
    automatic: String,
    options: Vec<(&str, String)>,
    request: &Request,
) -> Value {
    let chosen =
        request.form.iter().find(|(key, value)| *key == name && !value.is_empty()).map(|(_, value)| value);
    json!({ "name": name, "label": label, "automatic": automatic, "options": options, "chosen": chosen })
}

fn sheet(it: &Understood, request: &Request) -> Value {
    let (ignored, open) = (request.say(msg!("web-ignored")), request.say(msg!("web-choose")));
    let heading = |heading: &crate::sheets::Heading| {
        let name = format!("map-{}", heading.header);
        let automatic = match heading.column {
            _ if request.field(&name).is_some() => request.say(msg!("web-automatic")),
            Some(column) if heading.is_unit => {
                request.say(msg!("import-unit-of", column = label(column, request)))
            }
            Some(column) => label(column, request),
            None => ignored.clone(),
        };
        let example = heading.example.as_ref().map(|(typed, read)| {
            let field = fields(it.sheet).find(|field| Some(field.name) == heading.column && typed != read);
            (typed, field.map_or(read.clone(), |field| shown(field, read, request.translator())))
        });
        let columns = fields(it.sheet).filter(|field| field.name != "forced");
        let columns = columns.map(|field| (field.name, label(field.name, request)));
        let options = heading
            .column
            .or(request.field(&name))
            .map(|_| (IGNORE, ignored.clone()))
            .into_iter()
            .chain(columns)
            .collect();
        json!({ "choice": choice(name, heading.header.clone(), automatic, options, request), "example": example })
    };
    let kinds = Sheet::LISTS.iter().map(|sheet| (sheet.name(), kind(*sheet, request))).collect();
    let automatic = if it.is_in_doubt { open } else { kind(it.sheet, request) };
    json!({
        "name": it.name,
        "rows": it.rows,
        "kind": choice(format!("as-{}", it.name), request.say(msg!("web-list-of")), automatic, kinds, request),
        "headings": it.columns.iter().take(MOST_SHOWN).map(heading).collect::<Vec<_>>(),
    })
}

/// A choice for each word that is none of its column's own.
fn odd_values(import: &Import, request: &Request) -> Vec<Value> {
    let ask = |column: &Column, text: &str, rows: usize, read_as: Option<&str>| {
        let mut options = request.translator().choices(column.name, column.kind);
        let known = |value: &str| options.iter().find(|(id, _)| *id == value).map(|(_, label)| label.clone());
        let automatic = read_as.map_or(request.say(msg!("web-choose")), |value| {
            known(value).unwrap_or_else(|| request.say(msg!("web-automatic")))
        });
        options.extend((!column.required).then(|| (IGNORE, request.say(msg!("web-not-known")))));
        let question = msg!("web-value", column = label(column.name, request), value = text, count = rows);
        choice(format!("value-{}:{text}", column.name), request.say(question), automatic, options, request)
    };
    let values = import.understood.iter().flat_map(|sheet| &sheet.values);
    values.map(|it| ask(it.column, &it.text, it.rows, it.read_as.as_deref())).collect()
}

pub(super) fn preview(import: &Import, plan: &Plan, request: &Request) -> Value {
    let each = |problems: &mut dyn Iterator<Item = &Problem>| {
        problems.take(MOST_SHOWN).map(|it| located(&[it], request)).collect::<Vec<_>>()
    };
    let notes = import.notes.listed.iter().filter(|note| note.message.id != "import-columns-ignored");
    let (errors, more_errors) = first_errors(&plan.problems);
    let errors = errors.iter().map(|lines| located(lines, request)).chain(each(&mut plan.forced.iter()));
    // Corrections first, as they overwrite something.
    let (added, corrected): (Vec<_>, Vec<_>) = plan.asked_for().partition(|it| matches!(it, Change::Add(_)));
    let change = |it: &&Change| json!({ "new": matches!(it, Change::Add(_)), "sheet": it.row().sheet.name(), "text": in_words(it, request.translator()) });
    let lacks_type = request.field("type").is_some()
        || plan.problems.iter().any(|it| it.column == Some("type") && it.message.id == "problem-empty");
    let has_vessels = import.understood.iter().any(|it| it.sheet == Sheet::Vessels && !it.is_in_doubt);
    let for_all_rows = FOR_ALL_ROWS
        .iter()
        .filter(|name| has_vessels && (**name != "type" || lacks_type))
        .filter_map(|name| {
            let column = &Sheet::Vessels.columns()[Sheet::Vessels.position(name)?];
            Some(Field { required: false, ..Field::of(column, request.field(name), request.translator()) })
        });
    json!({
        "questions": each(&mut import.batch.questions.iter()),
        "consequences": consequences(&plan.consequences, request),
        "sheets": import.understood.iter().map(|it| sheet(it, request)).collect::<Vec<_>>(),
        "values": odd_values(import, request),
        "notes": each(&mut notes.chain(&plan.notes).chain(&plan.slips)),
        "unused": import.unused_options().into_iter().map(|it| capitalised(&request.say(it))).collect::<Vec<_>>(),
        "problems": errors.collect::<Vec<_>>(),
        "more_problems": more_errors + plan.more_invalid,
        "invalid": plan.invalid_rows(),
        "changes": corrected.iter().chain(&added).take(MOST_SHOWN).map(change).collect::<Vec<_>>(),
        "added": added.len(),
        "corrected": corrected.len(),
        "unchanged": plan.unchanged,
        "most": MOST_SHOWN,
        "fields": for_all_rows.collect::<Vec<_>>(),
        "skip_invalid": request.field("skip_invalid").is_some(),
        "correct": request.field("correct").is_some(),
        "force": request.field("force").is_some(),
        "can_force": !plan.forced.is_empty() || plan.problems.iter().any(|it| it.can_force),
    })
}
