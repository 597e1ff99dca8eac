//! Tells the kinds of workbook apart, and holds what their readers share.

use std::io::Cursor;

use calamine::DataRef;
use zip::ZipArchive;

use super::grid::{Form, Grid};
use super::limits::{LARGEST_UNPACKED, past_unpacked_limit};
use super::markup::CountHeaders;
use super::{ods, xls, xlsx_reader};
use crate::date::Date;
use crate::error::{Error, Result};
use crate::fleet::Sheet;

pub(super) type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

pub(super) fn damaged(name: &str, cause: impl std::fmt::Display) -> Error {
    let cause: String = cause.to_string().chars().take(200).collect();
    Error::invalid(msg!("format-damaged", name = name, cause = cause))
}

/// None, if the file is not a workbook. A hidden sheet is an empty grid with a note.
pub(super) fn read(name: &str, bytes: &[u8], count_headers: CountHeaders) -> Result<Option<Vec<Grid>>> {
    let mut grids = if bytes.starts_with(b"\xD0\xCF\x11\xE0") {
        xls::read(name, bytes, count_headers)?
    } else if bytes.starts_with(b"PK\x03\x04") {
        let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|cause| damaged(name, cause))?;
        check_declared_size(name, &mut archive)?;
        match archive.index_for_name("content.xml") {
            Some(_) => ods::read(name, bytes, &mut archive, count_headers)?,
            None => xlsx_reader::read(name, bytes, &mut archive, count_headers)?,
        }
    } else {
        return Ok(None);
    };
    // The blank workbook keeps its drop-down lists in a hidden sheet.
    if grids.iter().any(|grid| grid.name == sheet_name(name, Sheet::Vessels.name())) {
        grids.retain(|grid| !grid.hidden || grid.name != sheet_name(name, "lists"));
    }
    if grids.iter().all(|grid| grid.lines().next().is_none()) {
        // With nothing to import, no note would be shown.
        if let Some((place, note)) = grids.iter().find_map(|grid| Some((&grid.name, grid.notes.first()?))) {
            return Err(Error::invalid(msg!("format-nothing-read", place = place, note = note.clone())));
        }
    }
    Ok(Some(grids))
}

fn check_declared_size(name: &str, archive: &mut Archive) -> Result<()> {
    let mut left = LARGEST_UNPACKED;
    for index in 0..archive.len() {
        let size = archive.by_index_raw(index).map_err(|cause| damaged(name, cause))?.size();
        left = left.checked_sub(size).ok_or_else(|| past_unpacked_limit(name))?;
    }
    Ok(())
}

pub(super) fn sheet_name(file: &str, sheet: &str) -> String {
    format!("{file}, sheet {}", sheet.chars().take(200).collect::<String>())
}

/// Adds a cell of an XLSX or XLS workbook.
pub(super) fn push(grid: &mut Grid, line: usize, column: usize, value: &DataRef) -> Result<()> {
    let mut push = |text: &str, form| grid.push(line, column, text, form);
    match value {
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
            number if Date::YEARS.contains(&(number as i32)) => push(&number.to_string(), Form::DateOrYear),
            1.0..110_000.0 if date.is_datetime() => {
                let (year, month, day, ..) = date.to_ymd_hms_milli();
                push(&format!("{year:04}-{month:02}-{day:02}"), Form::Text)
            }
            number => push(&number.to_string(), Form::Error),
        },
    }
}
