//! The highest centre of gravity of a vessel that carries containers: ES-TRIN 27.02 and 27.03.

#[cfg(test)]
mod tests;

use serde::Deserialize;

use crate::checks::measured::{Calculation, Figure, Formula};

pub(super) const CHECKS: &[(&str, Formula)] = &[("container-stability", stability)];

const KMH_PER_MS: f64 = 3.6;

#[derive(Deserialize)]
struct Limits {
    turning: f64,
    wind: f64,
    free_surface: f64,
    free_surface_root: f64,
    loose_least_ratio: f64,
    loose_gm_m: f64,
    pontoon: f64,
    ship: f64,
    ship_draught: f64,
    secured_share: f64,
    secured_least_ratio: f64,
    secured_gm_m: f64,
    freeboard_factor: f64,
    deck_share: f64,
}

fn stability(c: Calculation) -> Option<()> {
    let limits: Limits = c.limits()?;
    if !c.when(c.yes("containers_carried")) {
        c.asks_nothing();
        return Some(());
    }
    let speed = c.number("container_speed_kmh") / KMH_PER_MS;
    let turning = c.step("turning", limits.turning * speed * speed / c.fact("waterline_length_m"));
    let free_surface = |section: Calculation| {
        let width = section.number("container_hold_width_m");
        let lever = width - limits.free_surface_root * width.map(f64::sqrt);
        width * section.number("container_hold_length_m") * lever
    };
    let free_surfaces = c.each("container-hold-section").into_iter().map(free_surface).sum();
    for case in c.each("container-load-case") {
        load_case(case, &limits, turning, free_surfaces);
    }
    Some(())
}

/// 27.02(2) and 27.03(2)
fn load_case(c: Calculation, limits: &Limits, turning: Figure, free_surfaces: Figure) {
    let (draught, displacement) = (c.number("container_draught_m"), c.number("container_displacement_t"));
    let (beam, freeboard) = (c.number("container_waterline_beam_m"), c.number("depth_m") - draught);
    c.at_least("freeboard", freeboard, 0.0);

    let wind_arm = c.number("container_wind_height_m") + draught / 2.0;
    let wind = c.step("wind", limits.wind * c.number("container_wind_area_m2") / displacement * wind_arm);
    let water = c.step("free-surface", limits.free_surface / displacement * free_surfaces);
    let mut approximated = None;
    let mut radius = || *approximated.get_or_insert_with(|| metacentric_radius(c, limits));
    let km = c.optional("container_km_m").unwrap_or_else(|| c.step("km", radius() + draught / 2.0));
    let highest = |ratio: Figure, loss: Figure, least_gm: f64| {
        let levers = turning * draught / 2.0 - wind - water;
        ((km - loss + ratio * levers) / (ratio * turning + 1.0)).min(km - least_gm)
    };

    let (kg, are_secured) = (c.number("container_kg_m"), c.yes("containers_secured"));
    if c.when(are_secured) {
        let deck = limits.deck_share * c.fact("length_m") * beam;
        let by_volume = freeboard + c.number("container_superstructure_m3") / deck;
        let by_opening =
            c.number("container_opening_height_m") * beam / (2.0 * c.number("container_opening_offset_m"));
        let ideal = c.step("ideal-freeboard", by_volume.min(by_opening));
        let ratio =
            c.step("secured-ratio", limits.secured_share * (beam / ideal).max(limits.secured_least_ratio));
        let inertia =
            c.optional("container_inertia_m4").unwrap_or_else(|| c.step("inertia", radius() * displacement));
        let lost_radius = (inertia - c.number("container_upper_inertia_m4")) / (2.0 * displacement);
        let loss =
            c.step("loss", (lost_radius * (1.0 - limits.freeboard_factor * freeboard / ideal)).max(0.0));
        c.at_most("secured", kg, highest(ratio, loss, limits.secured_gm_m));
        c.note("secured");
    } else {
        let ratio = c.step("loose-ratio", (beam / (2.0 * freeboard)).max(limits.loose_least_ratio));
        // While it is unknown whether they are secured, so is the limit.
        let loss = are_secured.pick(0.0, 0.0);
        c.at_most("loose", kg, highest(ratio, loss, limits.loose_gm_m));
    }
}

/// 27.02(3) and 27.03(3)
fn metacentric_radius(c: Calculation, limits: &Limits) -> Figure {
    let (beam, draught) = (c.number("container_waterline_beam_m"), c.number("container_draught_m"));
    let (immersed, is_pontoon) = (draught / c.number("depth_m"), c.yes("container_pontoon_form"));
    let form = is_pontoon.pick(limits.pontoon - immersed, limits.ship - limits.ship_draught * immersed);
    let radius = beam * beam / (form * draught);
    if c.when(is_pontoon) {
        return c.step("radius-pontoon", radius);
    }
    c.note("ship-form");
    c.step("radius-ship", radius)
}
