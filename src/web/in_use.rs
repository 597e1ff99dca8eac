//! The editions that the running server uses, and switching one on or off.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::date::Date;
use crate::error::{Error, Result};
use crate::files;
use crate::revision::EDITION_FILE;
use crate::rules::{Edition, Editions};
use crate::settings::{Settings, SettingsFile};

/// The rules folder that is made beside the settings, if none is in use.
const OWN_FOLDER: &str = "editions";

pub(super) struct InUse {
    folder: Option<PathBuf>,
    pub editions: Arc<Editions>,
    /// The edition in force, and the day that it was picked for.
    current: (Date, Arc<Edition>),
}

impl InUse {
    pub fn load(folder: Option<&Path>, day: Date) -> Result<InUse> {
        let editions = Editions::load(folder)?;
        let current = (day, Arc::new(editions.on(day)?));
        Ok(InUse { folder: folder.map(Path::to_owned), editions: Arc::new(editions), current })
    }

    pub fn on(&mut self, day: Date) -> Result<Arc<Edition>> {
        if self.current.0 != day {
            self.current = (day, Arc::new(self.editions.on(day)?));
        }
        Ok(Arc::clone(&self.current.1))
    }

    /// The file of the edition that is switched on in the subfolder `key`.
    pub fn text_of(&self, key: &str) -> Option<String> {
        files::read_text(&self.folder.as_ref()?.join(key).join(EDITION_FILE)).ok()
    }

    pub fn switch_on(&mut self, key: &str, text: &str, settings: &Path) -> Result<()> {
        let is_first = self.folder.is_none();
        let folder = self.folder.clone().unwrap_or_else(|| files::folder_of(settings).join(OWN_FOLDER));
        if folder.is_file() || holds_rules(&folder) {
            return Err(Error::invalid(msg!("editions-single", path = folder.as_path())));
        }
        if is_first && holds_others(&folder, key) {
            return Err(Error::invalid(msg!("editions-folder-taken", path = folder.as_path())));
        }
        self.change(&folder.join(key), Some(text), Some(&folder), || match is_first {
            true => save_rules(settings, Some(OWN_FOLDER)),
            false => Ok(()),
        })
    }

    /// A rules folder must hold an edition, so with its last one it goes out of the settings.
    pub fn switch_off(&mut self, key: &str, settings: &Path) -> Result<()> {
        let Some(folder) = self.folder.clone().filter(|_| self.text_of(key).is_some()) else { return Ok(()) };
        if holds_others(&folder, key) {
            return self.change(&folder.join(key), None, Some(&folder), || Ok(()));
        }
        let saved = Settings::load(Some(settings.to_owned())).ok().and_then(|it| it.rules);
        if !saved.is_some_and(|saved| files::is_same(&saved, &folder)) {
            return Err(Error::invalid(msg!("editions-last", path = folder.as_path())));
        }
        self.change(&folder.join(key), None, None, || save_rules(settings, None))
    }

    /// Puts `text` into `subfolder`, and goes on with `rules`. If these then fail to load or
    /// `finish` fails, the old file is put back, as no command would run otherwise.
    fn change(
        &mut self,
        subfolder: &Path,
        text: Option<&str>,
        rules: Option<&Path>,
        finish: impl FnOnce() -> Result<()>,
    ) -> Result<()> {
        let file = subfolder.join(EDITION_FILE);
        let old = file.exists().then(|| files::read_text(&file)).transpose()?;
        put(&file, text)?;
        let load = || {
            let loaded = InUse::load(rules, self.current.0)?;
            loaded.editions.all()?;
            finish().map(|()| loaded)
        };
        *self = load().or_else(|error| put(&file, old.as_deref()).and(Err(error)))?;
        Ok(())
    }
}

fn holds_rules(folder: &Path) -> bool {
    files::list(folder, &["toml"]).is_ok_and(|found| !found.is_empty())
}

/// Whether a subfolder other than `key` holds an edition.
fn holds_others(folder: &Path, key: &str) -> bool {
    let mut entries = std::fs::read_dir(folder).into_iter().flatten().flatten();
    entries.any(|entry| entry.file_name() != key && holds_rules(&entry.path()))
}

/// With no text, the file is removed, and so is its folder if that leaves it empty.
fn put(file: &Path, text: Option<&str>) -> Result<()> {
    let folder = files::folder_of(file);
    let Some(text) = text else {
        std::fs::remove_file(file).map_err(|cause| Error::writing(file, cause))?;
        drop(std::fs::remove_dir(folder));
        return Ok(());
    };
    files::create_folder(folder)?;
    files::write(file, text.as_bytes())
}

fn save_rules(settings: &Path, folder: Option<&str>) -> Result<()> {
    let mut file = SettingsFile::open(settings)?;
    file.set_rules(folder);
    file.save()
}
