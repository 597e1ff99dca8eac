//! An edition of the tables, checked and ready to use.

use std::collections::HashMap;

use serde::Deserialize;

use super::certificates::CertificateRules;
use super::shapes::ShapeCache;
use super::source::{self, day};
use super::translations::Translations;
use super::{Condition, EntryRule, Fact, FactIndex, Plating, Recurring, Requirement};
use crate::date::Date;
use crate::error::Result;
use crate::message::Message;

/// The encoded tables of one edition of ES-TRIN.
#[derive(Debug)]
pub struct Edition {
    pub(crate) name: String,
    pub(crate) source: String,
    pub(crate) later: Vec<LaterEdition>,
    pub(crate) applies_from: Option<Date>,
    pub(crate) unconfirmed: bool,
    pub(crate) regime: RegimeDates,
    pub(crate) tables: Vec<Table>,
    pub(crate) facts: Vec<Fact>,
    pub(crate) components: Vec<Component>,
    pub(crate) caveats: Vec<Caveat>,
    pub(crate) scopes: Vec<Scope>,
    pub(crate) requirements: Vec<Requirement>,
    pub(crate) certificates: CertificateRules,
    pub(crate) inspections: Vec<Recurring>,
    pub(crate) plating: Plating,
    pub(crate) entries: Vec<EntryRule>,
    pub(super) translations: Translations,
    pub(super) shapes: ShapeCache,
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

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct LaterEdition {
    pub name: String,
    #[serde(deserialize_with = "day")]
    pub from: Date,
}

/// The cut-off dates that pick a vessel's tables. `edition.toml` explains each.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct RegimeDates {
    #[serde(deserialize_with = "day")]
    pub rhine_certificate_by: Date,
    pub under_construction_years: u8,
    #[serde(deserialize_with = "day")]
    pub licensed_from: Date,
    #[serde(deserialize_with = "day")]
    pub licensed_until: Date,
    #[serde(deserialize_with = "day")]
    pub community_zone_r_from: Date,
    #[serde(deserialize_with = "day")]
    pub union_from: Date,
    #[serde(deserialize_with = "day")]
    pub outside_certified_before: Date,
}

choice! {
    Regime {
        OldRhine = "old-rhine",
        NewRhine = "new-rhine",
        Outside = "outside-rhine",
    }
}

#[derive(Debug)]
pub(crate) struct Table {
    pub article: String,
    pub regime: Regime,
    pub from: Date,
    pub when: Condition,
    pub caveats: Vec<CaveatIndex>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct ComponentIndex(pub usize);

#[derive(Debug)]
pub(crate) struct Component {
    pub id: String,
    pub title: String,
    pub parent: Option<ComponentIndex>,
    /// From this day, replacing it like for like counts as a replacement.
    pub like_for_like_counts_from: Option<Date>,
    /// A rise in this fact counts as converting it.
    pub raised_by: Option<FactIndex>,
    /// The warning for work on it.
    pub caveat: Option<CaveatIndex>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct CaveatIndex(pub usize);

#[derive(Debug)]
pub(crate) struct Caveat {
    pub id: String,
    pub text: String,
    /// The deadline that a later edition is announced to set.
    pub announced: Option<Date>,
}

/// A rule of Part III that takes requirements off some craft.
#[derive(Debug)]
pub(crate) struct Scope {
    pub source: String,
    pub when: Condition,
}

impl Edition {
    /// The edition built into the program.
    pub fn built_in() -> Result<Edition> {
        super::link::link(&[&source::built_in()])
    }

    /// The edition's name, such as `2015/1`.
    pub fn name(&self) -> &str {
        &self.name
    }

    pub(crate) fn requirement_index(&self, id: &str) -> Option<usize> {
        self.index.requirements.get(id).copied()
    }

    /// The requirement that an id or a citation such as `8.02(4)` stands for.
    pub(crate) fn find_requirement(&self, typed: &str) -> std::result::Result<&Requirement, Message> {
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

    pub(crate) fn fact_ids(&self, facts: super::FactSet) -> impl Iterator<Item = &str> {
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
        if self.unconfirmed { msg!("edition-unconfirmed", notice = notice) } else { notice }
    }
}
