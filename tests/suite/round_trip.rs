//! Export, import and undo lose nothing, for seeded fleets.

use fastrand::Rng;
use rusqlite::types::Value;

use crate::support::*;

/// Every row of every table of records, read without the program.
fn dump(yard: &Yard) -> Vec<String> {
    let database = rusqlite::Connection::open(yard.path("registry.sqlite")).unwrap();
    let sql = "SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT IN
               ('changes', 'change_sets', 'import_days', 'answer_changes', 'deliveries', 'reminders',
                'calendar', 'preferences', 'sqlite_sequence') ORDER BY name";
    let mut tables = database.prepare(sql).unwrap();
    let mut lines = Vec::new();
    for table in tables.query_map([], |row| row.get::<_, String>(0)).unwrap().map(Result::unwrap) {
        let filter = if table == "vessels" { "WHERE NOT taken_back" } else { "" };
        let mut rows = database.prepare(&format!("SELECT * FROM {table} {filter} ORDER BY 1")).unwrap();
        let width = rows.column_count();
        let cells = |row: &rusqlite::Row| (0..width).map(|at| row.get(at)).collect::<Result<Vec<Value>, _>>();
        lines.extend(rows.query_map([], cells).unwrap().map(|row| format!("{table} {:?}", row.unwrap())));
    }
    lines
}

/// A quoted cell, full of what separators and formulas are made of.
fn awkward(random: &mut Rng) -> String {
    let parts = [";", ",", "=", "+1", "-", "@", "\"\"", "é", "a b", "1.5"];
    let middle: String = (0..random.usize(1..6)).map(|_| parts[random.usize(..parts.len())]).collect();
    format!("\"{}{middle}x\"", ["=", "B", "+"][random.usize(..3)])
}

/// Some of five vessels, with other values in each year.
fn sheets(random: &mut Rng, year: u32) -> [String; 3] {
    let mut vessels = "eni,name,type,length_m,valid_until\n".to_owned();
    let mut remarks = "eni,remark\n".to_owned();
    let mut estimates = "eni,requirement,cost,yard_days\n".to_owned();
    let first = random.u32(1..3);
    for eni in (first..first + random.u32(2..5)).map(|number| format!("0230000{number}")) {
        let (name, length) = (awkward(random), ["80", "85.125", "86.5"][random.usize(..3)]);
        vessels += &format!("{eni},{name},motor-cargo,{length},{}-06-01\n", year + random.u32(1..5));
        remarks += &format!("{eni},{}\n", awkward(random));
        estimates += &format!("{eni},8.02-4,{}.25,{}.5\n", random.u32(1..9000), random.u32(..9));
    }
    [vessels, remarks, estimates]
}

fn exported(yard: &Yard, db: &str) -> Vec<Vec<u8>> {
    yard.ok(&format!("export {db}-plain --db {db}.sqlite"));
    files_in(&yard.path(&format!("{db}-plain"))).iter().map(|file| std::fs::read(file).unwrap()).collect()
}

#[test]
fn export_import_and_undo_round_trip() {
    for (seed, form) in [(1, "out"), (2, "out --excel"), (3, "out.xlsx")] {
        let (yard, mut random, mut states) = (Yard::new(), Rng::with_seed(seed), vec![Vec::new()]);
        for year in [2020, 2023, 2026] {
            let files = yard.files(&sheets(&mut random, year).each_ref().map(String::as_str));
            yard.ok(&format!("import {files} --as-of {year}-01-15"));
            states.push(dump(&yard));
        }
        let last = states.pop().unwrap();
        for table in ["history", "last_imports"] {
            assert!(last.iter().any(|line| line.starts_with(table)), "seed {seed} has no {table}");
        }
        yard.ok(&format!("export {form}"));
        yard.ok(&format!("import {} --db copy.sqlite", form.trim_end_matches(" --excel")));
        assert!(exported(&yard, "copy") == exported(&yard, "registry"), "seed {seed}");

        for state in states.iter().rev() {
            yard.ok("undo");
            assert_eq!(&dump(&yard), state, "seed {seed}");
        }
        for undo in [6, 5, 4] {
            yard.ok(&format!("undo {undo}"));
        }
        assert_eq!(dump(&yard), last, "seed {seed}");
    }
}

#[test]
fn the_demo_with_its_many_sheets_is_taken_back_whole() {
    let yard = Yard::with_demo();
    let before = dump(&yard);
    yard.ok("undo");
    assert_eq!(dump(&yard), Vec::<String>::new());
    yard.ok("undo 2");
    assert_eq!(dump(&yard), before);
}
