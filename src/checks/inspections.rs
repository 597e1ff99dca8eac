//! When each recurring inspection or document is next due.

use crate::date::{Date, Period};
use crate::fleet::Inspection;
use crate::history::History;
use crate::rules::{FactSet, Interval, Recurring, Truth};

choice! {
    /// Ordered by urgency.
    InspectionState {
        Overdue = "overdue",
        NeverRecorded = "never_recorded",
        /// It was done, but the records do not say for how long it counts.
        NoEndDate = "no_end_date",
        Current = "current",
    }
}

/// The last time that it was done.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Done<'a> {
    /// None, if the record gives only the day on which it runs out.
    pub date: Option<Period>,
    pub by: Option<&'a str>,
    valid_until: Option<Date>,
}

impl<'a> From<&'a Inspection> for Done<'a> {
    fn from(record: &'a Inspection) -> Done<'a> {
        Done {
            date: record.date,
            by: record.by.as_deref(),
            valid_until: record.valid_until.map(|until| until.0.first),
        }
    }
}

/// One recurring inspection or document of one vessel.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Upkeep<'a> {
    pub id: &'a str,
    /// None for a document of the user's own.
    pub rule: Option<&'a Recurring>,
    pub last: Option<Done<'a>>,
    pub state: InspectionState,
    /// The last day on which it is in time.
    pub next_due: Option<Date>,
    /// The work that made it due.
    pub after_work: Option<Period>,
    /// The record runs longer than the interval allows, and was cut to that.
    pub is_capped: bool,
    /// The facts that would say whether it concerns the vessel.
    pub questions: FactSet,
}

impl Upkeep<'_> {
    /// Whether a record gives it a date, so that it is worth a reminder.
    pub fn is_tracked(&self) -> bool {
        self.state != InspectionState::NeverRecorded
    }

    pub fn is_at_renewal(&self) -> bool {
        matches!(self.rule.map(|rule| rule.interval), Some(Interval::EachRenewal { .. }))
    }
}

/// Those that concern the vessel, most urgent first; then those that may.
pub(crate) fn inspections<'a>(history: &History<'a>) -> Vec<Upkeep<'a>> {
    let is_past = |it: &&Inspection| it.date.is_none_or(|date| date.first <= history.as_of);
    let mut latest: Vec<_> = history.dossier.inspections.iter().filter(is_past).collect();
    latest.sort_by_cached_key(|it| (it.inspection.to_lowercase(), std::cmp::Reverse(*it)));
    // A record without a date may be later than any with one, so both are kept: the longer one counts.
    latest.dedup_by_key(|it| (it.inspection.to_lowercase(), it.date.is_some()));

    let mut all = Vec::new();
    for rule in &history.edition.inspections {
        let records = latest.iter().copied().filter(|it| *it.inspection == rule.id).map(Done::from);
        let (dated, undated): (Vec<_>, Vec<_>) = records.partition(|it| it.date.is_some());
        let dated = measured_plating(history, rule).into_iter().chain(dated).max_by_key(|it| it.date);
        let each =
            undated.into_iter().chain(dated).map(|last| next_due(history, &rule.id, Some(rule), Some(last)));
        let longest = each.max_by_key(|it| it.next_due);
        let mut upkeep = longest.unwrap_or_else(|| next_due(history, &rule.id, Some(rule), None));
        let concerns = concerns(history, rule);
        let is_shown = upkeep.last.is_some() || upkeep.after_work.is_some();
        if !is_shown {
            upkeep.questions = concerns.missing();
        }
        if concerns != Truth::No && (is_shown || !rule.optional) {
            all.push(upkeep);
        }
    }
    latest.retain(|it| history.edition.inspection(&it.inspection).is_none());
    for own in latest.chunk_by(|a, b| a.inspection.to_lowercase() == b.inspection.to_lowercase()) {
        let each = own.iter().map(|last| next_due(history, &last.inspection, None, Some(Done::from(*last))));
        all.extend(each.max_by_key(|it| it.next_due));
    }
    all.sort_by_key(|it| {
        (
            !it.questions.is_empty(),
            it.state != InspectionState::Overdue,
            it.last.is_none(),
            it.next_due.unwrap_or(Date::MAX),
        )
    });
    all
}

/// A zone that is only assumed picks the tables, but hides no inspection.
fn concerns(history: &History, rule: &Recurring) -> Truth {
    let guessed = history.standing.zone_r.doubts();
    rule.concerns.truth(&|fact| history.knowledge.get(fact).filter(|_| !guessed.contains(fact)))
}

/// Measurements on record show that the plating was inspected.
fn measured_plating<'a>(history: &History<'a>, rule: &Recurring) -> Option<Done<'a>> {
    if rule.id != crate::rules::PLATING {
        return None;
    }
    let dates =
        history.dossier.plates.iter().map(|plate| plate.date).filter(|date| date.first <= history.as_of);
    Some(Done { date: Some(dates.max()?), by: None, valid_until: None })
}

fn next_due<'a>(
    history: &History<'a>,
    id: &'a str,
    rule: Option<&'a Recurring>,
    last: Option<Done<'a>>,
) -> Upkeep<'a> {
    let stated = last.and_then(|last| last.valid_until);
    let (done, mut is_capped) = (last.and_then(|last| last.date), false);
    let by_interval = match (rule.map_or(Interval::Stated, |rule| rule.interval), done) {
        (Interval::Months { months, extendable }, Some(done)) => {
            let longest = done.last.plus_months(months).plus_months(extendable);
            is_capped = stated.is_some_and(|stated| stated > longest);
            Some(stated.map_or(done.first.plus_months(months), |stated| stated.min(longest)))
        }
        (Interval::EachRenewal { counts_for_months }, _) => {
            let counts = |renewal: &Date| {
                done.is_some_and(|done| {
                    done.first >= renewal.plus_months(-counts_for_months)
                        && history.certificate.granted.is_none_or(|granted| done.first > granted.last)
                })
            };
            history.renewals.all().find(|renewal| !counts(renewal)).into_iter().chain(stated).min()
        }
        _ => stated,
    };
    let after_work = rule.and_then(|rule| work_since(history, rule, last));
    let next_due = by_interval.into_iter().chain(after_work.map(|work| work.first)).min();
    let state = match (last, next_due) {
        _ if after_work.is_some() => InspectionState::Overdue,
        (None, _) => InspectionState::NeverRecorded,
        (_, None) => InspectionState::NoEndDate,
        (_, Some(day)) if day < history.as_of => InspectionState::Overdue,
        _ => InspectionState::Current,
    };
    Upkeep { id, rule, last, state, next_due, after_work, is_capped, questions: FactSet::EMPTY }
}

/// The first work on the rule's part that may have come after the last inspection.
fn work_since(history: &History, rule: &Recurring, last: Option<Done>) -> Option<Period> {
    let part = rule.after_work_on?;
    let known_to_have_it = last.is_some() || concerns(history, rule) == Truth::Yes;
    let work = history.works.iter().find(|work| {
        let on_it = history.edition.covers(part, work.component);
        let around_it = known_to_have_it && history.edition.covers(work.component, part);
        (on_it || around_it) && last.and_then(|last| last.date).is_none_or(|done| work.date.last > done.first)
    });
    work.map(|work| work.date)
}
