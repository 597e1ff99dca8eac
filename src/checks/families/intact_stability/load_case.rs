//! One load case of the stability booklet, and what the criteria of ES-TRIN 19.03(3) come to for it.

use super::Limits;
use crate::checks::families::levers::{Levers, heeling_lever, side_immersion};
use crate::checks::measured::{Calculation, Figure, Flag};

#[derive(Clone)]
pub(super) struct LoadCase {
    pub levers: Levers,
    pub flooding: Figure,
    pub kg: Figure,
    pub persons: Figure,
    pub wind: Figure,
    gm: Figure,
    draught: Figure,
    displacement: Figure,
    beam: Figure,
    /// The turning moment for each metre by which KG exceeds T/2.
    turning_per_m: Figure,
    /// With propulsion under Article 6.06, the turning moment is given.
    pub is_steerable: Flag,
    given_turning: Figure,
    pub given_immersion: Option<Figure>,
    freeboard: Figure,
    /// Only if the hull has openings that are not watertight.
    clearance: Option<Figure>,
}

/// How a load case heels.
pub(super) struct Heeled {
    pub turning: Figure,
    /// The lever of persons with wind or turning, whichever is greater, and the heel from it.
    pub two_moments: Figure,
    pub heel: Figure,
    /// The lever of persons, wind and turning together, and the heel from it.
    pub three_moments: Figure,
    pub full_heel: Figure,
    pub immersion: Figure,
    pub peak: Figure,
    pub area_end: Figure,
    /// Each with the id of its line, its value and the least that is allowed.
    pub minima: Vec<(&'static str, Figure, Figure)>,
}

impl LoadCase {
    pub fn read(c: Calculation, limits: &Limits, crowding: Figure) -> LoadCase {
        let (draught, displacement) = (c.number("intact_draught_m"), c.number("intact_displacement_t"));
        let wind_arm = c.number("intact_lateral_centre_m") + draught / 2.0;
        let block = c.optional("intact_block_coefficient").unwrap_or(limits.block_coefficient.into());
        let speed = c.number("intact_speed_ms");
        let own_or = |own, deepest| c.optional(own).unwrap_or_else(|| c.number(deepest));
        LoadCase {
            levers: Levers::new(c.curve("intact_curve")),
            flooding: c.number("intact_flooding_deg"),
            kg: c.number("intact_kg_m"),
            persons: c.optional("intact_persons_knm").unwrap_or(crowding),
            wind: limits.wind_kn_m2 * c.number("intact_lateral_area_m2") * wind_arm,
            gm: c.number("intact_gm_m"),
            draught,
            displacement,
            beam: c.fact("beam_m"),
            turning_per_m: limits.turning * block * speed * speed * displacement
                / c.fact("waterline_length_m"),
            is_steerable: c.yes("intact_steerable_propulsion"),
            given_turning: c.number("intact_turning_knm"),
            given_immersion: c.optional("intact_immersion_m"),
            freeboard: own_or("intact_freeboard_m", "freeboard_m"),
            clearance: c
                .when(c.yes("intact_hull_openings"))
                .then(|| own_or("intact_clearance_m", "safety_clearance_m")),
        }
    }

    pub fn with_kg(&self, kg: f64) -> LoadCase {
        let lowered = (self.kg - kg).get().unwrap_or_default();
        LoadCase {
            levers: self.levers.lowered(lowered),
            kg: self.kg - lowered,
            gm: self.gm + lowered,
            ..self.clone()
        }
    }

    /// Fewer passengers never heel it more than the present ones do.
    pub fn with_persons(&self, moment: Figure) -> LoadCase {
        let mut case = self.clone();
        case.persons = self.persons.min(moment);
        case
    }

    pub fn heeled(&self, limits: &Limits) -> Heeled {
        let LoadCase { levers, flooding, persons, wind, .. } = self;
        let by_formula = self.turning_per_m * (self.kg - self.draught / 2.0).max(0.0);
        let turning = self.is_steerable.pick(self.given_turning, by_formula);
        let two_moments = heeling_lever(*persons + wind.max(turning), self.displacement);
        let three_moments = heeling_lever(*persons + *wind + turning, self.displacement);
        let (heel, full_heel) = (levers.equilibrium(two_moments), levers.equilibrium(three_moments));
        let immersion = self.given_immersion.unwrap_or_else(|| side_immersion(self.beam, full_heel));

        // A table that ends early and still rises does not show its greatest lever.
        let far_enough = flooding.min(limits.area_high_deg);
        let peak =
            Figure::of([levers.peak_angle(), levers.last_angle(), far_enough], |[peak, last, enough]| {
                (peak < last || last >= enough).then_some(peak)
            });
        let area_end = peak.min(far_enough);
        let least_area = limits.area_m_rad
            + limits.area_per_deg * (limits.area_high_deg - area_end.max(limits.area_low_deg));
        let mut minima = vec![
            ("peak", peak, heel + limits.reserve_deg),
            ("lever", levers.at(peak.min(*flooding)), limits.lever_m.into()),
            ("flooding", *flooding, heel + limits.reserve_deg),
            ("area", levers.area(0.0.into(), area_end), least_area),
            ("gm", self.gm, limits.gm_m.into()),
            ("freeboard", self.freeboard - immersion, limits.freeboard_m.into()),
        ];
        minima.extend(self.clearance.map(|it| ("clearance", it - immersion, limits.clearance_m.into())));
        // A vessel that finds no equilibrium has no heel to show, and fails here.
        let is_unbalanced = full_heel.get().is_none() && (peak + three_moments).get().is_some();
        minima.extend(is_unbalanced.then(|| ("balance", levers.at(peak), three_moments)));
        Heeled { turning, two_moments, heel, three_moments, full_heel, immersion, peak, area_end, minima }
    }

    pub fn passes(&self, limits: &Limits) -> Flag {
        let heeled = self.heeled(limits);
        let each = heeled.minima.iter().map(|(_, value, least)| value.is_at_least(*least));
        each.fold(heeled.heel.is_at_most(limits.heel_deg), Flag::and)
    }
}
