//! Reads an ODS workbook cell by cell.
//!
//! calamine would first expand every repeated row and column, which a file of a few hundred bytes
//! can turn into gigabytes.

use std::collections::HashSet;
use std::ops::Range;

use quick_xml::events::{BytesStart, Event};

use super::grid::{Form, Grid};
use super::limits::{Allowance, MOST_COLUMNS, cost, past_limit_in_line};
use super::markup::{CountHeaders, Markup, Merge};
use super::workbook::{Archive, damaged};
use super::xml_part::{XmlPart, attribute};
use crate::date::Date;
use crate::error::Result;
use crate::intake::LONGEST_CELL;

struct Cell {
    columns: Range<usize>,
    /// Over how many rows and columns it is merged.
    span: (usize, usize),
    /// The value of a cell that is not text, which is shown in some other way.
    value: Option<(String, Form)>,
    text: String,
    has_formula: bool,
}

struct Book<'a> {
    file: &'a str,
    count_headers: CountHeaders<'a>,
    allowance: Allowance,
    /// The day that has the number 0.
    epoch: Option<Date>,
    /// The name of the style that is being defined.
    style: Option<String>,
    hiding_styles: HashSet<String>,
    grids: Vec<Grid>,
    sheet: Option<(Grid, Markup)>,
    /// The lines that the open row stands for.
    lines: Range<usize>,
    is_row_hidden: bool,
    row: Vec<Cell>,
    column: usize,
    cell: Option<Cell>,
}

pub(super) fn read(
    name: &str,
    bytes: &[u8],
    archive: &mut Archive,
    count_headers: CountHeaders,
) -> Result<Vec<Grid>> {
    let content = archive.by_name("content.xml").map_err(|cause| damaged(name, cause))?;
    let mut xml = XmlPart::new(name, content.size(), content);
    let mut book = Book {
        file: name,
        count_headers,
        allowance: Allowance::for_workbook(bytes),
        epoch: Date::new(1899, 12, 30),
        style: None,
        hiding_styles: HashSet::new(),
        grids: Vec::new(),
        sheet: None,
        lines: 1..1,
        is_row_hidden: false,
        row: Vec::new(),
        column: 0,
        cell: None,
    };
    let mut skipped_depth = None;
    while let Some((event, depth)) = xml.next()? {
        if skipped_depth.is_some() {
            skipped_depth = skipped_depth.filter(|skipped| depth >= *skipped);
            continue;
        }
        match event {
            Event::Text(text) => book.write(&text),
            Event::CData(text) => book.write(&text),
            Event::GeneralRef(entity) => book.write(
                &quick_xml::escape::unescape(&format!("&{};", &*entity))
                    .map_err(|cause| damaged(name, cause))?,
            ),
            Event::Start(element) if book.is_foreign(&element) => skipped_depth = Some(depth),
            Event::Start(element) if element.name().as_ref() == "table:table" => {
                book.open_sheet(&element)?;
                skipped_depth = book.sheet.is_none().then_some(depth);
            }
            Event::Start(element) => book.open(&element)?,
            Event::End(element) => book.close(element.name().as_ref())?,
            _ => {}
        }
    }
    Ok(book.grids)
}

fn count(element: &BytesStart, name: &str) -> usize {
    attribute(element, name).and_then(|count| count.parse::<u32>().ok()).map_or(1, |count| count as usize)
}

impl Book<'_> {
    /// Whether the element's text is no part of any sheet: a comment, a text box, a linked file's copy.
    fn is_foreign(&self, element: &BytesStart) -> bool {
        match element.name().as_ref() {
            "office:annotation" | "table:shapes" | "table:dde-links" | "table:tracked-changes" => true,
            // The copy of a linked sheet is named as in `'file:///old.ods'#Fleet`.
            "table:table" => {
                self.sheet.is_some()
                    || attribute(element, "table:name")
                        .is_some_and(|it| it.starts_with('\'') && it.contains("'#"))
            }
            name => name.starts_with("draw:") || name.starts_with("dr3d:"),
        }
    }

    fn open_sheet(&mut self, element: &BytesStart) -> Result<()> {
        let name = attribute(element, "table:name").unwrap_or_default();
        let mut grid = Grid::sheet(self.file, &name, self.grids.last(), self.allowance)?;
        if attribute(element, "table:style-name").is_some_and(|style| self.hiding_styles.contains(&style)) {
            grid.skip_as_hidden();
            self.grids.push(grid);
        } else {
            (self.sheet, self.lines) = (Some((grid, Markup::default())), 1..1);
        }
        Ok(())
    }

    fn write(&mut self, text: &str) {
        if let Some(cell) = self.cell.as_mut().filter(|cell| cell.text.len() <= 5 * LONGEST_CELL) {
            cell.text.push_str(text);
        }
    }

    fn open(&mut self, element: &BytesStart) -> Result<()> {
        match element.name().as_ref() {
            "text:s" | "text:tab" => self.write(" "),
            "text:line-break" => self.write("\n"),
            "style:style" => self.style = attribute(element, "style:name"),
            "style:table-properties"
                if attribute(element, "table:display").is_some_and(|it| it == "false") =>
            {
                self.allowance.spend(self.file, cost::STYLE + self.style.as_ref().map_or(0, String::len))?;
                self.hiding_styles.extend(self.style.take());
            }
            "table:null-date" => {
                self.epoch = attribute(element, "table:date-value").as_deref().and_then(day).or(self.epoch);
            }
            "table:table-row" => {
                let rows = count(element, "table:number-rows-repeated");
                (self.lines, self.column) = (self.lines.end..self.lines.end.saturating_add(rows), 0);
                self.is_row_hidden = attribute(element, "table:visibility").is_some_and(|it| it != "visible");
            }
            "table:table-cell" | "table:covered-table-cell" => {
                let start = self.column;
                self.column = start.saturating_add(count(element, "table:number-columns-repeated"));
                self.cell = Some(Cell {
                    columns: start..self.column,
                    span: (
                        count(element, "table:number-rows-spanned"),
                        count(element, "table:number-columns-spanned"),
                    ),
                    value: self.value(element),
                    text: String::new(),
                    has_formula: attribute(element, "table:formula").is_some(),
                });
            }
            _ => {}
        }
        Ok(())
    }

    fn close(&mut self, element: &str) -> Result<()> {
        match element {
            "text:p" => self.write("\n"),
            "table:table-cell" | "table:covered-table-cell" => {
                let matters = |cell: &Cell| cell.is_uncalculated() || !cell.content().0.trim().is_empty();
                if let Some(cell) = self.cell.take().filter(|cell| !cell.columns.is_empty() && matters(cell))
                {
                    self.row.push(cell);
                    self.weigh_last_cell()?;
                }
            }
            "table:table-row" => self.close_row()?,
            "table:table" => {
                if let Some((mut grid, markup)) = self.sheet.take() {
                    markup.apply(&mut grid, self.count_headers)?;
                    self.grids.push(grid);
                }
            }
            _ => {}
        }
        Ok(())
    }

    /// A row is held until it closes, so its cells count before they reach the grid.
    fn weigh_last_cell(&mut self) -> Result<()> {
        let Some(cell) = self.row.last() else { return Ok(()) };
        if self.row.len() > MOST_COLUMNS {
            let limit = msg!("format-limit-columns", count = MOST_COLUMNS);
            return Err(past_limit_in_line(self.file, self.lines.start, limit));
        }
        self.allowance.spend(self.file, cell.text.len() + cell.value.as_ref().map_or(0, |it| it.0.len()))
    }

    fn close_row(&mut self) -> Result<()> {
        let row = std::mem::take(&mut self.row);
        let Some((grid, markup)) = self.sheet.as_mut().filter(|_| !row.is_empty()) else { return Ok(()) };
        if self.is_row_hidden {
            markup.hidden_lines.push(self.lines.clone());
        }
        for line in self.lines.clone() {
            for (cell, column) in row.iter().flat_map(|cell| cell.columns.clone().map(move |it| (cell, it))) {
                let (text, form) = cell.content();
                grid.push(line, column, text, form)?;
                if cell.is_uncalculated() {
                    self.allowance.spend(&grid.name, cost::CELL)?;
                    markup.uncalculated.push((line, column));
                } else if cell.span != (1, 1) {
                    self.allowance.spend(&grid.name, cost::ROW)?;
                    markup.merges.push(Merge {
                        lines: line..line + cell.span.0,
                        columns: column..column + cell.span.1,
                    });
                }
            }
        }
        Ok(())
    }

    fn value(&self, cell: &BytesStart) -> Option<(String, Form)> {
        if attribute(cell, "calcext:value-type").is_some_and(|kind| kind == "error") {
            return Some(("#ERROR".to_owned(), Form::Error));
        }
        match attribute(cell, "office:value-type")?.as_str() {
            "float" | "currency" | "percentage" => Some((attribute(cell, "office:value")?, Form::Number)),
            "date" => {
                let date = attribute(cell, "office:date-value")?;
                Some(
                    self.typed_year(&date)
                        .map_or((date, Form::Text), |it| (it.to_string(), Form::DateOrYear)),
                )
            }
            "boolean" => Some((attribute(cell, "office:boolean-value")?, Form::Text)),
            _ => Some((attribute(cell, "office:string-value")?, Form::Text)),
        }
    }

    /// The day number of a date, if that is also a year: 1962 for 1905-05-15.
    fn typed_year(&self, date: &str) -> Option<i32> {
        let (date, epoch, mut years) = (day(date)?, self.epoch?, Date::YEARS);
        let is_near = (epoch.plus_days(*years.start())..=epoch.plus_days(*years.end())).contains(&date);
        is_near.then(|| years.find(|year| epoch.plus_days(*year) == date))?
    }
}

fn day(timestamp: &str) -> Option<Date> {
    timestamp.get(..10)?.parse().ok()
}

impl Cell {
    fn content(&self) -> (&str, Form) {
        self.value.as_ref().map_or((&self.text, Form::Text), |(value, form)| (value, *form))
    }

    /// A formula that gives an empty text still has a paragraph.
    fn is_uncalculated(&self) -> bool {
        self.has_formula && self.value.is_none() && self.text.is_empty()
    }
}
