//! The number of a row: its articles, paragraphs, letters and sentences, in any language.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::phrases::{Phrases, TableLanguage};
use super::tokens::{Token, tokens};
use crate::rules::{Requirement, chapter_of};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct Citation {
    pub articles: Vec<String>,
    pub paragraphs: Vec<String>,
    pub letters: BTreeSet<char>,
    /// Sentences, subparagraphs and the like.
    pub parts: BTreeSet<u32>,
}

/// Stands for "the last" among the parts, and is the highest number that a citation may hold.
const LAST: u32 = 99;

enum Piece {
    Article(String),
    Number(u32),
    /// A paragraph that was put in later, such as 7a.
    Inserted(String),
    Ordinal(u32),
    Letter(char),
    ParagraphFollows,
    PartFollows,
    Range,
    Filler,
}

/// The article that the tokens begin with, such as 8a.02 or 10.03b, and how many it takes.
pub(super) fn article_at(tokens: &[Token]) -> Option<(String, usize)> {
    let is_letter =
        |at: usize| tokens.get(at).is_some_and(|it| it.is_glued && it.text.len() == 1 && it.is_word());
    let dot = 1 + usize::from(is_letter(1));
    let (chapter, number) = (tokens.first()?, tokens.get(dot + 1)?);
    let is_article = chapter.is_digits()
        && chapter.text.len() <= 2
        && tokens[dot].text == "."
        && number.is_glued
        && number.is_digits()
        && number.text.len() == 2;
    let length = dot + 2 + usize::from(is_letter(dot + 2));
    is_article.then(|| (tokens[..length].iter().map(|it| it.text.as_str()).collect(), length))
}

fn number_at(tokens: &[Token], phrases: &Phrases) -> Option<(Piece, usize)> {
    let (words, number) = (&phrases.citation, tokens.first()?.number().filter(|it| *it < LAST)?);
    let is_ending = |it: &Token| it.is_glued && words.ordinal_endings.number_of(it).is_some();
    let is_noun = |it: &Token| words.part.number_of(it).or(words.paragraph.number_of(it)).is_some();
    Some(match &tokens[1..] {
        [dash, ending, ..] if dash.text == "-" && is_ending(ending) => (Piece::Ordinal(number), 3),
        [ending, ..] if is_ending(ending) || ending.text == "°" => (Piece::Ordinal(number), 2),
        [dot, next, ..] if dot.text == "." && (is_noun(next) || words.filler.number_of(next).is_some()) => {
            (Piece::Ordinal(number), 2)
        }
        [letter, rest @ ..]
            if letter.is_glued
                && letter.is_word()
                && letter.text.len() == 1
                && rest.first().is_none_or(|it| it.text != ")") =>
        {
            (Piece::Inserted(format!("{number}{}", letter.text)), 2)
        }
        _ => (Piece::Number(number), 1),
    })
}

fn word_at(tokens: &[Token], phrases: &Phrases) -> Option<(Piece, usize)> {
    let (words, first) = (&phrases.citation, tokens.first()?);
    let letter = first.text.parse::<char>().ok().map(|it| *phrases.letters.get(&it).unwrap_or(&it));
    let letter = letter.filter(char::is_ascii_lowercase).map(|it| (Piece::Letter(it), 1));
    if letter.is_some() && tokens.get(1).is_some_and(|it| it.text == ")") {
        return letter;
    }
    let known = [
        (Piece::Range, &words.range),
        (Piece::ParagraphFollows, &words.paragraph),
        (Piece::PartFollows, &words.part),
        (Piece::Ordinal(LAST), &words.last),
        (Piece::Filler, &words.filler),
    ];
    let phrase = known.into_iter().find_map(|(piece, it)| Some((piece, it.length_at(tokens)?)));
    phrase.or(words.ordinals.number_of(first).map(|it| (Piece::Ordinal(it), 1))).or(letter)
}

fn pieces(text: &str, phrases: &Phrases) -> Option<Vec<Piece>> {
    let all: Vec<_> = tokens(text).into_iter().filter(|it| it.text != "/").collect();
    let (mut rest, mut pieces) = (&all[..], Vec::new());
    while let Some(first) = rest.first() {
        let (piece, length) = match first.text.as_str() {
            "(" => (Piece::ParagraphFollows, 1),
            "-" | "–" | "—" => (Piece::Range, 1),
            ")" | "," | "." | ";" => (Piece::Filler, 1),
            _ => (article_at(rest).map(|(article, length)| (Piece::Article(article), length)))
                .or_else(|| number_at(rest, phrases))
                .or_else(|| word_at(rest, phrases))?,
        };
        // In "fourth paragraph", the noun follows its number.
        match (pieces.last_mut(), &piece) {
            (Some(last @ &mut Piece::Ordinal(number)), Piece::ParagraphFollows) if first.is_word() => {
                *last = Piece::Inserted(number.to_string());
            }
            _ => pieces.push(piece),
        }
        rest = &rest[length..];
    }
    Some(pieces)
}

impl Citation {
    /// None, unless every word of the text belongs to a citation.
    pub fn parse(text: &str, phrases: &Phrases) -> Option<Citation> {
        let (mut citation, mut in_parts, mut in_range) = (Citation::default(), false, false);
        for piece in pieces(text, phrases)? {
            let from = |previous: Option<u32>, last: u32| {
                previous.filter(|it| in_range && *it < last).map_or(last, |it| it + 1)..=last
            };
            let is_link = matches!(piece, Piece::Filler | Piece::ParagraphFollows | Piece::PartFollows);
            let starts_range = matches!(piece, Piece::Range);
            match piece {
                Piece::Article(article) => citation.articles.push(article),
                Piece::Inserted(paragraph) => citation.paragraphs.push(paragraph),
                Piece::Number(number) if !in_parts => {
                    let previous = citation.paragraphs.last().and_then(|it| it.parse().ok());
                    citation.paragraphs.extend(from(previous, number).map(|it| it.to_string()));
                }
                Piece::Number(number) | Piece::Ordinal(number) => {
                    citation.parts.extend(from(citation.parts.last().copied(), number));
                }
                Piece::Letter(letter) => {
                    let letters = from(citation.letters.last().map(|it| u32::from(*it)), letter.into());
                    citation.letters.extend(letters.filter_map(char::from_u32));
                }
                Piece::ParagraphFollows => in_parts = false,
                Piece::PartFollows => in_parts = true,
                Piece::Range | Piece::Filler => {}
            }
            in_range = starts_range || in_range && is_link;
        }
        (citation != Citation::default()).then_some(citation)
    }

    pub fn of(requirement: &Requirement) -> Citation {
        let paragraph = requirement.paragraph.as_deref().unwrap_or_default();
        let within = Citation::parse(paragraph, TableLanguage::English.phrases()).unwrap_or_default();
        Citation { articles: vec![requirement.article.clone()], ..within }
    }

    /// With what a table leaves out because the row above has said it.
    pub fn below(self, above: &Citation) -> Citation {
        let mut full = self.clone();
        if self.articles.is_empty() {
            full.articles.clone_from(&above.articles);
            if self.paragraphs.is_empty() {
                full.paragraphs.clone_from(&above.paragraphs);
                if self.letters.is_empty() {
                    full.letters.clone_from(&above.letters);
                    if self.parts.is_empty() {
                        full.parts.clone_from(&above.parts);
                    }
                }
            }
        }
        full
    }

    pub fn has_paragraphs_of(&self, other: &Citation) -> bool {
        (&self.articles, &self.paragraphs) == (&other.articles, &other.paragraphs)
    }

    /// Whether they name the same text, though one may leave out which sentence.
    pub fn agrees_with(&self, other: &Citation) -> bool {
        let parts_agree = self.parts == other.parts || self.parts.is_empty() || other.parts.is_empty();
        self.has_paragraphs_of(other) && self.letters == other.letters && parts_agree
    }

    /// Whether some text falls under both.
    pub fn overlaps(&self, other: &Citation) -> bool {
        let covers = |whole: &String, part: &String| whole == part || chapter_of(part) == whole;
        let share_article = self
            .articles
            .iter()
            .any(|own| other.articles.iter().any(|it| covers(own, it) || covers(it, own)));
        let is_whole = self.paragraphs.is_empty() || other.paragraphs.is_empty();
        share_article && (is_whole || self.paragraphs.iter().any(|it| other.paragraphs.contains(it)))
    }

    /// Whether it may take in the other's text, and names more.
    pub fn is_wider_than(&self, other: &Citation) -> bool {
        self.overlaps(other)
            && self.letters.is_subset(&other.letters)
            && self != other
            && (self.parts.is_empty() || !self.has_paragraphs_of(other))
    }

    /// Its paragraphs and letters, as `(3)(a)`.
    pub fn paragraph(&self) -> String {
        let paragraphs: Vec<_> = self.paragraphs.iter().map(|it| format!("({it})")).collect();
        paragraphs.join(", ") + &self.letters.iter().map(|it| format!("({it})")).collect::<String>()
    }
}
