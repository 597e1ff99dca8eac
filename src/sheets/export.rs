//! Writes the whole registry in the form that `import` reads.

use std::io::{BufRead, BufWriter, Cursor};
use std::path::Path;

use calamine::Reader;

use super::csv::CsvWriter;
use super::xlsx::{Book, Cell};
use crate::error::{Error, Result};
use crate::files;
use crate::fleet::{Column, Kind, Sheet};
use crate::intake::unambiguous;
use crate::registry::Registry;

fn names(sheet: Sheet) -> Vec<&'static str> {
    sheet.columns().iter().map(|column| column.name).collect()
}

fn is_numeric(column: &Column) -> bool {
    matches!(column.kind, Kind::Number { .. } | Kind::FactValue)
}

/// A CSV file per sheet. Returns the number of records.
pub(crate) fn export_folder(registry: &Registry, folder: &Path) -> Result<usize> {
    let path = |sheet: &Sheet| folder.join(format!("{}.csv", sheet.name()));
    for sheet in Sheet::ALL {
        let Ok(file) = std::fs::File::open(path(sheet)) else { continue };
        let header = std::io::BufReader::new(file).lines().next().and_then(|line| line.ok());
        if header.is_none_or(|header| header != names(*sheet).join(",")) {
            return Err(Error::invalid(format!(
                "{} exists, and is not an export. Name an empty folder.",
                path(sheet).display()
            )));
        }
    }
    files::create_folder(folder)?;
    let mut count = 0;
    let mut write = |sheet: &Sheet| {
        let failed = |cause: std::io::Error| Error::writing(&path(sheet), cause.kind());
        files::replace(&path(sheet), |file| {
            let mut csv = CsvWriter::new(BufWriter::new(file));
            csv.row(names(*sheet)).map_err(failed)?;
            registry.each_record(*sheet, None, |record| {
                count += 1;
                let cells = sheet
                    .columns()
                    .iter()
                    .zip(record.row.cells)
                    .map(|(column, text)| (column, text.unwrap_or_default()));
                csv.row(
                    cells.map(|(column, text)| if is_numeric(column) { unambiguous(&text) } else { text }),
                )
                .map_err(failed)
            })?;
            csv.finish().map_err(failed)
        })
    };
    registry.snapshot(|| Sheet::ALL.iter().try_for_each(&mut write))?;
    Ok(count)
}

/// One workbook with a sheet for each kind of record, and the number of records.
pub(crate) fn export_workbook(registry: &Registry) -> Result<(Vec<u8>, usize)> {
    let (mut book, mut count) = (Book::new(), 0);
    let mut write = |sheet: &Sheet| {
        book.start_sheet(sheet.name(), &names(*sheet))?;
        registry.each_record(*sheet, None, |record| {
            count += 1;
            book.row(sheet.columns().iter().zip(record.row.cells).map(|(column, text)| {
                match text {
                    None => Cell::Empty,
                    Some(text) => text
                        .parse()
                        .ok()
                        .filter(|_| is_numeric(column) && !text.contains(char::is_alphabetic))
                        .map_or(Cell::Text(text), Cell::Number),
                }
            }))
        })
    };
    registry.snapshot(|| Sheet::ALL.iter().try_for_each(&mut write))?;
    Ok((book.finish()?, count))
}

/// Whether a file is an earlier export, and not somebody's own workbook.
pub(crate) fn is_export(path: &Path) -> bool {
    let book = files::read(path, super::grid::LARGEST_FILE)
        .ok()
        .and_then(|bytes| calamine::Xlsx::new(Cursor::new(bytes)).ok());
    book.is_some_and(|book| {
        // An export of an earlier release lacks the sheets that have been added since.
        let names = book.sheet_names();
        names.len() > Sheet::Estimates as usize
            && names.iter().eq(Sheet::ALL.iter().take(names.len()).map(|sheet| sheet.name()))
    })
}
