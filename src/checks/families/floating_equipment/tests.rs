//! Worked example 10, and each limit of chapters 22 and 23 on both sides.

use proptest::prelude::*;

use crate::checks::measured::CheckResult::{Incomplete, Met, NotMet};
use crate::checks::measured::trial::Trial;

const FACTS: &str = "length_m=30 waterline_length_m=30 beam_m=10 self_propelled=no manned_at_work=yes
    gear_affects_stability=yes reduced_residual_freeboard=no";

fn pontoon() -> Trial {
    Trial::new("floating-equipment", FACTS).with_all(
        "floating_sides=vertical floating_has_unsealed_openings=yes floating_case_displacement_t=400
        floating_case_gm_m=6 floating_case_draught_m=1.2 floating_case_freeboard_m=0.8 floating_case_clearance_m=1
        floating_case_structure=lattice floating_case_wind_area_m2=90 floating_case_wind_height_m=4
        floating_case_trim_deg=0 floating_case_moment_knm=1500",
    )
}

/// With the wind, the moment is 392.4 kNm and the heeling lever 0.1 m. It heels by 2°, and the side sinks by 0.1746.
fn low_pontoon() -> Trial {
    pontoon()
        .facts("reduced_residual_freeboard=yes")
        .with_all("floating_case_moment_knm=268.2 floating_case_flooding_deg=40")
        .with("floating_case_curve", "0 0; 10 0.5; 40 0")
}

/// The criterion is met with the quantity at the first value, and not met at the second.
#[track_caller]
fn turns<T: ToString>(trial: &Trial, check: &str, criterion: &str, quantity: &str, values: [T; 2]) {
    let fails = |value| {
        let tried = trial.clone().with(quantity, value).check(check);
        tried.value(criterion);
        tried.failed.iter().any(|it| it == criterion)
    };
    assert_eq!(values.map(fails), [false, true], "{check}: {criterion}");
}

#[test]
fn example_10() {
    for (load, result, heel, freeboard, clearance) in
        [(1500, Met, "3.880", "0.461", "0.661"), (2600, NotMet, "6.518", "0.229", "0.429")]
    {
        let trial = pontoon().with("floating_case_moment_knm", load);
        let (stability, openings) = (trial.check("floating-stability"), trial.check("floating-clearance"));
        assert_eq!(["wind", "heel", "freeboard"].map(|id| stability.value(id)), ["124.200", heel, freeboard]);
        assert_eq!(
            (stability.result, openings.result, &*openings.value("unsealed")),
            (result, Met, clearance)
        );
    }
}

#[test]
fn the_greatest_moment_that_is_named_passes() {
    // 24000 · sin(atan 0.1) − 124.2 = 2263.9
    let tried = pontoon().with("floating_case_moment_knm", 2600).check("floating-stability");
    assert_eq!(tried.value("most-moment"), "2263.000");
    turns(&pontoon(), "floating-stability", "freeboard", "floating_case_moment_knm", [2263, 2264]);
}

#[test]
fn limits_at_work() {
    // It heels by 3.8805°, and the side sinks by 0.33915.
    for (check, criterion, quantity, values) in [
        ("floating-clearance", "clearance", "floating_case_clearance_m", [0.64, 0.639]),
        ("floating-clearance", "unsealed", "floating_case_unsealed_m", [0.74, 0.739]),
        ("floating-stability", "freeboard", "floating_case_freeboard_m", [0.64, 0.639]),
        ("floating-stability", "inclination", "floating_case_trim_deg", [6.119, 6.12]),
        ("floating-stability", "bottom", "floating_case_draught_m", [0.34, 0.33]),
    ] {
        turns(&pontoon(), check, criterion, quantity, values);
    }
    let reduced = pontoon().facts("reduced_residual_freeboard=yes");
    turns(&reduced, "floating-stability", "freeboard", "floating_case_freeboard_m", [0.39, 0.389]);
}

#[test]
fn wind_turning_and_trim() {
    let value = |trial: Trial, id| trial.check("floating-stability").value(id);
    assert_eq!(value(pontoon().with("floating_case_structure", "solid"), "wind"), "165.600");
    // 0.33915 + 15 · tan 1°
    assert_eq!(value(pontoon().with("floating_case_trim_deg", 1), "immersion"), "0.601");
    // 0.45 · 9 · 400 / 30 · 2
    let under_way =
        pontoon().facts("self_propelled=yes").with_all("floating_case_speed_ms=3 floating_case_kg_m=2.6");
    assert_eq!(value(under_way.clone(), "turning"), "108.000");
    assert_eq!(value(under_way.clone().with("floating_case_block_coefficient", 0.5), "turning"), "54.000");
    assert_eq!(value(under_way.with("floating_case_turning_knm", 200), "moment"), "1824.200");
}

#[test]
fn beyond_the_formula_a_curve_is_needed() {
    // 24000 · sin 5° − 124.2 = 1967.5, and 24000 · sin 10° − 124.2 = 4043.4
    let high = pontoon().with_all("floating_case_freeboard_m=2 floating_case_clearance_m=2");
    for (sides, load, result) in [
        ("sloping", 1967, Met),
        ("sloping", 1968, Incomplete),
        ("vertical", 4043, Met),
        ("vertical", 4044, Incomplete),
        ("other", 100, Incomplete),
    ] {
        let trial = high.clone().with("floating_sides", sides).with("floating_case_moment_knm", load);
        assert_eq!(trial.check("floating-clearance").result, result, "{sides} {load}");
    }
    for trial in [pontoon(), low_pontoon()] {
        assert_eq!(trial.with("floating_case_moment_knm", 90000).check("floating-stability").result, NotMet);
    }
}

#[test]
fn reduced_freeboard() {
    let (trial, check) = (low_pontoon(), "floating-reduced-freeboard");
    let tried = trial.check(check);
    assert_eq!((tried.result, &*tried.value("curve-heel")), (Met, "2.000"));
    for (criterion, quantity, values) in [
        ("gm", "floating_case_gm_m", [0.15, 0.149]),
        ("inclination", "floating_case_trim_deg", [8.0, 8.001]),
        ("clearance", "floating_case_clearance_m", [0.475, 0.474]),
        ("unsealed", "floating_case_unsealed_m", [0.575, 0.574]),
        ("freeboard", "floating_case_freeboard_m", [0.225, 0.224]),
        // 0.1 + 0.2 − 0.23 · 0.52 = 0.1804 is reached at 3.608°.
        ("residual-lever", "floating_case_flooding_deg", [3.609, 3.607]),
    ] {
        turns(&trial, check, criterion, quantity, values);
    }
    for (criterion, curves) in [
        ("range", ["0 0; 10 0.5; 20 0; 30 -0.1", "0 0; 10 0.5; 19.9 0; 30 -0.1"]),
        // 0.3 − 0.28 · 0.52 = 0.1544, and 0.3 − 0.28 · 0.349 = 0.2023
        ("lever", ["0 0; 10 0.155; 30 0.1", "0 0; 10 0.154; 30 0.1"]),
        ("lever", ["0 0; 10 0.203; 20 0", "0 0; 10 0.202; 20 0"]),
    ] {
        turns(&trial, check, criterion, "floating_case_curve", curves);
    }
    assert_eq!(trial.with("floating_case_curve", "0 0; 10 0.5; 25 0.3").check(check).result, Incomplete);
}

#[test]
fn limits_that_need_no_heel() {
    let trial = pontoon().with_all(
        "floating_station_noise_db=80 floating_mass_is_calculated=yes floating_mass_by_draught_t=400",
    );
    turns(&trial, "floating-alarm", "alarm", "floating_station_alarm_db", [85.0, 84.9]);
    for values in [[420.0, 420.1], [380.0, 379.9]] {
        turns(&trial, "floating-mass", "difference", "floating_mass_calculated_t", values);
    }
    assert_eq!(trial.with("floating_mass_is_calculated", "no").check("floating-mass").result, Met);

    let steady = pontoon().facts("gear_affects_stability=no");
    turns(&steady, "floating-without-proof", "clearance", "safety_clearance_m", [0.3, 0.299]);
    turns(&steady, "floating-without-proof", "freeboard", "freeboard_m", [0.15, 0.149]);
    turns(&steady, "floating-without-proof", "unsealed", "floating_unsealed_m", [0.5, 0.499]);

    assert_eq!(Trial::new("worksite", "").check("worksite-hopper").result, Incomplete);
    let hopper = Trial::new("worksite", "").with("worksite_is_hopper", "yes");
    turns(&hopper, "worksite-hopper", "clearance", "worksite_clearance_m", [0.3, 0.299]);
    turns(&hopper, "worksite-hopper", "freeboard", "freeboard_m", [0.15, 0.149]);
}

proptest! {
    #![proptest_config(crate::testing::config(32))]

    #[test]
    fn more_freeboard_and_stability_never_fail_a_pontoon(load in 0..3000, low in 30..150, more in 0..100, gm in 0..5) {
        let result = |cm: i32, gm: i32| {
            let trial = pontoon().with("floating_case_moment_knm", load).with("floating_case_gm_m", gm);
            trial.with("floating_case_freeboard_m", f64::from(cm) / 100.0).check("floating-stability").result
        };
        prop_assert!(result(low, 6) != Met || result(low + more, 6 + gm) == Met);
    }
}
