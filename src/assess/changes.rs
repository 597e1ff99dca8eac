//! Work on the vessel, and which of it triggers a requirement.

use super::Case;
use super::knowledge::{column_value, fact_records};
use crate::date::{Date, Period};
use crate::fleet::{Action, Dossier};
use crate::rules::{Builtin, Comparison, ComponentIndex, Edition, FactIndex, Requirement, Truth, Value};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Change {
    pub date: Period,
    pub component: ComponentIndex,
    pub action: Action,
}

/// Each dated change of a fact up to `as_of`: the day, the value before, and the value after.
pub(super) fn fact_changes(
    edition: &Edition,
    dossier: &Dossier,
    fact: FactIndex,
    as_of: Date,
) -> Vec<(Period, Value, Value)> {
    let definition = edition.fact(fact);
    let mut before = fact.builtin().and_then(|fact| column_value(dossier, fact));
    let mut changes = Vec::new();
    for record in fact_records(dossier, as_of).into_iter().filter(|record| *record.fact == definition.id) {
        let Some(after) = definition.parse(&record.value) else { continue };
        if let (Some(date), Some(before)) =
            (record.date, before.replace(after).filter(|before| *before != after))
        {
            changes.push((date.up_to(as_of), before, after));
        }
    }
    changes
}

/// The work after the first certificate and up to `as_of`, oldest first.
pub(super) fn on_record(
    edition: &Edition,
    dossier: &Dossier,
    first_certificate: Date,
    as_of: Date,
) -> Vec<Change> {
    let works = dossier.works.iter().filter(|work| work.date.first <= as_of).filter_map(|work| {
        let component = edition.component_index(&work.component)?;
        Some(Change { date: work.date.up_to(as_of), component, action: work.action })
    });
    let mut changes: Vec<_> = works.collect();
    if dossier.facts.iter().any(|fact| fact.date.is_some()) {
        for (index, component) in edition.components.iter().enumerate() {
            let Some(fact) = component.raised_by else { continue };
            for (date, before, after) in fact_changes(edition, dossier, fact, as_of) {
                if matches!((before, after), (Value::Number(before), Value::Number(after)) if after > before)
                {
                    changes.push(Change {
                        date,
                        component: ComponentIndex(index),
                        action: Action::Converted,
                    });
                }
            }
        }
    }
    changes.retain(|change| change.date.last > first_certificate);
    changes.sort();
    changes
}

impl Case<'_> {
    /// Whether a change ends the relief from a requirement in force `since` a day.
    pub(super) fn triggers(&self, change: Change, requirement: &Requirement, since: Date) -> Truth {
        let triggered = requirement.triggers.iter().fold(Truth::Yes, |none, trigger| {
            let covered = self.edition.covers(change.component, trigger.component);
            if !covered || trigger.action.is_some_and(|action| action != change.action) {
                return none;
            }
            let counts = self.counts_as_replacement(change, trigger.component);
            none.and(|| counts.and(|| self.knowledge.truth(&trigger.when)).not())
        });
        triggered.not().and(|| Comparison::AtLeast.of_period(change.date, since, Builtin::WorkDates))
    }

    fn counts_as_replacement(&self, change: Change, part: ComponentIndex) -> Truth {
        match change.action {
            Action::Installed | Action::Replaced | Action::Converted => Truth::Yes,
            Action::Repaired => Truth::No,
            Action::LikeForLike => {
                // The exception must sit on the part replaced, or between that and the requirement.
                let mut exception = None;
                for component in self.edition.lineage(part) {
                    exception = exception.or(self.edition.component(component).like_for_like_counts_from);
                    if component == change.component {
                        break;
                    }
                }
                exception.map_or(Truth::No, |from| {
                    Comparison::AtLeast.of_period(change.date, from, Builtin::WorkDates)
                })
            }
        }
    }
}
