//! Reads an XLS workbook, the format of Excel up to 2003.

use std::io::{Cursor, Read};

use calamine::{Data, DataRef, Reader, SheetType, SheetVisible, Xls, XlsError, XlsOptions};

use super::grid::Grid;
use super::limits::Allowance;
use super::markup::CountHeaders;
use super::workbook::{self, damaged};
use super::xls_survey;
use crate::error::{Error, Result};

pub(super) fn read(name: &str, bytes: &[u8], count_headers: CountHeaders) -> Result<Vec<Grid>> {
    let allowance = Allowance::for_workbook(bytes);
    let markups = xls_survey::survey(name, &workbook_stream(name, bytes)?, allowance)?;
    // calamine holds each sheet as a full rectangle, and hands out a copy.
    let mut options = XlsOptions::default();
    options.max_cells = allowance.left() / size_of::<Data>();
    let mut book = Xls::new_with_options(Cursor::new(bytes), options).map_err(|cause| match cause {
        XlsError::CellLimitExceeded { .. } => allowance.refusal(name),
        cause => damaged(name, cause),
    })?;
    let mut grids = Vec::new();
    let sheets = book.sheets_metadata().to_vec().into_iter().zip(markups);
    for (sheet, markup) in sheets.filter(|(sheet, _)| sheet.typ == SheetType::WorkSheet) {
        let mut grid = Grid::sheet(name, &sheet.name, grids.last(), allowance)?;
        if sheet.visible == SheetVisible::Visible {
            let cells = book.worksheet_range(&sheet.name).map_err(|cause| damaged(name, cause))?;
            let (top, left) = cells.start().unwrap_or_default();
            for (row, column, value) in cells.used_cells() {
                workbook::push(&mut grid, top as usize + row + 1, left as usize + column, &borrowed(value))?;
            }
            markup.apply(&mut grid, count_headers)?;
        } else {
            grid.skip_as_hidden();
        }
        grids.push(grid);
    }
    Ok(grids)
}

/// An XLSX workbook with a password comes in the same kind of container.
fn workbook_stream(name: &str, bytes: &[u8]) -> Result<Vec<u8>> {
    let mut container = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(|cause| damaged(name, cause))?;
    if container.is_stream("EncryptedPackage") {
        return Err(Error::invalid(msg!("format-password", name = name)));
    }
    let stream = container.open_stream("Workbook").or_else(|_| container.open_stream("Book"));
    let stream = stream.map_err(|_| Error::invalid(msg!("format-no-spreadsheet", name = name)))?;
    let mut records = Vec::new();
    stream.take(bytes.len() as u64).read_to_end(&mut records).map_err(|cause| damaged(name, cause))?;
    Ok(records)
}

fn borrowed(value: &Data) -> DataRef<'_> {
    match value {
        Data::Empty => DataRef::Empty,
        Data::String(text) | Data::DateTimeIso(text) | Data::DurationIso(text) => DataRef::SharedString(text),
        Data::Int(number) => DataRef::Int(*number),
        Data::Float(number) => DataRef::Float(*number),
        Data::Bool(yes) => DataRef::Bool(*yes),
        Data::DateTime(date) => DataRef::DateTime(*date),
        Data::Error(error) => DataRef::Error(error.clone()),
    }
}
