//! Reads cells as people write them into the form that is stored.

use unicode_normalization::UnicodeNormalization;

use super::aliases::ALIASES;
use super::dates::{self, Era, Order};
use super::numbers::{self, Marks, Range};
use super::{Draft, Intent, Place, Problem, measurements};
use crate::date::{Date, Period};
use crate::fleet::{Column, CraftType, Decimal, Eni, Kind, Language, Row, Sheet};
use crate::message::{Arg, Locale, Message};
use crate::rules::{Builtin, Edition, Fact, FactKind};
use crate::suggest::hint;

/// In characters.
pub(crate) const LONGEST_CELL: usize = 10_000;

type Reading = Result<String, Message>;

/// How one column of a sheet writes its dates and numbers.
#[derive(Clone, Debug, Default)]
pub(crate) struct Habits {
    order: Order,
    marks: Marks,
}

impl Habits {
    pub fn learn(&mut self, kind: Kind, text: &str) {
        match kind {
            Kind::Date | Kind::EndDate | Kind::FactValue => self.order.learn(&tidy(text.to_owned(), kind)),
            Kind::Number { .. } | Kind::MeasuredValue => self.marks.learn(text),
            _ => {}
        }
    }

    pub fn is_month_first(&self) -> bool {
        self.order.month_first.is_some()
    }

    /// What is worth telling about the way that the column's dates were read.
    pub fn date_notes(&self, another_is_month_first: bool) -> impl Iterator<Item = Message> {
        let order = match (&self.order.day_first, &self.order.month_first, &self.order.open) {
            (None, Some(proof), _) => Some(msg!("import-month-first", value = proof)),
            (None, None, Some(open)) if another_is_month_first => {
                Some(msg!("import-day-first-doubt", value = open))
            }
            (None, None, Some(open)) => Some(msg!("import-day-first", value = open)),
            _ => None,
        };
        order
            .into_iter()
            .chain(self.order.short_year.as_ref().map(|value| msg!("import-short-year", value = value)))
    }
}

#[derive(Clone, Copy)]
pub(crate) struct CellReader<'a> {
    pub edition: &'a Edition,
    pub today: Date,
}

impl<'a> CellReader<'a> {
    /// A past `as_of` does not make today's records lie in the future.
    pub fn new(edition: &'a Edition, as_of: Date) -> CellReader<'a> {
        CellReader { edition, today: Date::today().max(as_of) }
    }

    /// Turns a row as typed into a draft, or names every cell that cannot be read.
    pub fn draft(&self, place: Place, row: Row, intent: Intent) -> Result<Draft, Vec<Problem>> {
        let learn = |(column, text): (&Column, Option<&str>)| {
            let mut habits = Habits::default();
            habits.learn(column.kind, text.unwrap_or_default());
            habits
        };
        let habits: Vec<_> = row.sheet.columns().iter().zip(row.texts()).map(learn).collect();
        self.draft_with(&habits, place, row, intent)
    }

    /// `habits` has an entry for each column.
    pub fn draft_with(
        &self,
        habits: &[Habits],
        place: Place,
        mut row: Row,
        intent: Intent,
    ) -> Result<Draft, Vec<Problem>> {
        let mut problems = Vec::new();
        for (index, (column, habits)) in row.sheet.columns().iter().zip(habits).enumerate() {
            // What a correction leaves alone stays, even if this edition no longer knows it.
            if matches!(&intent, Intent::Replace(old) if old.row.cells[index] == row.cells[index] && !column.kind.is_of_any_form())
            {
                continue;
            }
            let text = row.cells[index].take().map(|text| tidy(text, column.kind));
            let reading = match text.filter(|text| !is_blank(text, column)) {
                Some(text) if text.chars().count() > LONGEST_CELL => {
                    Err(msg!("problem-long", limit = LONGEST_CELL.to_string()))
                }
                Some(text) => self.read(column, text, habits, &row).map(Some),
                None if column.required && column.kind == Kind::Eni => Err(msg!("problem-no-eni")),
                None if column.required && column.key => {
                    Err(msg!("problem-empty", column = Arg::header(column.name)))
                }
                None => Ok(None),
            };
            match reading {
                Ok(cell) => row.cells[index] = cell,
                Err(message) => problems.push(Problem::new(&place, Some(column.name), message)),
            }
        }
        let quantity = row.get("quantity").and_then(|id| self.edition.checks().quantity(id));
        if let Some(item) = row.get("item").filter(|_| quantity.is_some_and(|it| it.per.is_none())) {
            problems.push(Problem::new(&place, Some("item"), msg!("problem-item", value = item)));
        }
        if problems.is_empty() {
            return Ok(Draft { place, row, intent });
        }
        let vessel = row.eni().filter(|_| row.sheet == Sheet::Vessels);
        Err(problems.into_iter().map(|problem| Problem { vessel, ..problem }).collect())
    }

    /// One cell on its own. None, if it says nothing.
    pub fn read_alone(
        &self,
        column: &Column,
        text: &str,
        habits: &Habits,
    ) -> Result<Option<String>, Message> {
        let text = Some(tidy(text.to_owned(), column.kind)).filter(|text| !is_blank(text, column));
        text.map(|text| self.read(column, text, habits, &Row::empty(Sheet::Facts))).transpose()
    }

    /// In `row`, the cells to the left are already read.
    fn read(&self, column: &Column, text: String, habits: &Habits, row: &Row) -> Reading {
        match column.kind {
            Kind::Text | Kind::Note => Ok(text),
            Kind::Eni => read_eni(&text),
            Kind::Date | Kind::EndDate => self.read_date(column, &text, habits),
            Kind::Number { least, most, whole } => {
                numbers::read(&text, column.name, Range { least, most, whole }, habits.marks)
                    .map(|it| it.to_string())
            }
            Kind::YesNo => read_yes_no(&text),
            Kind::Choice(names) => {
                read_choice(&text, names.iter().copied(), column.name).or_else(|unknown| {
                    let berths = row
                        .get(Builtin::Berths.as_str())
                        .is_some_and(|it| it.contains(|c| matches!(c, '1'..='9')));
                    let craft = if berths { CraftType::Cabin } else { CraftType::DayTrip };
                    (names == CraftType::NAMES && ALIASES.passenger_vessel.has(&text))
                        .then(|| craft.to_string())
                        .ok_or(unknown)
                })
            }
            Kind::Email => match text.trim_start_matches("mailto:").parse::<lettre::Address>() {
                Ok(address) => Ok(address.to_string()),
                Err(_) => Err(msg!("problem-email", value = text)),
            },
            Kind::State if text.len() == 2 && text.bytes().all(|byte| byte.is_ascii_alphabetic()) => {
                Ok(text.to_uppercase())
            }
            Kind::State => {
                ALIASES.states.find(&text).map(str::to_owned).ok_or(msg!("problem-state", value = text))
            }
            Kind::Component => self.read_component(&text),
            Kind::Requirement => {
                self.edition.find_requirement(&text).map(|requirement| requirement.id.clone())
            }
            Kind::Fact => self.read_fact(&text),
            Kind::Quantity => measurements::quantity(&text, self.edition.checks()),
            Kind::MeasuredValue => {
                match row.get("quantity").and_then(|id| self.edition.checks().quantity(id)) {
                    Some(quantity) => measurements::value(&text, quantity, habits.marks),
                    None => Ok(text),
                }
            }
            Kind::Inspection => {
                self.read_inspection(text, row.get("valid_until").is_some_and(|end| !end.trim().is_empty()))
            }
            Kind::FactValue => match row.get("fact").and_then(|id| self.edition.fact_index(id)) {
                Some(fact) => self.read_fact_value(self.edition.fact(fact), text, habits, row),
                None => Ok(text),
            },
        }
    }

    fn read_date(&self, column: &Column, text: &str, habits: &Habits) -> Reading {
        let is_keel = column.name == Builtin::KeelLaid.as_str();
        let era = match column.kind {
            Kind::EndDate => Era::End,
            _ if is_keel || column.name == Builtin::Built.as_str() => Era::Built,
            _ => Era::Past,
        };
        match dates::read(text, era, &habits.order, self.today)? {
            date if is_keel && date.first > self.today => Err(msg!("problem-future", value = text)),
            date => Ok(date.to_string()),
        }
    }

    /// A day, month or year that may lie ahead, outside any record.
    pub fn read_end(&self, text: &str) -> Result<Period, Message> {
        dates::read(text.trim(), Era::End, &Order::default(), self.today)
    }

    pub fn read_day(&self, text: &str) -> Result<Date, Message> {
        self.read_end(text)?.as_day().ok_or_else(|| msg!("web-day-wrong", value = text))
    }

    /// The first day of a day, month or year that is not before `earliest`, if it has one.
    pub fn read_planned(&self, text: &str, earliest: Date) -> Result<Date, Message> {
        self.read_end(text).map(|period| period.first.max(earliest).min(period.last))
    }

    pub fn read_component(&self, text: &str) -> Reading {
        let id = text.to_lowercase().replace([' ', '_'], "-");
        let known = self.edition.components.iter().map(|component| component.id.as_str());
        let found = self.edition.component_index(&id).map(|_| id);
        found.ok_or_else(|| msg!("problem-component", value = text, hint = hint(text, known)))
    }

    fn read_fact(&self, text: &str) -> Reading {
        let id = text.to_lowercase().replace(['-', ' '], "_");
        match self.edition.fact_index(&id) {
            Some(fact) if fact.is_recordable() => Ok(id),
            Some(_) => Err(msg!("problem-not-a-fact", value = text)),
            None => {
                let known = self.edition.facts.iter().map(|fact| fact.id.as_str());
                Err(msg!("problem-fact", value = text, hint = hint(&id, known)))
            }
        }
    }

    /// A name that the edition does not know is a document of the user's own. So that a mistyped id
    /// is not taken for one, it needs an end or a capital letter.
    fn read_inspection(&self, text: String, has_end: bool) -> Reading {
        let id = text.to_lowercase().replace([' ', '_'], "-");
        let known = self.edition.inspections.iter().map(|inspection| inspection.id.as_str());
        let is_slip = |name: &str| {
            name.len() > 4 && name.len().abs_diff(id.len()) < 3 && strsim::damerau_levenshtein(name, &id) == 1
        };
        match self.edition.inspection(&id) {
            Some(_) => Ok(id),
            None if (has_end || !text.starts_with(char::is_lowercase)) && !known.clone().any(is_slip) => {
                Ok(text)
            }
            None => Err(msg!("problem-inspection", value = &text, hint = hint(&id, known))),
        }
    }

    fn read_fact_value(&self, fact: &Fact, text: String, habits: &Habits, row: &Row) -> Reading {
        // A fact that is also a column of the vessel has that column's limits.
        if let Some(position) = Sheet::Vessels.position(&fact.id) {
            return self.read(&Sheet::Vessels.columns()[position], text, habits, row);
        }
        let any = Range { least: Decimal::whole(0), most: Decimal::whole(1_000_000), whole: false };
        match fact.kind {
            FactKind::YesNo => read_yes_no(&text),
            FactKind::Number => {
                numbers::read(&text, &fact.id, any, habits.marks).map(|number| number.to_string())
            }
            FactKind::Date => {
                dates::read(&text, Era::Past, &habits.order, self.today).map(|date| date.to_string())
            }
            FactKind::Choice => read_choice(&text, fact.choices.iter().map(String::as_str), &fact.id),
        }
    }
}

/// Whether a tidied cell says nothing. A vessel may really be named "Inconnu".
fn is_blank(text: &str, column: &Column) -> bool {
    text.is_empty()
        || (ALIASES.is_unknown(text) && !(column.required && matches!(column.kind, Kind::Text | Kind::Note)))
}

/// Trims a cell, drops control characters and composes accents. Only a note and a pasted table keep their line breaks.
fn tidy(text: String, kind: Kind) -> String {
    if text.bytes().all(|byte| byte.is_ascii_graphic()) {
        return text;
    }
    let text: String =
        if matches!(kind, Kind::Text | Kind::Note) { text.nfc().collect() } else { text.nfkc().collect() };
    let line = |line: &str| {
        let words =
            line.split(|c: char| c.is_whitespace() || c.is_control() || matches!(c, '\u{feff}' | '\u{200b}'));
        words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
    };
    match kind {
        Kind::Note | Kind::MeasuredValue => text
            .replace("\r\n", "\n")
            .split(['\n', '\r'])
            .map(line)
            .collect::<Vec<_>>()
            .join("\n")
            .trim()
            .to_owned(),
        _ => line(&text),
    }
}

fn read_eni(text: &str) -> Reading {
    Eni::read(text).map(|eni| eni.to_string()).ok_or_else(|| {
        match text.split(|c: char| !c.is_ascii_digit()).filter(|digits| Eni::read(digits).is_some()).count() {
            2.. => msg!("problem-enis", value = text),
            _ => msg!("problem-eni", value = text),
        }
    })
}

fn read_yes_no(text: &str) -> Reading {
    ALIASES
        .choose(text, ["yes", "no"].into_iter())
        .map(str::to_owned)
        .ok_or_else(|| msg!("problem-yes-no", value = text))
}

fn read_choice<'a>(text: &str, names: impl Iterator<Item = &'a str> + Clone, column: &str) -> Reading {
    let is_label = |name: &&str| {
        let label = |language: &Language| Locale::plain(*language).choice(column, name).to_lowercase();
        Language::ALL.iter().map(label).any(|label| label == text.to_lowercase())
    };
    let found = ALIASES.choose(text, names.clone()).or_else(|| names.clone().find(is_label));
    found.map(str::to_owned).ok_or_else(|| {
        let labels = Message::list(names.clone().map(|name| msg!("text", text = Arg::choice(column, name))));
        let known = Arg::either(names.clone().collect::<Vec<_>>().join(", "), labels);
        let hint = Arg::either(hint(text, names), "");
        msg!("problem-choice", value = text, column = Arg::header(column), hint = hint, known = known)
    })
}
