//! The renewal schedule in words.

use serde::Serialize;

use super::outlook::{AlternativeReport, otherwise};
use crate::date::Period;
use crate::fleet::Eni;
use crate::planning::{BookingState, Month, Schedule, ScheduleEntry};
use crate::translator::Translator;

/// The summary names at most this many vessels that do not fit.
const MOST_NAMED: usize = 50;

#[derive(Debug, Serialize)]
pub(crate) struct ScheduleReport {
    pub title: String,
    pub requirement: Option<String>,
    capacity: Option<usize>,
    pub months: Vec<MonthReport>,
    unbooked: Vec<Eni>,
    does_not_fit: Vec<Eni>,
    pub summary: String,
}

#[derive(Debug, Serialize)]
pub(crate) struct MonthReport {
    pub month: Option<Period>,
    pub heading: String,
    count: usize,
    pub to_verify: usize,
    pub vessels: Vec<EntryReport>,
}

#[derive(Debug, Serialize)]
pub(crate) struct EntryReport {
    #[serde(flatten)]
    pub entry: ScheduleEntry,
    pub alternatives: Vec<AlternativeReport>,
    /// The state or the hit, in words.
    pub summary: String,
}

impl ScheduleReport {
    pub fn new(schedule: Schedule, translator: Translator) -> ScheduleReport {
        let request = schedule.request;
        ScheduleReport {
            title: match request.requirement {
                Some(it) => format!("{} {}", translator.reference(it), translator.title(it)),
                None => translator.say(msg!("schedule-title")),
            },
            summary: summary(&schedule, translator),
            requirement: request.requirement.map(|it| it.id.clone()),
            capacity: request.capacity,
            months: schedule.months.into_iter().map(|month| MonthReport::new(month, translator)).collect(),
            unbooked: schedule.unbooked,
            does_not_fit: schedule.does_not_fit,
        }
    }

    /// Keeps the first vessels, and returns how many that leaves out.
    pub fn truncate(&mut self, mut room: usize) -> usize {
        let mut hidden = 0;
        for month in &mut self.months {
            hidden += month.vessels.len().saturating_sub(room);
            month.vessels.truncate(room);
            room -= month.vessels.len();
        }
        self.months.retain(|month| !month.vessels.is_empty());
        hidden
    }
}

impl MonthReport {
    fn new(Month { month, to_verify, vessels }: Month, translator: Translator) -> MonthReport {
        let report = |entry: ScheduleEntry| EntryReport {
            summary: describe(&entry, translator),
            alternatives: AlternativeReport::all(&entry.alternatives, translator),
            entry,
        };
        MonthReport {
            month,
            heading: month
                .map_or_else(|| translator.say(msg!("plan-undated")), |month| translator.locale.date(month)),
            count: vessels.len(),
            to_verify,
            vessels: vessels.into_iter().map(report).collect(),
        }
    }
}

fn summary(schedule: &Schedule, translator: Translator) -> String {
    let Schedule { request, months, unbooked, does_not_fit } = schedule;
    let entries = || months.iter().flat_map(|month| &month.vessels);
    if request.requirement.is_some() {
        return translator.say(msg!("schedule-hits", count = entries().count()));
    }
    let named = entries().filter(|it| does_not_fit.contains(&it.eni)).take(MOST_NAMED);
    let more = (does_not_fit.len() > MOST_NAMED).then(|| "…".to_owned());
    let names: Vec<_> = named.map(|it| format!("{} ({})", it.name, it.eni)).chain(more).collect();
    let fit = request.capacity.map(|capacity| match does_not_fit.len() {
        0 => msg!("schedule-all-fit", capacity = capacity),
        count => msg!("schedule-do-not-fit", capacity = capacity, count = count, names = names.join(", ")),
    });
    let counts = msg!("schedule-counts", count = entries().count(), unbooked = unbooked.len());
    std::iter::once(counts).chain(fit).map(|it| translator.say(it)).collect::<Vec<_>>().join(" ")
}

fn describe(entry: &ScheduleEntry, translator: Translator) -> String {
    let booked = entry.booked.map(|day| match &entry.surveyor {
        Some(surveyor) => msg!("schedule-booked-with", day = day, surveyor = surveyor),
        None => msg!("schedule-booked", day = day),
    });
    let parts = match &entry.hit {
        Some(hit) => [
            Some(msg!("text", text = hit.status)),
            hit.uncertain.then(|| msg!("schedule-uncertain")),
            hit.announced_due_on.map(|day| msg!("schedule-announced", day = day)),
        ],
        None => match (entry.state, entry.booked) {
            (BookingState::Booked | BookingState::NoExpiry, _) => [booked, None, None],
            (BookingState::Expired, _) => [Some(msg!("schedule-expired")), booked, None],
            (state, late) => [
                Some(late.map_or(msg!("schedule-unbooked"), |day| msg!("schedule-booked-late", day = day))),
                entry.proposed.map(|day| msg!("schedule-proposed", day = day)),
                (state == BookingState::NoRoom).then(|| msg!("schedule-no-room")),
            ],
        },
    };
    let others = entry.alternatives.iter().filter(|_| entry.hit.is_none()).map(|other| {
        otherwise(
            msg!("schedule-to-verify", count = other.tally.pressing()),
            other.answer,
            translator.edition,
        )
    });
    others.chain(parts.into_iter().flatten()).map(|part| translator.say(part)).collect::<Vec<_>>().join("; ")
}
