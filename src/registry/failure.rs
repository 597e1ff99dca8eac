//! SQLite's errors, with the file, the cause and the fix.

use std::path::Path;

use rusqlite::ErrorCode;

use super::Registry;
use crate::error::{Error, ErrorKind, Result};
use crate::message::Message;

pub(super) fn not_a_registry(path: &Path) -> Error {
    Error::new(ErrorKind::RegistryDamaged, msg!("error-not-a-registry", path = path))
}

pub(super) fn explain(path: &Path, error: &rusqlite::Error) -> Error {
    let (kind, advice) = match error.sqlite_error_code() {
        Some(ErrorCode::NotADatabase) => return not_a_registry(path),
        Some(ErrorCode::DiskFull) => (ErrorKind::Io, msg!("error-registry-full")),
        Some(ErrorCode::SystemIoFailure) => (ErrorKind::Io, msg!("error-registry-failing")),
        Some(ErrorCode::ReadOnly | ErrorCode::PermissionDenied) => {
            (ErrorKind::Io, msg!("error-registry-read-only"))
        }
        Some(ErrorCode::CannotOpen) => (ErrorKind::Io, msg!("error-registry-cannot-open")),
        Some(ErrorCode::DatabaseBusy | ErrorCode::DatabaseLocked) => {
            (ErrorKind::RegistryBusy, msg!("error-registry-locked"))
        }
        Some(ErrorCode::DatabaseCorrupt) => (ErrorKind::RegistryDamaged, msg!("error-registry-damaged")),
        _ => (ErrorKind::Internal, msg!("error-registry-other", cause = error.to_string())),
    };
    with_advice(kind, path, advice)
}

/// An error that names the registry, then says what is wrong and what to do.
pub(super) fn with_advice(kind: ErrorKind, path: &Path, advice: Message) -> Error {
    Error::new(kind, msg!("error-registry", path = path, advice = advice))
}

pub(super) trait InRegistry<T> {
    fn at(self, registry: &Registry) -> Result<T>;
}

impl<T> InRegistry<T> for rusqlite::Result<T> {
    fn at(self, registry: &Registry) -> Result<T> {
        self.map_err(|error| explain(&registry.path, &error))
    }
}
