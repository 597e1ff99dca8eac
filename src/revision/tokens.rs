//! The text of a cell as words, digits and signs.

use unicode_normalization::UnicodeNormalization;

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Token {
    /// In lower case.
    pub text: String,
    /// No space stands before it.
    pub is_glued: bool,
}

impl Token {
    pub fn is_digits(&self) -> bool {
        self.text.starts_with(|it: char| it.is_ascii_digit())
    }

    pub fn is_word(&self) -> bool {
        self.text.starts_with(|it: char| it.is_alphabetic() || it == '§')
    }

    pub fn number(&self) -> Option<u32> {
        self.text.parse().ok()
    }
}

fn is_mark(sign: char) -> bool {
    "⁰¹²³⁴⁵⁶⁷⁸⁹*†‡".contains(sign)
}

/// Whether it refers to a footnote. Square and cubic metres do not.
pub(super) fn has_footnote(text: &str) -> bool {
    text.replace(" ²", "²").replace(" ³", "³").split_whitespace().any(|word| {
        let letters: String = word.chars().filter(|it| it.is_alphabetic() || is_mark(*it)).collect();
        let is_unit = ["m", "mm", "cm", "dm", "м", "мм"].contains(&letters.trim_end_matches(['²', '³']));
        !is_unit && word.contains(is_mark)
    })
}

/// Leaves out footnote marks, and joins a word that was hyphenated at the end of a line.
pub(super) fn tokens(text: &str) -> Vec<Token> {
    let (mut tokens, mut is_glued) = (Vec::<Token>::new(), false);
    let signs: Vec<_> = text.nfc().filter(|it| !is_mark(*it) && *it != '\u{ad}').collect();
    let mut rest = &signs[..];
    while let [sign, after @ ..] = rest {
        rest = match after {
            ['-', ' ', next, ..] if sign.is_alphabetic() && next.is_lowercase() => &after[2..],
            _ => after,
        };
        let continues = |last: &&mut Token| {
            is_glued && (last.is_digits() && sign.is_ascii_digit() || last.is_word() && sign.is_alphabetic())
        };
        match tokens.last_mut().filter(continues) {
            Some(last) => last.text.extend(sign.to_lowercase()),
            None if sign.is_whitespace() => {}
            None => tokens.push(Token { text: sign.to_lowercase().collect(), is_glued }),
        }
        is_glued = !sign.is_whitespace();
    }
    tokens
}

/// The same without punctuation.
pub(super) fn words(text: &str) -> Vec<Token> {
    let is_punctuation = |it: &Token| it.text.chars().all(|sign| ".,;:()/-–—'’„“”«»\"".contains(sign));
    tokens(text).into_iter().filter(|it| !is_punctuation(it)).collect()
}

/// A wording without its case, spacing and punctuation.
pub(super) fn normalised(text: &str) -> String {
    words(text).into_iter().map(|it| it.text).collect::<Vec<_>>().join(" ")
}
