//! Reads an ODS workbook cell by cell.
//!
//! calamine would first expand every repeated row and column, which a file of a few hundred bytes
//! can turn into gigabytes.

use std::io::BufReader;

use quick_xml::events::{BytesStart, Event};

use super::grid::{Form, Grid};
use super::workbook::{Archive, damaged};
use crate::error::Result;
use crate::intake::LONGEST_CELL;

struct Cell {
    column: usize,
    repeats: usize,
    /// The value of a cell that is not text, which is shown in some other way.
    value: Option<(String, Form)>,
    text: String,
}

fn attribute(element: &BytesStart, name: &str) -> Option<String> {
    let value = element.try_get_attribute(name).ok()??.value;
    quick_xml::escape::unescape(&value).ok().map(String::from)
}

fn repeats(element: &BytesStart, name: &str) -> usize {
    attribute(element, name).and_then(|count| count.parse::<u32>().ok()).map_or(1, |count| count as usize)
}

fn value(cell: &BytesStart) -> Option<(String, Form)> {
    if attribute(cell, "calcext:value-type").is_some_and(|kind| kind == "error") {
        return Some(("#ERROR".to_owned(), Form::Error));
    }
    match attribute(cell, "office:value-type")?.as_str() {
        "float" | "currency" | "percentage" => Some((attribute(cell, "office:value")?, Form::Number)),
        "date" => Some((attribute(cell, "office:date-value")?, Form::Text)),
        "boolean" => Some((attribute(cell, "office:boolean-value")?, Form::Text)),
        _ => Some((attribute(cell, "office:string-value")?, Form::Text)),
    }
}

pub(super) fn read(name: &str, archive: &mut Archive) -> Result<Vec<Grid>> {
    let content = archive.by_name("content.xml").map_err(|cause| damaged(name, cause))?;
    let mut reader = quick_xml::Reader::from_reader(BufReader::new(content));
    reader.config_mut().expand_empty_elements = true;
    let (mut grids, mut buffer) = (Vec::<Grid>::new(), Vec::new());
    let (mut row, mut open) = (Vec::<Cell>::new(), None::<Cell>);
    let (mut line, mut rows, mut column, mut in_comment) = (1, 1, 0, false);
    loop {
        buffer.clear();
        let event = reader.read_event_into(&mut buffer).map_err(|cause| damaged(name, cause))?;
        let mut write = |text: &str| {
            let cell = open.as_mut().filter(|cell| !in_comment && cell.text.len() <= 5 * LONGEST_CELL);
            cell.into_iter().for_each(|cell| cell.text.push_str(text));
        };
        match event {
            Event::Text(text) => write(&text),
            Event::CData(text) => write(&text),
            Event::GeneralRef(entity) => write(
                &quick_xml::escape::unescape(&format!("&{};", &*entity))
                    .map_err(|cause| damaged(name, cause))?,
            ),
            Event::Start(element) => match element.name().as_ref() {
                "text:s" | "text:tab" => write(" "),
                "text:line-break" => write("\n"),
                "office:annotation" => in_comment = true,
                "table:table" => {
                    let sheet = attribute(&element, "table:name").unwrap_or_default();
                    grids.push(Grid::new(format!("{name}, sheet {sheet}"), grids.last()));
                    line = 1;
                }
                "table:table-row" => (rows, column) = (repeats(&element, "table:number-rows-repeated"), 0),
                "table:table-cell" | "table:covered-table-cell" => {
                    let repeats = repeats(&element, "table:number-columns-repeated");
                    open = Some(Cell { column, repeats, value: value(&element), text: String::new() });
                    column += repeats;
                }
                _ => {}
            },
            Event::End(element) => match element.name().as_ref() {
                "text:p" => write("\n"),
                "office:annotation" => in_comment = false,
                "table:table-cell" | "table:covered-table-cell" => {
                    row.extend(
                        open.take().filter(|cell| cell.repeats > 0 && !cell.content().0.trim().is_empty()),
                    );
                }
                "table:table-row" => {
                    if let Some(grid) = grids.last_mut().filter(|_| !row.is_empty()) {
                        (line..line + rows)
                            .try_for_each(|line| row.iter().try_for_each(|cell| cell.add_to(grid, line)))?;
                    }
                    row.clear();
                    line += rows;
                }
                _ => {}
            },
            Event::Eof => return Ok(grids),
            _ => {}
        }
    }
}

impl Cell {
    fn content(&self) -> (&str, Form) {
        self.value.as_ref().map_or((&self.text, Form::Text), |(value, form)| (value, *form))
    }

    fn add_to(&self, grid: &mut Grid, line: usize) -> Result<()> {
        let (text, form) = self.content();
        (self.column..self.column + self.repeats).try_for_each(|column| grid.push(line, column, text, form))
    }
}
