//! What is to be measured on one vessel, by part of the ship. The form and the blank sheet both show this.

use serde::Serialize;

use crate::checks::{Check, CheckResult, Origin, checks, concerns};
use crate::history::History;
use crate::rules::{FactSet, Quantity, QuantityKind, Truth};
use crate::translator::Translator;

#[derive(Serialize)]
pub(crate) struct MeasuringPart<'a> {
    pub id: &'a str,
    pub title: &'a str,
    pub groups: Vec<MeasuringGroup<'a>>,
}

/// The quantities of one kind of item, or some of those of the vessel as a whole.
#[derive(Serialize)]
pub(crate) struct MeasuringGroup<'a> {
    pub kind: Option<&'a str>,
    /// That of the kind, or else of the first check that needs them.
    pub title: &'a str,
    /// The question that would say whether the vessel needs them at all.
    pub only_if: Option<&'a str>,
    pub quantities: Vec<Asked<'a>>,
    /// The word that all items of the kind are on record.
    pub completeness: Option<Asked<'a>>,
}

#[derive(Serialize)]
pub(crate) struct Asked<'a> {
    pub id: &'a str,
    pub title: &'a str,
    pub hint: Option<&'a str>,
    pub unit: &'a str,
    pub kind: QuantityKind,
    pub choices: Vec<(&'a str, &'a str)>,
}

impl<'a> Asked<'a> {
    pub fn new(quantity: &'a Quantity, translator: Translator) -> Asked<'a> {
        let language = translator.locale.language;
        Asked {
            id: &quantity.id,
            title: quantity.title.get(language),
            hint: quantity.hint.as_ref().map(|hint| hint.get(language)),
            unit: &quantity.unit,
            kind: quantity.kind,
            choices: quantity.choices.iter().map(|(id, words)| (id.as_str(), words.get(language))).collect(),
        }
    }
}

/// A check that has turned out to ask nothing of the vessel needs only what told it so.
fn needs(check: &Check, quantity: &Quantity) -> bool {
    let was_read =
        || check.inputs.iter().any(|(_, it)| it.origin.quantity().is_some_and(|it| it.id == quantity.id));
    let asks_nothing = check.criteria.is_empty() && check.result() == CheckResult::Met;
    check.rule.inputs.contains(&quantity.id) && (!asks_nothing || quantity.per.is_some() || was_read())
}

pub(crate) fn to_measure<'a>(history: &'a History<'a>, translator: Translator<'a>) -> Vec<MeasuringPart<'a>> {
    let (edition, rules, language) = (history.edition, history.edition.checks(), translator.locale.language);
    let (checks, mut groups) = (checks(history), Vec::<(&str, MeasuringGroup)>::new());
    for quantity in rules.quantities.iter().filter(|it| concerns(history, &it.concerns) != Truth::No) {
        let Some(check) =
            checks.iter().filter(|it| needs(it, quantity)).min_by_key(|it| !it.questions.is_empty())
        else {
            continue;
        };
        let kind = quantity.per.as_deref().and_then(|id| rules.item(id));
        let (part, only_if) = (
            kind.map(|it| &it.part).or(quantity.part.as_ref()).unwrap_or(&check.rule.part),
            check.questions.iter().next().map(|it| translator.question(it)),
        );
        let title = kind.map_or(&check.rule.title, |it| &it.title).get(language);
        let kind_id = kind.map(|it| it.id.as_str());
        match groups.iter_mut().find(|(own, it)| own == part && (it.kind, it.title) == (kind_id, title)) {
            Some((_, group)) => {
                group.only_if = group.only_if.filter(|_| only_if.is_some());
                group.quantities.push(Asked::new(quantity, translator));
            }
            None => {
                let completeness = kind
                    .and_then(|it| rules.quantity(&it.completeness()))
                    .map(|it| Asked::new(it, translator));
                let quantities = vec![Asked::new(quantity, translator)];
                groups
                    .push((part, MeasuringGroup { kind: kind_id, title, only_if, quantities, completeness }));
            }
        }
    }
    groups.sort_by_key(|(_, it)| it.only_if.is_some());
    let parts = edition.components.iter().map(|part| MeasuringPart {
        id: &part.id,
        title: translator.text(&part.title),
        groups: groups.extract_if(.., |(own, _)| *own == part.id).map(|(_, group)| group).collect(),
    });
    parts.filter(|part| !part.groups.is_empty()).collect()
}

/// The facts of the vessel that a check lacks, or that would say whether one concerns it.
pub(crate) fn open_facts(history: &History) -> FactSet {
    let of_check = |check: &Check| {
        let lacking = check
            .missing()
            .filter_map(|it| if let Origin::Fact(fact) = it.origin { Some(fact) } else { None });
        lacking.fold(check.questions, |all, fact| all | FactSet::of(fact))
    };
    checks(history).iter().map(of_check).fold(FactSet::EMPTY, |all, one| all | one)
}
