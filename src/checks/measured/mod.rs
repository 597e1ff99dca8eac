//! Runs the measured checks: each rule of the edition with the formula of the same id in `families`.

mod calculation;
mod figure;
mod outcome;
#[cfg(test)]
mod tests;
#[cfg(test)]
pub(super) mod trial;

pub(super) use self::calculation::Calculation;
use self::calculation::Worksheet;
pub(super) use self::figure::{Figure, Flag, Given, interpolate};
pub(crate) use self::outcome::{Check, CheckResult, Criterion, Demand, Input, Origin, Plot, Step};
use super::families;
use crate::assess::last_rebuilt;
use crate::date::Date;
use crate::history::History;
use crate::rules::{Builtin, CheckRule, Concerns, Truth};

/// It gives None only if the rule's limits are not in its form.
pub(super) type Formula = fn(Calculation) -> Option<()>;

/// A zone that is only assumed rules nothing in or out.
pub(crate) fn concerns(history: &History, whom: &Concerns) -> Truth {
    let is_assumed = |fact| fact == Builtin::ZoneR.into() && history.standing.zone_r.is_guess();
    whom.condition().truth(&|fact| history.knowledge.get(fact).filter(|_| !is_assumed(fact)))
}

/// None, if the rule does not concern the vessel.
pub(crate) fn run<'a>(history: &'a History<'a>, rule: &'a CheckRule) -> Option<Check<'a>> {
    let (edition, applies) = (history.edition, concerns(history, &rule.concerns));
    let (_, formula) = families::all().find(|(id, _)| *id == rule.id).filter(|_| applies != Truth::No)?;
    let requirements =
        rule.settles.iter().chain(&rule.bears_on).filter_map(|id| edition.requirement_index(id));
    let rebuilt = requirements.filter_map(|index| last_rebuilt(history, &edition.requirements[index])).max();
    Some(Check {
        questions: applies.missing(),
        ..Worksheet::fill(history, rule, rebuilt.unwrap_or(Date::MIN), *formula)
    })
}

/// Every check that concerns the vessel or may, in the order of the formulas.
pub(crate) fn checks<'a>(history: &'a History<'a>) -> Vec<Check<'a>> {
    let rules = history.edition.checks();
    families::all().filter_map(|(id, _)| run(history, rules.check(id)?)).collect()
}
