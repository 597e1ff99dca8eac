//! Reads a saved web page.

use scraper::{ElementRef, Html, Node};

use super::text::{collapse, raised};
use super::{Block, CellCount, Content, MOST_COLUMNS, Place, past_limit};
use crate::error::Result;

const DEEPEST: usize = 200;
const UNSEEN: &[&str] = &["head", "script", "style", "template", "noscript", "svg", "select"];
/// The elements that start a new line.
const BREAKING: &[&str] = &[
    "article",
    "aside",
    "blockquote",
    "br",
    "caption",
    "dd",
    "div",
    "dt",
    "figcaption",
    "footer",
    "h1",
    "h2",
    "h3",
    "h4",
    "h5",
    "h6",
    "header",
    "hr",
    "li",
    "main",
    "nav",
    "p",
    "pre",
    "section",
    "table",
    "td",
    "th",
];
/// A cell with a table of more rows than this only frames that table. A smaller one is part of the cell's text.
const MOST_ROWS_IN_A_CELL: usize = 12;

pub(super) fn is_page(text: &str) -> bool {
    let start = text.trim_start().chars().take(20).collect::<String>().to_lowercase();
    ["<!doctype html", "<html", "<?xml", "<table", "<meta", "<body"].iter().any(|it| start.starts_with(it))
}

pub(super) fn read(name: &str, text: &str) -> Result<Vec<Block>> {
    let too_deep = || past_limit(name, msg!("printed-limit-depth", count = DEEPEST));
    if open_containers(text) > DEEPEST {
        return Err(too_deep());
    }
    let page = Html::parse_document(text);
    if page.tree.nodes().any(|node| node.ancestors().nth(DEEPEST).is_some()) {
        return Err(too_deep());
    }
    let mut reader = Reader { blocks: Vec::new(), line: String::new(), rows: 0, count: CellCount::of(name) };
    reader.element(page.root_element(), Setting::default())?;
    reader.end_line();
    Ok(reader.blocks)
}

/// How many elements that need an end tag are open at most. The parser's time grows with the square of that.
fn open_containers(text: &str) -> usize {
    const CONTAINERS: &[&str] = &["div", "section", "blockquote", "ul", "ol", "dl", "table"];
    let (mut open, mut most) = (0usize, 0);
    for tag in text.split('<').skip(1) {
        let name = tag.trim_start_matches('/').split(|it: char| !it.is_ascii_alphanumeric()).next();
        if CONTAINERS.iter().any(|it| name.is_some_and(|name| name.eq_ignore_ascii_case(it))) {
            open = if tag.starts_with('/') { open.saturating_sub(1) } else { open + 1 };
            most = most.max(open);
        }
    }
    most
}

#[derive(Clone, Copy, Default)]
struct Setting {
    in_cell: bool,
    is_raised: bool,
}

struct Reader<'a> {
    blocks: Vec<Block>,
    /// The text of the line or cell in hand.
    line: String,
    rows: usize,
    count: CellCount<'a>,
}

impl Reader<'_> {
    fn element(&mut self, element: ElementRef, mut setting: Setting) -> Result<()> {
        let name = element.value().name();
        if UNSEEN.contains(&name) {
            return Ok(());
        }
        let breaks = |reader: &mut Self| match (BREAKING.contains(&name), setting.in_cell) {
            (true, true) => reader.line.push(' '),
            (true, false) => reader.end_line(),
            (false, _) => {}
        };
        breaks(self);
        if name == "table" && !setting.in_cell {
            return self.table(element);
        }
        setting.is_raised |= is_raised(element);
        for child in element.children() {
            match (child.value(), ElementRef::wrap(child)) {
                (Node::Text(text), _) if setting.is_raised => self.line.extend(text.chars().map(raised)),
                (Node::Text(text), _) => self.line.push_str(text),
                (_, Some(child)) => self.element(child, setting)?,
                _ => {}
            }
        }
        breaks(self);
        Ok(())
    }

    fn end_line(&mut self) {
        let text = collapse(&std::mem::take(&mut self.line));
        if !text.is_empty() {
            self.blocks.push(Block { place: Place::Row(self.rows + 1), content: Content::Text(text) });
        }
    }

    fn table(&mut self, table: ElementRef) -> Result<()> {
        for group in table.child_elements() {
            if group.value().name() == "caption" {
                self.element(group, Setting::default())?;
            }
            // For each column, how many more rows a cell from above covers.
            let mut covered = Vec::new();
            for row in group.child_elements().filter(|it| it.value().name() == "tr") {
                if is_frame(row) {
                    self.element(row, Setting::default())?;
                } else {
                    self.row(row, &mut covered)?;
                }
            }
        }
        Ok(())
    }

    fn row(&mut self, row: ElementRef, covered: &mut Vec<usize>) -> Result<()> {
        let mut cells = Vec::new();
        for cell in cells_of(row).take(MOST_COLUMNS + 1) {
            while covered.get(cells.len()).is_some_and(|rows| *rows > 0) {
                cells.push(String::new());
            }
            let span = |name| cell.attr(name).and_then(|it| it.trim().parse::<usize>().ok()).unwrap_or(1);
            let columns = cells.len()..cells.len() + span("colspan").clamp(1, MOST_COLUMNS);
            self.element(cell, Setting { in_cell: true, is_raised: false })?;
            cells.push(collapse(&std::mem::take(&mut self.line)));
            cells.resize(columns.end, String::new());
            covered.resize(covered.len().max(columns.end), 0);
            // A span of 0 reaches to the end.
            covered[columns].fill(Some(span("rowspan")).filter(|rows| *rows > 0).unwrap_or(usize::MAX));
        }
        let width = covered.iter().rposition(|rows| *rows > 0).map_or(0, |last| last + 1);
        cells.resize(width, String::new());
        covered.iter_mut().for_each(|rows| *rows = rows.saturating_sub(1));
        self.count.add_row(width)?;
        self.rows += 1;
        self.blocks.push(Block { place: Place::Row(self.rows), content: Content::Row(cells) });
        Ok(())
    }
}

fn cells_of(row: ElementRef<'_>) -> impl Iterator<Item = ElementRef<'_>> {
    row.child_elements().filter(|it| ["td", "th"].contains(&it.value().name()))
}

/// Whether the row is there to lay out the page, with the real table inside it.
fn is_frame(row: ElementRef) -> bool {
    let most = if cells_of(row).count() > 2 { MOST_ROWS_IN_A_CELL } else { 0 };
    row.descendent_elements().skip(1).filter(|it| it.value().name() == "tr").nth(most).is_some()
}

/// Pages also raise text by a style, or by a class such as `oj-super`.
fn is_raised(element: ElementRef) -> bool {
    let name = element.value().name();
    let is_styled =
        ["class", "style"].iter().any(|it| element.attr(it).is_some_and(|it| it.contains("super")));
    name == "sup" || (["span", "a"].contains(&name) && is_styled)
}
