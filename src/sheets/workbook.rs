//! Reads XLSX and ODS workbooks, within the limits.

use std::io::{self, Cursor, Read};

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};
use zip::ZipArchive;

use super::grid::{Form, Grid, LARGEST_UNPACKED, past_limit};
use crate::date::Date;
use crate::error::{Error, Result};

pub(super) type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

pub(super) fn damaged(name: &str, cause: impl std::fmt::Display) -> Error {
    Error::invalid(format!("{name} is not a readable workbook ({cause}). Save it again as XLSX, ODS or CSV."))
}

/// None, if the file is not a workbook.
pub(super) fn read(name: &str, bytes: &[u8]) -> Result<Option<Vec<Grid>>> {
    if bytes.starts_with(b"\xD0\xCF\x11\xE0") {
        return Err(Error::invalid(format!(
            "{name} is an old .xls workbook, or has a password. Save it as XLSX without one."
        )));
    }
    if !bytes.starts_with(b"PK\x03\x04") {
        return Ok(None);
    }
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|cause| damaged(name, cause))?;
    check_size(name, &mut archive)?;
    match archive.index_for_name("content.xml") {
        Some(_) => super::ods::read(name, &mut archive).map(Some),
        None => xlsx(name, bytes).map(Some),
    }
}

/// A declared size can lie, so every part is also unpacked once, into nothing.
fn check_size(name: &str, archive: &mut Archive) -> Result<()> {
    let mut left = LARGEST_UNPACKED;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(|cause| damaged(name, cause))?;
        let size = match part.size() {
            declared if declared > left => declared,
            _ => io::copy(&mut part.take(left + 1), &mut io::sink()).map_err(|cause| damaged(name, cause))?,
        };
        left = left
            .checked_sub(size)
            .ok_or_else(|| past_limit(name, &format!("{} MB unpacked", LARGEST_UNPACKED >> 20)))?;
    }
    Ok(())
}

fn xlsx(name: &str, bytes: &[u8]) -> Result<Vec<Grid>> {
    let mut book = Xlsx::new(Cursor::new(bytes)).map_err(|cause| damaged(name, cause))?;
    let mut grids = Vec::new();
    for sheet in book.sheets_metadata().to_vec().into_iter().filter(|sheet| sheet.typ == SheetType::WorkSheet)
    {
        let mut grid = Grid::new(format!("{name}, sheet {}", sheet.name), grids.last());
        grid.hidden = sheet.visible != SheetVisible::Visible;
        let mut cells = book.worksheet_cells_reader(&sheet.name).map_err(|cause| damaged(name, cause))?;
        while let Some(cell) = cells.next_cell().map_err(|cause| damaged(name, cause))? {
            let (line, column) = cell.get_position();
            let mut push = |text: &str, form| grid.push(line as usize + 1, column as usize, text, form);
            match cell.get_value() {
                DataRef::Empty => Ok(()),
                DataRef::SharedString(text) => push(text, Form::Text),
                DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
                    push(text, Form::Text)
                }
                DataRef::Int(number) => push(&number.to_string(), Form::Number),
                DataRef::Float(number) => push(&number.to_string(), Form::Number),
                DataRef::Bool(yes) => push(if *yes { "yes" } else { "no" }, Form::Text),
                DataRef::Error(error) => push(&error.to_string(), Form::Error),
                DataRef::DateTime(date) => match date.as_f64() {
                    number if Date::YEARS.contains(&(number as i32)) => {
                        push(&number.to_string(), Form::DateOrYear)
                    }
                    1.0..110_000.0 if date.is_datetime() => {
                        let (year, month, day, ..) = date.to_ymd_hms_milli();
                        push(&format!("{year:04}-{month:02}-{day:02}"), Form::Text)
                    }
                    number => push(&number.to_string(), Form::Error),
                },
            }?;
        }
        grids.push(grid);
    }
    Ok(grids)
}
