//! Turns the rows of spreadsheets into drafts.

use std::path::Path;
use std::sync::Arc;

use super::csv::unguard;
use super::file;
use super::grid::{Form, Grid, LARGEST_FILE, Line};
use super::header::{self, Layout};
use super::understood::{Heading, Understood, date_notes};
use crate::error::{Error, Result};
use crate::fleet::{Kind, Row, Sheet};
use crate::intake::{ALIASES, Batch, CellReader, Habits, Intent, Place, Problem, unambiguous};
use crate::message::{Locale, Message};

#[derive(Clone, Debug, Default)]
pub(crate) struct ImportOptions {
    /// Column and value, for rows that leave the column empty.
    pub set: Vec<(String, String)>,
    /// Header and the column that it stands for.
    pub map: Vec<(String, String)>,
    pub encoding: Option<super::TextEncoding>,
}

pub(crate) struct Import<'a> {
    reader: CellReader<'a>,
    options: &'a ImportOptions,
    pub batch: Batch,
    pub understood: Vec<Understood>,
    /// What was ignored or assumed, and where.
    pub notes: Vec<(String, Message)>,
}

impl<'a> Import<'a> {
    pub fn new(reader: CellReader<'a>, options: &'a ImportOptions) -> Result<Import<'a>> {
        let known = || Sheet::ALL.iter().flat_map(|sheet| sheet.columns()).map(|column| column.name);
        let named = options.set.iter().map(|(column, _)| ("--set", column));
        for (flag, column) in named.chain(options.map.iter().map(|(_, column)| ("--map", column))) {
            if !known().any(|name| name == column) {
                let hint = Locale::english().say(&crate::suggest::hint(column, known()));
                return Err(Error::invalid(format!(
                    "{flag}: there is no column \"{column}\".{hint} `keelwatch import --help` lists them."
                )));
            }
        }
        Ok(Import { reader, options, batch: Batch::default(), understood: Vec::new(), notes: Vec::new() })
    }

    /// A file, or the spreadsheets directly in a folder.
    pub fn add_path(&mut self, path: &Path) -> Result<()> {
        if !path.is_dir() {
            return self.add_bytes(&path.display().to_string(), &crate::files::read(path, LARGEST_FILE)?);
        }
        let files = crate::files::list(path, file::EXTENSIONS)?;
        if files.is_empty() {
            return Err(Error::invalid(format!(
                "{} holds no CSV, TSV, XLSX or ODS file. Name the files.",
                path.display()
            )));
        }
        files.iter().try_for_each(|file| self.add_path(file))
    }

    pub fn add_bytes(&mut self, name: &str, bytes: &[u8]) -> Result<()> {
        let before = self.understood.len();
        let count_headers = |grid: &Grid| header::find(grid, self.options).map_or(0, |it| it.columns.len());
        let grids = file::read(name, bytes, self.options.encoding, &count_headers)?;
        for grid in &grids {
            self.notes.extend(grid.notes.iter().map(|note| (grid.name.clone(), note.clone())));
        }
        let filled: Vec<_> = grids.iter().filter(|grid| grid.lines().next().is_some()).collect();
        for grid in &filled {
            // Among several sheets, one without an ENI is a cover or a legend.
            let is_list = |layout: &Layout| {
                filled.len() == 1
                    || layout.columns.values().any(|it| *it == 0)
                    || layout.is_complete(self.options)
            };
            match header::find(grid, self.options).filter(is_list) {
                Some(layout) => self.add_grid(grid, &layout)?,
                None if grid.hidden => {}
                None => self.notes.push((grid.name.clone(), msg!("import-sheet-ignored"))),
            }
        }
        match filled.first() {
            None => Err(Error::invalid(format!(
                "{name} is empty. It needs a row of headers, such as eni,name,type."
            ))),
            Some(_) if self.understood.len() == before => Err(Error::invalid(format!(
                "{name}: no row of headers is recognised. Name the columns as `keelwatch import --help` lists, or use --map HEADER=COLUMN."
            ))),
            Some(_) => Ok(()),
        }
    }

    fn add_grid(&mut self, grid: &Grid, layout: &Layout) -> Result<()> {
        let Some(headers) = grid.lines().find(|line| line.number == layout.line) else { return Ok(()) };
        self.check_layout(layout, headers)
            .map_err(|cause| Error::invalid(format!("{}, line {}: {cause}", grid.name, layout.line)))?;
        let is_header =
            |line: &Line| line.cells().map(|cell| cell.text).eq(headers.cells().map(|cell| cell.text));
        let lines = grid.lines().filter(|line| line.number > layout.line && !is_header(line));
        let columns = layout.sheet.columns();
        let mut habits = vec![Habits::default(); columns.len()];
        for cell in lines.clone().flat_map(Line::cells).filter(|cell| cell.form == Form::Text) {
            layout
                .columns
                .get(&cell.column)
                .into_iter()
                .for_each(|it| habits[*it].learn(columns[*it].kind, cell.text));
        }

        let (source, mut rows): (Arc<str>, _) = (grid.name.as_str().into(), 0);
        let mut examples = vec![None; columns.len()];
        let width = headers.cells().last().map_or(0, |cell| cell.column + 1);
        for line in crate::progress::bar("Reading", lines.clone().count()).wrap_iter(lines.clone()) {
            let place = Place { source: Arc::clone(&source), line: Some(line.number) };
            let Some(row) = self.row(grid, layout, line, width, &place).transpose() else { continue };
            rows += 1;
            let typed = row.as_ref().ok().filter(|_| rows <= 100).cloned();
            let draft = row.and_then(|row| self.reader.draft_with(&habits, place, row, Intent::Merge));
            if let (Some(typed), Ok(draft)) = (typed, &draft) {
                for (example, (typed, read)) in
                    examples.iter_mut().zip(typed.cells.into_iter().zip(&draft.row.cells))
                {
                    *example = example.take().or(typed.zip(read.clone()));
                }
            }
            // An answer that is not known is nothing to record.
            if !draft
                .as_ref()
                .is_ok_and(|draft| draft.row.sheet == Sheet::Facts && draft.row.get("value").is_none())
            {
                self.batch.add(draft);
            }
        }

        let heading = |cell: super::grid::Cell| {
            let position = layout.columns.get(&cell.column);
            Heading {
                header: cell.text.to_owned(),
                column: position.map(|it| columns[*it].name),
                example: position.and_then(|it| examples[*it].clone()),
            }
        };
        let understood = Understood {
            name: grid.name.clone(),
            sheet: layout.sheet.name(),
            rows,
            columns: headers.cells().map(heading).collect(),
        };
        self.take_notes(&understood, layout, &habits, lines);
        self.understood.push(understood);
        Ok(())
    }

    /// The cells as typed. None, if no recognised column is filled.
    fn row(
        &self,
        grid: &Grid,
        layout: &Layout,
        line: Line,
        width: usize,
        place: &Place,
    ) -> std::result::Result<Option<Row>, Vec<Problem>> {
        let (mut row, mut problems, mut filled) = (Row::empty(layout.sheet), Vec::new(), false);
        for (column, value) in &self.options.set {
            row.set(column, Some(value));
        }
        for cell in line.cells() {
            let position = layout.columns.get(&cell.column).copied();
            let column = position.map(|position| &layout.sheet.columns()[position]);
            let mut refuse = |message| problems.push(Problem::new(place, column.map(|it| it.name), message));
            if let Some(delimiter) = grid.delimiter {
                let is_row = |text: &str| text.matches(delimiter).count() >= width.max(3) - 1;
                if cell.column >= width {
                    return Err(vec![Problem::new(
                        place,
                        None,
                        msg!("problem-extra-cells", cells = cell.column + 1, headers = width),
                    )]);
                } else if column.is_none_or(|it| it.kind != Kind::Note)
                    && cell.text.contains('\n')
                    && is_row(cell.text)
                {
                    refuse(msg!("problem-stray-quote"));
                }
            }
            let (Some(position), Some(column)) = (position, column) else { continue };
            filled = true;
            let is_formula_error =
                cell.form == Form::Error || matches!(cell.text, "#REF!" | "#VALUE!" | "#DIV/0!" | "#NAME?");
            let is_unknown = ALIASES.is_unknown(cell.text);
            match (cell.form, column.kind) {
                _ if is_unknown && row.cells[position].is_some() => {}
                _ if is_formula_error && !is_unknown => refuse(msg!("problem-formula", value = cell.text)),
                (Form::DateOrYear, _) => refuse(msg!("problem-date-or-year", value = cell.text)),
                (Form::Number, Kind::Number { .. } | Kind::FactValue) => {
                    row.cells[position] = Some(unambiguous(cell.text))
                }
                _ if grid.delimiter.is_some() => row.cells[position] = Some(unguard(cell.text).to_owned()),
                _ => row.cells[position] = Some(cell.text.to_owned()),
            }
        }
        if problems.is_empty() { Ok(filled.then_some(row)) } else { Err(problems) }
    }

    fn take_notes<'g>(
        &mut self,
        understood: &Understood,
        layout: &Layout,
        habits: &[Habits],
        lines: impl Iterator<Item = Line<'g>>,
    ) {
        let name = &understood.name;
        let ignored: Vec<_> =
            understood.columns.iter().filter(|it| it.column.is_none()).map(|it| it.header.as_str()).collect();
        if !ignored.is_empty() {
            self.notes.push((name.clone(), msg!("import-columns-ignored", headers = ignored.join(", "))));
        }
        let month_first = habits.iter().any(|it| it.order.month_first.is_some());
        for (column, habits) in
            layout.sheet.columns().iter().zip(habits).filter(|(column, _)| column.kind != Kind::FactValue)
        {
            self.notes.extend(
                date_notes(habits, month_first).map(|note| (format!("{name}, column {}", column.name), note)),
            );
        }
        let is_type = |column: usize| {
            layout.columns.get(&column).copied() == layout.sheet.position("type").or(Some(usize::MAX))
        };
        let types: std::collections::BTreeSet<_> =
            lines.flat_map(Line::cells).filter(|cell| is_type(cell.column)).map(|cell| cell.text).collect();
        for value in types.into_iter().filter(|text| ALIASES.is_passenger_vessel(text)) {
            self.notes.push((format!("{name}, column type"), msg!("import-passenger-vessel", value = value)));
        }
    }

    fn check_layout(&self, layout: &Layout, headers: Line) -> std::result::Result<(), String> {
        for (position, column) in layout.sheet.columns().iter().enumerate() {
            let (name, sheet) = (column.name, layout.sheet.name());
            let mut given = headers
                .cells()
                .filter(|cell| layout.columns.get(&cell.column) == Some(&position))
                .map(|cell| cell.text);
            if let (Some(first), Some(second)) = (given.next(), given.next()) {
                return Err(format!(
                    "the headers \"{first}\" and \"{second}\" both stand for the column {name}. Rename one, or choose with --map HEADER={name}."
                ));
            }
            if column.required && column.key && !layout.gives(position, self.options) {
                return Err(format!(
                    "this sheet of {sheet} has no column {name}. Add it, or use --map HEADER={name} or --set {name}=VALUE."
                ));
            }
        }
        Ok(())
    }
}
