//! The criteria for a flooded vessel, which passenger vessels and vessels over 110 m share with different limits.

use serde::Deserialize;

use crate::checks::families::levers::Levers;
use crate::checks::measured::{Calculation, Figure};

/// The limits for one stage of flooding.
pub(in crate::checks::families) struct Stage {
    pub heel: Figure,
    pub lever: Figure,
    /// The angle beyond which the curve does not count.
    pub end: Figure,
}

impl Stage {
    /// Checks every intermediate stage on record.
    pub fn intermediate(&self, c: Calculation) {
        for stage in c.each("damage-stage") {
            let levers = Levers::new(stage.curve("damage_stage_curve"));
            self.residual(stage, &levers, stage.number("damage_stage_flooding_deg"), None);
            stage.must_hold("dry", stage.yes("damage_stage_openings_dry"));
        }
    }

    /// Checks the final stage of one case, which needs an area in mm·rad too.
    pub fn last(&self, case: Calculation, heeling: Option<Figure>, least_area: f64) {
        let levers = Levers::new(case.curve("damage_final_curve"));
        let area = self.residual(case, &levers, case.number("damage_final_flooding_deg"), heeling);
        case.at_least("area", area * 1000.0, least_area);
    }

    /// Checks the heel and the lever that is left beyond it, and gives the area that is left, in m·rad.
    fn residual(&self, c: Calculation, levers: &Levers, flooding: Figure, heeling: Option<Figure>) -> Figure {
        let level = heeling.unwrap_or(0.0.into());
        let heel = levers.equilibrium(level);
        c.at_most("heel", heel, self.heel);
        if heel.get().is_none() && levers.curve.get().is_some() && level.get().is_some() {
            // A vessel that finds no equilibrium has no heel to show, and fails here.
            c.at_least("balance", levers.at(self.heel), level);
        }

        let limit = flooding.min(self.end);
        let end = c.step("end", levers.vanishing(level, limit));
        // Nothing is left if the range ends before equilibrium.
        let until = end.max(heel);
        let lever = levers.greatest(heel, until) - level;
        c.at_least("lever", lever, self.lever);
        if levers.curve.get().is_some() && (level + limit).get().is_some() && lever.get().is_none() {
            c.note("short_curve");
        }

        let mut horizontals = vec![("lever_limit", level + self.lever)];
        horizontals.extend(heeling.map(|it| ("heeling", it)));
        c.plot(&levers.curve, &horizontals, &[("heel", heel), ("heel_limit", self.heel), ("end", end)]);
        levers.area(heel, until) - level * (until - heel).map(f64::to_radians)
    }
}

#[derive(Deserialize)]
struct CrossFlooding {
    time_min: f64,
}

/// 19.03(13) and 28.03(7)
pub(in crate::checks::families) fn cross_flooding(c: Calculation) -> Option<()> {
    let limits: CrossFlooding = c.limits()?;
    if c.when(c.yes("damage_cross_flooding")) {
        c.at_most("time", c.number("damage_cross_flooding_min"), limits.time_min);
        c.must_hold("free", c.yes("damage_cross_flooding_free"));
    } else {
        c.asks_nothing();
    }
    Some(())
}
