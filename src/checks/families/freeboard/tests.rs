//! Freeboard, safety clearance and draught marks against figures worked out by hand.

use proptest::prelude::*;

use crate::checks::measured::CheckResult::{Incomplete, Met, NotMet};
use crate::checks::measured::trial::Trial;

fn cargo(length: u32) -> Trial {
    Trial::new("motor-cargo", &format!("length_m={length} beam_m=9.5"))
}

fn with_part(trial: Trial, place: &str, kind: &str, [length, width, hull, height]: [f64; 4]) -> Trial {
    let name = |what: &str| format!("superstructure_{what}/{place}");
    trial
        .with(&name("position"), place)
        .with(&name("kind"), kind)
        .with(&name("length_m"), length)
        .with(&name("width_m"), width)
        .with(&name("hull_width_m"), hull)
        .with(&name("height_m"), height)
}

fn example() -> Trial {
    let trial = cargo(80)
        .with_all("freeboard_m=0.1 sheer_fore_m=0.8 sheer_fore_run_m=14 sheer_aft_m=0.4 sheer_aft_run_m=10");
    let trial = with_part(trial, "fore", "house", [6.0, 7.0, 8.0, 0.9]);
    let trial = with_part(trial, "middle", "house", [40.0, 7.5, 9.5, 0.3]);
    with_part(trial, "aft", "house", [10.0, 8.0, 9.0, 2.0])
}

#[test]
fn sheer_and_superstructures_lower_the_freeboard_of_a_rhine_vessel() {
    let tried = example().check("freeboard");
    assert_eq!(
        ["alpha", "fore-sheer", "aft-sheer"].map(|id| tried.value(id)),
        ["0.339", "473.375", "145.833"]
    );
    assert_eq!((tried.result, &*tried.required("zone-3")), (Met, "57.838"));
    assert_eq!(example().with("freeboard_m", 0.05).check("freeboard").failed, ["zone-3"]);
}

#[test]
fn only_a_vessel_off_the_rhine_is_asked_its_zone() {
    let trial = cargo(80).with("freeboard_m", 0.15);
    assert!(trial.check("freeboard").is_met_whole);
    let tried = trial.facts("zone_r=no").with("freeboard_m", 0.149).check("freeboard");
    assert_eq!((tried.result, tried.missing), (Incomplete, vec!["navigation_zone".to_owned()]));
}

#[test]
fn a_hatch_loses_height_and_a_narrow_superstructure_counts_for_nothing() {
    for (kind, width, height, effective) in [
        ("closed-hatch", 9.5, 0.33, "20.000"),
        ("open-hatch", 9.5, 0.43, "20.000"),
        ("open-hatch", 9.5, 0.2, "0.000"),
        ("house", 5.6, 1.0, "0.000"),
        ("house", 5.89, 1.0, "2.000"),
    ] {
        let trial = with_part(example(), "middle", kind, [40.0, width, 9.5, height]);
        assert_eq!(trial.check("freeboard").value("effective-length/middle"), effective, "{kind}");
    }
}

#[test]
fn the_allowance_for_sheer_is_capped() {
    let bare = cargo(80)
        .with_all("freeboard_m=0.1 superstructure_list_complete=yes sheer_fore_run_m=30 sheer_aft_run_m=30");
    for (fore, aft, needed) in [(0.0, 0.0, "150.000"), (1.2, 0.7, "50.000"), (0.15, 0.45, "130.000")] {
        let tried = bare.clone().with("sheer_fore_m", fore).with("sheer_aft_m", aft).check("freeboard");
        assert_eq!(tried.required("zone-3"), needed);
    }
    let covered =
        with_part(bare.with_all("sheer_fore_m=1 sheer_aft_m=0.5"), "middle", "house", [40.0, 9.5, 9.5, 1.0]);
    assert_eq!(covered.check("freeboard").required("zone-3"), "0.000");
}

/// The criterion passes at the limit and fails one step below it.
#[track_caller]
fn assert_least(trial: &Trial, check: &str, line: &str, quantity: &str, thousandths: u32) {
    let at = |value: u32| trial.clone().with(quantity, f64::from(value) / 1000.0).check(check);
    assert_eq!(at(thousandths).value(line), at(thousandths).required(line), "{line}");
    assert!(!at(thousandths).failed.contains(&line.to_owned()), "{line}");
    assert!(at(thousandths - 1).failed.contains(&line.to_owned()), "{line}");
}

#[test]
fn zones_1_and_2_go_by_their_tables() {
    for (zone, hatches, flush, needed) in [
        (1, "closed", "no", [250, 340, 390, 440, 570]),
        (2, "closed", "no", [250, 300, 320, 340, 340]),
        (1, "none", "yes", [180, 250, 290, 330, 420]),
        (2, "none", "yes", [160, 220, 220, 220, 220]),
        (1, "open", "no", [1000; 5]),
        (2, "open", "no", [600; 5]),
    ] {
        for (length, needed) in [20, 40, 45, 50, 90].into_iter().zip(needed) {
            let trial = cargo(length)
                .with("navigation_zone", zone)
                .with("freeboard_hold_hatches", hatches)
                .with("freeboard_flush_deck", flush)
                .with("freeboard_lowest_coaming_m", 0.3);
            assert_least(&trial, "freeboard-zones", "zones-1-2", "freeboard_m", needed);
        }
    }
}

#[test]
fn each_height_is_met_at_its_limit_and_not_below() {
    let (coaming, opening, clearance) =
        ("clearance_hold_coaming_m", "clearance_unsealed_opening_m", "safety_clearance_m");
    let base = cargo(80).with_all("freeboard_m=0 freeboard_has_scuttles=yes clearance_has_unsealed_openings=yes freeboard_lowest_coaming_m=0.1");
    for (zone, hatches, check, line, quantity, limit) in [
        (1, "open", "freeboard-zones", "zones-1-2", "freeboard_m", 1200),
        (2, "open", "freeboard-zones", "zones-1-2", "freeboard_m", 650),
        (1, "open", "freeboard-zones", "with-coaming", coaming, 1200),
        (2, "open", "freeboard-zones", "with-coaming", coaming, 1000),
        (1, "open", "freeboard-zones", "scuttle", "freeboard_scuttle_m", 300),
        (4, "open", "freeboard-zones", "clearance-4", clearance, 150),
        (4, "open", "freeboard-zones", "unsealed-4", opening, 200),
        (2, "open", "safety-clearance-zones", "clearance-2", clearance, 600),
        (2, "open", "safety-clearance-zones", "open-hold-2", coaming, 1000),
        (3, "open", "safety-clearance", "clearance-3", clearance, 300),
        (3, "open", "safety-clearance-zones", "unsealed", opening, 500),
        (3, "open", "safety-clearance-zones", "open-hold", coaming, 500),
        (4, "open", "safety-clearance-zones", "clearance-4", clearance, 150),
        (4, "open", "safety-clearance-zones", "unsealed-4", opening, 200),
        (4, "open", "safety-clearance-zones", "open-hold", coaming, 500),
        (4, "closed", "safety-clearance-zones", "closed-hold", coaming, 300),
    ] {
        let trial = base.clone().with("navigation_zone", zone).with("freeboard_hold_hatches", hatches);
        assert_least(&trial, check, line, quantity, limit);
    }
}

#[test]
fn the_safety_clearance_of_zone_1_stays_open() {
    let trial = Trial::new("pusher", "").with_all("safety_clearance_m=2 clearance_has_unsealed_openings=no");
    assert_eq!(trial.check("safety-clearance").result, Met);
    assert_eq!(trial.check("safety-clearance-zones").result, Met);
    assert_eq!(trial.with("navigation_zone", 1).check("safety-clearance-zones").result, Incomplete);
}

#[test]
fn only_the_limits_of_zone_3_speak_for_its_requirements() {
    let base = cargo(80).with_all(
        "freeboard_m=0.15 safety_clearance_m=0.3 freeboard_hold_hatches=closed freeboard_flush_deck=no \
         freeboard_lowest_coaming_m=0.3 clearance_has_unsealed_openings=yes clearance_unsealed_opening_m=0.3",
    );
    for zone in [1, 2] {
        let trial = base.clone().with("navigation_zone", zone);
        for (zone_3, further) in
            [("freeboard", "freeboard-zones"), ("safety-clearance", "safety-clearance-zones")]
        {
            assert_eq!([zone_3, further].map(|id| trial.check(id).result), [Met, NotMet], "{further} {zone}");
            let rule = crate::testing::EDITION.checks().check(further).unwrap();
            assert!(rule.settles.is_empty() && rule.bears_on.is_empty());
        }
    }
    let calm = base.with_all("navigation_zone=4 freeboard_m=0 safety_clearance_m=0.15");
    let results = ["freeboard", "safety-clearance", "freeboard-zones"].map(|id| calm.check(id).result);
    assert_eq!(results, [Incomplete, Incomplete, Met]);
}

#[test]
fn a_lower_draught_line_counts_only_in_its_own_zone() {
    let trial = cargo(80).with_all(
        "navigation_zone=2 freeboard_zone_line_m=0.2 freeboard_hold_hatches=open freeboard_lowest_coaming_m=0.3",
    );
    assert_least(&trial, "freeboard-zones", "zones-1-2", "freeboard_m", 400);
    assert_least(&trial, "safety-clearance-zones", "clearance-2", "safety_clearance_m", 400);
    assert_least(&trial, "safety-clearance", "clearance-3", "safety_clearance_m", 300);
}

#[test]
fn low_coamings_need_less_draught_when_uncovered() {
    for (coaming, entered, result) in
        [(0.5, 0, Met), (0.499, 0, NotMet), (0.38, 120, Met), (0.38, 119, NotMet)]
    {
        let trial = cargo(80)
            .facts(&format!("uncovered_holds_mm={entered}"))
            .with("freeboard_hold_hatches", "closed");
        assert_eq!(trial.with("clearance_hold_coaming_m", coaming).check("uncovered-holds").result, result);
    }
}

#[test]
fn draught_marks_have_a_number_and_a_size() {
    for (trial, pairs) in [(cargo(40), 3), (cargo(39), 2), (Trial::new("tug", ""), 1)] {
        let trial = trial
            .with_all("draught_mark_length_mm=300 draught_mark_height_mm=40")
            .with("draught_mark_pairs", pairs);
        assert_eq!(trial.check("draught-marks").result, Met);
        let less = trial
            .with_all("draught_mark_length_mm=299 draught_mark_height_mm=39")
            .with("draught_mark_pairs", pairs - 1);
        assert_eq!(less.check("draught-marks").failed.len(), 3);
        assert_eq!(less.facts("measurement_marks=yes").check("draught-marks").failed.len(), 1);
    }
}

proptest! {
    #![proptest_config(crate::testing::config(64))]

    #[test]
    fn a_higher_freeboard_never_fails(zone in 1..=4, low in 0..700, more in 1..300) {
        let trial = example().with("navigation_zone", zone).with_all(
            "freeboard_hold_hatches=closed freeboard_flush_deck=no freeboard_lowest_coaming_m=0.2 \
             freeboard_has_scuttles=no safety_clearance_m=0.2 clearance_has_unsealed_openings=no",
        );
        let check = if zone == 3 { "freeboard" } else { "freeboard-zones" };
        let at = |mm: i32| trial.clone().with("freeboard_m", f64::from(mm) / 1000.0).check(check).result;
        prop_assert!(at(low) == NotMet || at(low + more) == Met);
    }
}
