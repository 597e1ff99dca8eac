//! A plan to hand over, as text.

use std::io::{self, Write};

use crate::documents::handover::{Content, Cost, Handover, Job, Work};
use crate::planning::Totals;
use crate::render::text;
use crate::translator::Translator;

pub(super) fn write(out: &mut dyn Write, plan: &Handover, translator: Translator) -> io::Result<()> {
    text::hang(out, "", &plan.title)?;
    let facts: Vec<_> = plan.facts.iter().map(|(label, value)| vec![label.clone(), value.clone()]).collect();
    text::table(out, "  ", &facts)?;
    text::paragraph(out, &plan.introduction)?;
    match &plan.content {
        Content::Work(work) => write_work(out, work, translator)?,
        Content::Cost(cost) => write_cost(out, cost, translator)?,
    }
    text::paragraph(out, &plan.notice)
}

fn write_job(out: &mut dyn Write, job: &Job) -> io::Result<()> {
    text::hang(out, "    ", &format!("{} {}", job.citation, job.title))?;
    job.demands.iter().chain(&job.own_words).try_for_each(|line| text::hang(out, "      ", line))
}

fn write_work(out: &mut dyn Write, work: &Work, translator: Translator) -> io::Result<()> {
    for visit in &work.visits {
        text::paragraph(out, &visit.heading)?;
        for part in &visit.parts {
            text::hang(out, "  ", &part.title)?;
            for job in &part.jobs {
                write_job(out, job)?;
                writeln!(out, "      {}: ____________", work.price_label)?;
            }
        }
    }
    if !work.to_confirm.is_empty() {
        text::paragraph(out, &translator.say(msg!("plan-to-confirm")))?;
    }
    work.to_confirm.iter().try_for_each(|job| write_job(out, job))
}

fn write_cost(out: &mut dyn Write, cost: &Cost, translator: Translator) -> io::Result<()> {
    let row = |(name, it): (String, Totals)| {
        let sum = it.cost.map_or_else(|| "–".to_owned(), |sum| translator.locale.amount(sum));
        vec![name, it.items.to_string(), it.without_cost.to_string(), sum]
    };
    let mut rows = vec![super::year_headers(cost, translator).to_vec()];
    rows.extend(super::years(cost, translator).into_iter().map(row));
    rows.push(row((translator.say(msg!("plan-total")), cost.totals)));
    writeln!(out)?;
    text::table(out, "  ", &rows)?;
    text::paragraph(out, &cost.completeness)?;
    text::bullets(out, &translator.say(msg!("bank-uncertain")), &cost.uncertain)
}
