//! The day on which a sheet last gave a vessel's expiry, type, length and passenger limit.
//!
//! A change that a later sheet shows lies after that day. Noting it changes no record.

use rusqlite::OptionalExtension;

use super::failure::InRegistry;
use super::{Registry, SetId, Writer};
use crate::date::Date;
use crate::error::Result;
use crate::fleet::Eni;

const COLUMNS: [&str; 4] = ["valid_until", "type", "length_m", "passengers"];

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct LastImports([Option<Date>; COLUMNS.len()]);

impl LastImports {
    /// An import on `day`, which gave the columns that `gave` picks.
    pub fn on(day: Date, gave: impl Fn(&str) -> bool) -> LastImports {
        LastImports(COLUMNS.map(|column| gave(column).then_some(day)))
    }

    fn to_text(self) -> String {
        self.0.map(|day| day.map(|day| day.to_string()).unwrap_or_default()).join(",")
    }

    fn from_text(text: &str) -> LastImports {
        let mut days = text.split(',');
        LastImports(std::array::from_fn(|_| days.next()?.parse().ok()))
    }

    pub fn of(&self, column: &str) -> Option<Date> {
        self.0[COLUMNS.iter().position(|known| *known == column)?]
    }
}

impl Registry {
    pub(crate) fn last_imports(&self, eni: Eni) -> Result<LastImports> {
        let sql = "SELECT valid_until, type, length_m, passengers FROM last_imports WHERE eni = ?";
        let read = |row: &rusqlite::Row| {
            Ok(std::array::from_fn(|index| row.get::<_, String>(index).ok()?.parse().ok()))
        };
        let days = self
            .connection
            .prepare_cached(sql)
            .at(self)?
            .query_row([eni.as_str()], read)
            .optional()
            .at(self)?;
        Ok(LastImports(days.unwrap_or_default()))
    }
}

impl Writer<'_> {
    /// The columns that this import did not give keep their day.
    pub fn note_import(&self, eni: Eni, import: LastImports) -> Result<()> {
        let old = self.registry.last_imports(eni)?;
        let new = LastImports(std::array::from_fn(|index| import.0[index].or(old.0[index])));
        if new == old { Ok(()) } else { self.replace_import_days(eni, old, new) }
    }

    pub(super) fn set_import_days(&self, eni: Eni, days: LastImports) -> Result<()> {
        self.replace_import_days(eni, self.registry.last_imports(eni)?, days)
    }

    /// Within a change set, the old days are kept for an undo.
    fn replace_import_days(&self, eni: Eni, old: LastImports, new: LastImports) -> Result<()> {
        if let Some(set) = self.change_set() {
            let sql = "INSERT INTO import_days VALUES (?1, ?2, ?3, ?4) ON CONFLICT DO UPDATE SET after = ?4";
            self.execute(sql, (set.0, eni.as_str(), old.to_text(), new.to_text()))?;
        }
        if new == LastImports::default() {
            return self.execute("DELETE FROM last_imports WHERE eni = ?", [eni.as_str()]).map(drop);
        }
        let sql =
            "REPLACE INTO last_imports (eni, valid_until, type, length_m, passengers) VALUES (?, ?, ?, ?, ?)";
        let [expiry, craft, length, passengers] = new.0.map(|day| day.map(|day| day.to_string()));
        self.execute(sql, (eni.as_str(), expiry, craft, length, passengers)).map(drop)
    }

    /// Puts back the days from before a set. A later import's day stays, unless the value that it
    /// confirmed `is_reversed` too.
    pub(super) fn reverse_import_days(
        &self,
        set: SetId,
        is_reversed: impl Fn(Eni, &str) -> bool,
    ) -> Result<()> {
        let (registry, sql) =
            (self.registry, "SELECT eni, before, after FROM import_days WHERE change_set = ?");
        let mut statement = registry.connection.prepare(sql).at(registry)?;
        let rows: Vec<(String, String, String)> =
            statement.query_map([set.0], |row| row.try_into()).and_then(Iterator::collect).at(registry)?;
        for (eni, before, after) in rows {
            let Some(eni) = Eni::read(&eni) else { continue };
            let (before, after) = (LastImports::from_text(&before), LastImports::from_text(&after));
            let now = registry.last_imports(eni)?;
            let day = |index: usize| {
                let goes_back = now.0[index] == after.0[index] || is_reversed(eni, COLUMNS[index]);
                if goes_back { before.0[index] } else { now.0[index] }
            };
            self.replace_import_days(eni, now, LastImports(std::array::from_fn(day)))?;
        }
        Ok(())
    }
}
