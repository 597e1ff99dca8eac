//! What is known about a vessel on a given day, as the values that conditions test.

use super::particulars::{self, FactChange, LaterValue};
use crate::date::{Date, Period};
use crate::fleet::{Choice, CraftType, Dossier, Equipment, EquipmentKind};
use crate::rules::{Builtin, CaveatIndex, Condition, Edition, FactIndex, FactSet, Truth, Value};

pub(crate) struct Knowledge {
    values: Vec<Option<Value>>,
    pub craft: CraftType,
    /// The facts whose values come from this vessel's records, and not from its craft type.
    pub own_facts: FactSet,
    /// The notes for facts that were taken from the craft type alone.
    pub assumed: Vec<CaveatIndex>,
    /// The length of its certificate shows that it is no high-speed vessel.
    pub speed_is_inferred: bool,
    /// Each dated change of a fact, oldest first.
    pub changes: Vec<FactChange>,
}

/// The units on board on `as_of`.
pub(super) fn units(dossier: &Dossier, kind: EquipmentKind, as_of: Date) -> impl Iterator<Item = &Equipment> {
    dossier.equipment.iter().filter(move |unit| {
        unit.kind == kind
            && unit.installed.is_none_or(|date| date.first <= as_of)
            && unit.removed.is_none_or(|date| date.last > as_of)
    })
}

impl Knowledge {
    pub(super) fn new(edition: &Edition, dossier: &Dossier, as_of: Date) -> Knowledge {
        let (mut values, later) = particulars::values(edition, dossier, as_of);
        let mut changes = Vec::new();
        for LaterValue { fact, value: after, date, .. } in later {
            let before = values[fact.0].replace(after).filter(|before| *before != after);
            changes.extend(date.zip(before).map(|(date, before)| FactChange {
                fact,
                date: date.up_to(as_of),
                before,
                after,
            }));
        }
        let craft = match values[Builtin::Type as usize] {
            Some(Value::Choice(index)) => CraftType::ALL[index],
            _ => dossier.vessel.craft,
        };
        let (mut assumed, mut own_facts) = (Vec::new(), FactSet::EMPTY);
        for (index, (fact, value)) in edition.facts.iter().zip(&mut values).enumerate() {
            if fact.equipment.is_some_and(|kind| units(dossier, kind, as_of).next().is_some()) {
                *value = Some(Value::YesNo(true));
            }
            if value.is_some() {
                own_facts |= FactSet::of(FactIndex(index));
            } else if let Some(implied) = fact.implied[craft.index()] {
                *value = Some(Value::YesNo(implied));
                assumed.extend(fact.assumption.filter(|note| !implied && !assumed.contains(note)));
            }
        }
        Knowledge { values, craft, own_facts, assumed, speed_is_inferred: false, changes }
    }

    pub fn get(&self, fact: impl Into<FactIndex>) -> Option<Value> {
        self.values[fact.into().0]
    }

    pub(super) fn set(&mut self, fact: Builtin, value: Value) {
        self.values[fact as usize] = Some(value);
        self.own_facts |= FactSet::of(fact);
    }

    pub fn truth(&self, condition: &Condition) -> Truth {
        condition.truth(&|fact| self.get(fact))
    }

    /// Like [`Knowledge::get`], with one fact taken to have a value.
    pub(super) fn supposing(&self, supposed: Builtin, value: Value) -> impl Fn(FactIndex) -> Option<Value> {
        move |fact| if fact == supposed.into() { Some(value) } else { self.get(fact) }
    }

    /// Like [`Knowledge::get`], with the facts of one unit of equipment laid over the vessel's.
    #[inline]
    pub fn get_for(&self, unit: Option<&Equipment>, fact: FactIndex, as_of: Date) -> Option<Value> {
        unit.and_then(|unit| of_unit(unit, fact.builtin()?, as_of)).or(self.get(fact))
    }
}

fn of_unit(unit: &Equipment, builtin: Builtin, as_of: Date) -> Option<Value> {
    let past = |date: Period| Value::Date(date.up_to(as_of));
    match builtin {
        Builtin::UnitInstalled => unit.installed.map(past),
        // A unit was approved and made before it was installed.
        Builtin::UnitApproved | Builtin::UnitManufactured => {
            let given = if builtin == Builtin::UnitApproved { unit.approved } else { unit.manufactured };
            given.or(unit.installed.map(|date| Period::between(Date::MIN, date.last))).map(past)
        }
        Builtin::UnitApproval => unit.approval.map(|choice| Value::Choice(choice.index())),
        Builtin::UnitDocumented => unit.documented.map(Value::YesNo),
        Builtin::UnitRole => unit.role.map(|choice| Value::Choice(choice.index())),
        Builtin::UnitCategory => unit.category.map(|choice| Value::Choice(choice.index())),
        Builtin::UnitPower => unit.power_kw.map(|power| Value::Number(power.0)),
        Builtin::UnitReplacement => unit.replacement.map(Value::YesNo),
        Builtin::UnitAgent => unit.agent.map(|choice| Value::Choice(choice.index())),
        _ => None,
    }
}
