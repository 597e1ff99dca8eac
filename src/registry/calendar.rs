//! What a calendar needs to know of the registry that it comes from.

use super::Registry;
use super::failure::InRegistry;
use crate::date::Date;
use crate::dossiers::CalendarStamp;
use crate::error::Result;

impl Registry {
    /// An event can move with any change and with any new day, so both raise the sequence.
    pub(crate) fn calendar_stamp(&self, as_of: Date) -> Result<CalendarStamp> {
        let sql = "SELECT namespace FROM calendar";
        let namespace = self.connection.query_row(sql, [], |row| row.get(0)).at(self)?;
        let sequence = self.changes_ever()? + Date::MIN.days_until(as_of);
        Ok(CalendarStamp { namespace, sequence: u32::try_from(sequence).unwrap_or_default() })
    }

    /// Makes the sequence go on from that of the registry which this one replaces.
    pub(super) fn continue_calendar(&self, replaced: &Registry) -> Result<()> {
        let sql = "UPDATE calendar SET carried = max(carried, ?)";
        self.connection.execute(sql, [replaced.changes_ever()? + 1 - self.revision()?]).map(drop).at(self)
    }

    fn changes_ever(&self) -> Result<i64> {
        let sql = "SELECT carried FROM calendar";
        let carried: i64 = self.connection.query_row(sql, [], |row| row.get(0)).at(self)?;
        Ok(carried + self.revision()?)
    }
}
