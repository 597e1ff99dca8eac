//! A file of measured checks, as written. `docs/checks.md` explains each key.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::condition::Condition;
use crate::fleet::Language;

/// A text in English, and in as many other languages as are given.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Words {
    en: String,
    de: Option<String>,
    nl: Option<String>,
    fr: Option<String>,
}

impl Words {
    pub fn translation(&self, language: Language) -> Option<&str> {
        match language {
            Language::English => Some(&self.en),
            Language::German => self.de.as_deref(),
            Language::Dutch => self.nl.as_deref(),
            Language::French => self.fr.as_deref(),
        }
    }

    pub fn get(&self, language: Language) -> &str {
        self.translation(language).unwrap_or(&self.en)
    }
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct ChecksFile {
    pub item: Vec<ItemKind>,
    pub quantity: Vec<Quantity>,
    pub check: Vec<CheckRule>,
    pub unchecked: Vec<Unchecked>,
}

/// A condition over the edition's facts. It is compiled once the file is read.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(from = "toml::Table")]
pub(crate) struct Concerns {
    pub written: toml::Table,
    pub compiled: Option<Condition>,
}

impl From<toml::Table> for Concerns {
    fn from(written: toml::Table) -> Concerns {
        Concerns { written, compiled: None }
    }
}

/// Something that a vessel may have several of, such as a door or a load case.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct ItemKind {
    pub id: String,
    pub title: Words,
    /// The id of a part of the ship.
    pub part: String,
    /// A vessel may have none, so that an empty list can be complete.
    #[serde(default)]
    pub may_be_none: bool,
}

choice! {
    QuantityKind {
        Number = "number",
        /// A whole number.
        Count = "count",
        YesNo = "yes-no",
        Choice = "choice",
        /// Righting levers by angle of heel.
        Curve = "curve",
    }
}

/// Something that is measured, counted or read from a document.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Quantity {
    pub id: String,
    pub title: Words,
    /// How to measure it.
    pub hint: Option<Words>,
    pub kind: QuantityKind,
    #[serde(default)]
    pub unit: String,
    /// Its letter in formulas.
    pub symbol: Option<String>,
    /// The plausible values of a number or a count.
    pub range: Option<[f64; 2]>,
    #[serde(default)]
    pub choices: BTreeMap<String, Words>,
    /// The id of a kind of item, if it is measured for each.
    pub per: Option<String>,
    /// The id of a part of the ship. With `per`, it is that of the item.
    pub part: Option<String>,
    /// It is asked only of these vessels.
    #[serde(default)]
    pub concerns: Concerns,
}

choice! {
    /// What a check's figures are taken from.
    Basis {
        EsTrin = "es-trin",
        EarlierLaw = "earlier-law",
        /// Resolution No. 61, of which only drafts are held.
        Draft = "draft",
    }
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct CheckRule {
    pub id: String,
    pub title: Words,
    /// The id of a part of the ship.
    pub part: String,
    pub source: String,
    pub basis: Basis,
    #[serde(default)]
    pub concerns: Concerns,
    /// The ids of the requirements that it covers whole, and of those that it covers in part.
    #[serde(default)]
    pub settles: Vec<String>,
    #[serde(default)]
    pub bears_on: Vec<String>,
    /// The ids of the quantities that it may read.
    #[serde(default)]
    pub inputs: Vec<String>,
    /// Limits, coefficients and tables, in the form that its formula reads.
    #[serde(default)]
    pub limits: toml::Table,
    /// Its criteria, steps and remedies.
    #[serde(default)]
    pub line: BTreeMap<String, Line>,
    /// Shown when the formula calls for them.
    #[serde(default)]
    pub note: BTreeMap<String, Words>,
    /// Always shown.
    pub caveat: Option<Words>,
}

/// One line of a calculation.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Line {
    pub title: Words,
    /// In symbols. `{name}` stands for one of the check's limits.
    #[serde(default)]
    pub formula: String,
    #[serde(default)]
    pub unit: String,
    /// If it is not that of the check.
    pub source: Option<String>,
}

/// A rule that cannot be computed from the texts that are held.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Unchecked {
    pub id: String,
    /// What it is, and why not.
    pub text: Words,
    #[serde(default)]
    pub concerns: Concerns,
}

impl Quantity {
    /// The user's word that every item of a kind is on record.
    pub(super) fn list_is_complete(kind: &ItemKind) -> Quantity {
        let text = |language| {
            let message = msg!("check-list-complete", kind = kind.title.get(language));
            crate::message::Locale::plain(language).say(&message)
        };
        let [de, nl, fr] = [Language::German, Language::Dutch, Language::French].map(|it| Some(text(it)));
        Quantity {
            id: kind.completeness(),
            title: Words { en: text(Language::English), de, nl, fr },
            hint: None,
            kind: QuantityKind::YesNo,
            unit: String::new(),
            symbol: None,
            range: None,
            choices: BTreeMap::new(),
            per: None,
            part: Some(kind.part.clone()),
            concerns: Concerns::default(),
        }
    }
}

impl ItemKind {
    /// The id of the quantity which says that all of this kind are on record.
    pub fn completeness(&self) -> String {
        format!("{}_list_complete", self.id.replace('-', "_"))
    }
}
