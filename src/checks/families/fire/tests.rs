//! The fire checks against a worked example, the tables of 19.11(2) and each limit.

use crate::checks::measured::CheckResult::{Incomplete, Met, NotMet};
use crate::checks::measured::trial::Trial;

/// A cabin vessel that meets every check of the vessel as a whole.
fn vessel() -> Trial {
    Trial::new("cabin", "length_m=110 galley=yes sprinklers=no").with_all(
        "fire_floor_area_m2=610 fire_cabins=42 fire_galleys=1 fire_flammables_rooms=1
        fire_extra_extinguishers=13 fire_hydrant_pressure_kpa=320 fire_jet_m=7 fire_undivided_area_m2=300
        fire_cabin_section_m=30 fire_pumps=2 fire_fixed_pumps=1 fire_hose_shortest_m=20
        fire_hose_longest_m=20 fire_hydrants_in_reach=2 fire_breathing_sets=2 fire_outfits=2
        fire_smoke_hoods=4",
    )
}

fn wall(one: &str, other: &str, sprinklered: &str) -> Trial {
    let trial = Trial::new("cabin", "sprinklers=yes").with("fire_partition_sprinklered/W", sprinklered);
    trial.with("fire_partition_room/W", one).with("fire_partition_other_room/W", other)
}

#[test]
fn a_cabin_vessel_of_610_square_metres_needs_13_extinguishers_and_an_a60_engine_room_wall() {
    let tried = vessel().check("fire-extinguishers");
    assert_eq!((tried.result, &*tried.required("extinguishers")), (Met, "13.000"));
    assert_eq!(vessel().with("fire_extra_extinguishers", 12).check("fire-extinguishers").result, NotMet);
    assert_eq!(vessel().check("fire-water-pressure").result, Met);
    for (class, result) in [("a60", Met), ("a30", NotMet)] {
        let rooms = vessel().with_all("fire_partition_room/W=lounge fire_partition_other_room/W=engine");
        let tried = rooms.with("fire_partition_class/W", class).check("fire-partitions");
        assert_eq!(tried.result, result);
        assert_eq!([tried.required("flames/W"), tried.required("insulation/W")], ["60.000"; 2]);
    }
}

/// A check, its criterion, a quantity, the last value that passes, the first that fails, and other inputs.
const LIMITS: &str = "
    fire-divisions area fire_undivided_area_m2 800 800.001
    fire-divisions cabins fire_cabin_section_m 40 40.001
    fire-draught-stops spacing fire_draught_stop_spacing_m 14 14.001
    fire-dampers damper/D fire_duct_section_m2/D 0.02 0.021 fire_duct_has_damper/D=no
    fire-dampers damper/D fire_duct_has_damper/D yes no fire_duct_section_m2/D=0.1
    fire-extinguishers extinguishers fire_floor_area_m2 720 720.001
    fire-extinguishers extinguishers fire_cabins 50 51
    fire-pumps pumps fire_pumps 2 1
    fire-pumps fixed fire_fixed_pumps 1 0
    fire-pumps hose fire_hose_shortest_m 20 19.999
    fire-hose-reach hydrants fire_hydrants_in_reach 2 1
    fire-hose-reach hose fire_hose_longest_m 20 20.001
    fire-water-pressure pressure fire_hydrant_pressure_kpa 300 299.999
    fire-water-pressure jet fire_jet_m 6 5.999
    fire-hose-signs sign fire_hose_sign_cm 10 9.999 fire_hydrant_chests=yes
    fire-breathing-equipment sets fire_breathing_sets 2 1
    fire-breathing-equipment outfits fire_outfits 2 1
    fire-breathing-equipment hoods fire_smoke_hoods 4 3";

#[test]
fn each_limit_is_met_at_its_figure_and_not_beyond() {
    Trial::assert_limits(vessel, LIMITS);
}

#[test]
fn a_hood_for_each_berth_replaces_the_breathing_sets_up_to_45_metres() {
    let trial = vessel().with_all("fire_breathing_sets=0 fire_hood_for_each_berth=yes");
    for (length, result) in [("length_m=45", Met), ("length_m=45.01", NotMet)] {
        assert_eq!(trial.clone().facts(length).check("fire-breathing-equipment").result, result);
    }
}

/// The class that is needed, told from the minutes.
fn needed(one: &str, other: &str, sprinklered: &str) -> String {
    let tried =
        wall(one, other, sprinklered).with("fire_partition_class/W", "unrated").check("fire-partitions");
    let minutes = tried.required("insulation/W").replace(".000", "");
    match &*tried.required("flames/W") {
        "60.000" => format!("A{minutes}"),
        "30.000" => format!("B{minutes}"),
        _ => "-".to_owned(),
    }
}

#[test]
fn every_cell_of_both_tables_holds_in_either_order() {
    let rooms = ["control", "stairwell", "muster-inside", "lounge", "engine", "galley", "store"];
    let plain = "- A0 A0 A30 A60 A60 A30 | - A0 A30 A60 A60 A30 | - A30 A60 A60 A30 | - A60 A60 A30 | A0 A60 A60 | A0 A30 | -";
    let sprinklered = "- A0 A0 A0 A60 A30 A0 | - A0 A0 A60 A30 A0 | - A30 A60 A30 A0 | - A60 A30 A0 | A0 A60 A60 | - A0 | -";
    for (table, sprinklers) in [(plain, "no"), (sprinklered, "yes")] {
        for (start, row) in table.split('|').enumerate() {
            for (other, class) in rooms[start..].iter().zip(row.split_whitespace()) {
                let one = rooms[start];
                let found = [needed(one, other, sprinklers), needed(other, one, sprinklers)];
                assert_eq!(found, [class; 2], "{one} {other} {sprinklers}");
            }
        }
    }
}

#[test]
fn the_footnotes_go_before_the_tables() {
    for (one, other, classes) in [
        ("control", "muster-outside", ["B15", "B15"]),
        ("cabin", "muster-outside", ["B15", "B15"]),
        ("cabin", "cabin", ["B15", "B0"]),
        ("corridor", "cabin", ["B15", "B0"]),
        ("lounge", "divided-lounge", ["B15", "B0"]),
        ("sauna", "cabin", ["A0", "B15"]),
        ("engine", "standby-engine", ["A60", "A60"]),
        ("control", "flammables-store", ["A60", "A30"]),
        ("muster-outside", "flammables-store", ["A60", "A30"]),
        ("food-store", "galley", ["B15", "B15"]),
    ] {
        assert_eq!(["no", "yes"].map(|it| needed(one, other, it)), classes, "{one} {other}");
    }
}

#[test]
fn type_a_serves_for_type_b_if_it_insulates_as_long_or_b_is_a_relief() {
    for (one, other, class, result) in [
        ("cabin", "cabin", "a30", Met),
        ("cabin", "cabin", "a0", NotMet),
        ("control", "stairwell", "b15", NotMet),
        ("control", "muster-outside", "a0", Met),
        ("control", "muster-outside", "b15", Met),
        ("control", "muster-outside", "b0", NotMet),
    ] {
        let trial = wall(one, other, "no").with("fire_partition_class/W", class);
        assert_eq!(trial.check("fire-partitions").result, result, "{one} {other} {class}");
    }
}

#[test]
fn sprinklers_never_fail_a_partition_that_passes_without_them() {
    for (one, other) in [("cabin", "sauna"), ("control", "muster-outside"), ("galley", "galley")] {
        for sprinklered in ["no", "yes"] {
            let trial = wall(one, other, sprinklered).with("fire_partition_class/W", "a0");
            assert_eq!(trial.check("fire-partitions").result, Met, "{one} {other} {sprinklered}");
        }
    }
}

#[test]
fn a_door_needs_the_class_of_its_partition() {
    let trial = wall("lounge", "galley", "no");
    assert_eq!(trial.check("fire-doors").result, Incomplete);
    for (class, result) in [("a60", Met), ("a30", NotMet), ("no-door", Met)] {
        assert_eq!(
            trial.clone().with("fire_partition_door_class/W", class).check("fire-doors").result,
            result
        );
    }
}
