//! Life-saving appliances, alarms and emergency power on passenger vessels: ES-TRIN 19.08 to 19.10.

#[cfg(test)]
mod tests;

use serde::Deserialize;

use crate::checks::measured::{Calculation, Formula};

pub(super) const CHECKS: &[(&str, Formula)] = &[
    ("lifebuoy-spacing", buoy_spacing),
    ("lifebuoy-fittings", buoy_fittings),
    ("life-jackets-passengers", passenger_jackets),
    ("life-jackets-staff", staff_jackets),
    ("life-jackets-children", child_jackets),
    ("life-saving-small-vessel", small_vessel),
    ("life-appliance-buoyancy", buoyancy),
    ("life-appliance-colour", colour),
    ("life-appliance-chambers", air_chambers),
    ("life-raft-boarding", boarding),
    ("alarm-triggers", alarm_triggers),
    ("powered-bilge-pumps", bilge_pumps),
    ("bar-gas-ventilation", bar_gas),
    ("emergency-power-times", emergency_power),
];

#[derive(Deserialize)]
struct BuoySpacing {
    spacing_m: f64,
}

/// 19.09(1)
fn buoy_spacing(c: Calculation) -> Option<()> {
    let limits: BuoySpacing = c.limits()?;
    c.at_most("spacing", c.number("lifebuoy_spacing_m"), limits.spacing_m);
    Some(())
}

#[derive(Deserialize)]
struct BuoyFittings {
    share: f64,
    line_m: f64,
    thinnest_mm: f64,
    thickest_mm: f64,
}

/// 19.09(1), last paragraph
fn buoy_fittings(c: Calculation) -> Option<()> {
    let limits: BuoyFittings = c.limits()?;
    let prescribed = c.number("lifebuoy_prescribed");
    let (lines, lights) = (c.number("lifebuoy_with_line"), c.number("lifebuoy_with_light"));
    let of_each = (prescribed * limits.share).floor();
    c.at_least("lines", lines, of_each);
    c.at_least("lights", lights, of_each);
    c.at_least("all", lines + lights, prescribed);
    c.at_least("length", c.number("lifebuoy_line_length_m"), limits.line_m);
    let diameter = c.number("lifebuoy_line_diameter_mm");
    c.at_least("thinnest", diameter, limits.thinnest_mm);
    c.at_most("thickest", diameter, limits.thickest_mm);
    Some(())
}

#[derive(Deserialize)]
struct Share {
    share: f64,
}

/// The vessel must carry as many of `quantity` as a share of its permitted passengers.
fn for_share_of_passengers(c: Calculation, quantity: &str) -> Option<()> {
    let limits: Share = c.limits()?;
    let carried = c.number(quantity);
    c.at_least("number", carried, (c.fact("passengers") * limits.share).ceil());
    c.would_pass("most-passengers", (carried / limits.share).floor());
    Some(())
}

/// 19.09(4)
fn passenger_jackets(c: Calculation) -> Option<()> {
    for_share_of_passengers(c, "life_jackets_for_passengers")
}

/// 19.09(2)
fn staff_jackets(c: Calculation) -> Option<()> {
    c.at_least("number", c.number("life_jackets_for_staff"), c.number("life_jacket_staff"));
    Some(())
}

/// Resolution 61, 15-9.1
fn child_jackets(c: Calculation) -> Option<()> {
    for_share_of_passengers(c, "life_jackets_for_children")
}

/// Resolution 61, 15-15.12
fn small_vessel(c: Calculation) -> Option<()> {
    if c.when(c.yes("life_saving_small_vessel_relief")) {
        return for_share_of_passengers(c, "life_saving_collective_places");
    }
    c.asks_nothing();
    Some(())
}

#[derive(Deserialize)]
struct Buoyancy {
    raft_n: f64,
    other_n: f64,
}

/// 19.09(5)(c) and (6)(b)
fn buoyancy(c: Calculation) -> Option<()> {
    let limits: Buoyancy = c.limits()?;
    for appliance in c.each("life-appliance") {
        let is_raft = appliance.yes("life_appliance_is_raft");
        let per_person = appliance.step("per-person", is_raft.pick(limits.raft_n, limits.other_n));
        let buoyancy = appliance.number("life_appliance_buoyancy_n");
        let needed = per_person * appliance.number("life_appliance_persons");
        if appliance.at_least("buoyancy", buoyancy, needed).get() == Some(false) {
            appliance.would_pass("most-persons", (buoyancy / per_person).floor());
        }
    }
    Some(())
}

#[derive(Deserialize)]
struct Colour {
    patch_cm2: f64,
}

/// 19.09(5)(g) and (6)(e)
fn colour(c: Calculation) -> Option<()> {
    let limits: Colour = c.limits()?;
    for appliance in c.each("life-appliance") {
        if appliance.when(!appliance.yes("life_appliance_is_orange")) {
            appliance.at_least("patch", appliance.number("life_appliance_patch_cm2"), limits.patch_cm2);
        } else {
            appliance.asks_nothing();
        }
    }
    Some(())
}

#[derive(Deserialize)]
struct AirChambers {
    chambers: f64,
}

/// 19.09(7)(a)
fn air_chambers(c: Calculation) -> Option<()> {
    let limits: AirChambers = c.limits()?;
    for appliance in c.each("life-appliance") {
        if appliance.when(appliance.yes("life_appliance_is_inflatable")) {
            appliance.at_least("chambers", appliance.number("life_appliance_chambers"), limits.chambers);
        } else {
            appliance.asks_nothing();
        }
    }
    Some(())
}

#[derive(Deserialize)]
struct Boarding {
    drop_m: f64,
}

/// 19.09(5)(i)
fn boarding(c: Calculation) -> Option<()> {
    let limits: Boarding = c.limits()?;
    if c.when(c.number("life_raft_drop_m").is_above(limits.drop_m)) {
        c.must_hold("aid", c.yes("life_raft_boarding_aid"));
    } else {
        c.asks_nothing();
    }
    Some(())
}

#[derive(Deserialize)]
struct AlarmTriggers {
    distance_m: f64,
    lowest_m: f64,
    highest_m: f64,
}

/// 19.08(3)(a)
fn alarm_triggers(c: Calculation) -> Option<()> {
    let limits: AlarmTriggers = c.limits()?;
    c.at_most("distance", c.number("alarm_trigger_distance_m"), limits.distance_m);
    c.at_least("lowest", c.number("alarm_trigger_lowest_m"), limits.lowest_m);
    c.at_most("highest", c.number("alarm_trigger_highest_m"), limits.highest_m);
    Some(())
}

#[derive(Deserialize)]
struct BilgePumps {
    pumps: f64,
}

/// 19.08(5)
fn bilge_pumps(c: Calculation) -> Option<()> {
    let limits: BilgePumps = c.limits()?;
    c.at_least("pumps", c.number("powered_bilge_pumps"), limits.pumps);
    Some(())
}

#[derive(Deserialize)]
struct BarGas {
    height_m: f64,
}

/// 19.08(8)
fn bar_gas(c: Calculation) -> Option<()> {
    let limits: BarGas = c.limits()?;
    for room in c.each("bar-gas-room") {
        room.at_most("height", room.number("bar_gas_vent_height_m"), limits.height_m);
    }
    Some(())
}

#[derive(Deserialize)]
struct EmergencyPower {
    start_s: f64,
    duration_min: f64,
}

/// 19.10(7)(a) and (8)
fn emergency_power(c: Calculation) -> Option<()> {
    let limits: EmergencyPower = c.limits()?;
    if c.when(c.yes("emergency_power_self_starting_generator")) {
        c.at_most("start", c.number("emergency_power_start_s"), limits.start_s);
    }
    c.at_least("duration", c.number("emergency_power_duration_min"), limits.duration_min);
    Some(())
}
