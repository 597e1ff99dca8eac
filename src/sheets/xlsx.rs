//! Workbooks of plain tables. Text is always written as text, so no cell is ever a formula.

use rust_xlsxwriter::{Format, Workbook, Worksheet, XlsxError};

use crate::error::{Error, Result};

pub(crate) enum Cell {
    Empty,
    Text(String),
    Number(f64),
}

/// A workbook that is held in memory, and written one sheet after the other.
pub(crate) struct Book {
    book: Workbook,
    open: Option<OpenSheet>,
}

/// A sheet under its header row, which fits its columns to the rows that it gets.
pub(super) struct OpenSheet {
    sheet: Worksheet,
    widths: Vec<usize>,
    rows: u32,
    as_text: Format,
}

impl From<XlsxError> for Error {
    fn from(cause: XlsxError) -> Error {
        Error::io(format!("the workbook cannot be written: {cause} Use CSV."))
    }
}

impl Book {
    pub fn new() -> Book {
        Book { book: Workbook::new(), open: None }
    }

    pub fn start_sheet(&mut self, name: &str, headers: &[&str]) -> Result<&mut Worksheet> {
        self.close_sheet()?;
        Ok(&mut self.open.insert(OpenSheet::new(Worksheet::new(), name, headers)?).sheet)
    }

    pub fn row(&mut self, cells: impl IntoIterator<Item = Cell>) -> Result<()> {
        self.open.as_mut().map_or(Ok(()), |sheet| sheet.row(cells))
    }

    fn close_sheet(&mut self) -> Result<()> {
        if let Some(sheet) = self.open.take() {
            self.book.push_worksheet(sheet.close()?);
        }
        Ok(())
    }

    pub fn finish(mut self) -> Result<Vec<u8>> {
        self.close_sheet()?;
        Ok(self.book.save_to_buffer()?)
    }

    pub fn finish_with(mut self, last: Worksheet) -> Result<Vec<u8>> {
        self.close_sheet()?;
        self.book.push_worksheet(last);
        self.finish()
    }
}

impl OpenSheet {
    pub fn new(mut sheet: Worksheet, name: &str, headers: &[&str]) -> Result<OpenSheet> {
        let bold = Format::new().set_bold().set_background_color(0xE8_EDF2);
        sheet
            .set_name(name)?
            .write_row_with_format(0, 0, headers.iter().copied(), &bold)?
            .set_freeze_panes(1, 0)?;
        let widths = headers.iter().map(|header| header.len().max(12) + 2).collect();
        Ok(OpenSheet { sheet, widths, rows: 1, as_text: Format::new().set_num_format("@") })
    }

    /// The header counts as one.
    pub fn rows(&self) -> u32 {
        self.rows
    }

    pub fn row(&mut self, cells: impl IntoIterator<Item = Cell>) -> Result<()> {
        for ((cell, width), column) in cells.into_iter().zip(&mut self.widths).zip(0..) {
            match cell {
                Cell::Empty => continue,
                Cell::Number(number) => self.sheet.write_number(self.rows, column, number)?,
                Cell::Text(text) => {
                    *width = text.len().clamp(*width, 60.max(*width));
                    self.sheet.write_string_with_format(self.rows, column, text, &self.as_text)?
                }
            };
        }
        self.rows += 1;
        Ok(())
    }

    pub fn close(mut self) -> Result<Worksheet> {
        for (width, column) in self.widths.iter().zip(0..) {
            self.sheet.set_column_width(column, *width as f64 + 1.0)?;
        }
        if self.rows > 1 {
            self.sheet.autofilter(0, 0, self.rows - 1, self.widths.len().saturating_sub(1) as u16)?;
        }
        Ok(self.sheet)
    }
}
