//! The drafts of editions, each in a folder of its own beside the registry.

use std::path::PathBuf;

use serde::Deserialize;

use crate::error::{Error, Result};
use crate::files;
use crate::revision::{Draft, EDITION_FILE};
use crate::rules::{Edition, Editions};
use crate::web::reply::Failure;
use crate::web::request::Request;

const FOLDER: &str = "edition-drafts";
const LONGEST_KEY: usize = 60;

/// A draft's folder. An edition that was handed on has its file there, but no review.
pub(super) struct Shelved {
    /// The folder's name, which is also its name in addresses and in the rules folder.
    pub key: String,
    pub folder: PathBuf,
}

/// An edition as the one file that is switched on and handed on.
pub(super) struct EditionFile {
    pub name: String,
    pub text: String,
}

impl EditionFile {
    pub fn new(file_name: &str, text: String) -> Result<EditionFile> {
        #[derive(Deserialize)]
        struct File {
            edition: Head,
        }
        #[derive(Deserialize)]
        struct Head {
            name: String,
        }
        let file: File = toml::from_str(&text).map_err(|error| {
            let cause = crate::toml_error::describe(file_name, &text, &error);
            Error::invalid(msg!("editions-not-an-edition", cause = cause))
        })?;
        Ok(EditionFile { name: file.edition.name, text })
    }

    /// The edition that it gives on top of those in use, or its mistakes.
    pub fn link(&self, in_use: &Editions) -> Result<Edition> {
        let linked = in_use.clone().with(EDITION_FILE, &self.text).and_then(|all| all.named(&self.name));
        linked.map_err(|error| Error::invalid(error.message()))
    }
}

fn shelf(request: &Request) -> PathBuf {
    files::folder_of(&request.app.site.db).join(FOLDER)
}

/// `2025/1` gives `es-trin-2025-1`: a folder's name on any system, whatever was typed.
fn key_of(name: &str) -> String {
    let words = name.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    let key = ["es-trin"].into_iter().chain(words).collect::<Vec<_>>().join("-");
    key.to_ascii_lowercase().chars().take(LONGEST_KEY).collect()
}

impl Shelved {
    pub fn all(request: &Request) -> Vec<Shelved> {
        let entries = std::fs::read_dir(shelf(request)).into_iter().flatten().flatten();
        let mut all: Vec<_> = entries
            .filter_map(|it| Some(Shelved { key: it.file_name().into_string().ok()?, folder: it.path() }))
            .filter(|it| it.key.chars().all(|c| c.is_ascii_alphanumeric() || c == '-') && it.exists())
            .collect();
        all.sort_by(|a, b| a.key.cmp(&b.key));
        all
    }

    /// The draft that the path names.
    pub fn of(request: &Request) -> std::result::Result<Shelved, Failure> {
        let named = Shelved::all(request).into_iter().find(|it| it.key == request.param("draft"));
        named.ok_or_else(Failure::not_found)
    }

    /// Where the draft of this name is, or would be.
    pub fn named(name: &str, request: &Request) -> Shelved {
        let key = key_of(name);
        Shelved { folder: shelf(request).join(&key), key }
    }

    pub fn exists(&self) -> bool {
        self.folder.join(EDITION_FILE).is_file()
    }

    pub fn address(&self) -> String {
        format!("/editions/{}", self.key)
    }

    pub fn file(&self) -> Result<EditionFile> {
        let path = self.folder.join(EDITION_FILE);
        EditionFile::new(&path.display().to_string(), files::read_text(&path)?)
    }

    /// Saves nothing unless the draft gives an edition without mistakes.
    pub fn save(&self, draft: &Draft, base: &Edition, in_use: &Editions) -> Result<()> {
        EditionFile::new(EDITION_FILE, draft.edition_file(base)?)?.link(in_use)?;
        draft.save(&self.folder, base)
    }

    pub fn receive(&self, file: &EditionFile, in_use: &Editions) -> Result<()> {
        file.link(in_use)?;
        files::create_folder(&self.folder)?;
        files::write(&self.folder.join(EDITION_FILE), file.text.as_bytes())
    }

    pub fn discard(&self) -> Result<()> {
        std::fs::remove_dir_all(&self.folder).map_err(|cause| Error::writing(&self.folder, cause))
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn any_name_gives_a_plain_folder_name() {
        let keys = ["2025/1", "../../Öl X", "..", "C:\\con"].map(super::key_of);
        assert_eq!(keys, ["es-trin-2025-1", "es-trin-l-x", "es-trin", "es-trin-c-con"]);
        assert_eq!(super::key_of(&"a".repeat(999)).len(), 60);
    }
}
