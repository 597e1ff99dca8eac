//! The view ahead and the subdivision of passenger vessels: ES-TRIN 19.01(5), 19.02 and 19.15(6).

#[cfg(test)]
mod tests;

use serde::Deserialize;

use crate::checks::measured::{Calculation, Formula};

pub(super) const CHECKS: &[(&str, Formula)] = &[
    ("passenger-blind-zone", blind_zone),
    ("passenger-collision-bulkhead", collision_bulkhead),
    ("passenger-bulkhead-height", bulkhead_height),
    ("manual-bulkhead-door", manual_door),
    ("remote-door-closing", remote_doors),
    ("passenger-double-hull", double_hull),
];

#[derive(Deserialize)]
struct BlindZone {
    lengths: f64,
    most_m: f64,
}

/// 19.01(5)
fn blind_zone(c: Calculation) -> Option<()> {
    let limits: BlindZone = c.limits()?;
    let allowed = (c.fact("length_m") * limits.lengths).min(limits.most_m);
    c.at_most("blind_zone", c.number("passenger_blind_zone_m"), allowed);
    Some(())
}

#[derive(Deserialize)]
struct CollisionBulkhead {
    share: f64,
    band_m: f64,
    proven_share: f64,
}

/// 19.02(3), with 3.03(1)(a) of the earlier law
fn collision_bulkhead(c: Calculation) -> Option<()> {
    let limits: CollisionBulkhead = c.limits()?;
    let (distance, length) = (c.number("collision_bulkhead_distance_m"), c.fact("waterline_length_m"));
    let (least, least_if_proven) = (length * limits.share, length * limits.proven_share);
    let most = least + limits.band_m;
    let is_outside = distance.is_below(least).or(distance.is_above(most));
    let needs_proof = is_outside.and(distance.is_at_least(least_if_proven));
    if c.when(needs_proof) {
        c.note("calculation");
        let is_proven = c.yes("collision_bulkhead_is_proven");
        if c.when(is_proven) {
            c.at_least("proven", distance, least_if_proven);
        }
        // The usual range decides only once it is known that there is no proof.
        if !c.when(!is_proven) {
            return Some(());
        }
    }
    c.at_least("least", distance, least);
    c.at_most("most", distance, most);
    Some(())
}

#[derive(Deserialize)]
struct Least {
    least_m: f64,
}

/// 19.02(5)
fn bulkhead_height(c: Calculation) -> Option<()> {
    let limits: Least = c.limits()?;
    c.at_least("height", c.number("bulkhead_above_margin_line_m"), limits.least_m);
    Some(())
}

#[derive(Deserialize)]
struct ManualDoor {
    length_m: f64,
    passengers_per_m: f64,
    distance_m: f64,
    sill_m: f64,
}

/// 19.02(9) forbids such a door in a passenger area, save on the terms of 19.15(6).
fn manual_door(c: Calculation) -> Option<()> {
    let limits: ManualDoor = c.limits()?;
    let is_fitted = c.yes("manual_door_is_fitted");
    if c.when(is_fitted) {
        let length = c.fact("length_m");
        c.at_most("length", length, limits.length_m);
        c.at_most("passengers", c.fact("passengers"), (length * limits.passengers_per_m).floor());
        c.at_most("distance", c.number("manual_door_distance_m"), limits.distance_m);
        c.at_least("sill", c.number("manual_door_sill_m"), limits.sill_m);
        c.must_hold("conditions", c.yes("manual_door_meets_conditions"));
    } else if c.when(!is_fitted) {
        c.asks_nothing();
    }
    Some(())
}

#[derive(Deserialize)]
struct ClosingTime {
    least_s: f64,
    most_s: f64,
}

/// 19.02(10)(c)
fn remote_doors(c: Calculation) -> Option<()> {
    let limits: ClosingTime = c.limits()?;
    for door in c.each("remote-door") {
        let time = door.number("remote_door_closing_s");
        door.at_least("least", time, limits.least_s);
        door.at_most("most", time, limits.most_s);
    }
    Some(())
}

/// 19.02(15)
fn double_hull(c: Calculation) -> Option<()> {
    let limits: Least = c.limits()?;
    for space in c.each("double-hull-space") {
        space.at_least("space", space.number("double_hull_space_m"), limits.least_m);
    }
    Some(())
}
