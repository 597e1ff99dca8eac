//! Putting a backup in the place of the registry.

use std::path::{Path, PathBuf};

use rusqlite::OpenFlags;
use rusqlite::backup::{Backup, StepResult};
use rusqlite::config::DbConfig;

use super::Registry;
use super::backup::beside;
use super::failure::{InRegistry, explain, with_advice};
use crate::error::{Error, ErrorKind, Result};
use crate::files;

/// The endings of SQLite's own files beside a database, and that of the database itself.
const PARTS: [&str; 4] = ["-wal", "-shm", "-journal", ""];

impl Registry {
    /// Makes the registry at `path` a copy of `backup`. Returns where what it replaced is kept.
    pub(crate) fn restore(path: &Path, backup: &Path) -> Result<Option<PathBuf>> {
        std::fs::File::open(backup).map_err(|cause| Error::reading(backup, cause))?;
        if files::is_same(path, backup) {
            return Err(Error::invalid(msg!("restore-itself", path = backup)));
        }
        let path = &if path.is_symlink() { path.canonicalize().unwrap_or(path.into()) } else { path.into() };
        let unsound = |error: Error| match error.kind() {
            ErrorKind::RegistryDamaged | ErrorKind::Internal => not_sound(backup),
            _ => error,
        };
        let source = Registry::connect_to_read(backup).map_err(unsound)?;
        if !source.is_sound().map_err(unsound)? {
            return Err(not_sound(backup));
        }
        let folder = files::folder_of(path);
        files::create_folder(folder)?;
        let scratch = tempfile::tempdir_in(folder).map_err(|cause| Error::writing(path, cause.kind()))?;
        let staged = &scratch.path().join("restored.sqlite");
        source.copy_to(staged)?;
        let restored = Registry::open(staged).map_err(unsound)?;
        restored.each_dossier(|_| Ok(())).map_err(unsound)?;

        let present = Registry::open_if_sound(path)?;
        present.iter().try_for_each(|present| restored.continue_calendar(present))?;
        let origin = present.as_ref().map(Registry::origin).transpose()?.flatten();
        let sql = "INSERT INTO restores (at, file, replaced_origin) VALUES (?, ?, ?)";
        let values = (crate::date::timestamp(), backup.display().to_string(), origin);
        restored.write(|writer| writer.execute(sql, values))?;
        let kept = free_name(path);
        if let Some(present) = present {
            return present.overwrite_with(&restored, &kept).map(|()| Some(kept));
        }
        drop(source);
        let had_any = move_aside(path, &kept)?;
        restored.copy_to(path)?;
        Ok(had_any.then_some(kept))
    }

    fn is_sound(&self) -> Result<bool> {
        Ok(self.version()? > 0 && self.damage()?.is_empty())
    }

    /// None, if the file is missing or damaged. Looking does not write a stale log into it.
    fn open_if_sound(path: &Path) -> Result<Option<Registry>> {
        if !path.exists() {
            return Ok(None);
        }
        let look = || {
            let registry = Registry::connect(path, OpenFlags::empty())?;
            let keep_log =
                |keep| registry.connection.set_db_config(DbConfig::SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, keep);
            keep_log(true).at(&registry)?;
            let is_sound = registry.is_sound()?;
            keep_log(!is_sound).at(&registry)?;
            Result::Ok(is_sound.then_some(registry))
        };
        match look() {
            Err(error) if matches!(error.kind(), ErrorKind::RegistryDamaged | ErrorKind::Internal) => {
                Ok(None)
            }
            outcome => outcome,
        }
    }

    fn page_size(&self) -> Result<i64> {
        self.connection.query_row("PRAGMA page_size", [], |row| row.get(0)).at(self)
    }

    /// A registry with a write-ahead log takes only pages of its own size.
    fn repage(&self, size: i64) -> Result<()> {
        if self.page_size()? == size {
            return Ok(());
        }
        let sql = format!("PRAGMA journal_mode = DELETE; PRAGMA page_size = {size}; VACUUM");
        self.connection.execute_batch(&sql).at(self)
    }

    /// One transaction through SQLite's own locks and log, so that other programs can stay connected.
    fn overwrite_with(mut self, restored: &Registry, kept: &Path) -> Result<()> {
        self.use_write_ahead_log()?;
        restored.repage(self.page_size()?)?;
        let path = &self.path;
        let failed = |error| explain(path, &error);
        let busy = || with_advice(ErrorKind::RegistryBusy, path, msg!("error-registry-locked"));
        let copy = Backup::new(&restored.connection, &mut self.connection).map_err(failed)?;
        // A step of no pages takes the write lock, so no change falls between keeping and replacing.
        if copy.step(0).map_err(failed)? != StepResult::More {
            return Err(busy());
        }
        Registry::connect(path, OpenFlags::empty())?.copy_to(kept)?;
        (copy.step(-1).map_err(failed)? == StepResult::Done).then_some(()).ok_or_else(busy)
    }
}

fn not_sound(backup: &Path) -> Error {
    Error::new(ErrorKind::RegistryDamaged, msg!("restore-unsound", path = backup))
}

fn free_name(path: &Path) -> PathBuf {
    let mut names = (1..u32::MAX).map(|number| beside(path, &format!(".before-restore-{number}.bak")));
    names.find(|name| PARTS.iter().all(|part| !beside(name, part).exists())).unwrap_or_default()
}

/// Renames a damaged registry and its log, which must not meet the new file. Says if there was a registry.
fn move_aside(path: &Path, kept: &Path) -> Result<bool> {
    let existed = path.exists();
    for part in PARTS.iter().filter(|part| beside(path, part).exists()) {
        let from = beside(path, part);
        std::fs::rename(&from, beside(kept, part)).map_err(|cause| Error::writing(&from, cause))?;
    }
    Ok(existed)
}
