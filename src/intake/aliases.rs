//! The other names for columns and values, from `aliases.toml`.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::sync::LazyLock;

use serde::Deserialize;
use unicode_normalization::UnicodeNormalization;

pub(crate) static ALIASES: LazyLock<Aliases> =
    LazyLock::new(|| Aliases::new(toml::from_str(include_str!("../../aliases.toml")).unwrap_or_default()));

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
struct Written {
    unknown: String,
    until: String,
    passenger_vessel: String,
    months: Vec<String>,
    units: BTreeMap<String, String>,
    headers: BTreeMap<String, String>,
    values: BTreeMap<String, String>,
}

pub(crate) struct Aliases {
    unknown: Vec<String>,
    until: HashSet<String>,
    passenger_vessel: HashSet<String>,
    months: HashMap<String, u32>,
    units: BTreeMap<String, HashSet<String>>,
    headers: HashMap<String, HashSet<String>>,
    values: HashMap<String, HashSet<String>>,
}

/// Only the letters and digits, in lower case and without accents.
pub(crate) fn fold(text: &str) -> String {
    text.nfkd()
        .filter(|c| c.is_alphanumeric())
        .flat_map(char::to_lowercase)
        .collect::<String>()
        .replace('ß', "ss")
}

fn folded(list: &str) -> HashSet<String> {
    list.split(',').map(fold).collect()
}

impl Aliases {
    fn new(written: Written) -> Aliases {
        let each =
            |lists: BTreeMap<String, String>| lists.into_iter().map(|(name, list)| (name, folded(&list)));
        let months = written.months.iter().zip(1..);
        Aliases {
            unknown: written.unknown.split(',').map(|word| word.trim().to_owned()).collect(),
            until: folded(&written.until),
            passenger_vessel: folded(&written.passenger_vessel),
            months: months
                .flat_map(|(names, number)| folded(names).into_iter().map(move |name| (name, number)))
                .collect(),
            units: each(written.units).collect(),
            headers: each(written.headers).collect(),
            values: each(written.values).collect(),
        }
    }

    pub fn is_unknown(&self, text: &str) -> bool {
        self.unknown.iter().any(|word| word.eq_ignore_ascii_case(text))
    }

    pub fn is_until(&self, words: &str) -> bool {
        self.until.contains(&fold(words))
    }

    pub fn is_passenger_vessel(&self, text: &str) -> bool {
        self.passenger_vessel.contains(&fold(text))
    }

    pub fn month(&self, word: &str) -> Option<u32> {
        self.months.get(&fold(word)).copied()
    }

    fn units<'a>(&'a self, column: &'a str) -> impl Iterator<Item = &'a String> {
        self.units.iter().filter(move |(ending, _)| column.ends_with(*ending)).flat_map(|(_, units)| units)
    }

    pub fn is_unit(&self, column: &str, text: &str) -> bool {
        let text = fold(&text.replace('€', "eur"));
        self.units(column).any(|unit| *unit == text)
    }

    /// Whether a folded header stands for a column. It may end in that column's unit, and in no other.
    pub fn is_header(&self, column: &str, header: &str) -> bool {
        let Some(names) = self.headers.get(column) else { return false };
        let bare = self.units(column).filter_map(|unit| header.strip_suffix(unit));
        let bare =
            bare.flat_map(|bare| [Some(bare), bare.strip_suffix("in"), bare.strip_suffix("en")]).flatten();
        names.contains(header) || bare.into_iter().any(|bare| names.contains(bare))
    }

    /// The one of `names` that a text stands for.
    pub fn choose<'a>(&self, text: &str, names: impl Iterator<Item = &'a str> + Clone) -> Option<&'a str> {
        names.clone().find(|name| *name == text).or_else(|| {
            // Folding would drop the mark that makes these something else: "-1", "0.1", "yes?".
            let doubtful = text.contains('?')
                || (!text.contains(char::is_alphabetic) && !text.bytes().all(|byte| byte.is_ascii_digit()));
            let text = Some(fold(text)).filter(|_| !doubtful)?;
            names.into_iter().find(|name| {
                fold(name) == text || self.values.get(*name).is_some_and(|it| it.contains(&text))
            })
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fleet::{Kind, Sheet};

    #[test]
    fn every_alias_belongs_to_something_and_is_unambiguous_where_it_is_used() {
        let columns = || Sheet::ALL.iter().flat_map(|sheet| sheet.columns());
        assert!(ALIASES.headers.len() > 30);
        assert!(ALIASES.headers.keys().all(|name| columns().any(|column| column.name == name)));
        let headers = Sheet::ALL
            .iter()
            .map(|sheet| (&ALIASES.headers, sheet.columns().iter().map(|it| it.name).collect()));
        let values = columns().filter_map(|column| match column.kind {
            Kind::Choice(names) => Some((&ALIASES.values, names.to_vec())),
            _ => None,
        });
        for (aliases, names) in headers.chain(values) {
            let mut seen = HashMap::new();
            for name in names {
                for alias in aliases.get(name).into_iter().flatten().cloned().chain([fold(name)]) {
                    assert_eq!(*seen.entry(alias.clone()).or_insert(name), name, "{alias}");
                }
            }
        }
    }
}
