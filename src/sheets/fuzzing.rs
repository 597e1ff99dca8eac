//! The ways in for the targets in `fuzz/`. Each may refuse its input, but must not panic.

use std::io::{Cursor, Write};
use std::sync::LazyLock;

use zip::write::SimpleFileOptions;

use super::{fields, list};
use crate::date::Date;
use crate::fleet::{Kind, Sheet};
use crate::intake::{CellReader, Habits, Header};
use crate::rules::Edition;

static EDITION: LazyLock<Edition> = LazyLock::new(|| Edition::built_in().expect("the built-in edition"));

/// Reads a cell as each field of a kind of list that `is_wanted` picks.
fn read_cell(bytes: &[u8], is_wanted: fn(Kind) -> bool) {
    let (text, reader) = (String::from_utf8_lossy(bytes), CellReader::new(&EDITION, Date::today()));
    for field in fields(Sheet::Vessels).chain(fields(Sheet::Equipment)).filter(|field| is_wanted(field.kind))
    {
        let mut habits = Habits::default();
        habits.learn(field.kind, &text);
        let _ = reader.read_alone(field, &text, &habits);
    }
    list::take_apart(&text);
}

/// The bytes are the `content.xml` of a workbook.
pub fn ods(bytes: &[u8]) {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let stored = SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    zip.start_file("content.xml", stored).expect("writing to memory");
    zip.write_all(bytes).expect("writing to memory");
    let file = zip.finish().expect("writing to memory").into_inner();
    let _ = super::file::read("a.ods", &file, None, &|grid| grid.lines().count());
}

pub fn dates(bytes: &[u8]) {
    read_cell(bytes, |kind| matches!(kind, Kind::Date | Kind::EndDate));
}

pub fn numbers(bytes: &[u8]) {
    read_cell(bytes, |kind| matches!(kind, Kind::Number { .. }));
}

/// The bytes are one header.
pub fn headers(bytes: &[u8]) {
    let header = Header::new(&String::from_utf8_lossy(bytes));
    for column in ["eni", "length_m", "valid_until"] {
        let _ = header.closeness(Sheet::Vessels, column);
    }
}
