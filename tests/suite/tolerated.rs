//! Relief outside the tables: shortcomings that are no manifest danger (Directive (EU) 2016/1629, Art. 29).

use crate::support::*;

fn craft(kind: &str, first_certificate: &str, zone_r: &str) -> Yard {
    Yard::with(&[&format!(
        "eni,name,type,built,first_certificate,zone_r\n02300001,Example,{kind},1930,{first_certificate},{zone_r}\n"
    )])
}

#[test]
fn only_the_craft_that_article_29_covers_are_told_to_look_at_item_52() {
    for (kind, first_certificate, zone_r, is_told) in [
        ("day-trip", "1990", "no", true),
        ("cabin", "2018-12-30", "no", true),
        ("cabin", "2018-12-31", "no", false),
        ("passenger-sailing", "2012", "no", true),
        ("floating-equipment", "2012", "no", true),
        ("motor-cargo", "1990", "no", false),
        ("day-trip", "1990", "yes", false),
    ] {
        let report = craft(kind, first_certificate, zone_r).json("due --summary");
        let notice = find(&report["vessels"][0]["warnings"], "code", "no-manifest-danger");
        assert_eq!(!notice.is_null(), is_told, "{kind}, {first_certificate}, zone R: {zone_r}");
    }
}

#[test]
fn a_recreational_craft_without_tables_is_told_of_its_short_list() {
    let view = craft("recreational", "2017", "no").ok("due Example");
    says(&view, &["Look at item 52", "Art. 29", "short list", "26.01"]);
    assert!(!view.contains("standard in full"), "{view}");
}

#[test]
fn a_shortcoming_tolerated_on_a_craft_certified_too_late_is_flagged_in_item_52_too() {
    for (first_certificate, is_flagged) in [("2018-12-30", false), ("2018-12-31", true)] {
        let yard = craft("day-trip", first_certificate, "no");
        yard.ok("finding add Example --date 2024-01-01 --requirement 19.14-1 --result tolerated");
        for command in ["due Example", "item52 Example", "item52 Example --format html"] {
            let page = yard.ok(command).split_whitespace().collect::<Vec<_>>().join(" ");
            assert_eq!(page.contains("only to craft inspected by"), is_flagged, "{command}: {page}");
        }
    }
}
