//! What a measured check comes to.

use super::figure::{ROUNDING, Uses};
use crate::date::Period;
use crate::fleet::Curve;
use crate::rules::{CheckRule, Edition, FactIndex, FactSet, Line, Quantity, Words};

choice! {
    /// Worst first.
    CheckResult {
        NotMet = "not-met",
        Incomplete = "incomplete",
        Met = "met",
    }
}

choice! {
    Demand {
        AtLeast = "at-least",
        AtMost = "at-most",
        /// The measured value is 1 for yes, and 0 for no.
        Yes = "yes",
    }
}

/// Where an input comes from.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Origin<'a> {
    Measurement(&'a Quantity),
    Fact(FactIndex),
    /// A column of another sheet.
    Column(&'static str),
}

impl<'a> Origin<'a> {
    pub fn quantity(self) -> Option<&'a Quantity> {
        if let Origin::Measurement(quantity) = self { Some(quantity) } else { None }
    }

    pub fn id(self, edition: &'a Edition) -> &'a str {
        match self {
            Origin::Measurement(quantity) => &quantity.id,
            Origin::Fact(fact) => &edition.fact(fact).id,
            Origin::Column(name) => name,
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Input<'a> {
    pub origin: Origin<'a>,
    pub item: Option<&'a str>,
    /// As it is stored. None, if it is missing.
    pub value: Option<String>,
    pub date: Option<Period>,
    /// There is a measurement, but the part has been rebuilt since.
    pub is_outdated: bool,
}

#[derive(Debug)]
pub(crate) struct Criterion<'a> {
    pub id: &'static str,
    pub line: &'a Line,
    pub item: Option<&'a str>,
    pub demand: Demand,
    pub required: Option<f64>,
    pub measured: Option<f64>,
    pub(super) uses: Uses,
}

/// A value on the way to a criterion, or one that would pass.
#[derive(Debug)]
pub(crate) struct Step<'a> {
    pub id: &'static str,
    pub line: &'a Line,
    pub item: Option<&'a str>,
    pub value: Option<f64>,
}

#[derive(Debug)]
pub(crate) struct Plot<'a> {
    pub item: Option<&'a str>,
    pub curve: Curve,
    /// Horizontal lines, in metres: heeling levers, and the least righting lever.
    pub levers: Vec<(&'a Line, f64)>,
    /// Vertical lines, in degrees.
    pub angles: Vec<(&'a Line, f64)>,
}

#[derive(Debug)]
pub(crate) struct Check<'a> {
    pub rule: &'a CheckRule,
    /// The facts that would say whether it concerns the vessel at all.
    pub questions: FactSet,
    /// Only those that bear on a criterion, or on which criteria apply.
    pub inputs: Vec<(usize, Input<'a>)>,
    pub steps: Vec<Step<'a>>,
    pub criteria: Vec<Criterion<'a>>,
    pub would_pass: Vec<Step<'a>>,
    pub notes: Vec<&'a Words>,
    pub plots: Vec<Plot<'a>>,
    /// The quantities that would say that a list of items is complete, where they do not.
    pub open_lists: Vec<&'a Quantity>,
    /// A part of the rule could not be applied.
    pub(super) has_gap: bool,
    /// Its lists are complete and empty, so there is nothing to fail.
    pub(super) has_nothing: bool,
}

impl Criterion<'_> {
    /// Negative, by what it falls short.
    pub fn margin(&self) -> Option<f64> {
        let above = self.measured? - self.required?;
        let margin = if self.demand == Demand::AtMost { -above } else { above };
        Some(if margin.abs() <= ROUNDING { 0.0 } else { margin })
    }

    pub fn result(&self) -> CheckResult {
        self.margin().map_or(CheckResult::Incomplete, |it| {
            if it < 0.0 { CheckResult::NotMet } else { CheckResult::Met }
        })
    }
}

impl<'a> Check<'a> {
    pub fn result(&self) -> CheckResult {
        let is_open = self.has_gap || (self.criteria.is_empty() && !self.has_nothing);
        let each =
            self.criteria.iter().map(Criterion::result).chain(is_open.then_some(CheckResult::Incomplete));
        each.min().unwrap_or(CheckResult::Met)
    }

    /// It is met, for every item, and so speaks for the requirements that its rule settles.
    pub fn is_met_whole(&self) -> bool {
        self.result() == CheckResult::Met && self.open_lists.is_empty()
    }

    pub fn inputs_of(&self, criterion: &Criterion) -> impl Iterator<Item = &Input<'a>> {
        let uses = criterion.uses;
        self.inputs.iter().filter(move |(position, _)| uses.contains(*position)).map(|(_, input)| input)
    }

    pub fn missing(&self) -> impl Iterator<Item = &Input<'a>> {
        self.inputs.iter().map(|(_, input)| input).filter(|input| input.value.is_none())
    }

    /// The day of its latest measurement. None, if nothing has been measured for it.
    pub fn date(&self) -> Option<Period> {
        self.inputs.iter().filter_map(|(_, input)| input.date).max()
    }
}
