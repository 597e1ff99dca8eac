//! SQLite's errors, with the file, the cause and the fix.

use std::path::Path;

use rusqlite::ErrorCode;

use super::Registry;
use crate::error::{Error, Result};

pub(super) fn not_a_registry(path: &Path) -> Error {
    Error::new(format!(
        "{} is not a keelwatch registry, and was left as it is. Give another file with --db.",
        path.display()
    ))
}

pub(super) fn explain(path: &Path, error: &rusqlite::Error) -> Error {
    let advice = match error.sqlite_error_code() {
        Some(ErrorCode::NotADatabase) => return not_a_registry(path),
        Some(ErrorCode::DiskFull) => {
            "the disk is full. Nothing was changed. Free some space and try again".into()
        }
        Some(ErrorCode::SystemIoFailure) => {
            "the disk is full or failing. Nothing was changed. Check the free space and try again".into()
        }
        Some(ErrorCode::ReadOnly | ErrorCode::PermissionDenied) => {
            "it is read-only. Nothing was changed. Make the file and its folder writable".into()
        }
        Some(ErrorCode::CannotOpen) => "it cannot be opened. Check the path and its permissions".into(),
        Some(ErrorCode::DatabaseBusy | ErrorCode::DatabaseLocked) => {
            "another program has kept it locked. Nothing was changed. Try again when that has finished".into()
        }
        Some(ErrorCode::DatabaseCorrupt) => "it is damaged. Restore it from a backup".into(),
        _ => format!("{error}. Nothing was changed"),
    };
    Error::new(format!("registry {}: {advice}.", path.display()))
}

pub(super) trait InRegistry<T> {
    fn at(self, registry: &Registry) -> Result<T>;
}

impl<T> InRegistry<T> for rusqlite::Result<T> {
    fn at(self, registry: &Registry) -> Result<T> {
        self.map_err(|error| explain(&registry.path, &error))
    }
}
