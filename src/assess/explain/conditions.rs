//! A provision's terms and conditions, in words.

use crate::message::Message;
use crate::rules::{Condition, Deadline, Edition, Fact, FactIndex, Provision, ProvisionKind, Test, Value};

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
            msg!("terms-years-after", kind = kind, years = years, fact = &edition.fact(fact).id)
        }
    }
}

/// A condition in words and symbols, such as `beam_m > 7.3`.
pub(crate) fn describe(edition: &Edition, condition: &Condition) -> Message {
    let part = |part: &Condition| match part {
        Condition::All(_) | Condition::Any(_) => msg!("rule-group", inner = describe(edition, part)),
        _ => describe(edition, part),
    };
    let joined = match condition {
        Condition::All(parts) => parts.iter().map(part).reduce(|a, b| msg!("rule-and", a = a, b = b)),
        Condition::Any(parts) if parts.is_empty() => Some(msg!("rule-never")),
        Condition::Any(parts) => parts.iter().map(part).reduce(|a, b| msg!("rule-or", a = a, b = b)),
        Condition::Not(inner) => Some(msg!("rule-not", inner = describe(edition, inner))),
        Condition::Fact(fact, test) => {
            let fact = edition.fact(*fact);
            let (relation, value) = match test {
                Test::Is(wanted) => ("=", show(fact, Some(Value::YesNo(*wanted)))),
                Test::OneOf(choices) => {
                    let names: Vec<_> = choices.iter().map(|choice| fact.choices[*choice].as_str()).collect();
                    ("=", msg!("text", text = names.join(" | ")))
                }
                Test::Number(how, limit) => (how.symbol(), msg!("text", text = *limit)),
                Test::Date(how, limit) => (how.symbol(), msg!("text", text = *limit)),
            };
            Some(msg!("rule-test", fact = &fact.id, relation = relation, value = value))
        }
    };
    joined.unwrap_or_else(|| msg!("rule-always"))
}

fn show(fact: &Fact, value: Option<Value>) -> Message {
    match value {
        None => msg!("unknown"),
        Some(Value::YesNo(true)) => msg!("yes"),
        Some(Value::YesNo(false)) => msg!("no"),
        Some(Value::Number(number)) => msg!("text", text = number),
        Some(Value::Date(date)) if date.first == crate::Date::MIN => msg!("date-by", day = date.last),
        Some(Value::Date(date)) => msg!("text", text = date),
        Some(Value::Choice(choice)) => msg!("text", text = &fact.choices[choice]),
    }
}

/// The vessel's values for the facts that a condition mentions.
pub(super) fn facts(edition: &Edition, condition: &Condition, known: Known) -> Message {
    let each = condition.facts().iter().map(|index| {
        let fact = edition.fact(index);
        msg!("fact-is", fact = &fact.id, value = show(fact, known(index)))
    });
    each.reduce(|a, b| msg!("list", a = a, b = b)).unwrap_or_else(|| msg!("nothing"))
}
