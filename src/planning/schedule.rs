//! Renewals by month, or the vessels that one requirement hits.

use serde::Serialize;

use super::days_off::DayOff;
use super::filter::{Filter, regime_name};
use super::proposal::{Window, propose};
use crate::assess::{Alternative, Assessment, Status, announced};
use crate::date::{Date, Period};
use crate::dossiers::Dossiers;
use crate::error::Result;
use crate::fleet::{CraftType, Eni};
use crate::history::CertificateState;
use crate::rules::{Edition, Requirement};

choice! {
    BookingState {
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
pub(crate) struct ScheduleEntry {
    pub eni: Eni,
    pub name: String,
    #[serde(rename = "type")]
    pub craft: CraftType,
    pub owner: Option<String>,
    pub inspection_body: Option<String>,
    pub regime: &'static str,
    pub valid_until: Option<Date>,
    /// The requirements that are overdue, or due by this renewal.
    pub to_verify: usize,
    #[serde(skip)]
    pub alternatives: Vec<Alternative>,
    pub booked: Option<Date>,
    /// The surveyor named for the booked day.
    pub surveyor: Option<String>,
    pub proposed: Option<Date>,
    pub state: BookingState,
    /// Only when a requirement was asked about.
    pub hit: Option<Hit>,
}

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Hit {
    pub status: Status,
    pub due_on: Option<Date>,
    pub announced_due_on: Option<Date>,
    pub uncertain: bool,
}

pub(crate) struct Schedule<'a> {
    pub request: ScheduleRequest<'a>,
    pub months: Vec<Month>,
    /// The vessels whose certificate runs out with no inspection booked in time.
    pub unbooked: Vec<Eni>,
    /// Those of them for which the capacity leaves no day.
    pub does_not_fit: Vec<Eni>,
}

pub(crate) struct Month {
    /// None for the vessels without a date, which come last.
    pub month: Option<Period>,
    pub to_verify: usize,
    pub vessels: Vec<ScheduleEntry>,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct ScheduleRequest<'a> {
    pub requirement: Option<&'a Requirement>,
    /// Inspections per week.
    pub capacity: Option<usize>,
    pub days_off: &'a [DayOff],
    pub until: Option<Date>,
}

impl ScheduleEntry {
    /// None, if the certificate is withdrawn or the requirement asked about does not hit the vessel.
    fn new(assessment: &Assessment, request: ScheduleRequest) -> Option<ScheduleEntry> {
        let (history, vessel) = (assessment.history(), &assessment.history().dossier.vessel);
        let hit = match request.requirement {
            None if history.certificate.state == CertificateState::Withdrawn => return None,
            None => None,
            Some(asked) => {
                let (_, verdict) = assessment.verdicts().find(|(it, _)| it.id == asked.id)?;
                let announced_due_on = announced(history, asked, verdict).and_then(|(_, day)| day);
                let hit = Hit {
                    status: verdict.status,
                    due_on: verdict.due_on,
                    announced_due_on,
                    uncertain: !verdict.is_certain(),
                };
                Some(
                    Some(hit)
                        .filter(|_| verdict.needs_attention() || verdict.status == Status::OnReplacement)?,
                )
            }
        };
        let (valid_until, booked) = (history.certificate.last_valid_day(), history.booking());
        Some(ScheduleEntry {
            eni: vessel.eni,
            name: vessel.name.to_string(),
            craft: history.knowledge.craft,
            owner: vessel.owner.as_deref().map(str::to_owned),
            inspection_body: vessel.inspection_body.as_deref().map(str::to_owned),
            regime: regime_name(history),
            valid_until,
            to_verify: assessment.tally().pressing(),
            alternatives: assessment.alternatives.clone(),
            booked,
            surveyor: history
                .dossier
                .bookings
                .iter()
                .find(|it| Some(it.booked.0.first) == booked)
                .and_then(|it| Some(it.surveyor.as_deref()?.to_owned())),
            proposed: None,
            state: match (valid_until, booked) {
                (None, _) => BookingState::NoExpiry,
                (Some(expiry), _) if expiry < history.as_of => BookingState::Expired,
                _ if history.is_booked_in_time() => BookingState::Booked,
                (_, Some(_)) => BookingState::BookedLate,
                (_, None) => BookingState::Unbooked,
            },
            hit,
        })
    }

    pub fn day(&self) -> Option<Date> {
        self.hit.as_ref().map_or(self.valid_until, |hit| hit.due_on)
    }
}

fn add_proposals(
    entries: &mut [ScheduleEntry],
    capacity: usize,
    days_off: &[DayOff],
    months: i32,
    as_of: Date,
) {
    let booked: Vec<_> = entries.iter().filter_map(|it| it.booked).collect();
    let open =
        entries.iter_mut().filter(|it| matches!(it.state, BookingState::Unbooked | BookingState::BookedLate));
    let (open, windows): (Vec<_>, Vec<_>) =
        open.filter_map(|it| it.valid_until.map(|expiry| (it, Window::new(expiry, months, as_of)))).unzip();
    for (entry, day) in open.into_iter().zip(propose(&windows, &booked, capacity, days_off)) {
        (entry.proposed, entry.state) =
            (day, if day.is_some() { BookingState::Proposed } else { BookingState::NoRoom });
    }
}

impl<'a> Schedule<'a> {
    pub fn proposals(&self) -> Vec<(Eni, Date)> {
        self.months
            .iter()
            .flat_map(|month| &month.vessels)
            .filter_map(|it| Some((it.eni, it.proposed?)))
            .collect()
    }

    pub fn gather(
        vessels: &impl Dossiers,
        filter: &Filter,
        request: ScheduleRequest<'a>,
        edition: &Edition,
        as_of: Date,
    ) -> Result<Schedule<'a>> {
        let mut entries = Vec::new();
        vessels.map(
            |dossier| ScheduleEntry::new(&filter.assess(edition, dossier, as_of)?, request),
            |found| {
                entries.extend(found);
                Ok(())
            },
        )?;
        Ok(Schedule::new(entries, request, edition, as_of))
    }

    fn new(
        mut entries: Vec<ScheduleEntry>,
        request: ScheduleRequest<'a>,
        edition: &Edition,
        as_of: Date,
    ) -> Schedule<'a> {
        entries.sort_by_key(|it| (it.day().is_none(), it.day(), it.eni));
        if let Some(capacity) = request.capacity {
            add_proposals(
                &mut entries,
                capacity,
                request.days_off,
                edition.certificates.early_renewal_months.into(),
                as_of,
            );
        }
        entries.retain(|it| it.day().zip(request.until).is_none_or(|(day, until)| day <= until));

        let enis = |chosen: &dyn Fn(&ScheduleEntry) -> bool| {
            entries.iter().filter(|it| chosen(it)).map(|it| it.eni).collect::<Vec<_>>()
        };
        let unbooked =
            enis(&|it| it.valid_until.is_some_and(|expiry| it.booked.is_none_or(|day| day > expiry)));
        let does_not_fit = enis(&|it| {
            request.capacity.is_some() && matches!(it.state, BookingState::NoRoom | BookingState::Expired)
        });
        let month = |it: &ScheduleEntry| it.day().and_then(|day| Period::month(day.year(), day.month()));
        let months = entries.chunk_by(|a, b| month(a) == month(b)).map(|same| Month {
            month: month(&same[0]),
            to_verify: same.iter().map(|it| it.to_verify).sum(),
            vessels: same.to_vec(),
        });
        Schedule { request, months: months.collect(), unbooked, does_not_fit }
    }
}
