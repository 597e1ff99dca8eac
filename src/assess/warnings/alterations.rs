//! Warnings about changes to the vessel that the inspection body must look at.

use super::Warnings;
use crate::fleet::{Action, CraftType, Decimal};
use crate::history::{History, cite};
use crate::message::{Arg, Message};
use crate::rules::{Builtin, Value};

pub(super) fn warn(history: &History, warnings: &mut Warnings) {
    warnings.add("inspection-needed", uninspected_conversions(history));
    warnings.add("lengthened", lengthening(history));
    warnings.add("type-changed", changes_of_type(history));
    let reviewed = history.works.iter().filter(|work| work.action != Action::Repaired).filter_map(|work| {
        let caveat = history.edition.caveat(history.edition.component(work.component).caveat?);
        Some(msg!("warning-work", date = work.date, caveat = Arg::Rule(caveat.text.clone())))
    });
    warnings.add("review-needed", reviewed);
}

/// A conversion is taken to be a major alteration, and so is any new part that needs a review.
fn uninspected_conversions(history: &History) -> impl Iterator<Item = Message> {
    history.works.iter().filter_map(|work| {
        let component = history.edition.component(work.component);
        let major = work.action == Action::Converted
            || (component.caveat.is_some() && work.action != Action::Repaired);
        (major && !history.is_inspected_after(work.date)).then(|| {
            let rules = &history.edition.certificates;
            let kind = history.certificate.kind.filter(|kind| rules.laws(Some(*kind)).next().is_some());
            let (source, part) =
                (cite(rules.laws(kind), |law| &law.alteration_source), Arg::Rule(component.title.clone()));
            msg!("warning-inspection-needed", date = work.date, part = part, source = source)
        })
    })
}

fn lengthening(history: &History) -> Option<Message> {
    let rule = &history.edition.certificates.long_vessel;
    let limit = Decimal::whole(rule.length_m.into());
    if let Some(lengthening) = history.lengthening() {
        let answer = match (lengthening.is_recommended.value(), lengthening.is_recommended.is_guess()) {
            (true, _) => "yes",
            (false, false) => "no",
            (false, true) => "unknown",
        };
        return Some(msg!("warning-lengthened", date = lengthening.date, limit = limit, answer = answer));
    }
    let is_long =
        matches!(history.knowledge.get(Builtin::Length), Some(Value::Number(length)) if length > limit);
    let on_the_hull = history.works.iter().rfind(|work| {
        rule.components.contains(&history.edition.component(work.component).id)
            && !matches!(work.action, Action::Repaired | Action::LikeForLike)
    });
    let date = on_the_hull.filter(|_| is_long && history.standing.zone_r.value())?.date;
    Some(msg!("warning-maybe-lengthened", date = date, limit = limit))
}

fn changes_of_type(history: &History) -> impl Iterator<Item = Message> {
    let changes = history.knowledge.changes.iter().filter(|change| change.fact == Builtin::Type.into());
    changes.filter_map(|change| {
        let (Value::Choice(before), Value::Choice(after)) = (change.before, change.after) else {
            return None;
        };
        Some(msg!(
            "warning-type-changed",
            date = change.date,
            before = CraftType::ALL[before],
            after = CraftType::ALL[after]
        ))
    })
}
