//! The filled cells of one sheet.

use std::collections::{BTreeMap, HashSet};
use std::hash::{DefaultHasher, Hash, Hasher};

pub(super) use super::limits::LARGEST_FILE;
use super::limits::{Allowance, MOST_CELLS, MOST_COLUMNS, MOST_REPEATS, MOST_ROWS, cost, past_limit_in_line};
use super::markup::Merge;
use super::workbook::sheet_name;
use crate::error::Result;
use crate::intake::LONGEST_CELL;
use crate::message::Message;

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

#[derive(Clone, Copy)]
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
    allowance: Allowance,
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
            allowance: after.map_or(Allowance::UNLIMITED, |it| it.allowance),
        }
    }

    /// A sheet of a workbook. It gets what the sheets before it have left of the file's allowance.
    pub fn sheet(file: &str, sheet: &str, after: Option<&Grid>, allowance: Allowance) -> Result<Grid> {
        let mut grid = Grid::new(sheet_name(file, sheet), after);
        grid.allowance = after.map_or(allowance, |it| it.allowance);
        grid.allowance.spend(file, cost::SHEET)?;
        Ok(grid)
    }

    pub fn skip_as_hidden(&mut self) {
        self.hidden = true;
        self.notes.push(msg!("format-hidden-sheet"));
    }

    /// Cells come in the order of their lines, which count from 1.
    pub fn push(&mut self, line: usize, column: usize, text: &str, form: Form) -> Result<()> {
        let text = text.trim();
        let exceeded = match () {
            () if text.is_empty() => return Ok(()),
            () if line > MOST_ROWS => msg!("format-limit-rows", count = MOST_ROWS),
            () if column >= MOST_COLUMNS => msg!("format-limit-columns", count = MOST_COLUMNS),
            () if text.len() > LONGEST_CELL && text.chars().count() > LONGEST_CELL + 1 => {
                msg!("format-limit-characters", count = LONGEST_CELL)
            }
            () if self.used.0 + self.cells.len() >= MOST_CELLS => {
                msg!("format-limit-cells", count = MOST_CELLS)
            }
            () if (self.used.1 + self.text.len()) as u64 > LARGEST_FILE => {
                msg!("format-limit-text", megabytes = (LARGEST_FILE >> 20) as usize)
            }
            () => {
                let starts_row = self.cells.last().is_none_or(|last| last.line as usize != line);
                let row = if starts_row { cost::ROW } else { 0 };
                self.allowance.spend(&self.name, row + cost::CELL + text.len())?;
                let start = self.text.len() as u32;
                self.text.push_str(text);
                let end = self.text.len() as u32;
                self.cells.push(Stored { line: line as u32, start, end, column: column as u16, form });
                return Ok(());
            }
        };
        Err(past_limit_in_line(&self.name, line, exceeded))
    }

    /// Puts a workbook's cells in order, and empties those at the given lines and columns, which are sorted.
    pub fn sort_and_remove(&mut self, places: &[(usize, usize)]) {
        let place = |cell: &Stored| (cell.line as usize, usize::from(cell.column));
        self.cells.retain(|cell| places.binary_search(&place(cell)).is_err());
        if !self.cells.is_sorted_by_key(place) {
            self.cells.sort_by_key(place);
        }
    }

    /// Gives a merged cell's value to each of its lines, in its first column only, and drops what it covers.
    /// A line that holds nothing else stays empty, so a range costs nothing for its size.
    pub fn spread(&mut self, mut merges: Vec<Merge>) -> Result<()> {
        merges.sort_by_key(|merge| merge.lines.start);
        let mut merges = merges.into_iter().peekable();
        // The merges that reach the line in hand, with their values, by first column.
        let mut open = BTreeMap::<usize, (Merge, Stored)>::new();
        let mut spread = Vec::with_capacity(self.cells.len());
        for cells in self.cells.chunk_by(|a, b| a.line == b.line) {
            let (line, start) = (cells[0].line, spread.len());
            open.retain(|_, (merge, _)| merge.lines.contains(&(line as usize)));
            for (_, value) in open.values() {
                self.allowance.spend(&self.name, cost::CELL + (value.end - value.start) as usize)?;
            }
            while let Some(merge) = merges.next_if(|merge| merge.lines.start <= line as usize) {
                let first = cells.binary_search_by_key(&merge.columns.start, |cell| cell.column.into());
                if let (Ok(first), true) =
                    (first, merge.lines.start == line as usize && !merge.columns.is_empty())
                {
                    open.insert(merge.columns.start, (merge, cells[first]));
                }
            }
            let is_covered = |cell: &Stored| {
                let column = usize::from(cell.column);
                open.range(..=column)
                    .next_back()
                    .is_some_and(|(_, (merge, _))| merge.columns.contains(&column))
            };
            spread.extend(cells.iter().filter(|cell| !is_covered(cell)));
            spread.extend(open.values().map(|(_, value)| Stored { line, ..*value }));
            spread[start..].sort_by_key(|cell| cell.column);
        }
        self.cells = spread;
        Ok(())
    }

    /// A row that a workbook repeats takes next to no room in the file, but as much as any other in an import.
    pub fn check_repeats(&self) -> Result<()> {
        let (mut distinct, mut repeats) = (HashSet::new(), 0);
        for line in self.lines() {
            let mut hasher = DefaultHasher::new();
            line.cells().for_each(|cell| (cell.column, cell.text).hash(&mut hasher));
            repeats += usize::from(!distinct.insert(hasher.finish()));
            if repeats > distinct.len() + MOST_REPEATS {
                let limit = msg!("format-limit-repeats", count = MOST_REPEATS);
                return Err(past_limit_in_line(&self.name, line.number, limit));
            }
        }
        Ok(())
    }

    /// The lines that are not empty.
    pub fn lines(&self) -> impl Iterator<Item = Line<'_>> + Clone {
        let lines = self.cells.chunk_by(|a, b| a.line == b.line);
        lines.map(|cells| Line { number: cells[0].line as usize, text: &self.text, cells })
    }
}
