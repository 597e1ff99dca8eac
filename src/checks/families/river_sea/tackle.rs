//! Anchors, chains and mooring lines of river-sea vessels, by equipment number: Resolution 61, 20B-6.2 and 6.3.

use std::collections::BTreeMap;

use serde::Deserialize;

use crate::checks::measured::{Calculation, Figure};
use crate::fleet::CraftType::{Barge, MotorTanker, TankBarge, Tug};

#[derive(Deserialize)]
struct Number {
    volume: f64,
    front: f64,
    side: f64,
    unpowered: f64,
}

/// 20B-6.2.1. Outside RS 6.0 it comes from a chapter that is not held, so the user gives it.
fn equipment_number(c: Calculation, limits: &Number) -> Figure {
    let is_rs6 = c.choice("sea_zone").is("rs-6-0");
    let block = c.number("sea_waterline_beam_m") * c.number("sea_deckhouse_height_m");
    let (line, front, factor) = match c.craft() {
        Tug => ("number-tug", c.number("sea_front_area_m2"), 1.0),
        Barge | TankBarge => ("number-unpowered", block, limits.unpowered),
        _ => ("number", block, 1.0),
    };
    let hull = limits.volume * c.number("sea_volume_m3").map(|it| it.cbrt().powi(2));
    let worked_out = factor * (hull + limits.front * front + limits.side * c.number("sea_wind_area_m2"));
    if c.when(is_rs6) {
        c.step(line, worked_out);
    }
    is_rs6.pick(worked_out, c.number("sea_equipment_number_m2"))
}

/// The forms that the formulas in the tables take, each with its coefficients.
#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Fit {
    Power([f64; 3]),
    Exponential([f64; 2]),
    Reciprocal([f64; 3]),
    LogSquare([f64; 2]),
    LogSquareRoot([f64; 2]),
    Square([f64; 2]),
}

impl Fit {
    fn at(self, n: f64) -> f64 {
        match self {
            Fit::Power([a, b, c]) => a * n.powf(b) + c,
            Fit::Exponential([a, b]) => (a + b * n.ln()).exp(),
            Fit::Reciprocal([a, b, c]) => 1.0 / (a + b / n + c * n.ln() / n),
            Fit::LogSquare([a, b]) => a + b * n.ln().powi(2),
            Fit::LogSquareRoot([a, b]) => (a + b * n.ln().powi(2)).sqrt(),
            Fit::Square([a, b]) => (a + b / n).powi(2),
        }
    }
}

#[derive(Deserialize)]
struct Row {
    from: f64,
    up_to: Option<f64>,
    fit: Fit,
}

#[derive(Deserialize)]
struct Table {
    rougher: f64,
    row: BTreeMap<String, Row>,
}

impl Table {
    /// The value for this vessel's zone, type and equipment number.
    fn value(&self, c: Calculation, number: Figure) -> Figure {
        let zone = c.choice("sea_zone");
        // A row for large vessels comes first, since the bound that two rows share belongs to it.
        let lines: &[&'static str] = match (zone.get().copied(), c.craft()) {
            (Some("rs-6-0"), _) => &["rs6-all"],
            (Some("rs-2-0"), Tug) => &["rs2-tug"],
            (Some("rs-2-0"), Barge | TankBarge) => &["rs2-unpowered"],
            (Some("rs-2-0"), _) => &["rs2-motor"],
            (_, Tug) => &["rs3-tug"],
            (_, Barge | TankBarge) => &["rs3-unpowered-large", "rs3-unpowered"],
            _ => &["rs3-motor-large", "rs3-motor"],
        };
        if c.craft() == MotorTanker {
            c.note("tankers");
        }
        let covers = |row: &Row| {
            number.is_at_least(row.from).and(row.up_to.map_or(true.into(), |most| number.is_at_most(most)))
        };
        let mut rows = lines.iter().filter_map(|line| Some((*line, self.row.get(*line)?)));
        let Some((line, row)) = rows.find(|(_, row)| c.when(covers(row))) else {
            if number.get().is_some() {
                c.cannot_say("no-figure");
            }
            return Figure::of([number], |_| None);
        };
        let factor = zone.is("rs-3-5").or(zone.is("rs-4-5")).pick(self.rougher, 1.0);
        c.step(line, number.map(|it| row.fit.at(it))) * c.step("factor", factor)
    }
}

#[derive(Deserialize)]
struct Anchors {
    small_up_to: f64,
    small_anchors: f64,
    anchors: f64,
}

/// 20B-6.2.2 and 20B-6.2.3
pub(super) fn bow_anchors(c: Calculation) -> Option<()> {
    let (limits, table): (Anchors, Table) = (c.limits()?, c.limits()?);
    let number = equipment_number(c, &c.limits()?);
    let count = number.is_at_most(limits.small_up_to).pick(limits.small_anchors, limits.anchors);
    c.at_least("count", c.number("sea_bow_anchors"), count);
    c.at_least("mass", c.number("sea_bow_anchors_kg"), table.value(c, number).max(number));
    Some(())
}

/// 20B-6.2.4
pub(super) fn bow_chains(c: Calculation) -> Option<()> {
    let table: Table = c.limits()?;
    let length = c.step("unrounded", table.value(c, equipment_number(c, &c.limits()?)));
    let shackle = c.number("sea_shackle_m");
    c.at_least("length", c.number("sea_bow_chains_m"), (length / shackle).map(f64::round) * shackle);
    c.note("least");
    Some(())
}

#[derive(Deserialize)]
struct Stern {
    from: f64,
    small_up_to: f64,
    chain_m: f64,
    chain_factor: f64,
    mass_share: f64,
    chain_share: f64,
}

/// 20B-6.2.6
pub(super) fn stern_anchor(c: Calculation) -> Option<()> {
    let limits: Stern = c.limits()?;
    let number = equipment_number(c, &c.limits()?);
    let (mass, chain) = (c.number("sea_stern_anchor_kg"), c.number("sea_stern_chain_m"));
    if c.when((!c.choice("sea_zone").is("rs-6-0")).or(number.is_below(limits.from))) {
        c.cannot_say("no-figure");
    } else if c.when(number.is_at_most(limits.small_up_to)) {
        c.at_least("small-mass", mass, number);
        let shorter = limits.chain_factor * number.map(f64::ln) / (number * number);
        c.at_least("small-chain", chain, limits.chain_m - shorter);
    } else if c.when(number.is_above(limits.small_up_to)) {
        c.at_least(
            "mass",
            mass,
            limits.mass_share * c.number("sea_bow_anchors_kg") / c.number("sea_bow_anchors"),
        );
        c.at_least("chain", chain, limits.chain_share * c.number("sea_bow_chains_m"));
        c.note("fitted");
    }
    Some(())
}

#[derive(Deserialize)]
struct Mooring {
    short_up_to_m: f64,
    short_lines: f64,
    short_line_m: f64,
    long_lines: f64,
    long_line_m: f64,
    up_to: f64,
    bands: Vec<Band>,
    extra: Vec<[f64; 2]>,
}

#[derive(Deserialize)]
struct Band {
    start: f64,
    includes_start: bool,
    lines: f64,
    line_m: f64,
}

/// 20B-6.3
pub(super) fn mooring(c: Calculation) -> Option<()> {
    let (limits, zone): (Mooring, _) = (c.limits()?, c.choice("sea_zone"));
    if c.when(zone.is("rs-2-0")) {
        c.cannot_say("no-figure");
    } else if c.when(zone.is("rs-6-0")) {
        mooring_by_number(c, &limits, equipment_number(c, &c.limits()?));
    } else if c.when(!zone.is("rs-6-0")) {
        let is_short = c.fact("length_m").is_at_most(limits.short_up_to_m);
        c.at_least(
            "count",
            c.number("sea_mooring_lines"),
            is_short.pick(limits.short_lines, limits.long_lines),
        );
        c.at_least(
            "length",
            c.number("sea_mooring_line_m"),
            is_short.pick(limits.short_line_m, limits.long_line_m),
        );
    }
    Some(())
}

/// 20B-6.3.2 and 20B-6.3.3
fn mooring_by_number(c: Calculation, limits: &Mooring, number: Figure) {
    let is_reached = |band: &&Band| {
        let has_begun =
            if band.includes_start { number.is_at_least(band.start) } else { number.is_above(band.start) };
        c.when(has_begun.and(number.is_at_most(limits.up_to)))
    };
    let Some(band) = limits.bands.iter().rfind(is_reached) else {
        if number.get().is_some() {
            c.cannot_say("no-figure");
        }
        return;
    };
    let windage = c.number("sea_wind_area_m2") / number;
    let extra = limits
        .extra
        .iter()
        .fold(Figure::from(0.0), |fewer, [above, more]| windage.is_above(*above).pick(*more, fewer));
    c.at_least("table-count", c.number("sea_mooring_lines"), band.lines + c.step("extra", extra));
    c.at_least("table-length", c.number("sea_mooring_line_m"), band.line_m);
    c.note("overlap");
}
