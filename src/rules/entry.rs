//! Entries in the certificate that follow from a fact. `entries.toml` explains each key.

use super::{Condition, FactIndex};

#[derive(Debug)]
pub(crate) struct EntryRule {
    pub id: String,
    pub item: Item,
    pub source: String,
    /// If given, the vessels whose certificate must deal with the matter.
    pub concerns: Option<Condition>,
    pub when: Condition,
    /// The fact that fills `{value}` in the text.
    pub value: Option<FactIndex>,
    pub text: String,
}

/// A numbered box of the certificate.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize, serde::Serialize)]
#[serde(try_from = "u8", into = "u8")]
pub(crate) enum Item {
    EquipmentStandard = 47,
    Renewals = 49,
    Annex = 52,
}

impl TryFrom<u8> for Item {
    type Error = &'static str;

    fn try_from(number: u8) -> Result<Item, &'static str> {
        let all = [Item::EquipmentStandard, Item::Renewals, Item::Annex];
        all.into_iter().find(|item| *item as u8 == number).ok_or("expected item 47, 49 or 52")
    }
}

impl From<Item> for u8 {
    fn from(item: Item) -> u8 {
        item as u8
    }
}
