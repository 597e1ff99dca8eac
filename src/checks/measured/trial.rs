//! A vessel with measurements, for the tests of a formula.

use super::{Check, CheckResult, run};
use crate::fleet::{Curve, Row, Sheet};
use crate::history::History;
use crate::rules::QuantityKind;
use crate::testing::{EDITION, dossier, row};

const DAY: &str = "2026-06-01";

#[derive(Clone)]
pub(in crate::checks) struct Trial(Vec<Row>);

/// What one check came to. An id with an item is written `width/Door 1`.
#[derive(Debug)]
pub(in crate::checks) struct Tried {
    pub result: CheckResult,
    pub is_met_whole: bool,
    /// The ids of the criteria that are not met.
    pub failed: Vec<String>,
    /// The ids of the quantities and facts that are missing.
    pub missing: Vec<String>,
    pub notes: usize,
    /// Each step, remedy and criterion with its value; of a criterion, the required one too.
    values: Vec<(String, Option<f64>, Option<f64>)>,
}

impl Trial {
    /// `facts` are pairs such as `length_m=80 bulkhead_deck=yes`: columns of the vessel, or facts.
    pub fn new(craft: &str, facts: &str) -> Trial {
        let cells = [("name", "Any"), ("type", craft), ("built", "1970"), ("zone_r", "yes")];
        Trial(vec![row(Sheet::Vessels, &cells.map(|(name, text)| (name, text.to_owned())))]).facts(facts)
    }

    pub fn facts(mut self, facts: &str) -> Trial {
        for (name, value) in facts.split_whitespace().map(|pair| pair.split_once('=').unwrap()) {
            assert!(EDITION.fact_index(name).is_some(), "no fact {name}");
            self.0.retain(|it| it.get("fact") != Some(name));
            match Sheet::Vessels.position(name) {
                Some(_) => self.0[0].set(name, Some(value)),
                None => {
                    self.0.push(row(Sheet::Facts, &[("fact", name.to_owned()), ("value", value.to_owned())]))
                }
            }
        }
        self
    }

    /// Sets a measurement, named `quantity` or `quantity/item`. It must be one that intake would accept.
    pub fn with(mut self, name: &str, value: impl ToString) -> Trial {
        let ((id, item), value) = (name.split_once('/').unwrap_or((name, "")), value.to_string());
        let quantity = EDITION
            .checks()
            .quantity(id)
            .unwrap_or_else(|| panic!("no quantity {id}: {:?}", EDITION.checks().mistakes));
        let is_plausible = match (quantity.kind, quantity.range) {
            (QuantityKind::YesNo, _) => matches!(&*value, "yes" | "no"),
            (QuantityKind::Choice, _) => quantity.choices.contains_key(&value),
            (QuantityKind::Curve, _) => Curve::parse(&value).is_some(),
            (_, range) => range.is_some_and(|[least, most]| (least..=most).contains(&value.parse().unwrap())),
        };
        assert!(is_plausible && (item.is_empty() || quantity.per.is_some()), "{name} = {value}");
        let cells = [
            ("date", DAY.to_owned()),
            ("quantity", id.to_owned()),
            ("item", item.to_owned()),
            ("value", value),
        ];
        self.record(row(Sheet::Measurements, &cells));
        self
    }

    /// Several at once: `draught_m=1.2 exit_width_m/A=0.8`.
    pub fn with_all(self, pairs: &str) -> Trial {
        pairs
            .split_whitespace()
            .map(|pair| pair.split_once('=').unwrap())
            .fold(self, |all, (name, value)| all.with(name, value))
    }

    /// Each line after the first: check, criterion, quantity, a value that passes, one that fails, other values.
    pub fn assert_limits(vessel: fn() -> Trial, table: &str) {
        for row in table.lines().skip(1) {
            let words: Vec<_> = row.split_whitespace().collect();
            let [check, criterion, quantity, at, beyond, others @ ..] = &words[..] else { panic!("{row}") };
            let with = |value| vessel().with_all(&others.join(" ")).with(quantity, value).check(check);
            assert_eq!(with(at).result, CheckResult::Met, "{row}");
            assert_eq!(with(beyond).failed, [*criterion], "{row}");
        }
    }

    pub fn record(&mut self, new: Row) {
        self.0.retain(|it| it.key() != new.key());
        self.0.push(new);
    }

    /// None, if the check does not concern the vessel.
    pub fn attempt(&self, check: &str) -> Option<Tried> {
        let (dossier, rules) = (dossier(&self.0), EDITION.checks());
        let history = History::new(&EDITION, &dossier, "2026-12-20".parse().unwrap());
        run(&history, rules.check(check).unwrap_or_else(|| panic!("no check {check}: {:?}", rules.mistakes)))
            .map(|it| Tried::new(&it))
    }

    #[track_caller]
    pub fn check(&self, check: &str) -> Tried {
        self.attempt(check).expect("it concerns the vessel")
    }
}

fn named(id: &str, item: Option<&str>) -> String {
    item.map_or(id.to_owned(), |item| format!("{id}/{item}"))
}

impl Tried {
    fn new(check: &Check) -> Tried {
        let steps =
            check.steps.iter().chain(&check.would_pass).map(|it| (named(it.id, it.item), it.value, None));
        let criteria = check.criteria.iter().map(|it| (named(it.id, it.item), it.measured, it.required));
        let failed = check.criteria.iter().filter(|it| it.result() == CheckResult::NotMet);
        Tried {
            result: check.result(),
            is_met_whole: check.is_met_whole(),
            failed: failed.map(|it| named(it.id, it.item)).collect(),
            missing: check.missing().map(|it| named(it.origin.id(&EDITION), it.item)).collect(),
            notes: check.notes.len(),
            values: criteria.chain(steps).collect(),
        }
    }

    /// A step, a remedy or a criterion's measured value, to three decimals.
    #[track_caller]
    pub fn value(&self, id: &str) -> String {
        self.shown(id, self.values.iter().find(|it| it.0 == id).and_then(|it| it.1))
    }

    /// A criterion's required value, to three decimals.
    #[track_caller]
    pub fn required(&self, id: &str) -> String {
        self.shown(id, self.values.iter().find(|it| it.0 == id).and_then(|it| it.2))
    }

    #[track_caller]
    fn shown(&self, id: &str, value: Option<f64>) -> String {
        let Some(value) = value else { panic!("{id} has no value in {self:?}") };
        format!("{value:.3}")
    }
}
