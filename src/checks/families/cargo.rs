//! The tape-measure rules that concern cargo vessels and most other craft. Articles are those of the
//! Rhine Vessel Inspection Regulations.

#[cfg(test)]
pub(super) mod tests;

use serde::Deserialize;

use crate::checks::measured::{Calculation, Formula};

pub(super) const CHECKS: &[(&str, Formula)] = &[
    ("collision-bulkhead", collision_bulkhead),
    ("least-speed", speed),
    ("noise-under-way", |c| noise(c, "noise_under_way_db")),
    ("noise-at-rest", |c| noise(c, "noise_at_rest_db")),
    ("coaming-height", coaming),
    ("side-deck-width", side_deck),
    ("workspace-exits", emergency_exits),
];

#[derive(Deserialize)]
struct CollisionBulkhead {
    usual_share: f64,
    range_m: f64,
    least_share: f64,
}

/// 3.03(1)(a)
fn collision_bulkhead(c: Calculation) -> Option<()> {
    let limits: CollisionBulkhead = c.limits()?;
    let (length, distance) = (c.fact("length_m"), c.number("collision_bulkhead_distance_m"));
    let from = limits.usual_share * length;
    let to = from + limits.range_m;
    if c.when(distance.is_below(from).or(distance.is_above(to))) {
        c.step("from", from);
        c.step("to", to);
        c.at_least("least", distance, limits.least_share * length);
        c.must_hold("proven", c.yes("collision_bulkhead_is_proven"));
        c.note("calculation");
    } else {
        c.at_least("from", distance, from);
        c.at_most("to", distance, to);
    }
    Some(())
}

#[derive(Deserialize)]
struct Speed {
    speed_kmh: f64,
}

/// 5.06(1)
fn speed(c: Calculation) -> Option<()> {
    let limits: Speed = c.limits()?;
    c.at_least("speed", c.number("trial_speed_kmh"), limits.speed_kmh);
    Some(())
}

#[derive(Deserialize)]
struct Noise {
    noise_db: f64,
}

/// 8.10(2) and (3)
fn noise(c: Calculation, quantity: &str) -> Option<()> {
    let limits: Noise = c.limits()?;
    c.at_most("noise", c.number(quantity), limits.noise_db);
    Some(())
}

#[derive(Deserialize)]
struct Coaming {
    height_m: f64,
}

/// 11.02(4)
fn coaming(c: Calculation) -> Option<()> {
    let limits: Coaming = c.limits()?;
    let rail = c.yes("coaming_guard_rail");
    if c.is_claimed(rail) {
        c.must_hold("rail", rail);
    } else if c.at_least("height", c.number("coaming_height_m"), limits.height_m).get() == Some(false) {
        c.note("rail");
    }
    Some(())
}

#[derive(Deserialize)]
struct SideDeck {
    width_m: f64,
    at_fitting_m: f64,
    at_bollard_m: f64,
    low_down_m: f64,
    higher_up_m: f64,
}

/// 11.04
fn side_deck(c: Calculation) -> Option<()> {
    let limits: SideDeck = c.limits()?;
    for place in c.each("side-deck") {
        let (width, obstacle) = (place.number("side_deck_width_m"), place.choice("side_deck_obstacle"));
        let upper = place.number("side_deck_upper_width_m");
        let is_wider_above = upper.is_at_least(limits.higher_up_m);
        let (line, least) = if place.is_claimed(obstacle.is("bollard")) {
            ("at-bollard", limits.at_bollard_m)
        } else if place.is_claimed(obstacle.is("fitting")) {
            ("at-fitting", limits.at_fitting_m)
        } else if place.is_claimed(is_wider_above.and(width.is_below(limits.width_m))) {
            place.at_least("higher-up", upper, limits.higher_up_m);
            place.note("low-down");
            ("low-down", limits.low_down_m)
        } else {
            ("width", limits.width_m)
        };
        if place.at_least(line, width, least).get() == Some(false) {
            place.note("narrower");
        }
    }
    Some(())
}

#[derive(Deserialize)]
struct EmergencyExit {
    side_m: f64,
    area_m2: f64,
}

/// 11.06(2)
fn emergency_exits(c: Calculation) -> Option<()> {
    let limits: EmergencyExit = c.limits()?;
    for exit in c.each("workspace-exit") {
        let (width, height) = (exit.number("workspace_exit_width_m"), exit.number("workspace_exit_height_m"));
        exit.at_least("width", width, limits.side_m);
        exit.at_least("height", height, limits.side_m);
        match exit.optional("workspace_exit_area_m2") {
            Some(area) => exit.at_least("shaped-area", area, limits.area_m2),
            None => exit.at_least("area", width * height, limits.area_m2),
        };
    }
    Some(())
}
