//! An edition's texts in other languages, each found by its English wording.
//!
//! A text that an edition rewords thus falls back to English, and never shows the old meaning.

use std::collections::HashMap;
use std::sync::OnceLock;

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

    pub fn texts(&self, language: Language) -> &Texts {
        self.texts[language as usize].get_or_init(|| {
            let files = self.files.iter().filter(|(own, _)| *own == language);
            files.flat_map(|(_, file)| file.translated_texts().unwrap_or_default()).collect()
        })
    }
}
