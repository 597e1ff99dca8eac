//! A spreadsheet file of any format, as grids of cells.

use super::decode::TextEncoding;
use super::grid::Grid;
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
