//! Documents as text, JSON, CSV, XLSX, HTML or a calendar.

pub(crate) mod calendar;
pub(crate) mod chart;
pub(crate) mod checklist;
pub(crate) mod checks;
pub(crate) mod difference;
pub(crate) mod due;
mod due_csv;
mod due_json;
pub(crate) mod explain;
pub(crate) mod fleet_table;
pub(crate) mod handover;
pub(crate) mod item52;
pub(crate) mod output;
pub(crate) mod plan;
mod plot;
pub(crate) mod schedule;
pub(crate) mod summary;
mod table;
pub(crate) mod templates;
pub(crate) mod text;
pub(crate) mod upkeep;
pub(crate) mod vessel_table;
