//! The worked example of damage stability, and each limit on both sides.

use crate::checks::measured::CheckResult::{Incomplete, Met, NotMet};
use crate::checks::measured::trial::Trial;

/// Each row is a criterion, a quantity, a value that just passes and one that just fails.
#[track_caller]
pub(in crate::checks::families) fn both_sides(vessel: &Trial, check: &str, rows: &[[&str; 4]]) {
    for [line, quantity, good, bad] in rows {
        let [good, bad] = [good, bad].map(|value| vessel.clone().with(quantity, value).check(check));
        assert!(good.failed.iter().all(|it| it != line) && !good.value(line).is_empty(), "{line}: {good:?}");
        assert!(bad.failed.iter().any(|it| it == line), "{line}: {bad:?}");
    }
}

fn vessel() -> Trial {
    Trial::new("day-trip", "length_m=52 waterline_length_m=50 beam_m=9 passengers=250 bulkhead_deck=yes")
}

fn flooded(moment: f64) -> Trial {
    vessel()
        .with_all("damage_final_displacement_t=268.8 damage_final_flooding_deg=20")
        .with("damage_final_curve", "0 -0.02; 5 0.18; 10 0.36; 15 0.44; 20 0.42; 25 0.33")
        .with("damage_final_persons_knm", moment)
}

#[test]
fn example_3() {
    for (moment, result, values) in
        [(800.0, Met, ["8.427", "0.137", "20.258"]), (1000.0, NotMet, ["11.202", "0.061", "6.445"])]
    {
        let tried = flooded(moment).check("damage-final");
        assert_eq!(tried.result, result);
        assert_eq!(["heel", "lever", "area"].map(|it| tried.value(it)), values);
    }
}

#[test]
fn a_vessel_that_capsizes_or_floods_before_equilibrium_fails() {
    assert_eq!(flooded(2000.0).check("damage-final").failed, ["balance"]);
    assert_eq!(
        flooded(800.0).with("damage_final_flooding_deg", 8).check("damage-final").failed,
        ["lever", "area"]
    );
}

#[test]
fn crowding_is_not_read_until_there_is_a_curve() {
    let by_areas = vessel().with("crowding_by_areas", "yes");
    let asks_for_areas =
        |vessel: Trial| vessel.check("damage-final").missing.iter().any(|it| it.starts_with("crowding"));
    assert!(!asks_for_areas(by_areas.clone()));
    assert!(asks_for_areas(by_areas.with("damage_final_curve", "0 0; 25 0.5")));
}

#[test]
fn without_a_given_moment_the_final_stage_takes_that_of_crowding() {
    let vessel = vessel().with("damage_final_curve", "0 0; 25 0.5");
    // 9.81 · 1.1 · 0.075 · 200 · 8/2
    assert_eq!(vessel.facts("passengers=200 beam_m=8").check("damage-final").value("persons"), "647.460");
}

#[test]
fn a_curve_is_not_extended() {
    for curve in ["0 0; 10 0.5", "5 0.4; 25 0.6"] {
        let tried = flooded(800.0).with("damage_final_curve", curve).check("damage-final");
        assert_eq!((tried.result, tried.notes), (Incomplete, 1));
    }
}

#[test]
fn limits_of_the_stages() {
    let (curve, last) = ("damage_final_curve", flooded(0.0).with("damage_final_flooding_deg", 40));
    both_sides(
        &last,
        "damage-final",
        &[
            ["heel", curve, "0 -0.1; 10 0; 30 0.2", "0 -0.1; 10.01 0; 30 0.2"],
            ["lever", curve, "0 0; 25 0.02; 30 0.2", "0 0; 25 0.019; 30 0.2"],
            // Triangles of 2.5 mm·rad over 10° are 28.6 mm high.
            ["area", curve, "0 0; 5 0.029; 10 0", "0 0; 5 0.028; 10 0"],
        ],
    );
    let tried = last.check("damage-final");
    assert_eq!([tried.required("area"), tried.value("end")], ["2.500", "25.000"]);
    let (curve, stage) = ("damage_stage_curve", vessel().with("damage_stage_flooding_deg", 40));
    both_sides(
        &stage,
        "damage-intermediate",
        &[
            ["heel", curve, "0 -0.1; 15 0; 30 0.2", "0 -0.1; 15.01 0; 30 0.2"],
            ["lever", curve, "0 0; 25 0.02; 30 0.2", "0 0; 25 0.019; 30 0.2"],
            ["dry", "damage_stage_openings_dry", "yes", "no"],
        ],
    );
}

#[test]
fn limits_of_the_assumed_damage() {
    let short = vessel().facts("waterline_length_m=30");
    both_sides(
        &vessel(),
        "damage-extent",
        &[
            ["length", "damage_length_m", "5", "4.999"],
            ["side", "damage_side_width_m", "1.8", "1.799"],
            ["bottom", "damage_bottom_width_m", "1.8", "1.799"],
            ["spacing", "damage_bulkhead_spacing_m", "5.001", "5"],
            ["longitudinal", "damage_longitudinal_bulkhead_m", "3", "2.999"],
        ],
    );
    both_sides(&short, "damage-extent", &[["length", "damage_length_m", "4", "3.999"]]);
    both_sides(&short, "damage-bottom", &[["height", "damage_bottom_height_m", "0.59", "0.589"]]);
    both_sides(
        &vessel(),
        "damage-two-compartments",
        &[
            ["length", "damage_two_length_m", "2.5", "2.499"],
            ["side", "damage_two_side_width_m", "0.59", "0.589"],
        ],
    );
    both_sides(&short, "damage-two-compartments", &[["length", "damage_two_length_m", "2.25", "2.249"]]);
    assert!(short.facts("length_m=45").attempt("damage-two-compartments").is_none());
    both_sides(
        &vessel(),
        "damage-permeability",
        &[
            ["lounge", "damage_lounge_percent", "95", "94.9"],
            ["engine", "damage_engine_percent", "85", "84.9"],
            ["store", "damage_store_percent", "75", "74.9"],
        ],
    );
}

#[test]
fn limits_of_openings_cross_flooding_and_small_vessels() {
    both_sides(
        &vessel(),
        "damage-waterline",
        &[
            ["opening", "damage_final_opening_m", "0.1", "0.099"],
            ["deck", "damage_final_deck_dry", "yes", "no"],
        ],
    );
    both_sides(
        &vessel().with("damage_cross_flooding", "yes"),
        "damage-cross-flooding",
        &[
            ["time", "damage_cross_flooding_min", "15", "15.1"],
            ["free", "damage_cross_flooding_free", "yes", "no"],
        ],
    );
    assert_eq!(vessel().with("damage_cross_flooding", "no").check("damage-cross-flooding").result, Met);
    let small = vessel().facts("waterline_length_m=24.9 passengers=50");
    both_sides(
        &small,
        "damage-small-vessel",
        &[
            ["gm", "damage_small_gm_m", "0.1", "0.099"],
            ["margin_line", "damage_small_margin_line_dry", "yes", "no"],
        ],
    );
    for facts in ["passengers=51", "waterline_length_m=25"] {
        assert!(small.clone().facts(facts).attempt("damage-small-vessel").is_none());
    }
}
