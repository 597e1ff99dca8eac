//! Turns the rows of spreadsheets into drafts.

use std::path::Path;

use super::header::{self, Layout};
use super::{Grid, delimited};
use crate::error::{Error, Result};
use crate::fleet::{Row, Sheet};
use crate::intake::{Batch, CellReader, Intent, Place, Problem};
use crate::message::Locale;

#[derive(Clone, Debug, Default)]
pub(crate) struct ImportOptions {
    /// Column and value, for rows that leave the column empty.
    pub set: Vec<(String, String)>,
    /// Header and the column that it stands for.
    pub map: Vec<(String, String)>,
}

/// How one sheet was understood.
#[derive(Debug)]
pub(crate) struct Understood {
    pub name: String,
    pub sheet: Sheet,
    pub rows: usize,
    /// Each header, with its column unless it was ignored.
    pub columns: Vec<(String, Option<&'static str>)>,
}

pub(crate) struct Import<'a> {
    reader: CellReader<'a>,
    options: &'a ImportOptions,
    pub batch: Batch,
    pub understood: Vec<Understood>,
}

impl<'a> Import<'a> {
    pub fn new(reader: CellReader<'a>, options: &'a ImportOptions) -> Result<Import<'a>> {
        let known = || Sheet::ALL.iter().flat_map(|sheet| sheet.columns()).map(|column| column.name);
        let named = options.set.iter().map(|(column, _)| ("--set", column));
        for (flag, column) in named.chain(options.map.iter().map(|(_, column)| ("--map", column))) {
            if !known().any(|name| name == column) {
                let hint = Locale::english().say(&crate::suggest::hint(column, known()));
                return Err(Error::new(format!(
                    "{flag}: there is no column \"{column}\".{hint} `keelwatch import --help` lists them."
                )));
            }
        }
        Ok(Import { reader, options, batch: Batch::default(), understood: Vec::new() })
    }

    pub fn add_file(&mut self, path: &Path) -> Result<()> {
        let bytes = std::fs::read(path).map_err(|cause| Error::reading(path, cause))?;
        self.add_bytes(&path.display().to_string(), &bytes)
    }

    pub fn add_bytes(&mut self, name: &str, bytes: &[u8]) -> Result<()> {
        self.add_grid(delimited::read(name, bytes)?)
    }

    fn add_grid(&mut self, grid: Grid) -> Result<()> {
        let name = grid.name;
        let mut rows =
            grid.rows.into_iter().filter(|(_, cells)| cells.iter().any(|cell| !cell.trim().is_empty()));
        let (line, headers) = rows.next().ok_or_else(|| {
            Error::new(format!("{name} is empty. It needs a row of headers, such as eni,name,type."))
        })?;
        let layout = header::recognise(&headers, self.options).ok_or_else(|| {
            Error::new(format!("{name}, line {line}: no column is recognised. Name them as `keelwatch import --help` lists, or use --map HEADER=COLUMN."))
        })?;
        self.check_layout(&layout, &headers)
            .map_err(|cause| Error::new(format!("{name}, line {line}: {cause}")))?;

        let (source, mut count) = (name.as_str().into(), 0);
        for (line, cells) in rows {
            count += 1;
            let place = Place { source: std::sync::Arc::clone(&source), line: Some(line) };
            if cells.iter().skip(headers.len()).any(|cell| !cell.trim().is_empty()) {
                let message = msg!("problem-extra-cells", cells = cells.len(), headers = headers.len());
                self.batch.problems.push(Problem::new(&place, None, message));
                continue;
            }
            let mut row = Row::empty(layout.sheet);
            for (column, value) in &self.options.set {
                row.set(column, Some(value));
            }
            for (cell, column) in cells.into_iter().zip(&layout.columns) {
                if let Some(column) = column.filter(|_| !cell.trim().is_empty()) {
                    row.cells[column] = Some(cell);
                }
            }
            self.batch.add(self.reader.draft(place, row, Intent::Merge));
        }
        let names =
            layout.columns.iter().map(|column| column.map(|column| layout.sheet.columns()[column].name));
        let columns =
            headers.into_iter().zip(names).filter(|(header, _)| !header.trim().is_empty()).collect();
        self.understood.push(Understood { name, sheet: layout.sheet, rows: count, columns });
        Ok(())
    }

    fn check_layout(&self, layout: &Layout, headers: &[String]) -> std::result::Result<(), String> {
        for (index, column) in layout.sheet.columns().iter().enumerate() {
            let name = column.name;
            let mut given = headers.iter().zip(&layout.columns).filter(|(_, known)| **known == Some(index));
            match (given.next(), given.next()) {
                (Some((first, _)), Some((second, _))) => {
                    return Err(format!(
                        "the headers \"{first}\" and \"{second}\" both stand for the column {name}. Rename one."
                    ));
                }
                (None, _)
                    if column.required
                        && column.key
                        && !self.options.set.iter().any(|(set, _)| set == name) =>
                {
                    return Err(format!(
                        "this sheet of {} has no column {name}. Add it, or use --map HEADER={name} or --set {name}=VALUE.",
                        layout.sheet.name()
                    ));
                }
                _ => {}
            }
        }
        Ok(())
    }
}
