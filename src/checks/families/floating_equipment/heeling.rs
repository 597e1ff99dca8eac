//! How far a pontoon heels in one operating case: Article 22.07(4) to (10).

use serde::Deserialize;

use crate::checks::families::levers::{Levers, heeling_lever, side_immersion};
use crate::checks::measured::{Calculation, Figure};

#[derive(Deserialize)]
struct Moments {
    lattice: f64,
    solid: f64,
    wind_kn_m2: f64,
    turning: f64,
    block_coefficient: f64,
}

#[derive(Deserialize)]
struct Pontoon {
    righting: f64,
    vertical_deg: f64,
    sloping_deg: f64,
}

pub(super) struct Case<'w, 'a> {
    c: Calculation<'w, 'a>,
    pub levers: Levers,
    pub draught: Figure,
    pub freeboard: Figure,
    pub trim: Figure,
    displacement: Figure,
    wind_and_turning: Figure,
    moment: Figure,
}

pub(super) struct Heeled {
    pub angle: Figure,
    /// Of the lowest corner, by heel and trim.
    pub immersion: Figure,
    pub is_by_curve: bool,
}

impl<'w, 'a> Case<'w, 'a> {
    /// 22.07(4) to (6)
    pub fn new(c: Calculation<'w, 'a>) -> Option<Case<'w, 'a>> {
        let limits: Moments = c.limits()?;
        let (draught, displacement) =
            (c.number("floating_case_draught_m"), c.number("floating_case_displacement_t"));
        let shape = c.choice("floating_case_structure").is("lattice").pick(limits.lattice, limits.solid);
        let force = shape * limits.wind_kn_m2 * c.number("floating_case_wind_area_m2");
        let wind = c.step("wind", force * (c.number("floating_case_wind_height_m") + draught / 2.0));

        let speed = c.number("floating_case_speed_ms");
        let fullness =
            c.optional("floating_case_block_coefficient").unwrap_or(limits.block_coefficient.into());
        let arm = (c.number("floating_case_kg_m") - draught / 2.0).map(f64::abs);
        let turning =
            limits.turning * fullness * speed * speed * displacement / c.fact("waterline_length_m") * arm;
        let turning =
            c.optional("floating_case_turning_knm").unwrap_or(speed.is_above(0.0).pick(turning, 0.0));
        let wind_and_turning = wind + c.step("turning", c.has("self_propelled").pick(turning, 0.0));
        Some(Case {
            c,
            levers: Levers::new(c.curve("floating_case_curve")),
            draught,
            freeboard: c.number("floating_case_freeboard_m"),
            trim: c.number("floating_case_trim_deg"),
            displacement,
            wind_and_turning,
            moment: c.step("moment", c.number("floating_case_moment_knm") + wind_and_turning),
        })
    }

    /// 22.07(10): by the curve if there is one, or if the shape calls for one; else by the formula for pontoons.
    pub fn heeled(&self) -> Option<Heeled> {
        let (c, sides) = (self.c, self.c.choice("floating_sides"));
        let (stiffness, holds_to) = self.formula()?;
        let angle = (self.moment / stiffness).map(|sine| sine.min(1.0).asin().to_degrees());
        let needs_curve = sides.is("other").or(sides.is("sloping").and(angle.is_above(holds_to)));
        if self.levers.curve.get().is_some() || c.when(needs_curve) {
            let heeled = self.heeled_by_curve();
            c.plot(&self.levers.curve, &[("heeling-lever", self.lever())], &[("curve-heel", heeled.angle)]);
            return Some(heeled);
        }
        c.note("formula");
        let heeled = self.at(c.step("heel", angle), false);
        let edges_stay = heeled.immersion.is_at_most(self.freeboard.min(self.draught));
        if c.when(!angle.is_at_most(holds_to).and(edges_stay)) {
            c.cannot_say("beyond-formula");
        }
        Some(heeled)
    }

    pub fn heeled_by_curve(&self) -> Heeled {
        let (c, levers) = (self.c, &self.levers);
        let (lever, last) = (c.step("heeling-lever", self.lever()), levers.last_angle());
        let greatest = levers.greatest(0.0.into(), last);
        if c.when(greatest.is_below(lever).and(levers.peak_angle().is_at_least(last))) {
            c.cannot_say("short-curve");
        } else {
            c.at_least("balance", greatest, lever);
        }
        self.at(c.step("curve-heel", levers.equilibrium(lever)), true)
    }

    pub fn lever(&self) -> Figure {
        heeling_lever(self.moment, self.displacement)
    }

    /// By the formula, the greatest moment besides wind and turning that keeps within an angle and an immersion.
    pub fn most_moment(&self, angle: Figure, immersion: Figure) -> Option<Figure> {
        let (stiffness, holds_to) = self.formula()?;
        let slope = 2.0 * (immersion - self.immersion_by_trim()) / self.c.fact("beam_m");
        let angle = slope.map(|it| it.atan().to_degrees()).min(angle).min(holds_to);
        let moment = stiffness * angle.map(|it| it.to_radians().sin()) - self.wind_and_turning;
        Some(Figure::of([moment.floor()], |[moment]| (moment >= 0.0).then_some(moment)))
    }

    /// The righting moment divided by sin φ, and the angle up to which that holds.
    fn formula(&self) -> Option<(Figure, Figure)> {
        let limits: Pontoon = self.c.limits()?;
        Some((
            limits.righting * self.displacement * self.c.number("floating_case_gm_m"),
            self.c.choice("floating_sides").is("vertical").pick(limits.vertical_deg, limits.sloping_deg),
        ))
    }

    fn immersion_by_trim(&self) -> Figure {
        side_immersion(self.c.fact("length_m"), self.trim)
    }

    fn at(&self, angle: Figure, is_by_curve: bool) -> Heeled {
        // A pontoon that has turned over has no immersion.
        let afloat = Figure::of([angle], |[angle]| (angle < 90.0).then_some(angle));
        let immersion = side_immersion(self.c.fact("beam_m"), afloat) + self.immersion_by_trim();
        Heeled { angle, immersion: self.c.step("immersion", immersion), is_by_curve }
    }
}
