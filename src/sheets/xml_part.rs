//! Reads one XML part of a zipped workbook, holding little of it at a time.

use std::io::{BufReader, Read, Take};

use quick_xml::events::{BytesStart, Event};

use super::limits::{past_limit, past_unpacked_limit};
use super::workbook::damaged;
use crate::error::{Error, Result};

/// Of one tag or text. A picture can stand in an ODS sheet as one text.
pub(super) const LONGEST_PIECE: u64 = 16 << 20;
const DEEPEST: usize = 256;
const LONGEST_TAG_NAME: usize = 1024;

pub(super) struct XmlPart<'a, R> {
    file: &'a str,
    reader: quick_xml::Reader<Take<BufReader<R>>>,
    buffer: Vec<u8>,
    depth: usize,
    /// The size that the archive declares, which can lie.
    declared_size: u64,
}

pub(super) fn past_piece_limit(file: &str) -> Error {
    past_limit(file, msg!("format-limit-piece", megabytes = (LONGEST_PIECE >> 20) as usize))
}

impl<'a, R: Read> XmlPart<'a, R> {
    pub fn new(file: &'a str, declared_size: u64, part: R) -> Self {
        let mut reader = quick_xml::Reader::from_reader(BufReader::new(part).take(0));
        reader.config_mut().expand_empty_elements = true;
        XmlPart { file, reader, buffer: Vec::new(), depth: 0, declared_size }
    }

    /// The next event and the number of elements that are open after it. None at the end.
    pub fn next(&mut self) -> Result<Option<(Event<'_>, usize)>> {
        self.buffer.clear();
        self.reader.get_mut().set_limit(LONGEST_PIECE);
        let event = self.reader.read_event_into(&mut self.buffer);
        if self.reader.get_ref().limit() == 0 {
            return Err(past_piece_limit(self.file));
        }
        if self.reader.buffer_position() > self.declared_size {
            return Err(past_unpacked_limit(self.file));
        }
        let event = event.map_err(|cause| damaged(self.file, cause))?;
        match &event {
            Event::Start(tag) if self.depth >= DEEPEST || tag.name().as_ref().len() > LONGEST_TAG_NAME => {
                return Err(past_limit(self.file, msg!("format-limit-depth", count = DEEPEST)));
            }
            Event::Start(_) => self.depth += 1,
            Event::End(_) => self.depth = self.depth.saturating_sub(1),
            Event::Eof if self.depth > 0 => return Err(damaged(self.file, "XML")),
            Event::Eof => return Ok(None),
            _ => {}
        }
        Ok(Some((event, self.depth)))
    }

    pub fn position(&self) -> u64 {
        self.reader.buffer_position()
    }
}

pub(super) fn attribute(element: &BytesStart, name: &str) -> Option<String> {
    let value = element.try_get_attribute(name).ok()??.value;
    quick_xml::escape::unescape(&value).ok().map(String::from)
}
