//! The worked example of exits, and each limit of 19.06 on both sides.

use proptest::prelude::*;

use crate::checks::measured::CheckResult::{Incomplete, Met, NotMet};
use crate::checks::measured::trial::Trial;

fn day_trip(measurements: &str) -> Trial {
    Trial::new("day-trip", "").with_all(measurements)
}

/// A day-trip vessel that meets every check with room to spare.
fn roomy() -> Trial {
    day_trip(
        "passenger_room_places=80 passenger_room_exits=2 passenger_room_exit_width_m=2
         passenger_room_total_exit_width_m=4 passenger_room_exit_height_m=2.2 cabin_door_height_m=2.2
         accessible_exit_for_boarding=no passenger_corridor_width_m=1.4 passenger_corridor_serves=80
         passenger_corridor_is_only=no passenger_corridor_is_accessible=no passenger_stairs_width_m=2
         passenger_stairs_serve=80 passenger_stairs_are_only=no passenger_stairs_are_accessible=no
         passenger_stairs_slope_deg=30 passenger_rail_is_accessible=yes accessible_passage_width_m=2
         accessible_passage_sill_m=0 accessible_passage_has_handrails=yes accessible_passage_handrail_m=0.9
         crew_exit_width_m=1 crew_exit_height_m=2.2 crew_exit_of_small_room=no",
    )
}

/// On each line: a check, a quantity, its last value that passes, its first that fails, and other measurements.
const LIMITS: &str = "\
    passenger-exit-number passenger_room_places 29 30 passenger_room_exits=1 passenger_room_emergency_exits=1
    passenger-exit-number passenger_room_exits 2 1 passenger_room_emergency_exits=1
    passenger-exit-number passenger_room_emergency_exits 2 1 passenger_room_exits=1
    passenger-exit-number passenger_room_emergency_exits 1 0 passenger_room_exits=1 passenger_room_places=29
    passenger-exit-width passenger_room_exit_width_m 0.8 0.799
    passenger-exit-width passenger_room_places 80 81 passenger_room_total_exit_width_m=0.79
    passenger-exit-width passenger_room_total_exit_width_m 3 2.999 passenger_room_places=300
    passenger-exit-width passenger_room_exit_width_m 1.5 1.499 passenger_room_places=300
    passenger-exit-height passenger_room_exit_height_m 2 1.999
    passenger-exit-height cabin_door_height_m 2 1.999
    cabin-door-width cabin_door_width_m 0.7 0.699
    passenger-emergency-exit-size passenger_emergency_exit_side_m 0.6 0.599
    passenger-emergency-exit-size passenger_emergency_exit_diameter_m 0.7 0.699
    accessible-exit-width accessible_exit_width_m 0.9 0.899
    accessible-exit-width accessible_exit_width_m 1.5 1.499 accessible_exit_for_boarding=yes
    accessible-door-clearance accessible_door_clearance_m 0.6 0.599
    passenger-corridor-width passenger_corridor_width_m 0.8 0.799
    passenger-corridor-width passenger_corridor_serves 80 81 passenger_corridor_width_m=0.8
    passenger-corridor-width passenger_corridor_total_width_m 2 1.999 passenger_corridor_serves=200
    passenger-corridor-width passenger_corridor_width_m 1 0.999 passenger_corridor_serves=200 \
        passenger_corridor_total_width_m=3
    passenger-corridor-width passenger_corridor_width_m 1 0.999 passenger_corridor_is_only=yes
    passenger-corridor-width passenger_corridor_width_m 1.3 1.299 passenger_corridor_is_accessible=yes
    passenger-corridor-height passenger_corridor_height_m 2 1.999
    passenger-corridor-handrails passenger_corridor_width_m 1.5 1.501 passenger_corridor_has_handrails=no
    passenger-corridor-handrails passenger_corridor_has_handrails yes no passenger_corridor_width_m=1.6
    passenger-corridor-dead-ends passenger_corridor_dead_end_m 2 2.001
    passenger-stairs passenger_stairs_width_m 0.8 0.799
    passenger-stairs passenger_stairs_serve 80 81 passenger_stairs_width_m=0.8
    passenger-stairs passenger_stairs_width_m 1.2 1.199 passenger_stairs_serve=120
    passenger-stairs passenger_stairs_width_m 1 0.999 passenger_stairs_are_only=yes
    passenger-stairs passenger_stairs_width_m 0.9 0.899 passenger_stairs_are_accessible=yes
    passenger-stairs passenger_stairs_slope_deg 38 38.001 passenger_stairs_are_accessible=yes
    passenger-rail-height passenger_rail_height_m 1 0.999
    passenger-rail-height passenger_rail_is_standard yes no passenger_rail_height_m=0.9
    accessible-rail-height passenger_rail_height_m 1.1 1.099
    accessible-rail-height passenger_rail_is_accessible no yes passenger_rail_height_m=1
    boarding-opening-width boarding_opening_width_m 1 0.999
    accessible-opening-width accessible_opening_width_m 1.5 1.499
    accessible-passages accessible_passage_width_m 1.3 1.299
    accessible-passages accessible_passage_sill_m 0.025 0.026
    accessible-passages accessible_passage_has_handrails yes no
    crew-exit-size crew_exit_width_m 0.8 0.799
    crew-exit-size crew_exit_width_m 0.7 0.699 crew_exit_of_small_room=yes
    crew-exit-size crew_exit_height_m 2 1.999";

fn limits() -> impl Iterator<Item = ([&'static str; 4], String)> {
    LIMITS.lines().map(|line| {
        let words: Vec<_> = line.split_whitespace().collect();
        ([words[0], words[1], words[2], words[3]], words[4..].join(" "))
    })
}

#[test]
fn each_limit_holds_on_both_sides() {
    for ([check, quantity, passes, fails], others) in limits() {
        let vessel = roomy().with_all(&others);
        let results = [passes, fails].map(|value| vessel.clone().with(quantity, value).check(check).result);
        assert_eq!(results, [Met, NotMet], "{check}: {quantity} = {passes}, {others}");
    }
}

#[test]
fn two_exits_for_200_passengers() {
    let lounge = |widths: [f64; 2]| {
        day_trip("passenger_room_places=200 passenger_room_exits=2 passenger_room_exit_height_m=2")
            .with("cabin_door_list_complete", "yes")
            .with("passenger_room_exit_width_m", widths[0])
            .with("passenger_room_total_exit_width_m", widths[0] + widths[1])
    };
    let even = lounge([1.0, 1.1]);
    let tried = even.check("passenger-exit-width");
    assert_eq!([tried.required("total"), tried.required("each")], ["2.000", "1.000"]);
    for check in ["passenger-exit-number", "passenger-exit-width", "passenger-exit-height"] {
        assert_eq!(even.check(check).result, Met, "{check}");
    }
    assert_eq!(lounge([0.9, 1.3]).check("passenger-exit-width").failed, ["each"]);
}

#[test]
fn twelve_berths_need_two_exits_whatever_the_emergency_exits() {
    let rooms = Trial::new("cabin", "")
        .with_all("passenger_room_places=12 passenger_room_exits=1 passenger_room_emergency_exits=2");
    let result =
        |berths| rooms.clone().with("passenger_room_berths", berths).check("passenger-exit-number").result;
    assert_eq!([11, 12].map(result), [Met, NotMet]);
}

#[test]
fn one_cabin_door_gives_an_answer_and_a_complete_list_settles_it() {
    for craft in ["day-trip", "cabin", "passenger-sailing"] {
        let door = |width| Trial::new(craft, "").with("cabin_door_width_m/12", width);
        assert_eq!(door(0.65).check("cabin-door-width").failed, ["clear/12"]);
        let tried = door(0.7).check("cabin-door-width");
        assert_eq!((tried.result, tried.is_met_whole), (Met, false));
        assert!(door(0.7).with("cabin_door_list_complete", "yes").check("cabin-door-width").is_met_whole);
    }
}

#[test]
fn what_the_inspection_body_may_allow_is_a_note() {
    let low = roomy().with("cabin_door_height_m", 1.95).check("passenger-exit-height");
    assert_eq!((low.result, low.notes), (NotMet, 1));
    for height in [0.899, 0.901] {
        let tried = roomy().with("accessible_passage_handrail_m", height).check("accessible-passages");
        assert_eq!((tried.result, tried.notes), (Incomplete, 1));
    }
}

proptest! {
    #![proptest_config(crate::testing::config(8))]

    /// Handrails are the exception in the source: only a wide corridor needs them.
    #[test]
    fn wider_never_turns_met_into_not_met(width_cm in 60..170, gain_cm in 1..100) {
        let widths = limits().filter(|([check, quantity, ..], _)| {
            quantity.ends_with("width_m") && *check != "passenger-corridor-handrails"
        });
        for ([check, quantity, ..], others) in widths {
            let vessel = roomy().with_all(&others);
            let result = |cm: i32| vessel.clone().with(quantity, f64::from(cm) / 100.0).check(check).result;
            prop_assert!(result(width_cm) != Met || result(width_cm + gain_cm) == Met, "{}", quantity);
        }
    }
}
