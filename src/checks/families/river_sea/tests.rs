//! The river-sea rules against figures worked out separately.

use crate::checks::measured::CheckResult::{Incomplete, Met, NotMet};
use crate::checks::measured::trial::Trial;

fn vessel(craft: &str, zone: &str) -> Trial {
    Trial::new(craft, "river_sea=yes length_m=50 beam_m=11").with("sea_zone", zone)
}

/// In RS 6.0, with the equipment number 0.85·100 + 1.7·50 + 0.085·100 = 178.5.
fn seagoer(craft: &str) -> Trial {
    vessel(craft, "rs-6-0").with_all(
        "sea_volume_m3=1000 sea_waterline_beam_m=10 sea_deckhouse_height_m=5 sea_wind_area_m2=100 sea_front_area_m2=40",
    )
}

#[test]
fn a_cargo_vessel_in_rs_3_5() {
    let trial = vessel("motor-cargo", "rs-3-5").with_all(
        "sea_equipment_number_m2=800 sea_bow_draught_m=1.5 sea_bow_anchors=2 sea_bow_anchors_kg=1250 sea_shackle_m=25",
    );
    let [draught, anchors, chains] =
        ["bow-draught", "bow-anchors", "bow-chains"].map(|id| trial.check(&format!("river-sea-{id}")));
    assert_eq!((draught.result, &*draught.required("draught")), (Met, "1.471"));
    assert_eq!((anchors.result, &*anchors.required("mass")), (Met, "1202.857"));
    assert_eq!([chains.value("unrounded"), chains.required("length")], ["305.566", "300.000"]);
    assert_eq!(trial.with("sea_bow_anchors_kg", 1100).check("river-sea-bow-anchors").failed, ["mass"]);
}

#[test]
fn the_bow_draught_is_level_beyond_the_table() {
    for (zone, short, long) in [
        ("rs-2-0", 0.5, 0.9),
        ("rs-3-0", 0.75, 1.4),
        ("rs-3-5", 0.9, 1.7),
        ("rs-4-5", 1.2, 2.2),
        ("rs-6-0", 1.6, 2.9),
    ] {
        for (length, least) in [("length_m=20", short), ("length_m=90", long)] {
            let at = |draught: f64| {
                vessel("barge", zone).facts(length).with("sea_bow_draught_m", format!("{draught:.3}"))
            };
            let results = [least, least - 0.001].map(|it| at(it).check("river-sea-bow-draught").result);
            assert_eq!(results, [Met, NotMet], "{zone}");
        }
    }
}

#[test]
fn each_limit_is_met_at_its_figure_and_not_beyond() {
    let machinery = "sea_design_list_deg=15 sea_design_trim_deg=5 sea_design_roll_deg=22.5 sea_design_pitch_deg=7.5 \
                     sea_design_inside_cold_degc=0 sea_design_deck_cold_degc=-25 sea_design_heat_degc=50";
    let towing = "sea_towing_displacement_t=200 sea_towing_permitted_lever_m=0.15 sea_towing_roll_lever_m=0.05 sea_towing_jerk_knm=196.2";
    for (craft, check, met, beyond) in [
        ("tug", "collision-bulkhead", "sea_collision_bulkhead_m=5.5", "sea_collision_bulkhead_m=5.499"),
        ("tug", "stability", "sea_gm_m=0.15", "sea_gm_m=0.149"),
        ("motor-cargo", "stability", "sea_bulk_or_deck_cargo=yes sea_gm_m=0.2", "sea_gm_m=0.199"),
        ("tug", "towing", towing, "sea_towing_jerk_knm=196.3"),
        ("cabin", "thruster", "sea_lateral_area_m2=800 sea_has_thruster=no", "sea_lateral_area_m2=800.1"),
        ("tug", "rescue-boat", "sea_has_rescue_boat=yes", "sea_has_rescue_boat=no"),
        (
            "tug",
            "reversing",
            "sea_reversing_full_s=25 sea_reversing_slow_s=15",
            "sea_reversing_full_s=25.1 sea_reversing_slow_s=15.1",
        ),
        (
            "tug",
            "machinery",
            machinery,
            "sea_design_list_deg=14.9 sea_design_trim_deg=4.9 sea_design_roll_deg=22.4 sea_design_pitch_deg=7.4",
        ),
        (
            "tug",
            "machinery",
            machinery,
            "sea_design_inside_cold_degc=1 sea_design_deck_cold_degc=-24 sea_design_heat_degc=49",
        ),
        (
            "tug",
            "bow-anchors",
            "sea_equipment_number_m2=75 sea_bow_anchors=1 sea_bow_anchors_kg=500",
            "sea_equipment_number_m2=75.1",
        ),
    ] {
        let (trial, check) = (vessel(craft, "rs-3-0").with_all(met), format!("river-sea-{check}"));
        assert_eq!(trial.check(&check).result, Met, "{met}");
        for change in beyond.split_whitespace() {
            assert_eq!(trial.clone().with_all(change).check(&check).result, NotMet, "{change}");
        }
    }
}

#[test]
fn every_row_of_the_anchor_and_chain_tables() {
    for (zone, craft, number, mass, chain) in [
        ("rs-2-0", "motor-cargo", 800, "839.284", "179.903"),
        ("rs-2-0", "barge", 800, "840.487", "157.575"),
        ("rs-2-0", "tug", 800, "1006.987", "203.562"),
        ("rs-3-0", "cabin", 999, "1178.828", "261.272"),
        ("rs-3-0", "cabin", 1000, "1331.500", "245.363"),
        ("rs-3-0", "barge", 999, "1222.886", "225.355"),
        ("rs-3-0", "barge", 1000, "1296.840", "220.604"),
        ("rs-4-5", "tug", 800, "1477.202", "320.181"),
        ("rs-2-0", "motor-cargo", 5000, "5000.000", "247.801"),
    ] {
        let trial = vessel(craft, zone).with("sea_equipment_number_m2", number);
        assert_eq!(trial.check("river-sea-bow-anchors").required("mass"), mass);
        assert_eq!(trial.check("river-sea-bow-chains").value("unrounded"), chain);
    }
    assert_eq!(seagoer("cabin").check("river-sea-bow-anchors").required("mass"), "1096.057");
    assert_eq!(seagoer("cabin").check("river-sea-bow-chains").value("unrounded"), "302.335");
}

#[test]
fn outside_the_tables_there_is_no_answer() {
    for (number, result) in [(149, Incomplete), (150, Met), (5200, Met), (5201, Incomplete)] {
        let trial = vessel("barge", "rs-2-0").with_all("sea_bow_anchors=2 sea_bow_anchors_kg=9000");
        assert_eq!(
            trial.with("sea_equipment_number_m2", number).check("river-sea-bow-anchors").result,
            result
        );
    }
    for check in ["river-sea-stern-anchor", "river-sea-mooring"] {
        let tried = vessel("barge", "rs-2-0").check(check);
        assert_eq!((tried.result, tried.notes, tried.missing.len()), (Incomplete, 1, 0));
    }
}

#[test]
fn the_equipment_number_of_rs_6_goes_by_type() {
    for (craft, line, number) in [
        ("cabin", "number", "178.500"),
        ("barge", "number-unpowered", "223.125"),
        ("tug", "number-tug", "161.500"),
    ] {
        for check in ["bow-anchors", "bow-chains", "stern-anchor", "mooring"] {
            assert_eq!(seagoer(craft).check(&format!("river-sea-{check}")).value(line), number);
        }
    }
}

#[test]
fn the_stern_anchor_of_a_large_vessel_goes_by_its_bow_anchors() {
    let small = seagoer("cabin").check("river-sea-stern-anchor");
    assert_eq!([small.required("small-mass"), small.required("small-chain")], ["178.500", "90.128"]);
    let large = seagoer("barge").with_all("sea_bow_anchors=2 sea_bow_anchors_kg=1600 sea_bow_chains_m=330");
    let large = large.check("river-sea-stern-anchor");
    assert_eq!([large.required("mass"), large.required("chain")], ["600.000", "165.000"]);
}

#[test]
fn mooring_lines_go_by_length_or_by_equipment_number() {
    for (length, needed) in [("length_m=85", ["3.000", "100.000"]), ("length_m=85.1", ["4.000", "120.000"])] {
        let tried = vessel("barge", "rs-4-5").facts(length).check("river-sea-mooring");
        assert_eq!([tried.required("count"), tried.required("length")], needed);
    }
    // The number is 85 + 1.7·front + 0.085·side.
    for (front, side, needed) in [
        (21, 100, ["3.000", "110.000"]),
        (22, 100, ["3.000", "120.000"]),
        (66, 100, ["4.000", "120.000"]),
        (110, 100, ["4.000", "140.000"]),
        (240, 100, ["4.000", "160.000"]),
        (369, 100, ["4.000", "170.000"]),
        (40, 160, ["4.000", "120.000"]),
        (40, 195, ["5.000", "120.000"]),
        (40, 220, ["6.000", "120.000"]),
    ] {
        let tried = seagoer("tug")
            .with("sea_front_area_m2", front)
            .with("sea_wind_area_m2", side)
            .check("river-sea-mooring");
        assert_eq!([tried.required("table-count"), tried.required("table-length")], needed, "{front} {side}");
    }
}

/// In RS 6.0, with the deckhouse as high as gives this equipment number.
fn numbered(number: f64, side: f64) -> Trial {
    let (volume, hull) = if number < 1000.0 { (27, 0.85 * 9.0) } else { (27000, 0.85 * 900.0) };
    let beam = if number < 100.0 { 2.0 } else { 30.0 };
    vessel("cabin", "rs-6-0")
        .with("sea_volume_m3", volume)
        .with("sea_wind_area_m2", side)
        .with("sea_waterline_beam_m", beam)
        .with("sea_deckhouse_height_m", (number - hull - 0.085 * side) / (1.7 * beam))
}

#[test]
fn each_row_of_the_tables_ends_where_the_draft_says() {
    let has_answers = |trial: Trial| {
        let trial = trial
            .with_all("sea_bow_anchors=2 sea_bow_anchors_kg=30000 sea_bow_chains_m=1200 sea_shackle_m=25");
        ["river-sea-bow-anchors", "river-sea-bow-chains"].map(|id| trial.check(id).result)
    };
    for (zone, craft, least, most) in [
        ("rs-2-0", "cabin", Some(50.0), Some(5200.0)),
        ("rs-2-0", "barge", Some(150.0), Some(5200.0)),
        ("rs-2-0", "tug", Some(50.0), Some(1600.0)),
        ("rs-3-0", "cabin", None, None),
        ("rs-3-0", "barge", Some(200.0), None),
        ("rs-3-0", "tug", Some(50.0), Some(2000.0)),
        ("rs-6-0", "cabin", Some(10.0), Some(2500.0)),
    ] {
        let at = |number: f64| match zone {
            "rs-6-0" => has_answers(numbered(number, 5.0)),
            _ => has_answers(vessel(craft, zone).with("sea_equipment_number_m2", number)),
        };
        for inside in [least.unwrap_or(5.0), most.unwrap_or(10000.0)] {
            assert_eq!(at(inside), [Met; 2], "{zone} {craft} {inside}");
        }
        for outside in least.map(|it| it - 0.01).into_iter().chain(most.map(|it| it + 0.01)) {
            assert_eq!(at(outside), [Incomplete; 2], "{zone} {craft} {outside}");
        }
    }
}

#[test]
fn the_stern_anchor_changes_its_rule_at_35_and_above_205() {
    let at = |number: f64, kg: f64, metres: f64| {
        numbered(number, 5.0)
            .with_all("sea_bow_anchors=2 sea_bow_anchors_kg=1600 sea_bow_chains_m=330")
            .with("sea_stern_anchor_kg", kg)
            .with("sea_stern_chain_m", metres)
            .check("river-sea-stern-anchor")
    };
    assert_eq!(at(34.99, 600.0, 165.0).result, Incomplete);
    // 92 − 11504·ln N/N² is 58.612 at 35, and 90.543 at 205.
    for (number, kg, metres) in [(35.0, 35.0, 58.62), (205.0, 205.0, 90.55), (205.01, 600.0, 165.0)] {
        assert_eq!(at(number, kg, metres).result, Met, "{number}");
        assert_eq!(at(number, kg - 0.01, metres - 0.01).failed.len(), 2, "{number}");
    }
}

#[test]
fn every_band_of_mooring_lines_in_rs_6_at_both_ends() {
    let at = |number: f64, side: f64| numbered(number, side).check("river-sea-mooring");
    for (first, last, lines, metres) in [
        (10.01, 25.0, 2, 30),
        (25.01, 50.0, 2, 50),
        (50.01, 69.99, 3, 80),
        (70.0, 89.99, 3, 100),
        (90.0, 129.99, 3, 110),
        (130.0, 205.0, 3, 120),
        (205.01, 279.99, 4, 120),
        (280.0, 499.99, 4, 140),
        (500.0, 719.99, 4, 160),
        (720.0, 979.99, 4, 170),
        (980.0, 1480.0, 4, 180),
        (1480.01, 2079.99, 5, 190),
        (2080.0, 2500.0, 5, 200),
    ] {
        for number in [first, last] {
            let tried = at(number, 5.0);
            let needed = ["table-count", "table-length"].map(|id| tried.required(id));
            assert_eq!(needed, [lines, metres].map(|it| format!("{it}.000")), "{number}");
        }
    }
    for outside in [10.0, 2500.01] {
        let tried = at(outside, 5.0);
        assert_eq!((tried.result, tried.missing.len()), (Incomplete, 0), "{outside}");
    }
    for (side, lines) in [(90.0, 3), (90.1, 4), (110.0, 4), (110.1, 5), (120.0, 5), (120.1, 6)] {
        assert_eq!(at(100.0, side).required("table-count"), format!("{lines}.000"), "{side}");
    }
}
