//! Freeboard and safety clearance of passenger vessels: ES-TRIN 19.04, and Resolution 61 for zones 1 and 2.

#[cfg(test)]
mod tests;

use serde::Deserialize;

use super::levers::side_immersion;
use crate::checks::measured::{Calculation, Figure, Formula};

pub(super) const CHECKS: &[(&str, Formula)] =
    &[("passenger-freeboard", freeboard), ("passenger-freeboard-zones", zones)];

#[derive(Deserialize)]
struct Freeboard {
    residual_clearance_m: f64,
    open_clearance_m: f64,
    small_length_m: f64,
    residual_freeboard_m: f64,
    freeboard_m: f64,
}

/// 19.04(1) and (2)
fn freeboard(c: Calculation) -> Option<()> {
    let limits: Freeboard = c.limits()?;
    let immersion = match c.optional("passenger_immersion_m") {
        Some(given) => c.step("immersion_given", given),
        None => c.step("immersion", side_immersion(c.fact("beam_m"), c.number("passenger_heel_deg"))),
    };
    c.at_least("clearance", c.number("safety_clearance_m"), immersion + limits.residual_clearance_m);
    without_bulkhead_deck(c, limits.small_length_m, limits.open_clearance_m.into());
    c.at_least(
        "freeboard",
        c.number("freeboard_m"),
        (immersion + limits.residual_freeboard_m).max(limits.freeboard_m),
    );
    Some(())
}

#[derive(Deserialize)]
struct Zones {
    freeboard_1_m: f64,
    freeboard_2_m: f64,
    open_clearance_1_m: f64,
    open_clearance_2_m: f64,
    small_length_m: f64,
}

/// Resolution 61, 15-4.1 and 15-4.2
fn zones(c: Calculation) -> Option<()> {
    let (limits, zone): (Zones, _) = (c.limits()?, c.choice("navigation_zone"));
    if c.when(zone.is("3").or(zone.is("4"))) {
        c.note("calm");
        c.asks_nothing();
    } else {
        let by_zone = |first: f64, second: f64| zone.is("1").pick(first, second);
        without_bulkhead_deck(
            c,
            limits.small_length_m,
            by_zone(limits.open_clearance_1_m, limits.open_clearance_2_m),
        );
        c.at_least("freeboard", c.number("freeboard_m"), by_zone(limits.freeboard_1_m, limits.freeboard_2_m));
    }
    Some(())
}

fn without_bulkhead_deck(c: Calculation, small_length: f64, clearance: Figure) {
    if c.when((!c.has("bulkhead_deck")).and(c.fact("waterline_length_m").is_above(small_length))) {
        c.at_least("open_clearance", c.number("safety_clearance_m"), clearance);
    }
}
