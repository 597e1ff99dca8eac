//! What the reminders and the calendar say, and to whom.

use crate::mail::Mail;
use crate::support::*;

fn mails(yard: &Yard, day: &str) -> Vec<Mail> {
    let outbox = yard.path("outbox");
    std::fs::create_dir_all(&outbox).unwrap();
    yard.ok(&format!("remind --outbox outbox --as-of {day}"));
    let mut mails: Vec<_> =
        files_in(&outbox).iter().map(|file| Mail::parse(&std::fs::read(file).unwrap())).collect();
    std::fs::remove_dir_all(outbox).unwrap();
    mails.sort_by_key(|mail| mail.to.clone());
    mails
}

const MODERN: &str =
    "eni,name,type,built,zone_r,valid_until,email\n02300001,Example,tug,2015,no,2026-06-30,a@example.org\n";

#[test]
fn a_retrofit_reminder_names_the_articles_the_edition_and_the_hardship_date() {
    let yard = Yard::with_example();
    assert!(mails(&yard, "2027-05-31").is_empty());
    let mail = &mails(&yard, "2027-06-01")[0];
    says(&mail.subject, &["Example", "1 June 2031"]);
    for body in [&mail.text, &mail.html] {
        // A CCNR recommendation takes up to 18 months.
        says(
            body,
            &[
                "8.02(4) Screening of fuel and oil pipe connections that could spray on a source of ignition (under Article 32.02)",
                "by 1 December 2029",
                "ES-TRIN 2015",
            ],
        );
    }
    says(&mail.calendar, &["DTSTART;VALUE=DATE:20310601", "DTSTART;VALUE=DATE:20291201"]);
}

#[test]
fn an_announced_change_is_reminded_of_for_the_renewal_that_it_would_hit() {
    let yard = Yard::with(&[
        "eni,name,type,keel_laid,renewal_years,email,certificate_kind,first_certificate,last_renewal,valid_until\n\
        02300001,Example,day-trip,1980,5,a@example.org,rhine,1981,2026-05-01,2031-05-01\n",
    ]);
    says(
        &mails(&yard, "2027-05-01")[0].text,
        &["An announced change would apply on 1 May 2031", "19.14(1)", "not confirmed"],
    );
}

#[test]
fn what_becomes_overdue_is_sent_at_once_and_once() {
    let yard = Yard::with_example();
    yard.ok("work add Example --date 2026-03-01 --component engine/lubricating-oil-tanks --action replaced");
    says(
        &mails(&yard, "2026-03-01")[0].text,
        &["applies since 1 March 2026 and is not yet confirmed", "8.06"],
    );
    assert!(mails(&yard, "2026-04-01").is_empty());
}

#[test]
fn a_derogation_is_reminded_of_before_and_after_its_end() {
    let yard = Yard::with_example();
    yard.ok(
        "finding add Example --date 2024-06-01 --requirement 8.10-3 --result derogated --until 2026-06-30",
    );
    let count = |day| mails(&yard, day).len();
    assert_eq!(
        ["2026-04-30", "2026-05-01", "2026-05-31", "2026-06-23", "2026-06-30"].map(count),
        [0, 1, 1, 1, 0]
    );
    says(&mails(&yard, "2026-07-01")[0].text, &["A derogation ended on 30 June 2026"]);
    says(&yard.ok("plan Example --as-of 2026-06-30"), &["8.10(3) runs only until 2026-06-30"]);
}

#[test]
fn an_expired_vessel_is_reminded_monthly_and_not_every_night() {
    let yard = Yard::with(&[
        VESSELS,
        &CERTIFICATES.replace("2024-06-01", "2019-03-31").replace("2031-06-01", "2026-03-31"),
    ]);
    let count = |day| mails(&yard, day).len();
    assert_eq!(
        ["2026-04-05", "2026-04-06", "2026-04-29", "2026-04-30", "2026-05-01"].map(count),
        [1, 0, 0, 1, 0]
    );
}

#[test]
fn a_booking_quiets_the_expiry_until_it_has_passed_but_not_the_last_two_steps() {
    let yard = Yard::with(&[MODERN, "eni,booked\n02300001,2026-04-15\n"]);
    let count = |day| mails(&yard, day).len();
    assert_eq!(["2025-12-30", "2026-04-15", "2026-04-16"].map(count), [0, 0, 1]);
    yard.ok("booking add Example --booked 2026-06-30");
    assert_eq!(["2026-05-30", "2026-06-23", "2026-06-30"].map(count), [0, 1, 1]);
}

#[test]
fn a_booking_after_the_expiry_quiets_nothing() {
    let yard = Yard::with(&[MODERN, "eni,booked\n02300001,2026-07-01\n"]);
    says(&mails(&yard, "2025-12-30")[0].text, &["1 July 2026 comes after the expiry"]);
}

#[test]
fn a_clock_set_back_repeats_no_step() {
    let yard = Yard::with(&[MODERN]);
    assert_eq!(["2026-04-10", "2026-04-09", "2026-03-30"].map(|day| mails(&yard, day).len()), [1, 0, 0]);
}

#[test]
fn what_is_not_certain_is_not_stated_as_fact() {
    let yard = Yard::with(&[
        "eni,name,type,built,valid_until,email\n02300001,Example,day-trip,1962,2026,a@example.org\n",
    ]);
    let mail = &mails(&yard, "2026-06-01")[0];
    says(&mail.subject, &["may have expired (2026)"]);
    says(
        &mail.text,
        &["may apply since 1 January 2023", "Answer the open question", "at the renewal that is needed now"],
    );
}

#[test]
fn each_contact_gets_one_digest_of_their_kinds_in_their_language() {
    let yard = Yard::with(&[
        MODERN,
        "eni,name,type,built,zone_r,valid_until,email\n02300002,Sooner,tug,2015,no,2026-02-01,A@example.org\n02300003,Orphan,tug,2015,no,2026-02-01,\n",
        "eni,date,inspection\n02300001,2024-01-20,extinguishers\n",
        "eni,role,email,language,expiry_reminders,inspection_reminders\n02300001,manager,b@example.org,nl,no,\n02300001,inspection-body,c@example.org,de,,no\n",
    ]);
    says(
        &yard.run("remind --dry-run --as-of 2026-01-01").err,
        &["no contact takes the reminder: Orphan (02300003)"],
    );
    let [owner, manager, body] = &mails(&yard, "2026-01-01")[..] else { panic!("three digests") };
    says(&owner.subject, &["2 vessels", "Sooner", "1 February 2026"]);
    let order = ["Sooner", "30 June", "20 January"].map(|phrase| owner.text.find(phrase).unwrap());
    assert!(order.is_sorted());
    assert!(manager.text.contains("20 januari 2026") && !manager.text.contains("juni"));
    assert!(body.text.contains("30.06.2026") && !body.text.contains("20.01.2026"));
}

#[test]
fn the_ladders_are_settings() {
    let yard = Yard::with(&[MODERN]);
    yard.write(
        "keelwatch/settings.toml",
        "[reminders]\nexpiry = [\"10 days\"]\nwhile_expired = \"0 days\"\n",
    );
    let count = |day| mails(&yard, &format!("{day} --settings keelwatch/settings.toml")).len();
    assert_eq!(["2026-06-19", "2026-06-20", "2026-06-30", "2026-09-01"].map(count), [0, 1, 0, 0]);
    yard.write("bad.toml", "[reminders]\nexpiry = [\"soon\"]\n");
    says(&yard.fails("remind --settings bad.toml"), &["bad.toml, line 2, key expiry", "\"6 months\""]);
}

#[test]
fn a_name_cannot_add_a_header_or_change_the_html_or_the_calendar() {
    let yard = Yard::with(&[MODERN, "eni,role,email,contact\n02300001,owner,a@example.org,x\n"]);
    let name = "'<b>x</b>,;\"' || char(13, 10) || 'Bcc: evil@example.org' || char(13, 10) || 'END:VEVENT'";
    yard.sql(&format!("UPDATE vessels SET name = {name}; UPDATE contacts SET contact = {name}"));
    let mail = &mails(&yard, "2026-01-01")[0];
    assert_eq!(mail.to, "a@example.org");
    assert!(!mail.headers.contains(&"bcc".to_owned()) && !mail.html.contains("<b>"));
    let starting = |start| mail.calendar.lines().filter(|line| line.starts_with(start)).count();
    assert_eq!((starting("Bcc"), starting("END:VEVENT")), (0, starting("BEGIN:VEVENT")));
    says(&mail.calendar, &["<b>x</b>\\,\\;"]);
}

#[test]
fn calendar_events_keep_their_uids_when_their_dates_move() {
    let yard = Yard::with_example();
    yard.ok("inspection add Example --inspection extinguishers --date 2025-03-01");
    let values = |calendar: &str, key| {
        calendar.lines().filter_map(|line| line.strip_prefix(key)).map(str::to_owned).collect::<Vec<_>>()
    };
    let before = yard.ok("calendar");
    says(
        &before,
        &["DTEND;VALUE=DATE:20310602", "DTSTART;VALUE=DATE:20270301", "DTSTART;VALUE=DATE:20380601"],
    );
    assert!(before.split_terminator("\r\n").all(|line| line.len() <= 75 && !line.contains('\n')));
    yard.ok("certificate edit 2 --valid-until 2031-08-01");
    yard.ok("inspection add Example --inspection extinguishers --date 2026-12-01");
    let after = yard.ok("calendar");
    says(&after, &["DTSTART;VALUE=DATE:20310801", "DTSTART;VALUE=DATE:20281201"]);
    assert_eq!(values(&before, "UID:"), values(&after, "UID:"));
    let sequence = |calendar| values(calendar, "SEQUENCE:")[0].parse::<u32>().unwrap();
    assert!(sequence(&after) > sequence(&before));
}
