//! Hull, stability and machinery of river-sea vessels: Resolution 61, chapter 20B.

mod tackle;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

use serde::Deserialize;

use crate::checks::measured::{Calculation, Formula};
use crate::fleet::CraftType;

pub(super) const CHECKS: &[(&str, Formula)] = &[
    ("river-sea-bow-draught", bow_draught),
    ("river-sea-collision-bulkhead", collision_bulkhead),
    ("river-sea-stability", stability),
    ("river-sea-towing", towing),
    ("river-sea-thruster", thruster),
    ("river-sea-bow-anchors", tackle::bow_anchors),
    ("river-sea-bow-chains", tackle::bow_chains),
    ("river-sea-stern-anchor", tackle::stern_anchor),
    ("river-sea-mooring", tackle::mooring),
    ("river-sea-rescue-boat", rescue_boat),
    ("river-sea-machinery", machinery),
    ("river-sea-reversing", reversing),
];

const GRAVITY: f64 = 9.81;

#[derive(Deserialize)]
struct BowDraught {
    short_m: f64,
    long_m: f64,
    draught_m: BTreeMap<String, [f64; 2]>,
}

/// 20B-3.1.2
fn bow_draught(c: Calculation) -> Option<()> {
    let BowDraught { short_m, long_m, draught_m } = c.limits()?;
    let column = |index: usize| c.choice("sea_zone").with([], |zone, []| Some(draught_m.get(*zone)?[index]));
    let (short, long) = (c.step("short", column(0)), c.step("long", column(1)));
    let share = (c.fact("length_m").max(short_m).min(long_m) - short_m) / (long_m - short_m);
    c.at_least("draught", c.number("sea_bow_draught_m"), short + (long - short) * share);
    Some(())
}

#[derive(Deserialize)]
struct Bulkhead {
    beam_share: f64,
    relief_above_m: f64,
}

/// 20B-3.4.3
fn collision_bulkhead(c: Calculation) -> Option<()> {
    let (limits, beam): (Bulkhead, _) = (c.limits()?, c.fact("beam_m"));
    c.at_least("distance", c.number("sea_collision_bulkhead_m"), limits.beam_share * beam);
    if c.when(beam.is_above(limits.relief_above_m)) {
        c.note("wide");
    }
    Some(())
}

#[derive(Deserialize)]
struct Stability {
    gm_m: f64,
    cargo_gm_m: f64,
}

/// 20B-3.5.2 and 20B-3.6.1(ii)
fn stability(c: Calculation) -> Option<()> {
    let (limits, gm): (Stability, _) = (c.limits()?, c.number("sea_gm_m"));
    let is_motor_cargo = matches!(c.craft(), CraftType::MotorCargo | CraftType::SeaGoing);
    if is_motor_cargo && c.when(c.yes("sea_bulk_or_deck_cargo")) {
        c.at_least("cargo-gm", gm, limits.cargo_gm_m);
    } else {
        c.at_least("gm", gm, limits.gm_m);
    }
    Some(())
}

/// 20B-3.6.3(ii)
fn towing(c: Calculation) -> Option<()> {
    let lever = c.number("sea_towing_permitted_lever_m") - c.number("sea_towing_roll_lever_m");
    let moment = GRAVITY * c.number("sea_towing_displacement_t") * lever;
    c.at_least("jerk", moment, c.number("sea_towing_jerk_knm"));
    Some(())
}

#[derive(Deserialize)]
struct Thruster {
    above_m2: f64,
}

/// 20B-6.1.2
fn thruster(c: Calculation) -> Option<()> {
    let limits: Thruster = c.limits()?;
    if c.when(c.number("sea_lateral_area_m2").is_above(limits.above_m2)) {
        c.must_hold("thruster", c.yes("sea_has_thruster"));
    } else {
        c.asks_nothing();
    }
    Some(())
}

/// 20B-6.4.3
fn rescue_boat(c: Calculation) -> Option<()> {
    c.must_hold("boat", c.yes("sea_has_rescue_boat"));
    Some(())
}

#[derive(Deserialize)]
struct Machinery {
    inside_cold_degc: f64,
    deck_cold_degc: f64,
    heat_degc: f64,
    list_deg: f64,
    trim_deg: f64,
    roll_deg: f64,
    pitch_deg: f64,
}

/// 20B-7.1
fn machinery(c: Calculation) -> Option<()> {
    let limits: Machinery = c.limits()?;
    c.at_most("inside-cold", c.number("sea_design_inside_cold_degc"), limits.inside_cold_degc);
    c.at_most("deck-cold", c.number("sea_design_deck_cold_degc"), limits.deck_cold_degc);
    c.at_least("heat", c.number("sea_design_heat_degc"), limits.heat_degc);
    c.at_least("list", c.number("sea_design_list_deg"), limits.list_deg);
    c.at_least("trim", c.number("sea_design_trim_deg"), limits.trim_deg);
    c.at_least("roll", c.number("sea_design_roll_deg"), limits.roll_deg);
    c.at_least("pitch", c.number("sea_design_pitch_deg"), limits.pitch_deg);
    Some(())
}

#[derive(Deserialize)]
struct Reversing {
    full_s: f64,
    slow_s: f64,
}

/// 20B-7.2.1
fn reversing(c: Calculation) -> Option<()> {
    let limits: Reversing = c.limits()?;
    c.at_most("full", c.number("sea_reversing_full_s"), limits.full_s);
    c.at_most("slow", c.number("sea_reversing_slow_s"), limits.slow_s);
    Some(())
}
