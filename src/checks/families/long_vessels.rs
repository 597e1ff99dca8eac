//! Vessels longer than 110 m: ES-TRIN 28.03 and 28.04(3).

#[cfg(test)]
mod tests;

use serde::Deserialize;

use super::damage_stability::{Stage, cross_flooding};
use crate::checks::measured::{Calculation, Formula};

pub(super) const CHECKS: &[(&str, Formula)] = &[
    ("long-damage-extent", extent),
    ("long-intermediate", intermediate),
    ("long-final", final_stage),
    ("long-cross-flooding", cross_flooding),
    ("long-passenger-hull", passenger_hull),
];

#[derive(Deserialize)]
struct Extent {
    length_share: f64,
    side_m: f64,
    bottom_m: f64,
    height_m: f64,
    engine_percent: f64,
    hold_percent: f64,
}

/// 28.03(4)
fn extent(c: Calculation) -> Option<()> {
    let limits: Extent = c.limits()?;
    c.at_least("length", c.number("damage_length_m"), limits.length_share * c.fact("length_m"));
    c.at_least("side", c.number("damage_side_width_m"), limits.side_m);
    c.at_least("bottom", c.number("damage_bottom_width_m"), limits.bottom_m);
    c.at_least("height", c.number("damage_bottom_height_m"), limits.height_m);
    if c.when(c.has("engines")) {
        c.at_least("engine", c.number("damage_engine_percent"), limits.engine_percent);
    }
    if c.when(c.has("holds")) {
        c.at_least("hold", c.number("long_hold_percent"), limits.hold_percent);
    }
    Some(())
}

#[derive(Deserialize)]
struct Intermediate {
    heel_deg: f64,
    loose_heel_deg: f64,
    lever_m: f64,
    loose_lever_m: f64,
    end_deg: f64,
    loose_end_deg: f64,
}

/// 28.03(5)
fn intermediate(c: Calculation) -> Option<()> {
    let (limits, is_loose): (Intermediate, _) = (c.limits()?, c.yes("long_loose_containers"));
    let stage = Stage {
        heel: is_loose.pick(limits.loose_heel_deg, limits.heel_deg),
        lever: is_loose.pick(limits.loose_lever_m, limits.lever_m),
        end: is_loose.pick(limits.loose_end_deg, limits.end_deg),
    };
    stage.intermediate(c);
    Some(())
}

#[derive(Deserialize)]
struct FinalStage {
    opening_m: f64,
    heel_deg: f64,
    loose_heel_deg: f64,
    lever_m: f64,
    area_mm_rad: f64,
    end_deg: f64,
    loose_end_deg: f64,
}

/// 28.03(6)
fn final_stage(c: Calculation) -> Option<()> {
    let (limits, is_loose): (FinalStage, _) = (c.limits()?, c.yes("long_loose_containers"));
    let stage = Stage {
        heel: is_loose.pick(limits.loose_heel_deg, limits.heel_deg),
        lever: limits.lever_m.into(),
        end: is_loose.pick(limits.loose_end_deg, limits.end_deg),
    };
    for case in c.each("damage-case") {
        case.at_least("opening", case.number("damage_final_opening_m"), limits.opening_m);
        stage.last(case, None, limits.area_mm_rad);
    }
    Some(())
}

#[derive(Deserialize)]
struct PassengerHull {
    bottom_m: f64,
    side_m: f64,
    clearance_m: f64,
}

/// 28.04(3)(c)
fn passenger_hull(c: Calculation) -> Option<()> {
    let (limits, side): (PassengerHull, _) = (c.limits()?, c.number("long_double_side_m"));
    c.at_least("bottom", c.number("long_double_bottom_m"), limits.bottom_m);
    if c.when(side.is_below(limits.side_m)) {
        c.at_least("clearance", c.number("long_flooded_clearance_m"), limits.clearance_m);
        c.must_hold("margin_line", c.yes("long_margin_line_dry"));
    } else {
        c.at_least("side", side, limits.side_m);
    }
    Some(())
}
