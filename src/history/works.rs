//! The work done on a vessel, and the changes to it that count as work.

use super::guess::Sourced;
use super::knowledge::Knowledge;
use crate::date::{Date, Period};
use crate::fleet::{Action, Decimal, Dossier};
use crate::rules::{Builtin, ComponentIndex, Edition, Value};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct WorkDone {
    pub date: Period,
    pub component: ComponentIndex,
    pub action: Action,
}

/// The work after the first certificate and up to `as_of`, oldest first.
pub(super) fn done(
    edition: &Edition,
    dossier: &Dossier,
    knowledge: &Knowledge,
    first_certificate: Date,
    as_of: Date,
) -> Vec<WorkDone> {
    let recorded = dossier.works.iter().filter(|work| work.date.first <= as_of).filter_map(|work| {
        let component = edition.component_index(&work.component)?;
        Some(WorkDone { date: work.date.up_to(as_of), component, action: work.action })
    });
    let mut works: Vec<_> = recorded.collect();
    for change in &knowledge.changes {
        if matches!((change.before, change.after), (Value::Number(before), Value::Number(after)) if after > before)
        {
            let raised =
                edition.components.iter().enumerate().filter(|(_, it)| it.raised_by == Some(change.fact));
            works.extend(raised.map(|(index, _)| WorkDone {
                date: change.date,
                component: ComponentIndex(index),
                action: Action::Converted,
            }));
        }
    }
    works.retain(|work| work.date.last > first_certificate);
    works.sort();
    works
}

/// A lengthening beyond the limit, after which the Rhine's relief needs a recommendation.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Lengthening {
    pub date: Period,
    pub is_recommended: Sourced<bool>,
}

impl Lengthening {
    pub(super) fn find(edition: &Edition, knowledge: &Knowledge, supposed: bool) -> Option<Lengthening> {
        let rule = &edition.certificates.long_vessel;
        let is_long =
            |value| matches!(value, Value::Number(length) if length > Decimal::whole(rule.length_m.into()));
        let mut lengths = knowledge.changes.iter().filter(|change| change.fact == Builtin::Length.into());
        let date = lengths.find(|change| !is_long(change.before) && is_long(change.after))?.date;
        let is_recommended = match rule.recommendation.as_deref().and_then(|id| edition.fact_index(id)) {
            Some(fact) if !supposed => match knowledge.get(fact) {
                Some(answer) => Sourced::Recorded(answer == Value::YesNo(true)),
                None => Sourced::Guessed(false, fact),
            },
            _ => Sourced::Recorded(true),
        };
        knowledge.get(Builtin::Length).is_some_and(is_long).then_some(Lengthening { date, is_recommended })
    }
}
