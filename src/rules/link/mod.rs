//! Turns an edition's files into an [`Edition`], reporting every mistake by file, line and key.

mod papers;
mod requirements;
mod vocabulary;

use std::collections::HashMap;
use std::ops::Range;

use super::edition::{Edition, Index};
use super::source::{Name, RawCondition, RawFile, SourceFile, Sources};
use super::translations::Translations;
use super::{CaveatIndex, ComponentIndex, Condition, Fact, FactIndex};
use crate::error::{Error, Result};
use crate::message::Locale;

/// What is declared so far, and the mistakes found.
pub(super) struct Linker<'a> {
    /// The file being read.
    file: &'a SourceFile,
    facts: Vec<Fact>,
    index: Index,
    mistakes: Vec<String>,
}

type Parsed<'a> = (&'a SourceFile, RawFile);

pub(super) fn link(sources: &Sources) -> Result<Edition> {
    let parsed = parse(&sources.rules)?;
    let (file, head) = section(&parsed, "edition", |raw| raw.edition.clone())?;
    let (_, regime) = section(&parsed, "regime", |raw| raw.regime.clone())?;
    let (limits_file, limits) = section(&parsed, "certificates", |raw| raw.certificates.clone())?;

    let mut linker = Linker { file, facts: Vec::new(), index: Index::default(), mistakes: Vec::new() };
    let caveats = linker.declare_caveats(&parsed);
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
        later: head.later,
        regime,
        tables,
        facts: linker.facts,
        components,
        caveats,
        scopes,
        requirements,
        certificates,
        inspections,
        plating,
        entries,
        translations: Translations::new(sources.translations.clone()),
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

    /// The entries of one kind across the files, without duplicate ids.
    fn entries<'p, T>(
        &mut self,
        parsed: &'p [Parsed<'a>],
        list: impl Fn(&'p RawFile) -> &'p [T],
        id: impl Fn(&T) -> &Name,
    ) -> Vec<(&'p Parsed<'a>, &'p T)> {
        let mut seen: HashMap<&str, &str> = HashMap::new();
        let mut entries = Vec::new();
        for source in parsed {
            self.file = source.0;
            for entry in list(&source.1) {
                let id = id(entry);
                match seen.insert(id.get_ref(), &source.0.name) {
                    None => entries.push((source, entry)),
                    Some(other) => self.report(
                        id.span(),
                        "id",
                        format!("duplicate id `{id}`, also in {other}. Give each its own id."),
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
