//! Reversing a change set, and finding the later ones that depend on it.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::{Map, Value};

use super::change_sets::{ChangeSet, ChangeSets, SetKind};
use super::failure::InRegistry;
use super::{Change, Registry, SetId, Stored, Writer};
use crate::error::{Error, Result};
use crate::fleet::{Eni, Row, Sheet};

/// A refusal names this many later sets, and counts the rest.
const MOST_NAMED: usize = 10;

/// One logged change to one record.
struct Step {
    id: i64,
    /// The record as the change left it, or as it last was.
    row: Row,
    action: Action,
}

enum Action {
    Added,
    /// From this.
    Corrected(Row),
    Removed,
    /// A removed vessel came back.
    Restored,
    /// A vessel's addition was undone.
    TakenBack,
}

impl Step {
    fn read(logged: &rusqlite::Row) -> Option<Step> {
        let (sheet, id, action, before, after): (String, i64, String, Option<String>, Option<String>) =
            logged.try_into().ok()?;
        let sheet = *Sheet::ALL.iter().find(|known| known.name() == sheet)?;
        let row = |json: &Option<String>| {
            let cells: Map<String, Value> = serde_json::from_str(json.as_ref()?).ok()?;
            let cell = |name| Some(cells.get(name)?.as_str()?.to_owned());
            Some(Row { sheet, cells: sheet.columns().iter().map(|column| cell(column.name)).collect() })
        };
        let action = match action.as_str() {
            "added" => Action::Added,
            "corrected" => Action::Corrected(row(&before)?),
            "removed" => Action::Removed,
            "restored" => Action::Restored,
            "taken-back" => Action::TakenBack,
            _ => return None,
        };
        Some(Step { id, row: row(&after).or_else(|| row(&before))?, action })
    }

    fn rows(&self) -> impl Iterator<Item = &Row> {
        let before = if let Action::Corrected(before) = &self.action { Some(before) } else { None };
        before.into_iter().chain([&self.row])
    }

    fn is_vessel_coming_or_going(&self) -> bool {
        self.row.sheet == Sheet::Vessels && !matches!(self.action, Action::Corrected(_))
    }

    /// Whether this step stands in the way of reversing an earlier one on the same vessel.
    fn depends_on(&self, earlier: &Step) -> bool {
        // A vessel's earlier values lead up to its row, so they count as one record with it.
        let is_particulars = |step: &Step| matches!(step.row.sheet, Sheet::Vessels | Sheet::History);
        self.is_vessel_coming_or_going()
            || earlier.is_vessel_coming_or_going()
            || (is_particulars(self) && is_particulars(earlier))
            || (self.row.sheet == earlier.row.sheet
                && self.rows().any(|own| earlier.rows().any(|other| own.key() == other.key())))
    }
}

/// A set that is about to be reversed, and that no later change to the same records depends on.
pub(crate) struct Reversal {
    sets: ChangeSets,
    set: ChangeSet,
    steps: Vec<Step>,
    /// The set's vessels that later sets have changed in other records, with those sets.
    pub changed_since: BTreeMap<Eni, BTreeSet<SetId>>,
}

impl Reversal {
    /// Refuses the undo, and names the later sets, newest first.
    pub fn refusal(&self, later: &BTreeSet<SetId>) -> Error {
        let named = later.iter().rev().take(MOST_NAMED).filter_map(|id| self.sets.get(*id));
        let named = named.map(|it| msg!("set-named", id = it.id, what = self.sets.title(it), at = &it.at));
        let more = (later.len() > MOST_NAMED).then(|| msg!("set-more", count = later.len() - MOST_NAMED));
        let list = named.chain(more).reduce(|a, b| msg!("set-and", first = a, second = b));
        Error::invalid(msg!("undo-depended-on", id = self.set.id, later = list.unwrap_or(msg!("nothing"))))
    }
}

impl Registry {
    /// Prepares to reverse the named set, or else the latest that stands.
    pub(crate) fn reversal(&self, named: Option<SetId>) -> Result<Reversal> {
        let sets = self.change_sets()?;
        let set = match named.map(|id| sets.get(id).ok_or(id)).or_else(|| sets.latest_standing().map(Ok)) {
            Some(Ok(set)) if set.undone => {
                return Err(Error::invalid(msg!(
                    "undo-already",
                    id = set.id,
                    by = sets.last_in_chain(set).id
                )));
            }
            Some(Ok(set)) => sets.last_in_chain(set).clone(),
            Some(Err(id)) => return Err(Error::not_found(msg!("undo-unknown", id = id))),
            None if self.changes_without_set()? > 0 => return Err(Error::not_found(msg!("undo-only-older"))),
            None => return Err(Error::not_found(msg!("undo-nothing"))),
        };
        self.permit_undo(set.id)?;
        let steps = self.steps(set.id)?;
        let mut by_vessel: BTreeMap<_, Vec<_>> = BTreeMap::new();
        steps.iter().for_each(|step| by_vessel.entry(step.row.eni()).or_default().push(step));
        let (mut dependent, mut changed_since) = (BTreeSet::new(), BTreeMap::<_, BTreeSet<_>>::new());
        for later in sets.standing_after(set.id) {
            for step in self.steps(later)? {
                let Some(own) = by_vessel.get(&step.row.eni()) else { continue };
                if own.iter().any(|earlier| step.depends_on(earlier)) {
                    dependent.insert(later);
                } else if let Some(eni) = step.row.eni() {
                    changed_since.entry(eni).or_default().insert(later);
                }
            }
        }
        let reversal = Reversal { sets, set, steps, changed_since };
        if dependent.is_empty() { Ok(reversal) } else { Err(reversal.refusal(&dependent)) }
    }

    fn steps(&self, id: SetId) -> Result<Vec<Step>> {
        let sql = "SELECT sheet, record, action, before, after FROM changes WHERE change_set = ? ORDER BY id";
        let mut statement = self.connection.prepare_cached(sql).at(self)?;
        let steps: Option<Vec<Step>> =
            statement.query_map([id.0], |row| Ok(Step::read(row))).and_then(Iterator::collect).at(self)?;
        steps.ok_or_else(|| Error::invalid(msg!("undo-tampered", id = id)))
    }
}

impl Writer<'_> {
    /// Puts each record back under its old id, last change first. Returns the set that records this.
    pub fn reverse(&self, reversal: &Reversal) -> Result<SetId> {
        let (reversed, source) = (reversal.set.id, &format!("keelwatch undo {}", reversal.set.id));
        let undo = self.begin(SetKind::Undo, source, Some(reversed))?;
        let vessel_rows = reversal.steps.iter().filter(|step| step.row.sheet == Sheet::Vessels);
        let vessel_rows: BTreeMap<_, _> = vessel_rows.map(|step| (step.row.eni(), step)).collect();
        self.reverse_import_days(reversed, |eni, column| match vessel_rows.get(&Some(eni)) {
            Some(Step { action: Action::Corrected(before), row, .. }) => {
                before.get(column) != row.get(column)
            }
            Some(Step { action: Action::TakenBack, .. }) => true,
            _ => false,
        })?;
        self.reverse_answers(reversed)?;
        for Step { id, row, action } in reversal.steps.iter().rev() {
            let stored = Stored { id: *id, row: row.clone() };
            let should_exist = matches!(action, Action::Added | Action::Corrected(_));
            if should_exist && self.registry.record(row.sheet, *id)?.as_ref() != Some(&stored) {
                return Err(Error::invalid(msg!("undo-tampered", id = reversed)));
            }
            match (action, row.eni().filter(|_| row.sheet == Sheet::Vessels)) {
                (Action::Added, Some(eni)) => self.take_back_vessel(eni, &stored, source)?,
                (Action::Added | Action::Restored, _) => self.apply(&Change::Remove(stored), source)?,
                (Action::Corrected(before), _) => {
                    self.apply(&Change::Correct(stored, before.clone()), source)?
                }
                (Action::Removed, Some(eni)) => self.restore(eni, source).map(drop)?,
                (Action::Removed, None) => self.put_back(&stored, source)?,
                (Action::TakenBack, _) => self.apply(&Change::Add(stored.row), source)?,
            }
        }
        Ok(undo)
    }
}
