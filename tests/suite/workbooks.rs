//! Writes workbooks part by part, to hold what no spreadsheet library would put in them.

use std::io::{Cursor, Write};

pub fn zipped(parts: &[(&str, &str)]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in parts {
        zip.start_file(*name, zip::write::SimpleFileOptions::default().compression_level(Some(1))).unwrap();
        zip.write_all(text.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// A sheet with the style `hidden` is hidden.
pub fn ods(sheets: &str) -> Vec<u8> {
    let style =
        r#"<style:style style:name="hidden"><style:table-properties table:display="false"/></style:style>"#;
    zipped(&[("content.xml", &format!("<office:document-content>{style}{sheets}</office:document-content>"))])
}

pub fn ods_sheet(name: &str, attributes: &str, rows: &[String]) -> String {
    format!(r#"<table:table table:name="{name}" {attributes}>{}</table:table>"#, rows.concat())
}

/// `cells` are texts, and `more` is XML that follows them.
pub fn ods_row(attributes: &str, cells: &[&str], more: &str) -> String {
    let cells: String = cells.iter().map(|text| ods_cell("", text)).collect();
    format!("<table:table-row {attributes}>{cells}{more}</table:table-row>")
}

pub fn ods_cell(attributes: &str, text: &str) -> String {
    format!("<table:table-cell {attributes}><text:p>{text}</text:p></table:table-cell>")
}

/// One sheet named Fleet. `more` follows its rows, and `shared` holds the `<si>` elements.
pub fn xlsx(rows: &str, more: &str, shared: &str) -> Vec<u8> {
    let relation = |kind: &str, target: &str| {
        format!(
            r#"<Relationships><Relationship Id="a" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/{kind}" Target="{target}"/></Relationships>"#
        )
    };
    zipped(&[
        ("_rels/.rels", &relation("officeDocument", "xl/workbook.xml")),
        ("xl/workbook.xml", r#"<workbook><sheets><sheet name="Fleet" r:id="a"/></sheets></workbook>"#),
        ("xl/_rels/workbook.xml.rels", &relation("worksheet", "worksheets/a.xml")),
        ("xl/sharedStrings.xml", &format!("<sst>{shared}</sst>")),
        ("xl/worksheets/a.xml", &format!("<worksheet><sheetData>{rows}</sheetData>{more}</worksheet>")),
    ])
}

pub fn xlsx_row(cells: &[&str], more: &str) -> String {
    let cells: String =
        cells.iter().map(|text| format!(r#"<c t="inlineStr"><is><t>{text}</t></is></c>"#)).collect();
    format!("<row>{cells}{more}</row>")
}

/// An XLS record of 16-bit fields, then other bytes.
pub fn record(kind: u16, fields: &[u16], rest: &[u8]) -> Vec<u8> {
    let head = [kind, (2 * fields.len() + rest.len()) as u16];
    head.iter().chain(fields).flat_map(|field| field.to_le_bytes()).chain(rest.iter().copied()).collect()
}

pub fn xls_row(row: u16, cells: &[&str]) -> Vec<u8> {
    let label = |(text, column): (&&str, u16)| {
        record(0x204, &[row, column, 0, text.len() as u16], &[b"\0", text.as_bytes()].concat())
    };
    cells.iter().zip(0..).flat_map(label).collect()
}

/// Each sheet has a name, whether it is hidden, and its records. `shared` is the one shared text.
pub fn xls(sheets: &[(&str, bool, Vec<u8>)], shared: &str) -> Vec<u8> {
    let (begin, end) = (|kind| record(0x809, &[0x600, kind, 0, 0, 0, 0, 0, 0], b""), record(0x0A, &[], b""));
    let texts = record(0xFC, &[1, 0, 1, 0, shared.len() as u16], &[b"\0", shared.as_bytes()].concat());
    let entries: usize = sheets.iter().map(|(name, ..)| 12 + name.len()).sum();
    let (mut globals, mut bodies) = (begin(5), Vec::new());
    let first = globals.len() + entries + texts.len() + end.len();
    for (name, hidden, records) in sheets {
        let start = first + bodies.len();
        let fields = [start as u16, (start >> 16) as u16, (*hidden).into(), name.len() as u16];
        globals.extend(record(0x85, &fields, name.as_bytes()));
        bodies.extend([&begin(0x10)[..], records, &end].concat());
    }
    let mut file = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    file.create_stream("Workbook").unwrap().write_all(&[globals, texts, end, bodies].concat()).unwrap();
    file.into_inner().into_inner()
}
