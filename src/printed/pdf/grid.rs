//! Finds a page's tables by their ruling lines, and gives each glyph to its cell.

use std::ops::Range;

use super::Refusal;
use super::lines::{Line, lines};
use super::page::{Glyph, NEAR, Page, Rule};

/// More than a page of print has room for. It bounds the work on a drawing.
const MOST_CELLS_ON_A_PAGE: usize = 20_000;

pub(super) enum Part {
    Text(String),
    Table(Table),
}

pub(super) struct Table {
    /// Where the columns start, and where the last ends.
    pub edges: Vec<f64>,
    pub rows: usize,
    pub bottom: f64,
    /// By their first row, then from left to right.
    pub cells: Vec<Cell>,
}

pub(super) struct Cell {
    pub rows: Range<usize>,
    pub columns: Range<usize>,
    pub lines: Vec<Line>,
    /// No line is drawn under it.
    pub is_open: bool,
}

impl Cell {
    pub fn text(&self) -> String {
        self.lines.iter().map(|line| line.text.as_str()).collect::<Vec<_>>().join(" ")
    }
}

/// From top to bottom.
pub(super) fn parts(page: Page) -> Result<Vec<Part>, Refusal> {
    let (horizontal, mut vertical) = (joined(page.horizontal), joined(page.vertical));
    // A bar in the margin, which marks a change, meets no other line.
    let meets = |a: &Rule, b: &Rule| (a.from - NEAR..=a.to + NEAR).contains(&b.at);
    vertical.retain(|down| horizontal.iter().any(|across| meets(down, across) && meets(across, down)));
    vertical.sort_by(|a, b| a.from.total_cmp(&b.from));

    let (mut parts, mut glyphs, mut rest) = (Vec::new(), page.glyphs, &vertical[..]);
    while let Some(first) = rest.first() {
        let mut bottom = first.to;
        let overlaps = |rule: &&Rule| {
            let overlaps = rule.from <= bottom + NEAR;
            bottom = if overlaps { bottom.max(rule.to) } else { bottom };
            overlaps
        };
        let (walls, below) = rest.split_at(rest.iter().take_while(overlaps).count().max(1));
        rest = below;
        let frame = Frame::of(walls, &horizontal, first.from, bottom);
        if frame.edges.len() * frame.levels.len() > MOST_CELLS_ON_A_PAGE {
            return Err(Refusal::Marks);
        }
        // A box around text is no table.
        if frame.edges.len() > 2 && frame.levels.len() > 1 {
            parts.push((first.from, Part::Table(frame.table(&mut glyphs))));
        }
    }
    parts.extend(lines(&glyphs).into_iter().map(|line| (line.baseline, Part::Text(line.text))));
    parts.sort_by(|a, b| a.0.total_cmp(&b.0));
    Ok(parts.into_iter().map(|(_, part)| part).collect())
}

/// Makes one rule of the pieces that continue or double each other. The result is in the order of `at`.
fn joined(mut pieces: Vec<Rule>) -> Vec<Rule> {
    pieces.sort_by(|a, b| a.at.total_cmp(&b.at));
    let mut rules = Vec::<Rule>::new();
    for aligned in pieces.chunk_by_mut(|a, b| b.at - a.at <= NEAR) {
        let at = aligned[0].at.midpoint(aligned[aligned.len() - 1].at);
        aligned.sort_by(|a, b| a.from.total_cmp(&b.from));
        for piece in aligned {
            match rules.last_mut().filter(|last| last.at == at && piece.from <= last.to + NEAR) {
                Some(last) => last.to = last.to.max(piece.to),
                None => rules.push(Rule { at, ..*piece }),
            }
        }
    }
    rules
}

fn distinct(positions: impl Iterator<Item = f64>) -> Vec<f64> {
    let mut positions: Vec<f64> = positions.collect();
    positions.sort_by(f64::total_cmp);
    positions.dedup_by(|later, earlier| *later - *earlier <= NEAR);
    positions
}

/// The lines of one table.
struct Frame<'a> {
    walls: &'a [Rule],
    floors: Vec<Rule>,
    edges: Vec<f64>,
    /// Where the rows start, and where the last ends.
    levels: Vec<f64>,
}

impl<'a> Frame<'a> {
    fn of(walls: &'a [Rule], horizontal: &[Rule], top: f64, bottom: f64) -> Frame<'a> {
        // An underline does not reach from wall to wall.
        let is_floor = |rule: &&Rule| {
            let is_met = |wall: &&Rule| {
                (rule.from - NEAR / 2.0..=rule.to + NEAR / 2.0).contains(&wall.at)
                    && (wall.from - NEAR..=wall.to + NEAR).contains(&rule.at)
            };
            (top - NEAR..=bottom + NEAR).contains(&rule.at) && walls.iter().filter(is_met).count() > 1
        };
        let floors: Vec<Rule> = horizontal.iter().filter(is_floor).copied().collect();
        // A table may have no lines at its sides.
        let sides = [
            floors.iter().map(|it| it.from).reduce(f64::min),
            floors.iter().map(|it| it.to).reduce(f64::max),
        ];
        let edges = distinct(walls.iter().map(|it| it.at).chain(sides.into_iter().flatten()));
        let levels = distinct(floors.iter().map(|it| it.at).chain([top, bottom]));
        Frame { walls, floors, edges, levels }
    }

    /// Takes the glyphs that lie within it.
    fn table(self, glyphs: &mut Vec<Glyph>) -> Table {
        let (mut cells, owners) = self.cells();
        let index = |bounds: &[f64], at: f64| bounds.partition_point(|bound| *bound <= at).checked_sub(1);
        let mut contents: Vec<Vec<Glyph>> = cells.iter().map(|_| Vec::new()).collect();
        for glyph in std::mem::take(glyphs) {
            let row = index(&self.levels, glyph.start.y - 0.3 * glyph.size).and_then(|row| owners.get(row));
            let column = index(&self.edges, glyph.start.x.midpoint(glyph.end.x));
            match row.zip(column).and_then(|(row, column)| row.get(column)) {
                Some(owner) => contents[*owner].push(glyph),
                None => glyphs.push(glyph),
            }
        }
        cells.iter_mut().zip(contents).for_each(|(cell, glyphs)| cell.lines = lines(&glyphs));
        let mut sizes: Vec<f64> = cells.iter().flat_map(|cell| &cell.lines).map(|line| line.size).collect();
        sizes.sort_by(f64::total_cmp);
        for line in cells.iter_mut().flat_map(|cell| &mut cell.lines) {
            line.raise_if_a_mark(sizes[sizes.len() / 2]);
        }
        Table { rows: owners.len(), bottom: self.levels[owners.len()], edges: self.edges, cells }
    }

    /// The cells, and for each row and column the cell that covers it.
    fn cells(&self) -> (Vec<Cell>, Vec<Vec<usize>>) {
        let crosses = |rules: &[Rule], at: f64, point: f64| {
            rules.iter().any(|rule| (rule.at - at).abs() <= NEAR && (rule.from..=rule.to).contains(&point))
        };
        let (mut cells, mut owners) = (Vec::<Cell>::new(), Vec::<Vec<usize>>::new());
        let last = self.edges.len() - 1;
        for (row, levels) in self.levels.windows(2).enumerate() {
            let middle = levels[0].midpoint(levels[1]);
            let mut covering = Vec::new();
            for end in (1..=last).filter(|end| *end == last || crosses(self.walls, self.edges[*end], middle))
            {
                let columns = covering.len()..end;
                let centre = self.edges[columns.start].midpoint(self.edges[end]);
                let above = owners.last().map(|above| above[columns.start]);
                let merged = above.filter(|it| cells[*it].is_open && cells[*it].columns == columns);
                let owner = merged.unwrap_or_else(|| {
                    cells.push(Cell { rows: row..row, columns, lines: Vec::new(), is_open: false });
                    cells.len() - 1
                });
                cells[owner].rows.end = row + 1;
                cells[owner].is_open = !crosses(&self.floors, levels[1], centre);
                covering.resize(end, owner);
            }
            owners.push(covering);
        }
        (cells, owners)
    }
}
