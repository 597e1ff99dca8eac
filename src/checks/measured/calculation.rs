//! What a formula works with: it reads inputs here, and notes here each step and criterion.

use std::cell::{Cell, RefCell};

use serde::de::DeserializeOwned;

use super::figure::{Figure, Flag, Given, Uses};
use super::outcome::{Check, Criterion, Demand, Input, Origin, Plot, Step};
use crate::date::{Date, Period};
use crate::fleet::{CraftType, Curve, Measurement, Scalar};
use crate::history::History;
use crate::rules::{CheckRule, FactSet, Line, Value};

/// The notes of one check of one vessel.
pub(super) struct Worksheet<'a> {
    history: &'a History<'a>,
    /// A measurement from before this day is of a part that has been rebuilt since.
    rebuilt: Date,
    check: RefCell<Check<'a>>,
    /// The inputs that decided which criteria apply.
    decisive: Cell<Uses>,
}

/// The worksheet, for the vessel as a whole or for one item such as a door.
#[derive(Clone, Copy)]
pub(crate) struct Calculation<'w, 'a> {
    sheet: &'w Worksheet<'a>,
    item: Option<&'a str>,
}

impl<'a> Worksheet<'a> {
    pub fn fill(
        history: &'a History<'a>,
        rule: &'a CheckRule,
        rebuilt: Date,
        formula: super::Formula,
    ) -> Check<'a> {
        let check = Check {
            rule,
            questions: FactSet::EMPTY,
            inputs: Vec::new(),
            steps: Vec::new(),
            criteria: Vec::new(),
            would_pass: Vec::new(),
            notes: Vec::new(),
            plots: Vec::new(),
            open_lists: Vec::new(),
            has_gap: false,
            has_nothing: false,
        };
        let sheet = Worksheet { history, rebuilt, check: check.into(), decisive: Cell::default() };
        let has_limits = formula(Calculation { sheet: &sheet, item: None }).is_some();
        let mut check = sheet.check.into_inner();
        let used = check.criteria.iter().fold(sheet.decisive.get(), |all, it| all | it.uses);
        check.inputs.retain(|(position, _)| used.contains(*position));
        check.has_gap |= !has_limits;
        check
    }
}

impl<'w, 'a> Calculation<'w, 'a> {
    fn rule(self) -> &'a CheckRule {
        self.sheet.check.borrow().rule
    }

    /// An id that the rule's file lacks is a fault of the program. It leaves the check incomplete.
    fn declared<T>(self, id: &str, found: Option<T>) -> Option<T> {
        debug_assert!(found.is_some(), "check `{}` does not declare `{id}`, or not so", self.rule().id);
        self.sheet.check.borrow_mut().has_gap |= found.is_none();
        found
    }

    fn line(self, id: &str) -> Option<&'a Line> {
        self.declared(id, self.rule().line.get(id))
    }

    /// The rule's `limits`, in the formula's own type.
    pub fn limits<T: DeserializeOwned>(self) -> Option<T> {
        self.rule().limits.clone().try_into().ok()
    }

    pub fn craft(self) -> CraftType {
        self.sheet.history.knowledge.craft
    }

    pub fn history(self) -> &'a History<'a> {
        self.sheet.history
    }

    fn take(self, input: Input<'a>) -> Uses {
        let is_same = |known: &Input| {
            known.item == input.item
                && match (known.origin, input.origin) {
                    (Origin::Measurement(a), Origin::Measurement(b)) => a.id == b.id,
                    (Origin::Fact(a), Origin::Fact(b)) => a == b,
                    (Origin::Column(a), Origin::Column(b)) => a == b,
                    _ => false,
                }
        };
        let inputs = &mut self.sheet.check.borrow_mut().inputs;
        let position = inputs.iter().position(|(_, known)| is_same(known)).unwrap_or(inputs.len());
        if position == inputs.len() {
            inputs.push((position, input));
        }
        Uses::of(position)
    }

    fn measurements(self) -> impl Iterator<Item = &'a Measurement> {
        let history = self.sheet.history;
        history.dossier.measurements.iter().filter(|it| it.date.first <= history.as_of)
    }

    /// The latest measurement: of this item, if the quantity is measured for each.
    fn measured<T>(self, id: &str, parse: impl FnOnce(&'a str) -> Option<T>) -> Given<T> {
        let known = self.sheet.history.edition.checks().quantity(id);
        let Some(quantity) =
            self.declared(id, known.filter(|_| self.rule().inputs.iter().any(|it| it == id)))
        else {
            return Given { value: None, uses: Uses::default() };
        };
        let item = self.item.filter(|_| quantity.per.is_some());
        let latest = self
            .measurements()
            .filter(|it| *it.quantity == *id && it.item.as_deref() == item)
            .max_by_key(|it| it.date);
        let is_outdated = latest.is_some_and(|it| it.date.first < self.sheet.rebuilt);
        let latest = latest.filter(|_| !is_outdated);
        let value = latest.and_then(|it| parse(&it.value));
        let stored = latest.filter(|_| value.is_some());
        let (text, date) = (stored.map(|it| it.value.0.clone()), stored.map(|it| it.date));
        Given {
            value,
            uses: self.take(Input {
                origin: Origin::Measurement(quantity),
                item,
                value: text,
                date,
                is_outdated,
            }),
        }
    }

    /// A measured number or count.
    pub fn number(self, quantity: &str) -> Figure {
        let Given { value, uses } =
            self.measured(quantity, |text| text.parse().ok().filter(|it: &f64| it.is_finite()));
        Figure { value, uses }
    }

    /// None, if a quantity that the rule can do without has not been measured.
    pub fn optional(self, quantity: &str) -> Option<Figure> {
        Some(self.number(quantity)).filter(|it| it.value.is_some())
    }

    pub fn yes(self, quantity: &str) -> Flag {
        let Given { value, uses } = self.measured(quantity, <bool as Scalar>::parse);
        Flag { value, uses }
    }

    pub fn choice(self, quantity: &str) -> Given<&'a str> {
        self.measured(quantity, Some)
    }

    pub fn curve(self, quantity: &str) -> Given<Curve> {
        self.measured(quantity, Curve::parse)
    }

    fn known<T>(self, id: &str, read: impl FnOnce(Value) -> Option<(T, String)>) -> Given<T> {
        let history = self.sheet.history;
        let Some(fact) = self.declared(id, history.edition.fact_index(id)) else {
            return Given { value: None, uses: Uses::default() };
        };
        let (value, text) = history.knowledge.get(fact).and_then(read).unzip();
        Given {
            value,
            uses: self.take(Input {
                origin: Origin::Fact(fact),
                item: None,
                value: text,
                date: None,
                is_outdated: false,
            }),
        }
    }

    /// A number that the registry knows already, such as `length_m` or `passengers`.
    pub fn fact(self, id: &str) -> Figure {
        let read =
            |value| if let Value::Number(it) = value { Some((it.as_f64(), it.to_string())) } else { None };
        let Given { value, uses } = self.known(id, read);
        Figure { value, uses }
    }

    /// A yes or no that the registry knows already, such as `bulkhead_deck`. A zone that is only assumed is unknown.
    pub fn has(self, id: &str) -> Flag {
        let is_guess =
            id == crate::rules::Builtin::ZoneR.as_str() && self.sheet.history.standing.zone_r.is_guess();
        let read = |value| match value {
            Value::YesNo(yes) if !is_guess => Some((yes, if yes { "yes" } else { "no" }.to_owned())),
            _ => None,
        };
        let Given { value, uses } = self.known(id, read);
        Flag { value, uses }
    }

    /// A number from a column of another sheet's record.
    pub fn column(self, name: &'static str, value: Option<f64>, date: Period) -> Figure {
        let (text, date) = (value.map(|it| it.to_string()), value.map(|_| date));
        Figure {
            value,
            uses: self.take(Input {
                origin: Origin::Column(name),
                item: self.item,
                value: text,
                date,
                is_outdated: false,
            }),
        }
    }

    pub fn for_item(self, name: &'a str) -> Calculation<'w, 'a> {
        Calculation { item: Some(name), ..self }
    }

    /// One calculation for each door, room or load case on record. With none on record there is one
    /// without a name, whose inputs are all missing, unless the user has said that the vessel has none.
    pub fn each(self, kind: &str) -> Vec<Calculation<'w, 'a>> {
        let rules = self.sheet.history.edition.checks();
        let Some(kind) = self.declared(kind, rules.item(kind)) else { return Vec::new() };
        let is_of_kind = |it: &&Measurement| {
            rules.quantity(&it.quantity).is_some_and(|it| it.per.as_ref() == Some(&kind.id))
        };
        let mut names: Vec<_> = self.measurements().filter(is_of_kind).map(|it| it.item.as_deref()).collect();
        names.sort_unstable_by_key(|name| (name.map(str::len), *name));
        names.dedup();

        let word = kind.completeness();
        let latest = self.measurements().filter(|it| *it.quantity == *word).max_by_key(|it| it.date);
        let said = latest.filter(|it| &*it.value == "yes" && it.date.first >= self.sheet.rebuilt);
        match said.zip(rules.quantity(&word)) {
            Some((it, quantity)) => {
                let (origin, value) = (Origin::Measurement(quantity), Some(it.value.0.clone()));
                self.decide(self.take(Input {
                    origin,
                    item: None,
                    value,
                    date: Some(it.date),
                    is_outdated: false,
                }));
            }
            None => {
                let lists = &mut self.sheet.check.borrow_mut().open_lists;
                lists.extend(rules.quantity(&word).filter(|new| lists.iter().all(|it| it.id != new.id)));
            }
        }
        match names.is_empty() {
            true if said.is_some() && kind.may_be_none => self.sheet.check.borrow_mut().has_nothing = true,
            true => names.push(None),
            false => {}
        }
        names.into_iter().map(|item| Calculation { item, ..self }).collect()
    }

    fn decide(self, uses: Uses) {
        self.sheet.decisive.set(self.sheet.decisive.get() | uses);
    }

    /// Whether a part of the rule applies. If that is unknown, it says no and leaves the check incomplete.
    pub fn when(self, condition: Flag) -> bool {
        self.decide(condition.uses);
        self.sheet.check.borrow_mut().has_gap |= condition.value.is_none();
        condition.value == Some(true)
    }

    /// Whether an exception is on record. Without an answer it is not, and nothing is missing.
    pub fn is_claimed(self, exception: Flag) -> bool {
        exception.value.is_some() && self.when(exception)
    }

    /// Says that the rule asks nothing of this vessel or item, so that a check without criteria is met.
    pub fn asks_nothing(self) {
        self.sheet.check.borrow_mut().has_nothing = true;
    }

    /// Shows a value on the way, and gives it back.
    pub fn step(self, id: &'static str, figure: Figure) -> Figure {
        let step = self.line(id).map(|line| Step { id, line, item: self.item, value: figure.value });
        self.sheet.check.borrow_mut().steps.extend(step);
        figure
    }

    fn criterion(self, id: &'static str, demand: Demand, measured: Figure, required: Figure) -> Flag {
        let (item, uses) = (self.item, measured.uses | required.uses);
        let new = self.line(id).map(|line| Criterion {
            id,
            line,
            item,
            demand,
            required: required.value,
            measured: measured.value,
            uses,
        });
        self.sheet.check.borrow_mut().criteria.extend(new);
        if demand == Demand::AtMost { measured.is_at_most(required) } else { measured.is_at_least(required) }
    }

    /// Adds a criterion, and says whether it is met.
    pub fn at_least(self, id: &'static str, measured: Figure, required: impl Into<Figure>) -> Flag {
        self.criterion(id, Demand::AtLeast, measured, required.into())
    }

    pub fn at_most(self, id: &'static str, measured: Figure, allowed: impl Into<Figure>) -> Flag {
        self.criterion(id, Demand::AtMost, measured, allowed.into())
    }

    pub fn must_hold(self, id: &'static str, condition: Flag) -> Flag {
        self.criterion(id, Demand::Yes, condition.pick(1.0, 0.0), 1.0.into())
    }

    /// A remedy beyond a criterion's own limit, such as the most passengers. It is shown if the check fails.
    pub fn would_pass(self, id: &'static str, figure: Figure) {
        let line = self.line(id).filter(|_| figure.value.is_some());
        self.sheet.check.borrow_mut().would_pass.extend(line.map(|line| Step {
            id,
            line,
            item: self.item,
            value: figure.value,
        }));
    }

    pub fn note(self, id: &str) {
        let words = self.declared(id, self.rule().note.get(id));
        let notes = &mut self.sheet.check.borrow_mut().notes;
        notes.extend(words.filter(|new| !notes.iter().any(|known| std::ptr::eq(*known, *new))));
    }

    /// Says why the rule cannot be applied here, and leaves the check incomplete.
    pub fn cannot_say(self, note: &str) {
        self.note(note);
        self.sheet.check.borrow_mut().has_gap = true;
    }

    /// Draws a curve with horizontal lines at `levers` and vertical ones at `angles`, each under the id of a line.
    pub fn plot(self, curve: &Given<Curve>, levers: &[(&str, Figure)], angles: &[(&str, Figure)]) {
        let known = |lines: &[(&str, Figure)]| {
            lines.iter().filter_map(|(id, it)| Some((self.line(id)?, it.value?))).collect()
        };
        let plot = curve.get().map(|it| Plot {
            item: self.item,
            curve: it.clone(),
            levers: known(levers),
            angles: known(angles),
        });
        self.sheet.check.borrow_mut().plots.extend(plot);
    }
}
