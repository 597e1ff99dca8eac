//! The formulas, a file for each family of rules. Its limits and wording are in `rules/*/checks/` under the same name.

mod accommodation;
mod cargo;
mod containers;
mod damage_stability;
mod equipment;
mod fire;
mod floating_equipment;
mod freeboard;
mod high_speed;
mod intact_stability;
mod levers;
mod life_saving;
mod long_vessels;
mod passenger_exits;
mod passenger_freeboard;
mod passenger_hull;
mod passenger_number;
pub(super) mod plating;
mod river_sea;
mod sailing;

use super::measured::Formula;

/// Each formula under the id of its rule, in the order in which checks are shown.
pub(super) fn all() -> impl Iterator<Item = &'static (&'static str, Formula)> {
    [
        cargo::CHECKS,
        accommodation::CHECKS,
        passenger_exits::CHECKS,
        passenger_number::CHECKS,
        plating::CHECKS,
        passenger_hull::CHECKS,
        fire::CHECKS,
        intact_stability::CHECKS,
        passenger_freeboard::CHECKS,
        damage_stability::CHECKS,
        life_saving::CHECKS,
        sailing::CHECKS,
        floating_equipment::CHECKS,
        containers::CHECKS,
        long_vessels::CHECKS,
        high_speed::CHECKS,
        freeboard::CHECKS,
        river_sea::CHECKS,
        equipment::CHECKS,
    ]
    .into_iter()
    .flatten()
}
