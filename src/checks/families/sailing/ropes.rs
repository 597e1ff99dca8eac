//! Standing and running rigging, and sheaves: Articles 20.14 to 20.16.

use serde::Deserialize;

use super::{Table, from_table, interpolated};
use crate::checks::measured::{Calculation, Figure};

/// A row that holds for the sizes that earlier rows leave, as far as its own bound if it has one.
#[derive(Deserialize)]
struct Band {
    below: Option<f64>,
    up_to: Option<f64>,
    kn: f64,
    mm: Option<f64>,
}

fn banded(c: Calculation, size: Figure, bands: &[Band], column: fn(&Band) -> Option<f64>) -> Figure {
    let found = Figure::of([size], |[size]| {
        let holds =
            |it: &&Band| it.below.is_none_or(|end| size < end) && it.up_to.is_none_or(|end| size <= end);
        bands.iter().find(holds).and_then(column)
    });
    from_table(c, size, found)
}

fn breaking_load(c: Calculation, size: Figure, bands: &[Band]) -> Figure {
    banded(c, size, bands, |it| Some(it.kn))
}

#[derive(Deserialize)]
struct Stays {
    forestay: Table,
    shrouds: Table,
    shroud_count: Table,
    backstay: Vec<Band>,
    topmast_stay: Vec<Band>,
    flying_jib_stay: Vec<Band>,
    bowsprit_shrouds: Vec<Band>,
    elastic_rope: f64,
    rod: f64,
    bobstay: f64,
}

/// 20.14
pub(super) fn stays(c: Calculation) -> Option<()> {
    let limits: Stays = c.limits()?;
    for stay in c.each("stay") {
        let (kind, strength) = (stay.choice("stay_kind"), stay.number("stay_strength_kn"));
        if stay.when(kind.is("bobstay")) {
            stay.at_least("bobstay", strength, limits.bobstay * stay.number("stay_held_kn"));
            continue;
        }
        let (length, make) = (stay.number("stay_spar_length_m"), stay.choice("stay_construction"));
        let factor = make.is("rod").pick(limits.rod, make.is("6x19").pick(limits.elastic_rope, 1.0));
        let listed = match kind.get().copied() {
            Some("forestay") => interpolated(stay, length, &limits.forestay),
            Some("shrouds") => interpolated(stay, length, &limits.shrouds),
            Some("backstay") => breaking_load(stay, length, &limits.backstay),
            Some("topmast-stay") => breaking_load(stay, length, &limits.topmast_stay),
            Some("flying-jib-stay") => breaking_load(stay, length, &limits.flying_jib_stay),
            Some("bowsprit-shrouds") => breaking_load(stay, length, &limits.bowsprit_shrouds),
            _ => kind.with([length], |_, _| None),
        };
        stay.at_least("strength", strength, stay.step("construction", factor) * listed);
        if stay.when(kind.is("shrouds")) {
            let required = interpolated(stay, length, &limits.shroud_count).ceil();
            stay.at_least("shrouds", stay.number("stay_shrouds"), required);
        }
    }
    Some(())
}

#[derive(Deserialize)]
struct Running {
    staysail_halyard: Rope,
    gaff_halyard: Rope,
    gaff_sheet: Rope,
    staysail_sheet: Vec<Band>,
    tackle_above_m2: f64,
}

#[derive(Deserialize)]
struct Rope {
    wire: Vec<Band>,
    fibre: Fibre,
}

#[derive(Deserialize)]
struct Fibre {
    mm: f64,
    m2_per_sheave: f64,
    #[serde(default)]
    least_sheaves: f64,
}

/// 20.15
pub(super) fn running(c: Calculation) -> Option<()> {
    let limits: Running = c.limits()?;
    for rope in c.each("running-rope") {
        let (kind, area) = (rope.choice("running_rope_kind"), rope.number("running_rope_sail_m2"));
        rope.must_hold("material", !rope.choice("running_rope_material").is("polyethylene"));
        for (name, row) in [
            ("staysail-halyard", &limits.staysail_halyard),
            ("gaff-halyard", &limits.gaff_halyard),
            ("gaff-sheet", &limits.gaff_sheet),
        ] {
            if rope.when(kind.is(name)) {
                by_material(rope, area, row);
            }
        }
        if rope.when(kind.is("staysail-sheet")) {
            rope.note("sheet-column");
            let required = breaking_load(rope, area, &limits.staysail_sheet);
            rope.at_least("strength", rope.number("running_rope_strength_kn"), required);
            if rope.when(area.is_above(limits.tackle_above_m2)) {
                rope.must_hold("tackle", rope.yes("running_rope_tackle"));
            }
        }
    }
    Some(())
}

fn by_material(rope: Calculation, area: Figure, row: &Rope) {
    let (material, diameter) =
        (rope.choice("running_rope_material"), rope.number("running_rope_diameter_mm"));
    if rope.when(material.is("wire")) {
        rope.at_least(
            "strength",
            rope.number("running_rope_strength_kn"),
            breaking_load(rope, area, &row.wire),
        );
        rope.at_least("diameter", diameter, banded(rope, area, &row.wire, |it| it.mm));
    } else if rope.when(material.is("polypropylene")) {
        rope.note("part-area");
        rope.at_least("diameter", diameter, row.fibre.mm);
        let required = (area / row.fibre.m2_per_sheave).ceil().max(row.fibre.least_sheaves);
        rope.at_least("sheaves", rope.number("running_rope_sheaves"), required);
    } else if rope.when(material.is("other")) {
        rope.cannot_say("other-fibre");
    }
}

#[derive(Deserialize)]
struct Sheaves {
    wire: Table,
    fibre: Table,
    resting_wire: f64,
}

/// 20.16
pub(super) fn sheaves(c: Calculation) -> Option<()> {
    let limits: Sheaves = c.limits()?;
    for sheave in c.each("sheave") {
        let (kind, rope) = (sheave.choice("sheave_rope"), sheave.number("sheave_rope_mm"));
        let diameter = sheave.number("sheave_diameter_mm");
        if sheave.when(kind.is("resting-wire")) {
            sheave.at_least("resting", diameter, limits.resting_wire * rope);
            continue;
        }
        let required = kind.with([rope], |kind, [rope]| {
            let table = if *kind == "wire" { &limits.wire } else { &limits.fibre };
            let next = table.iter().find(|[size, _]| rope <= *size)?;
            (rope >= table.first()?[0]).then_some(next[1])
        });
        let size = kind.with([rope], |_, [rope]| Some(rope));
        sheave.at_least("diameter", diameter, from_table(sheave, size, required));
    }
    Some(())
}
