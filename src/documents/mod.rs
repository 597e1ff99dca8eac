//! What a report, plan, schedule, checklist or item 52 says, as plain data. `render` gives it a format.

pub(crate) mod answer;
pub(crate) mod calendar;
pub(crate) mod checklist;
pub(crate) mod checks;
pub(crate) mod difference;
pub(crate) mod explain;
pub(crate) mod fleet_line;
pub(crate) mod fleet_plan;
pub(crate) mod handover;
pub(crate) mod item52;
pub(crate) mod measuring;
pub(crate) mod outlook;
pub(crate) mod phrases;
pub(crate) mod report;
pub(crate) mod rules;
pub(crate) mod rules_diff;
pub(crate) mod schedule;
pub(crate) mod sections;
pub(crate) mod survey;
pub(crate) mod timeline;
pub(crate) mod upkeep;
pub(crate) mod vessel_plan;
