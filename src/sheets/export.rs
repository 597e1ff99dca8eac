//! Writes the whole registry in the form that `import` reads.

use std::io::{BufRead, BufReader, BufWriter, Cursor, Read, Write};
use std::path::Path;

use calamine::Reader;

use super::csv::CsvWriter;
use super::xlsx::{Book, Cell};
use super::{ExportFolder, excel};
use crate::error::{Error, Result};
use crate::files;
use crate::fleet::{Column, Kind, Sheet};
use crate::intake::unambiguous;
use crate::registry::Registry;

fn names(sheet: Sheet) -> Vec<&'static str> {
    sheet.columns().iter().map(|column| column.name).collect()
}

fn is_numeric(column: &Column) -> bool {
    matches!(column.kind, Kind::Number { .. }) || column.kind.is_of_any_form()
}

/// Whether a file starts as an export does, in either form. That of an earlier release may lack a column.
fn has_export_header(path: &Path, sheet: Sheet) -> bool {
    let mut line = Vec::new();
    let read = std::fs::File::open(path)
        .and_then(|file| BufReader::new(file.take(1 << 16)).read_until(b'\n', &mut line));
    let line = String::from_utf8_lossy(&line);
    let headers: Vec<_> =
        line.split([',', ';']).map(|it| it.trim().trim_matches(['\u{feff}', '"'])).collect();
    read.is_ok() && names(sheet).iter().filter(|name| !headers.contains(name)).count() <= 1
}

/// A CSV file per sheet and the attachments, in `folder`, which `destination` stands for. Returns the number of records.
pub(crate) fn export_folder(
    registry: &Registry,
    folder: &Path,
    destination: &mut ExportFolder,
    for_excel: bool,
) -> Result<usize> {
    let files = Sheet::LISTS.iter().map(|sheet| (*sheet, folder.join(format!("{}.csv", sheet.name()))));
    for (sheet, path) in files.clone() {
        if path.exists() && !destination.knows(&path) && !has_export_header(&path, sheet) {
            return Err(Error::invalid(msg!("export-not-ours", path = path.as_path())));
        }
    }
    files::create_folder(folder)?;
    let mut count = 0;
    registry.snapshot(|| {
        for (sheet, path) in files {
            let write = |out: &mut dyn Write| write_sheet(registry, sheet, &path, out);
            destination.replace(&path, |file| {
                count += if for_excel { excel::convert(file, write) } else { write(file) }?;
                Ok(())
            })?;
        }
        Ok(count + super::attachments::export(registry, folder)?)
    })
}

fn write_sheet(registry: &Registry, sheet: Sheet, path: &Path, out: &mut dyn Write) -> Result<usize> {
    let failed = |cause: std::io::Error| Error::writing(path, cause.kind());
    let (mut csv, mut count) = (CsvWriter::new(BufWriter::new(out)), 0);
    csv.row(names(sheet)).map_err(failed)?;
    registry.each_record(sheet, None, |record| {
        count += 1;
        let cells = sheet.columns().iter().zip(record.row.cells.into_iter().map(Option::unwrap_or_default));
        csv.row(cells.map(|(column, text)| if is_numeric(column) { unambiguous(&text) } else { text }))
            .map_err(failed)
    })?;
    csv.finish().map_err(failed).map(|()| count)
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
    registry.snapshot(|| Sheet::LISTS.iter().try_for_each(&mut write))?;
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
            && names.iter().eq(Sheet::LISTS.iter().take(names.len()).map(|sheet| sheet.name()))
    })
}
