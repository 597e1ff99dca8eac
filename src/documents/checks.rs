//! The measured checks of a vessel, in words and figures that can be audited.

use serde::Serialize;

use crate::checks::{
    Check, CheckResult, Criterion, Demand, Input, Measured, Origin, Plot, Step, checks, concerns,
};
use crate::date::Period;
use crate::fleet::{Eni, Language};
use crate::history::History;
use crate::message::{Locale, Message};
use crate::rules::{Basis, CheckRule, Line, QuantityKind, Truth};
use crate::translator::Translator;

#[derive(Serialize)]
pub(crate) struct ChecksReport<'a> {
    pub eni: Eni,
    pub name: &'a str,
    /// The counts of the results, as a sentence.
    pub summary: String,
    /// Worst first, and those for which nothing is measured last.
    pub checks: Vec<CheckReport<'a>>,
    /// The rules that cannot be computed from the texts that are held.
    pub cannot_be_checked: Vec<&'a str>,
}

#[derive(Serialize)]
pub(crate) struct CheckReport<'a> {
    pub id: &'a str,
    pub title: &'a str,
    pub part: &'a str,
    pub part_title: &'a str,
    /// The ids of the requirements that it bears on, and of those that it settles whole.
    pub requirements: Vec<&'a str>,
    pub settles: &'a [String],
    pub result: CheckResult,
    /// The day of its latest measurement.
    pub date: Option<Period>,
    /// Something has been measured for it, or it has a result all the same.
    pub started: bool,
    pub source: &'a str,
    pub basis: Basis,
    pub inputs: Vec<InputReport<'a>>,
    pub missing: Vec<InputReport<'a>>,
    pub steps: Vec<StepReport<'a>>,
    pub criteria: Vec<CriterionReport<'a>>,
    /// Only if it is not met.
    pub would_pass: Vec<StepReport<'a>>,
    /// What it means for the requirements, what it rests on, and the rule's own notes.
    pub notes: Vec<String>,
    #[serde(skip)]
    pub plots: Vec<Plot<'a>>,
}

#[derive(Serialize)]
pub(crate) struct InputReport<'a> {
    pub id: &'a str,
    /// With its item, and why it is missing if it was measured before.
    pub title: String,
    pub item: Option<&'a str>,
    pub symbol: Option<&'a str>,
    pub value: Option<String>,
    pub shown: Option<String>,
    pub date: Option<Period>,
}

#[derive(Serialize)]
pub(crate) struct StepReport<'a> {
    pub id: &'a str,
    pub title: String,
    pub item: Option<&'a str>,
    pub formula: String,
    pub value: Option<f64>,
    pub unit: &'a str,
    pub shown: String,
}

#[derive(Serialize)]
pub(crate) struct CriterionReport<'a> {
    pub id: &'a str,
    pub title: String,
    pub item: Option<&'a str>,
    pub formula: String,
    /// The ids of its inputs.
    pub inputs: Vec<&'a str>,
    pub demand: Demand,
    pub required: Option<f64>,
    pub measured: Option<f64>,
    pub margin: Option<f64>,
    pub unit: &'a str,
    pub result: CheckResult,
    pub source: &'a str,
    /// The required and the measured value and the margin, each with its unit.
    pub shown: [String; 3],
    /// The same as one phrase.
    pub summary: String,
}

/// To three decimals, and to as many more as a small value needs to show two digits.
fn rounded(value: f64, round: fn(f64) -> f64) -> f64 {
    let scale = [1e3, 1e4, 1e5, 1e6].into_iter().find(|scale| value.abs() * scale >= 10.0).unwrap_or(1e6);
    // A whole number of steps must stay one, although it was computed in binary.
    let steps = (value * scale * 1e6).round() / 1e6;
    round(steps) / scale + 0.0
}

fn with_unit(value: Option<f64>, unit: &str, locale: Locale) -> String {
    let gap = if matches!(unit, "" | "°") { "" } else { "\u{a0}" };
    value.map_or("–".to_owned(), |value| format!("{}{gap}{unit}", locale.number(value)))
}

fn of_item(title: &str, item: Option<&str>) -> String {
    item.map_or(title.to_owned(), |item| format!("{title} ({item})"))
}

/// With each `{name}` replaced by that limit.
fn formula(line: &Line, rule: &CheckRule) -> String {
    let numbers = rule
        .limits
        .iter()
        .filter_map(|(name, it)| Some((name, it.as_float().or(it.as_integer().map(|it| it as f64))?)));
    numbers.fold(line.formula.clone(), |text, (name, value)| {
        text.replace(&format!("{{{name}}}"), &value.to_string())
    })
}

/// Such as "Measured check: not met (Width of the side decks)."
pub(crate) fn measured_in_words(measured: Measured, language: Language) -> Message {
    msg!("check-own", result = measured.result, title = measured.rule.title.get(language))
}

impl<'a> InputReport<'a> {
    fn new(input: &Input<'a>, translator: Translator<'a>) -> InputReport<'a> {
        let (locale, language, edition) = (translator.locale, translator.locale.language, translator.edition);
        let number = |text: &str, unit| with_unit(text.parse().ok(), unit, locale);
        let (title, symbol, shown) = match input.origin {
            Origin::Measurement(it) => {
                let shown = input.value.as_deref().map(|text| match it.kind {
                    QuantityKind::Number | QuantityKind::Count => number(text, &it.unit),
                    QuantityKind::YesNo => locale.label(text),
                    QuantityKind::Choice => {
                        it.choices.get(text).map_or(text, |words| words.get(language)).to_owned()
                    }
                    QuantityKind::Curve => text.replace(' ', "°\u{a0}").replace(";°\u{a0}", "; "),
                });
                (it.title.get(language).to_owned(), it.symbol.as_deref(), shown)
            }
            Origin::Fact(fact) => {
                let id = &edition.fact(fact).id;
                let is_column = crate::fleet::Sheet::Vessels.position(id).is_some();
                let title = if is_column {
                    locale.label(&format!("column-{id}"))
                } else {
                    translator.question(fact).to_owned()
                };
                (title, None, input.value.as_deref().map(|text| translator.fact_value(id, text)))
            }
            Origin::Column(name) => (
                locale.label(&format!("column-{name}")),
                None,
                input.value.as_deref().map(|text| number(text, "")),
            ),
        };
        let title = of_item(&title, input.item);
        InputReport {
            id: input.origin.id(edition),
            title: if input.is_outdated {
                translator.say(msg!("check-outdated", title = title))
            } else {
                title
            },
            item: input.item,
            symbol,
            value: input.value.clone(),
            shown,
            date: input.date,
        }
    }
}

impl<'a> StepReport<'a> {
    fn new(step: &Step<'a>, rule: &CheckRule, locale: Locale) -> StepReport<'a> {
        StepReport {
            id: step.id,
            title: of_item(step.line.title.get(locale.language), step.item),
            item: step.item,
            formula: formula(step.line, rule),
            value: step.value,
            unit: &step.line.unit,
            shown: with_unit(step.value.map(|it| rounded(it, f64::round)), &step.line.unit, locale),
        }
    }
}

impl<'a> CriterionReport<'a> {
    fn new(it: &Criterion<'a>, check: &Check<'a>, translator: Translator<'a>) -> CriterionReport<'a> {
        let (locale, unit) = (translator.locale, it.line.unit.as_str());
        let shown = |value: Option<f64>, round: fn(f64) -> f64| {
            with_unit(value.map(|it| rounded(it, round)), unit, locale)
        };
        // A limit that has been missed is rounded to the side that passes.
        let to_pass = match (it.result(), it.demand) {
            (CheckResult::NotMet, Demand::AtMost) => f64::floor,
            (CheckResult::NotMet, _) => f64::ceil,
            _ => f64::round,
        };
        let yes_or_no = |value: f64| locale.label(if value > 0.0 { "yes" } else { "no" });
        let [required, measured, margin] = match it.demand {
            Demand::Yes => [yes_or_no(1.0), it.measured.map_or("–".to_owned(), yes_or_no), String::new()],
            _ => {
                [shown(it.required, to_pass), shown(it.measured, f64::round), shown(it.margin(), f64::round)]
            }
        };
        let summary = msg!(
            "check-figures",
            demand = it.demand.as_str(),
            required = &required,
            measured = &measured,
            margin = &margin
        );
        let mut inputs: Vec<_> =
            check.inputs_of(it).map(|input| input.origin.id(translator.edition)).collect();
        inputs.dedup();
        CriterionReport {
            id: it.id,
            title: of_item(it.line.title.get(locale.language), it.item),
            item: it.item,
            formula: formula(it.line, check.rule),
            inputs,
            demand: it.demand,
            required: it.required,
            measured: it.measured,
            margin: it.margin(),
            unit,
            result: it.result(),
            source: it.line.source.as_ref().unwrap_or(&check.rule.source),
            summary: translator.say(summary),
            shown: [required, measured, margin],
        }
    }
}

fn notes(check: &Check, translator: Translator) -> Vec<String> {
    let (rule, language, result) = (check.rule, translator.locale.language, check.result());
    let cited = |ids: &mut dyn Iterator<Item = &String>| {
        ids.map(|id| translator.reference_of(id)).collect::<Vec<_>>().join(", ")
    };
    let all = cited(&mut rule.settles.iter().chain(&rule.bears_on));
    let meaning = match result {
        _ if all.is_empty() => None,
        CheckResult::NotMet => Some(msg!("check-is-planned", articles = all)),
        CheckResult::Met if rule.settles.is_empty() => Some(msg!("check-covers-part", articles = all)),
        CheckResult::Met if check.is_met_whole() => {
            Some(msg!("check-settles", articles = cited(&mut rule.settles.iter())))
        }
        CheckResult::Met => Some(msg!("check-list-open", articles = cited(&mut rule.settles.iter()))),
        CheckResult::Incomplete => None,
    };
    let has_no_answer =
        result == CheckResult::Incomplete && check.missing().next().is_none() && check.notes.is_empty();
    let own = [
        meaning,
        has_no_answer.then(|| msg!("check-no-answer")),
        check
            .questions
            .iter()
            .next()
            .map(|fact| msg!("check-may-not-concern", question = translator.question(fact))),
        match rule.basis {
            Basis::EsTrin => None,
            Basis::EarlierLaw => Some(msg!("check-earlier-law")),
            Basis::Draft => Some(msg!("check-draft")),
        },
    ];
    let of_rule = check.notes.iter().copied().chain(&rule.caveat).map(|words| words.get(language).to_owned());
    own.into_iter().flatten().map(|it| translator.say(it)).chain(of_rule).collect()
}

impl<'a> CheckReport<'a> {
    fn new(check: Check<'a>, translator: Translator<'a>) -> CheckReport<'a> {
        let (rule, locale, result) = (check.rule, translator.locale, check.result());
        let steps =
            |steps: &[Step<'a>]| steps.iter().map(|step| StepReport::new(step, rule, locale)).collect();
        let (inputs, missing) = check
            .inputs
            .iter()
            .map(|(_, it)| InputReport::new(it, translator))
            .partition(|it| it.value.is_some());
        CheckReport {
            id: &rule.id,
            title: rule.title.get(locale.language),
            part: &rule.part,
            part_title: translator
                .edition
                .component_index(&rule.part)
                .map_or("", |part| translator.component(part)),
            requirements: rule.settles.iter().chain(&rule.bears_on).map(String::as_str).collect(),
            settles: &rule.settles,
            result,
            date: check.date(),
            started: check.date().is_some()
                || result != CheckResult::Incomplete
                || check.missing().any(|it| it.is_outdated),
            source: &rule.source,
            basis: rule.basis,
            inputs,
            missing,
            steps: steps(&check.steps),
            criteria: check.criteria.iter().map(|it| CriterionReport::new(it, &check, translator)).collect(),
            would_pass: if result == CheckResult::NotMet { steps(&check.would_pass) } else { Vec::new() },
            notes: notes(&check, translator),
            plots: check.plots,
        }
    }
}

impl<'a> ChecksReport<'a> {
    pub fn new(history: &'a History<'a>, translator: Translator<'a>) -> ChecksReport<'a> {
        let mut checks: Vec<_> =
            checks(history).into_iter().map(|it| CheckReport::new(it, translator)).collect();
        let part = |it: &CheckReport| history.edition.component_index(it.part).map(|part| part.0);
        checks.sort_by_key(|it| (!it.started, it.result, part(it)));
        let count = |result| checks.iter().filter(|it| it.started && it.result == result).count();
        let [not_met, incomplete, met] =
            [CheckResult::NotMet, CheckResult::Incomplete, CheckResult::Met].map(count);
        let waiting = checks.len() - not_met - incomplete - met;
        let unchecked = history
            .edition
            .checks()
            .unchecked
            .iter()
            .filter(|it| concerns(history, &it.concerns) != Truth::No);
        ChecksReport {
            eni: history.dossier.vessel.eni,
            name: &history.dossier.vessel.name,
            summary: translator.say(msg!(
                "check-summary",
                not_met = not_met,
                incomplete = incomplete,
                met = met,
                waiting = waiting
            )),
            checks,
            cannot_be_checked: unchecked.map(|it| it.text.get(translator.locale.language)).collect(),
        }
    }
}
