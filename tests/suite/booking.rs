//! Days off, and booking the days that the schedule proposes.

use crate::site::*;
use crate::support::*;

/// They expire on Saturday 9 January 2027, which leaves the weeks of 21 and 28 December and 4 January.
fn fleet(vessels: usize) -> Yard {
    let rows: String =
        (1..=vessels).map(|number| format!("{:08},V{number},tug,2027-01-09\n", 2_300_000 + number)).collect();
    Yard::with(&[&format!("eni,name,type,valid_until\n{rows}")])
}

/// One field of each vessel in the schedule, by ENI.
fn scheduled(yard: &Yard, flags: &str, field: &str) -> Vec<String> {
    let schedule = yard.json(&format!("schedule {flags}"));
    let vessels = list(&schedule["months"]).iter().flat_map(|it| list(&it["vessels"]));
    vessels.map(|it| text(&it[field]).to_owned()).collect()
}

fn bookings(yard: &Yard) -> Vec<String> {
    yard.records("booking", "eni booked surveyor")
}

fn days_off(yard: &Yard) -> Vec<String> {
    yard.records("day-off", "first last note")
}

#[test]
fn days_off_are_added_listed_and_removed() {
    let yard = fleet(1);
    yard.ok("day-off add 2027-02");
    yard.ok("day-off add 2026-12-24 --until 2026-12-28 --note Christmas");
    yard.ok("day-off add 2027-01-01");
    assert_eq!(
        days_off(&yard),
        ["2026-12-24|2026-12-28|Christmas", "2027-01-01|2027-01-01|", "2027-02-01|2027-02-28|"]
    );
    says(&yard.ok("day-off list"), &["Christmas"]);
    says(&yard.fails("day-off add 2027-03-02 --until 2027-03-01"), &["2027-03-02"]);
    says(&yard.fails("day-off add 2027-03-02 --until 2072-03-03"), &["2072-03-03"]);
    says(&yard.fails("day-off remove 2026-12-25"), &["2026-12-25"]);
    yard.ok("day-off remove 2026-12-24");
    assert_eq!(days_off(&yard), ["2027-01-01|2027-01-01|", "2027-02-01|2027-02-28|"]);
}

#[test]
fn no_proposed_day_is_a_day_off() {
    let yard = fleet(8);
    yard.ok("day-off add 2026-12-23 --until 2027-01-04");
    yard.ok("day-off add 2027-01-06");
    // At five a week, each of the five working days that are left takes one.
    assert_eq!(
        scheduled(&yard, "--capacity 5", "proposed"),
        ["2026-12-21", "2026-12-22", "2027-01-05", "2027-01-07", "2027-01-08", "", "", ""]
    );
}

#[test]
fn the_command_books_every_proposed_day_as_one_change() {
    let yard = fleet(4);
    yard.ok("schedule --capacity 1");
    assert!(bookings(&yard).is_empty());
    let book = "schedule --capacity 1 --book --surveyor 'A. Visser'";
    says(&yard.ok(book), &["A. Visser"]);
    let booked =
        ["02300001|2026-12-21|A. Visser", "02300002|2026-12-28|A. Visser", "02300003|2027-01-04|A. Visser"];
    assert_eq!(bookings(&yard), booked);
    assert_eq!(scheduled(&yard, "", "surveyor"), ["A. Visser", "A. Visser", "A. Visser", ""]);
    yard.ok(book);
    assert_eq!(bookings(&yard), booked);
    yard.ok("undo");
    assert!(bookings(&yard).is_empty());
    says(&yard.fails("schedule --book"), &["--capacity"]);
}

#[test]
fn a_booking_after_the_expiry_is_moved_and_a_past_one_stays() {
    let yard = fleet(1);
    yard.import(&["eni,booked,note\n02300001,2021-11-02,earlier\n02300001,2027-02-01,at the quay\n"]);
    yard.ok("schedule --capacity 1 --book --surveyor Visser");
    assert_eq!(
        yard.records("booking", "booked note surveyor"),
        ["2021-11-02|earlier|", "2026-12-21|at the quay|Visser"]
    );
}

const SCHEDULE: &str = "/schedule?capacity=1";

#[test]
fn the_page_books_one_proposed_day_and_then_the_rest() {
    let site = Site::start(fleet(3), "");
    says(&site.ok(SCHEDULE), &["value=\"02300002 2026-12-28\"", "value=\"all\""]);
    assert_eq!(site.fill(SCHEDULE, "book=02300002+2026-12-28&surveyor=Visser").status, 303);
    assert_eq!(bookings(&site.yard), ["02300002|2026-12-28|Visser"]);
    assert_eq!(site.fill(SCHEDULE, "book=all&surveyor=Weber").status, 303);
    assert_eq!(
        bookings(&site.yard),
        ["02300001|2026-12-21|Weber", "02300002|2026-12-28|Visser", "02300003|2027-01-04|Weber"]
    );
    says(&site.ok(SCHEDULE), &["Visser", "Weber"]);
}

#[test]
fn a_new_day_off_keeps_an_old_page_from_booking_all() {
    let site = Site::start(fleet(1), "");
    let old = site.get(SCHEDULE);
    assert_eq!(
        site.fill("/schedule/days-off", "day=2026-12-21&until=2026-12-22&note=Stocktaking").status,
        303
    );
    says(&site.ok("/schedule/days-off"), &["Stocktaking"]);
    assert_eq!(site.post(&old, SCHEDULE, "book=all").status, 422);
    assert!(bookings(&site.yard).is_empty());

    assert_eq!(site.fill(SCHEDULE, "book=all").status, 303);
    assert_eq!(bookings(&site.yard), ["02300001|2026-12-23|"]);
    assert_eq!(site.fill("/schedule/days-off", "remove=2026-12-21").status, 303);
    assert!(days_off(&site.yard).is_empty());
}
