//! Finds the row of headers, and takes a sample of the cells under each.

use std::collections::HashMap;

use super::field::fields;
use crate::fleet::{Eni, Sheet};
use crate::intake::{ALIASES, Closeness, Header};
use crate::sheets::ImportOptions;
use crate::sheets::grid::{Grid, Line};

/// How far down a title and other lines may push the headers.
pub(in crate::sheets) const SEARCHED_LINES: usize = 50;
/// No list of ships is wider, and matching more would only be slow.
const SEARCHED_HEADERS: usize = 1000;
const SAMPLED_LINES: usize = 200;

/// One header, with some of its cells.
pub(super) struct Head<'g> {
    /// In the grid.
    pub column: usize,
    /// A second header with the same text has "(2)" added, so that the user can name it.
    pub text: String,
    pub words: Header,
    pub samples: Vec<&'g str>,
}

pub(in crate::sheets) struct Headers<'g> {
    pub(super) line: Line<'g>,
    pub(super) all: Vec<Head<'g>>,
}

impl<'g> Headers<'g> {
    /// The first of the lines with the most known headers, and their number.
    pub fn best_line(grid: &'g Grid, options: &ImportOptions) -> Option<(usize, Line<'g>)> {
        let count = |line: Line<'g>| {
            let texts = line.cells().take(SEARCHED_HEADERS).map(|cell| cell.text);
            let headers: Vec<_> = texts.map(|text| (Header::new(text), options.column_for(text))).collect();
            let known = |sheet: &Sheet| {
                let is_named = |name: &&str| {
                    headers.iter().any(|(header, mapped)| {
                        *mapped == Some(name) || header.closeness(*sheet, name) > Some(Closeness::Values)
                    })
                };
                fields(*sheet).map(|field| field.name).filter(is_named).count()
            };
            (Sheet::LISTS.iter().map(known).max().unwrap_or(0), line)
        };
        // A line with an ENI in it is no header, and neither is any line after the list has begun.
        let mut best: Option<(usize, Line)> = None;
        for line in grid.lines().take(SEARCHED_LINES) {
            match best {
                Some((2.., _)) if has_eni(line) => break,
                _ => best = [Some(count(line)), best].into_iter().flatten().max_by_key(|it| it.0),
            }
        }
        best.filter(|(count, _)| *count > 0)
    }

    pub(super) fn find(grid: &'g Grid, options: &ImportOptions) -> Option<Headers<'g>> {
        let (_, line) = Headers::best_line(grid, options)?;
        let mut seen = HashMap::new();
        let head = |cell: crate::sheets::grid::Cell| {
            let times = *seen.entry(cell.text.to_lowercase()).and_modify(|times| *times += 1).or_insert(1);
            let text = if times == 1 { cell.text.to_owned() } else { format!("{} ({times})", cell.text) };
            Head { column: cell.column, text, words: Header::new(cell.text), samples: Vec::new() }
        };
        let mut headers = Headers { line, all: line.cells().take(SEARCHED_HEADERS).map(head).collect() };

        // Rows of units and totals would mislead, and they have no ENI.
        let lines: Vec<_> = headers.lines_under(grid).take(SAMPLED_LINES).collect();
        let any_has_eni = lines.iter().copied().any(has_eni);
        for cell in lines.into_iter().filter(|line| !any_has_eni || has_eni(*line)).flat_map(Line::cells) {
            if let Some(index) = headers.index_of(cell.column).filter(|_| !ALIASES.is_unknown(cell.text)) {
                headers.all[index].samples.push(cell.text);
            }
        }
        Some(headers)
    }

    /// The position of the header over a column of the grid.
    pub(super) fn index_of(&self, column: usize) -> Option<usize> {
        self.all.binary_search_by_key(&column, |head| head.column).ok()
    }

    /// Without the headers where they are repeated, as on each page of a printed list.
    pub(super) fn lines_under(&self, grid: &'g Grid) -> impl Iterator<Item = Line<'g>> + Clone + use<'g> {
        let headers = self.line;
        let is_header =
            move |line: &Line| line.cells().map(|it| it.text).eq(headers.cells().map(|it| it.text));
        grid.lines().filter(move |line| line.number > headers.number && !is_header(line))
    }
}

fn has_eni(line: Line) -> bool {
    line.cells().any(|cell| Eni::read(cell.text).is_some())
}
