//! One result as rows and columns, for CSV and XLSX alike.

use std::io::{self, Write};

use serde_json::Value;

use crate::error::Result;
use crate::sheets::csv::CsvWriter;
use crate::sheets::xlsx::{Book, Cell};

pub(crate) struct Table {
    pub name: &'static str,
    /// Separated by spaces.
    pub headers: &'static str,
    /// Each a JSON array.
    pub rows: Vec<Value>,
}

fn cells(row: &Value) -> impl Iterator<Item = Cell> {
    row.as_array().into_iter().flatten().map(|value| match value {
        Value::String(text) => Cell::Text(text.clone()),
        Value::Bool(yes) => Cell::Text(if *yes { "yes" } else { "no" }.to_owned()),
        other => other.as_f64().map_or(Cell::Empty, Cell::Number),
    })
}

/// The cells of two JSON arrays as one row.
pub(crate) fn joined(lead: Value, rest: Value) -> Value {
    [lead, rest].iter().filter_map(Value::as_array).flatten().cloned().collect()
}

impl Table {
    /// `stamp` adds columns with the same value in every row.
    pub fn write_csv(&self, out: &mut dyn Write, stamp: &[(&str, &str)]) -> io::Result<()> {
        let mut csv = CsvWriter::new(out);
        csv.row(self.headers.split(' ').chain(stamp.iter().map(|(name, _)| *name)))?;
        for row in &self.rows {
            let texts = cells(row).map(|cell| match cell {
                Cell::Empty => String::new(),
                Cell::Text(text) => text,
                Cell::Number(number) => number.to_string(),
            });
            csv.row(texts.chain(stamp.iter().map(|(_, value)| (*value).to_owned())))?;
        }
        csv.finish()
    }
}

/// A sheet for each table, and a last one for `stamp`.
pub(crate) fn workbook(tables: &[Table], stamp: &[(&str, &str)]) -> Result<Vec<u8>> {
    let mut book = Book::new();
    for table in tables {
        book.start_sheet(table.name, &table.headers.split(' ').collect::<Vec<_>>())?;
        table.rows.iter().try_for_each(|row| book.row(cells(row)))?;
    }
    book.start_sheet("about", &["key", "value"])?;
    stamp
        .iter()
        .try_for_each(|(key, value)| book.row([key, value].map(|text| Cell::Text((*text).to_owned()))))?;
    book.finish()
}
