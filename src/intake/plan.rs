//! Works out what a batch would change, vessel by vessel, and what is wrong with it.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::{Batch, Draft, Intent, Place, Policy, Problem};
use crate::assess::{Contradiction, contradictions};
use crate::error::Result;
use crate::fleet::{Dossier, Eni, Row, Sheet};
use crate::message::Message;
use crate::registry::{Change, Registry, Stored};
use crate::rules::Edition;

#[derive(Debug, Default)]
pub(crate) struct Plan {
    pub changes: Vec<(Change, Place)>,
    /// Rows that the registry already holds as they are.
    pub unchanged: usize,
    /// In the order of their files and lines.
    pub problems: Vec<Problem>,
    /// The legal limits that forced records break.
    pub forced: Vec<Problem>,
    /// Whether the policy lets the changes be saved.
    pub accepted: bool,
}

impl Plan {
    pub(super) fn new(batch: &Batch, registry: &Registry, edition: &Edition, policy: Policy) -> Result<Plan> {
        let mut by_vessel: BTreeMap<Option<Eni>, Vec<&Draft>> = BTreeMap::new();
        for draft in &batch.drafts {
            by_vessel.entry(draft.row.eni()).or_default().push(draft);
        }
        let is_empty = registry.revision()? == 0;
        let refused: HashSet<_> = batch.problems.iter().filter_map(|problem| problem.vessel).collect();
        let mut plan = Plan { problems: batch.problems.clone(), ..Plan::default() };
        for (eni, mut drafts) in
            crate::progress::bar("Checking", by_vessel.len()).wrap_iter(by_vessel.into_iter())
        {
            let Some(eni) = eni else {
                let stored = registry.fleet_records()?;
                let records = plan.lay_over(&stored, &mut drafts);
                plan.keep(records);
                continue;
            };
            drafts.sort_by_key(|draft| draft.row.sheet);
            let stored = if is_empty { Vec::new() } else { registry.records_of(eni)? };
            if !is_empty && stored.is_empty() && registry.is_removed(eni)? {
                plan.refuse(&drafts, &msg!("problem-removed", eni = eni));
                continue;
            }
            let had_own_row = refused.contains(&eni) || drafts[0].row.sheet == Sheet::Vessels;
            let orphans = plan.add_vessel(&stored, drafts, edition, policy);
            let message = if had_own_row {
                msg!("problem-vessel-refused", eni = eni)
            } else {
                msg!("problem-vessel", eni = eni)
            };
            plan.refuse(&orphans, &message);
        }
        plan.problems.sort_by(|a, b| a.place.cmp(&b.place));
        let something_valid = !plan.changes.is_empty() || plan.unchanged > 0;
        plan.accepted = plan.problems.is_empty() || (policy.skip_invalid && something_valid);
        Ok(plan)
    }

    fn refuse(&mut self, drafts: &[&Draft], message: &Message) {
        self.problems
            .extend(drafts.iter().map(|draft| Problem::new(&draft.place, Some("eni"), message.clone())));
    }

    /// Plans one vessel's drafts, dropping the invalid ones. Returns those left without a vessel.
    fn add_vessel<'a>(
        &mut self,
        stored: &'a [Stored],
        mut drafts: Vec<&'a Draft>,
        edition: &Edition,
        policy: Policy,
    ) -> Vec<&'a Draft> {
        let known = Records::new(stored).contradictions(edition).unwrap_or_default();
        loop {
            let mut records = self.lay_over(stored, &mut drafts);
            let Some(found) = records.contradictions(edition) else {
                if stored.is_empty() {
                    return drafts;
                }
                break self.keep(records);
            };
            let is_known = |(row, new): &(Row, Contradiction)| {
                known.iter().any(|(old_row, old)| old.message == new.message && old_row.key() == row.key())
            };
            let mut blamed: Vec<&Draft> = Vec::new();
            let mut forced = Vec::new();
            for (row, contradiction) in found.into_iter().filter(|found| !is_known(found)) {
                // A stored record can be made impossible by a new one, which then takes the blame.
                let own = drafts.iter().find(|draft| draft.row.key() == row.key());
                let Some(draft) = own.or(drafts.first()) else { continue };
                let is_breach = contradiction.is_breach;
                let problem = match own {
                    Some(_) => Problem::new(&draft.place, Some(contradiction.column), contradiction.message),
                    None => {
                        let message = msg!(
                            "problem-other-record",
                            record = row.sheet.singular(),
                            problem = contradiction.message
                        );
                        Problem::new(&draft.place, None, message)
                    }
                };
                if is_breach && (policy.force || row.get("forced") == Some("yes")) {
                    records.mark_forced(&row, &draft.place);
                    forced.push(problem);
                } else {
                    self.problems.push(Problem { can_force: is_breach, ..problem });
                    blamed.push(draft);
                }
            }
            if blamed.is_empty() {
                self.forced.extend(forced);
                break self.keep(records);
            }
            drafts.retain(|draft| !blamed.iter().any(|blamed| std::ptr::eq(*blamed, *draft)));
        }
        Vec::new()
    }

    /// Applies the drafts to the stored records, and drops those that are refused.
    fn lay_over<'a>(&mut self, stored: &'a [Stored], drafts: &mut Vec<&'a Draft>) -> Records<'a> {
        let mut records = Records::new(stored);
        drafts.retain(|draft| {
            let refusal = records.take(draft).err();
            self.problems
                .extend(refusal.clone().map(|(column, message)| Problem::new(&draft.place, column, message)));
            refusal.is_none()
        });
        records
    }

    fn keep(&mut self, records: Records) {
        for Entry { before, row, place } in records.entries {
            let change = match (before.cloned(), row, place) {
                (_, _, None) | (None, None, _) => continue,
                (Some(before), Some(row), _) if before.row == row => {
                    self.unchanged += 1;
                    continue;
                }
                (Some(before), Some(row), _) => Change::Correct(before, row),
                (Some(before), None, _) => Change::Remove(before),
                (None, Some(row), _) => Change::Add(row),
            };
            self.changes.extend(place.map(|place| (change, place.clone())));
        }
    }
}

/// One record of a vessel, before and after the drafts.
struct Entry<'a> {
    before: Option<&'a Stored>,
    /// None, once removed.
    row: Option<Row>,
    /// The first draft that touched it.
    place: Option<&'a Place>,
}

type Refusal = (Option<&'static str>, Message);

/// A vessel's records as the drafts leave them.
struct Records<'a> {
    entries: Vec<Entry<'a>>,
    by_key: HashMap<(Sheet, Vec<Option<String>>), usize>,
    /// The drafts merged into each entry so far.
    merged: HashMap<usize, Vec<&'a Draft>>,
}

impl<'a> Records<'a> {
    fn new(stored: &'a [Stored]) -> Records<'a> {
        let entry =
            |record: &'a Stored| Entry { before: Some(record), row: Some(record.row.clone()), place: None };
        Records {
            entries: stored.iter().map(entry).collect(),
            by_key: stored.iter().map(|record| record.row.key()).zip(0..).collect(),
            merged: HashMap::new(),
        }
    }

    fn take(&mut self, draft: &'a Draft) -> std::result::Result<(), Refusal> {
        let key = draft.row.key();
        let same_key = self.by_key.get(&key).copied();
        let exists = || (None, msg!("problem-exists", record = draft.row.sheet.singular()));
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
            return Err((Some(column.name), msg!("problem-empty", column = column.name)));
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

    fn mark_forced(&mut self, row: &Row, place: &'a Place) {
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

    /// Each contradiction with the record it lies in. None, if there is no readable vessel.
    fn contradictions(&self, edition: &Edition) -> Option<Vec<(Row, Contradiction)>> {
        let rows = self.entries.iter().filter_map(|entry| entry.row.as_ref());
        let dossier = Dossier::from_rows(rows.clone()).ok()??;
        let with_row = |found: Contradiction| {
            let row = rows.clone().filter(|row| row.sheet == found.sheet).nth(found.record)?;
            Some((row.clone(), found))
        };
        Some(contradictions(edition, &dossier).into_iter().filter_map(with_row).collect())
    }
}
