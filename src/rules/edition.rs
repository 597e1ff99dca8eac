//! An edition of the tables, checked and ready to use.

use std::collections::HashMap;
use std::sync::OnceLock;

use super::caveat::{Caveat, CaveatIndex};
use super::checks::CheckRules;
use super::component::{Component, ComponentIndex};
use super::condition::Condition;
use super::entry::EntryRule;
use super::facts::{Fact, FactIndex, FactSet};
use super::format::Regime;
use super::format::{CertificateRules, LaterEdition, PLATING, Plating, RegimeDates};
use super::groups::{GroupCache, Groups};
use super::recurring::Recurring;
use super::requirement::Requirement;
use super::source::{self, SourceFile};
use super::summaries::{Summaries, Summary};
use super::table::{Scope, Table};
use super::translations::Translations;
use crate::date::Date;
use crate::fleet::Language;
use crate::fleet::{Choice, CraftType};
use crate::message::Message;

/// The encoded tables of one edition of ES-TRIN.
#[derive(Debug)]
pub struct Edition {
    pub(crate) name: String,
    pub(crate) source: String,
    pub(crate) later: Vec<LaterEdition>,
    pub(crate) applies_from: Option<Date>,
    pub(crate) unconfirmed: bool,
    /// How many rows of its tables still wait for a person.
    pub(crate) open_rows: usize,
    pub(crate) unread_tables: Vec<String>,
    /// The files of the editions that it extends, and what they link to.
    pub(super) base_layers: Vec<source::Sources>,
    pub(super) base: OnceLock<Option<Box<Edition>>>,
    pub(crate) regime: RegimeDates,
    pub(crate) tables: Vec<Table>,
    pub(crate) facts: Vec<Fact>,
    pub(crate) components: Vec<Component>,
    pub(crate) caveats: Vec<Caveat>,
    pub(crate) scopes: Vec<Scope>,
    pub(crate) requirements: Vec<Requirement>,
    pub(crate) certificates: CertificateRules<Condition>,
    pub(crate) inspections: Vec<Recurring>,
    pub(super) plating: Option<Plating>,
    pub(crate) entries: Vec<EntryRule>,
    pub(super) translations: Translations,
    pub(super) summaries: Summaries,
    pub(super) groups: GroupCache,
    /// The files that change the program's measured checks.
    pub(super) own_checks: Vec<SourceFile>,
    pub(super) checks: OnceLock<CheckRules>,
    /// The latest in-force date in any table.
    pub(crate) last_in_force: Date,
    pub(super) index: Index,
}

/// Positions by id.
#[derive(Debug, Default)]
pub(super) struct Index {
    pub facts: HashMap<String, usize>,
    pub components: HashMap<String, usize>,
    pub caveats: HashMap<String, usize>,
    pub requirements: HashMap<String, usize>,
}

impl Edition {
    /// The edition's name, such as `2015/1`.
    pub fn name(&self) -> &str {
        &self.name
    }

    pub(crate) fn requirement_index(&self, id: &str) -> Option<usize> {
        self.index.requirements.get(id).copied()
    }

    /// The requirement that an id or a citation such as `8.02(4)` stands for.
    pub(crate) fn find_requirement(&self, typed: &str) -> Result<&Requirement, Message> {
        let id = typed
            .trim()
            .to_lowercase()
            .replace(")(", "")
            .replace(['(', ' '], "-")
            .replace(')', "")
            .replace("--", "-");
        if let Some(index) = self.requirement_index(&id) {
            return Ok(&self.requirements[index]);
        }
        let prefix = format!("{id}-");
        let under: Vec<_> = self.requirements.iter().filter(|it| it.id.starts_with(&prefix)).collect();
        match under[..] {
            [] => {
                let hint = crate::suggest::hint(&id, self.requirements.iter().map(|it| it.id.as_str()));
                Err(msg!("problem-requirement", value = typed, hint = hint))
            }
            [only] if only.citation().starts_with(typed.trim()) && id != only.article => Ok(only),
            _ => {
                let known: Vec<_> = under.iter().map(|it| it.id.as_str()).collect();
                Err(msg!("problem-requirements", value = typed, known = known.join(", ")))
            }
        }
    }

    /// A requirement's citation, or its id if this edition does not know it.
    pub(crate) fn cite(&self, id: &str) -> String {
        self.requirement_index(id).map_or_else(|| id.to_owned(), |index| self.requirements[index].citation())
    }

    pub(crate) fn inspection(&self, id: &str) -> Option<&Recurring> {
        self.inspections.iter().find(|inspection| inspection.id == id)
    }

    pub(crate) fn fact_index(&self, id: &str) -> Option<FactIndex> {
        self.index.facts.get(id).copied().map(FactIndex)
    }

    pub(crate) fn component_index(&self, id: &str) -> Option<ComponentIndex> {
        self.index.components.get(id).copied().map(ComponentIndex)
    }

    pub(crate) fn fact(&self, fact: impl Into<FactIndex>) -> &Fact {
        &self.facts[fact.into().0]
    }

    pub(crate) fn fact_ids(&self, facts: FactSet) -> impl Iterator<Item = &str> {
        facts.iter().map(|fact| self.fact(fact).id.as_str())
    }

    pub(crate) fn component(&self, component: ComponentIndex) -> &Component {
        &self.components[component.0]
    }

    pub(crate) fn caveat(&self, caveat: CaveatIndex) -> &Caveat {
        &self.caveats[caveat.0]
    }

    /// The component, then each one above it.
    pub(crate) fn lineage(&self, component: ComponentIndex) -> impl Iterator<Item = ComponentIndex> {
        std::iter::successors(Some(component), |child| self.component(*child).parent)
    }

    /// Whether `part` is `whole`, or lies under it.
    pub(crate) fn covers(&self, whole: ComponentIndex, part: ComponentIndex) -> bool {
        self.lineage(part).any(|above| above == whole)
    }

    /// The part of the ship that a component belongs to.
    pub(crate) fn part_of_ship(&self, component: ComponentIndex) -> ComponentIndex {
        self.lineage(component).last().unwrap_or(component)
    }

    pub(crate) fn groups(&self, regime: Regime, craft: CraftType) -> &Groups {
        self.groups[regime as usize][craft.index()].get_or_init(|| {
            let lineages: Vec<_> =
                (0..self.components.len()).map(|it| self.lineage(ComponentIndex(it)).collect()).collect();
            Groups::new(
                (&self.requirements, &self.tables, &self.scopes, &self.facts),
                &lineages,
                regime,
                craft,
            )
        })
    }

    pub(crate) fn checks(&self) -> &CheckRules {
        self.checks.get_or_init(|| {
            let built_in = source::built_in().checks;
            let mut rules = CheckRules::read(
                &[&built_in[..], &self.own_checks].concat(),
                built_in.len(),
                &self.facts,
                &self.components,
            );
            let limits = self.plating.as_ref().and_then(|it| toml::Table::try_from(it).ok());
            if let Some((check, limits)) = rules.checks.iter_mut().find(|it| it.id == PLATING).zip(limits) {
                check.limits = limits;
            }
            rules
        })
    }

    /// The name of the edition that is in force on a day, as far as this one knows.
    pub(crate) fn in_force(&self, as_of: Date) -> &str {
        self.later.iter().rfind(|later| later.from <= as_of).map_or(&self.name, |later| &later.name)
    }

    /// What every result says about the edition it used.
    pub(crate) fn notice(&self, as_of: Date) -> Message {
        let in_force = self.later.iter().rfind(|later| later.from <= as_of);
        let notice = match (in_force, self.later.first()) {
            (Some(later), _) => {
                msg!("edition-superseded", edition = &self.name, later = &later.name, from = later.from)
            }
            (None, Some(later)) => {
                msg!("edition-followed", edition = &self.name, later = &later.name, from = later.from)
            }
            (None, None) => msg!("edition-latest", edition = &self.name),
        };
        let notice = match self.open_rows {
            0 => notice,
            count => msg!("edition-open-rows", notice = notice, count = count),
        };
        let notice = match &self.unread_tables[..] {
            [] => notice,
            tables => msg!("edition-unread-tables", notice = notice, tables = tables.join(", ")),
        };
        if self.unconfirmed { msg!("edition-unconfirmed", notice = notice) } else { notice }
    }

    pub(crate) fn translate<'a>(&'a self, english: &'a str, language: Language) -> &'a str {
        self.translations.texts(language).get(english).map_or(english, String::as_str)
    }

    pub(crate) fn summary(&self, requirement: &Requirement, language: Language) -> Summary<'_> {
        self.summaries.of(&requirement.id, language)
    }

    pub(crate) fn gaps_in_summaries(&self) -> Vec<String> {
        self.summaries.gaps(&self.requirements.iter().map(|it| it.id.as_str()).collect::<Vec<_>>())
    }

    /// Every text that users see.
    fn texts(&self) -> impl Iterator<Item = &str> {
        let laws = self.certificates.law.iter().flat_map(|law| {
            [&law.validity_source, &law.extension_source, &law.provisional_source, &law.alteration_source]
        });
        let sources = (self.inspections.iter().map(|it| &it.source))
            .chain(self.entries.iter().map(|it| &it.source))
            .chain(laws)
            .chain([&self.certificates.statutory_extension.source])
            .chain(self.certificates.forgiven_lapse.iter().map(|it| &it.source))
            .chain(self.certificates.no_manifest_danger.iter().map(|it| &it.source));
        (self.requirements.iter().map(|it| &it.title))
            .chain(self.components.iter().map(|it| &it.title))
            .chain(self.facts.iter().flat_map(|it| it.label.iter().chain([&it.question])))
            .chain(self.caveats.iter().filter(|it| !it.id.is_empty()).map(|it| &it.text))
            .chain(self.inspections.iter().map(|it| &it.title))
            .chain(self.entries.iter().map(|it| &it.text))
            .chain(sources.filter(|source| has_words(source)))
            .chain(self.requirements.iter().flat_map(|it| &it.paragraph).filter(|text| has_words(text)))
            .map(String::as_str)
    }

    /// The texts that a language would show in English.
    pub(crate) fn untranslated(&self, language: Language) -> Vec<&str> {
        let known = self.translations.texts(language);
        self.texts().filter(|text| language != Language::English && !known.contains_key(*text)).collect()
    }
}

/// Whether a reference is more than numbers and letters of paragraphs.
fn has_words(text: &str) -> bool {
    text.split(|c: char| !c.is_lowercase()).any(|word| word.len() > 2)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::EDITION;

    #[test]
    fn every_text_is_translated_and_no_translation_is_left_over() {
        for language in Language::ALL {
            assert_eq!(EDITION.untranslated(*language), [""; 0], "{language}");
            for (english, translated) in EDITION.translations.texts(*language) {
                assert!(EDITION.texts().any(|text| text == english), "{language} still has: {english}");
                assert!(!translated.is_empty(), "{language}: {english}");
                assert_eq!(english.contains("{value}"), translated.contains("{value}"), "{translated}");
            }
        }
    }

    #[test]
    fn a_translation_keeps_the_dates_and_articles() {
        let numbers = |text: &str| {
            let words = text.split(|c: char| !c.is_ascii_digit()).filter(|word| word.len() > 1);
            words.map(str::to_owned).collect::<Vec<_>>()
        };
        for language in Language::ALL {
            for (english, translated) in EDITION.translations.texts(*language) {
                let kept = numbers(translated);
                assert!(
                    numbers(english).iter().all(|number| kept.contains(number)),
                    "{english}\n{translated}"
                );
            }
        }
    }
}
