//! A spreadsheet file of any format, as grids of cells.

use super::decode::TextEncoding;
use super::grid::{Grid, Line};
use super::{decode, delimited, workbook};
use crate::error::Result;

/// The files that are read from a folder.
pub(super) const EXTENSIONS: &[&str] = &["csv", "tsv", "xlsx", "xlsm", "xls", "ods"];

/// `count_headers` says how many headers a grid has that are known, which tells a text file's separator.
pub(super) fn read(
    name: &str,
    bytes: &[u8],
    encoding: Option<TextEncoding>,
    count_headers: &dyn Fn(&Grid) -> usize,
) -> Result<Vec<Grid>> {
    if let Some(grids) = workbook::read(name, bytes, count_headers)? {
        return Ok(grids);
    }
    let (text, assumed) = decode::decode(name, bytes, encoding)?;
    let mut grid = delimited::read(name, &text, count_headers)?;
    grid.notes.extend(assumed.map(|encoding| match encoding {
        TextEncoding::Dos => msg!("format-dos"),
        TextEncoding::Standard(it) => msg!("import-encoding", encoding = it.name()),
    }));
    Ok(vec![grid])
}

/// A sheet whose headers mean nothing to the registry.
pub(crate) struct PlainSheet {
    /// Empty for a text file.
    pub name: String,
    /// The line, column and text of each filled cell, in order.
    pub cells: Vec<(usize, usize, String)>,
}

/// The visible sheets. A text file's separator is the one that gives the most rows of three cells or more.
pub(crate) fn plain_sheets(name: &str, bytes: &[u8]) -> Result<Vec<PlainSheet>> {
    let wide_rows = |grid: &Grid| {
        let is_wide = |line: &Line| line.cells().any(|cell| cell.column >= 2);
        grid.delimiter.map_or(0, |delimiter| {
            // Commas also part a sentence, so any other separator that fits goes first.
            grid.lines().filter(is_wide).count() * if delimiter == ',' { 1 } else { 2 }
        })
    };
    let plain = |grid: &Grid| PlainSheet {
        name: grid.name.strip_prefix(&workbook::sheet_name(name, "")).unwrap_or_default().to_owned(),
        cells: (grid.lines())
            .flat_map(|line| line.cells().map(move |cell| (line.number, cell.column, cell.text.to_owned())))
            .collect(),
    };
    Ok(read(name, bytes, None, &wide_rows)?.iter().filter(|grid| !grid.hidden).map(plain).collect())
}
