//! One vessel's row, given again: news keeps the past, and a correction replaces it.

use serde_json::Value;

use crate::site::Site;
use crate::support::*;

const DATES: &str = "last_renewal,valid_until";

/// Imports a 1965 Rhine cargo vessel with these further cells, and returns the notes.
fn import(yard: &Yard, day_and_flags: &str, columns: &str, cells: &str) -> String {
    let sheet = format!(
        "eni,name,type,built,certificate_kind,email,{columns}\n\
        02300001,Example,motor-cargo,1965,rhine,owner@example.org,{cells}\n"
    );
    let run = yard.run(&format!("import {} --as-of {day_and_flags}", yard.files(&[&sheet])));
    assert_eq!(run.code, Some(0), "{}", run.err);
    run.err
}

fn imported(columns: &str, steps: &[(&str, &str)]) -> Yard {
    let yard = Yard::new();
    for (day_and_flags, cells) in steps {
        import(&yard, day_and_flags, columns, cells);
    }
    yard
}

fn on(yard: &Yard, day: &str) -> Value {
    yard.json(&format!("due --all --as-of {day}"))["vessels"][0].take()
}

fn status(vessel: &Value, id: &str) -> String {
    verdict(find(&vessel["requirements"], "id", id))
}

fn warning<'a>(vessel: &'a Value, code: &str) -> &'a str {
    text(&find(&vessel["warnings"], "code", code)["message"])
}

fn renewed_a_year_late() -> Yard {
    imported(DATES, &[("2025-01-10", "2018-06-01,2025-06-01"), ("2026-07-01", "2026-06-01,2033-06-01")])
}

#[test]
fn a_late_renewal_leaves_the_lapse_and_the_old_certificate_on_record() {
    let yard = renewed_a_year_late();
    says(warning(&on(&yard, TODAY), "lapse"), &["2025-06-01", "2026-06-01"]);
    let certificate = &on(&yard, "2025-01-15")["certificate"];
    assert_eq!((text(&certificate["state"]), text(&certificate["valid_until"])), ("valid", "2025-06-01"));
}

#[test]
fn an_old_sheet_changes_nothing_and_is_called_one() {
    let yard = renewed_a_year_late();
    let answers = || ["2025-01-15", "2026-01-01", TODAY].map(|day| on(&yard, day));
    let before = answers();
    says(&import(&yard, TODAY, DATES, "2018-06-01,2025-06-01"), &["old sheet"]);
    assert!(answers() == before);
}

#[test]
fn an_expiry_six_months_later_is_an_extension_and_settles_nothing() {
    let yard = imported("valid_until", &[("2024-08-01", "2024-10-01")]);
    let before = on(&yard, "2024-09-20");
    says(&import(&yard, "2024-09-20", "valid_until", "2025-04-01"), &["extension"]);
    let after = on(&yard, "2024-09-20");

    let was_due = list(&before["requirements"]).iter().filter(|row| verdict(row) == "due 2024-10-01");
    let ids: Vec<_> = was_due.map(|row| text(&row["id"])).collect();
    assert!(ids.contains(&"8.10-3") && !ids.contains(&"8.02-4"), "{ids:?}");
    for id in ids.into_iter().chain(["8.02-4"]) {
        assert_eq!(status(&after, id), "due 2025-04-01", "{id}");
    }
    says(warning(&after, "extension-crosses-deadline"), &["2025-01-01"]);
}

#[test]
fn an_expiry_seven_years_later_is_a_renewal_near_the_old_one() {
    let yard = imported("valid_until", &[("2025-01-10", "2026-06-01")]);
    yard.ok("work add Example --date 2024-03-01 --component steering/rudders --action replaced --as-of 2025-01-10");
    import(&yard, "2026-07-01", "valid_until", "2033-06-01");
    let vessel = on(&yard, TODAY);
    assert_eq!(status(&vessel, "8.02-4"), "presumed_met 2026-06-01");
    says(&status(&vessel, "6.01-1"), &["presumed_met"]);
}

#[test]
fn an_early_renewal_stops_the_expiry_reminders() {
    let reminds_of_the_expiry = |yard: &Yard| {
        yard.ok("remind --outbox outbox --as-of 2027-02-01");
        let mails = if yard.path("outbox").exists() { files_in(&yard.path("outbox")) } else { Vec::new() };
        mails
            .iter()
            .any(|file| crate::mail::Mail::parse(&std::fs::read(file).unwrap()).text.contains("1 March 2027"))
    };
    let steps = [("2026-03-01", "2027-03-01"), ("2026-12-01", "2034-03-01")];
    assert!(reminds_of_the_expiry(&imported("valid_until", &steps[..1])));
    let yard = imported("valid_until", &steps);
    let vessel = on(&yard, "2026-12-01");
    assert_eq!(vessel["certificate"]["valid_until"], "2034-03-01");
    says(&status(&vessel, "8.02-4"), &["presumed_met"]);
    assert!(!reminds_of_the_expiry(&yard));
}

#[test]
fn a_day_inside_the_recorded_year_is_a_correction() {
    let yard = imported("valid_until", &[("2026-03-01", "2031")]);
    assert_eq!(import(&yard, "2026-12-01", "valid_until", "2031-11-14"), "");
    let exact_at_once = imported("valid_until", &[("2026-03-01", "2031-11-14")]);
    for day in ["2026-03-01", TODAY] {
        assert!(on(&yard, day) == on(&exact_at_once, day), "{day}");
    }
}

#[test]
fn with_correct_the_new_values_have_always_held() {
    let (columns, right) = ("length_m,last_renewal,valid_until", "135,2026-06-01,2033-06-01");
    let yard =
        imported(columns, &[("2025-01-10", "105,2018-06-01,2025-06-01"), ("2026-07-01 --correct", right)]);
    let right_at_once = imported(columns, &[("2026-07-01", right)]);
    for day in ["2025-01-15", TODAY] {
        assert!(on(&yard, day) == on(&right_at_once, day), "{day}");
    }
}

#[test]
fn only_correct_brings_back_a_value_that_was_replaced() {
    let yard = imported("valid_until", &[("2026-03-01", "2027-03-01"), ("2026-12-01", "2034-03-01")]);
    for (flags, expiry) in [("", "2034-03-01"), ("--correct", "2027-03-01")] {
        import(&yard, &format!("{TODAY} {flags}"), "valid_until", "2027-03-01");
        assert_eq!(on(&yard, TODAY)["certificate"]["valid_until"], expiry);
    }
    assert_eq!(status(&on(&yard, TODAY), "8.02-4"), "due 2027-03-01");
}

fn vessel_of_105_metres() -> Yard {
    imported("length_m,last_renewal,valid_until", &[("2025-01-10", "105,2024-06-01,2031-06-01")])
}

#[test]
fn a_sheet_that_shows_a_lengthening_ends_the_relief_and_flags_item_52() {
    let yard = vessel_of_105_metres();
    import(&yard, "2026-07-01", "length_m", "135");
    assert_eq!(status(&on(&yard, TODAY), "8.02-4"), "no_relief");
    assert_eq!(status(&on(&yard, "2025-01-10"), "8.02-4"), "due 2031-06-01");
    says(&yard.ok("item52 Example"), &["lengthened beyond 110 m", "CCNR recommendation"]);
}

#[test]
fn the_vessel_form_asks_whether_it_is_a_correction_or_a_change() {
    for (meaning, today) in [("correction", "due 2031-06-01"), ("change", "no_relief")] {
        let site = Site::start(vessel_of_105_metres(), "");
        says(&site.ok("/records/vessels/1"), &["name=\"meaning\"", &format!("value=\"{meaning}\"")]);
        let fields = format!(
            "eni=02300001&name=Example&type=motor-cargo&built=1965&certificate_kind=rhine\
            &last_renewal=2024-06-01&valid_until=2031-06-01&length_m=135&meaning={meaning}"
        );
        assert_eq!(site.fill("/records/vessels/1", &fields).status, 303);
        assert_eq!(status(&on(&site.yard, TODAY), "8.02-4"), today, "{meaning}");
        assert_eq!(status(&on(&site.yard, "2025-01-10"), "8.02-4"), "due 2031-06-01", "{meaning}");
    }
}
