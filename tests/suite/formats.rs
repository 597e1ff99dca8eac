//! What a file holds besides plain cells is read alike in every format, and a small file takes little memory.

use rust_xlsxwriter::{Format, Workbook};

use crate::support::*;
use crate::workbooks::*;

const HEADERS: [&str; 4] = ["eni", "name", "type", "valid_until"];
const FIRST: [&str; 3] = ["09900301", "Dotter", "tug"];
const SECOND: [&str; 3] = ["09900302", "Kalmoes", "tug"];
const THIRD: [&str; 3] = ["09900303", "Egelskop", "tug"];
const SOLD: [&str; 3] = ["09900309", "Verkocht", "tug"];

/// The notes of the import, and the vessels after it.
fn import(name: &str, bytes: impl AsRef<[u8]>) -> (String, String) {
    let yard = Yard::new();
    yard.write(&format!("in/{name}"), bytes);
    let run = yard.run("import in");
    assert_eq!(run.code, Some(0), "{name}: {}", run.err);
    (run.err, yard.ok("vessel list --format csv"))
}

fn refusal(name: &str, bytes: impl AsRef<[u8]>) -> String {
    let yard = Yard::new();
    yard.write(name, bytes);
    yard.fails(&format!("import {name}"))
}

// Each of the next three has a title merged across line 1, an expiry merged over lines 3 and 4, a hidden
// line 4, a formula with no value in D5, and a hidden sheet.

fn kept_as_xlsx() -> Vec<u8> {
    let (mut book, plain) = (Workbook::new(), Format::new());
    let sheet = book.add_worksheet().set_name("Fleet").unwrap();
    sheet.merge_range(0, 0, 0, 3, "Name", &plain).unwrap().write_row(1, 0, HEADERS).unwrap();
    sheet.write_row_matrix(2, 0, [FIRST, SECOND, THIRD]).unwrap().set_row_hidden(3).unwrap();
    sheet.merge_range(2, 3, 3, 3, "2030-02-11", &plain).unwrap().write_formula(4, 3, "=D3").unwrap();
    let old = book.add_worksheet().set_name("Old").unwrap().set_hidden(true);
    old.write_row(0, 0, HEADERS).unwrap().write_row(1, 0, SOLD).unwrap();
    book.save_to_buffer().unwrap()
}

fn kept_as_xls() -> Vec<u8> {
    let fleet = [
        record(0x208, &[3, 0, 4, 255, 0, 0, 0x120, 15], b""),
        xls_row(0, &["Name"]),
        xls_row(1, &HEADERS),
        xls_row(2, &[&FIRST[..], &["2030-02-11"]].concat()),
        xls_row(3, &SECOND),
        xls_row(4, &THIRD),
        record(0x06, &[4, 3, 0, 3, 0, 0, 0xFFFF, 0, 0, 0, 3], b"\x1E\x01\x00"),
        record(0xE5, &[2, 0, 0, 0, 3, 2, 3, 3, 3], b""),
    ];
    xls(
        &[
            ("Fleet", false, fleet.concat()),
            ("Old", true, [xls_row(0, &HEADERS), xls_row(1, &SOLD)].concat()),
        ],
        "",
    )
}

fn kept_as_ods() -> Vec<u8> {
    let fleet = [
        ods_row("", &[], &ods_cell(r#"table:number-columns-spanned="4""#, "Name")),
        ods_row("", &HEADERS, ""),
        ods_row("", &FIRST, &ods_cell(r#"table:number-rows-spanned="2""#, "2030-02-11")),
        ods_row(r#"table:visibility="collapse""#, &SECOND, "<table:covered-table-cell/>"),
        ods_row("", &THIRD, r#"<table:table-cell table:formula="of:=[.D3]"/>"#),
    ];
    let old = [ods_row("", &HEADERS, ""), ods_row("", &SOLD, "")];
    ods(&(ods_sheet("Fleet", "", &fleet) + &ods_sheet("Old", r#"table:style-name="hidden""#, &old)))
}

#[test]
fn merged_cells_hidden_parts_and_formulas_read_alike_in_every_workbook_of_a_folder() {
    let plain = "eni,name,type,valid_until\n09900301,Dotter,tug,2030-02-11\n09900302,Kalmoes,tug,2030-02-11\n09900303,Egelskop,tug,";
    let expected = import("a.csv", plain).1;
    for (name, bytes) in [
        ("a.xlsx", kept_as_xlsx()),
        ("a.xlsm", kept_as_xlsx()),
        ("a.xls", kept_as_xls()),
        ("a.ods", kept_as_ods()),
    ] {
        let (notes, vessels) = import(name, bytes);
        assert_eq!(vessels, expected, "{name}");
        says(
            &notes,
            &[
                "sheet Fleet: hidden rows were read like the others (1 in all): line 4.",
                "sheet Fleet: formulas with no stored value were read as empty (1 in all): D5.",
                "in a spreadsheet program",
                "sheet Old: skipped, as the sheet is hidden",
            ],
        );
    }
}

#[test]
fn a_merged_header_is_one_header_and_no_value() {
    let merges = |ranges: &[&str]| {
        let cells: String = ranges.iter().map(|range| format!(r#"<mergeCell ref="{range}"/>"#)).collect();
        format!("<mergeCells>{cells}</mergeCells>")
    };
    for (below, vessel) in
        [(["length_m", "beam_m"], "Dotter,tug,,,21,6,"), (["old", "new"], "Dotter,tug,,,,,")]
    {
        let rows = [
            xlsx_row(&["eni", "name", "", "type", "Details"], ""),
            xlsx_row(&["", "", "", "", below[0], below[1]], ""),
            xlsx_row(&["09900301", "Dotter", "", "tug", "21", "6"], ""),
        ];
        let file = xlsx(&rows.concat(), &merges(&["A1:A2", "B1:C2", "D1:D2", "E1:F1", "F3:XFD1048576"]), "");
        says(&import("a.xlsx", file).1, &[vessel]);
    }
}

#[test]
fn only_the_first_formulas_without_a_value_are_named() {
    let rows = xlsx_row(&HEADERS, "") + &xlsx_row(&FIRST, &"<c><f>A1</f><v/></c>".repeat(30));
    let file = xlsx(&(rows + &xlsx_row(&SECOND, r#"<c t="str"><f>""</f><v></v></c>"#)), "", "");
    says(&import("a.xlsx", file).0, &["(30 in all): D2, E2, F2, G2, H2, I2, J2, K2, L2, M2, …."]);
}

#[test]
fn a_workbook_whose_only_list_is_hidden_says_so() {
    let file = xls(&[("Cover", false, Vec::new()), ("Old", true, xls_row(0, &HEADERS))], "");
    says(&refusal("a.xls", file), &["nothing to import", "sheet Old: skipped, as the sheet is hidden"]);
}

#[test]
fn a_year_in_an_ods_date_cell_is_no_day_in_1905() {
    let year = ods_cell(r#"office:value-type="date" office:date-value="1905-05-15""#, "15-05-05");
    let rows = [ods_row("", &["eni", "name", "type", "built"], ""), ods_row("", &FIRST, &year)];
    says(&refusal("a.ods", ods(&ods_sheet("Fleet", "", &rows))), &["line 2", "holds the number 1962"]);
}

#[test]
fn text_boxes_and_copies_of_linked_files_are_no_part_of_an_ods_sheet() {
    let boxed = "<table:table-cell><text:p>tug</text:p><draw:frame><draw:text-box><text:p>for sale</text:p></draw:text-box></draw:frame></table:table-cell>";
    let fleet = [ods_row("", &HEADERS, ""), ods_row("", &FIRST[..2], boxed)];
    let copy = ["<table:table-source/>".to_owned(), ods_row("", &HEADERS, ""), ods_row("", &SOLD, "")];
    let file = ods(&(ods_sheet("Fleet", "", &fleet) + &ods_sheet("'file:///old.ods'#Fleet", "", &copy)));
    assert_eq!(import("a.ods", file), import("a.csv", "eni,name,type\n09900301,Dotter,tug"));
}

#[test]
fn csv_for_ms_dos_is_told_from_windows_1252() {
    let file = |name: &[u8]| [b"eni;name;type\r\n09900301;", name, b";tug\r\n"].concat();
    for (bytes, name, encoding) in [
        (&b"M\x94we"[..], "Möwe", "code page 850"),
        (b"Zo\x89", "Zoë", "code page 850"),
        (b"H\x82l\x8Ane", "Hélène", "code page 850"),
        (b"Gro\xE1er B\x84r", "Großer Bär", "code page 850"),
        (b"M\xF6we", "Möwe", "windows-1252"),
        (b"L\x92Avenir \x96 \x84Rhin\x93", "L’Avenir – „Rhin“", "windows-1252"),
    ] {
        let (notes, vessels) = import("a.csv", file(bytes));
        says(&notes, &[encoding]);
        says(&vessels, &[name]);
    }
    let yard = Yard::new();
    yard.write("a.csv", file(b"Voil\x85"));
    yard.ok("import a.csv --encoding cp850");
    says(&yard.ok("vessel list"), &["Voilà"]);
}

#[cfg(target_os = "linux")]
#[test]
fn a_small_file_that_stands_for_a_huge_sheet_is_refused_within_512_mb() {
    let capped = |yard: &Yard, line: &str| {
        let (plain, mut shell) = (yard.command(line), std::process::Command::new("sh"));
        shell
            .args(["-c", r#"ulimit -v 524288 && exec "$@""#, "sh"])
            .arg(plain.get_program())
            .args(plain.get_args());
        // The cap is on addresses, and the C library would reserve 64 MB of them for each thread.
        shell.current_dir(yard.path("")).env_clear().env("MALLOC_ARENA_MAX", "1");
        shell.envs(plain.get_envs().filter_map(|(name, value)| Some((name, value?))));
        shell
    };
    let repeated = |count: usize, cells: &str| {
        let row = ods_row(&format!(r#"table:number-rows-repeated="{count}""#), &["bad"], cells);
        ods(&ods_sheet("Fleet", "", &[ods_row("", &HEADERS, ""), row]))
    };
    let long = "x".repeat(8000);
    let shared_cells = (0..65_000).flat_map(|row| record(0xFD, &[row, 0, 0, 0, 0], b"")).collect();
    let corners = [xls_row(0, &HEADERS), record(0xFD, &[65_535, 255, 0, 0, 0], b"")].concat();
    let merged = xlsx_row(&["a", &long], "") + &"<row><c><v>1</v></c></row>".repeat(10_000);
    let contents = "MB of contents";
    let files = [
        ("rows.ods", repeated(1_999_999, ""), contents),
        ("fewer.ods", repeated(30_000, ""), "limit of 20000 repeated rows"),
        (
            "formulas.ods",
            repeated(
                999_999,
                r#"<table:table-cell table:formula="1" table:number-columns-repeated="4000000000"/>"#,
            ),
            contents,
        ),
        ("nested.ods", ods(&"<a>".repeat(1000)), "nested XML elements"),
        ("table.xlsx", xlsx("", "", &"<si/>".repeat(1_000_000)), contents),
        (
            "shared.xlsx",
            xlsx(
                &r#"<row><c t="s"><v>0</v></c></row>"#.repeat(10_000),
                "",
                &format!("<si><t>{long}</t></si>"),
            ),
            contents,
        ),
        (
            "merged.xlsx",
            xlsx(&merged, r#"<mergeCells><mergeCell ref="B1:B1048576"/></mergeCells>"#, ""),
            contents,
        ),
        ("shared.xls", xls(&[("Fleet", false, shared_cells)], &long), contents),
        ("corners.xls", xls(&[("Fleet", false, corners)], "stray"), contents),
    ];
    let yard = Yard::with_example();
    let server = capped(&yard, "serve --listen 127.0.0.1:0");
    let site = crate::site::Site::run(yard, server);
    for (name, bytes, limit) in files {
        site.yard.write(name, &bytes);
        let run = Run::of(&mut capped(&site.yard, &format!("import {name}")));
        assert_eq!(run.code, Some(2), "{name}: {}", run.err);
        says(&run.err, &[name, "past the limit of", limit]);
        says(&site.upload(name, &bytes).body, &["past the limit of", limit]);
    }
    says(&site.ok("/import"), &[".xlsm,.xls,"]);
}

#[test]
#[ignore = "slow"]
fn a_long_list_and_a_large_export_are_within_the_limits() {
    let list = |rows: usize, with_eni: usize| {
        let eni = |index| if index < with_eni { format!("{:08}", 2_000_001 + index) } else { String::new() };
        let row = |index| ods_row("", &[&eni(index), &format!("Boot {index}"), "tug", "2030-02-11"], "");
        let rows: Vec<_> = std::iter::once(ods_row("", &HEADERS, "")).chain((0..rows).map(row)).collect();
        ods(&ods_sheet("Fleet", "", &rows))
    };
    let yard = Yard::new();
    // The limits are on rows. Most have no ENI here, which saves the minutes to assess them.
    yard.write("long.ods", list(250_000, 1000));
    says(&yard.run("import long.ods --dry-run --skip-invalid").out, &["250000 rows", "1000 to add"]);
    yard.write("part.ods", list(25_000, 25_000));
    yard.ok("import part.ods");
    yard.ok("export out.xlsx");
    says(&yard.ok("import out.xlsx --dry-run --db other.sqlite"), &["25000 rows"]);
}
