//! The filled cells of one sheet, and the limits on what is read.

use crate::error::{Error, Result};
use crate::intake::LONGEST_CELL;
use crate::message::Message;

pub(super) const LARGEST_FILE: u64 = 128 << 20;
pub(super) const LARGEST_UNPACKED: u64 = 512 << 20;
pub(super) const MOST_ROWS: usize = 2_000_000;
pub(super) const MOST_COLUMNS: usize = 16_384;
const MOST_CELLS: usize = 25_000_000;

/// What a workbook says that a cell is. In a text file every cell is text.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Form {
    Text,
    Number,
    /// A formula's error, such as #REF!.
    Error,
    /// A date whose day number is also a year: 1962 typed into a date cell shows as 1905-05-15.
    DateOrYear,
}

#[derive(Clone, Copy)]
pub(super) struct Cell<'a> {
    pub column: usize,
    pub text: &'a str,
    pub form: Form,
}

struct Stored {
    line: u32,
    start: u32,
    end: u32,
    column: u16,
    form: Form,
}

/// Only filled cells take room, so a stray one far away costs nothing.
pub(super) struct Grid {
    /// The file, and the sheet if it is in a workbook.
    pub name: String,
    /// Of a text file.
    pub delimiter: Option<char>,
    pub hidden: bool,
    /// What was assumed or left out in reading it.
    pub notes: Vec<Message>,
    text: String,
    cells: Vec<Stored>,
    /// What the sheets before it in the file have used: cells, and bytes of text.
    used: (usize, usize),
}

#[derive(Clone, Copy)]
pub(super) struct Line<'a> {
    pub number: usize,
    text: &'a str,
    cells: &'a [Stored],
}

impl<'a> Line<'a> {
    pub fn cells(self) -> impl Iterator<Item = Cell<'a>> {
        self.cells.iter().map(move |it| Cell {
            column: it.column.into(),
            text: &self.text[it.start as usize..it.end as usize],
            form: it.form,
        })
    }
}

pub(super) fn past_limit(place: &str, what: &str) -> Error {
    Error::invalid(format!(
        "{place}: past the limit of {what}. Split the file, or remove what does not belong in it."
    ))
}

impl Grid {
    pub fn new(name: String, after: Option<&Grid>) -> Grid {
        let used = after.map_or((0, 0), |it| (it.used.0 + it.cells.len(), it.used.1 + it.text.len()));
        Grid {
            name,
            delimiter: None,
            hidden: false,
            notes: Vec::new(),
            text: String::new(),
            cells: Vec::new(),
            used,
        }
    }

    /// Cells come in the order of their lines, which count from 1.
    pub fn push(&mut self, line: usize, column: usize, text: &str, form: Form) -> Result<()> {
        let text = text.trim();
        let exceeded = match () {
            () if text.is_empty() => return Ok(()),
            () if line > MOST_ROWS => format!("{MOST_ROWS} rows"),
            () if column >= MOST_COLUMNS => format!("{MOST_COLUMNS} columns"),
            () if text.len() > LONGEST_CELL && text.chars().count() > LONGEST_CELL + 1 => {
                format!("{LONGEST_CELL} characters in a cell")
            }
            () if self.used.0 + self.cells.len() >= MOST_CELLS => format!("{MOST_CELLS} cells"),
            () if (self.used.1 + self.text.len()) as u64 > LARGEST_FILE => {
                format!("{} MB of text", LARGEST_FILE >> 20)
            }
            () => {
                let start = self.text.len() as u32;
                self.text.push_str(text);
                self.cells.push(Stored {
                    line: line as u32,
                    start,
                    end: self.text.len() as u32,
                    column: column as u16,
                    form,
                });
                return Ok(());
            }
        };
        Err(past_limit(&format!("{}, line {line}", self.name), &exceeded))
    }

    /// The lines that are not empty.
    pub fn lines(&self) -> impl Iterator<Item = Line<'_>> + Clone {
        let lines = self.cells.chunk_by(|a, b| a.line == b.line);
        lines.map(|cells| Line { number: cells[0].line as usize, text: &self.text, cells })
    }
}
