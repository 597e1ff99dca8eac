//! Reads cells as people write them into the form that is stored.

use super::{Draft, Intent, Place, Problem};
use crate::date::{Date, Period};
use crate::fleet::{Column, Decimal, Eni, Kind, Row, Sheet};
use crate::message::Message;
use crate::rules::{Builtin, Edition, Fact, FactKind};
use crate::suggest::hint;

type Reading = Result<String, Message>;

pub(crate) struct CellReader<'a> {
    pub edition: &'a Edition,
    pub today: Date,
}

impl CellReader<'_> {
    /// Turns a row as typed into a draft, or names every cell that cannot be read.
    pub fn draft(&self, place: Place, mut row: Row, intent: Intent) -> Result<Draft, Vec<Problem>> {
        let mut problems = Vec::new();
        for (index, column) in row.sheet.columns().iter().enumerate() {
            let text =
                row.cells[index].take().map(|text| tidy(&text, column.kind)).filter(|text| !text.is_empty());
            let reading = match text {
                Some(text) => self.read(column, text, &row).map(Some),
                None if column.required && column.kind == Kind::Eni => Err(msg!("problem-no-eni")),
                None if column.required && column.key => Err(msg!("problem-empty", column = column.name)),
                None => Ok(None),
            };
            match reading {
                Ok(cell) => row.cells[index] = cell,
                Err(message) => problems.push(Problem::new(&place, Some(column.name), message)),
            }
        }
        if problems.is_empty() {
            return Ok(Draft { place, row, intent });
        }
        let vessel = row.eni().filter(|_| row.sheet == Sheet::Vessels);
        Err(problems.into_iter().map(|problem| Problem { vessel, ..problem }).collect())
    }

    /// In `row`, the cells to the left are already read.
    fn read(&self, column: &Column, text: String, row: &Row) -> Reading {
        let edition = self.edition;
        match column.kind {
            Kind::Text | Kind::Note => Ok(text),
            Kind::Eni => {
                Eni::read(&text).map(|eni| eni.to_string()).ok_or_else(|| msg!("problem-eni", value = text))
            }
            Kind::Date | Kind::EndDate => {
                let date = read_date(&text)?;
                if column.name == Builtin::KeelLaid.as_str() && date.first > self.today {
                    return Err(msg!("problem-future", value = text));
                }
                Ok(date.to_string())
            }
            Kind::Number { least, most, whole } => {
                let number = read_number(&text)?;
                if whole && !number.is_whole() {
                    return Err(msg!("problem-whole", value = text));
                }
                if !(least..=most).contains(&number) {
                    return Err(msg!("problem-range", value = text, least = least, most = most));
                }
                Ok(number.to_string())
            }
            Kind::YesNo => read_yes_no(&text),
            Kind::Choice(names) => read_choice(&text, names.iter().copied(), column.name),
            Kind::Email => match text.parse::<lettre::Address>() {
                Ok(_) => Ok(text),
                Err(_) => Err(msg!("problem-email", value = text)),
            },
            Kind::State if text.len() == 2 && text.bytes().all(|byte| byte.is_ascii_alphabetic()) => {
                Ok(text.to_uppercase())
            }
            Kind::State => Err(msg!("problem-state", value = text)),
            Kind::Component => {
                let id = text.to_lowercase();
                let known = edition.components.iter().map(|component| component.id.as_str());
                edition
                    .component_index(&id)
                    .map(|_| id)
                    .ok_or_else(|| msg!("problem-component", value = &text, hint = hint(&text, known)))
            }
            Kind::Requirement => edition.find_requirement(&text).map(|requirement| requirement.id.clone()),
            Kind::Fact => {
                let id = text.to_lowercase().replace(['-', ' '], "_");
                match edition.fact_index(&id) {
                    Some(fact) if fact.is_recordable() => Ok(id),
                    Some(_) => Err(msg!("problem-not-a-fact", value = text)),
                    None => {
                        let known = edition.facts.iter().map(|fact| fact.id.as_str());
                        Err(msg!("problem-fact", value = &text, hint = hint(&id, known)))
                    }
                }
            }
            Kind::Inspection => {
                self.read_inspection(text, row.get("valid_until").is_some_and(|end| !end.trim().is_empty()))
            }
            Kind::FactValue => match row.get("fact").and_then(|id| edition.fact_index(id)) {
                Some(fact) => self.read_fact_value(edition.fact(fact), text, row),
                None => Ok(text),
            },
        }
    }

    /// A name that the edition does not know is a document of the user's own, which needs an end.
    fn read_inspection(&self, text: String, has_end: bool) -> Reading {
        let id = text.to_lowercase().replace([' ', '_'], "-");
        let known = self.edition.inspections.iter().map(|inspection| inspection.id.as_str());
        let is_slip = known.clone().any(|name| name.len() > 4 && strsim::damerau_levenshtein(name, &id) == 1);
        match self.edition.inspection(&id) {
            Some(_) => Ok(id),
            None if has_end && !is_slip => Ok(text),
            None => Err(msg!("problem-inspection", value = &text, hint = hint(&id, known))),
        }
    }

    fn read_fact_value(&self, fact: &Fact, text: String, row: &Row) -> Reading {
        // A fact that is also a column of the vessel has that column's limits.
        if let Some(position) = Sheet::Vessels.position(&fact.id) {
            return self.read(&Sheet::Vessels.columns()[position], text, row);
        }
        match fact.kind {
            FactKind::YesNo => read_yes_no(&text),
            FactKind::Number => read_number(&text).map(|number| number.to_string()),
            FactKind::Date => read_date(&text).map(|date| date.to_string()),
            FactKind::Choice => read_choice(&text, fact.choices.iter().map(String::as_str), &fact.id),
        }
    }
}

/// Trims a cell and drops control characters. Only a note keeps its line breaks.
fn tidy(text: &str, kind: Kind) -> String {
    let line = |line: &str| {
        let words =
            line.split(|c: char| c.is_whitespace() || c.is_control() || matches!(c, '\u{feff}' | '\u{200b}'));
        words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
    };
    match kind {
        Kind::Note => {
            text.trim().replace("\r\n", "\n").split(['\n', '\r']).map(line).collect::<Vec<_>>().join("\n")
        }
        _ => line(text),
    }
}

fn read_date(text: &str) -> Result<Period, Message> {
    Period::parse(text).ok_or_else(|| msg!("problem-date", value = text))
}

fn read_number(text: &str) -> Result<Decimal, Message> {
    Decimal::parse(&text.replace(',', ".")).ok_or_else(|| msg!("problem-number", value = text))
}

fn read_yes_no(text: &str) -> Reading {
    match text.to_lowercase().as_str() {
        "yes" | "true" | "1" => Ok("yes".to_owned()),
        "no" | "false" | "0" => Ok("no".to_owned()),
        _ => Err(msg!("problem-yes-no", value = text)),
    }
}

fn read_choice<'a>(text: &str, names: impl Iterator<Item = &'a str> + Clone, column: &str) -> Reading {
    let typed = text.replace(['_', ' '], "-");
    names.clone().find(|name| name.eq_ignore_ascii_case(&typed)).map(str::to_owned).ok_or_else(|| {
        let known = names.clone().collect::<Vec<_>>().join(", ");
        msg!("problem-choice", value = text, column = column, hint = hint(text, names), known = known)
    })
}
