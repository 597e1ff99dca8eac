//! Reading records.

use std::borrow::Cow;
use std::sync::LazyLock;

use rusqlite::types::ValueRef;
use rusqlite::{OptionalExtension, Rows};

use super::Registry;
use super::failure::{InRegistry, with_advice};
use crate::error::{Error, ErrorKind, Result};
use crate::fleet::{Dossier, Eni, Estimate, Record, Row, Scalar, Sheet, Vessel};

/// A record with the number that commands and forms know it by.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Stored {
    pub id: i64,
    pub row: Row,
}

pub(super) fn column_list(sheet: Sheet) -> String {
    sheet.columns().iter().map(|column| format!("\"{}\"", column.name)).collect::<Vec<_>>().join(", ")
}

/// Selects a sheet's columns, then the id.
fn select(sheet: Sheet, rest: &str) -> String {
    static HEADS: LazyLock<Vec<String>> = LazyLock::new(|| {
        Sheet::ALL
            .iter()
            .map(|sheet| format!("SELECT {}, id FROM {} ", column_list(*sheet), sheet.name()))
            .collect()
    });
    [&HEADS[sheet as usize], rest].concat()
}

fn cell<'a>(row: &'a rusqlite::Row, index: usize) -> Option<Cow<'a, str>> {
    match row.get_ref(index).ok()? {
        ValueRef::Null => None,
        ValueRef::Integer(number) => Some(number.to_string().into()),
        ValueRef::Real(number) => Some(number.to_string().into()),
        ValueRef::Text(bytes) | ValueRef::Blob(bytes) => {
            Some(std::str::from_utf8(bytes).map_or_else(|_| String::from_utf8_lossy(bytes), Cow::Borrowed))
        }
    }
}

fn cells<'a>(sheet: Sheet, row: &'a rusqlite::Row) -> Vec<Option<Cow<'a, str>>> {
    (0..sheet.columns().len()).map(|index| cell(row, index)).collect()
}

fn stored(sheet: Sheet, row: &rusqlite::Row) -> rusqlite::Result<Stored> {
    let cells: Vec<_> = cells(sheet, row).into_iter().map(|cell| cell.map(Cow::into_owned)).collect();
    Ok(Stored { id: row.get(cells.len())?, row: Row { sheet, cells } })
}

impl Registry {
    /// Runs reads against one state of the registry, whatever others write meanwhile.
    pub(crate) fn snapshot<T>(&self, read: impl FnOnce() -> Result<T>) -> Result<T> {
        if !self.connection.is_autocommit() {
            return read();
        }
        let _transaction =
            rusqlite::Transaction::new_unchecked(&self.connection, rusqlite::TransactionBehavior::Deferred)
                .at(self)?;
        read()
    }

    /// Hands over every vessel's records in the order of their ENIs, holding one vessel at a time.
    pub(crate) fn each_dossier(&self, mut each: impl FnMut(Dossier) -> Result<()>) -> Result<()> {
        self.snapshot(|| {
            let prepare = |sheet, rest| self.connection.prepare(&select(sheet, rest)).at(self);
            let mut vessels = prepare(Sheet::Vessels, "WHERE removed_at IS NULL ORDER BY eni")?;
            let mut statements = Vec::new();
            for sheet in &Sheet::ALL[1..] {
                statements.push((*sheet, prepare(*sheet, "WHERE eni IS NOT NULL ORDER BY eni")?));
            }
            let mut cursors = Vec::new();
            for (sheet, statement) in &mut statements {
                let mut rows = statement.query([]).at(self)?;
                rows.next().at(self)?;
                cursors.push((*sheet, rows));
            }
            let mut vessels = vessels.query([]).at(self)?;
            while let Some(row) = vessels.next().at(self)? {
                let cells = cells(Sheet::Vessels, row);
                let vessel = Vessel::from_cells(cells.iter().map(Option::as_deref));
                let eni = || cell(row, 0).unwrap_or_default();
                let mut dossier = Dossier::new(vessel.map_err(|column| self.unreadable(&eni(), column))?);
                for (sheet, rows) in &mut cursors {
                    self.take_records(*sheet, rows, &mut dossier)?;
                }
                each(dossier)?;
            }
            Ok(())
        })
    }

    /// Moves a cursor past the dossier's ENI, adding the records that carry it.
    fn take_records(&self, sheet: Sheet, rows: &mut Rows, dossier: &mut Dossier) -> Result<()> {
        use rusqlite::fallible_streaming_iterator::FallibleStreamingIterator;
        let eni = dossier.vessel.eni;
        while let Some(row) = rows.get() {
            match cell(row, 0).as_deref().cmp(&Some(eni.as_str())) {
                std::cmp::Ordering::Greater => break,
                std::cmp::Ordering::Less => {}
                std::cmp::Ordering::Equal => {
                    let cells = cells(sheet, row);
                    let added = dossier.add(sheet, cells.iter().map(Option::as_deref));
                    added.map_err(|column| self.unreadable(eni.as_str(), column))?;
                }
            }
            rows.advance().at(self)?;
        }
        Ok(())
    }

    pub(crate) fn unreadable(&self, eni: &str, column: &str) -> Error {
        let advice = msg!("error-registry-value", eni = eni, column = column);
        with_advice(ErrorKind::RegistryDamaged, &self.path, advice)
    }

    /// All of a vessel's records, its own row first. None, if it is unknown or removed.
    pub(crate) fn records_of(&self, eni: Eni) -> Result<Vec<Stored>> {
        self.snapshot(|| {
            let mut records =
                self.query(Sheet::Vessels, "WHERE eni = ? AND removed_at IS NULL", [eni.as_str()])?;
            if !records.is_empty() {
                for sheet in &Sheet::ALL[1..] {
                    records.extend(self.query(*sheet, "WHERE eni = ?", [eni.as_str()])?);
                }
                // SQLite would set up a sorter for each sheet, which costs more than reading it.
                records.sort_by_key(|record| (record.row.sheet, record.id));
            }
            Ok(records)
        })
    }

    /// The records that belong to no one vessel.
    pub(crate) fn fleet_records(&self) -> Result<Vec<Stored>> {
        self.query(Sheet::Estimates, "WHERE eni IS NULL ORDER BY id", [])
    }

    pub(crate) fn fleet_estimates(&self) -> Result<Vec<Estimate>> {
        let read = |record: &Stored| {
            Estimate::from_cells(record.row.texts()).map_err(|column| self.unreadable("-", column))
        };
        self.fleet_records()?.iter().map(read).collect()
    }

    fn query(&self, sheet: Sheet, rest: &str, parameters: impl rusqlite::Params) -> Result<Vec<Stored>> {
        let mut statement = self.connection.prepare_cached(&select(sheet, rest)).at(self)?;
        statement.query_map(parameters, |row| stored(sheet, row)).and_then(Iterator::collect).at(self)
    }

    /// Hands over a sheet's records by ENI and key, without those of removed vessels.
    pub(crate) fn each_record(
        &self,
        sheet: Sheet,
        eni: Option<Eni>,
        mut each: impl FnMut(Stored) -> Result<()>,
    ) -> Result<()> {
        let mut keys: Vec<_> =
            sheet.columns().iter().filter(|column| column.key).map(|column| column.name).collect();
        keys.sort_by_key(|name| (*name != "eni", *name != "date"));
        let rest = format!(
            "WHERE {} AND ifnull(eni, '') NOT IN (SELECT eni FROM vessels WHERE removed_at IS NOT NULL) ORDER BY \"{}\"",
            if eni.is_some() { "eni = ?" } else { "? IS NULL" },
            keys.join("\", \"")
        );
        let mut statement = self.connection.prepare(&select(sheet, &rest)).at(self)?;
        let mut rows = statement.query([eni.as_ref().map(Eni::as_str)]).at(self)?;
        while let Some(row) = rows.next().at(self)? {
            each(stored(sheet, row).at(self)?)?;
        }
        Ok(())
    }

    /// The same, all at once.
    pub(crate) fn records(&self, sheet: Sheet, eni: Option<Eni>) -> Result<Vec<Stored>> {
        let mut records = Vec::new();
        self.each_record(sheet, eni, |record| {
            records.push(record);
            Ok(())
        })?;
        Ok(records)
    }

    pub(crate) fn record(&self, sheet: Sheet, id: i64) -> Result<Option<Stored>> {
        Ok(self.query(sheet, "WHERE id = ?", [id])?.pop())
    }

    pub(crate) fn dossier(&self, eni: Eni) -> Result<Option<Dossier>> {
        let records = self.records_of(eni)?;
        Dossier::from_rows(records.iter().map(|record| &record.row))
            .map_err(|column| self.unreadable(eni.as_str(), column))
    }

    /// The vessel that an ENI or an unambiguous name stands for.
    pub(crate) fn find(&self, vessel: &str) -> Result<Dossier> {
        let eni = Eni::read(vessel);
        if let Some(dossier) = eni.map(|eni| self.dossier(eni)).transpose()?.flatten() {
            return Ok(dossier);
        }
        if let Some(eni) = eni.filter(|eni| self.is_removed(*eni).unwrap_or(false)) {
            return Err(Error::not_found(msg!("problem-removed", eni = eni)));
        }
        let names = self.names()?;
        let wanted = vessel.trim().to_lowercase();
        let matches: Vec<_> =
            names.iter().filter(|(_, name)| name.to_lowercase() == wanted).map(|(eni, _)| *eni).collect();
        match matches[..] {
            [eni] => {
                self.dossier(eni)?.ok_or_else(|| Error::not_found(msg!("error-just-removed", eni = eni)))
            }
            [] => {
                let known =
                    names.iter().map(|(known, name)| if eni.is_some() { known.as_str() } else { name });
                let hint = crate::suggest::hint(vessel, known);
                Err(Error::not_found(msg!("error-unknown-vessel", vessel = vessel, hint = hint)))
            }
            _ => {
                let enis: Vec<_> = matches.iter().map(Eni::as_str).collect();
                let message = msg!("error-ambiguous-vessel", vessel = vessel, enis = enis.join(", "));
                Err(Error::new(ErrorKind::Ambiguous, message))
            }
        }
    }

    /// The ENI and name of every vessel.
    pub(crate) fn names(&self) -> Result<Vec<(Eni, String)>> {
        let mut statement =
            self.connection.prepare("SELECT eni, name FROM vessels WHERE removed_at IS NULL").at(self)?;
        let rows: Vec<(String, String)> =
            statement.query_map([], |row| row.try_into()).and_then(Iterator::collect).at(self)?;
        Ok(rows.into_iter().filter_map(|(eni, name)| Some((Eni::parse(&eni)?, name))).collect())
    }

    pub(crate) fn is_removed(&self, eni: Eni) -> Result<bool> {
        let sql = "SELECT 1 FROM vessels WHERE eni = ? AND removed_at IS NOT NULL AND NOT taken_back";
        let mut statement = self.connection.prepare_cached(sql).at(self)?;
        Ok(statement.query_row([eni.as_str()], |_| Ok(())).optional().at(self)?.is_some())
    }

    /// Grows with every change to the records.
    pub(crate) fn revision(&self) -> Result<i64> {
        self.connection
            .query_row("SELECT ifnull(max(id), 0) FROM main.changes", [], |row| row.get(0))
            .at(self)
    }
}
