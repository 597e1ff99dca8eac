//! Backups of the whole file.

use std::path::{Path, PathBuf};

use rusqlite::Connection;
use rusqlite::backup::{Backup, StepResult};

use super::Registry;
use super::failure::{InRegistry, explain};
use crate::error::{Error, ErrorKind, Result};
use crate::files;

/// `path` with something added to its name.
pub(super) fn beside(path: &Path, suffix: &str) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(suffix);
    name.into()
}

impl Registry {
    /// Writes a consistent copy. It replaces no file but an earlier copy of this registry.
    pub(crate) fn backup(&self, target: &Path) -> Result<()> {
        if target.exists() && !self.is_copied_in(target) {
            return Err(Error::invalid(format!(
                "{} exists, and is not an idle, earlier backup of this registry. Name another file.",
                target.display()
            )));
        }
        files::create_folder(files::folder_of(target))?;
        self.copy_to(target)
    }

    fn is_copied_in(&self, path: &Path) -> bool {
        let is_ours = |copy: Registry| {
            copy.version()?;
            let is_earlier = copy.revision()? > 0 && self.changed_since(&copy.latest_revision()?)?.is_some();
            Result::Ok(is_earlier || self.was_restored_after(&copy)?)
        };
        let is_ours =
            Registry::connect(path, rusqlite::OpenFlags::empty()).and_then(is_ours).unwrap_or(false);
        // A registry that is open, as this one is, has a write-ahead log.
        is_ours && !beside(path, "-wal").exists() && path.canonicalize().ok() != self.path.canonicalize().ok()
    }

    /// Whether `copy` is a backup from before a restore, and so may hold changes that this registry lacks.
    fn was_restored_after(&self, copy: &Registry) -> Result<bool> {
        let sql = "SELECT (SELECT at FROM changes ORDER BY id DESC LIMIT 1)";
        let changed: Option<String> = copy.connection.query_row(sql, [], |row| row.get(0)).at(copy)?;
        let sql = "SELECT EXISTS (SELECT 1 FROM restores WHERE at >= ? AND ? IN (?, replaced_origin))";
        self.connection.query_row(sql, (changed, copy.origin()?, self.origin()?), |row| row.get(0)).at(self)
    }

    /// Copies all pages in one step, which is one read transaction.
    pub(super) fn copy_to(&self, target: &Path) -> Result<()> {
        files::replace(target, |file| {
            if let Ok(original) = std::fs::metadata(&self.path).map(|it| it.permissions())
                && !original.readonly()
            {
                file.as_file().set_permissions(original).map_err(|cause| Error::writing(target, cause))?;
            }
            let failed = |error| explain(target, &error);
            let mut copy = Connection::open(file.path()).map_err(failed)?;
            let step = Backup::new(&self.connection, &mut copy)
                .and_then(|backup| backup.step(-1))
                .map_err(failed)?;
            copy.close().map_err(|(_, error)| failed(error))?;
            (step == StepResult::Done).then_some(()).ok_or_else(|| {
                let message = msg!("error-writing", path = target, cause = msg!("error-stayed-locked"));
                Error::new(ErrorKind::RegistryBusy, message)
            })
        })
    }
}
