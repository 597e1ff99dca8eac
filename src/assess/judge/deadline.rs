//! The status of a requirement by its provision's deadline alone.

use crate::assess::status::Status;
use crate::assess::verdict::{Cause, Verdict};
use crate::date::Date;
use crate::history::History;
use crate::rules::{Builtin, Deadline, FactSet, Provision, Value};

#[inline]
pub(super) fn by_deadline(history: &History, provision: &Provision) -> Verdict {
    let open = Verdict::new(Status::OnReplacement, None, Cause::OpenEnded);
    match provision.deadline {
        Deadline::Open => open,
        Deadline::RenewalAfter(deadline) => at_renewal(history, deadline),
        Deadline::AtRenewal => at_renewal(history, provision.since),
        Deadline::On(day) => on_day(history, day),
        Deadline::YearsAfter(fact, years) => match history.knowledge.get(fact) {
            Some(Value::Date(date)) => {
                let mut verdict = on_day(history, date.first.plus_years(years));
                verdict.doubts |= FactSet::of_if(fact, date.as_day().is_none());
                verdict.rest_on(FactSet::of_if(
                    fact,
                    date.last.plus_years(years) >= history.as_of && date.as_day().is_none(),
                ));
                verdict
            }
            _ => open.with_doubts(FactSet::of(fact)),
        },
    }
}

fn at_renewal(history: &History, deadline: Date) -> Verdict {
    let cause = Cause::Renewal(deadline);
    let verdict = match (history.grant_since(deadline), history.renewals.catching(deadline)) {
        (Some(grant), _) => Verdict::new(Status::PresumedMet, Some(grant.shown().first), cause),
        (None, Some(renewal)) => {
            ahead(history, renewal, cause).with_doubts(history.doubts_on_next_renewal(deadline))
        }
        (None, None) => without_expiry(history, deadline),
    };
    verdict.with_doubts(history.doubts_on_grant_since(deadline))
}

fn on_day(history: &History, day: Date) -> Verdict {
    if history.inspection_since(day).is_some() {
        return Verdict::new(Status::PresumedMet, Some(day), Cause::FixedDate);
    }
    let mut verdict = match history.renewals.next() {
        None => without_expiry(history, day),
        Some(_) if day < history.as_of => Verdict::new(Status::Overdue, Some(day), Cause::FixedDate),
        Some(next) if day <= next => ahead(history, day, Cause::FixedDate),
        Some(_) => ahead(history, day, Cause::FixedDate).with_doubts(history.doubts_on_next_renewal(day)),
    };
    verdict.rest_on(history.doubts_on_inspection_since(day.into()));
    verdict
}

fn ahead(history: &History, day: Date, cause: Cause) -> Verdict {
    let status = if Some(day) <= history.renewals.next() { Status::Due } else { Status::Upcoming };
    Verdict::new(status, Some(day), cause)
}

fn without_expiry(history: &History, deadline: Date) -> Verdict {
    let status = match deadline {
        _ if deadline > history.as_of => Status::Upcoming,
        _ if history.is_presumably_renewed_since(deadline) => Status::PresumedMet,
        _ => Status::Due,
    };
    Verdict::new(status, None, Cause::NoExpiry(deadline)).with_doubts(FactSet::of(Builtin::ValidUntil))
}
