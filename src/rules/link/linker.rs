//! Looks names up among what is declared so far, and collects the mistakes.

use std::collections::HashMap;
use std::ops::Range;

use crate::error::Error;
use crate::message::Locale;
use crate::rules::caveat::{Caveat, CaveatIndex};
use crate::rules::component::ComponentIndex;
use crate::rules::condition::Condition;
use crate::rules::edition::Index;
use crate::rules::facts::{Fact, FactIndex};
use crate::rules::format::{Name, RawCondition, RawFile};
use crate::rules::source::SourceFile;

/// What is declared so far, and the mistakes found.
pub(super) struct Linker<'a> {
    /// The file being read.
    pub file: &'a SourceFile,
    /// The name of each layer.
    pub editions: Vec<String>,
    pub facts: Vec<Fact>,
    pub caveats: Vec<Caveat>,
    pub index: Index,
    pub mistakes: Vec<String>,
}

pub(super) type Parsed<'a> = (&'a SourceFile, RawFile);

pub(super) fn failure(mistakes: &[String]) -> Error {
    Error::rules(format!("the rules have mistakes:\n  {}", mistakes.join("\n  ")))
}

impl<'a> Linker<'a> {
    pub(super) fn report(&mut self, span: Range<usize>, key: &str, cause: impl std::fmt::Display) {
        let line = crate::toml_error::line_of(&self.file.text, span.start);
        self.mistakes.push(format!("{}, line {line}, key {key}: {cause}", self.file.name));
    }

    /// The entries of one kind. One from a later edition takes the place of that with the same id.
    pub(super) fn entries<'p, T>(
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
    pub(super) fn find(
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

    pub(super) fn fact(&mut self, key: &str, name: &Name) -> Option<FactIndex> {
        self.find(key, "fact", name, |index| &index.facts).map(FactIndex)
    }

    pub(super) fn component(&mut self, name: &Name) -> ComponentIndex {
        ComponentIndex(
            self.find("component", "component", name, |index| &index.components).unwrap_or_default(),
        )
    }

    pub(super) fn caveat(&mut self, key: &str, name: Option<&Name>) -> Option<CaveatIndex> {
        self.find(key, "caveat", name?, |index| &index.caveats).map(CaveatIndex)
    }

    pub(super) fn caveats(&mut self, names: &[Name]) -> Vec<CaveatIndex> {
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

pub(super) fn positions<'a>(ids: impl Iterator<Item = &'a String>) -> HashMap<String, usize> {
    ids.cloned().zip(0..).collect()
}
