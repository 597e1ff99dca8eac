//! Form fields and record summaries, made from the description of a sheet's columns.

use serde::Serialize;
use serde_json::{Value, json};

use super::request::Request;
use crate::date::Period;
use crate::fleet::{Column, Decimal, Kind, Row, Sheet};
use crate::intake::{Problem, unambiguous};
use crate::message::Locale;
use crate::registry::{Change, ChangeSets, LoggedChange, Stored};
use crate::translator::Translator;

#[derive(Debug, Default, Serialize)]
pub(super) struct Field {
    pub name: String,
    pub label: String,
    pub value: String,
    /// `text`, `number`, `note`, `select`, `radio`, or `suggest` for text with a list to pick from.
    pub control: &'static str,
    pub options: Vec<(String, String)>,
    pub required: bool,
    pub hint: Option<String>,
    pub error: Option<String>,
}

impl Field {
    pub fn new(name: &str, label: String, kind: Kind, value: Option<&str>, translator: Translator) -> Field {
        let mut options: Vec<_> =
            translator.choices(name, kind).into_iter().map(|(id, label)| (id.to_owned(), label)).collect();
        let control = match kind {
            Kind::Note => "note",
            Kind::Inspection => "suggest",
            _ if options.is_empty() => "text",
            _ => "select",
        };
        // A value that this edition does not offer must survive a correction of another field.
        let is_foreign = |value: &&str| !value.is_empty() && options.iter().all(|(id, _)| id != value);
        let foreign = value.filter(|value| control == "select" && is_foreign(value));
        options.extend(foreign.map(|value| (value.to_owned(), value.to_owned())));
        let hint = match kind {
            Kind::Date | Kind::EndDate => Some(msg!("web-hint-date")),
            Kind::FactValue => Some(msg!("web-hint-value")),
            Kind::Inspection => Some(msg!("web-hint-inspection")),
            _ => None,
        };
        let value = value.unwrap_or_default().to_owned();
        Field {
            name: name.to_owned(),
            label,
            value,
            control,
            options,
            hint: hint.map(|hint| translator.say(hint)),
            ..Field::default()
        }
    }

    pub fn of(column: &Column, value: Option<&str>, translator: Translator) -> Field {
        let label = translator.locale.label(&format!("column-{}", column.name));
        Field { required: column.required, ..Field::new(column.name, label, column.kind, value, translator) }
    }

    pub fn select(
        name: &str,
        label: String,
        options: impl IntoIterator<Item = (impl ToString, String)>,
        value: Option<&str>,
    ) -> Field {
        let options = options.into_iter().map(|(id, label)| (id.to_string(), label)).collect();
        Field {
            name: name.to_owned(),
            label,
            value: value.unwrap_or_default().to_owned(),
            control: "select",
            options,
            ..Field::default()
        }
    }
}

/// A stored cell as it goes into a form, from which it must read back the same.
pub(super) fn editable(column: &Column, text: &str, locale: Locale) -> String {
    let is_fact = column.kind == Kind::FactValue;
    let is_one_date = |date: &Period| date.as_day().is_some() || date.is_month();
    let date = Period::parse(text).filter(is_one_date);
    match date {
        Some(date) if is_fact || matches!(column.kind, Kind::Date | Kind::EndDate) => locale.date(date),
        _ if (is_fact || matches!(column.kind, Kind::Number { .. } | Kind::MeasuredValue))
            && Decimal::parse(text).is_some() =>
        {
            unambiguous(text).replace('.', &locale.label("decimal-mark"))
        }
        _ if is_fact && matches!(text, "yes" | "no") => locale.label(text),
        _ => text.to_owned(),
    }
}

/// A problem in words that fit a form, where there are no flags.
pub(super) fn explain(problem: &Problem, request: &Request) -> String {
    let text = match problem.message.id {
        _ if problem.unknown_value().is_some() => {
            request.say(msg!("web-unknown-value", value = problem.unknown_value().unwrap_or_default()))
        }
        "problem-empty" => request.say(msg!("web-required")),
        "problem-exists" => request.say(msg!("web-exists")),
        _ => request.say(problem.message.clone()),
    };
    capitalised(&text)
}

pub(super) fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

/// Puts each problem beside the field that `name` gives for it, and returns those that have none.
pub(super) fn attach(
    fields: &mut [Field],
    problems: &[Problem],
    name: impl Fn(&Problem) -> Option<String>,
    request: &Request,
) -> Vec<String> {
    let mut others = Vec::new();
    for problem in problems {
        let (text, name) = (explain(problem, request), name(problem));
        match fields.iter_mut().find(|field| Some(&field.name) == name.as_ref()) {
            Some(field) => field.error = Some(text),
            None => {
                let text = problem
                    .place
                    .source
                    .strip_prefix("web, ")
                    .map_or(text.clone(), |subject| format!("{subject}: {text}"));
                others.extend((!others.contains(&text)).then_some(text));
            }
        }
    }
    others
}

/// Changes with any cell, so that a form can tell that its record was changed meanwhile.
pub(super) fn version(row: &Row) -> String {
    super::secrets::digest(&format!("{:?}", row.cells))
}

/// A stored cell in the reader's words.
pub(super) fn shown(column: &Column, text: &str, translator: Translator) -> String {
    let words = match column.kind {
        Kind::Date | Kind::EndDate => Period::parse(text).map(|date| translator.locale.date(date)),
        Kind::Number { .. } => Decimal::parse(text).map(|number| translator.locale.number(number.as_f64())),
        kind if kind.is_of_any_form() && matches!(text, "yes" | "no") => Some(translator.locale.label(text)),
        kind if kind.is_of_any_form() && Decimal::parse(text).is_some() => {
            Some(text.replace('.', &translator.locale.label("decimal-mark")))
        }
        Kind::FactValue => Some(Period::parse(text).map_or_else(
            || translator.locale.choice(column.name, text),
            |date| translator.locale.date(date),
        )),
        kind => translator
            .choices(column.name, kind)
            .into_iter()
            .find(|(id, _)| *id == text)
            .map(|(_, label)| label),
    };
    words.unwrap_or_else(|| text.to_owned())
}

/// A change in a line. Of a correction, the record's key and what changes.
pub(super) fn in_words(change: &Change, translator: Translator) -> String {
    let cells = change.row().filled().filter_map(|(column, text)| {
        let (label, new) =
            (translator.locale.label(&format!("column-{}", column.name)), shown(column, text, translator));
        match change {
            Change::Correct(before, _) if before.row.get(column.name) != Some(text) => {
                let old = before
                    .row
                    .get(column.name)
                    .map_or("–".to_owned(), |old| shown(column, old, translator));
                Some(format!("{label}: {old} → {new}"))
            }
            _ if column.key || column.name == "name" => Some(new),
            Change::Correct(..) => None,
            _ if column.required => Some(new),
            _ => Some(format!("{label}: {new}")),
        }
    });
    cells.collect::<Vec<_>>().join(" · ")
}

/// An entry in the record of changes: where it came from, and the cells that changed.
pub(super) fn logged(change: &LoggedChange, sets: &ChangeSets, translator: Translator) -> Value {
    let sheet = Sheet::ALL.iter().find(|sheet| sheet.name() == change.sheet);
    let columns = sheet
        .into_iter()
        .flat_map(|sheet| sheet.columns())
        .filter(|column| !matches!(column.name, "eni" | "digest" | "attached_to" | "media"));
    let cells = columns.filter_map(|column| {
        let [before, after] = [&change.before, &change.after]
            .map(|cells| Some(shown(column, cells.as_ref()?.get(column.name)?.as_str()?, translator)));
        let text = match (before, after) {
            (before, after) if change.before.is_none() || change.after.is_none() => before.or(after)?,
            (before, after) if before == after => return None,
            (before, after) => [before, after].map(|it| it.unwrap_or("–".to_owned())).join(" → "),
        };
        Some(format!("{}: {text}", translator.locale.label(&format!("column-{}", column.name))))
    });
    let set = change.change_set.and_then(|id| sets.get(id));
    json!({
        "at": change.at, "author": change.author, "sheet": change.sheet, "action": change.action,
        "source": translator.say(set.map_or(msg!("set-missing"), |set| sets.title(set))),
        "summary": cells.collect::<Vec<_>>().join("; "),
    })
}

#[derive(Debug, Serialize)]
pub(super) struct Summary {
    id: i64,
    /// The required cells.
    pub lead: String,
    /// The other filled cells, each with its label.
    details: Vec<(String, String)>,
}

impl Summary {
    /// Without the labels.
    pub fn in_a_line(&self) -> String {
        let details = self.details.iter().map(|(_, text)| text.as_str());
        [self.lead.as_str()].into_iter().chain(details).collect::<Vec<_>>().join(" · ")
    }

    pub fn new(Stored { id, row }: &Stored, translator: Translator) -> Summary {
        let cells = row.filled().filter(|(column, _)| column.name != "eni");
        let (lead, details): (Vec<_>, Vec<_>) = cells
            .map(|(column, text)| (column, shown(column, text, translator)))
            .partition(|(column, _)| column.required && row.sheet != Sheet::Vessels);
        Summary {
            id: *id,
            lead: lead.into_iter().map(|(_, text)| text).collect::<Vec<_>>().join(" · "),
            details: details
                .into_iter()
                .map(|(column, text)| (translator.locale.label(&format!("column-{}", column.name)), text))
                .collect(),
        }
    }
}
