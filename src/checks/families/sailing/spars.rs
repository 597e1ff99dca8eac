//! Wooden spars: Articles 20.06 to 20.12.

use serde::Deserialize;

use super::{Table, interpolated};
use crate::checks::measured::{Calculation, Figure};

const CM_PER_M: f64 = 100.0;

#[derive(Deserialize)]
struct General {
    best_pine: f64,
    roll_s_per_m: f64,
}

/// 20.06(3) and (7): the factor on every table. Timber that is not said to be the best gets no reduction.
fn timber(spar: Calculation, quantity: &str) -> Option<Figure> {
    let limits: General = spar.limits()?;
    let shortest = spar.step("roll", limits.roll_s_per_m * spar.fact("beam_m"));
    if spar.when(spar.number("sailing_roll_period_s").is_below(shortest)) {
        spar.cannot_say("quick-roll");
    }
    let is_best = Some(spar.yes(quantity)).filter(|it| it.get().is_some()).unwrap_or(false.into());
    Some(spar.step("timber", is_best.pick(limits.best_pine, 1.0)))
}

#[derive(Deserialize)]
struct Mast {
    deck: Table,
    cross_tree: Table,
    cap: Table,
    yards: f64,
    with_yards: f64,
    with_more_yards: f64,
    foot: f64,
}

/// 20.07(1)
pub(super) fn mast(c: Calculation) -> Option<()> {
    let limits: Mast = c.limits()?;
    for mast in c.each("wooden-mast") {
        let (length, yards) = (mast.number("mast_length_m"), mast.number("mast_yards"));
        let increase = yards.is_above(limits.yards).pick(limits.with_more_yards, limits.with_yards);
        let increase = yards.is_below(limits.yards).pick(1.0, increase);
        let factor = timber(mast, "mast_best_pine")? * mast.step("yards", increase);
        let required = |table| factor * interpolated(mast, length, table);
        let on_deck = mast.number("mast_deck_cm");
        mast.at_least("deck", on_deck, required(&limits.deck));
        mast.at_least("cross_tree", mast.number("mast_cross_tree_cm"), required(&limits.cross_tree));
        mast.at_least("cap", mast.number("mast_cap_cm"), required(&limits.cap));
        if mast.when(mast.yes("mast_through_deck")) {
            mast.at_least("foot", mast.number("mast_foot_cm"), limits.foot * on_deck);
        }
    }
    Some(())
}

#[derive(Deserialize)]
struct Topmast {
    foot: Table,
    middle: Table,
    fitting: Table,
    square_sails: f64,
    overlap: f64,
}

/// 20.08
pub(super) fn topmast(c: Calculation) -> Option<()> {
    let limits: Topmast = c.limits()?;
    for spar in c.each("wooden-topmast") {
        let increase = spar.yes("topmast_square_sails").pick(limits.square_sails, 1.0);
        let factor = timber(spar, "topmast_best_pine")? * spar.step("sails", increase);
        let required = |table| factor * interpolated(spar, spar.number("topmast_length_m"), table);
        let foot = required(&limits.foot);
        spar.at_least("foot", spar.number("topmast_foot_cm"), foot);
        spar.at_least("middle", spar.number("topmast_middle_cm"), required(&limits.middle));
        spar.at_least("fitting", spar.number("topmast_fitting_cm"), required(&limits.fitting));
        spar.at_least("overlap", spar.number("topmast_overlap_m"), limits.overlap * foot / CM_PER_M);
    }
    Some(())
}

#[derive(Deserialize)]
struct Bowsprit {
    stem: Table,
    middle: Table,
    inboard: f64,
    head: f64,
}

/// 20.09
pub(super) fn bowsprit(c: Calculation) -> Option<()> {
    let limits: Bowsprit = c.limits()?;
    for spar in c.each("wooden-bowsprit") {
        let (factor, stem) = (timber(spar, "bowsprit_best_pine")?, spar.number("bowsprit_stem_cm"));
        let required = |table| factor * interpolated(spar, spar.number("bowsprit_length_m"), table);
        spar.at_least("stem", stem, required(&limits.stem));
        spar.at_least("middle", spar.number("bowsprit_middle_cm"), required(&limits.middle));
        spar.at_least("head", spar.number("bowsprit_head_cm"), limits.head * stem);
        spar.at_least("inboard", spar.number("bowsprit_inboard_m"), limits.inboard * stem / CM_PER_M);
    }
    Some(())
}

#[derive(Deserialize)]
struct JibBoom {
    stem: Table,
    head: f64,
}

/// 20.10
pub(super) fn jib_boom(c: Calculation) -> Option<()> {
    let limits: JibBoom = c.limits()?;
    for spar in c.each("wooden-jib-boom") {
        let (factor, stem) = (timber(spar, "jib_boom_best_pine")?, spar.number("jib_boom_stem_cm"));
        let required = factor * interpolated(spar, spar.number("jib_boom_length_m"), &limits.stem);
        spar.at_least("stem", stem, required);
        spar.at_least("head", spar.number("jib_boom_head_cm"), limits.head * stem);
    }
    Some(())
}

#[derive(Deserialize)]
struct Boom {
    greatest: Table,
    swivel: f64,
    clew: f64,
}

/// 20.11
pub(super) fn boom(c: Calculation) -> Option<()> {
    let limits: Boom = c.limits()?;
    for spar in c.each("wooden-boom") {
        let factor = timber(spar, "boom_best_pine")?;
        let required = factor * interpolated(spar, spar.number("boom_length_m"), &limits.greatest);
        spar.at_least("greatest", spar.number("boom_greatest_cm"), required);
        spar.at_least("swivel", spar.number("boom_swivel_cm"), limits.swivel * required);
        spar.at_least("clew", spar.number("boom_clew_cm"), limits.clew * required);
    }
    Some(())
}

#[derive(Deserialize)]
struct Gaff {
    greatest: Table,
    unsupported: f64,
    crowfoot: f64,
    crowfoot_deg: f64,
}

/// 20.12
pub(super) fn gaff(c: Calculation) -> Option<()> {
    let limits: Gaff = c.limits()?;
    for spar in c.each("wooden-gaff") {
        let (factor, length) = (timber(spar, "gaff_best_pine")?, spar.number("gaff_length_m"));
        let required = factor * interpolated(spar, length, &limits.greatest);
        spar.at_least("greatest", spar.number("gaff_greatest_cm"), required);
        spar.at_most("unsupported", spar.number("gaff_unsupported_m"), limits.unsupported * length);
        if spar.when(spar.yes("gaff_has_crowfoot")) {
            let halyard = spar.number("gaff_halyard_kn");
            spar.at_least("crowfoot", spar.number("gaff_crowfoot_kn"), limits.crowfoot * halyard);
            let angle = spar.number("gaff_crowfoot_deg");
            // 20.12(5) allows a wider one, and gives no figure for its strength.
            if spar.when(angle.is_above(limits.crowfoot_deg)) {
                spar.cannot_say("wide-crowfoot");
            } else {
                spar.at_most("angle", angle, limits.crowfoot_deg);
            }
        }
    }
    Some(())
}
