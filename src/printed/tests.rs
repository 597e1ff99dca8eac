//! Small files of each format.

use pdf_extract::{Dictionary, Document, Object, Stream};

use super::*;

/// A row has bars between its cells.
fn shown(name: &str, bytes: impl AsRef<[u8]>) -> Vec<String> {
    let show = |block: Block| match block.content {
        Content::Text(text) => text,
        Content::Row(cells) => cells.join("|"),
    };
    read(name, bytes.as_ref()).unwrap().into_iter().map(show).collect()
}

fn refusal(name: &str, bytes: impl AsRef<[u8]>) -> String {
    read(name, bytes.as_ref()).unwrap_err().to_string()
}

#[test]
fn markdown_loses_its_markup_and_keeps_its_footnote_marks() {
    let text = "## A *title*\n\n| a | --- | 2020<sup>1</sup> |\n|:--|--|--|\n\
                | **) x **) | * | <p>L<sub>WL</sub></p><p>L<B \\| 2<sup>e</sup></p> |";
    assert_eq!(shown("x", text), ["A title", "a||2020¹", "**) x **)|*|LWL L<B | 2e"]);
    assert_eq!(read("x", text.as_bytes()).unwrap()[2].place, Place::Line(5));
}

#[test]
fn a_merged_cell_of_a_web_page_gives_its_text_once() {
    let page = b"<html><meta charset=windows-1252><title>no</title><h1>T\xFCr</h1><table><tr><td><table>\
        <tr><td rowspan=2>a<td colspan=2>b<br>c<sup>2</sup><td rowspan=2>d\
        <tr><td>e<td><table><tr><td>f<td>g</table><td>h</table></table>";
    assert_eq!(shown("x.pdf", page), ["Tür", "a|b c²||d", "|e|f g||h"]);
}

#[test]
fn sheets_keep_empty_cells_in_position() {
    assert_eq!(shown("x.csv", "3.03;1;a, b, c, d\n;2;\n"), ["3.03|1|a, b, c, d", "|2|"]);
    let mut book = rust_xlsxwriter::Workbook::new();
    book.add_worksheet().set_name("32.02").unwrap().write(2, 1, "a\n b").unwrap();
    assert_eq!(shown("x", book.save_to_buffer().unwrap()), ["32.02", "|a b"]);
}

fn dictionary<const N: usize>(entries: [(&str, Object); N]) -> Object {
    Dictionary::from_iter(entries).into()
}

/// Each page can also draw `form` by the name `/X`.
fn document(pages: &[String], form: &str) -> Document {
    let mut document = Document::with_version("1.5");
    let font =
        dictionary([("Type", "Font".into()), ("Subtype", "Type1".into()), ("BaseFont", "Helvetica".into())]);
    let form = document.add_object(Stream::new(Dictionary::new(), form.into()));
    let resources =
        dictionary([("Font", dictionary([("F", font)])), ("XObject", dictionary([("X", form.into())]))]);
    let root = document.new_object_id();
    let add = |content: &String| {
        let content = document.add_object(Stream::new(Dictionary::new(), content.clone().into()));
        let page =
            dictionary([("Type", "Page".into()), ("Parent", root.into()), ("Contents", content.into())]);
        document.add_object(page).into()
    };
    let kids: Vec<Object> = pages.iter().map(add).collect();
    let count = Object::from(kids.len() as i64);
    let tree = [("Type", "Pages".into()), ("Count", count), ("Kids", kids.into()), ("Resources", resources)];
    document.objects.insert(root, dictionary(tree));
    let catalog = document.add_object(dictionary([("Type", "Catalog".into()), ("Pages", root.into())]));
    document.trailer.set("Root", catalog);
    document.trailer.set("ID", vec![Object::string_literal("id"); 2]);
    document
}

fn saved(mut document: Document) -> Vec<u8> {
    let mut bytes = Vec::new();
    document.save_to(&mut bytes).unwrap();
    bytes
}

fn pdf(pages: &[String]) -> Vec<u8> {
    saved(document(pages, "/X Do"))
}

fn text(x: usize, y: usize, text: &str) -> String {
    format!("BT /F 10 Tf {x} {y} Td ({text}) Tj ET\n")
}

/// A cell between four thin rectangles.
fn cell(x: usize, y: usize, width: usize, height: usize, words: &str) -> String {
    let (right, top) = (x + width, y + height);
    let sides = format!(
        "{x} {y} {width} 0.5 re {x} {top} {width} 0.5 re {x} {y} 0.5 {height} re {right} {y} 0.5 {height} re f*\n"
    );
    sides + &text(x + 4, y + 6, words)
}

fn table(rows: &[[&str; 3]]) -> String {
    let row = |(row, cells): (usize, &[&str; 3])| {
        (0..3).map(|column| cell(100 * column, 700 - 20 * row, 100, 20, cells[column])).collect::<String>()
    };
    rows.iter().enumerate().map(row).collect()
}

#[test]
fn a_pdf_gives_text_and_merged_cells_in_page_order_however_it_is_turned() {
    let page = [
        text(0, 100, "below"),
        cell(0, 600, 100, 40, "tall"),
        cell(100, 620, 200, 20, "wide"),
        cell(100, 600, 100, 20, "a"),
        cell(200, 600, 100, 20, ""),
        "BT /F 10 Tf 204 606 Td (2020) Tj /F 6 Tf 4 Ts (1) Tj 0 Ts ET\n".to_owned(),
        text(0, 700, "above"),
    ];
    for turn in ["", "0 1 -1 0 800 0 cm", "0 -1 1 0 0 800 cm"] {
        let bytes = saved(document(&[format!("{turn} /X Do")], &page.concat()));
        assert_eq!(shown("x", bytes), ["above", "tall|wide|", "|a|2020¹", "below"]);
    }
}

#[test]
fn a_page_break_repeats_no_header_and_splits_no_row() {
    let head = ["Article", "Content", "Deadline"];
    let pages = [
        table(&[head, ["1.01", "Doors", "At the renewal"]]) + &text(0, 20, "Page 1"),
        table(&[head, ["", "", "after 2030"], ["1.02", "Hatches", "None"]]),
        table(&[head, ["", "Ladders", "None"]]),
    ];
    let rows = ["1.01|Doors|At the renewal after 2030", "Page 1", "1.02|Hatches|None", "|Ladders|None"];
    assert_eq!(shown("x", pdf(&pages))[1..], rows);
}

#[test]
fn a_pdf_that_cannot_be_read_whole_is_refused() {
    let good = pdf(&[text(0, 0, "a")]);
    for length in 5..good.len() - 1 {
        assert!(refusal("x", &good[..length]).contains("incomplete or damaged"), "{length}");
    }
    assert!(refusal("x", pdf(&[String::new()])).contains("as with a scan"));
    // Text with no font, a form that draws itself, and instructions that break off.
    for bad in ["BT (a) Tj ET", "/X Do", "BT (a"] {
        assert!(refusal("x", pdf(&[text(0, 0, "a"), bad.into()])).contains("page 2 cannot be read"), "{bad}");
    }
}

#[test]
fn only_a_pdf_that_needs_a_password_to_open_is_refused() {
    let locked = |user_password| {
        let mut document = document(&[text(0, 0, "a")], "");
        let version = pdf_extract::EncryptionVersion::V2 {
            document: &document,
            owner_password: "owner",
            user_password,
            key_length: 128,
            permissions: pdf_extract::Permissions::all(),
        };
        document.encrypt(&version.try_into().unwrap()).unwrap();
        saved(document)
    };
    assert!(refusal("x", locked("user")).contains("password"));
    assert_eq!(shown("x", locked("")), ["a"]);
}

#[test]
fn a_file_past_a_limit_or_of_another_kind_is_refused() {
    assert!(refusal("x", vec![0; (50 << 20) + 1]).contains("50 MB"));
    assert!(refusal("x", pdf(&vec![String::new(); 1501])).contains("500 pages"));
    assert!(refusal("x", pdf(&[" ".repeat(5 << 20)])).contains("4 MB unpacked"));
    assert!(refusal("x.html", "<div>".repeat(300)).contains("200 nested"));
    assert!(refusal("x.md", "|a".repeat(101)).contains("100 columns"));
    assert!(refusal("x.png", b"\x89PNG\0\0").contains("is not a PDF"));
}
