//! Renewals by month, or the vessels that one requirement hits.

mod formats;

use serde::Serialize;

use crate::assess::{Assessment, CertificateState, Status};
use crate::date::{Date, Period};
use crate::error::Result;
use crate::fleet::{CraftType, Eni};
use crate::planning::{Filter, Window, propose, regime_name};
use crate::registry::Registry;
use crate::rules::Requirement;
use crate::translator::Translator;

choice! {
    Standing {
        Booked = "booked",
        Proposed = "proposed",
        Unbooked = "unbooked",
        BookedLate = "booked-late",
        NoRoom = "does-not-fit",
        Expired = "expired",
        NoExpiry = "no-expiry",
    }
}

#[derive(Clone, Debug, Serialize)]
struct Entry {
    eni: Eni,
    name: String,
    #[serde(rename = "type")]
    craft: CraftType,
    owner: Option<String>,
    inspection_body: Option<String>,
    regime: &'static str,
    valid_until: Option<Date>,
    /// The requirements that are overdue, or due by this renewal.
    to_verify: usize,
    booked: Option<Date>,
    proposed: Option<Date>,
    state: Standing,
    /// Only when a requirement was asked about.
    hit: Option<Hit>,
    /// The state or the hit, in words.
    summary: String,
}

#[derive(Clone, Debug, Serialize)]
struct Hit {
    status: Status,
    due_on: Option<Date>,
    announced_due_on: Option<Date>,
    uncertain: bool,
}

#[derive(Debug, Serialize)]
pub(crate) struct Schedule {
    title: String,
    requirement: Option<String>,
    capacity: Option<usize>,
    months: Vec<Month>,
    /// The vessels whose certificate runs out with no inspection booked in time.
    unbooked: Vec<Eni>,
    /// Those of them for which the capacity leaves no day.
    does_not_fit: Vec<Eni>,
    summary: String,
}

#[derive(Debug, Serialize)]
struct Month {
    /// None for the vessels without a date, which come last.
    month: Option<Period>,
    heading: String,
    count: usize,
    to_verify: usize,
    vessels: Vec<Entry>,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct ScheduleRequest<'a> {
    pub requirement: Option<&'a Requirement>,
    /// Inspections per week.
    pub capacity: Option<usize>,
    pub until: Option<Date>,
}

impl Entry {
    /// None, if the certificate is withdrawn or the requirement asked about does not hit the vessel.
    fn new(assessment: &Assessment, request: ScheduleRequest) -> Option<Entry> {
        let (case, vessel) = (&assessment.case, &assessment.case.dossier.vessel);
        let hit = match request.requirement {
            None if case.certificate.state == CertificateState::Withdrawn => return None,
            None => None,
            Some(asked) => {
                let (_, verdict) = assessment.verdicts.iter().find(|(it, _)| it.id == asked.id)?;
                let announced_due_on = case.announced(asked, verdict).and_then(|(_, day)| day);
                let hit = Hit {
                    status: verdict.status,
                    due_on: verdict.due_on,
                    announced_due_on,
                    uncertain: !verdict.questions.is_empty(),
                };
                Some(
                    Some(hit)
                        .filter(|it| it.status.is_outstanding() || it.status == Status::OnReplacement)?,
                )
            }
        };
        let (valid_until, booked) = (case.last_valid_day(), case.booking());
        Some(Entry {
            eni: vessel.eni,
            name: vessel.name.to_string(),
            craft: case.knowledge.craft,
            owner: vessel.owner.as_deref().map(str::to_owned),
            inspection_body: vessel.inspection_body.as_deref().map(str::to_owned),
            regime: regime_name(case),
            valid_until,
            to_verify: assessment.pressing().count(),
            booked,
            proposed: None,
            state: match (valid_until, booked) {
                (None, _) => Standing::NoExpiry,
                (Some(expiry), _) if expiry < case.as_of => Standing::Expired,
                _ if case.is_booked_in_time() => Standing::Booked,
                (_, Some(_)) => Standing::BookedLate,
                (_, None) => Standing::Unbooked,
            },
            hit,
            summary: String::new(),
        })
    }

    fn day(&self) -> Option<Date> {
        self.hit.as_ref().map_or(self.valid_until, |hit| hit.due_on)
    }

    fn describe(&self, translator: Translator) -> String {
        let booked = self.booked.map(|day| msg!("schedule-booked", day = day));
        let parts = match &self.hit {
            Some(hit) => [
                Some(msg!("text", text = hit.status)),
                hit.uncertain.then(|| msg!("schedule-uncertain")),
                hit.announced_due_on.map(|day| msg!("schedule-announced", day = day)),
            ],
            None => match (self.state, self.booked) {
                (Standing::Booked | Standing::NoExpiry, _) => [booked, None, None],
                (Standing::Expired, _) => [Some(msg!("schedule-expired")), booked, None],
                (state, late) => [
                    Some(
                        late.map_or(msg!("schedule-unbooked"), |day| msg!("schedule-booked-late", day = day)),
                    ),
                    self.proposed.map(|day| msg!("schedule-proposed", day = day)),
                    (state == Standing::NoRoom).then(|| msg!("schedule-no-room")),
                ],
            },
        };
        parts.into_iter().flatten().map(|part| translator.say(part)).collect::<Vec<_>>().join("; ")
    }
}

fn add_proposals(entries: &mut [Entry], capacity: usize, months: i32, as_of: Date) {
    let booked: Vec<_> = entries.iter().filter_map(|it| it.booked).collect();
    let open = entries.iter_mut().filter(|it| matches!(it.state, Standing::Unbooked | Standing::BookedLate));
    let (open, windows): (Vec<_>, Vec<_>) =
        open.filter_map(|it| it.valid_until.map(|expiry| (it, Window::new(expiry, months, as_of)))).unzip();
    for (entry, day) in open.into_iter().zip(propose(&windows, &booked, capacity)) {
        (entry.proposed, entry.state) =
            (day, if day.is_some() { Standing::Proposed } else { Standing::NoRoom });
    }
}

impl Schedule {
    pub fn gather(
        registry: &Registry,
        filter: &Filter,
        request: ScheduleRequest,
        translator: Translator,
        as_of: Date,
    ) -> Result<Schedule> {
        let entry = |dossier: &_| Entry::new(&filter.assess(translator.edition, dossier, as_of)?, request);
        let mut entries = Vec::new();
        crate::parallel::map(
            |each| registry.each_dossier(each),
            entry,
            |found| {
                entries.extend(found);
                Ok(())
            },
        )?;
        Ok(Schedule::new(entries, request, translator, as_of))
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

    fn new(
        mut entries: Vec<Entry>,
        request: ScheduleRequest,
        translator: Translator,
        as_of: Date,
    ) -> Schedule {
        entries.sort_by_key(|it| (it.day().is_none(), it.day(), it.eni));
        if let Some(capacity) = request.capacity {
            add_proposals(
                &mut entries,
                capacity,
                translator.edition.certificates.early_renewal_months.into(),
                as_of,
            );
        }
        entries.retain(|it| it.day().zip(request.until).is_none_or(|(day, until)| day <= until));
        entries.iter_mut().for_each(|it| it.summary = it.describe(translator));

        let enis = |chosen: &dyn Fn(&Entry) -> bool| {
            entries.iter().filter(|it| chosen(it)).map(|it| it.eni).collect::<Vec<_>>()
        };
        let unbooked =
            enis(&|it| it.valid_until.is_some_and(|expiry| it.booked.is_none_or(|day| day > expiry)));
        let does_not_fit = enis(&|it| {
            request.capacity.is_some() && matches!(it.state, Standing::NoRoom | Standing::Expired)
        });
        let names = entries
            .iter()
            .filter(|it| does_not_fit.contains(&it.eni))
            .take(50)
            .map(|it| format!("{} ({})", it.name, it.eni));
        let names =
            names.chain((does_not_fit.len() > 50).then(|| "…".to_owned())).collect::<Vec<_>>().join(", ");
        let (title, summary) = match request.requirement {
            Some(it) => (
                format!("{} {}", translator.reference(it), translator.title(it)),
                vec![msg!("schedule-hits", count = entries.len())],
            ),
            None => {
                let fit = request.capacity.map(|capacity| match does_not_fit.len() {
                    0 => msg!("schedule-all-fit", capacity = capacity),
                    count => msg!("schedule-do-not-fit", capacity = capacity, count = count, names = names),
                });
                let counts = msg!("schedule-counts", count = entries.len(), unbooked = unbooked.len());
                (translator.say(msg!("schedule-title")), std::iter::once(counts).chain(fit).collect())
            }
        };

        let month = |it: &Entry| it.day().and_then(|day| Period::month(day.year(), day.month()));
        let months = entries.chunk_by(|a, b| month(a) == month(b)).map(|same| Month {
            month: month(&same[0]),
            heading: month(&same[0])
                .map_or_else(|| translator.say(msg!("plan-undated")), |month| translator.locale.date(month)),
            to_verify: same.iter().map(|it| it.to_verify).sum(),
            count: same.len(),
            vessels: same.to_vec(),
        });
        Schedule {
            title,
            requirement: request.requirement.map(|it| it.id.clone()),
            capacity: request.capacity,
            months: months.collect(),
            unbooked,
            does_not_fit,
            summary: summary.into_iter().map(|it| translator.say(it)).collect::<Vec<_>>().join(" "),
        }
    }
}
