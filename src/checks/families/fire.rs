//! Fire protection and fire-fighting on passenger vessels: ES-TRIN 19.11 and 19.12.

mod partitions;
#[cfg(test)]
mod tests;

use serde::Deserialize;

use crate::checks::measured::{Calculation, Formula};

pub(super) const CHECKS: &[(&str, Formula)] = &[
    ("fire-partitions", partitions::walls),
    ("fire-doors", partitions::doors),
    ("fire-divisions", divisions),
    ("fire-draught-stops", draught_stops),
    ("fire-dampers", dampers),
    ("fire-extinguishers", extinguishers),
    ("fire-pumps", pumps),
    ("fire-hose-reach", hose_reach),
    ("fire-water-pressure", water_pressure),
    ("fire-hose-signs", hose_signs),
    ("fire-breathing-equipment", breathing_equipment),
];

#[derive(Deserialize)]
struct Divisions {
    area_m2: f64,
    cabins_m: f64,
}

/// 19.11(11)
fn divisions(c: Calculation) -> Option<()> {
    let limits: Divisions = c.limits()?;
    c.at_most("area", c.number("fire_undivided_area_m2"), limits.area_m2);
    if c.when(c.has("passenger_cabins")) {
        c.at_most("cabins", c.number("fire_cabin_section_m"), limits.cabins_m);
    }
    Some(())
}

#[derive(Deserialize)]
struct DraughtStops {
    spacing_m: f64,
}

/// 19.11(12)
fn draught_stops(c: Calculation) -> Option<()> {
    let limits: DraughtStops = c.limits()?;
    c.at_most("spacing", c.number("fire_draught_stop_spacing_m"), limits.spacing_m);
    Some(())
}

#[derive(Deserialize)]
struct Dampers {
    section_m2: f64,
}

/// 19.11(15)(d)
fn dampers(c: Calculation) -> Option<()> {
    let limits: Dampers = c.limits()?;
    for duct in c.each("fire-duct") {
        if duct.when(duct.number("fire_duct_section_m2").is_above(limits.section_m2)) {
            duct.must_hold("damper", duct.yes("fire_duct_has_damper"));
        } else {
            duct.asks_nothing();
        }
    }
    Some(())
}

#[derive(Deserialize)]
struct Extinguishers {
    floor_m2: f64,
    cabins: f64,
}

/// 19.12(1)
fn extinguishers(c: Calculation) -> Option<()> {
    let limits: Extinguishers = c.limits()?;
    let cabins = c.has("passenger_cabins").pick(c.number("fire_cabins"), 0.0);
    let galleys = c.has("galley").pick(c.number("fire_galleys"), 0.0);
    let for_floor = c.step("for-floor", (c.number("fire_floor_area_m2") / limits.floor_m2).ceil());
    let for_cabins = c.step("for-cabins", (cabins / limits.cabins).ceil());
    let needed = for_floor + for_cabins + galleys + c.number("fire_flammables_rooms");
    c.at_least("extinguishers", c.number("fire_extra_extinguishers"), needed);
    Some(())
}

#[derive(Deserialize)]
struct Pumps {
    pumps: f64,
    fixed_pumps: f64,
    hose_m: f64,
}

/// 19.12(2)
fn pumps(c: Calculation) -> Option<()> {
    let limits: Pumps = c.limits()?;
    c.at_least("pumps", c.number("fire_pumps"), limits.pumps);
    c.at_least("fixed", c.number("fire_fixed_pumps"), limits.fixed_pumps);
    c.at_least("hose", c.number("fire_hose_shortest_m"), limits.hose_m);
    Some(())
}

#[derive(Deserialize)]
struct HoseReach {
    hydrants: f64,
    hose_m: f64,
}

/// 19.12(3)(a)
fn hose_reach(c: Calculation) -> Option<()> {
    let limits: HoseReach = c.limits()?;
    c.at_least("hydrants", c.number("fire_hydrants_in_reach"), limits.hydrants);
    c.at_most("hose", c.number("fire_hose_longest_m"), limits.hose_m);
    Some(())
}

#[derive(Deserialize)]
struct WaterPressure {
    pressure_kpa: f64,
    jet_m: f64,
}

/// 19.12(3)(b) and (c)
fn water_pressure(c: Calculation) -> Option<()> {
    let limits: WaterPressure = c.limits()?;
    c.at_least("pressure", c.number("fire_hydrant_pressure_kpa"), limits.pressure_kpa);
    c.at_least("jet", c.number("fire_jet_m"), limits.jet_m);
    Some(())
}

#[derive(Deserialize)]
struct HoseSigns {
    side_cm: f64,
}

/// 19.12(3), last sentence
fn hose_signs(c: Calculation) -> Option<()> {
    let limits: HoseSigns = c.limits()?;
    if c.when(c.yes("fire_hydrant_chests")) {
        c.at_least("sign", c.number("fire_hose_sign_cm"), limits.side_cm);
    } else {
        c.asks_nothing();
    }
    Some(())
}

#[derive(Deserialize)]
struct BreathingEquipment {
    sets: f64,
    outfits: f64,
    hoods: f64,
    relief_length_m: f64,
}

/// 19.12(10), and the exemption of 19.15(10)
fn breathing_equipment(c: Calculation) -> Option<()> {
    let limits: BreathingEquipment = c.limits()?;
    let is_short = c.fact("length_m").is_at_most(limits.relief_length_m);
    let is_exempt = is_short.and(c.yes("fire_hood_for_each_berth"));
    if c.when(is_exempt) {
        c.must_hold("hood-per-berth", is_exempt);
    } else if c.when(!is_exempt) {
        c.at_least("sets", c.number("fire_breathing_sets"), limits.sets);
        c.at_least("outfits", c.number("fire_outfits"), limits.outfits);
        c.at_least("hoods", c.number("fire_smoke_hoods"), limits.hoods);
    }
    Some(())
}
