//! High-speed vessels: ES-TRIN chapter 29.

#[cfg(test)]
mod tests;

use serde::Deserialize;

use crate::checks::measured::{Calculation, Figure, Formula};

pub(super) const CHECKS: &[(&str, Formula)] = &[
    ("high-speed-seats", seats),
    ("high-speed-freeboard", freeboard),
    ("high-speed-blind-zone", blind_zone),
    ("high-speed-blind-sectors", blind_sectors),
];

/// 29.03
fn seats(c: Calculation) -> Option<()> {
    let seats = c.number("high_speed_seats");
    c.at_least("seats", seats, c.fact("passengers"));
    c.would_pass("most", seats);
    Some(())
}

#[derive(Deserialize)]
struct Freeboard {
    freeboard_m: f64,
}

/// 29.04
fn freeboard(c: Calculation) -> Option<()> {
    let limits: Freeboard = c.limits()?;
    c.at_least("freeboard", c.number("freeboard_m"), limits.freeboard_m);
    Some(())
}

#[derive(Deserialize)]
struct BlindZone {
    lengths: f64,
}

/// 29.06(2)(a)
fn blind_zone(c: Calculation) -> Option<()> {
    let limits: BlindZone = c.limits()?;
    c.at_most("zone", c.number("high_speed_blind_zone_m"), limits.lengths * c.fact("length_m"));
    Some(())
}

#[derive(Deserialize)]
struct BlindSectors {
    each_deg: f64,
    sum_deg: f64,
    between_deg: f64,
}

/// 29.06(2)(b)
fn blind_sectors(c: Calculation) -> Option<()> {
    let limits: BlindSectors = c.limits()?;
    let (sectors, mut sum) = (c.each("high-speed-blind-sector"), Figure::from(0.0));
    for sector in &sectors {
        let angle = sector.number("high_speed_blind_sector_deg");
        sector.at_most("sector", angle, limits.each_deg);
        sum = sum + angle;
    }
    c.at_most("sum", sum, limits.sum_deg);
    if sectors.len() > 1 || c.optional("high_speed_clear_sector_deg").is_some() {
        c.at_least("between", c.number("high_speed_clear_sector_deg"), limits.between_deg);
    }
    Some(())
}
