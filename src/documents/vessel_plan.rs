//! One vessel's retrofit plan in words.

use serde::Serialize;

use super::checks::measured_in_words;
use super::outlook::{AlternativeReport, all_clear, on_a_guess};
use super::phrases::footnote;
use super::phrases::hardship_advice;
use super::report::{CertificateReport, announcement, caveats};
use super::sections::heading;
use crate::assess::{Assessment, Case, Status};
use crate::checks::{CheckResult, OwnView};
use crate::date::Date;
use crate::fleet::{Decimal, Eni, Opinion};
use crate::history::Notice;
use crate::message::Message;
use crate::planning::{Announced, Item, Totals, VesselPlan, Visit};
use crate::translator::Translator;

/// How much of a plan is worded.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum PlanDetail {
    /// The totals of each visit.
    Totals,
    /// Also the single items.
    Items,
    /// Also what each demands, caveats, warnings and assumptions.
    Full,
}

/// Totals, and the same in words.
#[derive(Serialize)]
pub(crate) struct Sum {
    #[serde(flatten)]
    pub totals: Totals,
    pub summary: String,
}

#[derive(Serialize)]
pub(crate) struct VesselPlanReport {
    pub eni: Eni,
    pub name: String,
    pub certificate: String,
    pub renewals: Vec<Date>,
    pub totals: Sum,
    pub alternatives: Vec<AlternativeReport>,
    pub visits: Vec<VisitReport>,
    pub to_confirm: Vec<ItemReport>,
    pub announced: Vec<AnnouncedReport>,
    /// The items refer to these by number, from 1.
    caveats: Vec<String>,
    pub warnings: Vec<String>,
    pub assumptions: Vec<String>,
}

#[derive(Serialize)]
pub(crate) struct VisitReport {
    pub heading: String,
    pub status: Status,
    pub due_on: Option<Date>,
    pub year: Option<i32>,
    pub hardship_by: Option<Date>,
    pub hardship: Option<String>,
    pub totals: Sum,
    pub parts: Vec<PartReport>,
}

#[derive(Serialize)]
pub(crate) struct PartReport {
    pub title: String,
    pub items: Vec<ItemReport>,
}

#[derive(Serialize)]
pub(crate) struct ItemReport {
    pub id: String,
    pub citation: String,
    pub title: String,
    pub part: String,
    pub status: Status,
    pub demands: Option<String>,
    pub due_on: Option<Date>,
    pub cost: Option<Decimal>,
    pub yard_days: Option<Decimal>,
    pub review: Option<Opinion>,
    pub check: Option<CheckResult>,
    /// That of the review or the check, whichever counts.
    #[serde(skip)]
    pub opinion: Option<Opinion>,
    /// The owner's, from the review.
    pub note: Option<String>,
    /// The review and its note, as they are printed.
    pub own_words: Option<String>,
    /// A missing fact could move or remove it.
    pub uncertain: bool,
    caveats: Vec<usize>,
}

#[derive(Serialize)]
pub(crate) struct AnnouncedReport {
    pub id: String,
    pub deadline: Date,
    pub due_on: Option<Date>,
    pub hardship_by: Option<Date>,
    pub text: String,
}

impl Sum {
    pub fn new(totals: Totals, translator: Translator) -> Sum {
        let amount = |sum: Option<Decimal>| sum.map(|sum| translator.locale.amount(sum));
        let cost =
            amount(totals.cost).map(|cost| msg!("plan-cost", cost = cost, without = totals.without_cost));
        let days = amount(totals.yard_days)
            .map(|days| msg!("plan-days", days = days, without = totals.without_yard_days));
        let parts = match (cost, days) {
            _ if totals.items == 0 => msg!("plan-empty"),
            (None, None) => msg!("plan-no-estimates", items = totals.items),
            (cost, days) => msg!(
                "plan-totals",
                items = totals.items,
                cost = cost.unwrap_or(msg!("plan-no-cost")),
                days = days.unwrap_or(msg!("plan-no-days"))
            ),
        };
        Sum { totals, summary: translator.say(parts) }
    }

    /// With a further sentence, if there is one.
    pub fn and(self, more: Option<Message>, translator: Translator) -> Sum {
        let Some(more) = more else { return self };
        Sum { summary: format!("{} {}", self.summary, translator.say(more)), ..self }
    }
}

impl VesselPlanReport {
    /// The work of every visit.
    pub fn items(&self) -> impl Iterator<Item = &ItemReport> {
        self.visits.iter().flat_map(|it| &it.parts).flat_map(|it| &it.items)
    }

    pub fn new(
        assessment: &Assessment,
        plan: &VesselPlan,
        detail: PlanDetail,
        translator: Translator,
    ) -> VesselPlanReport {
        let (history, renewals) = (assessment.history(), assessment.renewals());
        let mut wording =
            Wording { case: &assessment.case, renewals: &renewals, detail, translator, caveats: Vec::new() };
        let say = |notices: Vec<Notice>| notices.into_iter().map(|it| translator.say(it.message)).collect();
        let (warnings, assumptions) = match detail {
            PlanDetail::Full => {
                (say(crate::checks::warnings(assessment)), say(crate::history::assumptions(history)))
            }
            _ => (Vec::new(), Vec::new()),
        };
        VesselPlanReport {
            eni: history.dossier.vessel.eni,
            name: history.dossier.vessel.name.to_string(),
            certificate: CertificateReport::new(history).describe(translator),
            totals: match all_clear(assessment).filter(|_| plan.visits.is_empty()) {
                Some(clear) => Sum { totals: plan.totals, summary: translator.say(clear) },
                None => Sum::new(plan.totals, translator),
            }
            .and(on_a_guess(assessment), translator),
            alternatives: AlternativeReport::all(&assessment.alternatives, translator),
            visits: plan.visits.iter().map(|it| wording.visit(it)).collect(),
            to_confirm: wording.listed(&plan.to_confirm).iter().map(|it| wording.item(it)).collect(),
            announced: plan.announced.iter().map(|it| wording.announced(it)).collect(),
            caveats: wording.caveats,
            renewals,
            warnings,
            assumptions,
        }
    }
}

/// Words the parts of one vessel's plan, and collects the caveats that they refer to.
struct Wording<'a> {
    case: &'a Case<'a>,
    renewals: &'a [Date],
    detail: PlanDetail,
    translator: Translator<'a>,
    caveats: Vec<String>,
}

impl Wording<'_> {
    fn listed<'i, 'a>(&self, items: &'i [Item<'a>]) -> &'i [Item<'a>] {
        if self.detail == PlanDetail::Totals { &[] } else { items }
    }

    fn visit(&mut self, visit: &Visit) -> VisitReport {
        let translator = self.translator;
        let parts = self.listed(&visit.items).chunk_by(|a, b| a.part == b.part).map(|items| PartReport {
            title: translator.component(items[0].part).to_owned(),
            items: items.iter().map(|it| self.item(it)).collect(),
        });
        let first_due = visit.items.first().and_then(|it| it.verdict.due_on);
        VisitReport {
            parts: parts.collect(),
            heading: heading(visit.occasion, first_due, self.renewals, translator),
            status: visit.occasion.status,
            due_on: visit.due_on,
            year: visit.year,
            hardship_by: visit.hardship_by,
            hardship: visit.due_on.map(|day| translator.say(hardship_advice(&self.case.history, day))),
            totals: Sum::new(visit.totals, translator),
        }
    }

    fn item(&mut self, &Item { requirement, verdict, view, part, cost, yard_days, .. }: &Item) -> ItemReport {
        let notes = match self.detail {
            PlanDetail::Full => caveats(self.case, requirement, &verdict, self.translator),
            _ => Vec::new(),
        };
        let (history, say) = (&self.case.history, |message| self.translator.say(message));
        let (own_words, note) = match view {
            None => (None, None),
            Some(OwnView::Review(it)) => {
                let (opinion, note) = (say(msg!("own-review", opinion = it.review)), it.note.as_deref());
                (
                    Some(note.map_or_else(|| opinion.clone(), |note| format!("{opinion} {note}"))),
                    note.map(str::to_owned),
                )
            }
            Some(OwnView::Check(it)) => {
                let words = say(measured_in_words(it, self.translator.locale.language));
                (Some(words.clone()), Some(words))
            }
        };
        ItemReport {
            id: requirement.id.clone(),
            citation: self.translator.reference(requirement),
            title: self.translator.title(requirement).to_owned(),
            part: self.translator.component(part).to_owned(),
            status: verdict.status,
            demands: (self.detail == PlanDetail::Full)
                .then(|| self.translator.summary(requirement).marked())
                .flatten(),
            due_on: verdict.due_on,
            cost,
            yard_days,
            review: crate::assess::review(history, requirement).map(|it| it.review),
            check: crate::checks::measured(history, requirement).map(|it| it.result),
            opinion: view.map(OwnView::opinion),
            note,
            own_words,
            uncertain: !verdict.is_certain(),
            caveats: notes.into_iter().map(|note| footnote(&mut self.caveats, note)).collect(),
        }
    }

    fn announced(&self, announced: &Announced) -> AnnouncedReport {
        let (&Announced { requirement, deadline, due_on, hardship_by }, translator) =
            (announced, self.translator);
        let advice = due_on.map_or(msg!("nothing"), |renewal| hardship_advice(&self.case.history, renewal));
        let effect = [announcement(deadline, due_on), advice].map(|it| translator.say(it)).join(" ");
        let text =
            format!("{} {}. {effect}", translator.reference(requirement), translator.title(requirement));
        AnnouncedReport { id: requirement.id.clone(), deadline, due_on, hardship_by, text }
    }
}
