//! Turns an edition's files into an [`Edition`], reporting every mistake by file, line and key.

mod amendments;
mod papers;
mod requirements;
mod vocabulary;

use std::collections::HashMap;
use std::ops::Range;

use super::edition::{Caveat, Edition, Index, LaterEdition};
use super::source::{Name, RawCondition, RawFile, SourceFile, Sources};
use super::translations::Translations;
use super::{CaveatIndex, ComponentIndex, Condition, Fact, FactIndex};
use crate::error::{Error, Result};
use crate::message::Locale;

/// What is declared so far, and the mistakes found.
pub(super) struct Linker<'a> {
    /// The file being read.
    file: &'a SourceFile,
    /// The name of each layer.
    editions: Vec<String>,
    facts: Vec<Fact>,
    caveats: Vec<Caveat>,
    index: Index,
    mistakes: Vec<String>,
}

type Parsed<'a> = (&'a SourceFile, RawFile);

/// `layers` is an edition after those that it extends.
pub(super) fn link(layers: &[&Sources]) -> Result<Edition> {
    let each = layers.iter().zip(0..).flat_map(|(sources, layer)| {
        sources.rules.iter().map(move |file| SourceFile { layer, ..file.clone() })
    });
    let files: Vec<_> = each.collect();
    let parsed = parse(&files)?;
    let (mut editions, mut later) = (vec![String::new(); layers.len()], Vec::new());
    for (file, head) in parsed.iter().filter_map(|(file, raw)| Some((file, raw.edition.as_ref()?))) {
        editions[file.layer].clone_from(&head.name);
        // An edition that is one of the later ones leaves only those after it.
        let own = later.iter().position(|it: &LaterEdition| it.name == head.name);
        later = head.later.clone().unwrap_or_else(|| later.split_off(own.map_or(0, |own| own + 1)));
    }
    let (file, head) = section(&parsed, "edition", |raw| raw.edition.clone())?;
    let (_, regime) = section(&parsed, "regime", |raw| raw.regime.clone())?;
    let (limits_file, limits) = section(&parsed, "certificates", |raw| raw.certificates.clone())?;

    let mut linker = Linker {
        file,
        editions,
        caveats: Vec::new(),
        facts: Vec::new(),
        index: Index::default(),
        mistakes: Vec::new(),
    };
    linker.caveats = linker.declare_caveats(&parsed);
    linker.declare_facts(&parsed)?;
    let components = linker.declare_components(&parsed);
    let tables = linker.declare_tables(&parsed);
    let mut requirements = linker.declare_requirements(&parsed, &tables);
    let scopes = linker.declare_scopes(&parsed, &mut requirements);
    let inspections = linker.declare_inspections(&parsed, limits.early_renewal_months);
    let entries = linker.declare_entries(&parsed);
    let (_, plating) = section(&parsed, "plating", |raw| raw.plating.clone())?;
    linker.file = limits_file;
    let certificates = limits.link(&mut linker);

    if !linker.mistakes.is_empty() {
        return Err(failure(&linker.mistakes));
    }
    let provisions = requirements.iter().flat_map(|requirement| &requirement.provisions);
    Ok(Edition {
        last_in_force: provisions.map(|provision| provision.since).max().unwrap_or(crate::Date::MIN),
        shapes: Default::default(),
        name: head.name,
        source: head.source,
        later,
        applies_from: head.applies_from.map(|day| day.0),
        unconfirmed: head.unconfirmed,
        regime,
        tables,
        facts: linker.facts,
        components,
        caveats: linker.caveats,
        scopes,
        requirements,
        certificates,
        inspections,
        plating,
        entries,
        translations: Translations::new(
            layers.iter().flat_map(|sources| sources.translations.clone()).collect(),
        ),
        index: linker.index,
    })
}

fn parse(files: &[SourceFile]) -> Result<Vec<Parsed<'_>>> {
    let (mut parsed, mut mistakes) = (Vec::new(), Vec::new());
    for file in files {
        match toml::from_str(&file.text) {
            Ok(raw) => parsed.push((file, raw)),
            Err(error) => mistakes.push(crate::toml_error::describe(&file.name, &file.text, &error)),
        }
    }
    if mistakes.is_empty() { Ok(parsed) } else { Err(failure(&mistakes)) }
}

/// The last file that has a section which an edition needs once.
fn section<'a, T>(
    parsed: &[Parsed<'a>],
    name: &str,
    get: impl Fn(&RawFile) -> Option<T>,
) -> Result<(&'a SourceFile, T)> {
    let found = parsed.iter().rev().find_map(|(file, raw)| Some((*file, get(raw)?)));
    found.ok_or_else(|| failure(&[format!("no file has the section [{name}]. Add it to edition.toml.")]))
}

fn failure(mistakes: &[String]) -> Error {
    Error::new(format!("the rules have mistakes:\n  {}", mistakes.join("\n  ")))
}

impl<'a> Linker<'a> {
    fn report(&mut self, span: Range<usize>, key: &str, cause: impl std::fmt::Display) {
        let line = crate::toml_error::line_of(&self.file.text, span.start);
        self.mistakes.push(format!("{}, line {line}, key {key}: {cause}", self.file.name));
    }

    /// The entries of one kind. One from a later edition takes the place of that with the same id.
    fn entries<'p, T>(
        &mut self,
        parsed: &'p [Parsed<'a>],
        list: impl Fn(&'p RawFile) -> &'p [T],
        id: impl Fn(&T) -> &Name,
    ) -> Vec<(&'p Parsed<'a>, &'p T)> {
        let mut seen: HashMap<&str, usize> = HashMap::new();
        let mut entries: Vec<(&Parsed, &T)> = Vec::new();
        for source in parsed {
            self.file = source.0;
            for entry in list(&source.1) {
                let id = id(entry);
                let position = *seen.entry(id.get_ref()).or_insert(entries.len());
                match entries.get(position).map(|((other, _), _)| *other) {
                    None => entries.push((source, entry)),
                    Some(other) if other.layer < source.0.layer => entries[position] = (source, entry),
                    Some(other) => self.report(
                        id.span(),
                        "id",
                        format!("duplicate id `{id}`, also in {}. Give each its own id.", other.name),
                    ),
                }
            }
        }
        entries
    }

    /// Looks a name up, and reports it if it is not declared.
    fn find(
        &mut self,
        key: &str,
        what: &str,
        name: &Name,
        index: fn(&Index) -> &HashMap<String, usize>,
    ) -> Option<usize> {
        let known = index(&self.index);
        let found = known.get(name.get_ref()).copied();
        if found.is_none() {
            let mut names: Vec<_> = known.keys().map(String::as_str).collect();
            names.sort_unstable();
            let hint = Locale::english().say(&crate::suggest::hint(name.get_ref(), names));
            self.report(
                name.span(),
                key,
                format!("unknown {what} `{name}`.{hint} Declare a new one as a [[{what}]]."),
            );
        }
        found
    }

    fn fact(&mut self, key: &str, name: &Name) -> Option<FactIndex> {
        self.find(key, "fact", name, |index| &index.facts).map(FactIndex)
    }

    fn component(&mut self, name: &Name) -> ComponentIndex {
        ComponentIndex(
            self.find("component", "component", name, |index| &index.components).unwrap_or_default(),
        )
    }

    fn caveat(&mut self, key: &str, name: Option<&Name>) -> Option<CaveatIndex> {
        self.find(key, "caveat", name?, |index| &index.caveats).map(CaveatIndex)
    }

    fn caveats(&mut self, names: &[Name]) -> Vec<CaveatIndex> {
        names.iter().filter_map(|name| self.caveat("caveats", Some(name))).collect()
    }

    pub(super) fn condition(&mut self, key: &str, raw: &RawCondition) -> Condition {
        let Some(raw) = raw else { return Condition::ALWAYS };
        Condition::compile(raw.get_ref(), &self.facts).unwrap_or_else(|cause| {
            self.report(raw.span(), key, cause);
            Condition::ALWAYS
        })
    }
}

fn positions<'a>(ids: impl Iterator<Item = &'a String>) -> HashMap<String, usize> {
    ids.cloned().zip(0..).collect()
}
