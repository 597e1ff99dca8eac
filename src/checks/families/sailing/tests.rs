//! Worked example 9, and each limit of chapter 20 on both sides.

use proptest::prelude::*;

use crate::checks::measured::CheckResult::{Incomplete, Met, NotMet};
use crate::checks::measured::trial::Trial;

fn vessel(measurements: &str) -> Trial {
    let facts = "zone_r=no beam_m=6 wooden_masts=yes";
    Trial::new("passenger-sailing", facts).with("sailing_roll_period_s", 4.5).with_all(measurements)
}

/// The criterion is met with the quantity at `limit`, and not met a `step` away.
#[track_caller]
fn turns_at(trial: &Trial, check: &str, criterion: &str, quantity: &str, limit: f64, step: f64) {
    let fails = |value: f64| {
        let tried = trial.clone().with(quantity, format!("{value:.3}")).check(check);
        tried.value(criterion);
        tried.failed.iter().any(|it| it == criterion)
    };
    assert_eq!((fails(limit), fails(limit + step)), (false, true), "{check}: {criterion} at {limit}");
}

const MAST: &str = "mast_length_m=14.5 mast_yards=2 mast_deck_cm=32 mast_cross_tree_cm=27 mast_cap_cm=23 mast_through_deck=no";

#[test]
fn example_9() {
    let trial = vessel(MAST)
        .with_all("stay_kind=forestay stay_spar_length_m=14.5 stay_construction=6x19 stay_strength_kn=240");
    let (mast, stay) = (trial.check("sailing-mast"), trial.check("sailing-stays"));
    assert_eq!((mast.result, &*mast.required("deck")), (Met, "31.900"));
    assert_eq!((stay.result, &*stay.required("strength")), (Met, "231.000"));
    assert_eq!(trial.with("mast_deck_cm", 30).check("sailing-mast").failed, ["deck"]);
}

#[test]
fn every_row_of_the_spar_tables() {
    for (spar, place, shortest, diameters) in [
        ("mast", "deck", 10, "20 22 24 26 28 30 32 34 36 39 41 43 44 46 49 51"),
        ("mast", "cross_tree", 10, "17 17 19 21 23 25 26 28 29 31 33 34 35 37 39 41"),
        ("mast", "cap", 10, "15 15 17 18 19 21 22 23 24 25 26 28 29 30 32 33"),
        ("topmast", "foot", 4, "8 10 13 14 16 18 20 23 25 26 28 31"),
        ("topmast", "middle", 4, "7 9 11 13 15 16 18 20 22 24 25 27"),
        ("topmast", "fitting", 4, "6 7 8 10 11 13 15 16 17 18 20 21"),
        ("bowsprit", "stem", 4, "14.5 18 22 25 29 32 36 39 43"),
        ("bowsprit", "middle", 4, "12.5 16 19 23 25 29 32 35 39"),
        ("jib_boom", "stem", 2, "7 10 14 17 21 24 28 31 35"),
        ("boom", "greatest", 5, "14 15 16 17 18 20 21 23 24 25 26 27"),
        ("gaff", "greatest", 4, "10 12 14 16 17 18 20"),
    ] {
        let check = format!("sailing-{}", spar.replace('_', "-"));
        for (length, diameter) in (shortest..).zip(diameters.split(' ')) {
            let trial = vessel(&format!("mast_yards=1 topmast_square_sails=no {spar}_length_m={length}"));
            turns_at(&trial, &check, place, &format!("{spar}_{place}_cm"), diameter.parse().unwrap(), -0.1);
        }
    }
}

#[test]
fn factors_and_proportions_of_spars() {
    let topmast = "topmast_length_m=10 topmast_square_sails=yes";
    let crowfoot = "gaff_has_crowfoot=yes gaff_halyard_kn=30";
    for (spar, given, criterion, quantity, limit, step) in [
        ("mast", "mast_length_m=10 mast_yards=3", "deck", "mast_deck_cm", 23.0, -0.1),
        ("mast", "mast_length_m=10 mast_yards=0 mast_best_pine=yes", "deck", "mast_deck_cm", 19.0, -0.1),
        ("mast", "mast_deck_cm=32 mast_through_deck=yes", "foot", "mast_foot_cm", 24.0, -0.1),
        ("topmast", topmast, "foot", "topmast_foot_cm", 22.0, -0.1),
        ("topmast", topmast, "overlap", "topmast_overlap_m", 2.2, -0.01),
        ("bowsprit", "bowsprit_stem_cm=30", "head", "bowsprit_head_cm", 18.0, -0.1),
        ("bowsprit", "bowsprit_stem_cm=30", "inboard", "bowsprit_inboard_m", 1.2, -0.01),
        ("jib-boom", "jib_boom_stem_cm=20", "head", "jib_boom_head_cm", 12.0, -0.1),
        ("boom", "boom_length_m=10", "swivel", "boom_swivel_cm", 14.4, -0.1),
        ("boom", "boom_length_m=10", "clew", "boom_clew_cm", 17.0, -0.1),
        ("gaff", "gaff_length_m=8", "unsupported", "gaff_unsupported_m", 6.0, 0.01),
        ("gaff", crowfoot, "crowfoot", "gaff_crowfoot_kn", 36.0, -0.1),
        ("list", "", "list", "sailing_design_list_deg", 20.0, -0.1),
    ] {
        turns_at(&vessel(given), &format!("sailing-{spar}"), criterion, quantity, limit, step);
    }
}

#[test]
fn a_quick_roll_or_a_size_outside_the_table_has_no_answer() {
    for given in ["sailing_roll_period_s=4.49", "mast_length_m=9.9", "mast_length_m=25.1"] {
        let tried = vessel(MAST).with_all(given).check("sailing-mast");
        assert_eq!((tried.result, tried.notes), (Incomplete, 1), "{given}");
    }
}

#[test]
fn a_wide_crowfoot_has_no_answer_unless_it_is_too_weak_anyway() {
    let gaff = vessel(
        "gaff_length_m=8 gaff_greatest_cm=17 gaff_unsupported_m=6 gaff_has_crowfoot=yes gaff_halyard_kn=30",
    );
    for (angle, load, result) in [(60.0, 36.0, Met), (60.1, 36.0, Incomplete), (60.1, 35.9, NotMet)] {
        let trial = gaff.clone().with("gaff_crowfoot_deg", angle).with("gaff_crowfoot_kn", load);
        assert_eq!(trial.check("sailing-gaff").result, result, "{angle} {load}");
    }
}

#[test]
fn stays_and_shrouds() {
    for (kind, rows) in [
        ("forestay", "11:160 12:172 13:185 14:200 15:220 16:244 17:269 18:294"),
        ("shrouds", "11:355 12:415 13:450 14:485 15:525 16:540 17:630 18:720"),
        ("backstay", "12.9:89 13:119 18:119 18.1:159"),
        ("topmast-stay", "12.9:89 13:119 18:119 18.1:159"),
        ("flying-jib-stay", "5.9:58 6:89 8:89 8.1:119"),
        ("bowsprit-shrouds", "4.9:58 5:89 7:89 7.1:119"),
    ] {
        for (length, load) in rows.split(' ').map(|it| it.split_once(':').unwrap()) {
            let trial =
                vessel(&format!("stay_kind={kind} stay_spar_length_m={length} stay_construction=standard"));
            turns_at(&trial, "sailing-stays", "strength", "stay_strength_kn", load.parse().unwrap(), -0.1);
        }
    }
    let rod = "stay_kind=forestay stay_spar_length_m=14 stay_construction=rod";
    for (given, criterion, quantity, limit) in [
        (rod, "strength", "stay_strength_kn", 260.0),
        ("stay_kind=bobstay stay_held_kn=100", "bobstay", "stay_strength_kn", 120.0),
        ("stay_kind=shrouds stay_spar_length_m=16", "shrouds", "stay_shrouds", 3.0),
        ("stay_kind=shrouds stay_spar_length_m=16.1", "shrouds", "stay_shrouds", 4.0),
    ] {
        turns_at(&vessel(given), "sailing-stays", criterion, quantity, limit, -1.0);
    }
}

fn rope(kind: &str, material: &str, area: f64) -> Trial {
    vessel(&format!("running_rope_kind={kind} running_rope_material={material} running_rope_sail_m2={area}"))
}

#[test]
fn running_wire() {
    for (kind, areas, load, diameter) in [
        ("staysail-halyard", [1.0, 35.0], 20.0, 6.0),
        ("staysail-halyard", [35.1, 200.0], 38.0, 8.0),
        ("gaff-halyard", [1.0, 50.0], 20.0, 6.0),
        ("gaff-halyard", [50.1, 80.0], 30.0, 8.0),
        ("gaff-halyard", [80.1, 120.0], 60.0, 10.0),
        ("gaff-halyard", [120.1, 160.0], 80.0, 12.0),
        ("gaff-sheet", [1.0, 99.9], 60.0, 10.0),
        ("gaff-sheet", [100.0, 150.0], 85.0, 12.0),
        ("gaff-sheet", [150.1, 200.0], 116.0, 14.0),
    ] {
        for trial in areas.map(|area| rope(kind, "wire", area)) {
            turns_at(&trial, "sailing-ropes", "strength", "running_rope_strength_kn", load, -0.1);
            turns_at(&trial, "sailing-ropes", "diameter", "running_rope_diameter_mm", diameter, -0.1);
        }
    }
    let large = rope("gaff-halyard", "wire", 160.1)
        .with_all("running_rope_strength_kn=200 running_rope_diameter_mm=20");
    assert_eq!(large.check("sailing-ropes").result, Incomplete);
}

#[test]
fn running_fibre() {
    for (kind, area, diameter, sheaves) in [
        ("staysail-halyard", 25.0, 14.0, 1.0),
        ("staysail-halyard", 25.1, 14.0, 2.0),
        ("gaff-halyard", 60.0, 18.0, 2.0),
        ("gaff-halyard", 60.1, 18.0, 3.0),
        ("gaff-sheet", 10.0, 18.0, 3.0),
        ("gaff-sheet", 60.0, 18.0, 3.0),
        ("gaff-sheet", 60.1, 18.0, 4.0),
    ] {
        let trial = rope(kind, "polypropylene", area);
        turns_at(&trial, "sailing-ropes", "diameter", "running_rope_diameter_mm", diameter, -0.1);
        turns_at(&trial, "sailing-ropes", "sheaves", "running_rope_sheaves", sheaves, -1.0);
    }
    let sheet = |area| rope("staysail-sheet", "polypropylene", area);
    for (area, load) in [(40.0, 14.0), (40.1, 18.0)] {
        turns_at(&sheet(area), "sailing-ropes", "strength", "running_rope_strength_kn", load, -0.1);
    }
    let bare = |area| sheet(area).with_all("running_rope_strength_kn=14 running_rope_tackle=no");
    assert_eq!([30.0, 30.1].map(|area| bare(area).check("sailing-ropes").result), [Met, NotMet]);
    let result = |material| rope("gaff-sheet", material, 50.0).check("sailing-ropes").result;
    assert_eq!(["polyethylene", "other"].map(result), [NotMet, Incomplete]);
}

#[test]
fn sheaves() {
    let needs = |kind: &str, rope: u32, diameter| {
        let trial = vessel(&format!("sheave_rope={kind} sheave_rope_mm={rope}"));
        let criterion = if kind == "resting-wire" { "resting" } else { "diameter" };
        turns_at(&trial, "sailing-sheaves", criterion, "sheave_diameter_mm", diameter, -0.1);
    };
    for (row, diameter) in (0..).zip([100.0, 110.0, 120.0, 130.0, 145.0, 155.0, 165.0]) {
        needs("wire", 6 + row, diameter);
        needs("fibre", 16 + 2 * row, diameter);
    }
    needs("fibre", 17, 110.0);
    needs("resting-wire", 10, 60.0);
}

/// With 100 t, a moment of 9.81 kNm heels it by one degree, up to 30°.
fn under_sail(moment: f64) -> Trial {
    vessel("sailing_case_displacement_t=100 sailing_case_flooding_deg=50 freeboard_m=2 safety_clearance_m=2")
        .with("sailing_case_curve", "0 0; 30 0.3; 60 0.1")
        .with("sailing_case_wind_moment_knm", moment)
}

#[test]
fn heel_under_sail() {
    // At 10° the side sinks by 3 · tan 10° = 0.52898.
    let trial = under_sail(98.1);
    let tried = trial.check("sailing-heel");
    assert_eq!((tried.result, &*tried.value("heel")), (Met, "10.000"));
    turns_at(&trial, "sailing-heel", "heel", "sailing_case_wind_moment_knm", 196.2, 0.1);
    turns_at(&trial, "sailing-heel", "freeboard", "freeboard_m", 0.529, -0.001);
    turns_at(&trial, "sailing-heel", "clearance", "safety_clearance_m", 0.629, -0.001);
    let capsized = under_sail(400.0).check("sailing-heel");
    assert_eq!((capsized.result, &*capsized.value("most-moment")), (NotMet, "196.000"));
}

#[test]
fn righting_levers() {
    // The areas are 3.1513, 5.1566 and 1.7189 metre-degrees.
    for (criterion, met, not_met) in [
        ("peak", "0 0; 25 0.4; 60 0.1", "0 0; 24.9 0.4; 60 0.1"),
        ("lever", "0 0; 25 0.4; 30 0.2; 60 0.1", "0 0; 25 0.4; 30 0.199; 60 0.1"),
        ("range", "0 0; 30 0.4; 60 0", "0 0; 30 0.4; 59.9 0; 70 -0.1"),
        ("first-area", "0 0; 30 0.211; 60 0.1", "0 0; 30 0.21; 60 0.1"),
        ("second-area", "0 0; 40 0.258; 60 0.1", "0 0; 40 0.257; 60 0.1"),
        ("between-area", "0 0; 30 0.172; 60 0.172", "0 0; 30 0.171; 60 0.171"),
    ] {
        let fails = |curve| {
            let tried = under_sail(1.0).with("sailing_case_curve", curve).check("sailing-levers");
            tried.value(criterion);
            tried.failed.iter().any(|it| it == criterion)
        };
        assert_eq!([met, not_met].map(fails), [false, true], "{criterion}");
    }
    assert_eq!(under_sail(1.0).check("sailing-levers").result, Met);
    let flooded = under_sail(1.0).with("sailing_case_flooding_deg", 28).check("sailing-levers");
    assert_eq!(flooded.failed, ["second-area", "between-area"]);
    for short in ["0 0; 30 0.3; 59 0.1", "0 0; 20 0.3"] {
        assert_eq!(
            under_sail(1.0).with("sailing_case_curve", short).check("sailing-levers").result,
            Incomplete
        );
    }
}

proptest! {
    #![proptest_config(crate::testing::config(32))]

    #[test]
    fn more_freeboard_never_fails_a_vessel(moment in 1..250_i32, low in 0..150, more in 0..100) {
        let result = |cm: i32| {
            under_sail(moment.into()).with("freeboard_m", f64::from(cm) / 100.0).check("sailing-heel").result
        };
        prop_assert!(result(low) != Met || result(low + more) == Met);
    }
}
