//! Which requirements read alike, so that a vessel needs each judgement only once.

use std::collections::HashMap;
use std::sync::OnceLock;

use super::component::ComponentIndex;
use super::condition::Truth;
use super::facts::{Builtin, Fact, FactIndex, FactSet, Value};
use super::format::Regime;
use super::requirement::{Deadline, Requirement};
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
    /// Whether they concern a vessel of which only the craft type is known.
    pub by_type: Truth,
    /// The facts that could make it otherwise.
    pub unless_known: FactSet,
    pub is_for_equipment: bool,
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
        (requirements, tables, scopes, facts): (&[Requirement], &[Table], &[Scope], &[Fact]),
        lineages: &[Vec<ComponentIndex>],
        regime: Regime,
        craft: CraftType,
    ) -> Groups {
        let mut groups = Groups { triggered_by: vec![Vec::new(); lineages.len()], ..Groups::default() };
        let type_alone =
            |fact: FactIndex| (fact == Builtin::Type.into()).then_some(Value::Choice(craft.index()));
        let implied = |fact: FactIndex| facts[fact.0].implied[craft.index()].map(Value::YesNo);
        let (mut known_terms, mut known_groups) = (HashMap::new(), HashMap::new());
        for (index, requirement) in requirements.iter().enumerate() {
            let own =
                || requirement.provisions.iter().zip(0..).filter(|(it, _)| tables[it.table].regime == regime);
            let listed_in: Vec<_> = own().filter(|(it, _)| !it.inherited).map(|(it, _)| it.table).collect();
            if listed_in.is_empty() {
                groups.group_of.push(None);
                continue;
            }
            let by_type_alone = concerns(requirement, scopes, &type_alone);
            let applies = by_type_alone != Truth::No;
            // These hold everything that the engine reads of a provision where no work or finding bears on it.
            let terms = own().map(|(it, _)| {
                let since = (it.deadline == Deadline::AtRenewal).then_some(it.since);
                let terms = applies.then_some((it.deadline, it.in_force, since, &it.relief, it.binds));
                (it.table, it.inherited, it.kind.gives_time(), terms)
            });
            let next = known_terms.len();
            let terms = *known_terms.entry(terms.collect::<Vec<_>>()).or_insert(next);
            let on_whom = matches!(by_type_alone, Truth::Unknown(_))
                .then_some((&requirement.concerns, &requirement.excluded_by));
            let is_for_equipment = applies && requirement.equipment.is_some();
            let group = *known_groups.entry((terms, on_whom, is_for_equipment)).or_insert(groups.all.len());
            if group == groups.all.len() {
                let by_type = concerns(requirement, scopes, &|fact| type_alone(fact).or(implied(fact)));
                let unless_known = by_type_alone.missing();
                groups.all.push(Group {
                    members: Vec::new(),
                    terms,
                    tables: listed_in,
                    by_type,
                    unless_known,
                    is_for_equipment,
                });
            }
            groups.all[group]
                .members
                .push(Member { requirement: index, provisions: own().map(|(_, at)| at).collect() });
            groups.group_of.push(Some(group));
            groups.for_equipment.extend(is_for_equipment.then_some(index));
            for part in
                requirement.triggers.iter().filter(|_| applies).flat_map(|it| &lineages[it.component.0])
            {
                groups.triggered_by[part.0].push(index);
            }
        }
        Groups { terms: known_terms.len(), ..groups }
    }
}

fn concerns(
    requirement: &Requirement,
    scopes: &[Scope],
    known: &impl Fn(FactIndex) -> Option<Value>,
) -> Truth {
    let not_excluded = requirement.excluded_by.iter().map(|scope| scopes[*scope].when.truth(known).not());
    requirement.concerns.truth(known).and(|| Truth::all(not_excluded))
}
