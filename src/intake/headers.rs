//! Matches a header to a column by its words, in any language and order.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::sync::LazyLock;

use serde::Deserialize;

use super::aliases::{ALIASES, Names, fold, from_file};
use crate::fleet::Sheet;

static VOCABULARY: LazyLock<Vocabulary> = LazyLock::new(|| Vocabulary::new(from_file()));

/// In characters. A longer text is a sentence, not a header.
const LONGEST_HEADER: usize = 100;
/// In words, as "L x B x T" has five.
const LONGEST_PHRASE: usize = 5;

#[derive(Default, Deserialize)]
struct Written {
    filler: Names,
    words: BTreeMap<String, Names>,
    additions: BTreeMap<String, String>,
    headers: BTreeMap<String, String>,
    headers_by_values: BTreeMap<String, String>,
}

struct Vocabulary {
    filler: Names,
    /// Each word, and the English word that stands for it.
    meanings: HashMap<String, String>,
    additions: BTreeMap<String, String>,
    headers: HashMap<String, Vec<Header>>,
    by_values: HashMap<String, Vec<Header>>,
}

/// How directly a header names a column, the loosest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Closeness {
    /// Only the cells under it can tell.
    Values,
    /// With the number of words that name the column.
    Words(usize),
    Alias,
    /// The documented name.
    Name,
    /// The user has said so.
    Mapped,
}

#[derive(Clone, Debug)]
pub(crate) struct Header {
    folded: String,
    words: BTreeSet<String>,
}

/// The words of a text as written, with "euroNumber" as two.
fn split(text: &str) -> Vec<String> {
    let mut spaced = String::new();
    for letter in text.chars() {
        // "kW" and "CvO" are one word each.
        if letter.is_uppercase() && spaced.chars().rev().take_while(|it| it.is_lowercase()).count() >= 2 {
            spaced.push(' ');
        }
        spaced.push(letter);
    }
    let is_accent = |c: char| ('\u{300}'..='\u{36f}').contains(&c);
    let words = spaced.split(|c: char| !(c.is_alphanumeric() || is_accent(c)) || c == 'º');
    words.map(fold).filter(|word| !word.is_empty()).collect()
}

impl Vocabulary {
    fn new(written: Written) -> Vocabulary {
        let meanings = written.words.iter().flat_map(|(meaning, names)| {
            names.0.iter().chain([meaning]).map(move |word| (word.clone(), meaning.clone()))
        });
        let mut vocabulary = Vocabulary {
            filler: written.filler,
            meanings: meanings.collect(),
            additions: written.additions,
            headers: HashMap::new(),
            by_values: HashMap::new(),
        };
        let read = |lists: BTreeMap<String, String>| {
            let each = |(column, list): (String, String)| {
                (column, list.split(',').map(|text| vocabulary.header(text)).collect())
            };
            lists.into_iter().map(each).collect()
        };
        (vocabulary.headers, vocabulary.by_values) = (read(written.headers), read(written.headers_by_values));
        vocabulary
    }

    fn header(&self, text: &str) -> Header {
        let written = if text.chars().count() > LONGEST_HEADER { Vec::new() } else { split(text) };
        let (mut words, mut rest) = (BTreeSet::new(), &written[..]);
        while let [word, ..] = rest {
            let phrase = (1..=LONGEST_PHRASE.min(rest.len()))
                .rev()
                .find_map(|length| Some((length, self.meanings.get(&rest[..length].concat())?)));
            match phrase {
                Some((_, meaning)) => words.extend([meaning.clone()]),
                None if self.filler.0.contains(word) => {}
                None => words.extend(self.parts(word, 4).unwrap_or_else(|| vec![word.clone()])),
            }
            rest = &rest[phrase.map_or(1, |(length, _)| length)..];
        }
        Header { folded: fold(text), words }
    }

    /// The meanings in a compound word, if it is made of at most `most` known ones.
    fn parts(&self, word: &str, most: usize) -> Option<Vec<String>> {
        if word.is_empty() {
            return Some(Vec::new());
        }
        (2..=word.len()).rev().filter(|_| most > 0).find_map(|end| {
            let (meaning, rest) = (self.meanings.get(word.get(..end)?)?, &word[end..]);
            let mut parts =
                self.parts(rest, most - 1).or_else(|| self.parts(rest.strip_prefix('s')?, most - 1))?;
            parts.push(meaning.clone());
            Some(parts)
        })
    }
}

impl Header {
    pub fn new(text: &str) -> Header {
        VOCABULARY.header(text)
    }

    /// Whether it has a word with this meaning, which is a key of `words` in `aliases.toml`.
    pub fn mentions(&self, meaning: &str) -> bool {
        self.words.contains(meaning)
    }

    /// The one unit of a column that it names.
    pub fn unit(&self, column: &str) -> Option<&str> {
        let mut units = self.words.iter().filter(|word| ALIASES.factor(column, word).is_some());
        units.next().filter(|_| units.next().is_none()).map(String::as_str)
    }

    pub fn closeness(&self, sheet: Sheet, column: &str) -> Option<Closeness> {
        if self.folded == column.replace('_', "") {
            return Some(Closeness::Name);
        }
        let vocabulary = &*VOCABULARY;
        let own = vocabulary.headers.get(&format!("{}.{column}", sheet.name()));
        let aliases = own.or(vocabulary.headers.get(column)).map_or(&[][..], Vec::as_slice);
        if aliases.iter().any(|alias| self.is_spelt_as(alias, column)) {
            return Some(Closeness::Alias);
        }
        let (unit, additions) = (self.unit(column), vocabulary.additions.get(column));
        let may_add = |word: &String| {
            Some(word.as_str()) == unit
                || (sheet == Sheet::Vessels && word == "ship")
                || additions.is_some_and(|list| list.split(", ").any(|it| it == word))
        };
        let says = |name: &&Header| {
            !name.words.is_empty()
                && name.words.is_subset(&self.words)
                && self.words.difference(&name.words).all(may_add)
        };
        let by_words = aliases.iter().filter(says).map(|name| Closeness::Words(name.words.len())).max();
        let by_name = || {
            let is_named =
                self.words.contains(column) && self.words.iter().all(|it| it == column || may_add(it));
            is_named.then_some(Closeness::Words(1))
        };
        let by_values = || vocabulary.by_values.get(column)?.iter().find(says).map(|_| Closeness::Values);
        by_words.or_else(by_name).or_else(by_values)
    }

    /// Letter for letter, but for the column's own unit at the end.
    fn is_spelt_as(&self, alias: &Header, column: &str) -> bool {
        self.folded.strip_prefix(&alias.folded).is_some_and(|rest| {
            let units = [Some(rest), rest.strip_prefix("in"), rest.strip_prefix("en")];
            rest.is_empty() || ALIASES.units(column).any(|unit| units.contains(&Some(unit)))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_header_is_known_by_its_words_and_a_strange_word_makes_it_another() {
        for (header, column, is_known) in [
            ("CvO geldig t/m", "valid_until", true),
            ("Gültigkeit des Attests bis", "valid_until", true),
            ("Date de fin de validité du titre", "valid_until", true),
            ("Meetbrief geldig tot", "valid_until", false),
            ("ADN-certificaat geldig tot", "valid_until", false),
            ("Länge in Metern", "length_m", true),
            ("Longueur hors tout (cm)", "length_m", true),
            ("Lengte ruim", "length_m", false),
            ("Name des Schiffes", "name", true),
            ("Naam eigenaar", "name", false),
            ("Naam eigenaar", "owner", true),
            ("E-Mail Eigner", "email", true),
            ("euroNumber", "eni", true),
            ("ENI-Nr. des Schiffes", "eni", true),
            ("IMO number", "eni", false),
            ("Scheepscategorie", "type", true),
            ("Bouwjaar schip", "built", true),
            ("Bouwjaar motor", "built", false),
            ("Motorbaujahr", "built", false),
        ] {
            let closeness = Header::new(header).closeness(Sheet::Vessels, column);
            assert_eq!(closeness > Some(Closeness::Values), is_known, "{header} as {column}");
        }
    }

    #[test]
    fn no_alias_stands_for_two_columns_of_a_sheet() {
        for sheet in Sheet::LISTS {
            for alias in VOCABULARY.headers.values().flatten() {
                let is_spelt_so = |name: &&str| alias.closeness(*sheet, name) == Some(Closeness::Alias);
                let columns: Vec<_> = sheet.columns().iter().map(|it| it.name).filter(is_spelt_so).collect();
                assert!(columns.len() <= 1, "{alias:?} is {columns:?}");
            }
        }
    }
}
