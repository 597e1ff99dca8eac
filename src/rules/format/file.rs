//! A rule file as written, with its names not yet looked up.

use serde::Deserialize;
use toml::Spanned;

use super::certificates::CertificateRules;
use super::choices::{FactKind, Item, ProvisionKind, Regime};
use super::day::{Day, day};
use super::plating::Plating;
use crate::date::Date;
use crate::fleet::{Action, CraftType, EmissionStage, EquipmentKind};

pub(crate) type RawCondition = Option<Spanned<toml::Table>>;
pub(crate) type Name = Spanned<String>;

/// Any file may hold any of these keys.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct RawFile {
    pub edition: Option<RawEdition>,
    pub regime: Option<RegimeDates>,
    pub certificates: Option<CertificateRules<RawCondition>>,
    pub table: Vec<RawTable>,
    pub fact: Vec<RawFact>,
    pub component: Vec<RawComponent>,
    pub caveat: Vec<RawCaveat>,
    pub scope: Vec<RawScope>,
    pub inspection: Vec<RawInspection>,
    pub plating: Option<Plating>,
    pub entry: Vec<RawEntry>,
    /// Holds for every requirement in the file.
    pub concerns: RawCondition,
    pub requirement: Vec<RawRequirement>,
    pub change: Vec<RawChange>,
    pub withdraw: Vec<RawWithdrawal>,
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct RawEdition {
    pub name: String,
    pub source: String,
    pub extends: Option<String>,
    pub applies_from: Option<Day>,
    #[serde(default)]
    pub unconfirmed: bool,
    pub later: Option<Vec<LaterEdition>>,
    /// How many rows of its tables still wait for a person.
    #[serde(default)]
    pub open_rows: usize,
    /// The tables that it takes over from its base unseen.
    #[serde(default)]
    pub unread_tables: Vec<String>,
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

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct RawTable {
    pub article: Name,
    pub regime: Regime,
    pub from: Day,
    pub when: RawCondition,
    #[serde(default)]
    pub caveats: Vec<Name>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct RawFact {
    pub id: Name,
    pub kind: FactKind,
    pub label: Option<String>,
    pub question: String,
    #[serde(default)]
    pub choices: Vec<String>,
    #[serde(default)]
    pub yes_for: Vec<CraftType>,
    #[serde(default)]
    pub no_for: Vec<CraftType>,
    pub default: Option<bool>,
    pub assumption: Option<Name>,
    pub equipment: Option<EquipmentKind>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct RawComponent {
    pub id: Name,
    pub title: String,
    pub like_for_like_counts_from: Option<Day>,
    pub raised_by: Option<Name>,
    pub caveat: Option<Name>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct RawCaveat {
    pub id: Name,
    pub text: String,
    pub announced_renewal_after: Option<Day>,
    pub settled_from: Option<Day>,
    pub stage: Option<EmissionStage>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct RawScope {
    pub source: Name,
    pub when: RawCondition,
    #[serde(default)]
    pub except: Vec<Name>,
    pub only: Option<Vec<Name>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct RawRequirement {
    pub id: Name,
    pub article: String,
    pub paragraph: Option<String>,
    /// Required in an edition that extends another.
    pub source: Option<String>,
    pub title: String,
    pub component: Name,
    pub concerns: RawCondition,
    /// It takes the condition at the head of its chapter's file.
    #[serde(default)]
    pub concerns_as_chapter: bool,
    pub equipment: Option<EquipmentKind>,
    pub triggers: Option<Vec<RawTrigger>>,
    #[serde(default)]
    pub caveats: Vec<Name>,
    #[serde(default)]
    pub provision: Vec<RawProvision>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct RawChange {
    pub requirement: Name,
    pub source: Name,
    pub title: Option<String>,
    pub concerns: RawCondition,
    pub caveats: Option<Vec<Name>>,
    /// These take the place of all the rows in the tables that they name.
    #[serde(default)]
    pub provision: Vec<RawProvision>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct RawWithdrawal {
    pub requirement: Name,
    pub source: Name,
    /// Empty for all.
    #[serde(default)]
    pub tables: Vec<Name>,
    #[serde(default)]
    pub no_longer_required: bool,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct RawTrigger {
    pub component: Name,
    pub action: Option<Action>,
    pub when: RawCondition,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct RawProvision {
    pub table: Name,
    pub source: Option<String>,
    /// For proofreading only.
    #[serde(default, rename = "lines")]
    pub _lines: Vec<u32>,
    /// In a change: the number of the old row in that table whose conditions it keeps.
    pub like: Option<Spanned<usize>>,
    #[serde(default)]
    pub wordings: Vec<String>,
    pub kind: ProvisionKind,
    pub renewal_after: Option<Spanned<Day>>,
    #[serde(default)]
    pub at_renewal: bool,
    pub on: Option<Spanned<Day>>,
    pub years_after: Option<RawYearsAfter>,
    pub in_force: Option<Spanned<Day>>,
    pub relief: RawCondition,
    pub binds: Option<Name>,
    #[serde(default)]
    pub caveats: Vec<Name>,
    #[serde(default)]
    pub item52: bool,
    #[serde(default)]
    pub whole_chapter: bool,
    pub short_list: Option<Name>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct RawYearsAfter {
    pub fact: Name,
    pub years: u8,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct RawInspection {
    pub id: Name,
    pub title: String,
    pub source: String,
    pub months: Option<std::num::NonZeroU8>,
    #[serde(default)]
    pub extendable_months: u8,
    #[serde(default)]
    pub each_renewal: bool,
    pub counts_for_months: Option<u8>,
    pub concerns: RawCondition,
    pub after_work_on: Option<Name>,
    #[serde(default)]
    pub optional: bool,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct RawEntry {
    pub id: Name,
    pub item: Item,
    pub source: String,
    pub concerns: RawCondition,
    pub equipment: Option<EquipmentKind>,
    pub when: RawCondition,
    pub value: Option<Name>,
    pub text: String,
}
