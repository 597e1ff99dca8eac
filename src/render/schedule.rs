//! The schedule as text and tables.

use std::io::{self, Write};

use serde_json::json;

use super::output::Output;
use super::table::{Table, joined};
use super::text;
use crate::documents::schedule::{EntryReport, ScheduleReport};
use crate::translator::Translator;

impl Output for ScheduleReport {
    const TEMPLATE: &'static str = "schedule.html";

    fn tables(&self) -> Vec<Table> {
        let entries = self.months.iter().flat_map(|month| {
            month.vessels.iter().map(|EntryReport { entry: it, .. }| {
                (json!([month.month, it.eni, it.name, it.craft, it.owner, it.inspection_body, it.regime]), it)
            })
        });
        let (headers, rows) = match &self.requirement {
            None => (
                "month eni name type owner inspection_body regime valid_until to_verify state booked proposed",
                entries
                    .map(|(lead, it)| {
                        joined(lead, json!([it.valid_until, it.to_verify, it.state, it.booked, it.proposed]))
                    })
                    .collect(),
            ),
            Some(id) => (
                "month eni name type owner inspection_body regime id status due_on announced_due_on uncertain",
                entries
                    .filter_map(|(lead, it)| {
                        let hit = it.hit.as_ref()?;
                        let rest = json!([id, hit.status, hit.due_on, hit.announced_due_on, hit.uncertain]);
                        Some(joined(lead, rest))
                    })
                    .collect(),
            ),
        };
        let months = self.months.iter().map(|it| json!([it.month, it.vessels.len(), it.to_verify])).collect();
        vec![
            Table { name: "vessels", headers, rows },
            Table { name: "months", headers: "month vessels to_verify", rows: months },
        ]
    }

    fn write_text(&self, out: &mut dyn Write, translator: Translator) -> io::Result<()> {
        text::hang(out, "", &self.title)?;
        for month in &self.months {
            text::paragraph(out, &format!("{} ({})", month.heading, month.vessels.len()))?;
            for EntryReport { entry: it, summary } in &month.vessels {
                let day = it.day().map_or_else(String::new, |day| day.to_string());
                let count = it
                    .hit
                    .is_none()
                    .then(|| translator.say(msg!("schedule-to-verify", count = it.to_verify)));
                let details: Vec<_> = count
                    .iter()
                    .chain([summary])
                    .filter(|text| !text.is_empty())
                    .map(String::as_str)
                    .collect();
                text::hang(
                    out,
                    &format!("  {day:10}  {}  {} ", it.eni, text::fit(&it.name, 16)),
                    &details.join("; "),
                )?;
            }
        }
        text::paragraph(out, &self.summary)
    }
}
