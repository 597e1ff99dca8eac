//! Who is using the registry. This is the one place that keeps an owner to their own vessels.
//!
//! For an owner, each table of records is hidden behind a view of the same name that holds only that
//! owner's rows. Every query is then confined without knowing it. Writes name `main.TABLE`, and each passes
//! [`Registry::permit`].

use super::Registry;
use super::failure::InRegistry;
use crate::error::{Error, ErrorKind, Result};
use crate::fleet::{Row, Sheet};

choice! {
    /// Each may do all that the one before it may.
    Role {
        Owner = "owner",
        Surveyor = "surveyor",
        Admin = "admin",
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Rights {
    /// Of the vessels with this in their `owner` column.
    Owner(String),
    Surveyor,
    Admin,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Viewer {
    /// The author of their changes.
    pub name: String,
    pub rights: Rights,
}

const RECORDED_BY_OWNERS: &[Sheet] = &[
    Sheet::Reviews,
    Sheet::Facts,
    Sheet::Equipment,
    Sheet::Works,
    Sheet::Plates,
    Sheet::Measurements,
    Sheet::Estimates,
    Sheet::Attachments,
];

impl Rights {
    /// Only an owner has, and needs, the name of an owner.
    pub fn new(role: Role, owner: Option<&str>) -> Result<Rights> {
        match (role, owner.map(str::trim).filter(|owner| !owner.is_empty())) {
            (Role::Owner, Some(owner)) => Ok(Rights::Owner(owner.to_owned())),
            (Role::Owner, None) => Err(Error::invalid(msg!("user-needs-owner"))),
            (_, Some(_)) => Err(Error::invalid(msg!("user-has-owner", role = role))),
            (Role::Surveyor, None) => Ok(Rights::Surveyor),
            (Role::Admin, None) => Ok(Rights::Admin),
        }
    }

    pub fn role(&self) -> Role {
        match self {
            Rights::Owner(_) => Role::Owner,
            Rights::Surveyor => Role::Surveyor,
            Rights::Admin => Role::Admin,
        }
    }

    pub fn owner(&self) -> Option<&str> {
        if let Rights::Owner(owner) = self { Some(owner) } else { None }
    }

    pub fn may_record(&self, sheet: Sheet) -> bool {
        self.owner().is_none() || RECORDED_BY_OWNERS.contains(&sheet)
    }
}

impl Viewer {
    /// Whoever can open the file itself: `KEELWATCH_AUTHOR`, else the account on this computer.
    pub fn of_this_computer() -> Viewer {
        let named = std::env::var("KEELWATCH_AUTHOR").ok().filter(|name| !name.trim().is_empty());
        let name = named.or_else(|| whoami::username().ok()).unwrap_or_else(|| "?".to_owned());
        Viewer { name, rights: Rights::Admin }
    }

    /// Somebody who has not logged in. No vessel's owner is empty, so they see none.
    pub fn stranger() -> Viewer {
        Viewer { name: String::new(), rights: Rights::Owner(String::new()) }
    }

    /// Whoever knows the password that has no name, or holds a token that has no user.
    pub fn unnamed_admin() -> Viewer {
        Viewer { name: Role::Admin.to_string(), rights: Rights::Admin }
    }
}

fn forbidden(message: crate::message::Message) -> Error {
    Error::new(ErrorKind::Forbidden, message)
}

impl Registry {
    pub(crate) fn viewer(&self) -> &Viewer {
        self.viewer.get_or_init(Viewer::of_this_computer)
    }

    /// From now on, reads and writes are those of `viewer`.
    pub(crate) fn seen_by(mut self, viewer: Viewer) -> Result<Registry> {
        if let Some(owner) = viewer.rights.owner() {
            // The copy of an old, read-only registry refuses even temporary tables.
            let refuses: bool =
                self.connection.pragma_query_value(None, "query_only", |row| row.get(0)).at(&self)?;
            self.connection.pragma_update(None, "query_only", false).at(&self)?;
            let setup = "PRAGMA temp_store = MEMORY; CREATE TEMP TABLE viewer (owner TEXT, name TEXT)";
            self.connection.execute_batch(setup).at(&self)?;
            self.connection.execute("INSERT INTO viewer VALUES (?, ?)", (owner, &viewer.name)).at(&self)?;
            self.connection.execute_batch(&views()).at(&self)?;
            self.connection.pragma_update(None, "query_only", refuses).at(&self)?;
            self.connection.flush_prepared_statement_cache();
        }
        self.viewer = viewer.into();
        Ok(self)
    }

    pub(super) fn is_confined(&self) -> bool {
        self.viewer.get().is_some_and(|viewer| viewer.rights.owner().is_some())
    }

    pub(crate) fn permit_sheet(&self, sheet: Sheet) -> Result<()> {
        let is_allowed = !self.is_confined() || self.viewer().rights.may_record(sheet);
        is_allowed.then_some(()).ok_or_else(|| forbidden(msg!("owner-may-not-record", record = sheet)))
    }

    /// Refuses a record that the viewer may not add, change or remove.
    pub(crate) fn permit(&self, row: &Row) -> Result<()> {
        self.permit_sheet(row.sheet)?;
        if self.is_confined() && row.eni().is_none() {
            return Err(forbidden(msg!("owner-may-not-record-for-all")));
        }
        Ok(())
    }

    /// The same for a change that is being written, whichever way it has come.
    pub(super) fn permit_change(&self, row: &Row, id: i64, is_addition: bool) -> Result<()> {
        if !self.is_confined() {
            return Ok(());
        }
        self.permit(row)?;
        let sql = "SELECT EXISTS (SELECT 1 FROM vessels WHERE eni = ?)";
        if !self.connection.query_row(sql, [row.get("eni")], |found| found.get::<_, bool>(0)).at(self)? {
            return Err(Error::not_found(msg!("web-not-found")));
        }
        // A surveyor's photograph is evidence.
        let is_anothers = row.sheet == Sheet::Attachments
            && !is_addition
            && self.last_author(row, id)?.as_ref() != Some(&self.viewer().name);
        if is_anothers { Err(forbidden(msg!("owner-may-not-remove"))) } else { Ok(()) }
    }

    /// An owner takes back only a set of their own, and only while they see all of it.
    pub(super) fn permit_undo(&self, set: super::SetId) -> Result<()> {
        let sql = "SELECT author IS (SELECT name FROM viewer) AND (SELECT count(*) FROM changes WHERE change_set = ?1)
                   = (SELECT count(*) FROM main.changes WHERE change_set = ?1) FROM change_sets WHERE id = ?1";
        let is_allowed =
            !self.is_confined() || self.connection.query_row(sql, [set.0], |it| it.get(0)).at(self)?;
        is_allowed.then_some(()).ok_or_else(|| forbidden(msg!("owner-may-not-undo")))
    }
}

/// A file's name or a command may name other owners, so the views leave those out.
fn views() -> String {
    let own = "eni IN (SELECT eni FROM vessels)";
    let records = Sheet::ALL[1..].iter().map(|sheet| {
        let (name, shared) = (sheet.name(), if sheet.columns()[0].required { "" } else { "OR eni IS NULL" });
        format!("CREATE TEMP VIEW {name} AS SELECT * FROM main.{name} WHERE {own} {shared};")
    });
    format!(
        "CREATE TEMP VIEW vessels AS SELECT * FROM main.vessels
             WHERE owner = (SELECT owner FROM viewer) COLLATE NOCASE;
         CREATE TEMP VIEW changes AS SELECT id, at, '' AS source, eni, sheet, record, action, before, after, change_set
             FROM main.changes WHERE {own};
         CREATE TEMP VIEW change_sets AS SELECT id, at, kind, undoes, author,
                 iif(author = (SELECT name FROM viewer), description, '…') AS description
             FROM main.change_sets WHERE id IN (SELECT change_set FROM changes);
         {}",
        records.collect::<String>()
    )
}
