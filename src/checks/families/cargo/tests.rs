//! Each limit from both sides, the exceptions, and whom each check concerns.

use proptest::prelude::*;
use proptest::sample::select;

use crate::checks::measured::CheckResult::{Incomplete, Met, NotMet};
use crate::checks::measured::trial::Trial;

/// Each row is a check, a quantity, the last value that passes and the first that fails.
#[track_caller]
pub(in crate::checks::families) fn assert_limits(trial: &Trial, rows: &[(&str, &str, f64, f64)]) {
    for &(check, quantity, passes, fails) in rows {
        for (value, expected) in [(passes, Met), (fails, NotMet)] {
            let tried = trial.clone().with(quantity, value).check(check);
            assert_eq!(tried.result, expected, "{check} with {quantity} = {value}: {tried:?}");
        }
    }
}

fn vessel() -> Trial {
    Trial::new("motor-cargo", "length_m=40")
}

#[test]
fn one_measurement_is_enough_on_either_side_of_a_limit() {
    assert_limits(
        &vessel(),
        &[
            ("least-speed", "trial_speed_kmh", 13.0, 12.999),
            ("noise-under-way", "noise_under_way_db", 75.0, 75.001),
            ("noise-at-rest", "noise_at_rest_db", 65.0, 65.001),
            ("coaming-height", "coaming_height_m", 0.9, 0.899),
            ("side-deck-width", "side_deck_width_m/Port", 0.6, 0.599),
        ],
    );
}

#[test]
fn a_collision_bulkhead_outside_the_usual_range_needs_a_calculation() {
    let (check, distance) = ("collision-bulkhead", "collision_bulkhead_distance_m");
    let usual = vessel().with(distance, 2.5).check(check);
    assert_eq!((usual.result, &*usual.required("from"), &*usual.required("to")), (Met, "1.600", "3.600"));
    let outside = vessel().with(distance, 4).check(check);
    assert_eq!(
        (outside.result, outside.missing),
        (Incomplete, vec!["collision_bulkhead_is_proven".to_owned()])
    );
    assert_eq!(vessel().with(distance, 1.1).check(check).result, NotMet);

    let unproven = vessel().with("collision_bulkhead_is_proven", "no");
    assert_limits(&unproven, &[(check, distance, 1.6, 1.599), (check, distance, 3.6, 3.601)]);
    assert_limits(&vessel().with("collision_bulkhead_is_proven", "yes"), &[(check, distance, 1.2, 1.199)]);
}

#[test]
fn a_rule_that_a_later_edition_changed_settles_nothing() {
    for id in ["noise-under-way", "noise-at-rest", "accommodation-noise", "accommodation-doors"] {
        let rule = crate::testing::EDITION.checks().check(id).unwrap();
        assert!(rule.settles.is_empty() && !rule.bears_on.is_empty() && rule.caveat.is_some(), "{id}");
    }
}

#[test]
fn a_guard_rail_stands_in_for_a_low_coaming() {
    let low = vessel().with("coaming_height_m", 0.7);
    assert_eq!(low.clone().with("coaming_guard_rail", "yes").check("coaming-height").result, Met);
    assert_eq!(low.with("coaming_guard_rail", "no").check("coaming-height").result, NotMet);
}

#[test]
fn a_side_deck_may_be_narrower_at_obstacles_and_low_down() {
    for (others, quantity, passes, fails) in [
        ("side_deck_obstacle/A=none", "side_deck_width_m/A", 0.6, 0.599),
        ("side_deck_obstacle/A=fitting", "side_deck_width_m/A", 0.5, 0.499),
        ("side_deck_obstacle/A=bollard", "side_deck_width_m/A", 0.4, 0.399),
        ("side_deck_upper_width_m/A=0.65", "side_deck_width_m/A", 0.5, 0.499),
        ("side_deck_width_m/A=0.55", "side_deck_upper_width_m/A", 0.65, 0.649),
    ] {
        assert_limits(&vessel().with_all(others), &[("side-deck-width", quantity, passes, fails)]);
    }
}

#[test]
fn an_emergency_exit_needs_its_sides_and_its_area() {
    let exit = |side| vessel().with("workspace_exit_width_m/A", side).with("workspace_exit_height_m/A", side);
    assert_limits(
        &exit(0.8),
        &[
            ("workspace-exits", "workspace_exit_width_m/A", 0.5, 0.499),
            ("workspace-exits", "workspace_exit_height_m/A", 0.5, 0.499),
            ("workspace-exits", "workspace_exit_area_m2/A", 0.36, 0.359),
        ],
    );
    assert_limits(&exit(0.6), &[("workspace-exits", "workspace_exit_width_m/A", 0.6, 0.599)]);
}

#[test]
fn a_check_concerns_the_craft_that_its_requirement_does() {
    for (craft, facts, check, concerns) in [
        ("pusher", "", "collision-bulkhead", false),
        ("tug", "", "collision-bulkhead", true),
        ("day-trip", "keel_laid=1969-05-01", "collision-bulkhead", false),
        ("day-trip", "keel_laid=1969-05-01 zone_r=no", "collision-bulkhead", true),
        ("barge", "accommodation=no", "least-speed", false),
        ("cabin", "", "side-deck-width", true),
        ("recreational", "", "side-deck-width", false),
        ("sea-going", "", "side-deck-width", false),
        ("sea-going", "zone_r=no", "side-deck-width", true),
        ("tug", "", "coaming-height", false),
    ] {
        assert_eq!(Trial::new(craft, facts).attempt(check).is_some(), concerns, "{check}: {craft} {facts}");
    }
}

proptest! {
    #![proptest_config(crate::testing::config(64))]

    #[test]
    fn a_wider_side_deck_never_fails_where_a_narrower_one_passes(
        width in 350..700,
        more in 0..200,
        upper in 550..750,
        obstacle in select(vec!["none", "fitting", "bollard"]),
    ) {
        let result = |mm: i32| {
            let place = vessel().with("side_deck_obstacle/A", obstacle).with("side_deck_upper_width_m/A", f64::from(upper) / 1000.0);
            place.with("side_deck_width_m/A", f64::from(mm) / 1000.0).check("side-deck-width").result
        };
        prop_assert!(result(width + more) >= result(width));
    }
}
