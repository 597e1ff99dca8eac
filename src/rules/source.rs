//! The TOML files of an edition, as written.

use std::borrow::Cow;
use std::path::Path;

use include_dir::{Dir, include_dir};
use serde::de::Error as _;
use serde::{Deserialize, Deserializer};
use toml::Spanned;

use super::certificates::CertificateRules;
use super::edition::{LaterEdition, RegimeDates};
use super::{FactKind, Item, Plating, ProvisionKind, Regime};
use crate::date::Date;
use crate::error::Error;
use crate::fleet::{Action, CraftType, EquipmentKind, Language};

static BUILT_IN: Dir = include_dir!("$CARGO_MANIFEST_DIR/rules/2015-1");

#[derive(Clone, Debug)]
pub(crate) struct SourceFile {
    pub name: String,
    pub text: Cow<'static, str>,
    /// The position of its edition in the chain of those that extend one another.
    pub layer: usize,
}

/// The files of one edition.
#[derive(Clone, Debug)]
pub(super) struct Sources {
    pub rules: Vec<SourceFile>,
    pub translations: Vec<(Language, SourceFile)>,
}

fn translation(language: Language) -> String {
    format!("translations/{language}.toml")
}

pub(super) fn built_in() -> Sources {
    let file = |file: &'static include_dir::File| {
        Some(SourceFile {
            name: file.path().display().to_string(),
            text: file.contents_utf8()?.into(),
            layer: 0,
        })
    };
    let mut rules: Vec<_> = BUILT_IN.files().filter_map(file).collect();
    rules.sort_by(|a, b| a.name.cmp(&b.name));
    let translated =
        |language: &Language| Some((*language, file(BUILT_IN.get_file(translation(*language))?)?));
    Sources { rules, translations: Language::ALL.iter().filter_map(translated).collect() }
}

pub(super) fn in_folder(folder: &Path) -> crate::error::Result<Sources> {
    let mut translations = Vec::new();
    for language in Language::ALL {
        let path = folder.join(translation(*language));
        if path.exists() {
            let file = read(&path)?;
            super::translations::parse(&file).map_err(Error::new)?;
            translations.push((*language, file));
        }
    }
    Ok(Sources {
        rules: crate::files::list(folder, &["toml"])?
            .iter()
            .map(|path| read(path))
            .collect::<crate::error::Result<_>>()?,
        translations,
    })
}

fn read(path: &Path) -> crate::error::Result<SourceFile> {
    Ok(SourceFile { name: path.display().to_string(), text: crate::files::read_text(path)?.into(), layer: 0 })
}

/// Reads a bare TOML date.
pub(super) fn day<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Date, D::Error> {
    let wrong = || D::Error::custom("expected a day from 1800 to 2200, without quotes, such as 2035-01-01");
    let written = toml::value::Datetime::deserialize(deserializer).map_err(|_| wrong())?;
    let date = written.date.filter(|_| written.time.is_none());
    date.and_then(|date| Date::new(date.year.into(), date.month.into(), date.day.into())).ok_or_else(wrong)
}

#[derive(Clone, Copy, Debug, Deserialize)]
pub(super) struct Day(#[serde(deserialize_with = "day")] pub Date);

pub(super) type RawCondition = Option<Spanned<toml::Table>>;
pub(super) type Name = Spanned<String>;

/// Any file may hold any of these keys.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct RawFile {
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
pub(super) struct RawEdition {
    pub name: String,
    pub source: String,
    pub extends: Option<String>,
    pub applies_from: Option<Day>,
    #[serde(default)]
    pub unconfirmed: bool,
    pub later: Option<Vec<LaterEdition>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct RawTable {
    pub article: Name,
    pub regime: Regime,
    pub from: Day,
    pub when: RawCondition,
    #[serde(default)]
    pub caveats: Vec<Name>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct RawFact {
    pub id: Name,
    pub kind: FactKind,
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
pub(super) struct RawComponent {
    pub id: Name,
    pub title: String,
    pub like_for_like_counts_from: Option<Day>,
    pub raised_by: Option<Name>,
    pub caveat: Option<Name>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct RawCaveat {
    pub id: Name,
    pub text: String,
    pub announced_renewal_after: Option<Day>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct RawScope {
    pub source: Name,
    pub when: RawCondition,
    #[serde(default)]
    pub except: Vec<Name>,
    pub only: Option<Vec<Name>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct RawRequirement {
    pub id: Name,
    pub article: String,
    pub paragraph: Option<String>,
    /// Required in an edition that extends another.
    pub source: Option<String>,
    pub title: String,
    pub component: Name,
    pub concerns: RawCondition,
    pub equipment: Option<EquipmentKind>,
    pub triggers: Option<Vec<RawTrigger>>,
    #[serde(default)]
    pub caveats: Vec<Name>,
    #[serde(default)]
    pub provision: Vec<RawProvision>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct RawChange {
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
pub(super) struct RawWithdrawal {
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
pub(super) struct RawTrigger {
    pub component: Name,
    pub action: Option<Action>,
    pub when: RawCondition,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct RawProvision {
    pub table: Name,
    pub source: Option<String>,
    /// For proofreading only.
    #[serde(default, rename = "lines")]
    pub _lines: Vec<u32>,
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
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct RawYearsAfter {
    pub fact: Name,
    pub years: u8,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct RawInspection {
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
pub(super) struct RawEntry {
    pub id: Name,
    pub item: Item,
    pub source: String,
    pub concerns: RawCondition,
    pub when: RawCondition,
    pub value: Option<Name>,
    pub text: String,
}
