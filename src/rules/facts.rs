//! The facts that conditions test.

use std::ops::{BitOr, BitOrAssign};

use super::caveat::CaveatIndex;
use super::format::FactKind;
use crate::date::Period;
use crate::fleet::{Agent, Approval, CraftType, Decimal, EngineCategory, EngineRole, EquipmentKind, Scalar};
use crate::message::{Arg, Message};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct FactIndex(pub usize);

choice! {
    /// The facts that the engine itself fills in or asks for. They come first in every edition.
    Builtin {
        Type = "type",
        KeelLaid = "keel_laid",
        Built = "built",
        Length = "length_m",
        Beam = "beam_m",
        WaterlineLength = "waterline_length_m",
        Passengers = "passengers",
        Berths = "berths",
        HighSpeed = "high_speed",
        ZoneR = "zone_r",
        FirstCertificate = "first_certificate",
        LastRenewal = "last_renewal",
        ValidUntil = "valid_until",
        RenewalYears = "renewal_years",
        CertificateHistory = "certificate_history",
        WorkDates = "work_dates",
        Equipment = "equipment",
        UnderConstruction = "under_construction",
        UnitInstalled = "unit_installed",
        UnitApproved = "unit_approved",
        UnitManufactured = "unit_manufactured",
        UnitApproval = "unit_approval",
        UnitDocumented = "unit_documented",
        UnitRole = "unit_role",
        UnitCategory = "unit_category",
        UnitPower = "unit_power_kw",
        UnitReplacement = "unit_replacement",
        UnitAgent = "unit_agent",
    }
}

impl Builtin {
    pub(super) fn choices(self) -> &'static [&'static str] {
        match self {
            Builtin::Type => CraftType::NAMES,
            Builtin::UnitApproval => Approval::NAMES,
            Builtin::UnitRole => EngineRole::NAMES,
            Builtin::UnitCategory => EngineCategory::NAMES,
            Builtin::UnitAgent => Agent::NAMES,
            _ => &[],
        }
    }

    /// Whether it describes one unit of equipment rather than the vessel.
    pub fn is_unit(self) -> bool {
        self >= Builtin::UnitInstalled
    }
}

impl From<Builtin> for FactIndex {
    fn from(fact: Builtin) -> FactIndex {
        FactIndex(fact as usize)
    }
}

impl FactIndex {
    pub fn builtin(self) -> Option<Builtin> {
        Builtin::ALL.get(self.0).copied()
    }

    /// Whether a row of the facts sheet can give it. The rest belong to other sheets.
    pub fn is_recordable(self) -> bool {
        use Builtin::*;
        self.builtin().is_none_or(|fact| {
            matches!(
                fact,
                Type | Length | Beam | WaterlineLength | Passengers | Berths | HighSpeed | UnderConstruction
            )
        })
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Fact {
    pub id: String,
    pub kind: FactKind,
    pub label: Option<String>,
    pub question: String,
    pub choices: Vec<String>,
    /// The answer that each craft type implies, in the order of [`CraftType::ALL`].
    pub implied: Vec<Option<bool>>,
    /// Listed with the result when a craft type implies "no".
    pub assumption: Option<CaveatIndex>,
    /// A recorded unit of this kind answers "yes".
    pub equipment: Option<EquipmentKind>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Value {
    YesNo(bool),
    Number(Decimal),
    Date(Period),
    /// A position in the fact's choices.
    Choice(usize),
}

impl Fact {
    /// What a sentence calls it.
    pub fn name(&self) -> Message {
        match &self.label {
            Some(label) => msg!("text", text = Arg::Rule(label.clone())),
            None => msg!("fact-asked", question = Arg::Rule(self.question.clone())),
        }
    }

    /// One of its values, in the reader's words.
    pub fn show(&self, value: Value) -> Message {
        match value {
            Value::YesNo(true) => msg!("yes"),
            Value::YesNo(false) => msg!("no"),
            Value::Number(number) => msg!("text", text = number),
            Value::Date(date) if date.first == crate::Date::MIN => msg!("date-by", day = date.last),
            Value::Date(date) => msg!("text", text = date),
            Value::Choice(choice) => msg!("text", text = Arg::choice(&self.id, &self.choices[choice])),
        }
    }

    /// A clause such as "the vessel has a crane", or "its beam in metres is 9.5".
    pub fn statement(&self, value: Option<Value>) -> Message {
        let (fact, is_feature) = (self.name(), self.kind == FactKind::YesNo && self.label.is_some());
        match value {
            Some(Value::YesNo(true)) if is_feature => msg!("fact-has", fact = fact),
            Some(Value::YesNo(false)) if is_feature => msg!("fact-lacks", fact = fact),
            None if is_feature => msg!("fact-may-have", fact = fact),
            None => msg!("fact-unknown", fact = fact),
            Some(value) => msg!("fact-is", fact = fact, value = self.show(value)),
        }
    }

    /// Reads a value as the registry stores it.
    pub fn parse(&self, text: &str) -> Option<Value> {
        match self.kind {
            FactKind::YesNo => <bool as Scalar>::parse(text).map(Value::YesNo),
            FactKind::Number => Decimal::parse(text).map(Value::Number),
            FactKind::Date => Period::parse(text).map(Value::Date),
            FactKind::Choice => self.choices.iter().position(|name| name == text).map(Value::Choice),
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct FactSet([u64; 3]);

impl FactSet {
    pub const CAPACITY: usize = 192;
    pub const EMPTY: FactSet = FactSet([0; 3]);

    pub fn of(fact: impl Into<FactIndex>) -> FactSet {
        let FactIndex(index) = fact.into();
        FactSet(std::array::from_fn(|word| u64::from(word == index / 64) << (index % 64)))
    }

    /// The fact, if it is needed, and else none.
    pub fn of_if(fact: impl Into<FactIndex>, needed: bool) -> FactSet {
        if needed { FactSet::of(fact) } else { FactSet::EMPTY }
    }

    pub fn is_empty(self) -> bool {
        self.0[0] | self.0[1] | self.0[2] == 0
    }

    pub fn contains(self, FactIndex(index): FactIndex) -> bool {
        self.0[index / 64] & (1 << (index % 64)) != 0
    }

    pub fn overlaps(self, other: FactSet) -> bool {
        self.0.iter().zip(other.0).any(|(own, other)| own & other != 0)
    }

    pub fn iter(mut self) -> impl Iterator<Item = FactIndex> {
        std::iter::from_fn(move || {
            let (place, word) = self.0.iter_mut().enumerate().find(|(_, word)| **word != 0)?;
            let bit = word.trailing_zeros() as usize;
            *word &= *word - 1;
            Some(FactIndex(place * 64 + bit))
        })
    }
}

impl BitOr for FactSet {
    type Output = FactSet;
    fn bitor(self, other: FactSet) -> FactSet {
        FactSet(std::array::from_fn(|word| self.0[word] | other.0[word]))
    }
}

impl BitOrAssign for FactSet {
    fn bitor_assign(&mut self, other: FactSet) {
        *self = *self | other;
    }
}
