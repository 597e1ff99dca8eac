//! Crew accommodation. Paragraphs are those of Article 12.02 of the Rhine Vessel Inspection Regulations.

#[cfg(test)]
mod tests;

use serde::Deserialize;

use crate::checks::measured::{Calculation, Formula};

pub(super) const CHECKS: &[(&str, Formula)] = &[
    ("accommodation-bow-floor", bow_floor),
    ("accommodation-noise", noise),
    ("accommodation-headroom", headroom),
    ("accommodation-floor-area", floor_area),
    ("accommodation-volume", volume),
    ("accommodation-air", air),
    ("accommodation-doors", doors),
    ("accommodation-stairs", stairs),
];

#[derive(Deserialize)]
struct BowFloor {
    depth_m: f64,
}

/// 12.02(3)
fn bow_floor(c: Calculation) -> Option<()> {
    let limits: BowFloor = c.limits()?;
    let is_all_aft = c.has("accommodation_only_aft");
    if c.is_claimed(is_all_aft) {
        c.must_hold("all-aft", is_all_aft);
    } else {
        c.at_most("depth", c.number("accommodation_bow_floor_depth_m"), limits.depth_m);
    }
    Some(())
}

#[derive(Deserialize)]
struct Noise {
    living_db: f64,
    sleeping_db: f64,
}

/// 12.02(5)
fn noise(c: Calculation) -> Option<()> {
    let limits: Noise = c.limits()?;
    c.at_most("living", c.number("accommodation_living_noise_db"), limits.living_db);
    if !c.is_claimed(c.yes("accommodation_mode_a1_only")) {
        c.at_most("sleeping", c.number("accommodation_sleeping_noise_db"), limits.sleeping_db);
    }
    Some(())
}

#[derive(Deserialize)]
struct Headroom {
    headroom_m: f64,
}

/// 12.02(6)
fn headroom(c: Calculation) -> Option<()> {
    let limits: Headroom = c.limits()?;
    for space in c.each("accommodation-space") {
        space.at_least("headroom", space.number("accommodation_headroom_m"), limits.headroom_m);
    }
    Some(())
}

#[derive(Deserialize)]
struct FloorArea {
    area_m2: f64,
    each_m2: f64,
}

/// 12.02(8)
fn floor_area(c: Calculation) -> Option<()> {
    let limits: FloorArea = c.limits()?;
    for room in c.each("crew-living-room") {
        let area = room.number("crew_living_room_floor_m2");
        room.at_least("area", area, limits.area_m2);
        room.at_least("for-persons", area, limits.each_m2 * room.number("crew_living_room_persons"));
    }
    Some(())
}

#[derive(Deserialize)]
struct Volume {
    volume_m3: f64,
}

/// 12.02(9)
fn volume(c: Calculation) -> Option<()> {
    let limits: Volume = c.limits()?;
    for room in c.each("crew-living-room") {
        room.at_least("living", room.number("crew_living_room_volume_m3"), limits.volume_m3);
    }
    for cabin in c.each("crew-cabin") {
        cabin.at_least("sleeping", cabin.number("crew_cabin_volume_m3"), limits.volume_m3);
    }
    Some(())
}

#[derive(Deserialize)]
struct Air {
    living_m3: f64,
    first_sleeper_m3: f64,
    further_sleeper_m3: f64,
    bed_m: f64,
    above_bunk_m: f64,
    sleepers: f64,
}

/// 12.02(10)
fn air(c: Calculation) -> Option<()> {
    let limits: Air = c.limits()?;
    for room in c.each("crew-living-room") {
        let needed = limits.living_m3 * room.number("crew_living_room_persons");
        room.at_least("living", room.number("crew_living_room_air_m3"), needed);
    }
    for cabin in c.each("crew-cabin") {
        let persons = cabin.number("crew_cabin_persons");
        let needed = limits.first_sleeper_m3 + limits.further_sleeper_m3 * (persons - 1.0);
        cabin.at_least("sleeping", cabin.number("crew_cabin_air_m3"), needed);
        cabin.at_least("bed", cabin.number("crew_cabin_bed_height_m"), limits.bed_m);

        // A measured clearance says that there are bunks, unless the user has said otherwise.
        let (bunks, clearance) = (cabin.yes("crew_cabin_bunks"), cabin.number("crew_cabin_bunk_clearance_m"));
        let are_implied = bunks.get().is_none() && clearance.get().is_some();
        if are_implied || cabin.when(bunks) {
            cabin.at_least("bunk", clearance, limits.above_bunk_m);
        }
        if persons.is_above(limits.sleepers).get() == Some(true) {
            cabin.cannot_say("sleepers");
        }
    }
    Some(())
}

#[derive(Deserialize)]
struct Door {
    top_m: f64,
    width_m: f64,
    sill_m: f64,
}

/// 12.02(11)
fn doors(c: Calculation) -> Option<()> {
    let limits: Door = c.limits()?;
    for door in c.each("accommodation-door") {
        door.at_least("top", door.number("accommodation_door_top_m"), limits.top_m);
        door.at_least("width", door.number("accommodation_door_width_m"), limits.width_m);
        door.at_most("sill", door.number("accommodation_door_sill_m"), limits.sill_m);
    }
    Some(())
}

#[derive(Deserialize)]
struct Stair {
    width_m: f64,
    tread_m: f64,
}

/// 12.02(12)(a) and (b)
fn stairs(c: Calculation) -> Option<()> {
    let limits: Stair = c.limits()?;
    for stair in c.each("accommodation-stair") {
        stair.at_least("width", stair.number("accommodation_stair_width_m"), limits.width_m);
        stair.at_least("tread", stair.number("accommodation_stair_tread_m"), limits.tread_m);
    }
    Some(())
}
