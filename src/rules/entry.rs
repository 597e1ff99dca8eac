//! Entries in the certificate that follow from a fact. `entries.toml` explains each key.

use super::condition::Condition;
use super::facts::FactIndex;
use super::format::Item;
use crate::fleet::EquipmentKind;

#[derive(Debug)]
pub(crate) struct EntryRule {
    pub id: String,
    pub item: Item,
    pub source: String,
    /// If given, the vessels whose certificate must deal with the matter.
    pub concerns: Option<Condition>,
    /// If given, there is an entry for each recorded unit of this kind, which fills `{unit}`.
    pub equipment: Option<EquipmentKind>,
    pub when: Condition,
    /// The fact that fills `{value}` in the text.
    pub value: Option<FactIndex>,
    pub text: String,
}
