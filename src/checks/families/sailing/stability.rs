//! Stability under sail: Articles 20.03 and 20.04(1).

use serde::Deserialize;

use crate::checks::families::levers::{GRAVITY, Levers, heeling_lever, side_immersion};
use crate::checks::measured::{Calculation, Figure};

#[derive(Deserialize)]
struct Heel {
    heel_deg: f64,
    clearance_m: f64,
    freeboard_m: f64,
}

/// 20.03(2)
pub(super) fn heel(c: Calculation) -> Option<()> {
    let limits: Heel = c.limits()?;
    let (beam, freeboard, clearance) =
        (c.fact("beam_m"), c.number("freeboard_m"), c.number("safety_clearance_m"));
    for case in c.each("sailing-case") {
        let levers = Levers::new(case.curve("sailing_case_curve"));
        let displacement = case.number("sailing_case_displacement_t");
        let wind = heeling_lever(case.number("sailing_case_wind_moment_knm"), displacement);
        let wind = case.step("heeling-lever", wind);
        case.at_least("balance", levers.greatest(0.0.into(), limits.heel_deg.into()), wind);
        let heel = levers.equilibrium(wind);
        case.at_most("heel", heel, limits.heel_deg);
        let immersion = case.step("immersion", side_immersion(beam, heel));
        case.at_least("clearance", clearance - immersion, limits.clearance_m);
        case.at_least("freeboard", freeboard - immersion, limits.freeboard_m);

        let room = (clearance - limits.clearance_m).min(freeboard - limits.freeboard_m);
        let most_heel = (2.0 * room / beam).map(|it| it.atan().to_degrees()).min(limits.heel_deg);
        case.would_pass(
            "most-moment",
            (GRAVITY * displacement * levers.greatest(0.0.into(), most_heel)).floor(),
        );
        case.plot(&levers.curve, &[("heeling-lever", wind)], &[("heel", heel)]);
    }
    Some(())
}

#[derive(Deserialize)]
struct RightingLevers {
    peak_deg: f64,
    lever_m: f64,
    lever_from_deg: f64,
    range_deg: f64,
    first_deg: f64,
    first_area: f64,
    second_deg: f64,
    second_area: f64,
    between_area: f64,
}

/// 20.03(3) and (4)
pub(super) fn righting_levers(c: Calculation) -> Option<()> {
    let (limits, zero): (RightingLevers, Figure) = (c.limits()?, 0.0.into());
    for case in c.each("sailing-case") {
        let levers = Levers::new(case.curve("sailing_case_curve"));
        let (peak, last) = (levers.peak_angle(), levers.last_angle());
        let vanishing = levers.vanishing(zero, last.max(limits.range_deg));
        if last.get().is_some() && vanishing.get().is_none() {
            case.cannot_say("short-curve");
        } else {
            case.at_least("peak", peak, limits.peak_deg);
            case.at_least("lever", levers.greatest(limits.lever_from_deg.into(), last), limits.lever_m);
            let lolls = levers.equilibrium(zero).is_above(zero);
            case.at_least("range", lolls.pick(zero, vanishing), limits.range_deg);
        }

        let flooding = case.number("sailing_case_flooding_deg");
        let (first, second) = (Figure::from(limits.first_deg), flooding.min(limits.second_deg));
        case.at_least("first-area", levers.area(zero, first), limits.first_area);
        case.at_least("second-area", levers.area(zero, second), limits.second_area);
        case.at_least("between-area", levers.area(first, second.max(first)), limits.between_area);
        case.plot(
            &levers.curve,
            &[("lever", limits.lever_m.into())],
            &[("peak", peak), ("flooding", flooding)],
        );
    }
    Some(())
}

#[derive(Deserialize)]
struct List {
    list_deg: f64,
}

/// 20.04(1)
pub(super) fn list(c: Calculation) -> Option<()> {
    let limits: List = c.limits()?;
    c.at_least("list", c.number("sailing_design_list_deg"), limits.list_deg);
    Some(())
}
