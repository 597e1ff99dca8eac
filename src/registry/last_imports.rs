//! The day on which a sheet last gave a vessel's expiry, type, length and passenger limit.
//!
//! A change that a later sheet shows lies after that day. Noting it changes no record.

use rusqlite::OptionalExtension;

use super::failure::InRegistry;
use super::{Registry, Writer};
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
        let sql = "INSERT INTO last_imports VALUES (?1, ?2, ?3, ?4, ?5) ON CONFLICT DO UPDATE SET
                   valid_until = ifnull(?2, valid_until), type = ifnull(?3, type),
                   length_m = ifnull(?4, length_m), passengers = ifnull(?5, passengers)";
        let [expiry, craft, length, passengers] = import.0.map(|day| day.map(|day| day.to_string()));
        self.execute(sql, (eni.as_str(), expiry, craft, length, passengers)).map(drop)
    }
}
