//! Changing records. Every change is logged in the same transaction.

use rusqlite::types::{ToSqlOutput, ValueRef};
use rusqlite::{Transaction, TransactionBehavior, params_from_iter};

use super::failure::InRegistry;
use super::read::column_list;
use super::{Registry, Stored};
use crate::error::Result;
use crate::fleet::{Row, Sheet};

#[derive(Clone, Debug)]
pub(crate) enum Change {
    Add(Row),
    Correct(Stored, Row),
    Remove(Stored),
}

impl Change {
    /// The record as it will be, or as it last was.
    pub fn row(&self) -> &Row {
        match self {
            Change::Add(row) | Change::Correct(_, row) => row,
            Change::Remove(stored) => &stored.row,
        }
    }

    /// The record in a line. Of a correction, its key and what changes.
    pub fn describe(&self) -> String {
        let row = self.row();
        let cells = row.filled().filter_map(|(column, text)| match self {
            Change::Correct(before, _) if before.row.get(column.name) != Some(text) => {
                Some(format!("{}: {} → {text}", column.name, before.row.get(column.name).unwrap_or("-")))
            }
            Change::Correct(..) if !column.key => None,
            _ if column.required => Some(text.to_owned()),
            _ => Some(format!("{} {text}", column.name)),
        });
        cells.collect::<Vec<_>>().join(", ")
    }
}

/// A registry inside a write transaction.
pub(crate) struct Writer<'a> {
    pub registry: &'a Registry,
    pub(super) at: String,
    inserts: Vec<String>,
}

impl Registry {
    /// Runs `write` as one transaction, once other writers have finished. An error undoes it all.
    pub(crate) fn write<T>(&self, write: impl FnOnce(&Writer) -> Result<T>) -> Result<T> {
        // A large import then stays in memory until it commits. The unit is KB.
        self.connection.pragma_update(None, "cache_size", -64_000).at(self)?;
        let transaction =
            Transaction::new_unchecked(&self.connection, TransactionBehavior::Immediate).at(self)?;
        let insert = |sheet: &Sheet| {
            format!("INSERT INTO {} ({}) VALUES ({})", sheet.name(), column_list(*sheet), slots(*sheet))
        };
        let inserts = Sheet::ALL.iter().map(insert).collect();
        let outcome = write(&Writer { registry: self, at: crate::date::timestamp(), inserts })?;
        transaction.commit().at(self)?;
        Ok(outcome)
    }
}

fn slots(sheet: Sheet) -> String {
    vec!["?"; sheet.columns().len()].join(", ")
}

impl Writer<'_> {
    pub(super) fn execute(&self, sql: &str, parameters: impl rusqlite::Params) -> Result<usize> {
        let mut statement = self.registry.connection.prepare_cached(sql).at(self.registry)?;
        statement.execute(parameters).at(self.registry)
    }

    /// `source` says where the change came from: a file and line, or a command.
    pub fn apply(&self, change: &Change, source: &str) -> Result<()> {
        let sheet = change.row().sheet;
        match change {
            Change::Add(row) => {
                self.execute(&self.inserts[sheet as usize], params_from_iter(row.texts()))?;
                let id = self.registry.connection.last_insert_rowid();
                self.log(source, id, "added", None, Some(row))
            }
            Change::Correct(before, row) => {
                let sql = format!(
                    "UPDATE {} SET ({}) = ({}) WHERE id = ?",
                    sheet.name(),
                    column_list(sheet),
                    slots(sheet)
                );
                let values = row.texts().map(|text| text.map_or(ValueRef::Null, ValueRef::from));
                let values = values.chain([ValueRef::Integer(before.id)]).map(ToSqlOutput::Borrowed);
                self.execute(&sql, params_from_iter(values))?;
                self.log(source, before.id, "corrected", Some(&before.row), Some(row))
            }
            Change::Remove(before) => {
                if sheet == Sheet::Vessels {
                    self.execute("UPDATE vessels SET removed_at = ? WHERE id = ?", (&self.at, before.id))?;
                } else {
                    self.execute(&format!("DELETE FROM {} WHERE id = ?", sheet.name()), [before.id])?;
                }
                self.log(source, before.id, "removed", Some(&before.row), None)
            }
        }
    }

    /// Brings a removed vessel back with all its records. Returns whether there was one.
    pub fn restore(&self, eni: crate::Eni, source: &str) -> Result<bool> {
        let sql = "UPDATE vessels SET removed_at = NULL WHERE eni = ? AND removed_at IS NOT NULL";
        if self.execute(sql, [eni.as_str()])? == 0 {
            return Ok(false);
        }
        if let Some(vessel) = self.registry.records_of(eni)?.first() {
            self.log(source, vessel.id, "restored", None, Some(&vessel.row))?;
        }
        Ok(true)
    }
}
