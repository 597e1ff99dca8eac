//! The retrofit plan: what each yard visit covers, and what the fleet needs per year.

mod formats;

use std::collections::BTreeMap;

use serde::Serialize;

use super::report::{Detail, RequirementReport, VesselReport};
use super::vessel_table::{Section, sections};
use crate::assess::{Assessment, Case, Status};
use crate::date::Date;
use crate::error::Result;
use crate::fleet::{Decimal, Eni};
use crate::planning::{Estimates, Filter, Totals};
use crate::registry::Registry;
use crate::translator::Translator;

#[derive(Serialize)]
pub(crate) struct Plan {
    #[serde(skip)]
    as_of: Date,
    /// Leave out the single items.
    #[serde(skip)]
    summary: bool,
    totals: Sum,
    /// Overdue work counts in the present year. Work with no date comes last, without a year.
    years: Vec<Year>,
    vessels: Vec<VesselPlan>,
}

/// Totals, and the same in words.
#[derive(Serialize)]
struct Sum {
    #[serde(flatten)]
    totals: Totals,
    summary: String,
}

#[derive(Serialize)]
struct Year {
    year: Option<i32>,
    #[serde(flatten)]
    totals: Totals,
}

#[derive(Serialize)]
struct VesselPlan {
    eni: Eni,
    name: String,
    certificate: String,
    renewals: Vec<Date>,
    totals: Sum,
    visits: Vec<Visit>,
    announced: Vec<Announced>,
    /// The items refer to these by number, from 1.
    caveats: Vec<String>,
    warnings: Vec<String>,
    assumptions: Vec<String>,
}

/// Everything that is overdue, or that falls due on one day.
#[derive(Serialize)]
struct Visit {
    heading: String,
    status: Status,
    due_on: Option<Date>,
    year: Option<i32>,
    hardship_by: Option<Date>,
    hardship: Option<String>,
    totals: Sum,
    parts: Vec<Part>,
}

#[derive(Serialize)]
struct Part {
    title: String,
    items: Vec<Item>,
}

#[derive(Serialize)]
struct Item {
    id: String,
    citation: String,
    title: String,
    due_on: Option<Date>,
    cost: Option<Decimal>,
    yard_days: Option<Decimal>,
    /// A missing fact could move or remove it.
    uncertain: bool,
    caveats: Vec<usize>,
}

/// The earlier dates that a change announced for a later edition would bring.
#[derive(Serialize)]
struct Announced {
    id: String,
    deadline: Date,
    due_on: Option<Date>,
    hardship_by: Option<Date>,
    text: String,
}

impl Sum {
    fn new(totals: Totals, translator: Translator) -> Sum {
        let amount = |sum: Option<Decimal>| sum.map(|sum| translator.locale.amount(sum));
        let cost =
            amount(totals.cost).map(|cost| msg!("plan-cost", cost = cost, without = totals.without_cost));
        let days = amount(totals.yard_days)
            .map(|days| msg!("plan-days", days = days, without = totals.without_yard_days));
        let parts = match (cost, days) {
            _ if totals.items == 0 => msg!("nothing-outstanding"),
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
}

impl Plan {
    /// The plan of the named vessels, or of all. With more than `most_in_full`, it has only totals.
    pub fn gather(
        registry: &Registry,
        vessels: &[String],
        filter: &Filter,
        translator: Translator,
        as_of: Date,
        most_in_full: usize,
    ) -> Result<Plan> {
        let estimates = Estimates(registry.fleet_estimates()?);
        let mut plan = Plan {
            as_of,
            summary: most_in_full == 0,
            totals: Sum::new(Totals::default(), translator),
            years: Vec::new(),
            vessels: Vec::new(),
        };
        let one = |dossier: &_| {
            let assessment = filter.assess(translator.edition, dossier, as_of)?;
            Some(VesselPlan::new(&assessment, &estimates, translator))
        };
        crate::parallel::map(
            |each| registry.each_vessel(vessels, each),
            one,
            |found| {
                found.into_iter().for_each(|vessel| plan.add(vessel, most_in_full));
                Ok(())
            },
        )?;
        plan.totals = Sum::new(plan.totals.totals, translator);
        Ok(plan)
    }

    pub fn without_vessels(self) -> Plan {
        Plan { vessels: Vec::new(), ..self }
    }

    fn add(&mut self, vessel: VesselPlan, most_in_full: usize) {
        for visit in &vessel.visits {
            let position = self
                .years
                .binary_search_by_key(&(visit.year.is_none(), visit.year), |it| (it.year.is_none(), it.year));
            let position = position.unwrap_or_else(|free| {
                self.years.insert(free, Year { year: visit.year, totals: Totals::default() });
                free
            });
            self.years[position].totals += visit.totals.totals;
        }
        self.totals.totals += vessel.totals.totals;
        self.vessels.push(vessel);
        let first_to_cut = if self.summary { self.vessels.len() - 1 } else { 0 };
        self.summary = self.vessels.len() > most_in_full;
        self.vessels[first_to_cut..]
            .iter_mut()
            .take_while(|_| self.summary)
            .for_each(VesselPlan::keep_only_totals);
    }

    fn by_year(&self, value: impl Fn(&Totals) -> f64) -> BTreeMap<i32, f64> {
        self.years.iter().filter_map(|it| Some((it.year?, value(&it.totals)))).collect()
    }
}

impl VesselPlan {
    fn new(assessment: &Assessment, estimates: &Estimates, translator: Translator) -> VesselPlan {
        let report = VesselReport::new(assessment, translator, Detail::Outstanding);
        let (mut caveats, mut totals) = (Vec::new(), Totals::default());
        let visits: Vec<_> = sections(&report, translator)
            .iter()
            .map(|it| visit(it, &assessment.case, estimates, &mut caveats, translator))
            .collect();
        visits.iter().for_each(|visit| totals += visit.totals.totals);
        VesselPlan {
            eni: report.eni,
            name: report.name.to_owned(),
            certificate: report.certificate.describe(translator),
            renewals: report.renewals.clone(),
            totals: Sum::new(totals, translator),
            visits,
            announced: announced(assessment, translator),
            caveats: caveats.into_iter().map(str::to_owned).collect(),
            warnings: report.warnings.iter().map(|it| it.message.clone()).collect(),
            assumptions: report.assumptions.iter().map(|it| it.message.clone()).collect(),
        }
    }

    fn keep_only_totals(&mut self) {
        self.visits.iter_mut().for_each(|visit| visit.parts = Vec::new());
        (self.caveats, self.warnings, self.assumptions) = Default::default();
    }
}

fn visit<'r>(
    section: &Section<'r, '_>,
    case: &Case,
    estimates: &Estimates,
    caveats: &mut Vec<&'r str>,
    translator: Translator,
) -> Visit {
    let mut totals = Totals::default();
    let mut item = |it: &&'r RequirementReport| {
        let (cost, yard_days) = estimates.of(case.dossier, it.id);
        totals += Totals::one((cost, yard_days));
        Item {
            id: it.id.to_owned(),
            citation: it.citation.clone(),
            title: it.title.to_owned(),
            due_on: it.due_on,
            cost,
            yard_days,
            uncertain: !it.questions.is_empty(),
            caveats: it.caveats.iter().map(|caveat| super::text::footnote(caveats, caveat)).collect(),
        }
    };
    let parts: Vec<_> = section
        .parts
        .iter()
        .map(|part| Part {
            title: part.title.to_owned(),
            items: part.requirements.iter().map(&mut item).collect(),
        })
        .collect();
    let is_overdue = section.status == Status::Overdue;
    let due_on = parts.iter().flat_map(|part| &part.items).find_map(|it| it.due_on).filter(|_| !is_overdue);
    let hardship_by = due_on.map(|day| case.hardship_by(day));
    Visit {
        heading: section.heading.clone(),
        status: section.status,
        due_on,
        year: due_on.or(is_overdue.then_some(case.as_of)).map(Date::year),
        hardship_by,
        hardship: due_on.map(|day| translator.say(case.hardship_advice(day))),
        totals: Sum::new(totals, translator),
        parts,
    }
}

fn announced(assessment: &Assessment, translator: Translator) -> Vec<Announced> {
    let case = &assessment.case;
    let each = assessment.verdicts.iter().filter_map(|(requirement, verdict)| {
        let (deadline, due_on) = case.announced(requirement, verdict)?;
        let advice = due_on.map_or(msg!("nothing"), |renewal| case.hardship_advice(renewal));
        let effect = [super::report::announcement(deadline, due_on), advice];
        let text = format!(
            "{} {}. {}",
            translator.reference(requirement),
            translator.title(requirement),
            effect.map(|it| translator.say(it)).join(" ")
        );
        Some(Announced {
            id: requirement.id.clone(),
            deadline,
            due_on,
            hardship_by: due_on.map(|day| case.hardship_by(day)),
            text,
        })
    });
    each.collect()
}
