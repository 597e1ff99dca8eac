//! The plan as text, tables and drawings.

use std::collections::BTreeMap;
use std::io::{self, Write};

use serde::Serialize;
use serde_json::{Value, json};

use super::chart::{Chart, Strip};
use super::output::Output;
use super::table::{Table, joined};
use super::text;
use crate::assess::Status;
use crate::date::Date;
use crate::documents::fleet_plan::PlanReport;
use crate::documents::vessel_plan::{PlanDetail, Sum, VesselPlanReport};
use crate::fleet::Decimal;
use crate::planning::{Totals, Year};
use crate::translator::Translator;

fn with_totals(lead: Value, it: &Totals) -> Value {
    joined(lead, json!([it.items, it.cost, it.without_cost, it.yard_days, it.without_yard_days]))
}

#[derive(Serialize)]
pub(crate) struct Plan {
    #[serde(flatten)]
    pub report: PlanReport,
    #[serde(skip)]
    pub detail: PlanDetail,
    #[serde(skip)]
    pub as_of: Date,
}

impl Plan {
    fn by_year(&self, value: impl Fn(&Totals) -> f64) -> BTreeMap<i32, f64> {
        self.report.fleet.years.iter().filter_map(|it| Some((it.year?, value(&it.totals)))).collect()
    }
}

impl Output for Plan {
    const TEMPLATE: &'static str = "plan.html";

    fn tables(&self) -> Vec<Table> {
        let (mut items, mut visits, mut announced) = (Vec::new(), Vec::new(), Vec::new());
        for vessel in &self.report.vessels {
            announced.extend(
                vessel.announced.iter().map(|it| {
                    json!([vessel.eni, vessel.name, it.id, it.deadline, it.due_on, it.hardship_by])
                }),
            );
            for visit in &vessel.visits {
                let lead = json!([
                    vessel.eni,
                    vessel.name,
                    visit.status,
                    visit.due_on,
                    visit.year,
                    visit.hardship_by
                ]);
                visits.push(with_totals(lead, &visit.totals.totals));
                for (part, it) in
                    visit.parts.iter().flat_map(|part| part.items.iter().map(move |item| (part, item)))
                {
                    let earlier = vessel.announced.iter().find(|announced| announced.id == it.id);
                    items.push(json!([
                        vessel.eni,
                        vessel.name,
                        visit.status,
                        it.due_on,
                        visit.year,
                        part.title,
                        it.id,
                        it.title,
                        it.cost,
                        it.yard_days,
                        it.uncertain,
                        visit.hardship_by,
                        earlier.and_then(|it| it.due_on),
                        earlier.and_then(|it| it.hardship_by)
                    ]));
                }
            }
        }
        let years =
            self.report.fleet.years.iter().map(|it| with_totals(json!([it.year]), &it.totals)).collect();
        let tables = [
            (
                "items",
                "eni name status due_on year part id title cost yard_days uncertain hardship_by announced_due_on announced_hardship_by",
                items,
            ),
            (
                "visits",
                "eni name status due_on year hardship_by items cost without_cost yard_days without_yard_days",
                visits,
            ),
            ("years", "year items cost without_cost yard_days without_yard_days", years),
            ("announced", "eni name id deadline due_on hardship_by", announced),
        ];
        tables
            .into_iter()
            .skip((self.detail == PlanDetail::Totals).into())
            .map(|(name, headers, rows)| Table { name, headers, rows })
            .collect()
    }

    fn write_text(&self, out: &mut dyn Write, translator: Translator) -> io::Result<()> {
        text::hang(
            out,
            "",
            &translator.say(msg!("plan-heading", count = self.report.vessels.len(), day = self.as_of)),
        )?;
        for vessel in &self.report.vessels {
            write_vessel(out, vessel, translator)?;
        }
        text::paragraph(out, &translator.say(msg!("plan-by-year")))?;
        let year = |it: &Year| {
            vec![
                it.year.map_or_else(|| translator.say(msg!("plan-undated")), |year| year.to_string()),
                Sum::new(it.totals, translator).summary,
            ]
        };
        let total = vec![translator.say(msg!("plan-total")), self.report.fleet.totals.summary.clone()];
        text::table(out, "  ", &self.report.fleet.years.iter().map(year).chain([total]).collect::<Vec<_>>())?;
        text::paragraph(out, &translator.say(msg!("plan-legend")))
    }

    fn drawings(&self, translator: Translator) -> Value {
        let last = self.report.fleet.years.iter().filter_map(|it| it.year).max().unwrap_or_default();
        let years = self.as_of.year()..=last.max(self.as_of.year() + 9);
        let mut charts = vec![Chart::new(
            translator.say(msg!("chart-items")),
            years.clone(),
            &self.by_year(|it| it.items as f64),
            translator.locale,
        )];
        if self.report.fleet.totals.totals.cost.is_some() {
            let costs = self.by_year(|it| it.cost.map_or(0.0, Decimal::as_f64));
            charts.push(Chart::new(
                translator.say(msg!("chart-cost", without = self.report.fleet.totals.totals.without_cost)),
                years.clone(),
                &costs,
                translator.locale,
            ));
        }
        let strip = |vessel: &VesselPlanReport| {
            let visits = vessel.visits.iter().filter_map(|it| {
                let late = it.status == Status::Overdue;
                Some((it.due_on.or(late.then_some(self.as_of))?, it.totals.totals.items, late))
            });
            Strip::new(&years, visits.chain(vessel.renewals.iter().map(|day| (*day, 0, false))))
        };
        json!({ "charts": charts, "strips": self.report.vessels.iter().map(strip).collect::<Vec<_>>() })
    }
}

fn write_vessel(out: &mut dyn Write, vessel: &VesselPlanReport, translator: Translator) -> io::Result<()> {
    writeln!(out)?;
    text::hang(
        out,
        "== ",
        &format!("{} ({}): {}\n{}", vessel.name, vessel.eni, vessel.certificate, vessel.totals.summary),
    )?;
    for visit in &vessel.visits {
        writeln!(out)?;
        text::hang(
            out,
            "  ",
            &[&visit.heading, &visit.totals.summary]
                .into_iter()
                .chain(&visit.hardship)
                .cloned()
                .collect::<Vec<_>>()
                .join("\n"),
        )?;
        let width =
            visit.parts.iter().flat_map(|part| &part.items).map(|it| it.id.len()).max().unwrap_or_default();
        for part in &visit.parts {
            writeln!(out, "    {}", part.title)?;
            for it in &part.items {
                let cost = it.cost.map(|cost| msg!("plan-item-cost", cost = translator.locale.amount(cost)));
                let days =
                    it.yard_days.map(|days| msg!("plan-item-days", days = translator.locale.amount(days)));
                let figures = cost.into_iter().chain(days).reduce(|a, b| msg!("list", a = a, b = b));
                let figures =
                    figures.map(|figures| format!(": {}", translator.say(figures))).unwrap_or_default();
                let doubt = if it.uncertain { " (?)" } else { "" };
                text::hang(
                    out,
                    &format!("      {}  ", text::fit(&it.id, width.min(36))),
                    &format!("{}{doubt}{figures}", it.title),
                )?;
            }
        }
    }
    text::bullets(out, &translator.say(msg!("plan-announced")), vessel.announced.iter().map(|it| &it.text))?;
    text::bullets(out, &translator.say(msg!("label-warnings")), &vessel.warnings)?;
    text::bullets(out, &translator.say(msg!("label-assumptions")), &vessel.assumptions)
}
