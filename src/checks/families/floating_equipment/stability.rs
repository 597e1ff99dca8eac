//! What must be left when floating equipment heels: Articles 22.04, 22.05, 22.07 and 22.08.

use serde::Deserialize;

use super::heeling::{Case, Heeled};
use crate::checks::measured::{Calculation, Figure};

#[derive(Deserialize)]
struct Clearance {
    clearance_m: f64,
    unsealed_m: f64,
}

/// 22.04(2) and (3)
pub(super) fn clearance(c: Calculation) -> Option<()> {
    for c in c.each("floating-case") {
        residual_clearance(c, &Case::new(c)?.heeled()?)?;
    }
    Some(())
}

fn residual_clearance(c: Calculation, heeled: &Heeled) -> Option<()> {
    let (limits, lowest): (Clearance, _) = (c.limits()?, c.number("floating_case_clearance_m"));
    c.at_least("clearance", lowest - heeled.immersion, limits.clearance_m);
    if c.when(c.yes("floating_has_unsealed_openings")) {
        let unsealed = c.optional("floating_case_unsealed_m").unwrap_or(lowest);
        c.at_least("unsealed", unsealed - heeled.immersion, limits.unsealed_m);
    }
    Some(())
}

#[derive(Deserialize)]
struct Proof {
    inclination_deg: f64,
    freeboard_m: f64,
    reduced_freeboard_m: f64,
}

/// 22.07(1) and 22.05
pub(super) fn proof(c: Calculation) -> Option<()> {
    let limits: Proof = c.limits()?;
    let residual = c.has("reduced_residual_freeboard").pick(limits.reduced_freeboard_m, limits.freeboard_m);
    if c.when(c.choice("floating_sides").is("other")) {
        c.note("other-shape");
    }
    for c in c.each("floating-case") {
        let case = Case::new(c)?;
        let heeled = case.heeled()?;
        c.at_most("inclination", heeled.angle + case.trim, limits.inclination_deg);
        c.at_most("bottom", heeled.immersion, case.draught);
        c.at_least("freeboard", case.freeboard - heeled.immersion, residual);
        if !heeled.is_by_curve {
            let immersion = (case.freeboard - residual).min(case.draught);
            c.would_pass("most-moment", case.most_moment(limits.inclination_deg - case.trim, immersion)?);
        }
    }
    Some(())
}

#[derive(Deserialize)]
struct Reduced {
    gm_m: f64,
    within_deg: f64,
    range_deg: f64,
    most_range_rad: f64,
    lever_m: f64,
    lever_per_rad: f64,
    inclination_deg: f64,
    freeboard_m: f64,
    residual_m: f64,
    residual_per_rad: f64,
}

/// 22.08
pub(super) fn reduced_freeboard(c: Calculation) -> Option<()> {
    let (limits, zero): (Reduced, Figure) = (c.limits()?, 0.0.into());
    for c in c.each("floating-case") {
        let case = Case::new(c)?;
        let (levers, heeled) = (&case.levers, case.heeled_by_curve());
        c.at_least("gm", c.number("floating_case_gm_m"), limits.gm_m);

        let range = levers.vanishing(zero, levers.last_angle().max(limits.within_deg));
        if levers.curve.get().is_some() && range.get().is_none() {
            c.cannot_say("short-curve");
        }
        c.at_least("range", range, limits.range_deg);
        let counted = c.step("counted-range", range.map(f64::to_radians).min(limits.most_range_rad));
        let (end, lever) = (range.min(limits.within_deg), limits.lever_m - limits.lever_per_rad * counted);
        c.at_least("lever", levers.greatest(zero, end), lever);

        c.at_most("inclination", heeled.angle + case.trim, limits.inclination_deg);
        residual_clearance(c, &heeled)?;
        c.at_least("freeboard", case.freeboard - heeled.immersion, limits.freeboard_m);

        let flooding = c.number("floating_case_flooding_deg");
        let residual = levers.greatest(zero, end.min(flooding)) - case.lever();
        c.at_least("residual-lever", residual, limits.residual_m - limits.residual_per_rad * counted);
        c.plot(
            &levers.curve,
            &[("heeling-lever", case.lever()), ("lever", lever)],
            &[("curve-heel", heeled.angle), ("flooding", flooding), ("range", range)],
        );
    }
    Some(())
}
