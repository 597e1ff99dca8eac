//! Works out what a batch would change, vessel by vessel, and what is wrong with it.

use std::collections::{BTreeMap, HashSet};

use super::records::{Entry, Records};
use super::{Batch, Draft, Place, Policy, Problem};
use crate::assess::{Contradiction, Oddity, contradictions, lost_history, oddities};
use crate::date::Date;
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
    /// What is saved, but looks like a slip.
    pub oddities: Vec<Problem>,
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
        plan.oddities.sort_by(|a, b| a.place.cmp(&b.place));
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
        let before = Records::new(stored);
        let old = before.dossier();
        let known = old.as_ref().map(|old| located(&before, old, edition)).unwrap_or_default();
        loop {
            let mut records = self.lay_over(stored, &mut drafts);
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
                if let Some(today) = policy.today {
                    self.note(new_oddities(edition, old.as_ref(), &dossier, today), &records, &drafts);
                }
                break self.keep(records);
            }
            drafts.retain(|draft| !blamed.iter().any(|blamed| std::ptr::eq(*blamed, *draft)));
        }
        Vec::new()
    }

    /// Puts each oddity at the draft of its record, or else at the vessel's first.
    fn note(&mut self, oddities: Vec<Oddity>, records: &Records, drafts: &[&Draft]) {
        for oddity in oddities {
            let key = records.row(oddity.sheet, oddity.record).map(Row::key);
            let own = drafts.iter().find(|draft| Some(draft.row.key()) == key);
            let Some(draft) = own.or(drafts.first()) else { continue };
            self.oddities.push(Problem::new(&draft.place, own.map(|_| oddity.column), oddity.message));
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

fn new_oddities(edition: &Edition, old: Option<&Dossier>, new: &Dossier, today: Date) -> Vec<Oddity> {
    let mut found = oddities(edition, new, today);
    if let Some(old) = old {
        let known = if found.is_empty() { Vec::new() } else { oddities(edition, old, today) };
        found.retain(|it| {
            known.iter().all(|known| {
                (known.sheet, known.record, &known.message) != (it.sheet, it.record, &it.message)
            })
        });
        found.extend(lost_history(edition, [old, new], today));
    }
    found
}
