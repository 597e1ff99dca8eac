//! The one way into the registry. Files, commands and forms all pass the same checks.

mod aliases;
mod attachments;
mod bookings;
mod cells;
mod consequences;
mod dates;
mod headers;
mod measurements;
mod news;
mod numbers;
mod plan;
mod problem;
#[cfg(test)]
mod properties;
mod records;
mod sisters;
mod slips;
mod undo;

use std::collections::HashSet;
use std::path::Path;

pub(crate) use aliases::{ALIASES, fold, folds_to};
pub(crate) use attachments::{Content, LARGEST_ATTACHMENT, Upload, digest, file_name};
pub(crate) use cells::{CellReader, Habits, LONGEST_CELL};
pub(crate) use consequences::Consequences;
pub(crate) use headers::{Closeness, Header};
pub(crate) use numbers::{unambiguous, unit_in};
pub(crate) use plan::Plan;
pub(crate) use problem::{Place, Problem, describe, first_errors, repetition};
pub(crate) use slips::slips;
pub(crate) use undo::undo;

use crate::date::Date;
use crate::error::Result;
use crate::fleet::{Eni, Row, Sheet};
use crate::registry::{Registry, SetId, Stored, ValueAnswer, Writer};
use crate::rules::Edition;

/// A record on its way in, with its cells already in their stored form.
#[derive(Clone, Debug)]
pub(crate) struct Draft {
    pub place: Place,
    pub row: Row,
    pub intent: Intent,
}

#[derive(Clone, Debug)]
pub(crate) enum Intent {
    /// Add it, or fill its cells into the stored record with the same key.
    Merge,
    /// Add it, and refuse if the key is taken.
    Add,
    /// Put it in the place of this record, which must not have changed since it was read.
    Replace(Stored),
    Remove(Stored),
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Policy {
    /// The day that the input describes.
    pub as_of: Date,
    /// A value that differs from the vessel's row corrects a mistake. Otherwise it may be news.
    pub correct: bool,
    pub dry_run: bool,
    /// Keep the valid drafts when others are not.
    pub skip_invalid: bool,
    /// Save a record that breaks a legal limit, and mark it as forced.
    pub force: bool,
    /// Also look for records that look like a slip on this day.
    pub today: Option<Date>,
}

impl Policy {
    /// All or nothing, and what differs is a correction.
    pub fn on(as_of: Date) -> Policy {
        Policy { as_of, correct: true, dry_run: false, skip_invalid: false, force: false, today: None }
    }
}

/// Drafts, and the problems of the rows that never became one.
#[derive(Debug, Default)]
pub(crate) struct Batch {
    pub drafts: Vec<Draft>,
    pub problems: Vec<Problem>,
    /// Invalid rows beyond those whose problems are kept.
    pub more_invalid: usize,
    /// The vessels whose own row is invalid.
    pub refused: HashSet<Eni>,
    /// What must be answered before a sheet can be read at all. Nothing is saved until then.
    pub questions: Vec<Problem>,
    /// What the user has said that words mean, to be remembered.
    pub answers: Vec<ValueAnswer>,
    /// The bytes of the attachments among the drafts, each with its record.
    pub contents: Vec<(Row, Content)>,
    /// The change set that saving it made, if that changed a record.
    pub saved_as: std::cell::Cell<Option<SetId>>,
}

/// So that a file of nothing but faults does not fill the memory.
const MOST_PROBLEMS: usize = 10_000;

impl Batch {
    pub fn add(&mut self, draft: std::result::Result<Draft, Vec<Problem>>) {
        match draft {
            Ok(draft) => self.drafts.push(draft),
            Err(problems) => {
                self.refused.extend(problems.iter().filter_map(|problem| problem.vessel));
                if self.problems.len() < MOST_PROBLEMS {
                    self.problems.extend(problems);
                } else {
                    self.more_invalid += 1;
                }
            }
        }
    }

    /// Turns the correction of a vessel's own row into a new vessel with copies of the old one's `records`.
    /// The old one is removed, as every record is stored under its ENI.
    pub fn move_to_new_eni(&mut self, records: Vec<Stored>, eni: Eni) {
        let Some(own) = self.drafts.first_mut() else { return };
        let place = own.place.clone();
        own.intent = Intent::Add;
        self.drafts.extend(records.into_iter().map(|record| {
            let (place, mut row) = (place.clone(), record.row.clone());
            if row.sheet == Sheet::Vessels {
                return Draft { place, row, intent: Intent::Remove(record) };
            }
            row.set("eni", Some(eni.as_str()));
            Draft { place, row, intent: Intent::Add }
        }));
    }

    /// Checks the batch against the registry at `path`, and saves it if the policy allows.
    /// The file is created only when there is something to save.
    pub fn submit(&self, path: &Path, edition: &Edition, policy: Policy) -> Result<Plan> {
        if let Some(registry) = Registry::open_if_present(path)? {
            return self.submit_to(&registry, edition, policy);
        }
        let plan = Plan::new(self, &Registry::in_memory()?, edition, policy)?;
        if policy.dry_run || !plan.accepted {
            return Ok(plan);
        }
        Registry::open_or_create(path)?.write(|writer| match writer.registry.revision()? {
            0 => self.save(plan, writer),
            _ => self.save(Plan::new(self, writer.registry, edition, policy)?, writer),
        })
    }

    pub fn submit_to(&self, registry: &Registry, edition: &Edition, policy: Policy) -> Result<Plan> {
        self.drafts.iter().try_for_each(|draft| registry.permit(&draft.row))?;
        let plan = || Plan::new(self, registry, edition, policy);
        if policy.dry_run {
            return registry.snapshot(plan);
        }
        registry.write(|writer| self.save(plan()?, writer))
    }

    /// Only those of the attachments that the plan adds.
    fn save_contents(&self, plan: &Plan, writer: &Writer) -> Result<()> {
        let rows =
            plan.changes.iter().map(|(change, _)| change.row()).filter(|row| row.sheet == Sheet::Attachments);
        let mut needed: HashSet<_> = rows.filter_map(|row| row.get("digest")).collect();
        for (record, content) in &self.contents {
            if let Some(digest) = needed.take(record.get("digest").unwrap_or_default()) {
                content.with_bytes(record, |bytes| writer.keep_content(digest, bytes))?;
            }
        }
        Ok(())
    }

    fn save(&self, plan: Plan, writer: &Writer) -> Result<Plan> {
        if plan.accepted {
            self.save_contents(&plan, writer)?;
            let lines = plan.changes.iter().filter(|(_, place)| place.line.is_some());
            writer.begin_import(lines.map(|(_, place)| &*place.source))?;
            for (change, place) in
                crate::progress::bar("Saving", plan.changes.len()).wrap_iter(plan.changes.iter())
            {
                writer.apply(change, &place.to_string())?;
            }
            plan.imports.iter().try_for_each(|(eni, import)| writer.note_import(*eni, *import))?;
            self.answers.iter().try_for_each(|answer| writer.remember(answer))?;
        }
        self.saved_as.set(writer.change_set());
        Ok(plan)
    }
}
