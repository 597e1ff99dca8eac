//! Changing records. Every change is logged in the same transaction.

use std::cell::Cell;

use rusqlite::types::{ToSqlOutput, ValueRef};
use rusqlite::{OptionalExtension, Transaction, TransactionBehavior, params_from_iter};

use super::failure::InRegistry;
use super::read::column_list;
use super::{LastImports, Registry, SetId, Stored};
use crate::error::Result;
use crate::fleet::{Eni, Row, Sheet};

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
    /// The change set, from the first change on.
    pub(super) set: Cell<Option<SetId>>,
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
            format!("INSERT INTO main.{} ({}) VALUES ({})", sheet.name(), column_list(*sheet), slots(*sheet))
        };
        let inserts = Sheet::ALL.iter().map(insert).collect();
        let outcome =
            write(&Writer { registry: self, at: crate::date::timestamp(), set: Cell::default(), inserts })?;
        transaction.commit().at(self)?;
        Ok(outcome)
    }
}

fn slots(sheet: Sheet) -> String {
    vec!["?"; sheet.columns().len()].join(", ")
}

fn cells_and_id(row: &Row, id: i64) -> impl rusqlite::Params {
    let values = row.texts().map(|text| text.map_or(ValueRef::Null, ValueRef::from));
    params_from_iter(values.chain([ValueRef::Integer(id)]).map(ToSqlOutput::Borrowed))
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
                let id = match self.revive(row)? {
                    Some(id) => self.update(id, row).map(|()| id)?,
                    None => {
                        self.execute(&self.inserts[sheet as usize], params_from_iter(row.texts()))?;
                        self.registry.connection.last_insert_rowid()
                    }
                };
                self.log(source, id, "added", None, Some(row))
            }
            Change::Correct(before, row) => {
                self.update(before.id, row)?;
                self.log(source, before.id, "corrected", Some(&before.row), Some(row))?;
                // An undo needs the days that went with the old values.
                let vessel = row.eni().filter(|_| sheet == Sheet::Vessels);
                vessel.map_or(Ok(()), |eni| self.set_import_days(eni, self.registry.last_imports(eni)?))
            }
            Change::Remove(before) => {
                if sheet == Sheet::Vessels {
                    self.execute(
                        "UPDATE main.vessels SET removed_at = ? WHERE id = ?",
                        (&self.at, before.id),
                    )?;
                } else {
                    self.execute(&format!("DELETE FROM main.{} WHERE id = ?", sheet.name()), [before.id])?;
                }
                self.log(source, before.id, "removed", Some(&before.row), None)
            }
        }
    }

    /// A record's ENI never changes. Setting a vessel's would have SQLite search every table that refers to it.
    fn update(&self, id: i64, row: &Row) -> Result<()> {
        let cells = row
            .sheet
            .columns()
            .iter()
            .zip(1..)
            .skip(1)
            .map(|(column, slot)| format!("\"{}\" = ?{slot}", column.name));
        let (cells, id_slot) = (cells.collect::<Vec<_>>().join(", "), row.cells.len() + 1);
        let sql = format!("UPDATE main.{} SET {cells} WHERE id = ?{id_slot}", row.sheet.name());
        self.execute(&sql, cells_and_id(row, id)).map(drop)
    }

    /// Adds a removed record again, under the id that it had.
    pub(super) fn put_back(&self, Stored { id, row }: &Stored, source: &str) -> Result<()> {
        let sheet = row.sheet;
        let sql = format!(
            "INSERT INTO main.{} ({}, id) VALUES ({}, ?)",
            sheet.name(),
            column_list(sheet),
            slots(sheet)
        );
        self.execute(&sql, cells_and_id(row, *id))?;
        self.log(source, *id, "added", None, Some(row))
    }

    /// Undoes a vessel's addition. Unlike a removed vessel, it can be added again.
    pub(super) fn take_back_vessel(&self, eni: Eni, vessel: &Stored, source: &str) -> Result<()> {
        self.execute(
            "UPDATE main.vessels SET removed_at = ?, taken_back = 1 WHERE id = ?",
            (&self.at, vessel.id),
        )?;
        self.log(source, vessel.id, "taken-back", Some(&vessel.row), None)?;
        self.set_import_days(eni, LastImports::default())
    }

    /// If `row` is a vessel that was taken back, puts its old row to use again and gives its id.
    fn revive(&self, row: &Row) -> Result<Option<i64>> {
        if row.sheet != Sheet::Vessels {
            return Ok(None);
        }
        let sql = "UPDATE main.vessels SET removed_at = NULL, taken_back = 0 WHERE eni = ? AND taken_back RETURNING id";
        let mut statement = self.registry.connection.prepare_cached(sql).at(self.registry)?;
        statement.query_row([row.get("eni")], |found| found.get(0)).optional().at(self.registry)
    }

    /// Brings a removed vessel back with all its records. Returns whether there was one.
    pub fn restore(&self, eni: Eni, source: &str) -> Result<bool> {
        let sql = "UPDATE main.vessels SET removed_at = NULL WHERE eni = ? AND removed_at IS NOT NULL AND NOT taken_back";
        if self.execute(sql, [eni.as_str()])? == 0 {
            return Ok(false);
        }
        if let Some(vessel) = self.registry.records_of(eni)?.first() {
            self.log(source, vessel.id, "restored", None, Some(&vessel.row))?;
        }
        Ok(true)
    }
}
