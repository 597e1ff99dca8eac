//! The words that tables use, by language. They are data, in `rules/reading`.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::Deserialize;

use super::tokens::{Token, words};
use crate::fleet::Language;

choice! {
    TableLanguage {
        English = "en",
        German = "de",
        Dutch = "nl",
        French = "fr",
        Russian = "ru",
    }
}

static PHRASES: LazyLock<[Phrases; 5]> = LazyLock::new(|| {
    let files = [
        include_str!("../../rules/reading/en.toml"),
        include_str!("../../rules/reading/de.toml"),
        include_str!("../../rules/reading/nl.toml"),
        include_str!("../../rules/reading/fr.toml"),
        include_str!("../../rules/reading/ru.toml"),
    ];
    files.map(|text| toml::from_str(text).unwrap_or_default())
});

impl TableLanguage {
    pub(super) fn phrases(self) -> &'static Phrases {
        &PHRASES[self as usize]
    }

    /// The same language, if an edition has its titles in it.
    pub(super) fn of_titles(self) -> Option<Language> {
        Language::ALL.iter().copied().find(|it| it.as_str() == self.as_str())
    }
}

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Phrases {
    pub heading: Spellings,
    pub annex: Spellings,
    pub chapter: Spellings,
    pub header: Spellings,
    pub in_force_header: Spellings,
    /// Letters of another alphabet that stand for Latin ones.
    #[serde(default)]
    pub letters: BTreeMap<char, char>,
    pub citation: CitationPhrases,
    pub terms: TermPhrases,
}

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct CitationPhrases {
    pub paragraph: Spellings,
    /// A sentence, subparagraph or the like.
    pub part: Spellings,
    pub filler: Spellings,
    pub range: Spellings,
    pub last: Spellings,
    pub ordinals: Spellings,
    pub ordinal_endings: Spellings,
}

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct TermPhrases {
    pub nrc: Spellings,
    pub rc: Spellings,
    pub latest: Spellings,
    pub renewal: Spellings,
    pub after: Spellings,
    pub filler: Spellings,
    pub months: Spellings,
}

/// The ways to write one thing, or a series of things, each as its words.
#[derive(Default, Deserialize)]
#[serde(from = "Vec<String>")]
pub(super) struct Spellings(Vec<Vec<String>>);

impl From<Vec<String>> for Spellings {
    fn from(texts: Vec<String>) -> Spellings {
        Spellings(texts.iter().map(|text| words(text).into_iter().map(|it| it.text).collect()).collect())
    }
}

impl Spellings {
    /// The number of words of the longest spelling that the tokens begin with.
    pub fn length_at(&self, tokens: &[Token]) -> Option<usize> {
        let begins = |it: &&Vec<String>| it.iter().eq(tokens.iter().take(it.len()).map(|token| &token.text));
        self.0.iter().filter(begins).map(Vec::len).max()
    }

    pub fn is_whole(&self, tokens: &[Token]) -> bool {
        self.length_at(tokens) == Some(tokens.len())
    }

    /// A word's place in the series, from 1.
    pub fn number_of(&self, token: &Token) -> Option<u32> {
        self.0.iter().zip(1..).find(|(it, _)| matches!(&it[..], [word] if *word == token.text)).map(|it| it.1)
    }
}
