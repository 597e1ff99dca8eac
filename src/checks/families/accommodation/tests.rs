//! Each limit from both sides, and the exceptions.

use proptest::prelude::*;

use crate::checks::families::cargo::tests::assert_limits;
use crate::checks::measured::CheckResult::{Incomplete, Met};
use crate::checks::measured::trial::Trial;

fn vessel() -> Trial {
    Trial::new("motor-cargo", "")
}

fn roomy() -> Trial {
    vessel().with_all(
        "accommodation_living_noise_db=60 accommodation_sleeping_noise_db=50
         crew_living_room_persons/Mess=3 crew_living_room_floor_m2/Mess=12
         crew_living_room_volume_m3/Mess=30 crew_living_room_air_m3/Mess=25
         crew_cabin_persons/Aft=2 crew_cabin_volume_m3/Aft=14 crew_cabin_air_m3/Aft=12
         crew_cabin_bed_height_m/Aft=0.4 crew_cabin_bunk_clearance_m/Aft=0.7
         accommodation_door_top_m/A=2 accommodation_door_width_m/A=0.7 accommodation_door_sill_m/A=0.2
         accommodation_stair_width_m/A=0.7 accommodation_stair_tread_m/A=0.2",
    )
}

#[test]
fn one_measurement_is_enough_for_headroom_and_the_bow_floor() {
    assert_limits(
        &vessel(),
        &[
            ("accommodation-headroom", "accommodation_headroom_m/Mess", 2.0, 1.999),
            ("accommodation-bow-floor", "accommodation_bow_floor_depth_m", 1.2, 1.201),
        ],
    );
}

#[test]
fn each_limit_holds_from_both_sides() {
    assert_limits(
        &roomy(),
        &[
            ("accommodation-noise", "accommodation_living_noise_db", 70.0, 70.001),
            ("accommodation-noise", "accommodation_sleeping_noise_db", 60.0, 60.001),
            ("accommodation-floor-area", "crew_living_room_floor_m2/Mess", 8.0, 7.999),
            ("accommodation-volume", "crew_living_room_volume_m3/Mess", 7.0, 6.999),
            ("accommodation-volume", "crew_cabin_volume_m3/Aft", 7.0, 6.999),
            ("accommodation-air", "crew_living_room_air_m3/Mess", 10.5, 10.499),
            ("accommodation-air", "crew_cabin_air_m3/Aft", 8.0, 7.999),
            ("accommodation-air", "crew_cabin_bed_height_m/Aft", 0.3, 0.299),
            ("accommodation-air", "crew_cabin_bunk_clearance_m/Aft", 0.6, 0.599),
            ("accommodation-doors", "accommodation_door_top_m/A", 1.9, 1.899),
            ("accommodation-doors", "accommodation_door_width_m/A", 0.6, 0.599),
            ("accommodation-doors", "accommodation_door_sill_m/A", 0.4, 0.401),
            ("accommodation-stairs", "accommodation_stair_width_m/A", 0.6, 0.599),
            ("accommodation-stairs", "accommodation_stair_tread_m/A", 0.15, 0.149),
        ],
    );
    assert_limits(
        &roomy().with_all("crew_living_room_persons/Mess=5 crew_cabin_persons/Aft=1"),
        &[
            ("accommodation-floor-area", "crew_living_room_floor_m2/Mess", 10.0, 9.999),
            ("accommodation-air", "crew_cabin_air_m3/Aft", 5.0, 4.999),
        ],
    );
}

#[test]
fn exceptions_on_record_lift_a_limit() {
    assert!(vessel().facts("accommodation_only_aft=yes").check("accommodation-bow-floor").is_met_whole);
    let by_day = roomy().with_all("accommodation_sleeping_noise_db=68 accommodation_mode_a1_only=yes");
    assert_eq!(by_day.check("accommodation-noise").result, Met);
}

#[test]
fn a_cabin_must_say_whether_it_has_bunks() {
    let trial = roomy()
        .with_all("crew_cabin_persons/Fore=1 crew_cabin_air_m3/Fore=6 crew_cabin_bed_height_m/Fore=0.4");
    let tried = trial.check("accommodation-air");
    assert_eq!((tried.result, tried.missing), (Incomplete, vec!["crew_cabin_bunks/Fore".to_owned()]));
    assert_eq!(trial.with("crew_cabin_bunks/Fore", "no").check("accommodation-air").result, Met);
}

#[test]
fn a_third_sleeper_gets_a_note_and_leaves_the_check_open() {
    let notes = |persons| roomy().with("crew_cabin_persons/Aft", persons).check("accommodation-air").notes;
    assert_eq!([notes(2), notes(3)], [0, 1]);
    let result = |persons| roomy().with("crew_cabin_persons/Aft", persons).check("accommodation-air").result;
    assert_eq!([2, 3].map(result), [Met, Incomplete]);
}

proptest! {
    #![proptest_config(crate::testing::config(32))]

    #[test]
    fn a_wider_door_never_fails_where_a_narrower_one_passes(width in 40..80, more in 0..40) {
        let result = |cm: i32| {
            roomy().with("accommodation_door_width_m/A", f64::from(cm) / 100.0).check("accommodation-doors").result
        };
        prop_assert!(result(width + more) >= result(width));
    }
}
