//! The worked example of the collision bulkhead, and each limit on the hull on both sides.

use crate::checks::measured::CheckResult::{Incomplete, Met, NotMet};
use crate::checks::measured::trial::Trial;

const COLLISION: &str = "passenger-collision-bulkhead";

fn vessel() -> Trial {
    let facts = "length_m=42 waterline_length_m=40 passengers=42 bulkhead_deck=no remote_bulkhead_doors=yes double_hull=yes";
    Trial::new("day-trip", facts).with_all(
        "manual_door_is_fitted=yes manual_door_distance_m=5 manual_door_sill_m=0.4 manual_door_meets_conditions=yes",
    )
}

#[test]
fn a_collision_bulkhead_within_the_usual_range() {
    let tried = vessel().with("collision_bulkhead_distance_m", 2.5).check(COLLISION);
    assert!(tried.is_met_whole);
    assert_eq!([tried.required("least"), tried.required("most")], ["1.600", "3.600"]);
}

#[test]
fn one_distance_serves_the_general_rule_too() {
    let measured = vessel().facts("keel_laid=1990-05-01").with("collision_bulkhead_distance_m", 2.5);
    assert_eq!([COLLISION, "collision-bulkhead"].map(|it| measured.check(it).result), [Met, Met]);
}

#[test]
fn outside_the_usual_range_a_flooding_calculation_decides() {
    // The results without an answer on the calculation, with one, and with none.
    let provable = [Incomplete, Met, NotMet];
    let cases = [
        (1.199, [NotMet; 3]),
        (1.2, provable),
        (1.599, provable),
        (1.6, [Met; 3]),
        (3.6, [Met; 3]),
        (3.601, provable),
    ];
    for (distance, expected) in cases {
        let unasked = vessel().with("collision_bulkhead_distance_m", distance);
        let answered = |answer| unasked.clone().with("collision_bulkhead_is_proven", answer);
        let results = [unasked.clone(), answered("yes"), answered("no")].map(|it| it.check(COLLISION).result);
        assert_eq!(results, expected, "{distance}");
    }
    let far_aft = vessel().with("collision_bulkhead_distance_m", 4).check(COLLISION);
    assert_eq!(far_aft.missing, ["collision_bulkhead_is_proven"]);
}

#[test]
fn each_limit_holds_on_both_sides() {
    let cases = [
        ("passenger-blind-zone", "", "passenger_blind_zone_m", [84.0, 84.001]),
        ("passenger-blind-zone", "length_m=135", "passenger_blind_zone_m", [250.0, 250.001]),
        ("passenger-bulkhead-height", "", "bulkhead_above_margin_line_m", [0.2, 0.199]),
        ("remote-door-closing", "", "remote_door_closing_s", [30.0, 29.999]),
        ("remote-door-closing", "", "remote_door_closing_s", [60.0, 60.001]),
        ("passenger-double-hull", "", "double_hull_space_m", [0.6, 0.599]),
        ("manual-bulkhead-door", "", "manual_door_distance_m", [10.0, 10.001]),
        ("manual-bulkhead-door", "", "manual_door_sill_m", [0.3, 0.299]),
    ];
    for (check, facts, quantity, values) in cases {
        let results = values.map(|value| vessel().facts(facts).with(quantity, value).check(check).result);
        assert_eq!(results, [Met, NotMet], "{quantity} = {values:?}");
    }
}

#[test]
fn a_manual_door_is_for_small_vessels_only() {
    let result = |vessel: Trial| vessel.check("manual-bulkhead-door").result;
    for facts in [["length_m=45", "length_m=45.01"], ["passengers=42", "passengers=43"]] {
        assert_eq!(facts.map(|it| result(vessel().facts(it))), [Met, NotMet], "{facts:?}");
    }
    assert_eq!(result(vessel().with("manual_door_meets_conditions", "no")), NotMet);
    assert_eq!(result(vessel().facts("length_m=80").with("manual_door_is_fitted", "no")), Met);
}
