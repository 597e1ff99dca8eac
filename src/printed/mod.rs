//! A file as blocks of text and table rows, whatever its format. It knows no law.

mod html;
mod markdown;
mod pdf;
#[cfg(test)]
mod proof;
#[cfg(test)]
mod tests;
mod text;

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::message::Message;
use crate::sheets;

pub(crate) const LARGEST_FILE: u64 = 50 << 20;
/// Of a web page, Markdown or CSV, which take many times their size in memory.
const LARGEST_TEXT: usize = 10 << 20;
const MOST_COLUMNS: usize = 100;
/// The empty ones count too.
const MOST_CELLS: usize = 1_000_000;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Block {
    pub place: Place,
    pub content: Content,
}

/// Where a block starts, counted from 1.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Place {
    Line(usize),
    Page(usize),
    /// Of a sheet, or among all the table rows of a web page.
    Row(usize),
}

/// Whitespace is collapsed, and raised digits are Unicode's superscript digits.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Content {
    Text(String),
    Row(Vec<String>),
}

/// Tells the format by the content, and failing that by the name's ending.
pub(crate) fn read(name: &str, bytes: &[u8]) -> Result<Vec<Block>> {
    if bytes.len() as u64 > LARGEST_FILE {
        return Err(past_limit(name, msg!("printed-limit-size", megabytes = (LARGEST_FILE >> 20) as usize)));
    }
    let mut blocks = if pdf::is_pdf(bytes) {
        pdf::read(name, bytes)?
    } else if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xD0\xCF\x11\xE0") {
        read_sheets(name, bytes, Place::Row)?
    } else {
        read_text(name, bytes)?
    };
    blocks.retain(|block| match &block.content {
        Content::Text(text) => !text.is_empty(),
        Content::Row(cells) => cells.iter().any(|cell| !cell.is_empty()),
    });
    Ok(blocks)
}

fn read_text(name: &str, bytes: &[u8]) -> Result<Vec<Block>> {
    let text = text::decode(bytes).ok_or_else(|| Error::invalid(msg!("printed-unknown", name = name)))?;
    if bytes.len() > LARGEST_TEXT {
        return Err(past_limit(name, msg!("format-limit-text", megabytes = LARGEST_TEXT >> 20)));
    }
    let ending = name.rsplit('.').next().unwrap_or_default().to_lowercase();
    match ending.as_str() {
        _ if markdown::has_table(&text) => markdown::read(name, &text),
        _ if html::is_page(&text) => html::read(name, &text),
        "html" | "htm" | "xhtml" => html::read(name, &text),
        "md" | "markdown" => markdown::read(name, &text),
        "csv" | "tsv" | "txt" => read_sheets(name, text.as_bytes(), Place::Line),
        _ => Err(Error::invalid(msg!("printed-unknown", name = name))),
    }
}

fn read_sheets(name: &str, bytes: &[u8], place: fn(usize) -> Place) -> Result<Vec<Block>> {
    let (mut blocks, mut count) = (Vec::new(), CellCount::of(name));
    for sheet in sheets::plain_sheets(name, bytes)? {
        blocks.push(Block { place: place(1), content: Content::Text(text::collapse(&sheet.name)) });
        let width = sheet.cells.iter().map(|(_, column, _)| column + 1).max().unwrap_or_default();
        for filled in sheet.cells.chunk_by(|a, b| a.0 == b.0) {
            count.add_row(width)?;
            let mut cells = vec![String::new(); width];
            filled.iter().for_each(|(_, column, text)| cells[*column] = text::collapse(text));
            blocks.push(Block { place: place(filled[0].0), content: Content::Row(cells) });
        }
    }
    Ok(blocks)
}

/// Holds a file's tables to the limits.
struct CellCount<'a> {
    name: &'a str,
    cells: usize,
}

impl<'a> CellCount<'a> {
    fn of(name: &'a str) -> CellCount<'a> {
        CellCount { name, cells: 0 }
    }

    fn add_row(&mut self, width: usize) -> Result<()> {
        self.cells += width;
        if width > MOST_COLUMNS {
            Err(past_limit(self.name, msg!("format-limit-columns", count = MOST_COLUMNS)))
        } else if self.cells > MOST_CELLS {
            Err(past_limit(self.name, msg!("format-limit-cells", count = MOST_CELLS)))
        } else {
            Ok(())
        }
    }
}

fn past_limit(name: &str, limit: Message) -> Error {
    Error::invalid(msg!("printed-past-limit", name = name, limit = limit))
}
