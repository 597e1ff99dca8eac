//! The other names for values and units, from `aliases.toml`.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::sync::LazyLock;

use serde::Deserialize;
use unicode_normalization::UnicodeNormalization;

pub(crate) static ALIASES: LazyLock<Aliases> = LazyLock::new(from_file);

pub(super) fn from_file<T: Default + serde::de::DeserializeOwned>() -> T {
    toml::from_str(include_str!("../../aliases.toml")).unwrap_or_default()
}

/// Only the letters and digits, in lower case and without accents.
pub(crate) fn fold(text: &str) -> String {
    if text.is_ascii() {
        let mut folded = text.to_ascii_lowercase();
        folded.retain(|c| c.is_ascii_alphanumeric());
        return folded;
    }
    folded_letters(text).collect()
}

fn folded_letters(text: &str) -> impl Iterator<Item = char> {
    let lower_case = text.nfkd().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase);
    lower_case.flat_map(|c| if c == 'ß' { std::iter::repeat_n('s', 2) } else { std::iter::repeat_n(c, 1) })
}

/// Whether `fold(text)` is `folded`. It stops at the first letter that differs.
pub(crate) fn folds_to(text: &str, folded: &str) -> bool {
    folded_letters(text).eq(folded.chars())
}

/// Words that count as they are written, marks included. In the file they are separated by commas.
#[derive(Default, Deserialize)]
#[serde(from = "String")]
struct Words(Vec<String>);

impl From<String> for Words {
    fn from(list: String) -> Words {
        Words(list.split(", ").map(str::to_owned).collect())
    }
}

/// Names that stand for one thing. In the file they are separated by commas.
#[derive(Default, Deserialize)]
#[serde(from = "String")]
pub(crate) struct Names(pub(super) HashSet<String>);

impl From<String> for Names {
    fn from(list: String) -> Names {
        Names(list.split(',').map(fold).collect())
    }
}

impl Names {
    pub fn has(&self, text: &str) -> bool {
        self.0.contains(&fold(text))
    }
}

/// Things by id, each with its names.
#[derive(Default, Deserialize)]
pub(crate) struct Glossary(BTreeMap<String, Names>);

impl Glossary {
    pub fn find(&self, text: &str) -> Option<&str> {
        let text = fold(text);
        self.0.iter().find(|(_, names)| names.0.contains(&text)).map(|(id, _)| id.as_str())
    }
}

#[derive(Default, Deserialize)]
pub(crate) struct Aliases {
    unknown: Words,
    formula_errors: Words,
    pub until: Names,
    pub passenger_vessel: Names,
    pub total: Names,
    pub rhine_zone: Names,
    pub other_zones: Names,
    pub sides: Names,
    pub main_engine: Names,
    pub certificate: Names,
    pub provisional: Names,
    pub remark: Names,
    pub other_papers: Names,
    pub nearest_types: Glossary,
    pub convoys: Glossary,
    pub inspections: Glossary,
    pub states: Glossary,
    months: Vec<Names>,
    /// This and the next go by the ending of a column's name.
    units: BTreeMap<String, Names>,
    conversions: BTreeMap<String, BTreeMap<String, f64>>,
    values: HashMap<String, Names>,
}

impl Aliases {
    pub fn is_unknown(&self, text: &str) -> bool {
        !text.starts_with(|c: char| c.is_ascii_digit())
            && self.unknown.0.iter().any(|word| word.eq_ignore_ascii_case(text))
    }

    pub fn is_formula_error(&self, text: &str) -> bool {
        text.starts_with('#') && self.formula_errors.0.iter().any(|error| error == text)
    }

    pub fn month(&self, word: &str) -> Option<u32> {
        self.months.iter().zip(1..).find(|(names, _)| names.has(word)).map(|(_, number)| number)
    }

    /// The names of a column's own unit.
    pub(super) fn units<'a>(&'a self, column: &'a str) -> impl Iterator<Item = &'a String> {
        self.units.iter().filter(move |(ending, _)| column.ends_with(*ending)).flat_map(|(_, units)| &units.0)
    }

    /// What a number in this unit is multiplied by, for a column. None, if it is no unit of that column.
    pub fn factor(&self, column: &str, unit: &str) -> Option<f64> {
        self.units(column).next()?;
        let unit = fold(&unit.replace('€', "eur"));
        if self.units(column).any(|own| *own == unit) {
            return Some(1.0);
        }
        let others = self.conversions.iter().filter(|(ending, _)| column.ends_with(*ending));
        let mut others = others.flat_map(|(_, factors)| factors);
        others
            .find(|(names, _)| names.split(", ").any(|name| name.eq_ignore_ascii_case(&unit)))
            .map(|it| *it.1)
    }

    /// The one of `names` that a text stands for.
    pub fn choose<'a>(&self, text: &str, names: impl Iterator<Item = &'a str> + Clone) -> Option<&'a str> {
        names.clone().find(|name| *name == text).or_else(|| {
            // Folding would drop the mark that makes these something else: "-1", "0.1", "yes?".
            let doubtful = text.contains('?')
                || (!text.contains(char::is_alphabetic) && !text.bytes().all(|byte| byte.is_ascii_digit()));
            let text = Some(fold(text)).filter(|_| !doubtful)?;
            names.into_iter().find(|name| {
                fold(name) == text || self.values.get(*name).is_some_and(|it| it.0.contains(&text))
            })
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fleet::{CraftType, Kind, Sheet};

    #[test]
    fn every_alias_of_a_value_is_unambiguous_where_it_is_used() {
        assert!(ALIASES.values.len() > 30);
        for column in Sheet::ALL.iter().flat_map(|sheet| sheet.columns()) {
            let Kind::Choice(names) = column.kind else { continue };
            let mut seen = HashMap::new();
            for name in names {
                let aliases = ALIASES.values.get(*name).into_iter().flat_map(|it| &it.0);
                for alias in aliases.cloned().chain([fold(name)]) {
                    assert_eq!(*seen.entry(alias.clone()).or_insert(name), name, "{alias}");
                }
            }
        }
    }

    #[test]
    fn every_glossary_names_things_that_exist() {
        let mut types = ALIASES.nearest_types.0.keys().chain(ALIASES.convoys.0.keys());
        assert!(types.all(|name| CraftType::NAMES.contains(&name.as_str())));
        assert!(ALIASES.inspections.0.keys().all(|id| crate::testing::EDITION.inspection(id).is_some()));
    }
}
