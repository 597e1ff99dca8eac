//! The plan as text, tables and drawings.

use std::io::{self, Write};

use serde_json::{Value, json};

use super::{Plan, Sum, VesselPlan};
use crate::assess::Status;
use crate::fleet::Decimal;
use crate::planning::Totals;
use crate::render::chart::{Chart, Strip};
use crate::render::output::Output;
use crate::render::table::{Table, joined};
use crate::render::text;
use crate::translator::Translator;

fn with_totals(lead: Value, it: &Totals) -> Value {
    joined(lead, json!([it.items, it.cost, it.without_cost, it.yard_days, it.without_yard_days]))
}

impl Output for Plan {
    const TEMPLATE: &'static str = "plan.html";

    fn tables(&self) -> Vec<Table> {
        let (mut items, mut visits, mut announced) = (Vec::new(), Vec::new(), Vec::new());
        for vessel in &self.vessels {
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
        let years = self.years.iter().map(|it| with_totals(json!([it.year]), &it.totals)).collect();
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
            .skip(self.summary.into())
            .map(|(name, headers, rows)| Table { name, headers, rows })
            .collect()
    }

    fn write_text(&self, out: &mut dyn Write, translator: Translator) -> io::Result<()> {
        text::hang(
            out,
            "",
            &translator.say(msg!("plan-heading", count = self.vessels.len(), day = self.as_of)),
        )?;
        for vessel in &self.vessels {
            write_vessel(out, vessel, translator)?;
        }
        text::paragraph(out, &translator.say(msg!("plan-by-year")))?;
        let year = |it: &super::Year| {
            vec![
                it.year.map_or_else(|| translator.say(msg!("plan-undated")), |year| year.to_string()),
                Sum::new(it.totals, translator).summary,
            ]
        };
        let total = vec![translator.say(msg!("plan-total")), self.totals.summary.clone()];
        text::table(out, "  ", &self.years.iter().map(year).chain([total]).collect::<Vec<_>>())?;
        text::paragraph(out, &translator.say(msg!("plan-legend")))
    }

    fn drawings(&self, translator: Translator) -> Value {
        let last = self.years.iter().filter_map(|it| it.year).max().unwrap_or_default();
        let years = self.as_of.year()..=last.max(self.as_of.year() + 9);
        let mut charts = vec![Chart::new(
            translator.say(msg!("chart-items")),
            years.clone(),
            &self.by_year(|it| it.items as f64),
            translator.locale,
        )];
        if self.totals.totals.cost.is_some() {
            let costs = self.by_year(|it| it.cost.map_or(0.0, Decimal::as_f64));
            charts.push(Chart::new(
                translator.say(msg!("chart-cost", without = self.totals.totals.without_cost)),
                years.clone(),
                &costs,
                translator.locale,
            ));
        }
        let strip = |vessel: &VesselPlan| {
            let visits = vessel.visits.iter().filter_map(|it| {
                let late = it.status == Status::Overdue;
                Some((it.due_on.or(late.then_some(self.as_of))?, it.totals.totals.items, late))
            });
            Strip::new(&years, visits.chain(vessel.renewals.iter().map(|day| (*day, 0, false))))
        };
        json!({ "charts": charts, "strips": self.vessels.iter().map(strip).collect::<Vec<_>>() })
    }
}

fn write_vessel(out: &mut dyn Write, vessel: &VesselPlan, translator: Translator) -> io::Result<()> {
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
