//! Editions of the user's own.

use crate::support::*;

/// The example vessel, after every step of the walk-through in the manual.
fn walked_through() -> (Yard, String) {
    let (yard, mut printed) = (Yard::with_example(), String::new());
    yard.ok("finding add Example --date 2025-01-01 --requirement 3.03-1a --result met");
    let by_hand = code_blocks("docs/editions.md").into_iter().filter(|(_, it)| !it.contains("rules read"));
    for (kind, block) in by_hand {
        match kind.as_str() {
            "toml" => yard.write(block.lines().next().unwrap().trim_start_matches("# "), &block),
            _ => block.lines().for_each(|line| printed += &yard.ok(line.trim_start_matches("keelwatch "))),
        }
    }
    (yard, printed)
}

#[test]
fn the_walk_through_gives_an_edition_that_applies_from_its_day() {
    let (yard, printed) = walked_through();
    says(
        &printed,
        &[
            "Edition Example/1: 276 requirements",
            "Rows that differ: 3",
            "8.07 in 32.02, withdrawn",
            "7.12-99 in 32.02, added",
            "Forward from 2045-06-01 to 2027-01-01",
            "Forward from 2045-06-01 to 2038-06-01, by 7 years (1) 8.06",
        ],
    );
    yard.write("settings.toml", "rules = \"editions\"");
    let statuses = |day: &str| {
        ["8.06", "8.07", "7.12-99", "3.03-1a"]
            .map(|id| yard.status(&format!("Example --settings settings.toml --as-of {day}"), id))
    };
    assert_eq!(statuses("2026-12-31"), ["upcoming 2045-06-01", "upcoming 2045-06-01", "", "met"]);
    assert_eq!(statuses("2027-01-01"), ["upcoming 2038-06-01", "no_relief", "due 2031-06-01", "met"]);
    says(
        &yard.ok("explain Example 8.06 --rules editions --as-of 2027-01-01"),
        &["Example/1, Article 32.02, page 1", "Computed from ES-TRIN Example/1"],
    );
}

#[test]
fn an_export_is_the_built_in_edition() {
    let (yard, _) = walked_through();
    assert_eq!(yard.json("due --all --lang nl --rules built-in"), yard.json("due --all --lang nl"));
    says(&yard.ok("rules diff built-in"), &["Rows that differ: 0", "whose dates move: 0"]);
    assert_eq!(list(&yard.json("rules diff editions built-in")["rows"]).len(), 3);
}

#[test]
fn a_finding_outlasts_an_edition_that_does_not_know_it() {
    let (yard, _) = walked_through();
    let later = "--rules editions --as-of 2027-06-01";
    yard.ok(&format!("finding add Example --date 2026-01-01 --requirement 7.12-99 --result met {later}"));
    yard.ok("finding edit 2 --note kept");
    says(&yard.ok("due Example"), &["\"7.12-99\", which this edition does not know"]);
    assert_eq!(yard.status(&format!("Example {later}"), "7.12-99"), "met");
}

#[test]
fn an_edition_can_extend_one_of_the_users_own() {
    let (yard, _) = walked_through();
    yard.write(
        "editions/next/edition.toml",
        "[edition]\nname = \"2025/1\"\nsource = \"x\"\nextends = \"Example/1\"\napplies_from = 2028-01-01\n\
        [[withdraw]]\nrequirement = \"7.12-99\"\nsource = \"y\"\nno_longer_required = true\n",
    );
    let vessel = "Example --rules editions --as-of 2028-01-01";
    assert_eq!(
        [yard.status(vessel, "8.06"), yard.status(vessel, "7.12-99")],
        ["upcoming 2038-06-01", "not_applicable"]
    );
    says(&yard.ok(&format!("due {vessel}")), &["ES-TRIN 2025/1. Check that no later edition is in force"]);
}

#[test]
fn a_mistake_is_named_by_file_line_and_key() {
    for (file, right, wrong, expected) in [
        ("edition.toml", "\"2015/1\"", "\"2015\"", "line 5, key extends: there is no edition `2015`"),
        (
            "edition.toml",
            "name = \"Example/1\"",
            "name = \"2015/1\"",
            "line 3, key name: that is the built-in",
        ),
        ("rows.toml", "\"8.07\"", "\"8.06\"", "line 14, key requirement: this edition also changes its row"),
        ("edition.toml", "2027-01-01", "\"soon\"", "line 6, key applies_from: expected a day"),
        (
            "rows.toml",
            "\"8.06\"",
            "\"8.006\"",
            "line 4, key requirement: unknown requirement `8.006`. Did you mean \"8.06\"?",
        ),
        (
            "rows.toml",
            "[\"32.02\"]",
            "[\"32.03\"]",
            "line 16, key tables: `8.07` has no row in table `32.03`",
        ),
        ("rows.toml", "source = \"Example/1, Article 32.02, page 3\"", "", "line 19, key source"),
        ("rows.toml", "source = \"Example/1, Article 32.02, page 1\"", "", "line 3: missing field `source`"),
    ] {
        let (yard, path) = (Yard::new(), format!("editions/example/{file}"));
        for (_, block) in code_blocks("docs/editions.md").iter().filter(|(kind, _)| kind == "toml") {
            yard.write(block.lines().next().unwrap().trim_start_matches("# "), block);
        }
        yard.write(&path, yard.read(&path).replace(right, wrong));
        says(&yard.fails("rules check editions"), &[&format!("{path}, {expected}")]);
    }
}

#[test]
fn the_announced_example_moves_waste_water_tanks_to_2030_and_says_what_it_is() {
    let yard = Yard::with(&[
        "eni,name,type,keel_laid,renewal_years,certificate_kind,first_certificate,last_renewal,valid_until\n\
        02300001,Example,day-trip,1980,5,rhine,1981,2026-05-01,2031-05-01\n",
    ]);
    let vessel = format!("Example --rules '{}'", project("examples/editions/announced-2030").display());
    assert_eq!(
        [yard.status("Example", "19.14-1"), yard.status(&vessel, "19.14-1")],
        ["upcoming 2046-05-01", "due 2031-05-01"]
    );
    says(
        &yard.ok(&format!("due {vessel}")),
        &["announced and unconfirmed", "2025/1, is in force", "marked as unconfirmed"],
    );
}
