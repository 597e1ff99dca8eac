//! What each requirement demands and how to check it, in every language.
//!
//! The texts are long, and no status depends on them, so they are read only when first shown.

use std::collections::{BTreeMap, HashMap};
use std::sync::OnceLock;

use serde::Deserialize;

use super::source::SourceFile;
use crate::error::{Error, Result};
use crate::fleet::Language;

#[derive(Debug, Default, Deserialize)]
struct Wording(BTreeMap<Language, String>);

impl Wording {
    fn get(&self, language: Language) -> Option<&str> {
        self.0.get(&language).or(self.0.get(&Language::English)).map(String::as_str)
    }

    fn lacks(&self, language: Language) -> bool {
        self.0.get(&language).is_none_or(|text| text.trim().is_empty())
    }
}

/// A legal text that summaries rest on.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct Source {
    /// With `{article}` where the article's number goes.
    citation: Wording,
    /// The standard was taken from it, and may have changed it.
    #[serde(default)]
    earlier_law: bool,
    /// It stands for no text at all, and its citation says so.
    #[serde(default)]
    not_held: bool,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct Entry {
    source: String,
    #[serde(default)]
    article: String,
    #[serde(default)]
    demands: Wording,
    #[serde(default)]
    how_to_check: Wording,
}

#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Texts {
    source: HashMap<String, Source>,
    requirement: HashMap<String, Entry>,
}

/// One requirement's texts in one language. All are absent in an edition that has none.
#[derive(Clone, Debug, Default, serde::Serialize)]
pub(crate) struct Summary<'a> {
    pub demands: Option<&'a str>,
    pub how_to_check: Option<&'a str>,
    /// The article and edition that they rest on, or why there are none.
    pub text_source: Option<String>,
    pub earlier_law: bool,
}

impl Summary<'_> {
    /// The demands for a list, where a dagger stands for a source in the earlier law.
    pub fn marked(&self) -> Option<String> {
        self.demands.map(|text| if self.earlier_law { format!("{text}\u{a0}†") } else { text.to_owned() })
    }
}

#[derive(Debug, Default)]
pub(super) struct Summaries {
    /// Of two entries for one requirement, the later wins.
    files: Vec<SourceFile>,
    texts: OnceLock<Texts>,
}

fn parse(file: &SourceFile) -> Result<Texts> {
    toml::from_str(&file.text)
        .map_err(|error| Error::rules(crate::toml_error::describe(&file.name, &file.text, &error)))
}

impl Summaries {
    pub fn new(files: Vec<SourceFile>) -> Summaries {
        Summaries { files, texts: OnceLock::new() }
    }

    pub fn check_form(file: &SourceFile) -> Result<()> {
        parse(file).map(drop)
    }

    fn texts(&self) -> &Texts {
        self.texts.get_or_init(|| {
            let mut all = Texts::default();
            for texts in self.files.iter().flat_map(parse) {
                all.source.extend(texts.source);
                all.requirement.extend(texts.requirement);
            }
            all
        })
    }

    pub fn of(&self, id: &str, language: Language) -> Summary<'_> {
        let Some(entry) = self.texts().requirement.get(id) else { return Summary::default() };
        let source = self.texts().source.get(&entry.source);
        let citation = source.and_then(|it| it.citation.get(language)).unwrap_or(&entry.source);
        Summary {
            demands: entry.demands.get(language),
            how_to_check: entry.how_to_check.get(language),
            text_source: Some(citation.replace("{article}", &entry.article)),
            earlier_law: source.is_some_and(|it| it.earlier_law),
        }
    }

    /// What the texts of these requirements lack, such as `8.06: demands.fr`; and the entries for no requirement.
    pub fn gaps(&self, ids: &[&str]) -> Vec<String> {
        let (texts, mut gaps) = (self.texts(), Vec::new());
        gaps.extend(self.files.iter().filter_map(|file| parse(file).err()).map(|error| error.to_string()));
        for id in ids {
            let Some(entry) = texts.requirement.get(*id) else {
                gaps.push(format!("{id}: no entry"));
                continue;
            };
            let Some(source) = texts.source.get(&entry.source) else {
                gaps.push(format!("{id}: unknown source `{}`", entry.source));
                continue;
            };
            let own = [("demands", &entry.demands), ("how_to_check", &entry.how_to_check)];
            for (key, wording) in
                own.into_iter().filter(|_| !source.not_held).chain([("citation", &source.citation)])
            {
                let lacking = Language::ALL.iter().filter(|language| wording.lacks(**language));
                gaps.extend(lacking.map(|language| format!("{id}: {key}.{language}")));
            }
            gaps.extend((entry.article.is_empty() && !source.not_held).then(|| format!("{id}: article")));
        }
        let strays = texts.requirement.keys().filter(|id| !ids.contains(&id.as_str()));
        gaps.extend(strays.map(|id| format!("{id}: no such requirement")));
        gaps
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::testing::EDITION;

    #[test]
    fn a_missing_language_or_entry_is_a_gap() {
        let text = "[source.a]\ncitation = { en = 'A', de = 'A', nl = 'A', fr = 'A' }\n[requirement.one]\nsource = 'a'\narticle = '1'\n\
            demands = { en = 'x', de = 'x', nl = 'x' }\nhow_to_check = { en = 'x', de = 'x', nl = ' ', fr = 'x' }";
        let summaries =
            Summaries::new(vec![SourceFile { name: "a.toml".to_owned(), text: text.into(), layer: 0 }]);
        assert_eq!(
            summaries.gaps(&["one", "two"]),
            ["one: demands.fr", "one: how_to_check.nl", "two: no entry"]
        );
    }

    #[test]
    fn every_language_gives_the_same_figures() {
        // The marks for decimals and thousands differ, so only the digits are compared.
        let digits = |text: &str| {
            let joined = text.replace([',', '.', '\u{a0}', '\u{202f}'], "");
            let numbers = joined.split(|c: char| !c.is_ascii_digit()).filter(|it| it.len() > 1);
            numbers.map(str::to_owned).collect::<BTreeSet<_>>()
        };
        let mut differing = Vec::new();
        for requirement in &EDITION.requirements {
            let figures =
                |language| digits(EDITION.summary(requirement, language).demands.unwrap_or_default());
            let others =
                Language::ALL.iter().filter(|language| figures(**language) != figures(Language::English));
            differing.extend(others.map(|language| format!("{} {language}", requirement.id)));
        }
        assert_eq!(differing, [""; 0]);
    }
}
