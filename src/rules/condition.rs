//! Conditions over facts, in a logic of yes, no and unknown.

use super::facts::{Fact, FactIndex, FactSet, Value};
use super::format::FactKind;
use crate::date::{Date, Period};
use crate::fleet::Decimal;
use crate::message::Locale;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Truth {
    Yes,
    No,
    /// These facts would settle it.
    Unknown(FactSet),
}

impl From<bool> for Truth {
    fn from(holds: bool) -> Truth {
        if holds { Truth::Yes } else { Truth::No }
    }
}

impl Truth {
    pub fn and(self, other: impl FnOnce() -> Truth) -> Truth {
        match self {
            Truth::No => Truth::No,
            Truth::Yes => other(),
            Truth::Unknown(missing) => match other() {
                Truth::No => Truth::No,
                other => Truth::Unknown(missing | other.missing()),
            },
        }
    }

    pub fn all(parts: impl Iterator<Item = Truth>) -> Truth {
        let mut missing = FactSet::EMPTY;
        for part in parts {
            match part {
                Truth::Yes => {}
                Truth::No => return Truth::No,
                Truth::Unknown(facts) => missing |= facts,
            }
        }
        if missing.is_empty() { Truth::Yes } else { Truth::Unknown(missing) }
    }

    pub fn not(self) -> Truth {
        match self {
            Truth::Yes => Truth::No,
            Truth::No => Truth::Yes,
            unknown => unknown,
        }
    }

    pub fn missing(self) -> FactSet {
        match self {
            Truth::Unknown(missing) => missing,
            _ => FactSet::EMPTY,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Comparison {
    Below,
    AtMost,
    AtLeast,
    Above,
}

impl Comparison {
    const ALL: [Comparison; 4] = [Self::Below, Self::AtMost, Self::AtLeast, Self::Above];

    fn holds<T: Ord>(self, value: T, limit: T) -> bool {
        match self {
            Comparison::Below => value < limit,
            Comparison::AtMost => value <= limit,
            Comparison::AtLeast => value >= limit,
            Comparison::Above => value > limit,
        }
    }

    /// A cut-off inside the period is unknown, for want of `fact`.
    pub fn of_period(self, period: Period, limit: Date, fact: impl Into<FactIndex>) -> Truth {
        match (self.holds(period.first, limit), self.holds(period.last, limit)) {
            (first, last) if first == last => first.into(),
            _ => Truth::Unknown(FactSet::of(fact)),
        }
    }

    pub fn opposite(self) -> Comparison {
        [Self::AtLeast, Self::Above, Self::Below, Self::AtMost][self as usize]
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Test {
    Is(bool),
    OneOf(Vec<usize>),
    Number(Comparison, Decimal),
    Date(Comparison, Date),
}

impl Test {
    #[inline(always)]
    fn truth(&self, fact: FactIndex, value: Option<Value>) -> Truth {
        match (self, value) {
            (Test::Is(wanted), Some(Value::YesNo(value))) => (value == *wanted).into(),
            (Test::OneOf(wanted), Some(Value::Choice(value))) => wanted.contains(&value).into(),
            (Test::Number(how, limit), Some(Value::Number(value))) => how.holds(value, *limit).into(),
            (Test::Date(how, limit), Some(Value::Date(value))) => how.of_period(value, *limit, fact),
            _ => Truth::Unknown(FactSet::of(fact)),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Condition {
    All(Vec<Condition>),
    Any(Vec<Condition>),
    Not(Box<Condition>),
    Fact(FactIndex, Test),
}

impl Condition {
    pub const ALWAYS: Condition = Condition::All(Vec::new());

    pub fn is_always(&self) -> bool {
        matches!(self, Condition::All(parts) if parts.is_empty())
    }

    #[inline]
    pub fn truth(&self, known: &impl Fn(FactIndex) -> Option<Value>) -> Truth {
        match self {
            _ if self.is_always() => Truth::Yes,
            Condition::Fact(fact, test) => test.truth(*fact, known(*fact)),
            _ => self.evaluate(known),
        }
    }

    fn evaluate(&self, known: &impl Fn(FactIndex) -> Option<Value>) -> Truth {
        match self {
            Condition::All(parts) => Truth::all(parts.iter().map(|part| part.truth(known))),
            Condition::Any(parts) => Truth::all(parts.iter().map(|part| part.truth(known).not())).not(),
            Condition::Not(inner) => inner.truth(known).not(),
            Condition::Fact(..) => self.truth(known),
        }
    }

    /// Every fact that the condition mentions.
    pub fn facts(&self) -> FactSet {
        match self {
            Condition::All(parts) | Condition::Any(parts) => {
                parts.iter().fold(FactSet::EMPTY, |all, part| all | part.facts())
            }
            Condition::Not(inner) => inner.facts(),
            Condition::Fact(fact, _) => FactSet::of(*fact),
        }
    }

    /// Reads a TOML table, all of whose keys must hold. The error names the key at fault.
    pub(super) fn compile(table: &toml::Table, facts: &[Fact]) -> Result<Condition, String> {
        let nested = |key: &str, value: &toml::Value| match value.as_table() {
            Some(table) => Condition::compile(table, facts),
            None => Err(format!("`{key}` holds {value}. Write a condition, such as {{ crane = true }}.")),
        };
        let mut parts = Vec::new();
        for (key, value) in table {
            match (key.as_str(), value) {
                ("any", toml::Value::Array(options)) => {
                    let options = options.iter().map(|option| nested(key, option));
                    parts.push(Condition::Any(options.collect::<Result<_, _>>()?));
                }
                ("any", _) => return Err(format!("`any` holds {value}. Write a list of conditions.")),
                ("not", _) => parts.push(Condition::Not(Box::new(nested(key, value)?))),
                _ => {
                    let Some(index) = facts.iter().position(|fact| fact.id == *key) else {
                        let hint = crate::suggest::hint(key, facts.iter().map(|fact| fact.id.as_str()));
                        let hint = Locale::english().say(&hint);
                        return Err(format!("unknown fact `{key}`.{hint} Declare a new one as a [[fact]]."));
                    };
                    let tests = tests(&facts[index], value)?;
                    parts.extend(tests.into_iter().map(|test| Condition::Fact(FactIndex(index), test)));
                }
            }
        }
        Ok(Condition::all(parts))
    }

    pub(super) fn all(mut parts: Vec<Condition>) -> Condition {
        parts.retain(|part| !part.is_always());
        if parts.len() == 1 { parts.remove(0) } else { Condition::All(parts) }
    }
}

fn tests(fact: &Fact, value: &toml::Value) -> Result<Vec<Test>, String> {
    let bounds = |keys: [&str; 4], test: &dyn Fn(Comparison, &toml::Value) -> Option<Test>| {
        let table = value.as_table().filter(|table| !table.is_empty())?;
        let bound = |(key, limit)| test(Comparison::ALL[keys.iter().position(|known| *known == key)?], limit);
        table.iter().map(|(key, limit)| (key.as_str(), limit)).map(bound).collect()
    };
    let (tests, form) = match fact.kind {
        FactKind::YesNo => (value.as_bool().map(|wanted| vec![Test::Is(wanted)]), "true or false".to_owned()),
        FactKind::Choice => {
            let position = |name: &toml::Value| {
                fact.choices.iter().position(|known| Some(known.as_str()) == name.as_str())
            };
            let wanted = value.as_array().and_then(|names| names.iter().map(position).collect());
            (
                wanted.map(|wanted| vec![Test::OneOf(wanted)]),
                format!("a list out of {}", fact.choices.join(", ")),
            )
        }
        FactKind::Number => (
            bounds(["below", "at_most", "at_least", "above"], &|how, limit| {
                Some(Test::Number(how, Decimal::parse(&limit.to_string())?))
            }),
            "below, at_most, at_least or above, such as { above = 7.3 }".to_owned(),
        ),
        FactKind::Date => (
            bounds(["before", "on_or_before", "on_or_after", "after"], &|how, limit| {
                Some(Test::Date(how, limit.as_datetime()?.to_string().parse().ok()?))
            }),
            "before, on_or_before, on_or_after or after, such as { before = 1985-01-01 }".to_owned(),
        ),
    };
    tests.ok_or_else(|| format!("`{}` cannot be tested with {value}. Write {form}.", fact.id))
}
