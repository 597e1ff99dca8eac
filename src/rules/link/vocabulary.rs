//! Links the names that requirements refer to: caveats, facts, components and tables.

use super::linker::{Linker, Parsed, failure, positions};
use crate::error::Result;
use crate::fleet::{CraftType, Scalar};
use crate::rules::caveat::Caveat;
use crate::rules::component::{Component, ComponentIndex};
use crate::rules::facts::{Builtin, Fact, FactSet};
use crate::rules::format::RawComponent;
use crate::rules::table::Table;

impl<'a> Linker<'a> {
    pub(super) fn declare_caveats(&mut self, parsed: &[Parsed<'a>]) -> Vec<Caveat> {
        let entries = self.entries(parsed, |raw| &raw.caveat, |caveat| &caveat.id);
        let caveats: Vec<_> = entries
            .into_iter()
            .map(|(_, raw)| Caveat {
                stage: raw.stage,
                id: raw.id.to_string(),
                text: raw.text.clone(),
                settled_from: raw.settled_from.map(|day| day.0),
                announced: raw.announced_renewal_after.map(|day| day.0),
            })
            .collect();
        self.index.caveats = positions(caveats.iter().map(|caveat| &caveat.id));
        caveats
    }

    pub(super) fn declare_facts(&mut self, parsed: &[Parsed<'a>]) -> Result<()> {
        let mut entries = self.entries(parsed, |raw| &raw.fact, |fact| &fact.id);
        let builtin = |id: &str| Builtin::parse(id);
        entries.sort_by_key(|(_, raw)| builtin(raw.id.get_ref()).map_or(usize::MAX, |fact| fact as usize));
        for (source, raw) in entries {
            self.file = source.0;
            let implied = |craft| match craft {
                _ if raw.yes_for.contains(craft) => Some(true),
                _ if raw.no_for.contains(craft) => Some(false),
                _ => raw.default,
            };
            let fact = Fact {
                id: raw.id.to_string(),
                kind: raw.kind,
                label: raw.label.clone(),
                question: raw.question.clone(),
                choices: match builtin(raw.id.get_ref()) {
                    Some(fact) => fact.choices().iter().map(|name| (*name).to_owned()).collect(),
                    None => raw.choices.clone(),
                },
                implied: CraftType::ALL.iter().map(implied).collect(),
                assumption: self.caveat("assumption", raw.assumption.as_ref()),
                equipment: raw.equipment,
            };
            self.facts.push(fact);
        }
        self.index.facts = positions(self.facts.iter().map(|fact| &fact.id));
        if let Some(missing) = Builtin::NAMES.iter().find(|id| !self.index.facts.contains_key(**id)) {
            return Err(failure(&[format!(
                "the fact `{missing}` is missing. Copy it from the built-in facts.toml."
            )]));
        }
        if self.facts.len() > FactSet::CAPACITY {
            return Err(failure(&[format!(
                "there are more than {} facts. Remove unused ones.",
                FactSet::CAPACITY
            )]));
        }
        Ok(())
    }

    pub(super) fn declare_components(&mut self, parsed: &[Parsed<'a>]) -> Vec<Component> {
        let entries = self.entries(parsed, |raw| &raw.component, |component| &component.id);
        self.index.components = positions(entries.iter().map(|(_, raw)| raw.id.get_ref()));
        let link = |(source, raw): (&Parsed<'a>, &RawComponent)| {
            self.file = source.0;
            let parent = raw.id.get_ref().rsplit_once('/').and_then(|(parent, _)| {
                let found = self.index.components.get(parent).copied();
                if found.is_none() {
                    self.report(
                        raw.id.span(),
                        "id",
                        format!("`{}` has no parent. Declare `{parent}` too.", raw.id),
                    );
                }
                found
            });
            Component {
                id: raw.id.to_string(),
                title: raw.title.clone(),
                parent: parent.map(ComponentIndex),
                like_for_like_counts_from: raw.like_for_like_counts_from.map(|day| day.0),
                raised_by: raw.raised_by.as_ref().and_then(|fact| self.fact("raised_by", fact)),
                caveat: self.caveat("caveat", raw.caveat.as_ref()),
            }
        };
        entries.into_iter().map(link).collect()
    }

    pub(super) fn declare_tables(&mut self, parsed: &[Parsed<'a>]) -> Vec<Table> {
        let mut tables = Vec::new();
        for (source, raw) in self.entries(parsed, |raw| &raw.table, |table| &table.article) {
            self.file = source.0;
            tables.push(Table {
                article: raw.article.to_string(),
                regime: raw.regime,
                from: raw.from.0,
                when: self.condition("when", &raw.when),
                caveats: self.caveats(&raw.caveats),
            });
        }
        tables
    }
}
