//! The number of passengers and the muster areas: ES-TRIN 19.05 and 19.06(8).

#[cfg(test)]
mod tests;

use serde::Deserialize;

use crate::checks::measured::{Calculation, Figure, Formula};

pub(super) const CHECKS: &[(&str, Formula)] = &[
    ("muster-areas", muster_areas),
    ("passengers-by-stability", by_stability),
    ("passenger-number", passenger_number),
];

#[derive(Deserialize)]
struct Limits {
    day_trip_m2: f64,
    cabin_m2: f64,
    above_m2: f64,
    least_share: f64,
}

/// What the muster areas on record provide.
struct Muster {
    per_passenger: Figure,
    area: Figure,
    /// The passengers who need no area, as they have a fixed seat or a place in a raft or boat.
    credit: Figure,
    most_passengers: Figure,
}

impl Muster {
    /// 19.06(8)(a), (b), (e) and (j) to (l)
    fn new(c: Calculation, limits: &Limits) -> Muster {
        let has_cabins = c.has("passenger_cabins");
        if c.when(has_cabins) {
            c.note("overnight");
        }
        let per_passenger = c.step("per_passenger", has_cabins.pick(limits.cabin_m2, limits.day_trip_m2));
        let none = Figure::from(0.0);
        let (mut area, mut credit) = (none, c.optional("muster_raft_places").unwrap_or(none));
        for place in c.each("muster-area") {
            let size = place.number("muster_area_m2");
            let counted = size.is_above(limits.above_m2).pick(size, none);
            let seats = place.optional("muster_area_fixed_seats").unwrap_or(none);
            area = area + counted;
            credit = credit + seats.min((counted / per_passenger).floor());
        }
        let (area, credit) = (c.step("counted", area), c.step("credit", credit));
        let standing = area / per_passenger;
        let most_passengers = (standing + credit).min(standing / limits.least_share).floor();
        Muster { per_passenger, area, credit, most_passengers }
    }
}

/// 19.06(8) and 19.05(2)(a)
fn muster_areas(c: Calculation) -> Option<()> {
    let limits: Limits = c.limits()?;
    let (muster, passengers) = (Muster::new(c, &limits), c.fact("passengers"));
    let standing = (passengers - muster.credit).max(passengers * limits.least_share);
    c.at_least("area", muster.area, muster.per_passenger * standing);
    c.at_most("by_muster", passengers, muster.most_passengers);
    Some(())
}

/// 19.05(2)(b)
fn by_stability(c: Calculation) -> Option<()> {
    c.at_most("by_stability", c.fact("passengers"), c.number("passengers_in_stability_calculation"));
    Some(())
}

/// 19.05(2)
fn passenger_number(c: Calculation) -> Option<()> {
    let (muster, passengers) = (Muster::new(c, &c.limits()?), c.fact("passengers"));
    let calculated = c.number("passengers_in_stability_calculation");
    let (has_cabins, berths) = (c.has("passenger_cabins"), c.fact("berths"));
    c.at_most("by_muster", passengers, muster.most_passengers);
    c.at_most("by_stability", passengers, calculated);
    if c.when(has_cabins) {
        c.at_most("by_berths", passengers, berths);
    }
    let most = muster.most_passengers.min(calculated);
    c.would_pass("most_passengers", has_cabins.pick(most.min(berths), most));
    Some(())
}
