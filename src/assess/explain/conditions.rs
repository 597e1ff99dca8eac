//! A provision's terms and conditions, in words.

use crate::message::{Arg, Message};
use crate::rules::{
    Comparison, Condition, Deadline, Edition, Fact, FactIndex, Provision, ProvisionKind, Test, Value,
};

pub(super) type Known<'a> = &'a dyn Fn(FactIndex) -> Option<Value>;

/// The provision in a phrase, such as "NRC, at the latest on renewal after 2025-01-01".
pub(crate) fn terms(edition: &Edition, provision: &Provision) -> Message {
    let kind = provision.kind;
    match provision.deadline {
        Deadline::Open if kind == ProvisionKind::Withdrawn => msg!("text", text = kind),
        Deadline::Open => msg!("terms-open", kind = kind),
        Deadline::RenewalAfter(day) => msg!("terms-renewal-after", kind = kind, day = day),
        Deadline::AtRenewal => msg!("terms-at-renewal", kind = kind),
        Deadline::On(day) => msg!("terms-on", kind = kind, day = day),
        Deadline::YearsAfter(fact, years) => {
            msg!("terms-years-after", kind = kind, years = years, fact = edition.fact(fact).name())
        }
    }
}

/// A condition as it follows "vessels", such as "with a crane and whose beam in metres is above 7.3".
pub(crate) fn describe(edition: &Edition, condition: &Condition) -> Message {
    phrase(edition, condition, true, None)
}

/// Says that a condition `holds`, or that it does not, so that only single tests are ever negated.
/// `within_all` tells whether it stands in a list joined by "and" or by "or", if in any.
fn phrase(edition: &Edition, condition: &Condition, holds: bool, within_all: Option<bool>) -> Message {
    let (parts, is_all) = match condition {
        Condition::Fact(fact, wanted) => return test(edition.fact(*fact), wanted, holds),
        Condition::Not(inner) => return phrase(edition, inner, !holds, within_all),
        Condition::All(parts) => (parts, holds),
        Condition::Any(parts) => (parts, !holds),
    };
    let each = parts.iter().map(|part| phrase(edition, part, holds, Some(is_all)));
    let join = |a, b| if is_all { msg!("rule-and", a = a, b = b) } else { msg!("rule-or", a = a, b = b) };
    match each.reduce(join) {
        None if is_all => msg!("rule-always"),
        None => msg!("rule-never"),
        Some(joined) if within_all == Some(!is_all) && parts.len() > 1 => msg!("rule-group", inner = joined),
        Some(joined) => joined,
    }
}

fn test(fact: &Fact, test: &Test, holds: bool) -> Message {
    let compared = |how: Comparison, ids: [&'static str; 4], limit: Arg| {
        let how = if holds { how } else { how.opposite() };
        Message { id: ids[how as usize], args: vec![("limit", limit)] }
    };
    let value = match test {
        Test::Is(wanted) if fact.label.is_none() => fact.show(Value::YesNo(*wanted == holds)),
        Test::Is(wanted) if *wanted == holds => return msg!("rule-with", fact = fact.name()),
        Test::Is(_) => return msg!("rule-without", fact = fact.name()),
        Test::OneOf(choices) => {
            let mut names: Vec<_> = choices.iter().map(|choice| fact.show(Value::Choice(*choice))).collect();
            let last = names.pop().unwrap_or(msg!("none"));
            let any =
                if names.is_empty() { last } else { msg!("rule-or", a = Message::list(names), b = last) };
            if holds { any } else { msg!("rule-other-than", values = any) }
        }
        Test::Number(how, limit) => {
            compared(*how, ["rule-below", "rule-at-most", "rule-at-least", "rule-above"], (*limit).into())
        }
        Test::Date(how, limit) => {
            compared(*how, ["rule-before", "rule-by", "rule-from", "rule-after"], (*limit).into())
        }
    };
    msg!("rule-test", fact = fact.name(), value = value)
}

/// The vessel's values for the facts that a condition mentions.
pub(super) fn facts(edition: &Edition, condition: &Condition, known: Known) -> Message {
    Message::list(condition.facts().iter().map(|index| edition.fact(index).statement(known(index))))
}
