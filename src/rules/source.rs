//! Reads the files of an edition, from the program or from a folder.

use std::borrow::Cow;
use std::collections::HashMap;
use std::path::Path;

use include_dir::{Dir, include_dir};

use crate::error::{Error, Result};
use crate::fleet::Language;

static BUILT_IN: Dir = include_dir!("$CARGO_MANIFEST_DIR/rules/2015-1");

#[derive(Clone, Debug)]
pub(crate) struct SourceFile {
    pub name: String,
    pub text: Cow<'static, str>,
    /// The position of its edition in the chain of those that extend one another.
    pub layer: usize,
}

impl SourceFile {
    /// Reads a file of translations: each text by its English wording.
    pub fn translated_texts(&self) -> Result<HashMap<String, String>> {
        toml::from_str(&self.text)
            .map_err(|error| Error::rules(crate::toml_error::describe(&self.name, &self.text, &error)))
    }
}

/// The files of one edition.
#[derive(Clone, Debug)]
pub(super) struct Sources {
    pub rules: Vec<SourceFile>,
    pub translations: Vec<(Language, SourceFile)>,
    pub summaries: Vec<SourceFile>,
    pub checks: Vec<SourceFile>,
}

/// The folder that holds the summaries.
const SUMMARIES: &str = "texts";
const CHECKS: &str = "checks";

fn translation(language: Language) -> String {
    format!("translations/{language}.toml")
}

pub(super) fn built_in() -> Sources {
    let file = |file: &'static include_dir::File| {
        Some(SourceFile {
            name: file.path().display().to_string(),
            text: file.contents_utf8()?.into(),
            layer: 0,
        })
    };
    let mut rules: Vec<_> = BUILT_IN.files().filter_map(file).collect();
    rules.sort_by(|a, b| a.name.cmp(&b.name));
    let translated =
        |language: &Language| Some((*language, file(BUILT_IN.get_file(translation(*language))?)?));
    let [summaries, checks] = [SUMMARIES, CHECKS]
        .map(|name| BUILT_IN.get_dir(name).into_iter().flat_map(Dir::files).filter_map(file).collect());
    Sources { rules, translations: Language::ALL.iter().filter_map(translated).collect(), summaries, checks }
}

/// An edition that is one file.
pub(super) fn of_text(name: &str, text: &str) -> Sources {
    let rules = vec![SourceFile { name: name.to_owned(), text: text.to_owned().into(), layer: 0 }];
    Sources { rules, translations: Vec::new(), summaries: Vec::new(), checks: Vec::new() }
}

pub(super) fn at(path: &Path) -> Result<Sources> {
    match path.is_file() {
        true => Ok(of_text(&path.display().to_string(), &crate::files::read_text(path)?)),
        false => in_folder(path),
    }
}

fn in_folder(folder: &Path) -> Result<Sources> {
    let mut translations = Vec::new();
    for language in Language::ALL {
        let path = folder.join(translation(*language));
        if path.exists() {
            let file = read(&path)?;
            file.translated_texts()?;
            translations.push((*language, file));
        }
    }
    let read_all =
        |folder: &Path| crate::files::list(folder, &["toml"])?.iter().map(|path| read(path)).collect();
    let [summaries, checks]: [Result<Vec<_>>; 2] = [SUMMARIES, CHECKS]
        .map(|name| folder.join(name))
        .map(|it| if it.is_dir() { read_all(&it) } else { Ok(Vec::new()) });
    Ok(Sources { rules: read_all(folder)?, translations, summaries: summaries?, checks: checks? })
}

fn read(path: &Path) -> Result<SourceFile> {
    Ok(SourceFile { name: path.display().to_string(), text: crate::files::read_text(path)?.into(), layer: 0 })
}
