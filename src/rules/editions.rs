//! A folder of editions, each complete or extending another.

use std::path::Path;

use serde::Deserialize;

use super::edition::Edition;
use super::format::{LaterEdition, RawEdition};
use super::source::{self, Sources};
use super::summaries::Summaries;
use crate::date::Date;
use crate::error::{Error, Result};

impl Edition {
    /// The edition that this one extends.
    pub(crate) fn extended(&self) -> Option<&Edition> {
        let layers: Vec<_> = self.base_layers.iter().collect();
        self.base.get_or_init(|| super::link::link(&layers).ok().map(Box::new)).as_deref()
    }

    /// The edition built into the program.
    pub fn built_in() -> Result<Edition> {
        super::link::link(&[&source::built_in()])
    }
}

/// The built-in edition, then the user's own in the order of their folders.
#[derive(Clone)]
pub(crate) struct Editions(Vec<Layer>);

#[derive(Clone)]
struct Layer {
    head: RawEdition,
    /// The file that holds `head`.
    file: String,
    sources: Sources,
}

impl Layer {
    fn new(sources: Sources, folder: &Path) -> Result<Layer> {
        #[derive(Deserialize)]
        struct OnlyHead {
            edition: Option<RawEdition>,
        }
        for file in sources.rules.iter().filter(|file| file.text.contains("[edition]")) {
            let mistake = |error| Error::rules(crate::toml_error::describe(&file.name, &file.text, &error));
            if let Some(head) = toml::from_str::<OnlyHead>(&file.text).map_err(mistake)?.edition {
                return Ok(Layer { head, file: file.name.clone(), sources });
            }
        }
        Err(Error::rules(format!(
            "no file in {} has the section [edition]. Add an edition.toml with its name and source; \
             `keelwatch rules export DIR` writes an example.",
            folder.display()
        )))
    }

    fn from(&self) -> Date {
        self.head.applies_from.map_or(Date::MIN, |day| day.0)
    }

    fn mistake(&self, key: &str, cause: &str) -> Error {
        let text =
            self.sources.rules.iter().find(|file| file.name == self.file).map_or("", |file| &file.text);
        let line = text.lines().position(|line| line.trim_start().starts_with(key)).unwrap_or(0) + 1;
        Error::rules(format!("{}, line {line}, key {key}: {cause}", self.file))
    }
}

impl Editions {
    /// `path` is one edition, as a file or a folder, or holds a folder for each.
    pub fn load(path: Option<&Path>) -> Result<Editions> {
        let built_in = Editions(vec![Layer::new(source::built_in(), Path::new("the program"))?]);
        let mut own = path.map(folders).transpose()?.into_iter().flatten();
        own.try_fold(built_in, |editions, path| editions.add(Layer::new(source::at(&path)?, &path)?))
    }

    /// With an edition that is one file, in the place of the user's own of that name.
    pub fn with(mut self, file_name: &str, text: &str) -> Result<Editions> {
        let layer = Layer::new(source::of_text(file_name, text), Path::new(file_name))?;
        let own = self.0.split_off(1);
        self.0.extend(own.into_iter().filter(|it| it.head.name != layer.head.name));
        self.add(layer)
    }

    fn add(mut self, layer: Layer) -> Result<Editions> {
        layer.sources.summaries.iter().try_for_each(Summaries::check_form)?;
        if let Some(other) =
            self.0[1..].iter().find(|it| it.head.name == layer.head.name || it.from() == layer.from())
        {
            let key = if other.head.name == layer.head.name { "name" } else { "applies_from" };
            return Err(
                layer.mistake(key, &format!("it is the same in {}. Give each edition its own.", other.file))
            );
        }
        if layer.head.name == self.0[0].head.name && layer.head.extends.is_some() {
            return Err(
                layer.mistake("name", "that is the built-in edition. Give this one a name of its own.")
            );
        }
        self.0.push(layer);
        Ok(self)
    }

    pub fn named(&self, name: &str) -> Result<Edition> {
        let index = self.0.iter().rposition(|layer| layer.head.name == name);
        self.link(index.ok_or_else(|| Error::not_found(msg!("edition-missing", name = name)))?)
    }

    /// The confirmed edition that one of this name, applying from this day, would follow.
    pub fn before(&self, name: &str, day: Date) -> Result<Edition> {
        let earlier =
            self.0.iter().enumerate().filter(|(_, layer)| {
                layer.from() < day && layer.head.name != name && !layer.head.unconfirmed
            });
        self.link(earlier.max_by_key(|(_, layer)| layer.from()).map_or(0, |(index, _)| index))
    }

    /// The edition that applies on a day: the one that began to last.
    pub fn on(&self, day: Date) -> Result<Edition> {
        let begun = self.0.iter().enumerate().filter(|(_, layer)| layer.from() <= day);
        let mut edition =
            self.link(begun.max_by_key(|(_, layer)| layer.from()).map_or(0, |(index, _)| index))?;
        let coming = self.0.iter().filter(|layer| layer.from() > day && !layer.head.unconfirmed);
        edition
            .later
            .extend(coming.map(|layer| LaterEdition { name: layer.head.name.clone(), from: layer.from() }));
        edition.later.sort_by_key(|later| later.from);
        Ok(edition)
    }

    /// The user's own editions, or else the built-in one, earliest first.
    pub fn all(&self) -> Result<Vec<Edition>> {
        self.own().into_iter().map(|index| self.link(index)).collect()
    }

    /// The edition that the newest one extends, or else the built-in one; then the newest.
    pub fn newest_with_base(&self) -> Result<[Edition; 2]> {
        let newest = self.own().pop().unwrap_or(0);
        Ok([self.link(self.base(newest)?.unwrap_or(0))?, self.link(newest)?])
    }

    fn own(&self) -> Vec<usize> {
        let mut own: Vec<_> = (usize::from(self.0.len() > 1)..self.0.len()).collect();
        own.sort_by_key(|index| self.0[*index].from());
        own
    }

    fn base(&self, index: usize) -> Result<Option<usize>> {
        let layer = &self.0[index];
        let Some(name) = &layer.head.extends else { return Ok(None) };
        let others = || self.0.iter().enumerate().filter(|(other, _)| *other != index);
        let found = others().rfind(|(_, other)| other.head.name == *name).map(|(other, _)| other);
        found.map(Some).ok_or_else(|| {
            let known = others().map(|(_, other)| other.head.name.as_str()).collect::<Vec<_>>().join(", ");
            layer.mistake("extends", &format!("there is no edition `{name}`. Use one of {known}, or give --rules the folder that holds both."))
        })
    }

    fn link(&self, index: usize) -> Result<Edition> {
        let mut chain = vec![index];
        while let Some(base) = self.base(chain[0])? {
            if chain.contains(&base) {
                return Err(self.0[index].mistake(
                    "extends",
                    "the editions extend each other in a circle. Let one extend the built-in edition.",
                ));
            }
            chain.insert(0, base);
        }
        super::link::link(&chain.iter().map(|index| &self.0[*index].sources).collect::<Vec<_>>())
    }
}

fn folders(folder: &Path) -> Result<Vec<std::path::PathBuf>> {
    let holds_rules = |folder: &Path| crate::files::list(folder, &["toml"]).map(|files| !files.is_empty());
    if folder.is_file() || holds_rules(folder)? {
        return Ok(vec![folder.to_owned()]);
    }
    let entries = std::fs::read_dir(folder).map_err(|cause| Error::reading(folder, cause))?.flatten();
    let mut folders: Vec<_> =
        entries.map(|entry| entry.path()).filter(|path| holds_rules(path).unwrap_or(false)).collect();
    folders.sort();
    // With none, the folder itself gets the error about its missing head.
    Ok(if folders.is_empty() { vec![folder.to_owned()] } else { folders })
}

/// The names and texts of the built-in edition's files.
pub(crate) fn built_in_files() -> Vec<(String, String)> {
    let Sources { rules, translations, summaries, checks } = source::built_in();
    rules
        .into_iter()
        .chain(translations.into_iter().map(|(_, file)| file))
        .chain(summaries)
        .chain(checks)
        .map(|file| (file.name, file.text.into_owned()))
        .collect()
}
