//! The reminders in force for one vessel on one day, whether sent already or not.

use super::Ladders;
use crate::assess::{Assessment, Status, Verdict, announced};
use crate::checks::{InspectionState, Upkeep, inspections};
use crate::date::Date;
use crate::history::{CertificateState, History};

use crate::documents::calendar::Concern;
use crate::planning::AtOnce;
use crate::registry::Mark;
use crate::rules::Requirement;

#[derive(Clone, Copy)]
pub(super) enum Topic<'a> {
    Expiry,
    /// Overdue, perhaps overdue, or without relief any more.
    AtOnce(&'a Requirement, Verdict),
    Retrofit(&'a Requirement, Verdict),
    /// With the deadline that a later edition is announced to set.
    Announced(&'a Requirement, Date),
    Inspection(Upkeep<'a>),
    Derogation(&'a Requirement),
}

pub(super) struct Reminder<'a> {
    pub topic: Topic<'a>,
    /// The day it is about.
    pub day: Date,
    /// The topic's name holds that day, so a new date starts the ladder afresh.
    pub mark: Mark,
}

impl<'a> Topic<'a> {
    pub fn requirement(&self) -> Option<&'a Requirement> {
        match *self {
            Topic::Expiry | Topic::Inspection(_) => None,
            Topic::AtOnce(it, _)
            | Topic::Retrofit(it, _)
            | Topic::Announced(it, _)
            | Topic::Derogation(it) => Some(it),
        }
    }

    pub fn concern(&self) -> Concern {
        match self {
            Topic::Expiry => Concern::Expiry,
            Topic::AtOnce(..) | Topic::Retrofit(..) | Topic::Announced(..) => Concern::Retrofits,
            Topic::Inspection(_) | Topic::Derogation(_) => Concern::Inspections,
        }
    }

    /// Stored in the ledger: a change here would send every reminder again.
    fn name(&self) -> String {
        match self {
            Topic::Expiry => "expiry".to_owned(),
            Topic::AtOnce(requirement, _) => format!("overdue {}", requirement.id),
            Topic::Retrofit(requirement, _) => format!("retrofit {}", requirement.id),
            Topic::Announced(requirement, _) => format!("announced {}", requirement.id),
            Topic::Inspection(upkeep) => format!("inspection {}", upkeep.id.to_lowercase()),
            Topic::Derogation(requirement) => format!("derogation {}", requirement.id),
        }
    }
}

pub(super) fn in_force<'a>(assessment: &Assessment<'a>, ladders: &Ladders) -> Vec<Reminder<'a>> {
    let (history, as_of) = (assessment.history(), assessment.history().as_of);
    let mut reminders = Vec::new();
    if history.certificate.state == CertificateState::Withdrawn {
        return reminders;
    }
    let mut add = |topic: Topic<'a>, day: Date, step: Option<Date>| {
        let mark =
            |step| Mark { eni: history.dossier.vessel.eni, topic: format!("{} {day}", topic.name()), step };
        reminders.extend(step.map(|step| Reminder { topic, day, mark: mark(step) }));
    };

    if let Some(expiry) = history.certificate.last_valid_day() {
        add(Topic::Expiry, expiry, ladders.expiry(expiry, history.is_booked_in_time(), as_of));
    }
    for (requirement, verdict) in assessment.verdicts() {
        match verdict.status {
            _ if AtOnce::of(verdict).is_some() => {
                let lost_on = assessment.case.lost_relief.map(|lost| lost.since);
                let found = history.ruling(&requirement.id).map(|ruling| ruling.latest.date.first);
                let since = verdict
                    .due_on
                    .or(found.filter(|_| verdict.is_shortcoming))
                    .or(lost_on)
                    .unwrap_or(Date::MIN);
                add(
                    Topic::AtOnce(requirement, *verdict),
                    since,
                    Some(since).filter(|_| ladders.overdue_retrofits),
                );
            }
            Status::Due | Status::Upcoming => {
                let day = if verdict.renewal_deadline().is_some() {
                    anchored(history, verdict.due_on)
                } else {
                    verdict.due_on
                };
                if let Some(day) = day {
                    add(Topic::Retrofit(requirement, *verdict), day, ladders.retrofit(day, as_of));
                }
            }
            _ => {}
        }
        if let Some((deadline, renewal)) = announced(history, requirement, verdict)
            && let Some(day) = anchored(history, renewal.filter(|day| *day >= as_of))
        {
            add(Topic::Announced(requirement, deadline), day, ladders.retrofit(day, as_of));
        }
        if let Some(day) = end_of_exemption(history, requirement, verdict) {
            add(Topic::Derogation(requirement), day, ladders.inspection(day, as_of));
        }
    }
    for upkeep in inspections(history).into_iter().filter(Upkeep::is_tracked) {
        let adrift = upkeep.is_at_renewal()
            && history.renewals_are_adrift()
            && upkeep.state != InspectionState::Overdue;
        if let Some(day) = upkeep.next_due.filter(|_| !adrift) {
            // Work makes it overdue on the day itself.
            let last_day = if upkeep.after_work.is_some() { day.plus_days(-1) } else { day };
            add(Topic::Inspection(upkeep), day, ladders.inspection(last_day, as_of));
        }
    }
    reminders
}

/// A renewal's day that stays the same from night to night. Past the expiry, the next renewal is
/// "today", and would be a new reminder every night: it keeps the expiry's day, and later ones wait.
fn anchored(history: &History, renewal: Option<Date>) -> Option<Date> {
    if !history.renewals_are_adrift() {
        return renewal;
    }
    renewal.filter(|day| Some(*day) == history.renewals.next())?;
    history.certificate.expiry.map(|expiry| expiry.first).or(history.certificate.last_valid_day())
}

fn end_of_exemption(history: &History, requirement: &Requirement, verdict: &Verdict) -> Option<Date> {
    let finding = history.ruling(&requirement.id).filter(|_| verdict.status != Status::NotApplicable)?.latest;
    let until = finding.until.filter(|_| finding.result.is_exemption())?;
    (verdict.status.is_exempted() || (until.0.first < history.as_of && !verdict.is_due_by_work()))
        .then_some(until.0.first)
}
