//! Spreadsheets as people keep them give the same registry as a clean file, and an export reads back.

use std::io::Write;

use rust_xlsxwriter::{ExcelDateTime, Format, Workbook};

use crate::support::*;

const CLEAN: &str = "eni,name,type,built,beam_m,high_speed,certificate_kind,valid_until\n\
    02300001,Églantine,motor-cargo,1962,9.5,no,rhine,2031-04-03\n\
    04800002,\"Zoë, II\",motor-tanker,1988,11.4,yes,rhine,2028-11-10\n";

fn vessels(file: &str, bytes: impl AsRef<[u8]>) -> String {
    let yard = Yard::new();
    yard.write(file, bytes);
    yard.ok(&format!("import {file}"));
    yard.ok("vessel list --format csv")
}

fn refusal(file: &str, bytes: impl AsRef<[u8]>) -> String {
    let yard = Yard::new();
    yard.write(file, bytes);
    let error = yard.fails(&format!("import {file}"));
    assert!(!yard.path("registry.sqlite").exists());
    error
}

fn zipped(parts: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for (name, bytes) in parts {
        zip.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn ods(rows: &str) -> Vec<u8> {
    let content = format!(
        "<office:document-content><table:table table:name=\"Vloot\">{rows}</table:table></office:document-content>"
    );
    zipped(&[
        ("mimetype", b"application/vnd.oasis.opendocument.spreadsheet"),
        ("content.xml", content.as_bytes()),
    ])
}

#[test]
fn every_encoding_separator_and_layout_reads_alike() {
    let clean = vessels("clean.csv", CLEAN);
    says(&clean, &["02300001,Églantine,motor-cargo,,1962,,9.5,"]);
    let separated = |mark: &str| CLEAN.replace(", II", "\0").replace(',', mark).replace('\0', ", II");
    let utf16 =
        |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect::<Vec<_>>();
    let forms: [Vec<u8>; 12] = [
        format!("\u{feff}{CLEAN}").into(),
        utf16(&format!("\u{feff}{}", separated("\t")), u16::to_le_bytes),
        utf16(&format!("\u{feff}{CLEAN}"), u16::to_be_bytes),
        utf16(CLEAN, u16::to_le_bytes),
        CLEAN.chars().map(|c| c as u8).collect(),
        CLEAN.replace('É', "E\u{301}").into(),
        CLEAN.replace('\n', "\r\n").into(),
        CLEAN.replace('\n', "\r").trim_end().into(),
        format!("sep=;\n{}", separated(";")).into(),
        format!("Fleet list, December; name\n\n;;;\n{}\n;;;\n", separated(";")).into(),
        format!(";{}", separated(";;").replace('\n', ";\n \n;")).into(),
        separated(" | ").replace('"', "").into(),
    ];
    for (index, form) in forms.iter().enumerate() {
        assert_eq!(vessels("form.txt", form), clean, "form {index}");
    }
}

#[test]
fn headers_and_values_come_in_four_languages() {
    let clean = vessels("clean.csv", CLEAN);
    for form in [
        "ENI-nummer;Scheepsnaam;Scheepstype;Bouwjaar;Breedte (m);Snel schip;Soort certificaat;Geldig t/m;Lengte\n\
         2300001;Églantine;Motorvrachtschip;1962;9,50 m;nee;CvO;3-4-2031;onbekend\n\
         048 00002;Zoë, II;TANKSCHIP;'88;11,4;Ja;Certificaat van Onderzoek;t/m 10 november 2028;-",
        "Europanummer;Schiffsname;Schiffstyp;Baujahr;Breite in m;Schnelles Schiff;Zeugnis;Gültig bis;Länge\n\
         O23OOOO1;Églantine;Gütermotorschiff;1962;9,5;nein;Schiffsattest;03.04.2031;k.A.\n\
         04800002;Zoë, II;8020;1988;11,40;ja;Schiffsattest;10.11.28;n/a",
        "Numéro ENI;Nom;Type;Année de construction;Largeur;Bateau rapide;Certificat;Valable jusqu'au\n\
         02300001;Églantine;automoteur;1962;9,5;non;certificat de visite;3 avril 2031\n\
         04800002;Zoë, II;Automoteur-citerne;1988;11,4;OUI;rhine;2028-11-09T23:00:00Z",
        "ENI;Vessel Name;Vessel Type;Year Built;Beam;High Speed;Certificate Kind;Expiry\n\
         02300001;Églantine;8010;1962.0;9.5m;FALSE;Rhine;April 3, 2031\n\
         04800002;Zoë, II;Motor Tanker;1988;11.4;TRUE;RHINE;10 Nov 2028",
    ] {
        assert_eq!(vessels("form.csv", form), clean, "{form}");
    }
}

#[test]
fn what_is_assumed_is_said() {
    let yard = Yard::new();
    let file = yard.files(&["eni,name,type,berths,keel_laid,Länge (yd)\n02300001,A,Fahrgastschiff,,3/4/1990,9\n02300002,B,Fahrgastschiff,80,12/31/1990,9\n02300003,C,Duwbak,,,\n"]);
    says(
        &yard.ok(&format!("import {file} --dry-run")),
        &["keel_laid keel_laid 3/4/1990 → 1990-03-04", "Länge (yd) (ignored)", "+ 02300002, B, cabin"],
    );
    says(
        &yard.run(&format!("import {file}")).err,
        &["month first, as \"12/31/1990\" proves", "\"Fahrgastschiff\" was read as cabin"],
    );
    says(&yard.ok("vessel list --format csv"), &["A,day-trip,1990-03-04", "C,barge"]);
    let file = yard.files(&["eni,berths\n02300002,82\n"]);
    says(&yard.ok(&format!("import {file} --dry-run")), &["~ 02300002, berths: 80 → 82"]);
}

#[test]
fn what_is_ambiguous_or_broken_is_refused_with_its_line() {
    for (rows, cause) in [
        ("02300001 / 02300002,A,tug,", "line 2, column eni: \"02300001 / 02300002\" holds several ENIs"),
        ("02300001,A,tug,1990\n2300001,A,tug,1991", "line 3, column keel_laid: duplicate of a.csv, line 2"),
        (
            "02300001,A,tug,13/1/1990\n02300002,B,tug,1/13/1990",
            "both \"13/1/1990\" (day first) and \"1/13/1990\"",
        ),
        ("02300001,A,tug,1-5-05", "line 2, column keel_laid: the century"),
        ("02300001,#REF!,tug,", "line 2, column name: the cell holds the error"),
        ("02300001,A,tug,\n02300002,\"B,tug,\n02300003,C,tug,", "line 3: a quotation mark opens a cell"),
        ("02300001,\"A,tug,\n02300002,B\",tug,", "line 2, column name: a quotation mark has joined"),
    ] {
        says(&refusal("a.csv", format!("eni,name,type,keel_laid\n{rows}")), &[cause]);
    }
    says(
        &refusal("a.csv", b"eni,name,type\n02300001,\xC3\x89a\xC3\xAB,tug\n02300002,\xC9,tug"),
        &["line 3", "--encoding"],
    );
    says(&refusal("a.xlsx", b"PK\x03\x04 and no more"), &["not a readable workbook"]);
    says(&refusal("a.csv", (0..=255).collect::<Vec<u8>>()), &["a.csv is not"]);
}

#[test]
fn another_code_page_is_read_when_it_is_named() {
    let yard = Yard::new();
    yard.write("a.csv", b"eni,name,type\n02300001,\xC4\xF3\xED\xE0\xE9 \xE8 \xC2\xEE\xEB\xE3\xE0,tug\n");
    says(&yard.fails("import a.csv"), &["--encoding"]);
    yard.ok("import a.csv --encoding windows-1251");
    says(&yard.ok("vessel list"), &["Дунай и Волга"]);
}

#[test]
fn a_workbook_has_several_sheets_typed_cells_and_a_stray_one() {
    let mut book = Workbook::new();
    book.add_worksheet().set_name("Cover").unwrap().write(0, 0, "Owner").unwrap();
    let date = Format::new().set_num_format("dd/mm/yy");
    let sheet = book.add_worksheet().set_name("Vloot").unwrap();
    sheet.write(0, 1, "Our fleet").unwrap().write(1_048_575, 16_383, "stray").unwrap();
    sheet.write_row(2, 1, CLEAN.lines().next().unwrap().split(',')).unwrap();
    for (row, eni, texts, numbers, day) in [
        (3, 2_300_001, ["Églantine", "motor-cargo"], [1962.0, 9.5], "2031-04-03"),
        (5, 4_800_002, ["Zoë, II", "8020"], [1988.0, 11.4], "2028-11-10"),
    ] {
        sheet
            .write(row, 1, eni)
            .unwrap()
            .write_row(row, 2, texts)
            .unwrap()
            .write_row(row, 4, numbers)
            .unwrap();
        sheet.write(row, 6, row == 5).unwrap().write(row, 7, "rhine").unwrap();
        sheet.write_with_format(row, 8, ExcelDateTime::parse_from_str(day).unwrap(), &date).unwrap();
    }
    assert_eq!(vessels("a.xlsx", book.save_to_buffer().unwrap()), vessels("clean.csv", CLEAN));

    let sheet = book.add_worksheet().set_name("Werk").unwrap();
    sheet.write_row(0, 0, ["ENI", "Onderdeel", "Actie", "Datum"]).unwrap();
    sheet
        .write_row(1, 0, ["02300001", "hull", "vervangen"])
        .unwrap()
        .write_with_format(1, 3, 2020, &date)
        .unwrap();
    says(
        &refusal("a.xlsx", book.save_to_buffer().unwrap()),
        &["a.xlsx, sheet Werk, line 2, column date", "either that year"],
    );
}

#[test]
fn a_workbook_may_count_its_days_from_1904() {
    let cells = ["eni", "name", "type", "built", "", "02300001", "A", "tug"].map(|text| match text {
        "" => "</row><row>".to_owned(),
        text => format!("<c t=\"inlineStr\"><is><t>{text}</t></is></c>"),
    });
    // 1904 to 1908 is 1461 days, so day 14610 is forty years on.
    let sheet = format!(
        "<worksheet><sheetData><row>{}<c s=\"0\"><v>14610</v></c></row></sheetData></worksheet>",
        cells.concat()
    );
    let book = zipped(&[
        ("_rels/.rels", br#"<Relationships><Relationship Id="r" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument" Target="xl/workbook.xml"/></Relationships>"#),
        ("xl/workbook.xml", br#"<workbook><workbookPr date1904="1"/><sheets><sheet name="A" r:id="a"/></sheets></workbook>"#),
        ("xl/_rels/workbook.xml.rels", br#"<Relationships><Relationship Id="a" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet" Target="worksheets/a.xml"/></Relationships>"#),
        ("xl/styles.xml", br#"<styleSheet><cellXfs><xf numFmtId="14"/></cellXfs></styleSheet>"#),
        ("xl/worksheets/a.xml", sheet.replace("<c t=", "<c s=\"1\" t=").as_bytes()),
    ]);
    says(&vessels("a.xlsx", book), &["A,tug,,1944-01-01"]);
}

#[test]
fn an_ods_file_has_repeats_comments_and_typed_cells() {
    let text = |text: &str| {
        format!("<table:table-cell office:value-type=\"string\"><text:p>{text}</text:p></table:table-cell>")
    };
    let typed = |kind, key, value| {
        format!(
            "<table:table-cell office:value-type=\"{kind}\" office:{key}=\"{value}\"><text:p>shown</text:p></table:table-cell>"
        )
    };
    let gap = "<table:table-cell table:number-columns-repeated=\"2\"/>";
    let empty = "<table:table-row table:number-rows-repeated=\"500000\"><table:table-cell table:number-columns-repeated=\"1024\"/></table:table-row>";
    let name = "<table:table-cell><office:annotation><text:p>sold?</text:p></office:annotation><text:p>Op<text:s/>&amp; <text:span>neer</text:span></text:p></table:table-cell>";
    let headers = ["eni", "name", "type", "keel_laid"].map(text).join(gap);
    let row = [
        typed("float", "value", "2300001"),
        name.to_owned(),
        text("tug"),
        typed("date", "date-value", "1962-03-10"),
    ]
    .join(gap);
    let file = ods(&format!(
        "<table:table-row>{headers}</table:table-row>{empty}<table:table-row>{row}</table:table-row>{empty}"
    ));
    says(&vessels("a.ods", file), &["02300001,Op & neer,tug,1962-03-10"]);
}

#[test]
fn input_past_a_limit_is_refused() {
    let yard = Yard::new();
    std::fs::File::create(yard.path("huge.csv")).unwrap().set_len(129 << 20).unwrap();
    says(&yard.fails("import huge.csv"), &["limit of 128 MB"]);
    says(
        &refusal("a.csv", format!("eni,name\n02300001,{}", "x".repeat(20_000))),
        &["line 2", "10000 characters in a cell"],
    );
    says(&refusal("a.csv", format!("eni,name{}", "\n".repeat(2_000_002))), &["2000000 rows"]);
    let cell = format!(
        "<table:table-cell table:number-columns-repeated=\"16000\"><text:p>{}</text:p></table:table-cell>",
        "x".repeat(9000)
    );
    says(
        &refusal(
            "a.ods",
            ods(&format!("<table:table-row table:number-rows-repeated=\"1000000\">{cell}</table:table-row>")),
        ),
        &["16 MB of contents"],
    );

    // The unpacked size is four bytes, 24 after the start of a part's entry in the directory.
    let mut bomb = zipped(&[("content.xml", b"<a/>")]);
    let entry = bomb.windows(4).position(|bytes| bytes == b"PK\x01\x02").unwrap();
    bomb[entry + 24..entry + 28].copy_from_slice(&(600_u32 << 20).to_le_bytes());
    says(&refusal("a.ods", bomb), &["512 MB unpacked"]);
}

#[test]
fn an_export_reads_back_whole_and_its_cells_stay_text() {
    let yard = Yard::with_demo();
    for (index, name) in ["=1+1", "+x", "-", "@home", "'=already", "'t Hoen"].iter().enumerate() {
        Run::of(yard.command(&format!("vessel add 0230000{index} --type tug")).args(["--name", name]));
    }
    yard.ok("equipment add Aaltje --equipment engine --power-kw 1.2500");
    yard.ok("equipment add Aaltje --equipment engine --label small --power-kw 7.1250");
    yard.ok("certificate add Juno --event extended --date 2026-01-01 --valid-until 2040-01-01 --force");
    yard.ok("remark add Juno --remark 'one, \"two\";\n\nthree, four, five, six'");
    let state = |db: &str| {
        let lists =
            ["vessel", "certificate", "equipment", "remark", "contact", "plate", "inspection", "booking"];
        (
            yard.json(&format!("due --all --db {db}")),
            lists.map(|sheet| yard.ok(&format!("{sheet} list --format csv --db {db}"))),
        )
    };
    let before = state("registry.sqlite");
    assert_eq!(list(&before.0["vessels"]).len(), 18);
    for target in ["out", "out.xlsx"] {
        yard.ok(&format!("export {target}"));
        yard.ok(&format!("export {target}"));
        yard.ok(&format!("import {target} --db {target}.sqlite"));
        assert!(state(&format!("{target}.sqlite")) == before, "{target}");
    }
    says(&yard.read("out/vessels.csv"), &["02300000,'=1+1,", "02300004,''=already,", "02300005,'t Hoen,"]);

    use calamine::{Data, Reader};
    let mut book: calamine::Xlsx<_> = calamine::open_workbook(yard.path("out.xlsx")).unwrap();
    assert_eq!(
        book.worksheet_range("vessels").unwrap()[1][..2],
        ["02300000", "=1+1"].map(|text| Data::String(text.to_owned()))
    );
    assert!(book.worksheet_formula("vessels").unwrap().is_empty());
    says(&yard.fails("export ."), &["is not an export"]);
}

#[test]
fn the_blank_workbook_has_lists_and_is_never_overwritten() {
    let yard = Yard::new();
    yard.ok("export --blank blank.xlsx");
    let mut zip = zip::ZipArchive::new(std::fs::File::open(yard.path("blank.xlsx")).unwrap()).unwrap();
    says(
        &std::io::read_to_string(zip.by_name("xl/worksheets/sheet1.xml").unwrap()).unwrap(),
        &["sqref=\"C2:C30001\"><formula1>lists!$A$1:$A$13"],
    );
    let run = yard.run("import blank.xlsx --dry-run");
    assert_eq!((run.code, &*run.err), (Some(0), ""));
    says(&run.out, &["sheet findings: 0 rows of findings"]);
    says(&yard.fails("export blank.xlsx"), &["would be overwritten"]);
}
