//! The append-only record of every change.

use serde::Serialize;
use serde_json::{Map, Value};

use super::failure::InRegistry;
use super::{Registry, SetId, Writer};
use crate::date::Period;
use crate::error::Result;
use crate::fleet::{Eni, Row};

#[derive(Debug, Serialize)]
pub(crate) struct LoggedChange {
    pub at: String,
    pub source: String,
    pub eni: Option<String>,
    pub sheet: String,
    pub record: i64,
    pub action: String,
    pub before: Option<Map<String, Value>>,
    pub after: Option<Map<String, Value>>,
    /// None, if an older format logged it.
    pub change_set: Option<SetId>,
    pub author: Option<String>,
}

/// One state of one registry: the number of its latest change, and that change itself.
#[derive(Debug, PartialEq)]
pub(crate) struct Revision {
    id: i64,
    change: Option<String>,
}

impl LoggedChange {
    /// The columns that changed, as `beam_m: 9.5 → 9.6`.
    pub fn summary(&self) -> String {
        let text = |side: &Option<Map<String, Value>>, column: &str| {
            side.as_ref().map(|cells| cells.get(column).and_then(Value::as_str).unwrap_or("-").to_owned())
        };
        let mut columns: Vec<&String> = Vec::new();
        for column in self.after.iter().chain(&self.before).flat_map(Map::keys) {
            if column != "eni" && !columns.contains(&column) {
                columns.push(column);
            }
        }
        let describe = |column: &String| match (text(&self.before, column), text(&self.after, column)) {
            (Some(before), Some(after)) => (before != after).then(|| format!("{column}: {before} → {after}")),
            (before, after) => Some(format!("{column}: {}", before.or(after)?)),
        };
        columns.into_iter().filter_map(describe).collect::<Vec<_>>().join("; ")
    }
}

fn json(row: &Row) -> String {
    let mut text = Vec::new();
    let cells = row.filled().map(|(column, text)| (column.name, text));
    // Writing strings to memory cannot fail.
    let _ = serde::Serializer::collect_map(&mut serde_json::Serializer::new(&mut text), cells);
    String::from_utf8(text).unwrap_or_default()
}

impl Writer<'_> {
    pub(super) fn log(
        &self,
        source: &str,
        id: i64,
        action: &str,
        before: Option<&Row>,
        after: Option<&Row>,
    ) -> Result<()> {
        let Some(row) = after.or(before) else { return Ok(()) };
        self.registry.permit_change(row, id, before.is_none())?;
        let sql = "INSERT INTO main.changes (at, source, eni, sheet, record, action, before, after, change_set) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)";
        self.execute(
            sql,
            (
                &self.at,
                source,
                &row.cells[0],
                row.sheet.name(),
                id,
                action,
                before.map(json),
                after.map(json),
                self.set_for(source)?.0,
            ),
        )?;
        Ok(())
    }
}

impl Registry {
    pub(crate) fn latest_revision(&self) -> Result<Revision> {
        self.revision_at(self.revision()?)
    }

    /// The first change, which all copies of one registry share.
    pub(super) fn origin(&self) -> Result<Option<String>> {
        Ok(self.revision_at(1)?.change)
    }

    fn revision_at(&self, id: i64) -> Result<Revision> {
        let sql = "SELECT (SELECT at || source || ifnull(after, '') FROM main.changes WHERE id = ?)";
        self.connection.query_row(sql, [id], |row| row.get(0)).map(|change| Revision { id, change }).at(self)
    }

    /// The vessels changed since. None, if this registry never was in that state, as after restoring a backup.
    pub(crate) fn changed_since(&self, revision: &Revision) -> Result<Option<Vec<Eni>>> {
        if self.revision_at(revision.id)? != *revision {
            return Ok(None);
        }
        let mut statement = self
            .connection
            .prepare("SELECT DISTINCT +eni FROM changes WHERE id > ? AND +eni IS NOT NULL")
            .at(self)?;
        let enis: Vec<String> =
            statement.query_map([revision.id], |row| row.get(0)).and_then(Iterator::collect).at(self)?;
        Ok(Some(enis.iter().filter_map(|eni| Eni::read(eni)).collect()))
    }

    /// Who last changed a record.
    pub(crate) fn last_author(&self, row: &Row, id: i64) -> Result<Option<String>> {
        let sql = "SELECT (SELECT author FROM changes JOIN main.change_sets AS sets ON sets.id = change_set
                   WHERE eni = ? AND sheet = ? AND record = ? ORDER BY changes.id DESC)";
        self.connection.query_row(sql, (row.get("eni"), row.sheet.name(), id), |found| found.get(0)).at(self)
    }

    /// The users who recorded a vessel's findings of one day in the web application.
    pub(crate) fn surveyors(&self, eni: Eni, date: Period) -> Result<Vec<String>> {
        let sql = "SELECT DISTINCT author FROM findings
                   JOIN changes ON changes.eni = findings.eni AND sheet = 'findings' AND record = findings.id
                   JOIN main.change_sets AS sets ON sets.id = change_set AND kind = 'form'
                   WHERE findings.eni = ? AND date = ? AND author IN (SELECT name FROM users) ORDER BY 1";
        let mut statement = self.connection.prepare(sql).at(self)?;
        statement
            .query_map((eni.as_str(), date.to_string()), |row| row.get(0))
            .and_then(Iterator::collect)
            .at(self)
    }

    /// Hands over the changes to one vessel or to all, oldest first.
    pub(crate) fn each_change(
        &self,
        eni: Option<Eni>,
        mut each: impl FnMut(LoggedChange) -> Result<()>,
    ) -> Result<()> {
        let filter = if eni.is_some() { "eni = ?" } else { "? IS NULL" };
        let sql = format!(
            "SELECT at, source, eni, sheet, record, action, before, after, change_set,
                    (SELECT author FROM main.change_sets WHERE id = change_set) FROM changes WHERE {filter} ORDER BY id"
        );
        let mut statement = self.connection.prepare(&sql).at(self)?;
        let read = |row: &rusqlite::Row| {
            let (at, source, eni, sheet, record, action, before, after, set, author) = row.try_into()?;
            let cells = |text: Option<String>| serde_json::from_str(&text?).ok();
            Ok(LoggedChange {
                at,
                source,
                eni,
                sheet,
                record,
                action,
                before: cells(before),
                after: cells(after),
                change_set: Option::map(set, SetId),
                author,
            })
        };
        let changes = statement.query_map([eni.as_ref().map(Eni::as_str)], read).at(self)?;
        changes.into_iter().try_for_each(|change| each(change.at(self)?))
    }
}
