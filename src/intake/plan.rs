//! Works out what a batch would change, vessel by vessel, and what is wrong with it.

use std::collections::{BTreeMap, BTreeSet};

use super::news::{Comparison, Meaning};
use super::records::{Entry, Records};
use super::slips::{Slip, hidden_history, renewal_over_shortcomings, slips};
use super::{Batch, Consequences, Draft, Intent, Place, Policy, Problem};
use crate::date::Date;
use crate::error::Result;
use crate::fleet::{Dossier, Eni, Row, Sheet};
use crate::history::{Contradiction, contradictions};
use crate::message::Message;
use crate::registry::{Change, LastImports, Registry, Stored};
use crate::rules::Edition;

#[derive(Debug, Default)]
pub(crate) struct Plan {
    pub changes: Vec<(Change, Place)>,
    /// Rows that the registry already holds as they are.
    pub unchanged: usize,
    /// In the order of their files and lines.
    pub problems: Vec<Problem>,
    /// Invalid rows beyond those whose problems are kept.
    pub more_invalid: usize,
    pub consequences: Consequences,
    /// The legal limits that forced records break.
    pub forced: Vec<Problem>,
    /// What is saved, but looks like a slip.
    pub slips: Vec<Problem>,
    /// How changed values were read, and which were skipped as old.
    pub notes: Vec<Problem>,
    /// The columns whose values a sheet has given, changed or not.
    pub(super) imports: Vec<(Eni, LastImports)>,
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
        let mut plan =
            Plan { problems: batch.problems.clone(), more_invalid: batch.more_invalid, ..Plan::default() };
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
                // A sheet that is imported every month may list a vessel long after it was sold.
                match drafts[0].place.line {
                    Some(_) => plan.notes.push(Problem::new(
                        &drafts[0].place,
                        None,
                        msg!("import-removed", eni = eni),
                    )),
                    None => plan.refuse(&drafts, &msg!("problem-removed", eni = eni)),
                }
                continue;
            }
            if stored.is_empty() && eni.is_placeholder() {
                plan.refuse(&drafts, &msg!("problem-placeholder"));
                continue;
            }
            let had_own_row = batch.refused.contains(&eni) || drafts[0].row.sheet == Sheet::Vessels;
            let last_imports =
                if stored.is_empty() { LastImports::default() } else { registry.last_imports(eni)? };
            let orphans = plan.add_vessel(&stored, last_imports, drafts, edition, policy);
            let message = if had_own_row {
                msg!("problem-vessel-refused", eni = eni)
            } else {
                msg!("problem-vessel", eni = eni)
            };
            plan.refuse(&orphans, &message);
        }
        plan.problems.sort_by(|a, b| a.place.cmp(&b.place));
        plan.notes.sort_by(|a, b| a.place.cmp(&b.place));
        plan.slips.sort_by(|a, b| a.place.cmp(&b.place));
        let something_valid = !plan.changes.is_empty() || plan.unchanged > 0;
        plan.accepted = batch.questions.is_empty()
            && (plan.problems.is_empty() || (policy.skip_invalid && something_valid));
        Ok(plan)
    }

    /// One vessel's records as the changes would leave them.
    pub fn applied_to(&self, stored: &[Stored]) -> Option<Dossier> {
        let changes = || self.changes.iter().map(|(change, _)| change);
        let is_kept = |record: &&Stored| {
            !changes().any(|it| matches!(it, Change::Correct(old, _) | Change::Remove(old) if old == *record))
        };
        let new = changes().filter(|it| !matches!(it, Change::Remove(_))).map(Change::row);
        Dossier::from_rows(stored.iter().filter(is_kept).map(|it| &it.row).chain(new)).ok()?
    }

    pub fn invalid_rows(&self) -> usize {
        self.problems.chunk_by(|a, b| a.place == b.place).count() + self.more_invalid
    }

    /// The changes that were asked for, without the earlier values that are kept along with them.
    pub fn asked_for(&self) -> impl Iterator<Item = &Change> {
        let vessel_rows = self.changes.iter().filter(|(change, _)| change.row().sheet == Sheet::Vessels);
        let places: BTreeSet<&Place> = vessel_rows.map(|(_, place)| place).collect();
        self.changes
            .iter()
            .filter(move |(change, place)| change.row().sheet != Sheet::History || !places.contains(place))
            .map(|(change, _)| change)
    }

    fn refuse(&mut self, drafts: &[&Draft], message: &Message) {
        self.problems
            .extend(drafts.iter().map(|draft| Problem::new(&draft.place, Some("eni"), message.clone())));
    }

    /// Plans one vessel's drafts, dropping the invalid ones. Returns those left without a vessel.
    fn add_vessel<'a>(
        &mut self,
        stored: &'a [Stored],
        last_imports: LastImports,
        mut drafts: Vec<&'a Draft>,
        edition: &Edition,
        policy: Policy,
    ) -> Vec<&'a Draft> {
        let before = Records::new(stored);
        let old = before.dossier();
        let known = old.as_ref().map(|old| located(&before, old, edition)).unwrap_or_default();
        loop {
            let mut records = self.lay_over(stored, &mut drafts);
            let own_row = drafts.iter().copied().find(|draft| draft.row.sheet == Sheet::Vessels);
            let notes = own_row.zip(old.as_ref()).map(|(draft, known)| {
                let meaning = match draft.intent {
                    _ if policy.correct => Meaning::Correction,
                    Intent::Merge => Meaning::Sheet,
                    _ => Meaning::Change,
                };
                let comparison = Comparison {
                    edition,
                    known,
                    old: &stored[0].row,
                    last_imports,
                    day: policy.as_of,
                    meaning,
                };
                records.keep_history(&comparison, &draft.place)
            });
            let Some(dossier) = records.dossier() else {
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
            for (row, contradiction) in
                located(&records, &dossier, edition).into_iter().filter(|found| !is_known(found))
            {
                // A stored record can be made impossible by a new one, which then takes the blame.
                let own = drafts.iter().find(|draft| draft.row.key() == row.key());
                let Some(draft) = own.or(drafts.first()) else { continue };
                let is_breach = contradiction.is_breach;
                let problem = match own {
                    Some(_) => Problem::new(&draft.place, Some(contradiction.column), contradiction.message),
                    None => {
                        let message =
                            msg!("problem-other-record", record = row.sheet, problem = contradiction.message);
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
                self.notes.extend(notes.into_iter().flatten());
                let saved = records.row(Sheet::Vessels, 0);
                let given = |column: &str| {
                    let from_sheets = drafts
                        .iter()
                        .filter(|it| it.row.sheet == Sheet::Vessels && matches!(it.intent, Intent::Merge));
                    from_sheets
                        .filter_map(|it| it.row.get(column))
                        .any(|value| saved.and_then(|row| row.get(column)) == Some(value))
                };
                let import = LastImports::on(policy.as_of, given);
                self.imports
                    .extend((import != LastImports::default()).then_some((dossier.vessel.eni, import)));
                if let Some(today) = policy.today {
                    self.note(new_slips(edition, old.as_ref(), &dossier, today), &records, &drafts);
                }
                let changes_before = self.changes.len();
                self.keep(records);
                match &old {
                    _ if self.changes.len() == changes_before => {}
                    Some(old) => self.consequences.change_vessel(edition, [old, &dossier], policy.as_of),
                    None if policy.dry_run => self.consequences.add_vessel(edition, &dossier, policy.as_of),
                    None => {}
                }
                break;
            }
            drafts.retain(|draft| !blamed.iter().any(|blamed| std::ptr::eq(*blamed, *draft)));
        }
        Vec::new()
    }

    /// Puts each slip at the draft of its record, or else at the vessel's first.
    fn note(&mut self, slips: Vec<Slip>, records: &Records, drafts: &[&Draft]) {
        for slip in slips {
            let key = records.row(slip.sheet, slip.record).map(Row::key);
            let own = drafts.iter().find(|draft| Some(draft.row.key()) == key);
            let Some(draft) = own.or(drafts.first()) else { continue };
            self.slips.push(Problem::new(&draft.place, own.map(|_| slip.column), slip.message));
        }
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

/// Each contradiction with the record that it lies in.
fn located(records: &Records, dossier: &Dossier, edition: &Edition) -> Vec<(Row, Contradiction)> {
    let with_row = |found: Contradiction| Some((records.row(found.sheet, found.record)?.clone(), found));
    contradictions(edition, dossier).into_iter().filter_map(with_row).collect()
}

fn new_slips(edition: &Edition, old: Option<&Dossier>, new: &Dossier, today: Date) -> Vec<Slip> {
    let mut found = slips(edition, new, today);
    if let Some(old) = old {
        let known = if found.is_empty() { Vec::new() } else { slips(edition, old, today) };
        found.retain(|it| {
            known.iter().all(|known| {
                (known.sheet, known.record, &known.message) != (it.sheet, it.record, &it.message)
                    || it.column == "eni"
            })
        });
        found.extend(hidden_history(edition, [old, new], today));
        found.extend(renewal_over_shortcomings(edition, [old, new]));
    }
    found
}
