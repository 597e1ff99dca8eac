//! Results for people and programs: tables, JSON, CSV and pages.

pub(crate) mod calendar;
pub(crate) mod chart;
pub(crate) mod checklist;
pub(crate) mod difference;
pub(crate) mod due;
pub(crate) mod explain;
pub(crate) mod fleet_table;
pub(crate) mod item52;
pub(crate) mod output;
pub(crate) mod plan;
pub(crate) mod report;
pub(crate) mod rules;
pub(crate) mod rules_diff;
pub(crate) mod schedule;
mod table;
pub(crate) mod templates;
pub(crate) mod text;
pub(crate) mod timeline;
pub(crate) mod upkeep;
pub(crate) mod vessel_table;
