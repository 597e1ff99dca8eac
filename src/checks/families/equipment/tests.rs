//! A worked example, each limit from both sides, and what each craft needs for S2.

use super::S1_FEATURES;
use crate::checks::families::cargo::tests::assert_limits;
use crate::checks::measured::CheckResult::{Incomplete, Met, NotMet};
use crate::checks::measured::trial::{Trial, Tried};

fn equipped(craft: &str, facts: &str) -> Trial {
    let trial = Trial::new(craft, facts)
        .with_all("standard_crank_force_n=150 horn_frequency_hz=210 horn_level_db=125");
    S1_FEATURES.iter().fold(trial, |all, id| all.with(id, "yes"))
}

/// By how much the measured value is above the limit.
fn excess(tried: &Tried, id: &str) -> f64 {
    tried.value(id).parse::<f64>().unwrap() - tried.required(id).parse::<f64>().unwrap()
}

#[test]
fn a_motor_vessel_has_these_margins() {
    let vessel = equipped("motor-cargo", "");
    let (horn, s1) = (vessel.check("horn"), vessel.check("standard-s1"));
    assert_eq!((horn.result, s1.result, s1.notes), (Met, Met, 1));
    assert_eq!([-excess(&horn, "highest"), excess(&horn, "least"), -excess(&s1, "crank")], [30.0, 5.0, 10.0]);
    let soft = vessel.with("horn_level_db", 115).check("horn");
    assert_eq!((soft.result, excess(&soft, "least")), (NotMet, -5.0));
}

#[test]
fn each_limit_of_a_motor_vessel_holds_from_both_sides() {
    let vessel = equipped("motor-cargo", "pushes=yes radar=yes").with_all(
        "standard_bow_thruster=yes standard_powered_coupling=yes
         horn_lowest_tone_hz=200 horn_highest_tone_hz=280 horn_softest_tone_db=125 horn_loudest_tone_db=130",
    );
    assert_limits(
        &vessel,
        &[
            ("standard-s1", "standard_crank_force_n", 160.0, 160.001),
            ("standard-s2", "standard_crank_force_n", 160.0, 160.001),
            ("coupling-winches", "coupling_winches", 2.0, 1.0),
            ("horn", "horn_frequency_hz", 160.0, 159.999),
            ("horn", "horn_frequency_hz", 240.0, 240.001),
            ("horn", "horn_level_db", 120.0, 119.999),
            ("horn", "horn_level_db", 140.0, 140.001),
            ("three-tone-signal", "horn_lowest_tone_hz", 165.0, 164.999),
            ("three-tone-signal", "horn_highest_tone_hz", 297.0, 297.001),
            // Two whole tones above 200 Hz are 200·∛2 = 251.9842 Hz.
            ("three-tone-signal", "horn_highest_tone_hz", 251.985, 251.984),
            ("three-tone-signal", "horn_softest_tone_db", 120.0, 119.999),
            ("three-tone-signal", "horn_loudest_tone_db", 140.0, 140.001),
        ],
    );
}

#[test]
fn small_and_unpowered_craft_have_a_higher_and_softer_horn() {
    let horn = |craft, facts| Trial::new(craft, facts).with_all("horn_frequency_hz=400 horn_level_db=110");
    let yacht = horn("recreational", "self_propelled=yes");
    assert_eq!(yacht.check("horn").missing, ["horn_small_craft"]);
    for craft in [yacht.clone().with("horn_small_craft", "yes"), horn("worksite", "self_propelled=no")] {
        assert_limits(
            &craft,
            &[
                ("horn", "horn_frequency_hz", 350.001, 350.0),
                ("horn", "horn_level_db", 100.0, 99.999),
                ("horn", "horn_level_db", 125.0, 125.001),
            ],
        );
    }
    assert_eq!(yacht.with("horn_small_craft", "towing").check("horn").failed, ["least"]);
}

#[test]
fn every_feature_of_s1_is_needed_for_both_standards() {
    for id in S1_FEATURES {
        let vessel = equipped("pusher", "").with("standard_powered_coupling", "yes").with(id, "no");
        assert_eq!(vessel.check("standard-s1").failed, [id]);
        assert_eq!(vessel.check("standard-s2").failed, ["s1"]);
    }
}

#[test]
fn what_s2_adds_depends_on_the_craft() {
    for (craft, facts, answers, result, notes) in [
        ("motor-cargo", "pushes=no", "standard_bow_thruster=yes", Met, 1),
        ("motor-cargo", "pushes=no", "standard_bow_thruster=no", NotMet, 0),
        ("motor-cargo", "", "standard_bow_thruster=yes", Incomplete, 0),
        ("motor-cargo", "pushes=yes", "standard_bow_thruster=yes", Incomplete, 1),
        ("pusher", "", "standard_lead_thruster=yes", Met, 1),
        ("pusher", "", "standard_lead_thruster=no standard_powered_coupling=no", NotMet, 0),
        ("cabin", "", "standard_bow_thruster=no standard_equal_handling=yes", Met, 1),
        ("cabin", "", "standard_bow_thruster=no standard_equal_handling=no", NotMet, 0),
    ] {
        let tried = equipped(craft, facts).with_all(answers).check("standard-s2");
        assert_eq!((tried.result, tried.notes), (result, notes), "{craft} {facts} {answers}");
    }
}

#[test]
fn no_craft_over_86_metres_tows_downstream() {
    let result = |facts, tows| {
        let trial = Trial::new("motor-cargo", facts).with("towing_downstream", tows);
        trial.attempt("towing-downstream").map(|it| it.result)
    };
    assert_eq!(result("length_m=86", "yes"), None);
    assert_eq!(result("length_m=86.01", "yes"), Some(NotMet));
    assert_eq!(result("length_m=86.01", "no"), Some(Met));
}

#[test]
fn a_shipborne_barge_of_up_to_40_metres_has_its_own_limits() {
    let barge = Trial::new("barge", "length_m=40").with_all(
        "shipborne_barge=yes shipborne_bulkheads=no shipborne_bow_load_percent=300
         shipborne_displacement_m3=400 shipborne_undrained_m3=0",
    );
    assert_limits(
        &barge,
        &[
            ("shipborne-barge", "shipborne_bow_load_percent", 250.0, 249.999),
            ("shipborne-barge", "shipborne_undrained_m3", 20.0, 20.001),
        ],
    );
    assert!(barge.facts("length_m=40.01").attempt("shipborne-barge").is_none());
}

#[test]
fn a_recreational_craft_carries_two_extinguishers() {
    let rows = [("recreational-extinguishers", "recreational_extinguishers", 2.0, 1.0)];
    assert_limits(&Trial::new("recreational", ""), &rows);
}
