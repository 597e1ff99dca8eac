//! Measurements and recurring inspections in: what passes, and what is due.
//!
//! Like the engine, everything here is pure.

mod emissions;
mod families;
mod inspections;
mod measured;
mod own_view;

pub(crate) use families::plating::{PlateCheck, PlateVerdict, plates, plating_rule};
pub(crate) use inspections::{InspectionState, Upkeep, inspections};
pub(crate) use measured::{
    Check, CheckResult, Criterion, Demand, Input, Origin, Plot, Step, checks, concerns,
};
pub(crate) use own_view::{Measured, OwnView, measured, own_view, viewed};

use crate::assess::Assessment;
use crate::history::Notice;

/// The engine's warnings, and those that the checks add.
pub(crate) fn warnings(assessment: &Assessment) -> Vec<Notice> {
    let mut warnings = crate::assess::warnings(assessment);
    warnings.extend(families::plating::warning(assessment.history()));
    warnings.extend(emissions::warnings(&assessment.case));
    warnings
}
