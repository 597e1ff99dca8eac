//! End-to-end tests: they run the built program as a user would.

mod browser;
mod cases;
mod commands;
mod cut_offs;
mod documents;
mod editions;
mod faults;
mod import;
mod inspections;
mod journey;
mod layout;
mod ledger;
mod lifecycle;
mod mail;
mod oddities;
mod planning;
mod records;
mod reminders;
mod rules;
mod rules_layout;
mod shared_sources;
mod site;
mod spreadsheets;
mod support;
mod web;
mod web_guards;
