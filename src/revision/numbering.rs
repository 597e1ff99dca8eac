//! Whose numbers a table uses, and how they become those of ES-TRIN.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::Deserialize;

use super::citation::Citation;

choice! {
    Numbering {
        EsTrin = "es-trin",
        /// That of the earlier Rhine Vessel Inspection Regulations.
        Rhine = "rhine",
    }
}

type Numbers = BTreeMap<String, String>;

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
struct Map {
    reordered: Vec<String>,
    tables: Numbers,
    chapters: Numbers,
    articles: Numbers,
    paragraphs: BTreeMap<String, Numbers>,
}

static RHINE: LazyLock<Map> = LazyLock::new(|| {
    toml::from_str(include_str!("../../rules/reading/rhine-numbering.toml")).unwrap_or_default()
});

impl Map {
    fn article(&self, old: &str) -> Option<String> {
        let (chapter, number) = old.split_once('.').unwrap_or((old, ""));
        let by_chapter =
            || Some(format!("{}.{number}", self.chapters.get(chapter)?).trim_end_matches('.').to_owned());
        self.articles.get(old).cloned().or_else(by_chapter)
    }

    fn citation(&self, old: &Citation) -> Option<Citation> {
        let first = old.articles.first()?;
        let is_kept = !self.reordered.contains(first);
        let paragraph = |number: &String| {
            let moved = self.paragraphs.get(first).and_then(|it| it.get(number));
            moved.or(is_kept.then_some(number)).cloned()
        };
        let new = Citation {
            articles: old.articles.iter().map(|it| self.article(it)).collect::<Option<_>>()?,
            paragraphs: old.paragraphs.iter().map(paragraph).collect::<Option<_>>()?,
            ..old.clone()
        };
        (is_kept || !new.paragraphs.is_empty()).then_some(new)
    }
}

impl Numbering {
    /// None, if the number's place in ES-TRIN is not known.
    pub(super) fn citation(self, printed: &Citation) -> Option<Citation> {
        match self {
            Numbering::EsTrin => Some(printed.clone()).filter(|it| !it.articles.is_empty()),
            Numbering::Rhine => RHINE.citation(printed),
        }
    }

    /// The article under which a table of ES-TRIN is printed.
    pub(super) fn heading_of(self, table: &str) -> Option<&str> {
        match self {
            Numbering::EsTrin => Some(table),
            Numbering::Rhine => {
                RHINE.tables.iter().find(|(_, new)| *new == table).map(|(old, _)| old.as_str())
            }
        }
    }
}
