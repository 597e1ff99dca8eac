//! The reminders in force for one vessel on one day, whether sent already or not.

use super::Ladders;
use crate::assess::{Assessment, Case, InspectionState, Status, Upkeep, Verdict};
use crate::date::Date;

use crate::documents::calendar::Concern;
use crate::registry::Mark;
use crate::rules::Requirement;

#[derive(Clone, Copy)]
pub(super) enum Topic<'a> {
    Expiry,
    Overdue(&'a Requirement, Verdict),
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

impl Topic<'_> {
    pub fn concern(&self) -> Concern {
        match self {
            Topic::Expiry => Concern::Expiry,
            Topic::Overdue(..) | Topic::Retrofit(..) | Topic::Announced(..) => Concern::Retrofits,
            Topic::Inspection(_) | Topic::Derogation(_) => Concern::Inspections,
        }
    }

    /// Stored in the ledger: a change here would send every reminder again.
    fn name(&self) -> String {
        match self {
            Topic::Expiry => "expiry".to_owned(),
            Topic::Overdue(requirement, _) => format!("overdue {}", requirement.id),
            Topic::Retrofit(requirement, _) => format!("retrofit {}", requirement.id),
            Topic::Announced(requirement, _) => format!("announced {}", requirement.id),
            Topic::Inspection(upkeep) => format!("inspection {}", upkeep.id.to_lowercase()),
            Topic::Derogation(requirement) => format!("derogation {}", requirement.id),
        }
    }
}

pub(super) fn in_force<'a>(assessment: &Assessment<'a>, ladders: &Ladders) -> Vec<Reminder<'a>> {
    let (case, as_of) = (&assessment.case, assessment.case.as_of);
    let mut reminders = Vec::new();
    if case.certificate.state == crate::assess::CertificateState::Withdrawn {
        return reminders;
    }
    let mut add = |topic: Topic<'a>, day: Date, step: Option<Date>| {
        let mark =
            |step| Mark { eni: case.dossier.vessel.eni, topic: format!("{} {day}", topic.name()), step };
        reminders.extend(step.map(|step| Reminder { topic, day, mark: mark(step) }));
    };

    if let Some(expiry) = case.last_valid_day() {
        add(Topic::Expiry, expiry, ladders.expiry(expiry, case.is_booked_in_time(), as_of));
    }
    for (requirement, verdict) in &assessment.verdicts {
        match verdict.status {
            Status::Overdue if ladders.overdue_retrofits => {
                let found = case.finding(requirement).map_or(Date::MIN, |finding| finding.date.first);
                let since = verdict.due_on.unwrap_or(found);
                add(Topic::Overdue(requirement, *verdict), since, Some(since));
            }
            Status::Due | Status::Upcoming => {
                let day = if verdict.renewal_deadline().is_some() {
                    anchored(case, verdict.due_on)
                } else {
                    verdict.due_on
                };
                if let Some(day) = day {
                    add(Topic::Retrofit(requirement, *verdict), day, ladders.retrofit(day, as_of));
                }
            }
            _ => {}
        }
        if let Some((deadline, renewal)) = case.announced(requirement, verdict)
            && let Some(day) = anchored(case, renewal.filter(|day| *day >= as_of))
        {
            add(Topic::Announced(requirement, deadline), day, ladders.retrofit(day, as_of));
        }
        if let Some(day) = end_of_exemption(case, requirement, verdict) {
            add(Topic::Derogation(requirement), day, ladders.inspection(day, as_of));
        }
    }
    for upkeep in case.inspections().into_iter().filter(Upkeep::is_tracked) {
        let adrift =
            upkeep.is_at_renewal() && case.renewals_are_adrift() && upkeep.state != InspectionState::Overdue;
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
fn anchored(case: &Case, renewal: Option<Date>) -> Option<Date> {
    if !case.renewals_are_adrift() {
        return renewal;
    }
    renewal.filter(|day| Some(*day) == case.next_renewal)?;
    case.certificate.expiry.map(|expiry| expiry.first).or(case.last_valid_day())
}

fn end_of_exemption(case: &Case, requirement: &Requirement, verdict: &Verdict) -> Option<Date> {
    let finding = case.finding(requirement).filter(|_| verdict.status != Status::NotApplicable)?;
    let until = finding.until.filter(|_| finding.result.is_exemption())?;
    (verdict.status.is_exempted() || (until.0.first < case.as_of && !verdict.is_due_by_work()))
        .then_some(until.0.first)
}
