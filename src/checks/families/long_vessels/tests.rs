//! The worked example of a vessel over 110 m, and each limit on both sides.

use crate::checks::families::damage_stability::tests::both_sides;
use crate::checks::measured::CheckResult::Met;
use crate::checks::measured::trial::Trial;

fn vessel(loose: &str) -> Trial {
    Trial::new("motor-cargo", "length_m=135")
        .with_all("damage_final_flooding_deg=40 damage_stage_flooding_deg=40 damage_final_opening_m=0.3")
        .with("long_loose_containers", loose)
}

#[test]
fn example_12() {
    let [secured, loose] = ["no", "yes"].map(|loose| {
        vessel(loose)
            .with("damage_final_flooding_deg", 25)
            .with("damage_final_curve", "0 -0.06; 5 -0.01; 10 0.04; 15 0.08; 20 0.09; 25 0.07; 30 0.03")
            .check("long-final")
    });
    assert_eq!(secured.result, Met);
    assert_eq!(["heel", "lever", "area"].map(|it| secured.value(it)), ["6.000", "0.090", "21.031"]);
    assert_eq!(loose.failed, ["heel", "lever", "area"]);
    assert_eq!(["lever", "area"].map(|it| loose.value(it)), ["0.040", "1.396"]);
}

#[test]
fn limits_of_the_stages() {
    for (check, curve, loose, heel, end, lever) in [
        ("long-intermediate", "damage_stage_curve", "no", 15, 27, 0.02),
        ("long-intermediate", "damage_stage_curve", "yes", 5, 15, 0.03),
        ("long-final", "damage_final_curve", "no", 12, 27, 0.05),
        ("long-final", "damage_final_curve", "yes", 5, 10, 0.05),
    ] {
        let [heels, heels_more] = ["0", "01"].map(|decimals| format!("0 -0.1; {heel}.{decimals} 0; 30 0.2"));
        let [rights, rights_less] =
            [lever, lever - 0.001].map(|it: f64| format!("0 0; {end} {it:.3}; 30 0.5"));
        both_sides(
            &vessel(loose),
            check,
            &[["heel", curve, &heels, &heels_more], ["lever", curve, &rights, &rights_less]],
        );
    }
    both_sides(
        &vessel("no"),
        "long-final",
        &[
            // Triangles of 6.5 mm·rad over 10° are 74.5 mm high.
            ["area", "damage_final_curve", "0 0; 5 0.075; 10 0", "0 0; 5 0.074; 10 0"],
            ["opening", "damage_final_opening_m", "0.1", "0.099"],
        ],
    );
}

#[test]
fn limits_of_the_assumed_damage_and_of_cross_flooding() {
    both_sides(
        &vessel("no"),
        "long-damage-extent",
        &[
            ["length", "damage_length_m", "13.5", "13.499"],
            ["side", "damage_side_width_m", "0.59", "0.589"],
            ["bottom", "damage_bottom_width_m", "3", "2.999"],
            ["height", "damage_bottom_height_m", "0.39", "0.389"],
            ["engine", "damage_engine_percent", "85", "84.9"],
            ["hold", "long_hold_percent", "70", "69.9"],
        ],
    );
    both_sides(
        &vessel("no").with("damage_cross_flooding", "yes"),
        "long-cross-flooding",
        &[["time", "damage_cross_flooding_min", "15", "15.1"]],
    );
    assert!(vessel("no").facts("length_m=110").attempt("long-final").is_none());
}

#[test]
fn a_passenger_vessel_needs_double_sides_or_to_float_with_two_compartments_flooded() {
    let cabin =
        Trial::new("cabin", "length_m=135").with_all("long_double_bottom_m=0.6 long_double_side_m=0.799");
    both_sides(
        &cabin,
        "long-passenger-hull",
        &[
            ["bottom", "long_double_bottom_m", "0.6", "0.599"],
            ["clearance", "long_flooded_clearance_m", "0.1", "0.099"],
            ["margin_line", "long_margin_line_dry", "yes", "no"],
        ],
    );
    assert_eq!(cabin.with("long_double_side_m", 0.8).check("long-passenger-hull").result, Met);
}
