//! Reads the real tables, and compares the outcome with the encoding and with the known errata.

use super::doubt::Doubt;
use super::{Draft, Numbering, Outcome, Reviewed};
use crate::printed::Place;
use crate::rules::{Edition, Editions, built_in_files};

fn source(name: &str) -> String {
    std::fs::read_to_string(format!("{}/../shared/sources/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

/// The printed rows. The edition that is drafted from them must link.
fn read(text: &str, numbering: Numbering) -> Vec<Reviewed> {
    let base = Edition::built_in().unwrap();
    let mut draft = Draft::new("Proof", "2026-01-01".parse().unwrap()).unwrap();
    draft.read("tables.md", text.as_bytes(), None, numbering, &base).unwrap();
    let editions = Editions::load(None).unwrap().with("edition.toml", &draft.edition_file(&base).unwrap());
    editions.unwrap().named("Proof").unwrap();
    draft.review(&base).into_iter().filter(|it| it.row.is_some()).collect()
}

fn line(reviewed: &Reviewed) -> usize {
    let Place::Line(line) = reviewed.row.as_ref().unwrap().place else { panic!("not a text file") };
    line
}

fn matched(rows: &[Reviewed]) -> Vec<&Reviewed> {
    rows.iter().filter(|it| !it.is_open()).collect()
}

fn assert_share_matched(rows: &[Reviewed], percent: usize) {
    println!("{} of {} rows are matched", matched(rows).len(), rows.len());
    assert!(matched(rows).len() * 100 >= rows.len() * percent);
}

fn changed(rows: &[Reviewed]) -> String {
    let changed = rows.iter().filter(|it| it.outcome == Outcome::Changed);
    changed.map(|it| format!("{} {}", it.table, it.today[0].requirement)).collect::<Vec<_>>().join(", ")
}

/// No row is dropped: the end of every line that sets a deadline is in the row that begins at or before it.
fn assert_every_row_is_reported(rows: &[Reviewed], text: &str, lines: std::ops::Range<usize>, nrc: &str) {
    let with_deadline = text.lines().zip(1..).filter(|(text, number)| {
        lines.contains(number) && text.starts_with('|') && text.contains(nrc) && !text.contains("„N.E.U")
    });
    for (_, number) in with_deadline {
        let row = rows.iter().filter(|it| line(it) <= number).max_by_key(|it| line(it)).unwrap();
        assert!(line(row) == number || row.is_open(), "line {number} is lost");
    }
}

/// A wrong match would break the order, which the earlier law shares with ES-TRIN.
fn assert_matches_keep_their_order(rows: &[Reviewed]) {
    let base = Edition::built_in().unwrap();
    let place = |it: &Reviewed| (it.table.clone(), base.requirement_index(&it.today[0].requirement));
    for pair in matched(rows).windows(2) {
        assert!(place(pair[0]) <= place(pair[1]), "{:?}", pair[1]);
    }
}

/// Each is an erratum of the table, for which the earlier law reads otherwise. None may pass as the same.
fn assert_differences_are_found(rows: &[Reviewed], differences: &[(&str, &str)]) {
    for (table, id) in differences {
        let about = |it: &&Reviewed| it.table == *table && it.today.iter().any(|key| key.requirement == *id);
        let outcomes: Vec<_> = rows.iter().filter(about).map(|it| it.outcome).collect();
        assert!(!outcomes.is_empty() && !outcomes.contains(&Outcome::Same), "{table} {id}: {outcomes:?}");
    }
}

#[test]
#[ignore = "needs the Russian source in ../shared"]
fn the_russian_source_agrees_with_the_encoding() {
    let text = source("es-trin-2015-parts-3-4.ru.md");
    let rows = read(&text, Numbering::EsTrin);
    assert_every_row_is_reported(&rows, &text, 2143..usize::MAX, "ЗП");
    assert_eq!(changed(&rows), "");
    assert_share_matched(&rows, 75);

    // Each encoded provision names the lines that it was taken from.
    let files = built_in_files().into_iter().filter(|(name, _)| name.starts_with("chapter-"));
    let files: Vec<toml::Table> = files.map(|(_, text)| text.parse().unwrap()).collect();
    let requirements: Vec<_> = files.iter().flat_map(|it| it["requirement"].as_array().unwrap()).collect();
    for row in matched(&rows) {
        let key = &row.today[0];
        let requirement = requirements.iter().find(|it| it["id"].as_str() == Some(&key.requirement)).unwrap();
        let provisions = requirement["provision"].as_array().unwrap().iter();
        let own =
            provisions.filter(|it| it["table"].as_str() == Some(&row.table)).nth(key.number - 1).unwrap();
        let lines = own["lines"].as_array().unwrap();
        assert!(lines.contains(&(line(row) as i64).into()), "{row:?}");
    }
}

#[test]
#[ignore = "needs the Dutch Rhine regulations in ../shared"]
fn the_dutch_tables_are_matched_by_the_map() {
    let text = source("rhine-regulations-2017.nl.md");
    let rows = read(&text, Numbering::Rhine);
    assert_every_row_is_reported(&rows, &text, 4545..5203, "V.O");
    assert_matches_keep_their_order(&rows);
    assert_share_matched(&rows, 55);
    assert_eq!(
        changed(&rows),
        "32.02 19.12-8d, 32.03 15.02-5, 32.05 8.05-7, 32.05 14.12, 32.05 19.06-1-position, \
         32.05 19.06-1-enclosures, 32.05 19.12-8d"
    );
    assert_differences_are_found(
        &rows,
        &[
            ("32.02", "5.06-1"),
            ("32.02", "7.12-1"),
            ("32.02", "13.03-1"),
            ("32.02", "19.12-8d"),
            ("32.03", "15.02-5"),
            ("32.05", "8.05-7"),
            ("32.05", "13.03-2"),
            ("32.05", "13.03-4"),
            ("32.05", "19.06-1-position"),
            ("32.05", "19.06-15-enclosures"),
        ],
    );

    // By chapter alone, these would go to the article or paragraph of the same number.
    let shifted = [
        (4681, "10.18"),
        (4682, "10.19"),
        (4697, "13.07"),
        (4834, "19.11-9"),
        (4836, "19.11-11"),
        (4837, "19.11-12"),
        (4838, "19.11-13"),
        (4839, "19.11-14"),
        (4840, "19.11-15"),
        (4841, "19.11-16"),
        (4842, "19.11-17"),
    ];
    for (number, id) in shifted {
        let row = rows.iter().find(|it| line(it) == number).unwrap();
        assert_eq!(row.today.iter().map(|it| it.requirement.as_str()).collect::<Vec<_>>(), [id]);
    }
    // With their old paragraphs and no map, the titles stop them.
    let renumbered: String = shifted
        .iter()
        .map(|(number, _)| text.lines().nth(number - 1).unwrap())
        .map(|row| {
            row.replacen("| 9.", "| x10.", 1).replacen("| 10.", "| 13.", 1).replacen("| 15.", "| 19.", 1)
        })
        .map(|row| row.replace("x10.", "10.") + "\n")
        .collect();
    let rows = read(&format!("Artikel 32.02\n\n{renumbered}"), Numbering::EsTrin);
    let passed: Vec<_> = rows.iter().filter(|it| it.doubt != Some(Doubt::Title)).map(|it| &it.row).collect();
    assert!(rows.len() == 11 && passed.is_empty(), "{passed:#?}");
}

/// The German file holds its tables as nested lists.
fn as_plain_tables(text: &str) -> String {
    let chapter = text.lines().skip_while(|it| !it.starts_with("#### § 24.02"));
    let mut lines = Vec::<String>::new();
    for line in chapter.take_while(|it| !it.starts_with("#### § 24.07")) {
        let row = lines.last_mut().filter(|it| it.starts_with('|'));
        match (line.strip_prefix("    *        *"), line.strip_prefix("        *"), row) {
            (Some(cell), ..) => lines.push(format!("| {}", cell.trim())),
            (_, Some(cell), Some(row)) => *row += &format!(" | {}", cell.trim()),
            (.., Some(row)) if line.starts_with("            ") => *row += &format!(" {}", line.trim()),
            _ if line.starts_with("####") => lines.push(line.to_owned()),
            _ => {}
        }
    }
    lines.iter().map(|it| if it.starts_with('|') { format!("{it} |\n") } else { format!("{it}\n") }).collect()
}

#[test]
#[ignore = "needs the German Rhine regulations in ../shared"]
fn the_german_tables_are_matched_by_the_map() {
    let text = as_plain_tables(&source("rhine-regulations-2012.de.md"));
    let rows = read(&text, Numbering::Rhine);
    assert_every_row_is_reported(&rows, &text, 0..usize::MAX, "N.E.U");
    assert_matches_keep_their_order(&rows);
    assert_share_matched(&rows, 55);
    assert_differences_are_found(
        &rows,
        &[
            ("32.02", "5.06-1"),
            ("32.02", "7.12-1"),
            ("32.02", "13.03-1"),
            ("32.02", "19.12-8d"),
            ("32.03", "15.02-5"),
            ("32.05", "13.03-2"),
            ("32.05", "13.03-4"),
        ],
    );
    let clearance = rows.iter().find(|it| it.row.as_ref().unwrap().number == "4.01 Nr. 2");
    assert!(clearance.unwrap().is_open(), "the edition has paragraph (1)");
    // Here the German text sides with the edition.
    let valve =
        rows.iter().find(|it| it.table == "32.05" && it.today.iter().any(|it| it.requirement == "8.05-7"));
    assert_eq!(valve.unwrap().outcome, Outcome::Same);
}
