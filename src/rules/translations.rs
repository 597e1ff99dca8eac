//! An edition's texts in other languages, each found by its English wording.
//!
//! A text that an edition rewords thus falls back to English, and never shows the old meaning.

use std::collections::HashMap;
use std::sync::OnceLock;

use super::Edition;
use super::source::SourceFile;
use crate::fleet::Language;

type Texts = HashMap<String, String>;

/// Read only when a language is first asked for.
#[derive(Debug, Default)]
pub(super) struct Translations {
    /// Of two for one language, the later wins.
    files: Vec<(Language, SourceFile)>,
    texts: [OnceLock<Texts>; Language::ALL.len()],
}

impl Translations {
    pub fn new(files: Vec<(Language, SourceFile)>) -> Translations {
        Translations { files, ..Translations::default() }
    }

    fn texts(&self, language: Language) -> &Texts {
        self.texts[language as usize].get_or_init(|| {
            let files = self.files.iter().filter(|(own, _)| *own == language);
            files.flat_map(|(_, file)| parse(file).unwrap_or_default()).collect()
        })
    }
}

pub(super) fn parse(file: &SourceFile) -> Result<Texts, String> {
    toml::from_str(&file.text).map_err(|error| crate::toml_error::describe(&file.name, &file.text, &error))
}

impl Edition {
    pub(crate) fn translate<'a>(&'a self, english: &'a str, language: Language) -> &'a str {
        self.translations.texts(language).get(english).map_or(english, String::as_str)
    }

    /// Every text that users see.
    fn texts(&self) -> impl Iterator<Item = &str> {
        let laws = self.certificates.law.iter().flat_map(|law| {
            [&law.validity_source, &law.extension_source, &law.provisional_source, &law.alteration_source]
        });
        let sources = (self.inspections.iter().map(|it| &it.source))
            .chain(self.entries.iter().map(|it| &it.source))
            .chain(laws)
            .chain([&self.certificates.statutory_extension.source]);
        (self.requirements.iter().map(|it| &it.title))
            .chain(self.components.iter().map(|it| &it.title))
            .chain(self.facts.iter().map(|it| &it.question))
            .chain(self.caveats.iter().filter(|it| !it.id.is_empty()).map(|it| &it.text))
            .chain(self.inspections.iter().map(|it| &it.title))
            .chain(self.entries.iter().map(|it| &it.text))
            .chain(sources.filter(|source| has_words(source)))
            .chain(self.requirements.iter().flat_map(|it| &it.paragraph).filter(|text| has_words(text)))
            .map(String::as_str)
    }

    /// The texts that a language would show in English.
    pub(crate) fn untranslated(&self, language: Language) -> Vec<&str> {
        let known = self.translations.texts(language);
        self.texts().filter(|text| language != Language::English && !known.contains_key(*text)).collect()
    }
}

/// Whether a reference is more than numbers and letters of paragraphs.
fn has_words(text: &str) -> bool {
    text.split(|c: char| !c.is_lowercase()).any(|word| word.len() > 2)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::EDITION;

    #[test]
    fn every_text_is_translated_and_no_translation_is_left_over() {
        for language in Language::ALL {
            assert_eq!(EDITION.untranslated(*language), [""; 0], "{language}");
            for (english, translated) in EDITION.translations.texts(*language) {
                assert!(EDITION.texts().any(|text| text == english), "{language} still has: {english}");
                assert!(!translated.is_empty(), "{language}: {english}");
                assert_eq!(english.contains("{value}"), translated.contains("{value}"), "{translated}");
            }
        }
    }

    #[test]
    fn a_translation_keeps_the_dates_and_articles() {
        let numbers = |text: &str| {
            let words = text.split(|c: char| !c.is_ascii_digit()).filter(|word| word.len() > 1);
            words.map(str::to_owned).collect::<Vec<_>>()
        };
        for language in Language::ALL {
            for (english, translated) in EDITION.translations.texts(*language) {
                let kept = numbers(translated);
                assert!(
                    numbers(english).iter().all(|number| kept.contains(number)),
                    "{english}\n{translated}"
                );
            }
        }
    }
}
