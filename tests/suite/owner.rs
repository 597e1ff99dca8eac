//! The pages for an owner with one ship: adding it, the answer, the walk through it, and events.

use crate::site::{Page, Site};
use crate::support::*;

const SHIP: &str = "/vessels/02300001";

fn example() -> Site {
    Site::start(Yard::with_example(), "")
}

/// The three lines at the top of the vessel's page.
fn answer(site: &Site) -> String {
    let page = site.ok(SHIP);
    page.split_once("id=\"answer\"").unwrap().1.split_once("</ol>").unwrap().0.to_owned()
}

/// Sends answers from a page of the walk, with what it showed of these requirements.
fn review(site: &Site, page: &Page, ids: &[&str], answers: &str) -> Page {
    let shown: String =
        ids.iter().map(|id| format!("was-{id}={}&", page.hidden(&format!("was-{id}")))).collect();
    site.post(page, &format!("{SHIP}/review?part=engine"), &(shown + answers))
}

#[test]
fn the_guided_form_asks_only_what_concerns_the_craft_and_keeps_what_was_typed() {
    let site = Site::start(Yard::new(), "");
    says(&site.fill("/vessels/new", "name=Hoop&type=tug&eni=123").body, &["is not an ENI", "value=\"Hoop\""]);
    let next = site.fill("/vessels/new", "name=Hoop&type=tug&eni=2300001");
    let paper = next.header("location");
    let form = site.ok(paper);
    says(
        &form,
        &["Item 7: Year built", "Item 11: Valid until", "may differ", "Usually not the date on today"],
    );
    assert!(!form.contains("name=\"passengers\""));
    says(&site.fill(paper, "built=1962&valid_until=31-2-2031").body, &["not a date", "value=\"1962\""]);

    let questions = site.fill(paper, "built=1962/1974&zone_r=yes&valid_until=1-6-2031");
    assert_eq!(site.ok(questions.header("location")).matches("-about\">").count() / 2, 5);
    assert!(
        site.fill(questions.header("location"), "").header("location").starts_with(&format!("{SHIP}?saved="))
    );
    assert_eq!(site.yard.records("vessel", "built zone_r valid_until language"), ["1962|true|2031-06-01|en"]);

    let again = site.fill("/vessels/new", "name=Hoop&type=tug&eni=2300001");
    assert_eq!(again.header("location"), paper);

    site.fill("/vessels/new", "name=Lelie&type=day-trip&eni=02300002");
    let form = site.ok("/vessels/02300002/certificate");
    assert!(form.contains("name=\"passengers\"") && !form.contains("name=\"berths\""));
}

#[test]
fn the_page_opens_with_the_certificate_the_next_renewal_and_the_next_big_year() {
    let site = example();
    let due = &site.yard.json("due Example")["vessels"][0]["counts"]["due"];
    // A year and eight weeks before 1 June 2031. The rows of 2035 meet the renewal of 2038.
    let booking = "between 1 June 2030 and 6 April 2031";
    says(
        &answer(&site),
        &["valid until 1 June 2031", booking, &format!("must meet {due} requirements"), "big year is 2038"],
    );

    let thin =
        Site::start(Yard::with(&["eni,name,type,built,valid_until\n02300001,A,tug,1962,2026-03-01\n"]), "");
    says(
        &answer(&thin),
        &[
            "class=\"alarm\"",
            "Contact the inspection body today",
            "rests on a guess",
            "not certified for the Rhine",
        ],
    );
}

#[test]
fn a_walk_saves_only_what_was_changed_and_changes_no_status() {
    let (site, ids) = (example(), ["8.02-4", "8.02-5", "8.06"]);
    let (first, stale) =
        (site.get(&format!("{SHIP}/review?part=engine")), site.get(&format!("{SHIP}/review?part=engine")));
    says(&first.body, &["How to check", "model-written"]);
    let saved = review(&site, &first, &ids, "review-8.02-4=complies&note-8.02-5=ask+the+yard&next=bilge");
    assert!(saved.header("location").starts_with(&format!("{SHIP}/review?part=bilge&saved=2")));
    review(&site, &stale, &ids, "review-8.06=needs-work");
    assert_eq!(
        site.yard.records("review", "requirement review note"),
        ["8.02-4|complies|", "8.02-5|unsure|ask the yard", "8.06|needs-work|"]
    );
    let row = find(&site.yard.json("due Example")["vessels"][0]["requirements"], "id", "8.02-4").clone();
    assert_eq!((verdict(&row), text(&row["review"])), ("due 2031-06-01".to_owned(), "complies"));
    says(&site.ok(&format!("{SHIP}/review")), &["Reviewed: 3 of", "Complies: 1. Needs work: 1. Unsure: 1."]);
    says(&answer(&site), &["You found 1 of them to be met"]);

    let presumed_met = "name=\"review-8.10-3\"";
    assert!(
        !first.body.contains(presumed_met)
            && site.ok(&format!("{SHIP}/review?part=engine&all=1")).contains(presumed_met)
    );
}

#[test]
fn a_new_engine_is_one_form_that_shows_its_consequences_first() {
    let (site, path) = (example(), format!("{SHIP}/events/engine"));
    site.yard.ok("equipment add Example --equipment engine --label old --installed 1990");
    let fields = "installed=1-3-2026&role=propulsion&power_kw=480+pk&stage=ccnr-2&replaces=1&save=yes";
    let tried = site.fill(&path, fields);
    says(
        &tried.body,
        &["Nothing is saved yet", "8.02(4)", "Stage V of Regulation", "must as a rule be Stage V"],
    );
    assert!(site.yard.records("work", "date").is_empty());

    assert_eq!(site.post(&tried, &path, fields).status, 303);
    assert_eq!(site.yard.records("work", "date component action"), ["2026-03-01|engine/motor|replaced"]);
    assert_eq!(
        site.yard.records("equipment", "label power_kw stage removed"),
        ["|353|ccnr-2|", "old|||2026-03-01"]
    );
    assert_eq!(site.yard.status("Example", "8.02-4"), "overdue 2026-03-01");
}

#[test]
fn what_lies_ahead_can_be_tried_but_not_saved_and_a_limit_is_named() {
    let (site, path) = (example(), format!("{SHIP}/events/rebuilt"));
    let fields = "date=2029&component=engine/lubricating-oil-tanks&action=replaced&save=yes";
    let tried = site.post(&site.fill(&path, fields), &path, fields);
    says(&tried.body, &["The day lies ahead", "8.06", "1 June 2045"]);
    assert!(site.yard.records("work", "date").is_empty());

    // A Rhine certificate is extended by a year at most.
    let refused = site.fill(&format!("{SHIP}/events/extended"), "date=1-12-2026&valid_until=1-1-2033");
    says(&refused.body, &["1 June 2032", "name=\"force\""]);
}

#[test]
fn a_mistyped_eni_is_corrected_with_all_its_records_and_that_can_be_undone() {
    let site = example();
    site.yard.ok("review add Example --date 2026-01-01 --requirement 8.06 --review needs-work");
    let marked = site.ok(&format!("{SHIP}/plan?for=yard-marked"));
    assert!(marked.contains("8.06") && !marked.contains("8.02(4)"));

    let saved =
        site.fill(&format!("{SHIP}/certificate?edit=1"), "name=Example&type=motor-cargo&eni=02300010");
    assert!(saved.header("location").starts_with("/vessels/02300010?saved="));
    let enis = || ["vessel", "certificate", "review"].map(|kind| site.yard.records(kind, "eni").join(" "));
    assert_eq!(enis(), ["02300010", "02300010 02300010", "02300010"]);
    site.yard.ok("undo");
    assert_eq!(enis(), ["02300001", "02300001 02300001", "02300001"]);
}
