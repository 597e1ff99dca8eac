//! What an owner is told when the answer rests on a guess.

use serde_json::Value;

use crate::mail::Mail;
use crate::support::*;

fn cargo_vessel(columns: &str, cells: &str) -> Yard {
    Yard::with(&[&format!("eni,name,type,{columns}\n02300001,Example,motor-cargo,{cells}\n")])
}

fn summary(yard: &Yard) -> Value {
    yard.json("due --summary")["vessels"][0].take()
}

fn in_words(counts: &Value) -> String {
    format!("{} due, {} later", counts["due"], counts["upcoming"])
}

#[test]
fn the_reminder_for_a_thin_record_leads_with_the_expiry() {
    let yard = cargo_vessel("built,valid_until,email", "1931,2027-09-01,owner@example.org");
    yard.ok("remind --outbox outbox");
    let mail = Mail::parse(&std::fs::read(&files_in(&yard.path("outbox"))[0]).unwrap());
    says(&mail.subject, &["expires", "1 September 2027"]);
    says(
        &mail.text,
        &[
            "* Example (02300001) Certificate expires on 1 September 2027",
            "if it is not certified for the Rhine",
        ],
    );
}

#[test]
fn an_unknown_zone_shows_the_counts_that_the_other_answer_gives() {
    let yard = cargo_vessel("built,certificate_kind,valid_until", "1965,union,2031-04-19");
    let (guessed, view) = (summary(&yard), yard.ok("due Example"));
    yard.ok("vessel edit Example --zone-r no");
    let counts = &summary(&yard)["counts"];
    assert_eq!(find(&guessed["alternatives"], "fact", "zone_r")["counts"], *counts);
    says(&view, &[&format!("{} if it is not certified for the Rhine", in_words(counts))]);
}

#[test]
fn a_late_first_certificate_shows_the_counts_for_one_in_the_build_year() {
    let columns = "built,certificate_kind,first_certificate,valid_until";
    let view = cargo_vessel(columns, "1964,rhine,2021-05-14,2028-05-14").ok("due Example");
    let counts =
        &summary(&cargo_vessel(&format!("{columns},last_renewal"), "1964,rhine,1964,2028-05-14,2021-05-14"))
            ["counts"];
    says(&view, &["57 years", &format!("With a first certificate in 1964: {}", in_words(counts))]);
    assert!(!view.to_lowercase().contains("nothing is outstanding"), "{view}");
}

#[test]
fn the_item_52_draft_warns_of_a_guess_that_picks_the_tables() {
    let no_zone = cargo_vessel("built,valid_until", "1965,2031-04-19");
    let late = cargo_vessel("built,certificate_kind,first_certificate", "1964,rhine,2021-05-14");
    says(&no_zone.ok("item52 Example"), &["To check before entering", "not certified for the Rhine"]);
    says(&late.ok("item52 Example"), &["To check before entering", "57 years"]);
}
