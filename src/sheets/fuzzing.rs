//! The ways in for the targets in `fuzz/`. Each may refuse its input, but must not panic.

use std::io::{Cursor, Write};
use std::sync::LazyLock;

use zip::write::SimpleFileOptions;

use super::{Import, ImportOptions};
use crate::date::Date;
use crate::intake::CellReader;
use crate::rules::Edition;

static EDITION: LazyLock<Edition> = LazyLock::new(|| Edition::built_in().expect("the built-in edition"));

fn import(name: &str, bytes: &[u8]) {
    let options = ImportOptions::default();
    let reader = CellReader::new(&EDITION, Date::today());
    let _ = Import::new(reader, &options).and_then(|mut import| import.add_bytes(name, bytes));
}

/// One vessel, with the same cell in each of the columns.
fn import_cell(columns: &[&str], bytes: &[u8]) {
    let cell = format!(";\"{}\"", String::from_utf8_lossy(bytes).replace('"', "\"\""));
    let text = format!("eni;name;type;{}\n02300001;A;tug{}\n", columns.join(";"), cell.repeat(columns.len()));
    import("a.csv", text.as_bytes());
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

/// The bytes are a past date and an end date.
pub fn dates(bytes: &[u8]) {
    import_cell(&["built", "last_renewal", "valid_until"], bytes);
}

/// The bytes are a size, a count, a list of zones and a power.
pub fn numbers(bytes: &[u8]) {
    import_cell(&["length_m", "passengers", "Afmetingen", "Zone", "email"], bytes);
    let cell = String::from_utf8_lossy(bytes).replace('"', "\"\"");
    import("a.csv", format!("ENI;Motor;Vermogen\n02300001;A;\"{cell}\"\n").as_bytes());
}

/// The bytes are the first line of a CSV file.
pub fn headers(bytes: &[u8]) {
    import("a.csv", &[bytes, b"\n02300001;A;tug;1962;80,5;2031-06-01\n"].concat());
}
