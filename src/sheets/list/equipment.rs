//! The rows of a list of engines or other equipment.

use std::collections::HashMap;

use super::field::Typed;
use super::layout::Layout;
use crate::fleet::{EngineRole, EquipmentKind, Row, Scalar};
use crate::intake::ALIASES;

/// More than any vessel has of one type.
const MOST_ALIKE: usize = 8;

/// The kind in a text such as "Hoofdmotor BB", and whether it says that this is a main engine.
pub(super) fn kind(text: &str) -> Option<(EquipmentKind, bool)> {
    let words = text.split([' ', ',', '(', ')']);
    let is_place = |word: &&str| word.bytes().all(|byte| byte.is_ascii_digit()) || ALIASES.sides.has(word);
    let name = words.filter(|word| !is_place(word)).collect::<Vec<_>>().join(" ");
    match ALIASES.choose(&name, EquipmentKind::NAMES.iter().copied()) {
        Some(kind) => Some((EquipmentKind::parse(kind)?, false)),
        None => ALIASES.main_engine.has(&name).then_some((EquipmentKind::Engine, true)),
    }
}

/// "2 x 480 pk" is two engines of 480 pk.
pub(super) fn count_and_power(text: &str) -> (usize, &str) {
    let counted = text.split_once(['x', 'X', '×']).and_then(|(count, power)| {
        let count = count.trim().parse().ok().filter(|count| (1..=MOST_ALIKE).contains(count))?;
        Some((count, power.trim()))
    });
    counted.unwrap_or((1, text))
}

/// Fills in the kind, and keeps the list's own words as the label and the note. Returns the number of units.
pub(super) fn describe(typed: &mut Typed, layout: &Layout) -> usize {
    if layout.lists_engines {
        typed.fill("equipment", EquipmentKind::Engine.as_str());
    }
    let called = typed.get("equipment").unwrap_or_default().to_owned();
    if let Some((kind, is_main_engine)) = kind(&called) {
        typed.set("equipment", Some(kind.to_string()));
        if is_main_engine {
            typed.fill("role", EngineRole::Propulsion.as_str());
        }
        if crate::intake::fold(&called) != crate::intake::fold(kind.as_str()) {
            typed.fill("label", &called);
        }
    }
    if let Some(make) = typed.get("make").map(str::to_owned) {
        typed.fill("label", &make);
        let note = typed.get("note").map_or(make.clone(), |note| format!("{make}; {note}"));
        typed.set("note", Some(note).filter(|note| typed.get("label") != Some(note)));
    }
    let power = typed.get("power_kw").map(str::to_owned);
    let (count, each) = power.as_deref().map(count_and_power).unzip();
    typed.set("power_kw", each.map(str::to_owned));
    count.unwrap_or(1)
}

/// Numbers the units that nothing else tells apart, such as twin engines.
#[derive(Default)]
pub(super) struct Twins(HashMap<Vec<Option<String>>, usize>);

impl Twins {
    /// Returns whether the row needed a number.
    pub fn tell_apart(&mut self, row: &mut Row) -> bool {
        let number = *self.0.entry(row.key().1).and_modify(|count| *count += 1).or_insert(1);
        if number > 1 {
            let label = row.get("label").map_or(number.to_string(), |label| format!("{label} ({number})"));
            row.set("label", Some(&label));
        }
        number > 1
    }
}
