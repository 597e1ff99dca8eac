//! The worked example of intact stability, its remedies, and each limit on both sides.

use proptest::prelude::*;

use crate::checks::families::damage_stability::tests::both_sides;
use crate::checks::measured::CheckResult::{Incomplete, Met, NotMet};
use crate::checks::measured::trial::Trial;

const CHECK: &str = "intact-stability";
const LEVERS: [f64; 7] = [0.0, 0.22, 0.44, 0.6, 0.66, 0.62, 0.52];

/// The example's load case under each of the conditions, with the levers and GM that go with a KG.
fn loaded(conditions: &[&str], passengers: u32, kg: f64) -> Trial {
    let point = |(step, lever): (usize, &f64)| {
        let angle = 5.0 * step as f64;
        format!("{angle} {}", lever + (2.4 - kg) * angle.to_radians().sin())
    };
    let curve = LEVERS.iter().enumerate().map(point).collect::<Vec<_>>().join("; ");
    let vessel = Trial::new("day-trip", &format!("waterline_length_m=40 beam_m=8 passengers={passengers}"))
        .with_all("intact_heeling_test=yes intact_half_tanks_gm_m=2.4 intact_speed_ms=5 freeboard_m=0.9")
        .with_all("intact_steerable_propulsion=no intact_hull_openings=no intact_case_list_complete=yes");
    conditions.iter().zip('A'..).fold(vessel, |vessel, (condition, name)| {
        let case = format!(
            "intact_condition={condition} intact_draught_m=1.2 intact_displacement_t=268.8 \
             intact_block_coefficient=0.7 intact_kg_m={kg:.3} intact_gm_m={:.3} intact_flooding_deg=25 \
             intact_lateral_area_m2=140 intact_lateral_centre_m=2",
            4.9 - kg
        );
        vessel
            .with_all(&case.replace('=', &format!("/{name}=")))
            .with(&format!("intact_curve/{name}"), &curve)
    })
}

fn vessel(passengers: u32, kg: f64) -> Trial {
    loaded(&["departure", "voyage", "arrival", "unladen"], passengers, kg)
}

#[test]
fn example_2() {
    let tried = vessel(250, 2.4).check(CHECK);
    assert!(tried.is_met_whole, "{tried:?}");
    assert_eq!(
        ["persons/A", "wind/A", "turning/A", "heel/A", "freeboard/A", "area/A"].map(|it| tried.value(it)),
        ["809.325", "91.000", "95.256", "7.796", "0.296", "0.139"]
    );
    assert_eq!(tried.required("area/A"), "0.045");
    let tried = vessel(400, 2.4).check(CHECK);
    assert_eq!(tried.result, NotMet);
    assert_eq!(
        ["persons/A", "heel/A", "freeboard/A"].map(|it| tried.value(it)),
        ["1294.920", "12.725", "-0.083"]
    );
}

#[test]
fn every_standard_condition_is_needed() {
    let tried = loaded(&["departure", "voyage", "voyage", "unladen"], 250, 2.4).check(CHECK);
    assert_eq!((tried.result, tried.is_met_whole), (Incomplete, false));
}

#[test]
fn the_remedies_pass_and_one_step_more_does_not() {
    // The freeboard allows atan(0.7/4) = 9.926°, so 1151.7 kNm. Less wind and turning, that is 298.2 passengers.
    let tried = vessel(400, 2.4).check(CHECK);
    assert_eq!(tried.value("most_passengers"), "298.000");
    assert_eq!([298, 299].map(|count| vessel(count, 2.4).check(CHECK).result), [Met, NotMet]);
    let kg: f64 = tried.value("highest_kg/A").parse().unwrap();
    assert_eq!([kg, kg + 0.001].map(|kg| vessel(400, kg).check(CHECK).result), [Met, NotMet]);
}

#[test]
fn a_vessel_that_capsizes_fails_and_a_short_curve_is_not_extended() {
    let tried = vessel(900, 2.4).check(CHECK);
    assert_eq!((tried.result, tried.value("most_passengers").as_str()), (NotMet, "298.000"));
    for curve in ["0 0; 15 0.6", "5 0.22; 10 0.44; 20 0.66; 30 0.52"] {
        assert_eq!(vessel(250, 2.4).with("intact_curve/A", curve).check(CHECK).result, Incomplete);
    }
}

#[test]
fn moments_follow_the_kind_of_vessel_and_what_is_given() {
    let value = |vessel: Trial, id| vessel.check(CHECK).value(id);
    assert_eq!(value(vessel(100, 2.4).facts("passenger_cabins=yes"), "persons/A"), "441.450");
    // Port: 9.81 · 0.075 · (3.75 · 20 · 3 + 15/0.375 · 2). Starboard has less.
    let areas = vessel(250, 2.4).with_all(
        "crowding_by_areas=yes \
         crowding_area_m2/1=20 crowding_offset_m/1=3 crowding_side/1=port crowding_fixed_seats/1=no \
         crowding_area_m2/2=15 crowding_offset_m/2=2 crowding_side/2=port crowding_fixed_seats/2=yes \
         crowding_area_m2/3=20 crowding_offset_m/3=3 crowding_side/3=starboard crowding_fixed_seats/3=no",
    );
    assert_eq!(areas.check(CHECK).result, Met);
    assert_eq!(areas.clone().with("crowding_side/3", "port").check(CHECK).result, Incomplete);
    assert_eq!(value(areas, "persons/A"), "224.404");
    let steerable = vessel(250, 2.4).with("intact_steerable_propulsion", "yes").check(CHECK);
    assert_eq!((steerable.result, steerable.missing[0].as_str()), (Incomplete, "intact_turning_knm/A"));
}

#[test]
fn limits() {
    // Persons and turning make 981 kNm on 1000 t: a heeling lever of 0.1 m.
    let vessel = vessel(250, 2.4)
        .with_all("intact_displacement_t/A=1000 intact_persons_knm/A=881 intact_turning_knm/A=100")
        .with_all("intact_steerable_propulsion=yes intact_hull_openings=yes intact_immersion_m/A=0.5")
        .with("intact_curve/A", "0 0; 5 0.1; 40 0.8");
    let curve = "intact_curve/A";
    both_sides(
        &vessel,
        CHECK,
        &[
            ["heeling_test", "intact_heeling_test", "yes", "no"],
            ["half_tanks", "intact_half_tanks_gm_m", "0.15", "0.149"],
            ["gm/A", "intact_gm_m/A", "0.15", "0.149"],
            ["heel/A", curve, "0 0; 12 0.1; 30 0.5", "0 0; 12.01 0.1; 30 0.5"],
            ["peak/A", curve, "0 0; 5 0.1; 8 0.3; 30 0", "0 0; 5 0.1; 7.99 0.3; 30 0"],
            ["flooding/A", "intact_flooding_deg/A", "8", "7.99"],
            ["lever/A", curve, "0 0; 20 0.2; 30 0", "0 0; 20 0.199; 30 0"],
            ["lever/A", "intact_flooding_deg/A", "10", "9.99"],
            // Triangles of 0.045 m·rad over 20° are 257.8 mm high.
            ["area/A", curve, "0 0; 20 0.258; 30 0", "0 0; 20 0.257; 30 0"],
            ["freeboard/A", "freeboard_m", "0.7", "0.699"],
            ["freeboard/A", "intact_freeboard_m/A", "0.7", "0.699"],
            ["clearance/A", "safety_clearance_m", "0.6", "0.599"],
        ],
    );
    for (flooding, area) in
        [(14, "0.050"), (15, "0.050"), (16, "0.049"), (29, "0.036"), (30, "0.035"), (35, "0.035")]
    {
        assert_eq!(
            vessel.clone().with("intact_flooding_deg/A", flooding).check(CHECK).required("area/A"),
            area
        );
    }
}

proptest! {
    #![proptest_config(crate::testing::config(24))]

    #[test]
    fn a_lower_kg_or_a_higher_freeboard_never_fails_a_vessel_that_passed(
        passengers in 100..350_u32, kg in 150..300, freeboard in 60..140, better in 1..100
    ) {
        let result = |kg: i32, freeboard: i32| {
            let vessel = vessel(passengers, f64::from(kg) / 100.0);
            vessel.with("freeboard_m", f64::from(freeboard) / 100.0).check(CHECK).result
        };
        if result(kg, freeboard) == Met {
            prop_assert_eq!([result(kg - better, freeboard), result(kg, freeboard + better)], [Met, Met]);
        }
    }
}
