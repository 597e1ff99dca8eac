//! Safety clearance and draught marks, and the zone that they and the freeboard go by: Resolution 61, chapter 4.

mod height;
#[cfg(test)]
mod tests;

use serde::Deserialize;

use crate::checks::measured::{Calculation, Figure, Flag, Formula};
use crate::fleet::CraftType;

pub(super) const CHECKS: &[(&str, Formula)] = &[
    ("freeboard", height::freeboard),
    ("freeboard-zones", height::other_zones),
    ("safety-clearance", safety_clearance),
    ("safety-clearance-zones", further_clearances),
    ("uncovered-holds", uncovered_holds),
    ("draught-marks", draught_marks),
];

const MM_PER_M: f64 = 1000.0;

/// A Rhine vessel that has given no zone is in zone 3.
fn is_in_zone(c: Calculation, zone: &str) -> Flag {
    let (given, on_rhine) = (c.choice("navigation_zone"), c.has("zone_r"));
    match (given.get(), on_rhine.get()) {
        (None, Some(true)) => on_rhine.and((zone == "3").into()),
        _ => given.is(zone),
    }
}

/// Whether zone 3 applies to a vessel that falls short of it. One certified only for zone 4 may have less.
fn is_held_to_zone_3(c: Calculation) -> bool {
    if c.when(is_in_zone(c, "4")) {
        c.cannot_say("zone-4");
    }
    c.when(!is_in_zone(c, "4"))
}

/// A height above the draught line for zone 1 or 2. It is measured at the greatest draught, which counts if no line is on record.
fn above_zone_line(c: Calculation, quantity: &str) -> Figure {
    c.number(quantity) + c.optional("freeboard_zone_line_m").unwrap_or(0.0.into())
}

/// Whether it has holds whose hatches are `open`, or `closed`.
fn has_hatches(c: Calculation, how: &str) -> Flag {
    c.choice("freeboard_hold_hatches").is(how).and(c.has("holds"))
}

fn unsealed_openings(c: Calculation, line: &'static str, least_m: f64) {
    if c.when(c.yes("clearance_has_unsealed_openings")) {
        c.at_least(line, c.number("clearance_unsealed_opening_m"), least_m);
    }
}

#[derive(Deserialize)]
struct Zone4 {
    zone_4_m: f64,
    zone_4_unsealed_m: f64,
}

/// 4-7.1
fn zone_4_openings(c: Calculation) -> Option<()> {
    let limits: Zone4 = c.limits()?;
    c.at_least("clearance-4", c.number("safety_clearance_m"), limits.zone_4_m);
    unsealed_openings(c, "unsealed-4", limits.zone_4_unsealed_m);
    Some(())
}

#[derive(Deserialize)]
struct Zone3 {
    zone_3_m: f64,
}

/// 4-5.2
fn safety_clearance(c: Calculation) -> Option<()> {
    let (limits, clearance): (Zone3, _) = (c.limits()?, c.number("safety_clearance_m"));
    if !c.when(clearance.is_below(limits.zone_3_m)) || is_held_to_zone_3(c) {
        c.at_least("clearance-3", clearance, limits.zone_3_m);
    }
    Some(())
}

#[derive(Deserialize)]
struct Clearance {
    zone_2_m: f64,
    zone_2_open_hold_m: f64,
    zone_3_m: f64,
    unsealed_m: f64,
}

/// 4-5.1, 4-5.3 and 4-7.1
fn further_clearances(c: Calculation) -> Option<()> {
    let limits: Clearance = c.limits()?;
    let coaming = c.number("clearance_hold_coaming_m");
    let has_open_holds = c.when(has_hatches(c, "open"));
    if c.when(is_in_zone(c, "2")) {
        c.at_least("clearance-2", above_zone_line(c, "safety_clearance_m"), limits.zone_2_m);
        if has_open_holds {
            c.at_least(
                "open-hold-2",
                above_zone_line(c, "clearance_hold_coaming_m"),
                limits.zone_2_open_hold_m,
            );
        }
        return Some(());
    }
    if c.when(is_in_zone(c, "1")) {
        c.cannot_say("zone-1");
    }
    if c.when(!is_in_zone(c, "4")) {
        unsealed_openings(c, "unsealed", limits.unsealed_m);
        // Without such openings or open holds, no criterion is left.
        c.asks_nothing();
    }
    if c.when(is_in_zone(c, "4")) {
        zone_4_openings(c)?;
        if c.when(has_hatches(c, "closed")) {
            c.at_least("closed-hold", coaming, limits.zone_3_m);
        }
    }
    if has_open_holds {
        c.at_least("open-hold", coaming, limits.unsealed_m);
    }
    Some(())
}

#[derive(Deserialize)]
struct Uncovered {
    coaming_mm: f64,
}

/// 4-8
fn uncovered_holds(c: Calculation) -> Option<()> {
    let limits: Uncovered = c.limits()?;
    let shortfall = limits.coaming_mm - c.number("clearance_hold_coaming_m") * MM_PER_M;
    if c.when(c.choice("freeboard_hold_hatches").is("closed").and(shortfall.is_above(0.0))) {
        c.at_least("reduction", c.fact("uncovered_holds_mm"), shortfall);
    } else {
        c.asks_nothing();
    }
    Some(())
}

#[derive(Deserialize)]
struct Marks {
    pairs: f64,
    short_below_m: f64,
    short_pairs: f64,
    no_cargo_pairs: f64,
    length_mm: f64,
    height_mm: f64,
}

/// 4-3.3, 4-3.4 and 4-3.6
fn draught_marks(c: Calculation) -> Option<()> {
    use CraftType::{Barge, MotorCargo, MotorTanker, SeaGoing, TankBarge, Worksite};
    let limits: Marks = c.limits()?;
    let carries_goods = match c.craft() {
        Worksite => c.has("holds"),
        craft => matches!(craft, MotorCargo | MotorTanker | Barge | TankBarge | SeaGoing).into(),
    };
    let pairs = c.number("draught_mark_pairs");
    if c.when(carries_goods) {
        let is_short = c.fact("length_m").is_below(limits.short_below_m);
        c.at_least("pairs", pairs, is_short.pick(limits.short_pairs, limits.pairs));
    } else {
        c.at_least("pairs-no-cargo", pairs, limits.no_cargo_pairs);
    }
    // An exception: unless it is on record, the stricter rule applies.
    let are_replaced = c.has("measurement_marks");
    if are_replaced.get().is_some() && c.when(are_replaced) {
        c.note("measurement-marks");
    } else {
        c.at_least("length", c.number("draught_mark_length_mm"), limits.length_mm);
        c.at_least("height", c.number("draught_mark_height_mm"), limits.height_mm);
    }
    Some(())
}
