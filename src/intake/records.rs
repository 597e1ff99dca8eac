//! A vessel's stored records with drafts laid over them.

use std::collections::HashMap;

use super::news::Comparison;
use super::{Draft, Intent, Place, Problem};
use crate::fleet::{Dossier, Row, Sheet};
use crate::message::{Arg, Message};
use crate::registry::Stored;

/// One record of a vessel, before and after the drafts.
pub(super) struct Entry<'a> {
    pub before: Option<&'a Stored>,
    /// None, once removed.
    pub row: Option<Row>,
    /// The first draft that touched it.
    pub place: Option<&'a Place>,
}

type Refusal = (Option<&'static str>, Message);

/// A vessel's records as the drafts leave them.
pub(super) struct Records<'a> {
    pub entries: Vec<Entry<'a>>,
    by_key: HashMap<(Sheet, Vec<Option<String>>), usize>,
    /// The drafts merged into each entry so far.
    merged: HashMap<usize, Vec<&'a Draft>>,
}

impl<'a> Records<'a> {
    pub fn new(stored: &'a [Stored]) -> Records<'a> {
        let entry =
            |record: &'a Stored| Entry { before: Some(record), row: Some(record.row.clone()), place: None };
        Records {
            entries: stored.iter().map(entry).collect(),
            by_key: stored.iter().map(|record| record.row.key()).zip(0..).collect(),
            merged: HashMap::new(),
        }
    }

    pub fn take(&mut self, draft: &'a Draft) -> std::result::Result<(), Refusal> {
        let key = draft.row.key();
        let same_key = self.by_key.get(&key).copied();
        let exists = || (None, msg!("problem-exists", record = draft.row.sheet));
        let (target, row) = match (&draft.intent, same_key) {
            (Intent::Add, Some(_)) => return Err(exists()),
            (Intent::Add | Intent::Merge, None) => (None, Some(draft.row.clone())),
            (Intent::Merge, Some(index)) => (Some(index), Some(self.merge(index, draft)?)),
            (Intent::Replace(before) | Intent::Remove(before), _) => {
                let index = self.entries.iter().position(|entry| entry.before == Some(before));
                let index = index.ok_or((None, msg!("problem-stale")))?;
                if same_key.is_some_and(|other| other != index) {
                    return Err(exists());
                }
                (Some(index), matches!(draft.intent, Intent::Replace(_)).then(|| draft.row.clone()))
            }
        };
        let columns = row.iter().flat_map(|row| row.sheet.columns().iter().zip(&row.cells));
        if let Some((column, _)) =
            columns.into_iter().find(|(column, cell)| column.required && cell.is_none())
        {
            return Err((Some(column.name), msg!("problem-empty", column = Arg::header(column.name))));
        }
        if let (Intent::Replace(before), Some(row)) = (&draft.intent, &row) {
            self.move_attachments([before.row.link(), row.link()], &draft.place);
        }
        let index = target.unwrap_or(self.entries.len());
        if target.is_none() {
            self.entries.push(Entry { before: None, row: None, place: None });
        }
        self.entries[index].row = row;
        self.entries[index].place.get_or_insert(&draft.place);
        self.by_key.insert(key, index);
        self.merged.entry(index).or_default().push(draft);
        Ok(())
    }

    /// Attachments follow their record when its date or another key cell is corrected.
    fn move_attachments(&mut self, [from, to]: [String; 2], place: &'a Place) {
        for entry in self.entries.iter_mut().filter(|_| from != to) {
            if let Some(row) = entry.row.as_mut().filter(|row| row.get("attached_to") == Some(&from)) {
                row.set("attached_to", Some(&to));
                entry.place.get_or_insert(place);
            }
        }
    }

    /// Adds what the vessel's row held before to its history, and says how each change was read.
    pub fn keep_history(&mut self, comparison: &Comparison, place: &'a Place) -> Vec<Problem> {
        let is_new = |entry: &Entry| {
            entry.before.is_none() && entry.row.as_ref().is_some_and(|it| it.sheet == Sheet::History)
        };
        // An export brings the history that leads up to its own row.
        let brings_history = self.entries.iter().any(is_new);
        let changed = self.entries[0].row.as_mut().filter(|row| !brings_history && *row != comparison.old);
        let news = changed.map(|row| comparison.read(row)).unwrap_or_default();
        self.entries.extend(news.earlier.into_iter().map(|row| Entry {
            before: None,
            row: Some(row),
            place: Some(place),
        }));
        news.notes.into_iter().map(|(column, message)| Problem::new(place, Some(column), message)).collect()
    }

    pub fn mark_forced(&mut self, row: &Row, place: &'a Place) {
        if let Some(entry) = self.by_key.get(&row.key()).map(|index| &mut self.entries[*index]) {
            entry.row.iter_mut().for_each(|row| row.set("forced", Some("yes")));
            entry.place.get_or_insert(place);
        }
    }

    /// Lays the draft's filled cells over the entry. An empty cell erases nothing.
    fn merge(&self, index: usize, draft: &Draft) -> std::result::Result<Row, Refusal> {
        for earlier in self.merged.get(&index).into_iter().flatten() {
            let differs = draft.row.filled().find_map(|(column, text)| {
                Some((column.name, text, earlier.row.get(column.name).filter(|other| *other != text)?))
            });
            if let Some((column, value, other)) = differs {
                let (eni, place) = (draft.row.get("eni").unwrap_or_default(), earlier.place.to_string());
                return Err((
                    Some(column),
                    msg!("problem-conflict", eni = eni, value = value, other = other, place = place),
                ));
            }
        }
        let mut row = self.entries[index].row.clone().unwrap_or_else(|| Row::empty(draft.row.sheet));
        for (cell, new) in row.cells.iter_mut().zip(&draft.row.cells).filter(|(_, new)| new.is_some()) {
            cell.clone_from(new);
        }
        Ok(row)
    }

    fn rows(&self) -> impl Iterator<Item = &Row> + Clone {
        self.entries.iter().filter_map(|entry| entry.row.as_ref())
    }

    /// None, if there is no readable vessel.
    pub fn dossier(&self) -> Option<Dossier> {
        Dossier::from_rows(self.rows()).ok()?
    }

    /// The row of a record, by its position in the dossier.
    pub fn row(&self, sheet: Sheet, record: usize) -> Option<&Row> {
        self.rows().filter(|row| row.sheet == sheet).nth(record)
    }
}
