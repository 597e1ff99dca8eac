//! Passenger sailing vessels: ES-TRIN chapter 20.

mod ropes;
mod spars;
mod stability;
#[cfg(test)]
mod tests;

use crate::checks::measured::{Calculation, Figure, Formula};

pub(super) const CHECKS: &[(&str, Formula)] = &[
    ("sailing-heel", stability::heel),
    ("sailing-levers", stability::righting_levers),
    ("sailing-list", stability::list),
    ("sailing-mast", spars::mast),
    ("sailing-topmast", spars::topmast),
    ("sailing-bowsprit", spars::bowsprit),
    ("sailing-jib-boom", spars::jib_boom),
    ("sailing-boom", spars::boom),
    ("sailing-gaff", spars::gaff),
    ("sailing-stays", ropes::stays),
    ("sailing-ropes", ropes::running),
    ("sailing-sheaves", ropes::sheaves),
];

type Table = Vec<[f64; 2]>;

/// Passes on what a table gives for a size, and says so if it has no row for it.
fn from_table(c: Calculation, size: Figure, found: Figure) -> Figure {
    if size.get().is_some() && found.get().is_none() {
        c.cannot_say("outside-table");
    }
    found
}

/// 20.06(8)
fn interpolated(c: Calculation, size: Figure, table: &Table) -> Figure {
    from_table(c, size, size.look_up(table))
}
