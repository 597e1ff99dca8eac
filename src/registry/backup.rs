//! Backups of the whole file.

use std::path::{Path, PathBuf};

use rusqlite::Connection;
use rusqlite::backup::{Backup, StepResult};

use super::Registry;
use super::failure::explain;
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
        let latest = |copy: Registry| {
            copy.revision()
                .ok()
                .filter(|id| *id > 0)
                .and(copy.version().ok())
                .and(copy.latest_revision().ok())
        };
        let revision = Registry::connect(path, rusqlite::OpenFlags::empty()).ok().and_then(latest);
        let is_ours =
            revision.is_some_and(|revision| self.changed_since(&revision).is_ok_and(|since| since.is_some()));
        // A registry that is open, as this one is, has a write-ahead log.
        is_ours && !beside(path, "-wal").exists() && path.canonicalize().ok() != self.path.canonicalize().ok()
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
