//! The plan as text.

use std::io::{self, Write};

use crate::documents::fleet_plan::FleetPlan;
use crate::documents::vessel_plan::{PlanDetail, Sum, VesselPlanReport};
use crate::dossiers::Dossiers;
use crate::error::Result;
use crate::planning::Year;
use crate::render::text;
use crate::translator::Translator;

pub(super) fn write(out: &mut dyn Write, plan: &FleetPlan<impl Dossiers>, detail: PlanDetail) -> Result<()> {
    let translator = plan.translator;
    let prepare = |vessel| {
        let mut bytes = Vec::new();
        write_vessel(&mut bytes, &vessel, translator).map(|()| bytes)
    };
    // The heading needs the number of vessels, which takes a walk of its own.
    let fleet = plan.vessels.snapshot(|| {
        text::hang(out, "", &translator.say(msg!("plan-heading", count = plan.count()?, day = plan.as_of)))?;
        plan.each_vessel(detail, prepare, |bytes| Ok(out.write_all(&bytes?)?))
    })?;
    text::paragraph(out, &translator.say(msg!("plan-by-year")))?;
    let year = |it: &Year| {
        vec![
            it.year.map_or_else(|| translator.say(msg!("plan-undated")), |year| year.to_string()),
            Sum::new(it.totals, translator).summary,
        ]
    };
    let total = vec![translator.say(msg!("plan-total")), fleet.totals.summary];
    text::table(out, "  ", &fleet.years.iter().map(year).chain([total]).collect::<Vec<_>>())?;
    if detail == PlanDetail::Full {
        text::paragraph(out, &translator.say(msg!("summaries-notice")))?;
    }
    Ok(text::paragraph(out, &translator.say(msg!("plan-legend")))?)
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
                it.demands
                    .iter()
                    .chain(&it.own_words)
                    .try_for_each(|line| text::hang(out, "        ", line))?;
            }
        }
    }
    let to_confirm = vessel.to_confirm.iter().map(|it| {
        it.note.iter().fold(format!("{} {}", it.id, it.title), |line, note| format!("{line}\n{note}"))
    });
    text::bullets(out, &translator.say(msg!("plan-to-confirm")), to_confirm)?;
    text::bullets(out, &translator.say(msg!("plan-announced")), vessel.announced.iter().map(|it| &it.text))?;
    text::bullets(out, &translator.say(msg!("label-warnings")), &vessel.warnings)?;
    text::bullets(out, &translator.say(msg!("label-assumptions")), &vessel.assumptions)
}
