//! Goes through an XLSX workbook before calamine does: weighs what calamine would hold in memory, and
//! collects the markup that it does not report.

use std::collections::HashMap;
use std::io::Read;

use quick_xml::events::{BytesStart, Event};

use super::limits::{Allowance, MOST_COLUMNS, MOST_ROWS, cost, past_limit};
use super::markup::{Markup, Merge};
use super::workbook::{Archive, damaged};
use super::xml_part::{LONGEST_PIECE, XmlPart, attribute, past_piece_limit};
use crate::error::Result;

pub(super) struct Survey<'a> {
    file: &'a str,
    allowance: Allowance,
    /// The id of each sheet's relationship, by the sheet's name.
    sheet_ids: HashMap<String, String>,
    /// The part that each relationship of the workbook points to.
    targets: HashMap<String, String>,
    worksheets: HashMap<String, Worksheet>,
    /// A program that cannot calculate stores 0 for each formula, and asks for this.
    calculates_on_load: bool,
}

#[derive(Default)]
struct Worksheet {
    markup: Markup,
    /// The formulas whose stored value is 0 or an empty text.
    placeholders: Vec<(usize, usize)>,
}

#[derive(Default)]
struct OpenCell {
    /// Where it starts in its part.
    start: u64,
    is_text: bool,
    has_formula: bool,
    value: Value,
}

#[derive(Default, PartialEq)]
enum Value {
    #[default]
    Absent,
    Empty,
    Zero,
    Other,
}

impl<'a> Survey<'a> {
    pub fn of(file: &'a str, archive: &mut Archive, allowance: Allowance) -> Result<Survey<'a>> {
        let (sheet_ids, targets, worksheets) = Default::default();
        let mut survey =
            Survey { file, allowance, sheet_ids, targets, worksheets, calculates_on_load: false };
        for index in 0..archive.len() {
            let Some(path) = archive.name_for_index(index).and_then(|name| name.ok()) else { continue };
            let path = resolved("", &path);
            // Other programs add properties and custom parts, in any encoding. calamine reads neither.
            let is_foreign = path.starts_with("customxml/") || path.starts_with("docprops/");
            if (path.ends_with(".xml") || path.ends_with(".rels")) && !is_foreign {
                let part = archive.by_index(index).map_err(|cause| damaged(file, cause))?;
                survey.read_part(path, XmlPart::new(file, part.size(), part))?;
            }
        }
        Ok(survey)
    }

    /// None, if the sheet has no part of its own.
    pub fn take_markup(&mut self, sheet: &str) -> Option<Markup> {
        let target = self.targets.get(self.sheet_ids.get(sheet)?)?;
        let Worksheet { mut markup, placeholders } = self.worksheets.remove(target)?;
        if self.calculates_on_load {
            markup.uncalculated.extend(placeholders);
        }
        Some(markup)
    }

    fn read_part(&mut self, path: String, mut xml: XmlPart<impl Read>) -> Result<()> {
        let (mut sheet, mut cell) = (Worksheet::default(), None::<OpenCell>);
        let (mut line, mut column, mut in_value, mut is_worksheet) = (1, 0, false, false);
        let is_held_whole =
            ["sharedstrings.xml", "styles.xml", "workbook.xml", ".rels"].iter().any(|it| path.ends_with(it));
        loop {
            let position = xml.position();
            if cell.as_ref().is_some_and(|cell| position - cell.start > LONGEST_PIECE) {
                return Err(past_piece_limit(self.file));
            }
            let Some((event, _)) = xml.next()? else { break };
            let mut weight = 0;
            match event {
                Event::Start(tag) if is_held_whole => weight = self.read_definition(&path, &tag),
                Event::Text(text) if is_held_whole => weight = text.len(),
                Event::CData(text) if is_held_whole => weight = text.len(),
                Event::GeneralRef(_) if is_held_whole => weight = 4,
                Event::Start(tag) => match (tag.local_name().as_ref(), &mut cell) {
                    ("worksheet", _) => is_worksheet = true,
                    _ if !is_worksheet => {}
                    ("row", _) => {
                        let number = attribute(&tag, "r").and_then(|it| it.parse::<u32>().ok());
                        (line, column) = (number.map_or(line, |it| it as usize), 0);
                        if is_set(&tag, "hidden") {
                            match sheet.markup.hidden_lines.last_mut().filter(|lines| lines.end == line) {
                                Some(lines) => lines.end += 1,
                                None => {
                                    sheet.markup.hidden_lines.push(line..line + 1);
                                    weight = cost::CELL;
                                }
                            }
                        }
                    }
                    ("c", None) => {
                        let mut open = OpenCell { start: position, ..OpenCell::default() };
                        for it in tag.attributes().with_checks(false).flatten() {
                            match it.key.as_ref() {
                                "r" => (line, column) = self.reference(&it.value)?,
                                "t" => open.is_text = it.value == "str",
                                _ => {}
                            }
                        }
                        cell = Some(open);
                    }
                    ("f", Some(cell)) => cell.has_formula = true,
                    ("v", Some(cell)) => (cell.value, in_value) = (Value::Empty, true),
                    ("is", Some(cell)) => cell.value = Value::Other,
                    ("mergeCell", _) => {
                        if let Some((first, last)) =
                            attribute(&tag, "ref").unwrap_or_default().split_once(':')
                        {
                            let (first, last) = (self.reference(first)?, self.reference(last)?);
                            sheet
                                .markup
                                .merges
                                .push(Merge { lines: first.0..last.0 + 1, columns: first.1..last.1 + 1 });
                            weight = cost::ROW;
                        }
                    }
                    _ => {}
                },
                Event::End(tag) => match tag.local_name().as_ref() {
                    "v" => in_value = false,
                    "row" => line += 1,
                    "c" => {
                        if let Some(cell) =
                            cell.take().filter(|it| it.has_formula && it.value != Value::Other)
                        {
                            let is_stored =
                                cell.value == Value::Zero || (cell.value == Value::Empty && cell.is_text);
                            let list = if is_stored {
                                &mut sheet.placeholders
                            } else {
                                &mut sheet.markup.uncalculated
                            };
                            list.push((line, column));
                            weight = cost::CELL;
                        }
                        column += 1;
                    }
                    _ => {}
                },
                content if in_value => {
                    let is_zero = matches!(content, Event::Text(text) if &*text == "0");
                    if let Some(cell) = &mut cell {
                        cell.value =
                            if is_zero && cell.value == Value::Empty { Value::Zero } else { Value::Other };
                    }
                }
                _ => {}
            }
            self.allowance.spend(self.file, weight)?;
        }
        if is_worksheet {
            self.worksheets.insert(path, sheet);
        }
        Ok(())
    }

    /// Notes what leads to a sheet, and returns the weight of the element.
    fn read_definition(&mut self, path: &str, tag: &BytesStart) -> usize {
        match tag.local_name().as_ref() {
            "si" => return cost::SHARED_TEXT,
            _ if path.ends_with("sharedstrings.xml") => return 0,
            "calcPr" => self.calculates_on_load = is_set(tag, "fullCalcOnLoad"),
            "sheet" => {
                let id = tag.attributes().flatten().find(|it| it.key.local_name().as_ref() == "id");
                self.sheet_ids.extend(attribute(tag, "name").zip(id.map(|it| it.value.into_owned())));
            }
            "Relationship" if attribute(tag, "Type").is_some_and(|it| it.ends_with("/worksheet")) => {
                let folder = path.rsplit_once("_rels/").map_or("", |(folder, _)| folder);
                let target = attribute(tag, "Target").map(|target| resolved(folder, &target));
                self.targets.extend(attribute(tag, "Id").zip(target));
            }
            "xf" | "font" | "fill" | "border" | "dxf" | "numFmt" | "definedName" | "Relationship" => {}
            _ => return tag.len(),
        }
        cost::STYLE + tag.len()
    }

    /// The line and column of a reference such as `B7`.
    fn reference(&self, text: &str) -> Result<(usize, usize)> {
        let (mut line, mut column) = (0, 0);
        for byte in text.bytes() {
            match byte.to_ascii_uppercase() {
                digit @ b'0'..=b'9' => line = line * 10 + usize::from(digit - b'0'),
                letter @ b'A'..=b'Z' => column = column * 26 + usize::from(letter - b'A') + 1,
                _ => {}
            }
            if line > MOST_ROWS {
                return Err(past_limit(self.file, msg!("format-limit-rows", count = MOST_ROWS)));
            } else if column > MOST_COLUMNS {
                return Err(past_limit(self.file, msg!("format-limit-columns", count = MOST_COLUMNS)));
            }
        }
        Ok((line, column.saturating_sub(1)))
    }
}

fn is_set(tag: &BytesStart, name: &str) -> bool {
    attribute(tag, name).is_some_and(|it| it == "1" || it == "true")
}

/// The path of a part from the root of the archive, in lower case.
fn resolved(folder: &str, target: &str) -> String {
    let folder = if target.starts_with('/') || target.starts_with(folder) { "" } else { folder };
    let mut steps = Vec::new();
    for step in folder.split('/').chain(target.split(['/', '\\'])) {
        match step {
            "" | "." => {}
            ".." => drop(steps.pop()),
            step => steps.push(step),
        }
    }
    steps.join("/").to_lowercase()
}
