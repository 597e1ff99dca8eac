//! Reads an XLSX or XLSM workbook.

use std::io::Cursor;

use calamine::{Reader, SheetType, SheetVisible, Xlsx};

use super::grid::Grid;
use super::limits::Allowance;
use super::markup::CountHeaders;
use super::workbook::{self, Archive, damaged};
use super::xlsx_survey::Survey;
use crate::error::Result;

pub(super) fn read(
    name: &str,
    bytes: &[u8],
    archive: &mut Archive,
    count_headers: CountHeaders,
) -> Result<Vec<Grid>> {
    let allowance = Allowance::for_workbook(bytes);
    let mut survey = Survey::of(name, archive, allowance)?;
    let mut book = Xlsx::new(Cursor::new(bytes)).map_err(|cause| damaged(name, cause))?;
    let mut grids = Vec::new();
    for sheet in book.sheets_metadata().to_vec().into_iter().filter(|it| it.typ == SheetType::WorkSheet) {
        let mut grid = Grid::sheet(name, &sheet.name, grids.last(), allowance)?;
        if sheet.visible == SheetVisible::Visible {
            let markup = survey.take_markup(&sheet.name).ok_or_else(|| damaged(name, &sheet.name))?;
            let mut cells = book.worksheet_cells_reader(&sheet.name).map_err(|cause| damaged(name, cause))?;
            while let Some(cell) = cells.next_cell().map_err(|cause| damaged(name, cause))? {
                let (row, column) = cell.get_position();
                workbook::push(&mut grid, row as usize + 1, column as usize, cell.get_value())?;
            }
            markup.apply(&mut grid, count_headers)?;
        } else {
            grid.skip_as_hidden();
        }
        grids.push(grid);
    }
    Ok(grids)
}
