//! A workbook of any length: its rows wait in temporary files, and a full sheet continues on another.

use std::cell::Cell as Flag;
use std::io::{self, BufWriter, Seek, Write};
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

use rust_xlsxwriter::{Workbook, XlsxError};

use super::xlsx::{Cell, OpenSheet};
use crate::error::{Error, Result};

/// The most rows that XLSX allows on a sheet.
const SHEET_ROWS: u32 = 1_048_576;

pub(crate) struct SpooledBook {
    book: Workbook,
    tables: Vec<Table>,
    sheet_rows: u32,
}

struct Table {
    name: &'static str,
    headers: Vec<&'static str>,
    full_sheets: Vec<OpenSheet>,
    sheet: OpenSheet,
}

impl SpooledBook {
    pub fn new() -> SpooledBook {
        SpooledBook { book: Workbook::new(), tables: Vec::new(), sheet_rows: SHEET_ROWS }
    }

    /// Tables appear in the order in which they are added, and can be filled in any order.
    pub fn add_table(&mut self, name: &'static str, headers: Vec<&'static str>) -> Result<()> {
        let sheet = open_sheet(&mut self.book, name, &headers)?;
        self.tables.push(Table { name, headers, full_sheets: Vec::new(), sheet });
        Ok(())
    }

    /// Adds a row to the table of that name, if the book has one.
    pub fn row(&mut self, table: &str, cells: impl IntoIterator<Item = Cell>) -> Result<()> {
        let Some(table) = self.tables.iter_mut().find(|it| it.name == table) else { return Ok(()) };
        if table.sheet.rows() >= self.sheet_rows {
            let name = format!("{} {}", table.name, table.full_sheets.len() + 2);
            let next = open_sheet(&mut self.book, &name, &table.headers)?;
            table.full_sheets.push(std::mem::replace(&mut table.sheet, next));
        }
        spooling(|| table.sheet.row(cells))
    }

    /// Nothing is written to `out` until the whole workbook is ready.
    pub fn finish(mut self, out: &mut dyn Write) -> Result<()> {
        for table in self.tables {
            for sheet in table.full_sheets.into_iter().chain([table.sheet]) {
                self.book.push_worksheet(sheet.close()?);
            }
        }
        let mut file = BufWriter::new(tempfile::tempfile().map_err(|cause| no_spool(cause.kind()))?);
        spooling(|| self.book.save_to_writer(&mut file).map_err(no_spool))?;
        file.rewind().map_err(no_spool)?;
        io::copy(file.get_mut(), out)?;
        Ok(())
    }
}

fn open_sheet(book: &mut Workbook, name: &str, headers: &[&str]) -> Result<OpenSheet> {
    let sheet = book.new_worksheet_with_low_memory().map_err(|error| match error {
        XlsxError::TempFileError(_, cause) => no_spool(cause.kind()),
        other => other.into(),
    })?;
    OpenSheet::new(sheet, name, headers)
}

fn no_spool(cause: impl std::fmt::Display) -> Error {
    Error::io(format!(
        "cannot write the workbook's temporary files in {}: {cause}. Make room there, name another folder in \
         TMPDIR, or use CSV.",
        std::env::temp_dir().display()
    ))
}

/// rust_xlsxwriter panics when a write to its temporary file fails, as on a full disk. This turns that
/// panic into an error, and keeps it off standard error. Panics elsewhere are reported as usual.
fn spooling(write: impl FnOnce() -> Result<()>) -> Result<()> {
    thread_local!(static IS_SPOOLING: Flag<bool> = const { Flag::new(false) });
    static QUIET_HOOK: Once = Once::new();
    QUIET_HOOK.call_once(|| {
        let report = panic::take_hook();
        panic::set_hook(Box::new(move |panic| {
            if !IS_SPOOLING.get() {
                report(panic);
            }
        }));
    });
    IS_SPOOLING.set(true);
    let outcome = panic::catch_unwind(AssertUnwindSafe(write));
    IS_SPOOLING.set(false);
    outcome.unwrap_or_else(|_| Err(no_spool("a write failed")))
}

#[cfg(test)]
mod tests {
    use calamine::Reader;

    use super::*;

    #[test]
    fn a_full_sheet_continues_on_another_under_the_same_header() {
        let mut book = SpooledBook { sheet_rows: 3, ..SpooledBook::new() };
        book.add_table("items", vec!["id"]).unwrap();
        book.add_table("visits", vec!["year"]).unwrap();
        for (index, id) in ["a", "b", "c", "d", "e"].into_iter().enumerate() {
            book.row("items", [Cell::Text(id.to_owned())]).unwrap();
            if index < 2 {
                book.row("visits", [Cell::Number(2030.0 + index as f64)]).unwrap();
            }
        }
        let mut bytes = Vec::new();
        book.finish(&mut bytes).unwrap();

        let sheets = calamine::Xlsx::new(io::Cursor::new(bytes)).unwrap().worksheets();
        let read = sheets.iter().map(|(name, range)| {
            let cells: Vec<_> = range.rows().map(|row| row[0].to_string()).collect();
            format!("{name}: {}", cells.join(" "))
        });
        assert_eq!(
            read.collect::<Vec<_>>(),
            ["items: id a b", "items 2: id c d", "items 3: id e", "visits: year 2030 2031"]
        );
    }
}
