//! A folder that exports are written to. It remembers them, so that no edit to one is overwritten.

use std::collections::BTreeMap;
use std::io::Write;
use std::path::{Path, PathBuf};

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use sha2::{Digest, Sha256};

use crate::error::Result;
use crate::files;

/// A line for each exported file: its digest, a space and its name. `import` passes over hidden files.
const DIGESTS: &str = ".keelwatch-export";
/// `import` does not look into subfolders.
const KEPT: &str = "kept-edits";

pub(crate) struct ExportFolder {
    folder: PathBuf,
    digests: BTreeMap<String, String>,
    /// Each file that had been edited, and its copy.
    kept: Vec<(PathBuf, PathBuf)>,
}

fn name_of(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

fn digest(path: &Path) -> Result<String> {
    let bytes = std::fs::read(path).map_err(|cause| files::unreadable(path, cause))?;
    Ok(BASE64_STANDARD.encode(Sha256::digest(bytes)))
}

impl ExportFolder {
    pub fn open(folder: &Path) -> ExportFolder {
        let text = std::fs::read_to_string(folder.join(DIGESTS)).unwrap_or_default();
        let lines = text.lines().filter_map(|line| line.split_once(' '));
        let digests = lines.map(|(digest, name)| (name.to_owned(), digest.to_owned())).collect();
        ExportFolder { folder: folder.to_owned(), digests, kept: Vec::new() }
    }

    /// Whether an export was written under this file's name.
    pub fn knows(&self, path: &Path) -> bool {
        self.digests.contains_key(&name_of(path))
    }

    /// Replaces a file in the folder, after copying it if it is not as the last export left it.
    pub fn replace(&mut self, path: &Path, fill: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
        files::replace(path, |file| {
            fill(file)?;
            let new = digest(file.path())?;
            let old = path.exists().then(|| digest(path)).transpose()?;
            if old.is_some_and(|old| old != new && self.digests.get(&name_of(path)) != Some(&old)) {
                self.keep(path)?;
            }
            self.digests.insert(name_of(path), new);
            Ok(())
        })
    }

    /// The copies of one export share a numbered folder.
    fn keep(&mut self, path: &Path) -> Result<()> {
        let mut numbered = (1..u32::MAX).map(|number| self.folder.join(KEPT).join(number.to_string()));
        let begun = self.kept.first().map(|(_, copy)| files::folder_of(copy).to_owned());
        let folder = begun.or_else(|| numbered.find(|folder| !folder.exists())).unwrap_or_default();
        let copy = folder.join(name_of(path));
        files::create_folder(&folder)?;
        files::write(&copy, &std::fs::read(path).map_err(|cause| files::unreadable(path, cause))?)?;
        self.kept.push((path.to_owned(), copy));
        Ok(())
    }

    pub fn kept(&self) -> &[(PathBuf, PathBuf)] {
        &self.kept
    }

    /// Notes what has been written, for the next export.
    pub fn remember(&self) -> Result<()> {
        let lines: Vec<_> = self.digests.iter().map(|(name, digest)| format!("{digest} {name}\n")).collect();
        files::write(&self.folder.join(DIGESTS), lines.concat().as_bytes())
    }
}
