//! Every way of asking gives the same answer: each front, and a registry made from an export.

use std::collections::HashMap;

use serde_json::Value;

use crate::seeded_fleet::{SIZE, seeded_fleet};
use crate::site::Site;
use crate::support::*;

/// Overdue, due, upcoming, and with relief lost.
type Counts = [usize; 4];

fn csv_rows(text: &str) -> Vec<HashMap<String, String>> {
    csv::Reader::from_reader(text.as_bytes()).deserialize().map(Result::unwrap).collect()
}

/// The counts of a list of requirements, which gives a status only to those that need attention.
fn count<'a>(statuses: impl Iterator<Item = &'a str> + Clone) -> Counts {
    ["overdue", "due", "upcoming", "no_relief"]
        .map(|status| statuses.clone().filter(|it| *it == status).count())
}

fn listed_in_json(vessel: &Value) -> Counts {
    count(list(&vessel["requirements"]).iter().map(|row| text(&row["status"])))
}

fn counted_in_json(vessel: &Value) -> Counts {
    let counts = &vessel["counts"];
    [&counts["overdue"], &counts["due"], &counts["upcoming"], &vessel["relief_lost"]]
        .map(|count| count.as_u64().unwrap().try_into().unwrap())
}

/// The number that a text begins with. A dash is none.
fn number(text: &str) -> usize {
    text.trim().split(|it: char| !it.is_ascii_digit()).next().unwrap().parse().unwrap_or(0)
}

fn after<'a>(text: &'a str, mark: &str) -> &'a str {
    text.split_once(mark).map_or("", |(_, rest)| rest)
}

fn before<'a>(text: &'a str, mark: &str) -> &'a str {
    text.split(mark).next().unwrap()
}

fn in_the_fleet_table(table: &str, eni: &str) -> Counts {
    let from_the_right = |start: &str| {
        table
            .lines()
            .find(|line| line.starts_with(start))
            .unwrap()
            .split_whitespace()
            .rev()
            .collect::<Vec<_>>()
    };
    let (headings, cells) = (from_the_right("ENI"), from_the_right(eni));
    ["Overdue", "Due", "Later", "Lost"].map(|heading| {
        headings.iter().position(|it| *it == heading).map_or(0, |column| number(cells[column]))
    })
}

fn in_the_vessel_view(view: &str) -> Counts {
    let line = before(after(view, "  Outstanding "), ";").split_whitespace().collect::<Vec<_>>().join(" ");
    let parts: Vec<_> = line.splitn(4, ", ").collect();
    let counts = |label: &str, part: &str| after(part, " ").starts_with(label);
    ["overdue", "due", "later", "with relief lost"]
        .map(|label| parts.iter().find(|part| counts(label, part)).map_or(0, |part| number(part)))
}

fn lost_on_the_web(html: &str) -> usize {
    number(after(html, "<small>Relief lost: "))
}

fn on_the_fleet_page(page: &str, eni: &str) -> Counts {
    let row = before(after(after(page, "<tbody>"), &format!("<small>{eni}")), "</tr>");
    let cells: Vec<_> =
        row.split("<td class=\"number\"").skip(1).map(|cell| number(after(cell, ">"))).collect();
    [cells[0], cells[1], cells[2], lost_on_the_web(row)]
}

fn on_the_vessel_page(page: &str) -> Counts {
    let entry = before(after(page, " / Later</dt><dd>"), "</dd>");
    let cells: Vec<_> = entry.split(" / ").map(number).collect();
    [cells[0], cells[1], cells[2], lost_on_the_web(entry)]
}

/// Compares the fronts for every vessel, and returns the vessels as JSON.
fn compare_fronts(flags: &str, query: &str) -> Vec<Value> {
    let site = Site::start(seeded_fleet(), "");
    let due = |more: &str| site.yard.ok(&format!("due {flags} {more}"));
    let vessels = |more: &str| list(&site.yard.json(&format!("due {flags} {more}"))["vessels"]).to_vec();
    let (full, summaries) = (vessels(""), vessels("--summary"));
    let (table, fleet_page) = (due(""), site.ok(&format!("/?{query}")));
    let (rows, summary_rows) = (csv_rows(&due("--format csv")), csv_rows(&due("--summary --format csv")));
    assert_eq!(full.len(), SIZE);
    assert!(full.iter().any(|vessel| vessel["certificate"]["state"] == "provisional"));

    for vessel in &full {
        let (eni, listed) = (text(&vessel["eni"]), listed_in_json(vessel));
        let view = site.yard.run(&format!("due {eni} {flags} --fail-on overdue"));
        let summary_row = summary_rows.iter().find(|row| row["eni"] == eni).unwrap();
        for (front, counts) in [
            ("JSON", counted_in_json(vessel)),
            ("JSON summary", counted_in_json(summaries.iter().find(|it| it["eni"] == eni).unwrap())),
            ("CSV", count(rows.iter().filter(|row| row["eni"] == eni).map(|row| row["status"].as_str()))),
            ("CSV summary", ["overdue", "due", "upcoming", "relief_lost"].map(|it| number(&summary_row[it]))),
            ("fleet table", in_the_fleet_table(&table, eni)),
            ("vessel view", in_the_vessel_view(&view.out)),
            ("fleet page", on_the_fleet_page(&fleet_page, eni)),
            ("vessel page", on_the_vessel_page(&site.ok(&format!("/vessels/{eni}?{query}")))),
        ] {
            assert_eq!(counts, listed, "{front} of {eni}");
        }
        let [overdue, due, _, lost] = listed;
        let lost_by_lapse =
            lost > 0 && !flags.is_empty() && !find(&vessel["warnings"], "code", "lapse").is_null();
        assert_eq!(view.code, Some((overdue > 0 || lost_by_lapse).into()), "--fail-on overdue for {eni}");
        let run = site.yard.run(&format!("due {eni} {flags} --summary --fail-on due"));
        assert_eq!(run.code, Some((overdue + due + lost > 0).into()), "--fail-on due for {eni}");
    }
    full
}

#[test]
fn every_front_shows_the_same_counts() {
    let vessels = compare_fronts("", "");
    for kind in 0..4 {
        assert!(vessels.iter().any(|vessel| listed_in_json(vessel)[kind] > 0), "count {kind} is never tried");
    }
}

#[test]
fn every_front_shows_the_same_counts_on_the_strict_reading() {
    compare_fronts("--strict-lapse", "strict_lapse=1");
}

fn base_vessel_with(certificates: &str) -> Yard {
    let first = "eni,event,date,kind,valid_until,ground\n02300001,issued,1963-05-01,rhine,,\n";
    Yard::with(&[VESSELS, &format!("{first}{certificates}")])
}

#[test]
fn an_expired_vessel_fails_only_on_the_strict_reading_and_its_line_counts_what_it_lost() {
    let yard = base_vessel_with("02300001,renewed,2019-03-01,rhine,2026-03-01,\n");
    yard.ok("due --fail-on overdue");
    let line = yard.run("due --summary --strict-lapse --fail-on overdue");
    let listed = listed_in_json(&yard.json("due Example --strict-lapse")["vessels"][0]);
    assert!(matches!(listed, [0, 0, 0, lost] if lost > 0), "{listed:?}");
    assert_eq!((line.code, in_the_fleet_table(&line.out, "02300001")), (Some(1), listed));
    let view = yard.ok("due Example --strict-lapse");
    assert_eq!(in_the_vessel_view(&view), listed);
    says(&view, &[&format!("({})", listed[3]), "8.02-4"]);
}

#[test]
fn every_command_takes_the_end_of_a_provisional_certificate_for_the_next_renewal() {
    let yard = base_vessel_with(
        "02300001,renewed,2017-11-01,rhine,2024-11-01,\n02300001,provisional,2024-11-01,rhine,2025-04-30,g\n",
    );
    for (command, day) in [
        ("due Example", "next renewal, 2025-04-30"),
        ("due --summary --format csv", "2025-04-30,2025-04-30"),
        ("explain Example 8.02-4", "2025-04-30"),
        ("plan --format csv", "2025-04-30"),
        ("schedule --format csv", "2025-04-30"),
        ("calendar", "DTSTART;VALUE=DATE:20250430"),
    ] {
        says(&yard.ok(&format!("{command} --as-of 2024-12-01")), &[day]);
    }
}

#[test]
fn an_export_imported_afresh_gives_the_same_answers_on_any_day() {
    let yard = seeded_fleet();
    yard.ok("export copy");
    yard.ok("export copy.xlsx");
    let sheets: Vec<_> = files_in(&yard.path("copy"))
        .iter()
        .filter(|file| file.extension().is_some())
        .map(|it| format!("'{}'", it.display()))
        .collect();
    yard.ok(&format!("import {} --db csv.sqlite --as-of 2028-03-01", sheets.join(" ")));
    yard.ok("import copy.xlsx --db xlsx.sqlite");

    let mut random = fastrand::Rng::with_seed(52);
    let any_day = |year| format!("{year}-{:02}-{:02}", random.u8(1..=12), random.u8(1..=28));
    let days = [2019, 2025, 2032].map(any_day);
    for day in days.iter().map(String::as_str).chain(["2026-02-01", TODAY]) {
        let answers = |db: &str| yard.ok(&format!("due --all --format json --as-of {day} --db {db}.sqlite"));
        let original = answers("registry");
        for copy in ["csv", "xlsx"] {
            assert!(answers(copy) == original, "the {copy} copy differs on {day}");
        }
    }
}
