//! End-to-end tests: they run the built program as a user would.

mod cases;
mod commands;
mod cut_offs;
mod import;
mod records;
mod rules;
mod shared_sources;
mod support;
