//! Which requirements read alike, so that a vessel needs each judgement only once.

use std::collections::HashMap;
use std::sync::OnceLock;

use super::component::ComponentIndex;
use super::condition::Truth;
use super::facts::{Builtin, FactIndex, Value};
use super::format::Regime;
use super::requirement::Requirement;
use super::table::{Scope, Table};
use crate::fleet::{Choice, CraftType};

/// Requirements that concern the same vessels, and whose provisions have the same terms.
#[derive(Debug)]
pub(crate) struct Group {
    pub members: Vec<Member>,
    /// The same number for groups that differ only in whom they concern.
    pub terms: usize,
    /// The tables of the regime that have a row for them.
    pub tables: Vec<usize>,
    /// Whether they concern the vessel, if the craft type alone says so.
    pub by_type: Option<Truth>,
}

#[derive(Debug)]
pub(crate) struct Member {
    /// Its position in the edition.
    pub requirement: usize,
    /// The positions of its provisions that belong to the regime.
    pub provisions: Vec<u16>,
}

/// For one regime and craft type. Requirements are given by their position in the edition.
#[derive(Debug, Default)]
pub(crate) struct Groups {
    pub all: Vec<Group>,
    /// How many numbers [`Group::terms`] uses.
    pub terms: usize,
    /// For each requirement, its group. None, if the regime has no row for it.
    pub group_of: Vec<Option<usize>>,
    /// For each component, the requirements that work on it can trigger.
    pub triggered_by: Vec<Vec<usize>>,
    /// The requirements that are judged for each unit of equipment.
    pub for_equipment: Vec<usize>,
}

/// Filled as each regime and craft type is first met.
pub(super) type GroupCache = [[OnceLock<Groups>; CraftType::ALL.len()]; Regime::ALL.len()];

impl Groups {
    /// `lineages` has, for each component, itself and those above it.
    pub(super) fn new(
        (requirements, tables, scopes): (&[Requirement], &[Table], &[Scope]),
        lineages: &[Vec<ComponentIndex>],
        regime: Regime,
        craft: CraftType,
    ) -> Groups {
        let mut groups = Groups { triggered_by: vec![Vec::new(); lineages.len()], ..Groups::default() };
        let (mut known_terms, mut known_groups) = (HashMap::new(), HashMap::new());
        for (index, requirement) in requirements.iter().enumerate() {
            let own =
                || requirement.provisions.iter().zip(0..).filter(|(it, _)| tables[it.table].regime == regime);
            let listed_in: Vec<_> = own().filter(|(it, _)| !it.inherited).map(|(it, _)| it.table).collect();
            if listed_in.is_empty() {
                groups.group_of.push(None);
                continue;
            }
            let by_type = by_type(requirement, scopes, craft);
            let applies = by_type != Some(Truth::No);
            // Between them, these hold everything that the engine reads of a provision.
            let terms = own().map(|(it, _)| {
                let terms =
                    applies.then_some((it.kind, it.deadline, it.in_force, it.since, &it.relief, it.binds));
                (it.table, it.inherited, it.kind.gives_time(), terms)
            });
            let next = known_terms.len();
            let terms = *known_terms.entry(terms.collect::<Vec<_>>()).or_insert(next);
            let concerns = by_type.is_none().then_some((&requirement.concerns, &requirement.excluded_by));
            let group = *known_groups
                .entry((terms, concerns, applies && requirement.equipment.is_some()))
                .or_insert(groups.all.len());
            if group == groups.all.len() {
                groups.all.push(Group { members: Vec::new(), terms, tables: listed_in, by_type });
            }
            groups.all[group]
                .members
                .push(Member { requirement: index, provisions: own().map(|(_, at)| at).collect() });
            groups.group_of.push(Some(group));
            groups.for_equipment.extend((applies && requirement.equipment.is_some()).then_some(index));
            for part in
                requirement.triggers.iter().filter(|_| applies).flat_map(|it| &lineages[it.component.0])
            {
                groups.triggered_by[part.0].push(index);
            }
        }
        Groups { terms: known_terms.len(), ..groups }
    }
}

fn by_type(requirement: &Requirement, scopes: &[Scope], craft: CraftType) -> Option<Truth> {
    let only_type = |fact: FactIndex| (fact == Builtin::Type.into()).then_some(Value::Choice(craft.index()));
    let not_excluded =
        requirement.excluded_by.iter().map(|scope| scopes[*scope].when.truth(&only_type).not());
    let concerns = requirement.concerns.truth(&only_type).and(|| Truth::all(not_excluded));
    Some(concerns).filter(|it| !matches!(it, Truth::Unknown(_)))
}
