//! Strings pages together: a repeated header is kept once, and a row that a page break has split is joined.

use super::grid::{Cell, Part, Table};
use super::lines::Line;
use super::page::NEAR;
use crate::printed::{Block, Content, Place};

const MOST_HEADER_ROWS: usize = 3;

#[derive(Default)]
pub(super) struct Flow {
    pub blocks: Vec<Block>,
    last: Option<LastTable>,
    /// Browsers leave a split row open. Word processors close it, and then only the text can tell.
    leaves_splits_open: bool,
}

/// The table that the next page may continue.
struct LastTable {
    page: usize,
    table: Table,
    /// The rows that it started with, on whatever page.
    head: Vec<Vec<String>>,
    /// For each of its cells, the block and the column that hold its text.
    homes: Vec<(usize, usize)>,
}

impl Flow {
    pub fn add_page(&mut self, page: usize, parts: Vec<Part>) {
        for part in parts {
            match part {
                Part::Text(text) => self.push(page, Content::Text(text)),
                Part::Table(table) => self.add_table(page, table),
            }
        }
    }

    fn push(&mut self, page: usize, content: Content) {
        self.blocks.push(Block { place: Place::Page(page), content });
    }

    fn add_table(&mut self, page: usize, table: Table) {
        let mut rows = vec![vec![String::new(); table.edges.len() - 1]; table.rows];
        table.cells.iter().for_each(|cell| rows[cell.rows.start][cell.columns.start] = cell.text());
        let filled = |row: &Vec<String>| row.iter().filter(|it| !it.is_empty()).cloned().collect::<Vec<_>>();
        let mut head: Vec<_> = rows.iter().take(MOST_HEADER_ROWS).map(filled).collect();

        let (mut repeated, mut homes) = (0, vec![None; table.cells.len()]);
        let is_as_wide = |last: &LastTable| (last.table.width() - table.width()).abs() <= 2.0 * NEAR;
        if let Some(last) = self.last.take().filter(|last| last.page + 1 == page && is_as_wide(last)) {
            repeated = head.iter().zip(&last.head).take_while(|(a, b)| a == b).count();
            for (above, below) in self.continued(&last.table, &table, repeated) {
                let cell = &table.cells[below];
                self.append(last.homes[above], &std::mem::take(&mut rows[repeated][cell.columns.start]));
                homes[below] = Some(last.homes[above]);
            }
            if repeated > 0 {
                head = last.head;
            }
        }
        // A row that was joined stays behind as an empty one, which is dropped later.
        rows[..repeated].fill(Vec::new());
        let first = self.blocks.len();
        rows.into_iter().for_each(|row| self.push(page, Content::Row(row)));
        let own = |cell: &Cell| (first + cell.rows.start, cell.columns.start);
        let homes =
            homes.into_iter().zip(&table.cells).map(|(home, cell)| home.unwrap_or(own(cell))).collect();
        self.last = Some(LastTable { page, table, head, homes });
    }

    /// The cells at the foot of one page that go on in the given row of the next, each with its continuation.
    fn continued(&mut self, upper: &Table, lower: &Table, row: usize) -> Vec<(usize, usize)> {
        let mut pairs = aligned(upper, lower, row);
        let cells: Vec<_> =
            pairs.iter().map(|(above, below)| (&upper.cells[*above], &lower.cells[*below])).collect();
        self.leaves_splits_open |= cells.len() > 1 && cells.iter().all(|(above, _)| above.is_open);
        if self.leaves_splits_open || !text_runs_on(upper, &cells) {
            pairs.retain(|(above, _)| upper.cells[*above].is_open);
        }
        pairs
    }

    fn append(&mut self, (block, column): (usize, usize), more: &str) {
        if let Content::Row(cells) = &mut self.blocks[block].content {
            cells.resize(cells.len().max(column + 1), String::new());
            cells[column] = format!("{} {more}", cells[column]).trim().to_owned();
        }
    }
}

impl Table {
    fn width(&self) -> f64 {
        self.edges[self.edges.len() - 1] - self.edges[0]
    }

    /// Measured from the table's left side, as facing pages have different margins.
    fn sides(&self, cell: &Cell) -> [f64; 2] {
        [cell.columns.start, cell.columns.end].map(|edge| self.edges[edge] - self.edges[0])
    }
}

/// Each cell at the foot of one page, with the cell under it in the given row of the next. Empty, unless all fit.
fn aligned(upper: &Table, lower: &Table, row: usize) -> Vec<(usize, usize)> {
    let feet = || upper.cells.iter().enumerate().filter(|(_, cell)| cell.rows.end == upper.rows);
    let mut pairs = Vec::new();
    for (below, cell) in lower.cells.iter().enumerate().filter(|(_, cell)| cell.rows.start == row) {
        let is_aligned = |foot: &Cell| {
            upper.sides(foot).into_iter().zip(lower.sides(cell)).all(|(a, b)| (a - b).abs() <= NEAR)
        };
        match feet().find(|(_, foot)| is_aligned(foot)) {
            Some((above, _)) => pairs.push((above, below)),
            None => return Vec::new(),
        }
    }
    pairs
}

/// Whether the lower cells read as the rest of the upper ones, and not as a row of their own.
fn text_runs_on(upper: &Table, cells: &[(&Cell, &Cell)]) -> bool {
    let going_on: Vec<_> =
        cells.iter().filter_map(|(above, below)| Some((*above, below.lines.first()?))).collect();
    let lowest =
        cells.iter().filter_map(|(above, _)| above.lines.last()).map(|it| it.baseline).reduce(f64::max);
    // A cell that ended higher up had room for more.
    let is_full = |cell: &Cell| {
        cell.lines.last().zip(lowest).is_some_and(|(last, lowest)| {
            lowest - last.baseline < last.size && upper.bottom - last.baseline < 3.0 * last.size
        })
    };
    let is_mid_sentence = |next: &Line| {
        let is_list_item = next.text.chars().nth(1).is_some_and(|it| ".)".contains(it));
        next.text.starts_with(char::is_lowercase) && !is_list_item
    };
    let is_wrapped = |cell: &Cell, next: &Line| {
        let (left, right) = (upper.edges[cell.columns.start], upper.edges[cell.columns.end]);
        let padding =
            cell.lines.iter().map(|it| (it.left - left).min(right - it.right)).fold(f64::MAX, f64::min);
        let needed = |last: &Line| last.right - last.left + 0.4 * last.size + next.first_word;
        cell.lines.last().is_some_and(|last| needed(last) > right - left - 2.0 * padding)
    };
    let has_ended_cell = cells.iter().any(|(above, below)| !above.lines.is_empty() && below.lines.is_empty());
    match going_on[..] {
        _ if !going_on.iter().all(|(above, _)| is_full(above)) => false,
        // One cell alone is no row, unless it is a heading in the first column.
        [(above, _)] if above.columns.start > 0 && has_ended_cell => true,
        _ => {
            going_on.iter().all(|(above, next)| is_wrapped(above, next) || is_mid_sentence(next))
                && (has_ended_cell || going_on.iter().any(|(_, next)| is_mid_sentence(next)))
        }
    }
}
