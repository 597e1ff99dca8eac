//! An edition in the making: the rows that were read, and the decisions about them.

use std::collections::BTreeMap;
use std::path::Path;

use serde::{Deserialize, Serialize};

use super::numbering::Numbering;
use super::phrases::TableLanguage;
use super::review::Decision;
use super::rows::{Row, RowReader, language_of, sections};
use super::terms::{Term, terms_of};
use crate::date::Date;
use crate::error::{Error, Result};
use crate::rules::{Edition, Editions};

pub(crate) const EDITION_FILE: &str = "edition.toml";
const REVIEW_FILE: &str = "review.json";

/// Some ten times the longest table of the standard.
const MOST_ROWS: usize = 2000;
const LONGEST_NAME: usize = 40;

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Draft {
    pub name: String,
    pub applies_from: Date,
    /// Fixed by the first file, since the decisions refer to its provisions.
    extends: Option<String>,
    pub(super) tables: Vec<ReadTable>,
    /// By the key of the row.
    pub(super) decisions: BTreeMap<String, Decision>,
}

#[derive(Clone, Serialize, Deserialize)]
pub(super) struct ReadTable {
    pub article: String,
    pub file: String,
    pub sha256: String,
    pub language: TableLanguage,
    pub numbering: Numbering,
    pub rows: Vec<Row>,
}

impl ReadTable {
    pub fn in_force_from(&self, base: &Edition) -> Date {
        base.tables.iter().find(|it| it.article == self.article).map_or(Date::MIN, |it| it.from)
    }
}

impl Draft {
    pub fn new(name: &str, applies_from: Date) -> Result<Draft> {
        let name = name.trim().trim_start_matches("ES-TRIN ");
        if name.is_empty() || name.chars().count() > LONGEST_NAME || name.contains(char::is_control) {
            return Err(Error::invalid(msg!("revision-bad-name", most = LONGEST_NAME)));
        }
        let (tables, decisions) = Default::default();
        Ok(Draft { name: name.to_owned(), applies_from, extends: None, tables, decisions })
    }

    /// The edition that it extends.
    pub fn base(&self, editions: &Editions) -> Result<Edition> {
        let base = match &self.extends {
            Some(name) => editions.named(name)?,
            None => editions.before(&self.name, self.applies_from)?,
        };
        match base.name == self.name {
            true => Err(Error::invalid(msg!("revision-name-taken", name = &self.name))),
            false => Ok(base),
        }
    }

    /// Adds the tables of a file, or only the one named. A table that is read anew loses its decisions.
    pub fn read(
        &mut self,
        file_name: &str,
        bytes: &[u8],
        only: Option<&str>,
        numbering: Numbering,
        base: &Edition,
    ) -> Result<()> {
        for table in tables_in(file_name, bytes, only, numbering, base)? {
            let is_as_before = |old: &ReadTable| (&old.sha256, old.numbering) == (&table.sha256, numbering);
            if !self.table(&table.article).is_some_and(is_as_before) {
                self.decisions.retain(|key, _| !key.starts_with(&table.article));
            }
            self.tables.retain(|old| old.article != table.article);
            self.tables.push(table);
        }
        self.extends = Some(base.name.clone());
        Ok(())
    }

    pub fn open(folder: &Path) -> Result<Option<Draft>> {
        let path = folder.join(REVIEW_FILE);
        if !path.exists() {
            return Ok(None);
        }
        serde_json::from_str(&crate::files::read_text(&path)?).map_err(|cause| {
            Error::invalid(msg!("revision-damaged", file = path.as_path(), line = cause.line().to_string()))
        })
    }

    pub fn save(&self, folder: &Path, base: &Edition) -> Result<()> {
        let review = serde_json::to_vec_pretty(self).map_err(|cause| Error::internal(cause.to_string()))?;
        let edition = self.edition_file(base)?;
        crate::files::create_folder(folder)?;
        crate::files::write(&folder.join(REVIEW_FILE), &review)?;
        crate::files::write(&folder.join(EDITION_FILE), edition.as_bytes())
    }
}

fn tables_in(
    file_name: &str,
    bytes: &[u8],
    only: Option<&str>,
    numbering: Numbering,
    base: &Edition,
) -> Result<Vec<ReadTable>> {
    let mut wanted: Vec<_> = (base.tables.iter().enumerate())
        .filter_map(|(index, it)| Some((index, it.article.as_str(), numbering.heading_of(&it.article)?)))
        .collect();
    let headings: Vec<_> = wanted.iter().map(|(.., heading)| *heading).collect();
    wanted.retain(|(_, article, heading)| only.is_none_or(|only| [article, heading].contains(&&only.trim())));
    if wanted.is_empty() {
        let (table, known) = (only.unwrap_or_default(), headings.join(", "));
        return Err(Error::invalid(msg!("revision-unknown-table", table = table, known = known)));
    }
    let blocks = crate::printed::read(file_name, bytes)?;
    let language = language_of(&blocks);
    let phrases = language.phrases();
    let sections = sections(&blocks, &headings, phrases);
    let file = Path::new(file_name).file_name().map_or(file_name.into(), |it| it.to_string_lossy());
    let sha256 = crate::intake::digest(bytes);
    let mut tables = Vec::new();
    for (index, article, heading) in wanted {
        let without_heading = || only.and(sections.get(""));
        let Some(blocks) = sections.get(heading).or_else(without_heading) else { continue };
        if blocks.len() > MOST_ROWS {
            return Err(Error::invalid(msg!("revision-too-long", file = file_name, most = MOST_ROWS)));
        }
        let mut provisions = base.requirements.iter().flat_map(|it| &it.provisions);
        let has_in_force = provisions.any(|it| it.table == index && it.in_force.is_some());
        let rows = RowReader { phrases, numbering, has_in_force }.read(blocks);
        let has_deadline = |row: &Row| terms_of(&row.wording, phrases).iter().any(|it| *it != Term::Unknown);
        if rows.iter().any(has_deadline) {
            let (article, file, sha256) = (article.to_owned(), file.to_string(), sha256.clone());
            tables.push(ReadTable { article, file, sha256, language, numbering, rows });
        }
    }
    match tables.is_empty() {
        true => Err(Error::invalid(msg!("revision-no-table", file = file_name, known = headings.join(", ")))),
        false => Ok(tables),
    }
}
