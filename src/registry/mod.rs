//! The SQLite registry: the only place with SQL.

mod backup;
mod calendar;
mod change_sets;
mod changes;
mod contents;
mod credentials;
mod days_off;
mod failure;
mod integrity;
mod last_imports;
mod ledger;
mod open;
mod preferences;
mod read;
mod restore;
mod undo;
mod users;
mod value_answers;
mod vessels;
mod viewer;
mod write;

use std::cell::OnceCell;
use std::path::PathBuf;

pub(crate) use change_sets::{ChangeSet, ChangeSets, SetId};
pub(crate) use changes::{LoggedChange, Revision};
pub(crate) use credentials::Credential;
pub(crate) use last_imports::LastImports;
pub(crate) use ledger::{DeliveryState, Letter, Mark, RunDay};
pub(crate) use preferences::LastRun;
pub(crate) use read::Stored;
pub(crate) use users::{User, UserChange, UserId};
pub(crate) use value_answers::ValueAnswer;
pub(crate) use viewer::{Rights, Role, Viewer};
pub(crate) use write::{Change, Writer};

/// A registry of vessels and their records, in one SQLite file.
#[derive(Debug)]
pub struct Registry {
    connection: rusqlite::Connection,
    path: PathBuf,
    /// Unless it is set, whoever has opened the file.
    viewer: OnceCell<Viewer>,
}
