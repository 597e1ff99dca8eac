//! The settings file. `docs/settings.md` describes each key.

mod file;

use std::path::{Path, PathBuf};

use serde::Deserialize;

pub(crate) use self::file::{Secret, SettingsFile};
use crate::error::{Error, Result};
use crate::planning::Currency;
use crate::remind::{Ladders, MailSettings};

#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Settings {
    /// The file that these came from.
    #[serde(skip)]
    pub file: Option<PathBuf>,
    pub rules: Option<PathBuf>,
    pub templates: Option<PathBuf>,
    pub currency: Currency,
    pub mail: MailSettings,
    pub reminders: Ladders,
    pub web: WebSettings,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct WebSettings {
    /// The names under which it is reached, besides localhost.
    pub hosts: Vec<String>,
    pub read_only: bool,
    pub upload_mb: u8,
}

impl Default for WebSettings {
    fn default() -> WebSettings {
        WebSettings { hosts: Vec::new(), read_only: false, upload_mb: 20 }
    }
}

impl Settings {
    pub fn default_path() -> Option<PathBuf> {
        Some(directories::ProjectDirs::from("", "", "keelwatch")?.config_dir().join("settings.toml"))
    }

    /// A file that was named must exist; the default one need not.
    pub fn load(named: Option<PathBuf>) -> Result<Settings> {
        let Some(path) = named.or_else(|| Settings::default_path().filter(|path| path.exists())) else {
            return Ok(Settings::default());
        };
        let text = crate::files::read_text(&path)?;
        let mut settings: Settings = toml::from_str(&text).map_err(|error| {
            Error::settings(crate::toml_error::describe(&path.display().to_string(), &text, &error))
        })?;
        let folder = path.parent().unwrap_or(Path::new(""));
        let mail = &mut settings.mail;
        for relative in [
            &mut settings.rules,
            &mut settings.templates,
            &mut mail.password_file,
            &mut mail.ca_file,
            &mut mail.oauth_secret_file,
        ] {
            *relative = relative.take().map(|path| folder.join(path));
        }
        Ok(Settings { file: Some(path), ..settings })
    }
}
