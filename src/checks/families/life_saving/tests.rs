//! The life-saving checks against a worked example and each limit.

use crate::checks::measured::CheckResult::{Met, NotMet};
use crate::checks::measured::trial::Trial;

/// A small day-trip vessel off the Rhine, which every check concerns.
fn vessel() -> Trial {
    Trial::new("day-trip", "passengers=50 waterline_length_m=24 zone_r=no life_rafts=yes").with_all(
        "lifebuoy_prescribed=6 lifebuoy_with_line=4 lifebuoy_with_light=4 lifebuoy_line_length_m=30
        lifebuoy_line_diameter_mm=9 life_appliance_is_raft/R=yes life_appliance_persons/R=20
        alarm_trigger_distance_m=8 alarm_trigger_lowest_m=1 alarm_trigger_highest_m=1
        emergency_power_self_starting_generator=yes emergency_power_start_s=10
        emergency_power_duration_min=60",
    )
}

#[test]
fn a_vessel_for_200_needs_200_jackets_and_its_raft_for_20_needs_15000_newtons() {
    let trial =
        vessel().facts("passengers=200").with_all("life_jackets_for_passengers=200 lifebuoy_spacing_m=18");
    assert_eq!(["life-jackets-passengers", "lifebuoy-spacing"].map(|it| trial.check(it).result), [Met; 2]);
    let raft =
        |newtons| trial.clone().with("life_appliance_buoyancy_n/R", newtons).check("life-appliance-buoyancy");
    let (enough, short) = (raft(16000), raft(14000));
    assert_eq!((enough.result, &*enough.required("buoyancy/R")), (Met, "15000.000"));
    assert_eq!((short.result, &*short.value("most-persons/R")), (NotMet, "18.000"));
}

/// A check, its criterion, a quantity, the last value that passes, the first that fails, and other inputs.
const LIMITS: &str = "
    lifebuoy-spacing spacing lifebuoy_spacing_m 20 20.001
    lifebuoy-fittings lines lifebuoy_with_line 3 2
    lifebuoy-fittings lights lifebuoy_with_light 3 2
    lifebuoy-fittings all lifebuoy_with_light 4 3 lifebuoy_prescribed=7 lifebuoy_with_line=3
    lifebuoy-fittings length lifebuoy_line_length_m 30 29.999
    lifebuoy-fittings thinnest lifebuoy_line_diameter_mm 8 7.999
    lifebuoy-fittings thickest lifebuoy_line_diameter_mm 11 11.001
    life-jackets-passengers number life_jackets_for_passengers 50 49
    life-jackets-staff number life_jackets_for_staff 3 2 life_jacket_staff=3
    life-jackets-children number life_jackets_for_children 5 4
    life-saving-small-vessel number life_saving_collective_places 25 24 life_saving_small_vessel_relief=yes
    life-appliance-buoyancy buoyancy/R life_appliance_buoyancy_n/R 15000 14999
    life-appliance-buoyancy buoyancy/R life_appliance_buoyancy_n/R 2000 1999 life_appliance_is_raft/R=no
    life-appliance-colour patch/R life_appliance_patch_cm2/R 100 99.999 life_appliance_is_orange/R=no
    life-appliance-colour patch/R life_appliance_is_orange/R yes no life_appliance_patch_cm2/R=0
    life-appliance-chambers chambers/R life_appliance_chambers/R 2 1 life_appliance_is_inflatable/R=yes
    life-raft-boarding aid life_raft_drop_m 1 1.001 life_raft_boarding_aid=no
    life-raft-boarding aid life_raft_boarding_aid yes no life_raft_drop_m=2
    alarm-triggers distance alarm_trigger_distance_m 10 10.001
    alarm-triggers lowest alarm_trigger_lowest_m 0.85 0.849
    alarm-triggers highest alarm_trigger_highest_m 1.1 1.101
    powered-bilge-pumps pumps powered_bilge_pumps 2 1
    bar-gas-ventilation height/Bar bar_gas_vent_height_m/Bar 0.05 0.051
    emergency-power-times start emergency_power_start_s 30 30.001
    emergency-power-times duration emergency_power_duration_min 30 29.999";

#[test]
fn each_limit_is_met_at_its_figure_and_not_beyond() {
    Trial::assert_limits(vessel, LIMITS);
}

#[test]
fn too_few_jackets_give_the_most_passengers() {
    let tried = vessel().with("life_jackets_for_children", 3).check("life-jackets-children");
    assert_eq!(tried.value("most-passengers"), "30.000");
}

#[test]
fn what_only_resolution_61_asks_does_not_concern_the_rhine() {
    let trial = vessel().facts("zone_r=yes");
    assert!(
        ["life-jackets-children", "life-saving-small-vessel"].iter().all(|it| trial.attempt(it).is_none())
    );
}

#[test]
fn the_small_vessel_rule_ends_at_50_passengers_and_25_metres() {
    let applies = |facts| vessel().facts(facts).attempt("life-saving-small-vessel").is_some();
    assert!(applies("passengers=50 waterline_length_m=25"));
    assert!(!applies("passengers=51"));
    assert!(!applies("waterline_length_m=25.01"));
}

#[test]
fn a_share_of_the_passengers_is_rounded_up() {
    let trial = vessel().facts("passengers=51").with("life_jackets_for_children", 5);
    let tried = trial.check("life-jackets-children");
    assert_eq!((tried.result, &*tried.required("number")), (NotMet, "6.000"));
}

#[test]
fn a_small_sailing_vessel_off_the_rhine_needs_no_alarm_triggers() {
    let trial = Trial::new("passenger-sailing", "zone_r=no waterline_length_m=45 few_sailing_passengers=yes");
    assert!(trial.attempt("alarm-triggers").is_none());
    assert!(trial.facts("waterline_length_m=45.01").attempt("alarm-triggers").is_some());
}
