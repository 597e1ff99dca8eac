//! What the registry remembers about its reminders, beside the ledger.

use std::fmt::Display;

use rusqlite::OptionalExtension;

use super::Registry;
use super::failure::InRegistry;
use crate::date::Date;
use crate::error::Result;
use crate::fleet::{Language, Scalar};

const LANGUAGE: &str = "language";
const DAILY: &str = "daily";
const LAST_RUN: &str = "last_run";

/// The latest run that delivered reminders, or tried to.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct LastRun {
    pub day: Date,
    pub has_failed: bool,
}

impl Registry {
    fn preference(&self, name: &str) -> Result<Option<String>> {
        let sql = "SELECT value FROM preferences WHERE name = ?";
        self.connection.query_row(sql, [name], |row| row.get(0)).optional().at(self)
    }

    fn set_preference(&self, name: &str, value: impl Display) -> Result<()> {
        self.write(|writer| {
            writer.execute("REPLACE INTO preferences VALUES (?, ?)", (name, value.to_string())).map(drop)
        })
    }

    /// For a contact who has none.
    pub(crate) fn default_language(&self) -> Result<Option<Language>> {
        Ok(self.preference(LANGUAGE)?.as_deref().and_then(Language::parse))
    }

    pub(crate) fn set_default_language(&self, language: Language) -> Result<()> {
        self.set_preference(LANGUAGE, language)
    }

    /// Whether the web application sends the reminders itself.
    pub(crate) fn sends_daily(&self) -> Result<bool> {
        Ok(self.preference(DAILY)?.is_some_and(|value| value == true.to_string()))
    }

    pub(crate) fn set_sends_daily(&self, is_on: bool) -> Result<()> {
        self.set_preference(DAILY, is_on)
    }

    pub(crate) fn last_run(&self) -> Result<Option<LastRun>> {
        let read = |text: String| {
            let (day, has_failed) = text.split_once(' ')?;
            Some(LastRun { day: day.parse().ok()?, has_failed: has_failed.parse().ok()? })
        };
        Ok(self.preference(LAST_RUN)?.and_then(read))
    }

    pub(crate) fn note_run(&self, run: LastRun) -> Result<()> {
        self.set_preference(LAST_RUN, format_args!("{} {}", run.day, run.has_failed))
    }
}
