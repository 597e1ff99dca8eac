//! Finds the row of headers, and recognises the sheet by them.

use std::collections::BTreeMap;

use super::ImportOptions;
use super::grid::{Grid, Line};
use crate::fleet::Sheet;
use crate::intake::{ALIASES, fold};

/// How far down a title and other lines may push the headers.
pub(super) const SEARCHED_LINES: usize = 50;
/// No list of ships is wider, and matching more would only be slow.
const SEARCHED_HEADERS: usize = 1000;

#[derive(Clone, Debug)]
pub(super) struct Layout {
    pub sheet: Sheet,
    pub line: usize,
    /// For each recognised column of the grid, its position among the sheet's columns.
    pub columns: BTreeMap<usize, usize>,
}

/// Of two headers for one column, the one that names it more directly wins.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Match {
    Mapped,
    Name,
    Alias,
}

fn layout(sheet: Sheet, line: usize, headers: &[(usize, String)], options: &ImportOptions) -> Layout {
    let names: Vec<_> = sheet.columns().iter().map(|column| fold(column.name)).collect();
    let matches = |header: &String| {
        if let Some((_, column)) = options.map.iter().find(|(from, _)| fold(from) == *header) {
            return Some((sheet.position(column)?, Match::Mapped));
        }
        let by_alias = || sheet.columns().iter().position(|column| ALIASES.is_header(column.name, header));
        names
            .iter()
            .position(|name| name == header)
            .map(|it| (it, Match::Name))
            .or_else(|| Some((by_alias()?, Match::Alias)))
    };
    let found: Vec<_> =
        headers.iter().filter_map(|(index, header)| Some((*index, matches(header)?))).collect();
    let beaten = |(column, how)| found.iter().any(|(_, other)| other.0 == column && other.1 < how);
    Layout {
        sheet,
        line,
        columns: found.iter().filter(|(_, it)| !beaten(*it)).map(|(index, it)| (*index, it.0)).collect(),
    }
}

impl Layout {
    pub fn gives(&self, position: usize, options: &ImportOptions) -> bool {
        self.columns.values().any(|known| *known == position)
            || options.set.iter().any(|(name, _)| self.sheet.position(name) == Some(position))
    }

    pub fn is_complete(&self, options: &ImportOptions) -> bool {
        self.sheet
            .columns()
            .iter()
            .enumerate()
            .all(|(position, column)| !column.required || self.gives(position, options))
            && (self.sheet != Sheet::Estimates
                || ["cost", "yard_days"]
                    .iter()
                    .filter_map(|it| self.sheet.position(it))
                    .any(|it| self.gives(it, options)))
    }

    /// Greater for the better fit. A column that only this sheet requires tells most.
    fn fit(&self, options: &ImportOptions) -> (usize, bool, usize, std::cmp::Reverse<(usize, Sheet)>) {
        let required = self.sheet.columns().iter().enumerate().filter(|(_, column)| column.required);
        let telling = required
            .filter(|(position, column)| {
                self.gives(*position, options) && !matches!(column.name, "eni" | "date")
            })
            .count();
        let complete = self.is_complete(options);
        let score = match telling {
            0 if self.sheet != Sheet::Vessels => 0,
            _ => self.columns.len() + if complete { telling } else { 0 },
        };
        (score, complete, telling, std::cmp::Reverse((self.line, self.sheet)))
    }
}

pub(super) fn find(grid: &Grid, options: &ImportOptions) -> Option<Layout> {
    let layouts = |line: Line| {
        let headers: Vec<_> =
            line.cells().take(SEARCHED_HEADERS).map(|cell| (cell.column, fold(cell.text))).collect();
        Sheet::ALL.iter().map(|sheet| layout(*sheet, line.number, &headers, options)).collect::<Vec<_>>()
    };
    let candidates =
        grid.lines().take(SEARCHED_LINES).flat_map(layouts).filter(|layout| !layout.columns.is_empty());
    candidates.max_by_key(|layout| layout.fit(options))
}
