//! Names one provision of a table, in a way that can be saved.

use serde::{Deserialize, Serialize};

use crate::rules::{Edition, Provision, Requirement};

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct ProvisionKey {
    pub requirement: String,
    /// From 1, among the requirement's provisions in the table. One more than it has adds one.
    pub number: usize,
}

pub(super) fn provisions_in<'e>(
    requirement: &'e Requirement,
    edition: &Edition,
    table: &str,
) -> Vec<&'e Provision> {
    requirement.own_provisions().into_iter().filter(|it| edition.tables[it.table].article == table).collect()
}

impl ProvisionKey {
    pub fn all(requirement: &Requirement, edition: &Edition, table: &str) -> Vec<ProvisionKey> {
        let numbers = 1..=provisions_in(requirement, edition, table).len();
        numbers.map(|number| ProvisionKey { requirement: requirement.id.clone(), number }).collect()
    }

    pub fn find<'e>(&self, edition: &'e Edition, table: &str) -> Option<(&'e Requirement, &'e Provision)> {
        let requirement = &edition.requirements[edition.requirement_index(&self.requirement)?];
        let provision = *provisions_in(requirement, edition, table).get(self.number.checked_sub(1)?)?;
        Some((requirement, provision))
    }
}
