//! Values that know whether they are a guess, and the other answers that can be tried in their place.

use crate::date::Period;
use crate::rules::{Builtin, FactIndex, FactSet};

/// A value from the records, or a guess with the question that would settle it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Sourced<T> {
    Recorded(T),
    Guessed(T, FactIndex),
}

impl<T: Copy> Sourced<T> {
    pub fn value(self) -> T {
        match self {
            Sourced::Recorded(value) | Sourced::Guessed(value, _) => value,
        }
    }

    pub fn is_guess(self) -> bool {
        matches!(self, Sourced::Guessed(..))
    }

    pub fn doubts(self) -> FactSet {
        match self {
            Sourced::Recorded(_) => FactSet::EMPTY,
            Sourced::Guessed(_, question) => FactSet::of(question),
        }
    }
}

/// The other answer to a question that decides a vessel's tables.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Supposition {
    ZoneR(bool),
    FirstCertificate(Period),
    UnderConstruction(bool),
    /// A recommendation allows the lengthening. The edition names this fact.
    Recommended(FactIndex),
}

impl Supposition {
    pub fn fact(self) -> FactIndex {
        match self {
            Supposition::ZoneR(_) => Builtin::ZoneR.into(),
            Supposition::FirstCertificate(_) => Builtin::FirstCertificate.into(),
            Supposition::UnderConstruction(_) => Builtin::UnderConstruction.into(),
            Supposition::Recommended(fact) => fact,
        }
    }

    /// The answer as a sheet would give it.
    pub fn value(self) -> String {
        match self {
            Supposition::FirstCertificate(date) => date.to_string(),
            Supposition::ZoneR(false) | Supposition::UnderConstruction(false) => "no".to_owned(),
            _ => "yes".to_owned(),
        }
    }
}

/// Suppositions that a history is to take for answers on record.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Answers {
    pub(super) zone_r: Option<bool>,
    pub(super) first_certificate: Option<Period>,
    pub(super) under_construction: Option<bool>,
    pub(super) recommended: bool,
}

impl Answers {
    pub fn and(self, supposition: Supposition) -> Answers {
        match supposition {
            Supposition::ZoneR(yes) => Answers { zone_r: Some(yes), ..self },
            Supposition::FirstCertificate(date) => Answers { first_certificate: Some(date), ..self },
            Supposition::UnderConstruction(yes) => Answers { under_construction: Some(yes), ..self },
            Supposition::Recommended(_) => Answers { recommended: true, ..self },
        }
    }
}
