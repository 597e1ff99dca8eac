//! Real tables, printed by two programs, must give the rows that they were printed from.

use std::path::Path;
use std::process::Command;

use super::{Block, Content, read};

/// A source, and the lines that hold its tables.
type Source = (&'static str, usize, usize);
const RUSSIAN: Source = ("es-trin-2015-parts-3-4.ru.md", 2143, usize::MAX);
const DUTCH: Source = ("rhine-regulations-2017.nl.md", 4545, 5202);

fn blocks_of((name, first, last): Source) -> Vec<Block> {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/sources").join(name);
    let text = std::fs::read_to_string(path).unwrap();
    let lines: Vec<_> = text.lines().take(last).skip(first - 1).collect();
    // One Russian word has two Arabic letters by mistake, which are printed from right to left.
    let text = lines.join("\n").replace(|it| ('\u{600}'..='\u{6ff}').contains(&it), "");
    read(name, text.as_bytes()).unwrap()
}

fn markup(text: &str) -> String {
    let one = |character: char| match "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().position(|it| it == character) {
        Some(digit) => format!("<sup>{digit}</sup>"),
        None if "<&".contains(character) => format!("&#{};", u32::from(character)),
        None => character.to_string(),
    };
    text.chars().map(one).collect()
}

fn cells(block: &Block) -> Option<&Vec<String>> {
    match &block.content {
        Content::Row(cells) => Some(cells),
        Content::Text(_) => None,
    }
}

fn is_header(cells: &[String]) -> bool {
    cells[0] == "Artikel" || cells[0].starts_with("Статья и")
}

fn page(blocks: &[Block]) -> String {
    let mut html = "<!doctype html><meta charset=utf-8><style>@page { size: A4; margin: 2cm } \
                    body, td, p { font: 10pt 'Liberation Sans' } table { border-collapse: collapse }</style>"
        .to_owned();
    let width = |block: &Block| cells(block).map(Vec::len);
    for run in blocks.chunk_by(|a, b| width(a).is_some() && width(a) == width(b)) {
        if let Content::Text(text) = &run[0].content {
            html += &format!("<p>{}</p>", markup(text));
            continue;
        }
        html += "<table border=1 cellspacing=0 cellpadding=4 width=100%>";
        for (index, row) in run.iter().filter_map(cells).enumerate() {
            let share = 100 / row.len();
            let tags: String =
                row.iter().map(|it| format!("<td width={share}%>{}</td>", markup(it))).collect();
            let is_head = index == 0 && is_header(row);
            html +=
                &if is_head { format!("<thead><tr>{tags}</tr></thead>") } else { format!("<tr>{tags}</tr>") };
        }
        // Tables that touch would be one.
        html += "</table><p>&nbsp;</p>";
    }
    html
}

fn chromium(folder: &Path) -> Command {
    let mut command = Command::new("chromium");
    let flags = "--headless --no-sandbox --disable-gpu --disable-quic --no-first-run --disable-sync \
                 --disable-background-networking --disable-component-update --no-pdf-header-footer \
                 --print-to-pdf=page.pdf";
    command.args(flags.split(' ')).arg(format!("--user-data-dir={}/profile", folder.display()));
    command
}

fn libreoffice(folder: &Path) -> Command {
    let mut command = Command::new("soffice");
    command.arg(format!("-env:UserInstallation=file://{}/profile", folder.display()));
    command.args(["--headless", "--infilter=HTML (StarWriter)", "--convert-to", "pdf:writer_pdf_Export"]);
    command
}

/// Without whitespace. Headers are left out, as a printer repeats them where it likes.
fn rows(blocks: &[Block]) -> Vec<String> {
    let rows = blocks.iter().filter_map(cells).filter(|row| !is_header(row));
    rows.map(|row| row.join("|").replace(' ', "")).collect()
}

fn prints_the_same(source: Source, printer: fn(&Path) -> Command) {
    let (blocks, folder) = (blocks_of(source), tempfile::tempdir().unwrap());
    let (expected, html) = (rows(&blocks), page(&blocks));
    assert!(expected.len() > 300, "{}", expected.len());
    assert_eq!(rows(&read("page.html", html.as_bytes()).unwrap()), expected);

    std::fs::write(folder.path().join("page.html"), html).unwrap();
    let run = printer(folder.path()).arg("page.html").current_dir(&folder).output().unwrap();
    assert!(run.status.success(), "{run:?}");
    let pdf = std::fs::read(folder.path().join("page.pdf")).unwrap();
    let printed = read("page.pdf", &pdf).unwrap();
    let found = rows(&printed);

    let only_in =
        |a: &[String], b: &[String]| a.iter().filter(|it| !b.contains(it)).cloned().collect::<Vec<_>>();
    let (lost, made_up) = (only_in(&expected, &found), only_in(&found, &expected));
    println!("{} of {} rows", expected.len() - lost.len(), expected.len());
    assert!(found == expected, "lost: {lost:#?}\nmade up: {made_up:#?}");

    // A printer breaks some words in a narrow column, but no space may be lost or put in elsewhere.
    let exact = printed
        .iter()
        .filter_map(cells)
        .filter(|row| !is_header(row) && blocks.iter().any(|it| cells(it) == Some(row)))
        .count();
    println!("{exact} with the same spaces");
    assert!(exact * 10 >= expected.len() * 9, "{exact}");
}

#[test]
#[ignore = "needs Chromium and ../shared/sources"]
fn the_russian_tables_printed_by_chromium() {
    prints_the_same(RUSSIAN, chromium);
}

#[test]
#[ignore = "needs Chromium and ../shared/sources"]
fn the_dutch_tables_printed_by_chromium() {
    prints_the_same(DUTCH, chromium);
}

#[test]
#[ignore = "needs LibreOffice and ../shared/sources"]
fn the_russian_tables_printed_by_libreoffice() {
    prints_the_same(RUSSIAN, libreoffice);
}

#[test]
#[ignore = "needs LibreOffice and ../shared/sources"]
fn the_dutch_tables_printed_by_libreoffice() {
    prints_the_same(DUTCH, libreoffice);
}
