//! The integrity check of the whole file.

use super::Registry;
use super::failure::InRegistry;
use crate::error::Result;

impl Registry {
    /// What SQLite finds wrong with the file.
    pub(crate) fn damage(&self) -> Result<Vec<String>> {
        let sql = "SELECT integrity_check FROM pragma_integrity_check WHERE integrity_check <> 'ok'
                   UNION ALL SELECT DISTINCT 'a row of ' || \"table\" || ' refers to a missing row of ' || parent
                   FROM pragma_foreign_key_check LIMIT 20";
        let mut statement = self.connection.prepare(sql).at(self)?;
        statement.query_map([], |row| row.get(0)).and_then(Iterator::collect).at(self)
    }
}
