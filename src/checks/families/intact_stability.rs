//! Intact stability of passenger vessels: ES-TRIN 19.03(1) to (6).

mod crowding;
mod load_case;
#[cfg(test)]
mod tests;

use serde::Deserialize;

pub(super) use self::crowding::Crowding;
use self::load_case::LoadCase;
use crate::checks::measured::{Calculation, Figure, Flag, Formula};

pub(super) const CHECKS: &[(&str, Formula)] = &[("intact-stability", intact_stability)];

#[derive(Deserialize)]
struct Limits {
    conditions: Vec<String>,
    lever_m: f64,
    reserve_deg: f64,
    area_m_rad: f64,
    area_per_deg: f64,
    area_low_deg: f64,
    area_high_deg: f64,
    gm_m: f64,
    heel_deg: f64,
    freeboard_m: f64,
    clearance_m: f64,
    wind_kn_m2: f64,
    turning: f64,
    block_coefficient: f64,
}

fn intact_stability(c: Calculation) -> Option<()> {
    let (limits, crowding): (Limits, Crowding) = (c.limits()?, c.limits()?);
    c.must_hold("heeling_test", c.yes("intact_heeling_test"));
    c.at_least("half_tanks", c.number("intact_half_tanks_gm_m"), limits.gm_m);

    let (items, persons) = (c.each("intact-case"), crowding.moment(c));
    standard_conditions(c, &items, &limits);
    let cases: Vec<_> = items.iter().map(|item| LoadCase::read(*item, &limits, persons)).collect();
    for (item, case) in items.iter().zip(&cases) {
        criteria(*item, case, &limits);
        if case.passes(&limits).get() == Some(false) {
            item.would_pass("highest_kg", highest_kg(case, &limits));
            c.note("remedies");
        }
    }

    let all_pass = |moment| {
        cases.iter().map(|case| case.with_persons(moment).passes(&limits)).fold(true.into(), Flag::and)
    };
    if cases.iter().any(|case| case.passes(&limits).get() == Some(false)) {
        let per_passenger = crowding.per_passenger(c);
        c.would_pass(
            "most_passengers",
            greatest_passing(c.fact("passengers"), |count| all_pass(per_passenger * count)),
        );
    }
    Some(())
}

/// 19.03(2): each standard load condition must be among the cases.
fn standard_conditions(c: Calculation, items: &[Calculation], limits: &Limits) {
    let given: Vec<_> = items.iter().map(|item| item.choice("intact_condition")).collect();
    for condition in &limits.conditions {
        let is_there = given.iter().map(|it| it.is(condition)).fold(false.into(), Flag::or);
        if c.when(!is_there) {
            c.cannot_say(condition);
        }
    }
    if given.iter().any(|it| it.get() == Some(&"unladen")) {
        c.note("unladen_persons");
    }
}

/// 19.03(3)
fn criteria(c: Calculation, case: &LoadCase, limits: &Limits) {
    let heeled = case.heeled(limits);
    c.step("persons", case.persons);
    c.step("wind", case.wind);
    c.step(if case.is_steerable.get() == Some(true) { "turning_given" } else { "turning" }, heeled.turning);
    c.step("two_moments", heeled.two_moments);
    c.step("three_moments", heeled.three_moments);
    c.step("full_heel", heeled.full_heel);
    c.step(if case.given_immersion.is_some() { "immersion_given" } else { "immersion" }, heeled.immersion);
    c.step("area_end", heeled.area_end);

    c.at_most("heel", heeled.heel, limits.heel_deg);
    for (line, value, least) in heeled.minima {
        c.at_least(line, value, least);
    }

    let has_inputs = case.levers.curve.get().is_some() && case.flooding.get().is_some();
    if has_inputs && case.levers.area(0.0.into(), heeled.area_end).get().is_none() {
        c.note("short_curve");
    }
    if heeled.peak.is_at_least(case.levers.last_angle()).get() == Some(true) {
        c.note("rising");
    }
    c.plot(
        &case.levers.curve,
        &[
            ("two_moments", heeled.two_moments),
            ("three_moments", heeled.three_moments),
            ("lever_limit", limits.lever_m.into()),
        ],
        &[("heel", heeled.heel), ("heel_limit", limits.heel_deg.into()), ("flooding", case.flooding)],
    );
}

/// In whole millimetres.
fn highest_kg(case: &LoadCase, limits: &Limits) -> Figure {
    greatest_passing(case.kg * 1000.0, |mm| case.with_kg(mm / 1000.0).passes(limits)) / 1000.0
}

/// The greatest whole number below `failing` that is known to pass, by bisection. There is none if 1 fails.
fn greatest_passing(failing: Figure, passes: impl Fn(f64) -> Flag) -> Figure {
    Figure::of([failing.ceil()], |[mut high]| {
        let mut low = 0.0;
        while high - low > 1.0 {
            let middle = f64::midpoint(low, high).floor();
            if passes(middle).get() == Some(true) {
                low = middle;
            } else {
                high = middle;
            }
        }
        (low > 0.0).then_some(low)
    })
}
