//! The mail that tells an owner which dates a newer edition has moved. Its rows are invented.

use crate::mail::Mail;
use crate::support::*;

/// The example vessel renews on 1 June of 2031, 2038, 2045 and 2052. The built-in tables give 8.06 and 8.07 2045.
const FORWARD: &str = "Forward from 1 June 2045 to 1 June 2038, by 7 years";

fn change(requirement: &str, deadline: &str) -> String {
    format!(
        "[[change]]\nrequirement = \"{requirement}\"\nsource = \"x\"\n\
        [[change.provision]]\ntable = \"32.02\"\nkind = \"nrc\"\nrenewal_after = {deadline}\n"
    )
}

/// `rest` goes on from the keys of `[edition]`.
fn switch_on(yard: &Yard, rest: &str) {
    let head =
        "[edition]\nname = \"Next/1\"\nsource = \"x\"\nextends = \"2015/1\"\napplies_from = 2026-06-01";
    yard.write("next/edition.toml", format!("{head}\n{rest}"));
}

fn with_edition(rest: &str) -> Yard {
    let yard = Yard::with_example();
    switch_on(&yard, rest);
    yard
}

fn mails(yard: &Yard, day: &str) -> Vec<Mail> {
    let outbox = yard.path("outbox");
    std::fs::create_dir_all(&outbox).unwrap();
    yard.ok(&format!("remind --rules next --outbox outbox --as-of {day}"));
    let mails = files_in(&outbox).iter().map(|file| Mail::parse(&std::fs::read(file).unwrap())).collect();
    std::fs::remove_dir_all(outbox).unwrap();
    mails
}

#[test]
fn each_move_is_told_once_when_the_edition_applies() {
    let yard = with_edition(&(change("8.06", "2035-01-01") + &change("8.07", "2050-01-01")));
    assert!(mails(&yard, "2026-05-31").is_empty());
    let mail = &mails(&yard, "2026-06-10")[0];
    says(&mail.subject, &["Example: ES-TRIN Next/1 brings one requirement forward"]);
    for body in [&mail.text, &mail.html] {
        says(body, &[FORWARD, "8.06", "Back from 1 June 2045 to 1 June 2052, by 7 years", "8.07"]);
    }
    for day in ["2026-06-10", "2026-06-11", "2026-06-02"] {
        assert!(mails(&yard, day).is_empty(), "{day}");
    }
}

#[test]
fn a_renewal_or_a_changed_record_does_not_repeat_it_but_a_corrected_row_does() {
    let yard = with_edition(&change("8.06", "2035-01-01"));
    assert_eq!(mails(&yard, "2026-06-01").len(), 1);
    yard.import(&["eni,event,date,kind,valid_until\n02300001,renewed,2026-07-01,rhine,2033-07-01\n"]);
    yard.ok("vessel edit Example --name Renamed");
    assert!(mails(&yard, "2026-07-02").is_empty());
    let other_table = "[[change.provision]]\ntable = \"33.02\"\nkind = \"nrc\"\nrenewal_after = 2060-01-01\n";
    switch_on(&yard, &(change("8.06", "2035-01-01") + other_table));
    assert!(mails(&yard, "2026-07-03").is_empty());
    switch_on(&yard, &change("8.06", "2032-01-01"));
    says(&mails(&yard, "2026-07-04")[0].text, &["to 1 July 2033"]);
    assert!(mails(&yard, "2026-07-05").is_empty());
}

#[test]
fn nothing_is_sent_for_an_unconfirmed_edition_or_a_date_that_stays() {
    let unconfirmed = format!("unconfirmed = true\n{}", change("8.06", "2035-01-01"));
    // The first renewal after 2040 is still that of 2045.
    for edition in [unconfirmed, change("8.06", "2040-01-01")] {
        assert!(mails(&with_edition(&edition), "2026-06-01").is_empty(), "{edition}");
    }
}

#[test]
fn a_vessel_registered_after_the_first_mail_is_not_told() {
    let yard = with_edition(&change("8.06", "2035-01-01"));
    assert_eq!(mails(&yard, "2026-06-01").len(), 1);
    yard.sql("UPDATE deliveries SET at = '2026-06-01T05:15:00Z'");
    yard.import(&[
        &VESSELS.replace("02300001,Example", "02300002,Newcomer"),
        &CERTIFICATES.replace("02300001", "02300002"),
    ]);
    assert!(mails(&yard, "2026-06-02").is_empty());
}

#[test]
fn a_requirement_that_is_reminded_of_anyway_is_listed_once_with_its_move() {
    let yard = with_edition("[[withdraw]]\nrequirement = \"8.07\"\nsource = \"x\"\n");
    says(
        &mails(&yard, "2026-06-01")[0].text,
        &["Forward from 1 June 2045 to 1 June 2026", "must be met already"],
    );

    let yard = with_edition(&change("8.06", "2028-01-01"));
    yard.import(&["eni,event,date,kind,valid_until\n02300001,renewed,2026-05-01,rhine,2029-05-01\n"]);
    let mail = &mails(&yard, "2026-06-01")[0];
    for body in [&mail.text, &mail.html] {
        assert_eq!(body.matches("8.06").count(), 1, "{body}");
        says(body, &["due on 1 May 2029", "Moved by ES-TRIN Next", "to 1 May 2029"]);
    }
    assert!(mails(&yard, "2026-06-02").is_empty());
}
