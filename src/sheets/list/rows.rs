//! Reads the lines under the headers into drafts.

use super::drafts::{Drafter, Refusal};
use super::field::{Typed, fields};
use super::header::Headers;
use super::layout::Layout;
use super::units::{self, Unit};
use super::values;
use crate::fleet::{Eni, Kind, Row, Sheet};
use crate::intake::{ALIASES, Closeness, Draft, Habits, Place, Problem, unambiguous};
use crate::message::Message;
use crate::sheets::Import;
use crate::sheets::csv::unguard;
use crate::sheets::excel::unguard_inside;
use crate::sheets::grid::{Cell, Form, Grid, Line};
use crate::sheets::understood::Understood;

/// How many rows are looked at for an example of each column.
const EXAMPLE_ROWS: usize = 100;

struct Rows<'r, 'a> {
    import: &'r mut Import<'a>,
    understood: &'r mut Understood,
    headers: &'r Headers<'r>,
    layout: &'r Layout<'r>,
    delimiter: Option<char>,
    units: Vec<Unit>,
    drafter: Drafter<'r>,
}

pub(super) fn read(
    import: &mut Import,
    grid: &Grid,
    headers: &Headers,
    layout: &Layout,
    understood: &mut Understood,
    top: &Place,
) {
    let at = |line: Line| Place { line: Some(line.number), ..top.clone() };
    let row_of_units =
        headers.lines_under(grid).next().filter(|line| units::is_row_of_units(*line, headers, layout));
    let lines = headers.lines_under(grid).skip(row_of_units.is_some().into());
    row_of_units.into_iter().for_each(|line| import.notes.add(&at(line), None, msg!("import-units-row")));

    let mut habits = vec![Habits::default(); fields(layout.sheet).count()];
    for cell in lines.clone().flat_map(Line::cells).filter(|cell| cell.form == Form::Text) {
        if let Some(found) = headers.index_of(cell.column).and_then(|index| layout.matches[index]) {
            habits[found.position].learn(found.field.kind, cell.text);
        }
    }
    let units = units::find(headers, layout, row_of_units);
    for (index, unit) in units.iter().enumerate().filter_map(|(index, it)| Some((index, it.column?))) {
        (understood.columns[unit].column, understood.columns[unit].is_unit) =
            (understood.columns[index].column, true);
    }
    let drafter = Drafter::new(import.reader, layout, habits);
    let mut rows = Rows { import, understood, headers, layout, delimiter: grid.delimiter, units, drafter };
    rows.note_columns(top);
    for line in crate::progress::bar("Reading", lines.clone().count()).wrap_iter(lines) {
        rows.add(line, &at(line));
    }
}

impl Rows<'_, '_> {
    fn note_columns(&mut self, top: &Place) {
        let ignored = self.understood.columns.iter().filter(|it| it.column.is_none());
        let ignored: Vec<_> = ignored.map(|it| it.header.as_str()).collect();
        if !ignored.is_empty() {
            let message = msg!("import-columns-ignored", headers = ignored.join(", "));
            self.import.notes.add(&Place::named(&top.source), None, message);
        }
        let month_first = self.drafter.habits.iter().any(Habits::is_month_first);
        for (field, habits) in
            fields(self.layout.sheet).zip(&self.drafter.habits).filter(|(it, _)| !it.kind.is_of_any_form())
        {
            habits
                .date_notes(month_first)
                .for_each(|note| self.import.notes.add(top, Some(field.name), note));
        }
    }

    fn cell_of<'l>(&self, line: Line<'l>, header: usize) -> Option<&'l str> {
        line.cells().find(|cell| cell.column == self.headers.all[header].column).map(|cell| cell.text)
    }

    fn is_total(&self, line: Line) -> bool {
        let first_word = |cell: Cell| cell.text.split([' ', ':']).take(2).any(|word| ALIASES.total.has(word));
        let eni = || self.layout.find("eni").and_then(|(header, _)| self.cell_of(line, header));
        eni().and_then(Eni::read).is_none() && line.cells().next().is_some_and(first_word)
    }

    fn add(&mut self, line: Line, place: &Place) {
        if self.is_total(line) {
            return self.import.notes.add(place, None, msg!("import-total-row"));
        }
        let Some(typed) = self.typed(line, place).transpose() else { return };
        self.understood.rows += 1;
        match typed.and_then(|typed| self.drafter.drafts(typed, place, &mut self.import.notes)) {
            Ok(drafts) => {
                drafts.first().into_iter().for_each(|draft| self.take_examples(line, &draft.row));
                // An answer that is not known is nothing to record.
                let says_something =
                    |it: &Draft| it.row.sheet != Sheet::Facts || it.row.get("value").is_some();
                self.import.batch.drafts.extend(drafts.into_iter().filter(says_something));
            }
            Err(problems) => {
                for (problem, text) in problems.iter().filter_map(|it| Some((it, it.unknown_value()?))) {
                    let field = fields(self.layout.sheet).find(|field| Some(field.name) == problem.column);
                    field.into_iter().for_each(|field| self.understood.count(field, text, None));
                }
                self.import.batch.add(Err(problems));
            }
        }
    }

    fn take_examples(&mut self, line: Line, row: &Row) {
        let headings = self.understood.columns.iter_mut().zip(&self.headers.all);
        for (heading, head) in
            headings.filter(|_| self.understood.rows <= EXAMPLE_ROWS && row.sheet == self.layout.sheet)
        {
            let typed = line.cells().find(|cell| cell.column == head.column).map(|cell| cell.text);
            if let (Some((example, read)), Some(text)) =
                (&mut heading.example, heading.column.and_then(|it| row.get(it)))
                && typed == Some(example)
                && !heading.is_unit
            {
                text.clone_into(read);
            }
        }
    }

    /// What is wrong with the way that a line of a text file was split.
    fn check_split(&self, line: Line, place: &Place) -> Result<(), Refusal> {
        let Some(delimiter) = self.delimiter else { return Ok(()) };
        let width = self.headers.line.cells().last().map_or(0, |cell| cell.column + 1);
        for cell in line.cells() {
            let field = self.headers.index_of(cell.column).and_then(|index| self.layout.field_of(index));
            // Lines that a stray quotation mark has joined hold the ENI of another row.
            let holds_rows = cell.text.contains('\n')
                && field.is_none_or(|it| it.kind != Kind::Note)
                && cell.text.matches(delimiter).count() + 1 >= width.max(3) - 1
                && cell.text.split([delimiter, '\n']).any(|part| Eni::read(part).is_some());
            let message = match () {
                () if cell.column >= width => {
                    msg!("problem-extra-cells", cells = cell.column + 1, headers = width)
                }
                () if holds_rows => msg!("problem-stray-quote"),
                () => continue,
            };
            return Err(vec![Problem::new(place, field.map(|it| it.name), message)]);
        }
        Ok(())
    }

    /// The line's texts by field. None, if no field is filled.
    fn typed(&mut self, line: Line, place: &Place) -> Result<Option<Typed>, Refusal> {
        self.check_split(line, place)?;
        let (mut typed, mut problems, mut is_filled) = (Typed::empty(self.layout.sheet), Vec::new(), false);
        for cell in line.cells() {
            let Some(header) = self.headers.index_of(cell.column) else { continue };
            let Some(found) = self.layout.matches[header] else { continue };
            is_filled = true;
            match (self.text(line, cell, header, place), &mut typed.texts[found.position]) {
                (Ok(Some(text)), Some(earlier)) => earlier.extend([" ", &text]),
                (Ok(Some(text)), slot) => *slot = Some(text),
                (Ok(None), _) => {}
                (Err(message), _) => problems.push(Problem::new(place, Some(found.field.name), message)),
            }
        }
        self.import.options.set.iter().for_each(|(column, value)| typed.fill(column, value));
        if problems.is_empty() { Ok(is_filled.then_some(typed)) } else { Err(problems) }
    }

    /// One cell, in words that its field takes. None, if it says nothing.
    fn text(
        &mut self,
        line: Line,
        cell: Cell,
        header: usize,
        place: &Place,
    ) -> Result<Option<String>, Message> {
        let Some(found) = self.layout.matches[header] else { return Ok(None) };
        let (field, head) = (found.field, &self.headers.all[header]);
        let text = match (cell.form, field.kind) {
            (Form::Number, Kind::Number { .. } | Kind::FactValue | Kind::MeasuredValue) => {
                unambiguous(cell.text)
            }
            _ if self.delimiter == Some(';') => unguard_inside(unguard(cell.text)),
            _ if self.delimiter.is_some() => unguard(cell.text).to_owned(),
            _ => cell.text.to_owned(),
        };
        if let Some((answer, is_remembered)) = self.import.options.answer(field.name, &text) {
            self.understood.count(field, &text, Some(&answer.value));
            if is_remembered {
                let note = msg!("import-remembered", value = &text, answer = &answer.value);
                self.import.notes.add(place, Some(field.name), note);
            } else if !self.import.batch.answers.contains(answer) {
                self.import.batch.answers.push(answer.clone());
            }
            return Ok(Some(answer.value.clone()).filter(|value| !value.is_empty()));
        }
        // A vessel may really be named "Inconnu".
        if ALIASES.is_unknown(&text) {
            return Ok(Some(text).filter(|_| field.required && matches!(field.kind, Kind::Text | Kind::Note)));
        }
        match cell.form {
            Form::DateOrYear => return Err(msg!("problem-date-or-year", value = text)),
            Form::Error => return Err(msg!("problem-formula", value = text)),
            _ if ALIASES.is_formula_error(&text) => return Err(msg!("problem-formula", value = text)),
            _ => {}
        }
        if let Some(reworded) = values::reword(field, head, &text) {
            if let Some(note) = reworded.note {
                self.import.notes.add(place, Some(field.name), note);
                if matches!(field.kind, Kind::Choice(_)) {
                    self.understood.count(field, &text, Some(&reworded.text));
                }
            }
            return Ok(Some(reworded.text).filter(|text| !text.is_empty()));
        }
        let unit = &self.units[header];
        let text = unit.add_to(&text, unit.column.and_then(|header| self.cell_of(line, header)))?;
        if let Some(note) = units::note(field, &text, found.closeness == Closeness::Name) {
            self.import.notes.add(place, Some(field.name), note);
        }
        Ok(Some(text))
    }
}
