//! Equipment standards, convoy gear, horns and the extinguishers of recreational craft.

#[cfg(test)]
mod tests;

use serde::Deserialize;

use crate::checks::measured::{Calculation, Flag, Formula};
use crate::fleet::CraftType;

pub(super) const CHECKS: &[(&str, Formula)] = &[
    ("standard-s1", standard_s1),
    ("standard-s2", standard_s2),
    ("coupling-winches", |c| least_count(c, "coupling_winches")),
    ("towing-downstream", towing_downstream),
    ("shipborne-barge", shipborne_barge),
    ("horn", horn),
    ("three-tone-signal", three_tone_signal),
    ("recreational-extinguishers", |c| least_count(c, "recreational_extinguishers")),
];

/// The paragraphs of ES-TRIN 31.02 that are a yes or no: all but the seventh.
const S1_FEATURES: [&str; 10] = [
    "standard_engine_control",
    "standard_alarms",
    "standard_automatic_supply",
    "standard_light_steering",
    "standard_signals",
    "standard_voice_link",
    "standard_towing_winches",
    "standard_pumps",
    "standard_ergonomics",
    "standard_steering_control",
];

const WHOLE_TONES_IN_AN_OCTAVE: f64 = 6.0;

#[derive(Deserialize)]
struct Standard {
    crank_n: f64,
}

/// ES-TRIN 31.02
fn standard_s1(c: Calculation) -> Option<()> {
    let limits: Standard = c.limits()?;
    let features = S1_FEATURES.map(|id| c.must_hold(id, c.yes(id)));
    let crank = c.at_most("crank", c.number("standard_crank_force_n"), limits.crank_n);
    note_if_met(c, features.into_iter().fold(crank, Flag::and));
    Some(())
}

/// ES-TRIN 31.03
fn standard_s2(c: Calculation) -> Option<()> {
    let limits: Standard = c.limits()?;
    let crank = c.number("standard_crank_force_n").is_at_most(limits.crank_n);
    let s1 = c.must_hold("s1", S1_FEATURES.map(|id| c.yes(id)).into_iter().fold(crank, Flag::and));
    let thruster = c.yes("standard_bow_thruster");
    let coupling =
        || c.must_hold("coupling", c.yes("standard_powered_coupling").or(c.yes("standard_lead_thruster")));
    let extras = match c.craft() {
        CraftType::Pusher => coupling(),
        CraftType::MotorCargo | CraftType::MotorTanker => {
            let (alone, pushes) = (c.must_hold("thruster", thruster), c.has("pushes"));
            if c.when(pushes) {
                c.note("formations");
                alone.and(coupling())
            } else {
                alone.and(!pushes)
            }
        }
        _ => c.must_hold("handling", thruster.or(c.yes("standard_equal_handling"))),
    };
    note_if_met(c, s1.and(extras));
    Some(())
}

fn note_if_met(c: Calculation, standard: Flag) {
    if standard.get() == Some(true) {
        c.note("met");
    }
}

#[derive(Deserialize)]
struct LeastCount {
    count: f64,
}

/// ES-TRIN 21.01(2) and 26.01(1)(g)
fn least_count(c: Calculation, quantity: &str) -> Option<()> {
    let limits: LeastCount = c.limits()?;
    c.at_least("count", c.number(quantity), limits.count);
    Some(())
}

#[derive(Deserialize)]
struct Towing {
    length_m: f64,
}

/// ES-TRIN 21.05(2)
fn towing_downstream(c: Calculation) -> Option<()> {
    let limits: Towing = c.limits()?;
    if c.when(c.yes("towing_downstream")) {
        c.at_most("length", c.fact("length_m"), limits.length_m);
    } else {
        c.asks_nothing();
    }
    Some(())
}

#[derive(Deserialize)]
struct ShipborneBarge {
    bow_percent: f64,
    undrained_share: f64,
}

/// ES-TRIN 21.02(2)
fn shipborne_barge(c: Calculation) -> Option<()> {
    let limits: ShipborneBarge = c.limits()?;
    if !c.when(c.yes("shipborne_barge")) {
        c.asks_nothing();
        return Some(());
    }
    if c.when(!c.yes("shipborne_bulkheads")) {
        c.at_least("bow", c.number("shipborne_bow_load_percent"), limits.bow_percent);
        c.note("bow");
    }
    let allowed = limits.undrained_share * c.number("shipborne_displacement_m3");
    c.at_most("undrained", c.number("shipborne_undrained_m3"), allowed);
    Some(())
}

#[derive(Deserialize)]
struct Horn {
    lowest_hz: f64,
    highest_hz: f64,
    small_above_hz: f64,
    least_db: f64,
    most_db: f64,
    small_least_db: f64,
    small_most_db: f64,
}

/// Resolution 61, appendix 7, IV.A: (a) and (b) of paragraphs 1 and 2
fn horn(c: Calculation) -> Option<()> {
    let limits: Horn = c.limits()?;
    let (frequency, level) = (c.number("horn_frequency_hz"), c.number("horn_level_db"));
    let small_craft = c.choice("horn_small_craft");
    // Most craft need not say that they are not small, but a recreational one must.
    let is_small = match small_craft.get() {
        None if c.craft() != CraftType::Recreational => false.into(),
        _ => !small_craft.is("no"),
    };
    let is_powered = c.has("self_propelled");
    let is_large_and_powered = is_powered.and(!is_small);
    if c.when(is_large_and_powered) {
        c.at_least("lowest", frequency, limits.lowest_hz);
        c.at_most("highest", frequency, limits.highest_hz);
    } else if c.when(!is_large_and_powered) {
        c.must_hold("small-pitch", frequency.is_above(limits.small_above_hz));
    }
    let tows = c.is_claimed(small_craft.is("towing"));
    let is_loud = is_powered.and((!is_small).or(tows.into()));
    if c.when(is_loud) {
        c.at_least("least", level, limits.least_db);
        c.at_most("most", level, limits.most_db);
    } else if c.when(!is_loud) {
        c.at_least("small-least", level, limits.small_least_db);
        c.at_most("small-most", level, limits.small_most_db);
    }
    Some(())
}

#[derive(Deserialize)]
struct ThreeTones {
    lowest_hz: f64,
    highest_hz: f64,
    whole_tones: f64,
    least_db: f64,
    most_db: f64,
}

/// Resolution 61, appendix 7, IV.A: (c) of paragraphs 1 and 2
fn three_tone_signal(c: Calculation) -> Option<()> {
    let limits: ThreeTones = c.limits()?;
    let (lowest, highest) = (c.number("horn_lowest_tone_hz"), c.number("horn_highest_tone_hz"));
    c.at_least("lowest", lowest, limits.lowest_hz);
    c.at_most("highest", highest, limits.highest_hz);
    c.at_least("interval", WHOLE_TONES_IN_AN_OCTAVE * (highest / lowest).map(f64::log2), limits.whole_tones);
    c.at_least("least", c.number("horn_softest_tone_db"), limits.least_db);
    c.at_most("most", c.number("horn_loudest_tone_db"), limits.most_db);
    Some(())
}
