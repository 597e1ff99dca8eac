//! Floating equipment and worksite craft: ES-TRIN chapters 22 and 23.

mod heeling;
mod stability;
#[cfg(test)]
mod tests;

use serde::Deserialize;

use crate::checks::measured::{Calculation, Formula};

pub(super) const CHECKS: &[(&str, Formula)] = &[
    ("floating-alarm", alarm),
    ("floating-clearance", stability::clearance),
    ("floating-mass", mass),
    ("floating-stability", stability::proof),
    ("floating-reduced-freeboard", stability::reduced_freeboard),
    ("floating-without-proof", without_proof),
    ("worksite-hopper", hopper),
];

#[derive(Deserialize)]
struct Alarm {
    above_noise_db: f64,
}

/// 22.03(1)
fn alarm(c: Calculation) -> Option<()> {
    let limits: Alarm = c.limits()?;
    for place in c.each("floating-station") {
        let required = place.number("floating_station_noise_db") + limits.above_noise_db;
        place.at_least("alarm", place.number("floating_station_alarm_db"), required);
    }
    Some(())
}

#[derive(Deserialize)]
struct Mass {
    difference_percent: f64,
}

/// 22.06(2)
fn mass(c: Calculation) -> Option<()> {
    let limits: Mass = c.limits()?;
    if c.when(!c.yes("floating_mass_is_calculated")) {
        c.asks_nothing();
    } else {
        let by_draught = c.number("floating_mass_by_draught_t");
        let difference = (c.number("floating_mass_calculated_t") - by_draught).map(f64::abs);
        c.at_most("difference", 100.0 * difference / by_draught, limits.difference_percent);
    }
    Some(())
}

#[derive(Deserialize)]
struct WithoutProof {
    clearance_m: f64,
    freeboard_m: f64,
    unsealed_m: f64,
}

/// 22.10(2)
fn without_proof(c: Calculation) -> Option<()> {
    let (limits, clearance): (WithoutProof, _) = (c.limits()?, c.number("safety_clearance_m"));
    c.at_least("clearance", clearance, limits.clearance_m);
    c.at_least("freeboard", c.number("freeboard_m"), limits.freeboard_m);
    if c.when(c.yes("floating_has_unsealed_openings")) {
        c.at_least("unsealed", c.optional("floating_unsealed_m").unwrap_or(clearance), limits.unsealed_m);
    }
    Some(())
}

#[derive(Deserialize)]
struct Hopper {
    clearance_m: f64,
    freeboard_m: f64,
}

/// 23.04(1)
fn hopper(c: Calculation) -> Option<()> {
    let (limits, is_hopper): (Hopper, _) = (c.limits()?, c.yes("worksite_is_hopper"));
    if !c.when(is_hopper) {
        c.asks_nothing();
        return Some(());
    }
    c.at_least("clearance", c.number("worksite_clearance_m"), limits.clearance_m);
    if c.when(!c.at_least("freeboard", c.number("freeboard_m"), limits.freeboard_m)) {
        c.note("relief");
    }
    Some(())
}
