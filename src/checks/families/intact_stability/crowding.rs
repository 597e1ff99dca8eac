//! The heeling moment of persons who crowd to one side: ES-TRIN 19.03(4).

use serde::Deserialize;

use crate::checks::families::levers::GRAVITY;
use crate::checks::measured::{Calculation, Figure, Flag};

#[derive(Deserialize)]
pub(in crate::checks::families) struct Crowding {
    person_t: f64,
    day_trip_factor: f64,
    cabin_factor: f64,
    persons_per_m2: f64,
    seat_m2: f64,
}

impl Crowding {
    /// By deck area if the user asks for that, and else by the simplified formula.
    pub fn moment(&self, c: Calculation) -> Figure {
        if c.is_claimed(c.yes("crowding_by_areas")) {
            c.step("crowding_areas", self.by_areas(c))
        } else {
            c.step("crowding_simple", self.per_passenger(c) * c.fact("passengers"))
        }
    }

    /// What each permitted passenger adds in the simplified formula.
    pub fn per_passenger(&self, c: Calculation) -> Figure {
        let factor = c.has("passenger_cabins").pick(self.cabin_factor, self.day_trip_factor);
        GRAVITY * factor * self.person_t * c.fact("beam_m") / 2.0
    }

    fn by_areas(&self, c: Calculation) -> Figure {
        let areas = c.each("crowding-area");
        let moment = |area: &Calculation, side| {
            let density = area.yes("crowding_fixed_seats").pick(1.0 / self.seat_m2, self.persons_per_m2);
            let mass = self.person_t * density * area.number("crowding_area_m2");
            area.choice("crowding_side").is(side).pick(1.0, 0.0)
                * GRAVITY
                * mass
                * area.number("crowding_offset_m")
        };
        let has =
            |side| areas.iter().map(|it| it.choice("crowding_side").is(side)).fold(false.into(), Flag::or);
        if c.when(!has("port").and(has("starboard"))) {
            c.cannot_say("both_sides");
        }
        let to = |side| areas.iter().map(|area| moment(area, side)).sum::<Figure>();
        to("port").max(to("starboard"))
    }
}
