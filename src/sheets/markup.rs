//! What a workbook says of a sheet besides its values: merged cells, hidden rows, formulas without a value.

use std::collections::BTreeMap;
use std::ops::Range;

use super::grid::{Cell, Grid, Line};
use super::list::SEARCHED_LINES;
use crate::error::Result;

/// How many lines or cells a note names.
const MOST_NAMED: usize = 10;

/// How many known headers a grid has.
pub(super) type CountHeaders<'a> = &'a dyn Fn(&Grid) -> usize;

#[derive(Clone)]
pub(super) struct Merge {
    pub lines: Range<usize>,
    pub columns: Range<usize>,
}

/// Lines count from 1, and columns from 0.
#[derive(Default)]
pub(super) struct Markup {
    pub merges: Vec<Merge>,
    pub hidden_lines: Vec<Range<usize>>,
    /// The line and column of each formula that has no stored value.
    pub uncalculated: Vec<(usize, usize)>,
}

impl Markup {
    /// Completes a grid that has all its cells.
    pub fn apply(mut self, grid: &mut Grid, count_headers: CountHeaders) -> Result<()> {
        self.uncalculated.sort_unstable();
        grid.sort_and_remove(&self.uncalculated);
        if !self.merges.is_empty() {
            keep_headers_in_their_line(&mut self.merges, grid, count_headers)?;
            grid.spread(self.merges)?;
        }
        grid.check_repeats()?;

        self.hidden_lines.sort_by_key(|lines| lines.start);
        let is_hidden = |line: &usize| {
            let above = self.hidden_lines.partition_point(|lines| lines.start <= *line);
            self.hidden_lines[..above].last().is_some_and(|lines| lines.contains(line))
        };
        let hidden: Vec<_> = grid.lines().map(|line| line.number).filter(is_hidden).collect();
        if !hidden.is_empty() {
            let lines = first_few(&hidden, usize::to_string);
            grid.notes.push(msg!("format-hidden-rows", count = hidden.len(), lines = lines));
        }
        if !self.uncalculated.is_empty() {
            let cells = first_few(&self.uncalculated, |(line, column)| format!("{}{line}", letters(*column)));
            grid.notes.push(msg!("format-uncalculated", count = self.uncalculated.len(), cells = cells));
        }
        Ok(())
    }
}

/// A header merged over two lines must not become a value in the second. It goes down only where
/// that makes the second the better line of headers, as with "Length" and "Beam" under "Size".
fn keep_headers_in_their_line(merges: &mut [Merge], grid: &Grid, count_headers: CountHeaders) -> Result<()> {
    let count = |cells: &mut dyn Iterator<Item = Cell>| -> Result<usize> {
        let mut alone = Grid::new(grid.name.clone(), None);
        for cell in cells {
            alone.push(1, cell.column, cell.text, cell.form)?;
        }
        Ok(count_headers(&alone))
    };
    let mut best: Option<(usize, Line)> = None;
    for line in grid.lines().take(SEARCHED_LINES) {
        let found = count(&mut line.cells())?;
        if found > best.map_or(0, |(most, _)| most) {
            best = Some((found, line));
        }
    }
    let Some((found, headers)) = best else { return Ok(()) };
    let Some(below) = grid.lines().find(|line| line.number > headers.number) else { return Ok(()) };
    let joins_both = |it: &Merge| it.lines.contains(&headers.number) && it.lines.contains(&below.number);
    let mut joined: BTreeMap<_, _> = below.cells().map(|cell| (cell.column, cell)).collect();
    let above: BTreeMap<_, _> = headers.cells().map(|cell| (cell.column, cell)).collect();
    for merge in merges.iter().filter(|it| joins_both(it)) {
        joined.extend(above.get(&merge.columns.start).map(|cell| (cell.column, *cell)));
    }
    let end = if count(&mut joined.into_values())? > found { below.number } else { headers.number } + 1;
    merges.iter_mut().filter(|it| joins_both(it)).for_each(|merge| merge.lines.end = end);
    Ok(())
}

fn first_few<T>(items: &[T], name: impl Fn(&T) -> String) -> String {
    let more = (items.len() > MOST_NAMED).then(|| "…".to_owned());
    items.iter().take(MOST_NAMED).map(name).chain(more).collect::<Vec<_>>().join(", ")
}

/// Column 0 is A, and column 26 is AA.
fn letters(column: usize) -> String {
    let before = if column < 26 { String::new() } else { letters(column / 26 - 1) };
    format!("{before}{}", char::from(b'A' + (column % 26) as u8))
}
