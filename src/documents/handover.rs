//! A vessel's plan as it is handed over: the work for a yard, or the cost for a bank or buyer.

use serde::Serialize;

use super::outlook::on_a_guess;
use super::vessel_plan::{ItemReport, PlanDetail, VesselPlanReport};
use crate::assess::Assessment;
use crate::fleet::{Decimal, Metres, Opinion};
use crate::message::Message;
use crate::planning::{Currency, Estimates, FleetTotals, Totals, VesselPlan, Year};
use crate::translator::Translator;

/// More would not leave the bank's plan on one page.
const MOST_ASSUMPTIONS: usize = 7;

choice! {
    Recipient {
        Yard = "yard",
        /// The yard's plan, with only what the owner has found to need work.
        YardMarked = "yard-marked",
        Bank = "bank",
    }
}

#[derive(Serialize)]
pub(crate) struct Handover {
    pub title: String,
    /// The vessel, its owner and the edition, each after its label.
    pub facts: Vec<(String, String)>,
    pub introduction: String,
    #[serde(flatten)]
    pub content: Content,
    pub notice: String,
}

#[derive(Serialize)]
#[serde(untagged)]
pub(crate) enum Content {
    Work(Work),
    Cost(Cost),
}

/// It has no place for an estimate, so that no format or template can show one to a yard.
#[derive(Serialize)]
pub(crate) struct Work {
    pub price_label: String,
    pub visits: Vec<WorkVisit>,
    pub to_confirm: Vec<Job>,
}

#[derive(Serialize)]
pub(crate) struct WorkVisit {
    pub heading: String,
    pub parts: Vec<WorkPart>,
}

#[derive(Serialize)]
pub(crate) struct WorkPart {
    pub title: String,
    pub jobs: Vec<Job>,
}

#[derive(Serialize)]
pub(crate) struct Job {
    pub citation: String,
    pub title: String,
    pub demands: Option<String>,
    pub own_words: Option<String>,
}

#[derive(Serialize)]
pub(crate) struct Cost {
    pub cost_label: String,
    pub years: Vec<Year>,
    pub totals: Totals,
    /// How many items the sum leaves out.
    pub completeness: String,
    pub uncertain: Vec<String>,
}

impl Handover {
    pub fn new(
        recipient: Recipient,
        assessment: &Assessment,
        estimates: &Estimates,
        currency: &Currency,
        translator: Translator,
    ) -> Handover {
        let mut plan = VesselPlan::new(assessment, estimates);
        if recipient == Recipient::YardMarked {
            plan.keep_only_marked();
        }
        let report = VesselPlanReport::new(assessment, &plan, PlanDetail::Full, translator);
        let (name, currency) = (report.name.as_str(), currency.to_string());
        let notice = translator.say(translator.edition.notice(assessment.history().as_of));
        let facts = facts(assessment, &report, translator);
        match recipient {
            Recipient::Yard | Recipient::YardMarked => Handover {
                title: translator.say(msg!("yard-title", name = name)),
                facts,
                introduction: [msg!("yard-introduction", items = plan.totals.items)]
                    .into_iter()
                    .chain(on_a_guess(assessment))
                    .map(|it| translator.say(it))
                    .collect::<Vec<_>>()
                    .join(" "),
                content: Content::Work(Work::new(&report, &currency, translator)),
                notice: format!("{} {notice}", translator.say(msg!("summaries-notice"))),
            },
            Recipient::Bank => Handover {
                title: translator.say(msg!("bank-title", name = name)),
                facts,
                introduction: translator.say(msg!("bank-introduction", currency = currency.as_str())),
                content: Content::Cost(Cost::new(assessment, &plan, &report, &currency, translator)),
                notice,
            },
        }
    }
}

fn facts(
    assessment: &Assessment,
    report: &VesselPlanReport,
    translator: Translator,
) -> Vec<(String, String)> {
    let (history, locale) = (assessment.history(), translator.locale);
    let vessel = &history.dossier.vessel;
    let metres = |it: Metres| format!("{} m", locale.number(it.0.as_f64()));
    let size =
        vessel.length_m.zip(vessel.beam_m).map(|(length, beam)| [length, beam].map(metres).join(" × "));
    let craft = locale.choice("type", history.knowledge.craft.as_str());
    let described = [format!("{}, ENI {}", report.name, report.eni), craft].into_iter().chain(size);
    let facts = [
        (msg!("label-vessel"), Some(described.collect::<Vec<_>>().join(", "))),
        (msg!("column-owner"), vessel.owner.as_deref().map(str::to_owned)),
        (msg!("label-certificate"), Some(report.certificate.clone())),
        (msg!("label-as-of"), Some(locale.date(history.as_of))),
        (msg!("handover-edition"), Some(translator.edition.name.clone())),
    ];
    facts.into_iter().filter_map(|(label, value)| Some((translator.say(label), value?))).collect()
}

impl Work {
    fn new(report: &VesselPlanReport, currency: &str, translator: Translator) -> Work {
        let job = |it: &ItemReport| Job {
            citation: it.citation.clone(),
            title: format!("{}{}", it.title, if it.uncertain { " (?)" } else { "" }),
            demands: it.demands.clone(),
            own_words: it.own_words.clone(),
        };
        let visits = report.visits.iter().map(|visit| WorkVisit {
            heading: visit.heading.clone(),
            parts: (visit.parts.iter())
                .map(|it| WorkPart { title: it.title.clone(), jobs: it.items.iter().map(job).collect() })
                .collect(),
        });
        Work {
            price_label: translator.say(msg!("yard-price", currency = currency)),
            visits: visits.collect(),
            to_confirm: report.to_confirm.iter().map(|it| Job { demands: None, ..job(it) }).collect(),
        }
    }
}

impl Cost {
    fn new(
        assessment: &Assessment,
        plan: &VesselPlan,
        report: &VesselPlanReport,
        currency: &str,
        translator: Translator,
    ) -> Cost {
        let mut sums = FleetTotals::default();
        plan.visits.iter().for_each(|it| sums.add(Year { year: it.year, totals: it.totals }));
        let Totals { items, without_cost, .. } = sums.totals;
        Cost {
            cost_label: translator.say(msg!("cost-in", currency = currency)),
            years: sums.years,
            totals: sums.totals,
            completeness: match items {
                0 => translator.say(msg!("plan-empty")),
                _ => [
                    Some(msg!("bank-without-estimate", count = without_cost, items = items)),
                    largest(report, translator),
                ]
                .into_iter()
                .flatten()
                .map(|it| translator.say(it))
                .collect::<Vec<_>>()
                .join(" "),
            },
            uncertain: uncertainties(assessment, plan, report, currency, translator),
        }
    }
}

/// What most of the money is for.
fn largest(report: &VesselPlanReport, translator: Translator) -> Option<Message> {
    const MOST_NAMED: usize = 3;
    let mut costed: Vec<_> = report.items().filter_map(|it| Some((it.cost?, &it.title))).collect();
    costed.sort_by(|a, b| b.cmp(a));
    let named = costed
        .iter()
        .take(MOST_NAMED)
        .map(|(cost, title)| format!("{title} ({})", translator.locale.amount(*cost)));
    (!costed.is_empty()).then(|| msg!("bank-largest", items = named.collect::<Vec<_>>().join("; ")))
}

fn uncertainties(
    assessment: &Assessment,
    plan: &VesselPlan,
    report: &VesselPlanReport,
    currency: &str,
    translator: Translator,
) -> Vec<String> {
    let items = || plan.visits.iter().flat_map(|it| &it.items);
    let some = |count: usize| (count > 0).then_some(count);
    let later = report.renewals.iter().skip(1);
    let projected = later.filter(|day| plan.visits.iter().any(|it| it.due_on == Some(**day)));
    let projected: Vec<_> = projected.map(|day| day.year().to_string()).collect();
    let left_out = plan.to_confirm.iter().filter_map(|it| it.cost).reduce(Decimal::plus);
    let sentences = [
        on_a_guess(assessment),
        some(items().filter(|it| !it.verdict.is_certain()).count()).map(|it| msg!("bank-open", count = it)),
        some(projected.len()).map(|_| msg!("bank-projected", years = projected.join(", "))),
        some(plan.to_confirm.len()).map(|it| msg!("bank-complies", count = it)),
        left_out.map(|it| msg!("bank-left-out", cost = translator.locale.amount(it), currency = currency)),
        some(items().filter(|it| it.is_seen_as(Opinion::NeedsWork)).count())
            .map(|it| msg!("bank-needs-work", count = it)),
        some(report.warnings.len()).map(|it| msg!("bank-warnings", count = it)),
    ];
    let announced = report.announced.iter().map(|it| msg!("bank-announced", change = it.text.as_str()));
    let more = some(report.assumptions.len().saturating_sub(MOST_ASSUMPTIONS));
    (sentences.into_iter().flatten().chain(announced).map(|it| translator.say(it)))
        .chain(report.assumptions.iter().take(MOST_ASSUMPTIONS).cloned())
        .chain(more.map(|it| translator.say(msg!("bank-more-assumptions", count = it))))
        .collect()
}
