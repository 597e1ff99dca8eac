//! Recurring inspections, documents and plating, in words.

use serde::Serialize;

use crate::checks::{InspectionState, PlateCheck, PlateVerdict, Upkeep, inspections, plates};
use crate::date::{Date, Period};
use crate::history::History;
use crate::message::{Arg, Message};
use crate::rules::{Interval, Recurring};
use crate::translator::Translator;

#[derive(Debug, Serialize)]
pub(crate) struct InspectionReport<'a> {
    pub id: &'a str,
    pub title: &'a str,
    pub source: Option<&'a str>,
    pub interval: String,
    pub state: InspectionState,
    pub last_done: Option<Period>,
    pub by: Option<&'a str>,
    pub next_due: Option<Date>,
    /// The state and its dates in a phrase.
    pub summary: String,
    /// The facts that would say whether it concerns the vessel. Empty if it does.
    pub questions: Vec<&'a str>,
}

pub(crate) fn interval(rule: Option<&Recurring>) -> Message {
    match rule.map_or(Interval::Stated, |rule| rule.interval) {
        Interval::Months { months, .. } if months % 12 == 0 => msg!("interval-years", years = months / 12),
        Interval::Months { months, .. } => msg!("interval-months", months = months),
        Interval::EachRenewal { .. } => msg!("interval-renewal"),
        Interval::Stated => msg!("interval-stated"),
    }
}

impl<'a> InspectionReport<'a> {
    pub fn new(upkeep: &Upkeep<'a>, translator: Translator<'a>) -> InspectionReport<'a> {
        let last_done = upkeep.last.and_then(|last| last.date);
        let mut summary = translator.say(match (upkeep.after_work, last_done, upkeep.next_due) {
            (Some(work), ..) => msg!("upkeep-after-work", work = work),
            (_, None, Some(due)) if upkeep.state == InspectionState::Overdue => {
                msg!("upkeep-ran-out", due = due)
            }
            (_, None, Some(due)) if upkeep.last.is_some() => msg!("upkeep-runs-out", due = due),
            (_, None, None) if upkeep.last.is_some() => msg!("upkeep-no-dates"),
            (_, None, Some(due)) => msg!("upkeep-never-renewal", due = due),
            (_, None, None) => msg!("upkeep-never"),
            (_, Some(last), None) => msg!("upkeep-no-end", last = last),
            (_, Some(last), Some(due)) if upkeep.state == InspectionState::Overdue => {
                msg!("upkeep-overdue", last = last, due = due)
            }
            (_, Some(last), Some(due)) => msg!("upkeep-current", last = last, due = due),
        });
        if upkeep.is_capped {
            summary = format!("{summary} {}", translator.say(msg!("upkeep-capped")));
        }
        InspectionReport {
            id: upkeep.id,
            title: upkeep.rule.map_or(upkeep.id, |rule| translator.text(&rule.title)),
            source: upkeep.rule.map(|rule| translator.text(&rule.source)),
            interval: translator.say(interval(upkeep.rule)),
            state: upkeep.state,
            last_done,
            by: upkeep.last.and_then(|last| last.by),
            next_due: upkeep.next_due,
            summary,
            questions: translator.edition.fact_ids(upkeep.questions).collect(),
        }
    }

    pub fn all(history: &History<'a>, translator: Translator<'a>) -> Vec<InspectionReport<'a>> {
        inspections(history).iter().map(|upkeep| InspectionReport::new(upkeep, translator)).collect()
    }

    pub fn heading(&self) -> String {
        self.source.map_or_else(|| self.title.to_owned(), |source| format!("{} ({source})", self.title))
    }
}

#[derive(Debug, Serialize)]
pub(crate) struct PlateReport<'a> {
    pub plate: &'a str,
    pub measured: Period,
    pub thickness_mm: f64,
    pub minimum_mm: f64,
    pub verdict: PlateVerdict,
    pub missing: Vec<&'static str>,
    pub summary: String,
}

impl<'a> PlateReport<'a> {
    pub fn all(history: &History<'a>, translator: Translator) -> Vec<PlateReport<'a>> {
        plates(history).into_iter().map(|check| PlateReport::new(check, translator)).collect()
    }

    fn new(check: PlateCheck<'a>, translator: Translator) -> PlateReport<'a> {
        let PlateCheck { plate, minimum_mm, verdict, missing } = check;
        let thickness_mm = plate.thickness_mm.0.as_f64();
        let (thickness, minimum) =
            (translator.locale.number(thickness_mm), translator.locale.number(minimum_mm));
        let summary = translator.say(match verdict {
            PlateVerdict::Renew => msg!("plate-renew", thickness = thickness, minimum = minimum),
            PlateVerdict::Sufficient => msg!("plate-sufficient", thickness = thickness, minimum = minimum),
            PlateVerdict::Undecided => {
                msg!(
                    "plate-undecided",
                    thickness = thickness,
                    minimum = minimum,
                    missing =
                        Message::list(missing.iter().map(|name| msg!("text", text = Arg::column(name))))
                )
            }
        });
        PlateReport {
            plate: &plate.plate,
            measured: plate.date,
            thickness_mm,
            minimum_mm,
            verdict,
            missing,
            summary,
        }
    }
}
