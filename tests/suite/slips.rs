//! Records that are saved, with a warning that they look like a slip.

use crate::support::*;

fn thin(expiry: &str) -> String {
    format!("eni,name,type,built,length_m,valid_until\n02300001,Example,day-trip,1988,25,{expiry}\n")
}

#[test]
fn each_is_named_once_when_saved_and_then_by_the_doctor() {
    let certificate = |flags| format!("certificate add Example --date 2026-12-10 --event {flags}");
    for (command, warning) in [
        (
            "work add Example --date 2162 --component engine --action replaced".to_owned(),
            "2162 is in the future",
        ),
        (
            "vessel edit Example --first-certificate 2127 --clear valid_until".to_owned(),
            "2127 is in the future",
        ),
        ("vessel edit Example --beam-m 26".to_owned(), "26 m, is more than the length"),
        ("vessel edit Example --valid-until 2131".to_owned(), "run until 2131 yet"),
        (certificate("provisional --valid-until 2027-01-11"), "Add its ground"),
    ] {
        let yard = Yard::with(&[&thin("2027-03-15")]);
        let run = yard.run(&command);
        assert_eq!(run.code, Some(0), "{run:?}");
        says(&run.err, &["warning: ", warning]);
        assert_eq!(yard.run("vessel edit Example --owner Somebody").err, "");
        says(&yard.ok("doctor"), &[warning]);
    }
}

#[test]
fn an_event_that_sets_no_expiry_says_so() {
    let add = |flags: &str| {
        let yard = Yard::with(&[&thin("2027-03-15")]);
        (yard.run(&format!("certificate add Example --date 2026-12-10 --event {flags}")).err, yard)
    };
    says(&add("renewed").0, &["has no last day"]);
    let (warning, yard) = add("extended --valid-until 2027-01-15");
    says(&warning, &["has no effect"]);
    assert_eq!(yard.json("due")["vessels"][0]["certificate"]["valid_until"], "2027-03-15");
    for flags in ["extended --valid-until 2027-04-15", "provisional --valid-until 2027-01-10", "duplicate"] {
        assert_eq!(add(flags).0, "", "{flags}");
    }
}

#[test]
fn an_import_keeps_a_lapse_and_a_correction_that_hides_it_says_so() {
    let yard = Yard::with(&[&thin("2026-03-31")]);
    yard.ok("certificate add Example --event renewed --date 2026-12-01 --valid-until 2031-12-01");
    yard.ok("backup before.sqlite");
    yard.import(&[&thin("2031-12-01")]);
    says(&yard.ok("due Example"), &["lapsed between 2026-03-31 and 2026-12-01"]);
    let run = yard.run("import 0.csv --correct --db before.sqlite");
    says(&run.err, &["line 2, column valid_until", "2026-03-31, showed a lapse until 2026-12-01"]);
}

#[test]
fn a_vague_expiry_is_not_stated_as_a_day() {
    for (expiry, line, heading) in [
        ("2027-05", "to 2027-05 ", "valid until a day in 2027-05"),
        ("2026", "EXP. 2026 (?)", "may have expired"),
        ("2026-11", "EXP. 2026-11 ", "expired in 2026-11"),
    ] {
        let yard = Yard::with(&[&thin(expiry)]);
        says(&yard.ok("due"), &[line]);
        says(&yard.ok("due Example"), &[heading]);
        assert_eq!(yard.json("due")["vessels"][0]["certificate"]["valid_until_within"], expiry);
    }
}

#[test]
fn a_record_that_does_less_than_it_seems_to_says_so() {
    for (command, warning) in [
        (
            "vessel edit Example --valid-until 2031-12-01",
            "2031-12-01, is not used: its certificate events give 2031-06-01",
        ),
        ("certificate add Example --event withdrawn --date 2026-01-01 --kind union", "has no effect"),
        (
            "finding add Example --date 2026-04-01 --requirement 8.02-4 --result tolerated",
            "only outside zone R",
        ),
        (
            "equipment add Example --equipment engine --installed 2026-03-01",
            "Record the work on \"An engine\"",
        ),
    ] {
        says(&Yard::with_example().run(command).err, &["warning: ", warning]);
    }
    let yard = Yard::with_example();
    yard.ok("work add Example --date 2026-03-01 --component engine --action replaced");
    assert_eq!(yard.run("equipment add Example --equipment engine --installed 2026-03-01").err, "");
}

#[test]
fn overwriting_the_expiry_that_was_extended_is_warned_of() {
    let yard = Yard::with(&[&thin("2026-12-01")]);
    yard.ok("certificate add Example --event extended --date 2026-11-20 --valid-until 2027-06-01");
    says(
        &yard.run("vessel edit Example --valid-until 2027-06-01").err,
        &["2026-12-01, is the one that was extended"],
    );
}
