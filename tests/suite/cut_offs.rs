//! Both sides of every deadline and in-force date that the tables print.

use std::collections::BTreeMap;

use chrono::NaiveDate;
use serde_json::Value;

use crate::support::*;

/// The rows that stand alone in their table with no condition on the relief, by table and by one of their dates.
fn plain_rows(yard: &Yard, date: &str) -> BTreeMap<(String, NaiveDate), Vec<Value>> {
    let rules = yard.json("rules list");
    let all = list(&rules["provisions"]);
    let chapter = |row: &Value| text(&row["table"]).split('.').next().map(str::to_owned);
    let rivals = |row: &Value, other: &Value| {
        other["id"] == row["id"]
            && chapter(other) == chapter(row)
            && (other["table"] == "32.05") == (row["table"] == "32.05")
    };
    let mut rows: BTreeMap<_, Vec<Value>> = BTreeMap::new();
    for row in
        all.iter().filter(|row| row["relief"].is_null() && !text(&row["terms"]).contains("latest on 2"))
    {
        if let (Ok(day), 1) =
            (text(&row[date]).parse(), all.iter().filter(|other| rivals(row, other)).count())
        {
            rows.entry((text(&row["table"]).to_owned(), day)).or_default().push(row.clone());
        }
    }
    rows
}

/// The status of each row that concerns a cargo vessel, a day-trip vessel or a high-speed vessel.
fn statuses(yard: &Yard, history: &str, as_of: NaiveDate, rows: &[Value]) -> Vec<String> {
    let vessels = ["02300001,A,motor-cargo,no", "02300002,B,day-trip,no", "02300003,C,day-trip,yes"];
    let header = "eni,name,type,high_speed,keel_laid,certificate_kind,zone_r,first_certificate,last_renewal,valid_until";
    let file = yard.files(&[&vessels
        .iter()
        .fold(header.to_owned(), |sheet, vessel| format!("{sheet}\n{vessel},{history}"))]);
    let report = yard.json(&format!("due --all --from {file} --as-of {as_of}"));
    let each = list(&report["vessels"]).iter().flat_map(|vessel| {
        rows.iter().map(|row| verdict(find(&vessel["requirements"], "id", text(&row["id"]))))
    });
    let statuses: Vec<_> = each.filter(|status| status != "not_applicable").collect();
    assert!(!statuses.is_empty(), "no vessel is concerned by {rows:?}");
    statuses
}

#[test]
fn a_renewal_is_caught_on_the_deadline_and_not_the_day_before() {
    let yard = Yard::new();
    let deadlines = plain_rows(&yard, "deadline");
    assert!(deadlines.len() > 25);
    for ((table, deadline), rows) in deadlines {
        let start = match table.as_str() {
            "32.05" => "1996,rhine,yes,1997-01-01",
            "33.02" | "33.03" => "1970,community,no,1990-01-01",
            _ => "1970,rhine,yes,1971-01-01",
        };
        let expiry = deadline + chrono::Days::new(1000);
        for (renewed, expected) in [
            (deadline, format!("presumed_met {deadline}")),
            (deadline.pred_opt().unwrap(), format!("due {expiry}")),
        ] {
            for status in statuses(&yard, &format!("{start},{renewed},{expiry}"), deadline, &rows) {
                assert_eq!(status, expected, "{table}, deadline {deadline}");
            }
        }
    }
}

#[test]
fn a_row_helps_a_vessel_certified_the_day_before_it_came_into_force_and_not_on_that_day() {
    let yard = Yard::new();
    let dates = plain_rows(&yard, "in_force");
    assert!(dates.len() > 10);
    for ((_, in_force), rows) in dates {
        for (first, relief) in [(in_force.pred_opt().unwrap(), true), (in_force, false)] {
            let history = format!("1996,rhine,yes,{first},2024-06-01,2029-06-01");
            for status in statuses(&yard, &history, TODAY.parse().unwrap(), &rows) {
                assert_eq!(status != "no_relief", relief, "in force {in_force}, certified {first}");
            }
        }
    }
}
