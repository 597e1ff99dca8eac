//! The figures built on the assessment: retrofit plans, what-if, and the renewal schedule.
//!
//! Like the engine, everything here is pure.

mod currency;
mod days_off;
mod difference;
mod estimates;
mod filter;
mod occasion;
mod plan;
#[cfg(test)]
mod properties;
mod proposal;
mod scenario;
mod schedule;

pub(crate) use currency::Currency;
pub(crate) use days_off::DayOff;
pub(crate) use difference::{Direction, Shift, Side, shifts};
pub(crate) use estimates::{Estimates, Totals};
pub(crate) use filter::{Filter, regime_name};
pub(crate) use occasion::{AtOnce, Occasion};
pub(crate) use plan::{Announced, FleetTotals, Item, VesselPlan, Visit, Year};
pub(crate) use proposal::book_by;
pub(crate) use scenario::{CertificateChange, Scenario, Waters, WhatIf};
pub(crate) use schedule::{BookingState, Month, Schedule, ScheduleEntry, ScheduleRequest};
