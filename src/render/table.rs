//! Results as rows and columns, for CSV and XLSX alike.

use std::io::{self, Write};

use serde_json::Value;

use crate::error::Result;
use crate::sheets::SpooledBook;
use crate::sheets::csv::CsvWriter;
use crate::sheets::xlsx::Cell;

#[derive(Clone, Copy)]
pub(super) struct Table {
    pub name: &'static str,
    /// Separated by spaces.
    pub headers: &'static str,
    /// How many of the last columns CSV puts after the stamp, so that the others keep their places.
    pub appended: usize,
}

/// The day, the edition and the notice that a result was made with, each under its key.
pub(super) struct Stamp(pub [(&'static str, String); 4]);

const ABOUT: Table = Table { name: "about", headers: "key value", appended: 0 };

/// A row is a JSON array.
fn cells(row: Value) -> impl Iterator<Item = Cell> {
    let values = if let Value::Array(values) = row { values } else { Vec::new() };
    values.into_iter().map(|value| match value {
        Value::String(text) => Cell::Text(text),
        Value::Bool(yes) => Cell::Text(if yes { "yes" } else { "no" }.to_owned()),
        other => other.as_f64().map_or(Cell::Empty, Cell::Number),
    })
}

/// The cells of two JSON arrays as one row.
pub(super) fn joined(lead: Value, rest: Value) -> Value {
    [lead, rest].iter().filter_map(Value::as_array).flatten().cloned().collect()
}

impl Table {
    fn stamped<T>(self, mut cells: Vec<T>, stamp: impl Iterator<Item = T>) -> Vec<T> {
        let place = cells.len().saturating_sub(self.appended);
        cells.splice(place..place, stamp);
        cells
    }
}

impl Stamp {
    /// What CSV repeats in every row: all but the notice.
    fn columns(&self) -> &[(&'static str, String)] {
        &self.0[..3]
    }
}

pub(super) fn write_csv_header(out: &mut dyn Write, table: Table, stamp: &Stamp) -> io::Result<()> {
    let keys = stamp.columns().iter().map(|(key, _)| *key);
    CsvWriter::line(out, table.stamped(table.headers.split(' ').collect(), keys))
}

pub(super) fn csv_rows(table: Table, rows: Vec<Value>, stamp: &Stamp) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let mut csv = CsvWriter::new(&mut bytes);
    for row in rows {
        let texts = cells(row).map(|cell| match cell {
            Cell::Empty => String::new(),
            Cell::Text(text) => text,
            Cell::Number(number) => number.to_string(),
        });
        csv.row(table.stamped(texts.collect(), stamp.columns().iter().map(|(_, value)| value.clone())))?;
    }
    csv.finish()?;
    Ok(bytes)
}

/// A sheet for each table, and a last one for the stamp.
pub(super) struct Workbook(SpooledBook);

impl Workbook {
    pub fn new(tables: &[Table], stamp: &Stamp) -> Result<Workbook> {
        let mut book = Workbook(SpooledBook::new());
        for table in tables.iter().chain([&ABOUT]) {
            book.0.add_table(table.name, table.headers.split(' ').collect())?;
        }
        book.add(ABOUT, stamp.0.iter().map(|pair| serde_json::json!(pair)))?;
        Ok(book)
    }

    pub fn add(&mut self, table: Table, rows: impl IntoIterator<Item = Value>) -> Result<()> {
        rows.into_iter().try_for_each(|row| self.0.row(table.name, cells(row)))
    }

    pub fn finish(self, out: &mut dyn Write) -> Result<()> {
        self.0.finish(out)
    }
}
