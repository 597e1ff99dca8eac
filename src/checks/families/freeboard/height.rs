//! The least freeboard in each zone: Resolution 61, 4-4, 4-6 and 4-7.2.

use serde::Deserialize;

use super::{MM_PER_M, above_zone_line, has_hatches, is_held_to_zone_3, zone_4_openings};
use crate::checks::measured::{Calculation, Figure};

#[derive(Deserialize)]
struct Limits {
    basic_mm: f64,
    sheer_divisor: f64,
    width_factor: f64,
    width_offset: f64,
    least_width_share: f64,
    full_height_m: f64,
    closed_hatch_m: f64,
    open_hatch_m: f64,
    end_factor: f64,
    fore_sheer_mm: f64,
    aft_sheer_mm: f64,
    run_factor: f64,
    least_mm: f64,
}

#[derive(Deserialize)]
struct OtherZones {
    zone_1: RoughZone,
    zone_2: RoughZone,
    scuttle_m: f64,
    zone_4_mm: f64,
}

#[derive(Deserialize)]
struct RoughZone {
    decked: Vec<[f64; 2]>,
    flush: Vec<[f64; 2]>,
    open_mm: f64,
    open_with_coaming_mm: f64,
    coaming_mm: f64,
}

/// 4-4.2. Sheer and superstructures are asked only of a vessel that needs their allowance.
pub(super) fn freeboard(c: Calculation) -> Option<()> {
    let limits: Limits = c.limits()?;
    let freeboard = c.number("freeboard_m") * MM_PER_M;
    if !c.when(freeboard.is_below(limits.basic_mm)) {
        c.at_least("basic", freeboard, limits.basic_mm);
    } else if is_held_to_zone_3(c) {
        c.at_least("zone-3", freeboard, with_allowances(c, &limits));
        c.note("misprints");
    }
    Some(())
}

/// 4-4.1, 4-6.7 and 4-7.2
pub(super) fn other_zones(c: Calculation) -> Option<()> {
    let (limits, zone): (OtherZones, _) = (c.limits()?, c.choice("navigation_zone"));
    if c.when(zone.is("1")) {
        rough_zone(c, &limits.zone_1);
        if c.when(c.yes("freeboard_has_scuttles")) {
            c.at_least("scuttle", above_zone_line(c, "freeboard_scuttle_m"), limits.scuttle_m);
        }
    } else if c.when(zone.is("2")) {
        rough_zone(c, &limits.zone_2);
    } else if c.when(zone.is("4")) {
        c.at_least("zone-4", c.number("freeboard_m") * MM_PER_M, limits.zone_4_mm);
        zone_4_openings(c)?;
    } else {
        c.asks_nothing();
    }
    Some(())
}

/// 4-4.1, 4-6.2 and 4-6.3
fn rough_zone(c: Calculation, zone: &RoughZone) {
    let freeboard = above_zone_line(c, "freeboard_m") * MM_PER_M;
    let by_length = |table: &[[f64; 2]]| {
        let [first, last] = [table.first(), table.last()].map(|row| row.map_or(f64::NAN, |it| it[0]));
        c.fact("length_m").max(first).min(last).look_up(table)
    };
    let is_open = has_hatches(c, "open");
    let if_closed = c.yes("freeboard_flush_deck").pick(by_length(&zone.flush), by_length(&zone.decked));
    let table = c.step("table", is_open.pick(zone.open_mm, if_closed));
    let shortfall =
        c.step("coaming", zone.coaming_mm.into()) - c.number("freeboard_lowest_coaming_m") * MM_PER_M;
    c.at_least("zones-1-2", freeboard, table + shortfall.max(0.0));
    if c.when(is_open) {
        c.at_least(
            "with-coaming",
            above_zone_line(c, "clearance_hold_coaming_m") * MM_PER_M,
            zone.open_with_coaming_mm,
        );
    }
    c.note("corrections");
}

/// 4-4.2.2 to 4-4.2.7
fn with_allowances(c: Calculation, limits: &Limits) -> Figure {
    let length = c.fact("length_m");
    let parts: Vec<_> = c
        .each("superstructure")
        .into_iter()
        .map(|it| (it.choice("superstructure_position"), effective_length(it, limits)))
        .collect();
    let alpha = c.step("alpha", parts.iter().map(|(_, effective)| *effective).sum::<Figure>() / length);
    let corrected_sheer = |end: &str, most_mm: f64| {
        let covered: Figure =
            parts.iter().map(|(place, effective)| place.is(end).pick(*effective, 0.0)).sum();
        let sheer = (c.number(&format!("sheer_{end}_m")) * MM_PER_M).min(most_mm);
        let share = (limits.run_factor * c.number(&format!("sheer_{end}_run_m")) / length).min(1.0);
        (1.0 - limits.end_factor * covered / length) * sheer.is_above(0.0).pick(sheer * share, 0.0)
    };
    let fore = c.step("fore-sheer", corrected_sheer("fore", limits.fore_sheer_mm));
    let aft = c.step("aft-sheer", corrected_sheer("aft", limits.aft_sheer_mm));
    (limits.basic_mm * (1.0 - alpha) - (fore + aft.min(fore)) / limits.sheer_divisor).max(limits.least_mm)
}

/// 4-4.2.3
fn effective_length(part: Calculation, limits: &Limits) -> Figure {
    let kind = part.choice("superstructure_kind");
    let of_hatch = kind.is("open-hatch").pick(limits.open_hatch_m, limits.closed_hatch_m);
    let height = part.number("superstructure_height_m") - kind.is("house").pick(0.0, of_hatch);
    let height = part.step("height", height.max(0.0).min(limits.full_height_m));
    let is_amidships = part.choice("superstructure_position").is("middle");
    let hull = is_amidships.pick(part.fact("beam_m"), part.number("superstructure_hull_width_m"));
    let share = part.number("superstructure_width_m") / hull;
    let by_width =
        share.is_below(limits.least_width_share).pick(0.0, limits.width_factor * share - limits.width_offset);
    part.step(
        "effective-length",
        part.number("superstructure_length_m") * by_width * height / limits.full_height_m,
    )
}
