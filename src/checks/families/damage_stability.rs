//! Damage stability of passenger vessels: ES-TRIN 19.03(7) to (13), and 19.15(1).

mod flooded;
#[cfg(test)]
pub(super) mod tests;

use serde::Deserialize;

pub(super) use self::flooded::{Stage, cross_flooding};
use super::intact_stability::Crowding;
use super::levers::heeling_lever;
use crate::checks::measured::{Calculation, Figure, Formula};

pub(super) const CHECKS: &[(&str, Formula)] = &[
    ("damage-extent", extent),
    ("damage-bottom", bottom),
    ("damage-two-compartments", two_compartments),
    ("damage-permeability", permeability),
    ("damage-waterline", waterline),
    ("damage-intermediate", intermediate),
    ("damage-final", final_stage),
    ("damage-cross-flooding", cross_flooding),
    ("damage-small-vessel", small_vessel),
];

#[derive(Deserialize)]
struct Extent {
    length_share: f64,
    length_m: f64,
    beam_divisor: f64,
    bulkhead_divisor: f64,
}

/// 19.03(9), for one-compartment status
fn extent(c: Calculation) -> Option<()> {
    let (limits, beam): (Extent, _) = (c.limits()?, c.fact("beam_m"));
    let length = (limits.length_share * c.fact("waterline_length_m")).max(limits.length_m);
    c.at_least("length", c.number("damage_length_m"), length);
    c.at_least("side", c.number("damage_side_width_m"), beam / limits.beam_divisor);
    c.at_least("bottom", c.number("damage_bottom_width_m"), beam / limits.beam_divisor);
    // The spacing must exceed the length, so it needs the next whole millimetre.
    c.at_least("spacing", c.number("damage_bulkhead_spacing_m"), ((length * 1000.0).floor() + 1.0) / 1000.0);
    if let Some(distance) = c.optional("damage_longitudinal_bulkhead_m") {
        c.at_least("longitudinal", distance, beam / limits.bulkhead_divisor);
    }
    Some(())
}

#[derive(Deserialize)]
struct Bottom {
    height_m: f64,
}

/// 19.03(9)
fn bottom(c: Calculation) -> Option<()> {
    let limits: Bottom = c.limits()?;
    c.at_least("height", c.number("damage_bottom_height_m"), limits.height_m);
    Some(())
}

#[derive(Deserialize)]
struct TwoCompartments {
    length_share: f64,
    length_m: f64,
    side_m: f64,
}

/// 19.03(9), for two-compartment status
fn two_compartments(c: Calculation) -> Option<()> {
    let limits: TwoCompartments = c.limits()?;
    let length = (limits.length_share * c.fact("waterline_length_m")).max(limits.length_m);
    c.at_least("length", c.number("damage_two_length_m"), length);
    c.at_least("side", c.number("damage_two_side_width_m"), limits.side_m);
    Some(())
}

#[derive(Deserialize)]
struct Permeability {
    lounge_percent: f64,
    engine_percent: f64,
    store_percent: f64,
}

/// 19.03(9)(d)
fn permeability(c: Calculation) -> Option<()> {
    let limits: Permeability = c.limits()?;
    c.at_least("lounge", c.number("damage_lounge_percent"), limits.lounge_percent);
    c.at_least("engine", c.number("damage_engine_percent"), limits.engine_percent);
    if let Some(stores) = c.optional("damage_store_percent") {
        c.at_least("store", stores, limits.store_percent);
    }
    Some(())
}

#[derive(Deserialize)]
struct Waterline {
    opening_m: f64,
}

/// 19.03(9)(c)
fn waterline(c: Calculation) -> Option<()> {
    let limits: Waterline = c.limits()?;
    for case in c.each("damage-case") {
        case.at_least("opening", case.number("damage_final_opening_m"), limits.opening_m);
        if c.when(c.has("bulkhead_deck")) {
            case.must_hold("deck", case.yes("damage_final_deck_dry"));
        }
    }
    Some(())
}

#[derive(Deserialize)]
struct StageLimits {
    heel_deg: f64,
    lever_m: f64,
    end_deg: f64,
}

fn stage(c: Calculation) -> Option<Stage> {
    let limits: StageLimits = c.limits()?;
    Some(Stage { heel: limits.heel_deg.into(), lever: limits.lever_m.into(), end: limits.end_deg.into() })
}

/// 19.03(10)
fn intermediate(c: Calculation) -> Option<()> {
    stage(c)?.intermediate(c);
    Some(())
}

#[derive(Deserialize)]
struct FinalStage {
    area_mm_rad: f64,
}

/// 19.03(11)
fn final_stage(c: Calculation) -> Option<()> {
    let (stage, limits, crowding): (_, FinalStage, Crowding) = (stage(c)?, c.limits()?, c.limits()?);
    let cases = c.each("damage-case");
    // Crowding waits for a curve: its measurements are those of intact stability, and do not start this check.
    let has_curve = cases.iter().any(|case| case.curve("damage_final_curve").get().is_some());
    let crowding = if has_curve { crowding.moment(c) } else { Figure::of([], |[]| None) };
    for case in cases {
        let persons = case.step("persons", case.optional("damage_final_persons_knm").unwrap_or(crowding));
        let heeling =
            case.step("heeling", heeling_lever(persons, case.number("damage_final_displacement_t")));
        stage.last(case, Some(heeling), limits.area_mm_rad);
    }
    Some(())
}

#[derive(Deserialize)]
struct SmallVessel {
    gm_m: f64,
}

/// 19.15(1)
fn small_vessel(c: Calculation) -> Option<()> {
    let limits: SmallVessel = c.limits()?;
    c.must_hold("margin_line", c.yes("damage_small_margin_line_dry"));
    c.at_least("gm", c.number("damage_small_gm_m"), limits.gm_m);
    Some(())
}
