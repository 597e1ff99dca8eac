//! Changes the settings file, keeping its comments and its other keys.

use std::io::Write;
use std::path::{Path, PathBuf};

use toml_edit::DocumentMut;

use crate::error::{Error, Result};
use crate::files;

/// Each is kept in a file of its own beside the settings, which only its owner can read.
#[derive(Clone, Copy)]
pub(crate) enum Secret {
    Password,
    ClientSecret,
}

impl Secret {
    /// The key of `[mail]` that names its file.
    pub fn key(self) -> &'static str {
        match self {
            Secret::Password => "password_file",
            Secret::ClientSecret => "oauth_secret_file",
        }
    }
}

pub(crate) struct SettingsFile {
    path: PathBuf,
    document: DocumentMut,
}

impl SettingsFile {
    /// An empty one, if the file is not there yet.
    pub fn open(path: &Path) -> Result<SettingsFile> {
        let text = if path.exists() { files::read_text(path)? } else { String::new() };
        let mut document: DocumentMut = text.parse().map_err(|cause| Error::reading(path, cause))?;
        document.entry("mail").or_insert(toml_edit::table());
        files::create_folder(files::folder_of(path))?;
        Ok(SettingsFile { path: path.to_owned(), document })
    }

    /// The rules folder, from the folder of the settings. With None, the key is removed.
    pub fn set_rules(&mut self, folder: Option<&str>) {
        match folder {
            Some(folder) => drop(self.document.insert("rules", toml_edit::value(folder))),
            None => drop(self.document.remove("rules")),
        }
    }

    /// With None, the key is removed.
    pub fn set_mail(&mut self, key: &str, value: Option<&str>) {
        let Some(mail) = self.document.get_mut("mail").and_then(toml_edit::Item::as_table_like_mut) else {
            return;
        };
        match value {
            Some(value) => *mail.entry(key).or_insert(toml_edit::Item::None) = toml_edit::value(value),
            None => drop(mail.remove(key)),
        }
    }

    /// Leaves no way to log in that was set up for another server.
    pub fn forget_secrets(&mut self) {
        for key in [Secret::Password.key(), Secret::ClientSecret.key(), "token_command"] {
            self.set_mail(key, None);
        }
    }

    pub fn set_secret(&mut self, secret: Secret, text: &str) -> Result<()> {
        let name = format!("mail-{}", secret.key().trim_end_matches("_file").replace('_', "-"));
        let path = files::folder_of(&self.path).join(&name);
        let write = || {
            // A temporary file is created for its owner alone.
            let mut file = tempfile::NamedTempFile::new_in(files::folder_of(&path))?;
            file.write_all(text.as_bytes())?;
            file.persist(&path).map(drop).map_err(|error| error.error)
        };
        write().map_err(|cause| Error::writing(&path, cause))?;
        self.set_mail(secret.key(), Some(&name));
        Ok(())
    }

    pub fn save(&self) -> Result<()> {
        files::write(&self.path, self.document.to_string().as_bytes())
    }
}
