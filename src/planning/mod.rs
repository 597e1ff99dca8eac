//! Decisions built on the assessment: retrofit plans, what-if, and the renewal schedule.
//!
//! Like the engine, everything here is pure.

mod difference;
mod estimates;
mod filter;
#[cfg(test)]
mod properties;
mod proposal;
mod scenario;

pub(crate) use difference::{Direction, Shift, Side, shifts};
pub(crate) use estimates::{Estimates, Totals};
pub(crate) use filter::{Filter, regime_name};
pub(crate) use proposal::{Window, propose};
pub(crate) use scenario::{CertificateChange, Scenario, Waters, WhatIf};
