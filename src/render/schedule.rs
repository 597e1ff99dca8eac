//! The schedule in each format.

use std::io::{self, Write};

use serde_json::{Value, json};

use super::output::{Output, OutputFormat};
use super::table::{self, Table, Workbook, joined};
use super::text;
use crate::documents::outlook::AlternativeReport;
use crate::documents::report::Stamped;
use crate::documents::schedule::{EntryReport, ScheduleReport};
use crate::error::Result;
use crate::translator::Translator;

const RENEWALS: Table = Table {
    name: "vessels",
    headers: "month eni name type owner inspection_body regime valid_until to_verify state booked proposed alternatives surveyor",
    appended: 2,
};
const HITS: Table = Table {
    name: "vessels",
    headers: "month eni name type owner inspection_body regime id status due_on announced_due_on uncertain",
    appended: 0,
};
const MONTHS: Table = Table { name: "months", headers: "month vessels to_verify", appended: 0 };

pub(crate) fn write(out: &mut dyn Write, schedule: &ScheduleReport, output: Output) -> Result<()> {
    let vessels = if schedule.requirement.is_some() { HITS } else { RENEWALS };
    match output.format {
        OutputFormat::Table => {
            write_text(out, schedule, output.translator)?;
            Ok(text::paragraph(out, &output.notice())?)
        }
        OutputFormat::Json => {
            let stamped = Stamped::new(output.translator, output.as_of, schedule);
            serde_json::to_writer_pretty(&mut *out, &stamped).map_err(io::Error::from)?;
            Ok(writeln!(out)?)
        }
        OutputFormat::Csv => {
            let stamp = output.stamp();
            table::write_csv_header(out, vessels, &stamp)?;
            Ok(out.write_all(&table::csv_rows(vessels, vessel_rows(schedule).collect(), &stamp)?)?)
        }
        OutputFormat::Xlsx => {
            let mut book = Workbook::new(&[vessels, MONTHS], &output.stamp())?;
            book.add(vessels, vessel_rows(schedule))?;
            book.add(
                MONTHS,
                schedule.months.iter().map(|it| json!([it.month, it.vessels.len(), it.to_verify])),
            )?;
            book.finish(out)
        }
        OutputFormat::Html => output.write_html(out, "schedule.html", schedule, Value::Null),
    }
}

fn vessel_rows(schedule: &ScheduleReport) -> impl Iterator<Item = Value> {
    let entries = schedule
        .months
        .iter()
        .flat_map(|month| month.vessels.iter().map(|it| (month.month, &it.entry, &it.alternatives)));
    entries.map(|(month, it, alternatives)| {
        let rest = match &it.hit {
            None => json!([
                it.valid_until,
                it.to_verify,
                it.state,
                it.booked,
                it.proposed,
                AlternativeReport::in_a_cell(alternatives),
                it.surveyor
            ]),
            Some(hit) => {
                json!([schedule.requirement, hit.status, hit.due_on, hit.announced_due_on, hit.uncertain])
            }
        };
        joined(json!([month, it.eni, it.name, it.craft, it.owner, it.inspection_body, it.regime]), rest)
    })
}

fn write_text(out: &mut dyn Write, schedule: &ScheduleReport, translator: Translator) -> io::Result<()> {
    text::hang(out, "", &schedule.title)?;
    for month in &schedule.months {
        text::paragraph(out, &format!("{} ({})", month.heading, month.vessels.len()))?;
        for EntryReport { entry: it, summary, .. } in &month.vessels {
            let day = it.day().map_or_else(String::new, |day| day.to_string());
            let count =
                it.hit.is_none().then(|| translator.say(msg!("schedule-to-verify", count = it.to_verify)));
            let details: Vec<_> =
                count.iter().chain([summary]).filter(|text| !text.is_empty()).map(String::as_str).collect();
            text::hang(
                out,
                &format!("  {day:10}  {}  {} ", it.eni, text::fit(&it.name, 16)),
                &details.join("; "),
            )?;
        }
    }
    text::paragraph(out, &schedule.summary)
}
