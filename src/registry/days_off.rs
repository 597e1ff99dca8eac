//! The office's list of days on which it inspects nothing.

use super::Registry;
use super::failure::InRegistry;
use crate::date::{Date, Period};
use crate::error::{Error, Result};
use crate::planning::DayOff;

/// More is a mistyped year, and would leave no day to propose.
const LONGEST_DAYS: i64 = 366;

impl Registry {
    /// In the order of time.
    pub(crate) fn days_off(&self) -> Result<Vec<DayOff>> {
        let mut statement = self.connection.prepare("SELECT * FROM days_off ORDER BY first").at(self)?;
        let rows: Vec<(String, String, Option<String>, String)> =
            statement.query_map([], |row| row.try_into()).and_then(Iterator::collect).at(self)?;
        let read = |(first, last, note, author): (String, String, _, _)| {
            Ok(DayOff { first: first.parse()?, last: last.parse()?, note, author })
        };
        rows.into_iter().map(read).collect()
    }

    /// From the start of `from` to the end of `until`. It replaces an entry that starts on the same day.
    pub(crate) fn add_days_off(&self, from: Period, until: Option<Period>, note: Option<&str>) -> Result<()> {
        let (first, last) = (from.first, until.unwrap_or(from).last);
        if !(0..LONGEST_DAYS).contains(&first.days_until(last)) {
            return Err(Error::invalid(msg!("days-off-wrong", first = first, last = last)));
        }
        let values = (first.to_string(), last.to_string(), note.map(str::trim), &self.viewer().name);
        self.write(|writer| writer.execute("REPLACE INTO days_off VALUES (?, ?, ?, ?)", values).map(drop))
    }

    pub(crate) fn remove_days_off(&self, first: Date) -> Result<()> {
        match self
            .write(|writer| writer.execute("DELETE FROM days_off WHERE first = ?", [first.to_string()]))?
        {
            0 => Err(Error::not_found(msg!("days-off-unknown", day = first))),
            _ => Ok(()),
        }
    }
}
