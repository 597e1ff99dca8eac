//! The unit of each column of numbers: from its header, a row of units, a column of units, or the cell.

use super::header::Headers;
use super::layout::Layout;
use crate::fleet::{Column, Kind};
use crate::intake::{ALIASES, unit_in};
use crate::message::Message;
use crate::sheets::grid::Line;

/// Where the numbers under one header get their unit, if a cell names none.
#[derive(Clone, Default)]
pub(super) struct Unit {
    /// The header of the column that gives each row's unit.
    pub column: Option<usize>,
    /// From the row of units, else from the header.
    stated: Option<String>,
    /// A unit that other cells have and that is converted, so that a bare number is in doubt.
    beside: Option<String>,
}

/// The column whose units a field takes. None, if it holds no numbers.
fn measured_as(field: &Column) -> Option<&'static str> {
    match field.kind {
        Kind::Number { .. } => Some(field.name),
        _ => (field.name == "dimensions").then_some("length_m"),
    }
}

fn has_digit(text: &str) -> bool {
    text.contains(|c: char| c.is_ascii_digit())
}

pub(super) fn is_row_of_units(line: Line, headers: &Headers, layout: &Layout) -> bool {
    let cells =
        || line.cells().filter_map(|it| Some((layout.field_of(headers.index_of(it.column)?)?, it.text)));
    let is_unit = |(field, text)| measured_as(field).is_some_and(|name| ALIASES.factor(name, text).is_some());
    cells().any(is_unit) && !cells().any(|(_, text)| has_digit(text))
}

/// For each header. `row` is the row of units, if there is one.
pub(super) fn find(headers: &Headers, layout: &Layout, row: Option<Line>) -> Vec<Unit> {
    let measured = |index: usize| layout.field_of(index).and_then(measured_as);
    let mut units = vec![Unit::default(); headers.all.len()];
    for (index, head) in headers.all.iter().enumerate() {
        if let Some(name) = measured(index) {
            let in_row = row.into_iter().flat_map(Line::cells).find(|cell| cell.column == head.column);
            let stated =
                in_row.map(|cell| cell.text.trim_matches(['(', ')', '[', ']'])).or(head.words.unit(name));
            units[index].stated = stated.map(str::to_owned);
            let mut in_cells = head.samples.iter().filter_map(|text| unit_in(text));
            units[index].beside =
                in_cells.find(|unit| ALIASES.factor(name, unit).is_some_and(|it| it != 1.0));
        } else if layout.field_of(index).is_none() {
            let gives_unit_of = |other: &usize| {
                let is_unit =
                    |text: &&&str| measured(*other).is_some_and(|name| ALIASES.factor(name, text).is_some());
                let is_beside_it =
                    head.words.mentions("unit") && *other + 1 == index && measured(*other).is_some();
                is_beside_it || head.samples.iter().filter(is_unit).count() * 2 > head.samples.len()
            };
            let nearest = (0..index).rev().chain(index + 1..headers.all.len()).find(gives_unit_of);
            if let Some(numbers) = nearest {
                units[numbers].column.get_or_insert(index);
            }
        }
    }
    units
}

impl Unit {
    /// The number with its unit. `in_column` is the row's cell in the column of units.
    pub fn add_to(&self, number: &str, in_column: Option<&str>) -> Result<String, Message> {
        let is_bare = number.ends_with(|c: char| c.is_ascii_digit())
            && number.starts_with(|c: char| c.is_ascii_digit());
        match (in_column.or(self.stated.as_deref()), &self.beside) {
            _ if !is_bare => Ok(number.to_owned()),
            (Some(unit), _) => Ok(format!("{number} {unit}")),
            (None, Some(unit)) => Err(msg!("problem-no-unit", value = number, unit = unit)),
            (None, None) => Ok(number.to_owned()),
        }
    }
}

/// What is worth telling about the unit that a number has, or lacks.
pub(super) fn note(field: &Column, text: &str, is_documented: bool) -> Option<Message> {
    let name = measured_as(field)?;
    match unit_in(text.rsplit(['x', 'X', '×']).next()?) {
        Some(unit) => {
            let factor = ALIASES.factor(name, &unit).filter(|factor| *factor != 1.0)?;
            let own = if name.ends_with("_kw") { "kW" } else { name.rsplit('_').next()? };
            Some(msg!("import-converted", unit = unit.to_lowercase(), factor = factor.to_string(), own = own))
        }
        None => (name == "power_kw" && !is_documented).then(|| msg!("import-power-without-unit")),
    }
}
