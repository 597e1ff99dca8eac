//! The status of a requirement under one provision, from its findings, work and deadline.

use super::deadline::by_deadline;
use super::possibilities::NotMet;
use super::triggers::triggers;
use crate::assess::case::Case;
use crate::assess::status::Status;
use crate::assess::verdict::{Cause, Verdict};
use crate::date::{Date, Period};
use crate::fleet::{Equipment, FindingResult};
use crate::history::{Ruling, WorkDone};
use crate::rules::{Builtin, FactSet, Provision, Requirement, Truth};

/// A requirement under one provision, with doubtful work either counted or not.
pub(super) struct Reading<'a> {
    case: &'a Case<'a>,
    /// None, if the vessel gets no extra time.
    provision: Option<&'a Provision>,
    ruling: Option<&'a Ruling<'a>>,
    /// The first work that triggers the provision.
    work: Option<WorkDone>,
    /// The first work that outdates the finding.
    work_since_finding: Option<WorkDone>,
    /// What would settle whether the doubtful work counts.
    pub doubts: FactSet,
}

impl<'a> Reading<'a> {
    #[inline]
    pub fn without_records(case: &'a Case<'a>, provision: Option<&'a Provision>) -> Reading<'a> {
        let provision = provision.filter(|provision| provision.kind.gives_time());
        Reading {
            case,
            provision,
            ruling: None,
            work: None,
            work_since_finding: None,
            doubts: FactSet::EMPTY,
        }
    }

    #[inline]
    pub fn new(
        case: &'a Case<'a>,
        requirement: &Requirement,
        provision: Option<&'a Provision>,
        unit: Option<&Equipment>,
        count_doubtful: bool,
    ) -> Reading<'a> {
        let history = &case.history;
        let ruling = history.ruling(&requirement.id);
        let mut reading = Reading { ruling, ..Reading::without_records(case, provision) };
        let provision = reading.provision;
        let since = provision.map_or(Date::MIN, |provision| provision.since);
        let by_work = provision.is_none_or(|provision| provision.kind.is_triggered_by_work());
        for work in &history.works {
            let triggers = triggers(history, *work, requirement, since);
            // A unit installed then or later says more exactly what the work replaced.
            if triggers == Truth::No || unit.is_some_and(|unit| history.has_unit_since(unit.kind, work.date))
            {
                continue;
            }
            let mut counts = |truth: Truth| {
                reading.doubts |= truth.missing();
                truth == Truth::Yes || (count_doubtful && truth != Truth::No)
            };
            let triggers = counts(triggers);
            // A derogation or a tolerated shortcoming ends with the part, whatever the provision.
            let outdates = ruling.is_some_and(|Ruling { latest, .. }| {
                triggers
                    && (by_work || latest.result != FindingResult::Met)
                    && counts(is_after(work.date, latest.date))
            });
            reading.work = reading.work.or((triggers && by_work).then_some(*work));
            reading.work_since_finding = reading.work_since_finding.or(outdates.then_some(*work));
        }
        reading
    }

    /// The answer before a record that says "not met" is taken into account.
    #[inline(always)]
    pub fn verdict(&self) -> Verdict {
        if let Some(status) = self.status_by_finding() {
            return Verdict::new(status, None, Cause::Finding);
        }
        let no_relief = |cause| Verdict::new(Status::NoRelief, None, cause);
        let Some(provision) = self.provision else { return no_relief(Cause::NoRelief) };
        let by_date = by_deadline(&self.case.history, provision);
        let verdict = self.work.map_or(by_date, |work| self.by_work_or_deadline(work, by_date));
        match self.case.lost_relief {
            Some(lost) if !verdict.applies_already() => {
                no_relief(Cause::Lost(lost.by)).with_doubts(lost.doubts)
            }
            Some(lost) if verdict.status == Status::PresumedMet => {
                no_relief(Cause::NoRelief).with_doubts(lost.doubts)
            }
            _ => verdict,
        }
    }

    /// Whichever came first gives the answer.
    fn by_work_or_deadline(&self, work: WorkDone, by_date: Verdict) -> Verdict {
        if by_date.applies_already() && by_date.due_on.is_none_or(|day| day <= work.date.first) {
            return by_date;
        }
        let mut verdict = self.by_work(work);
        if let Some(deadline) = by_date.renewal_deadline().filter(|deadline| *deadline <= work.date.last) {
            // A renewal whose day is not known may have caught it before the work.
            verdict.rest_on(self.case.history.doubts_on_grant_since(deadline));
        }
        verdict
    }

    #[inline]
    pub fn not_met(&self) -> Option<NotMet> {
        let ruling = self.ruling?;
        match ruling.exemption_ended().filter(|_| self.work_since_finding.is_none()) {
            Some(ended) => NotMet::after_exemption(ended, &self.case.history),
            None => ruling.is_not_met().then(|| NotMet::found(ruling.latest.date)),
        }
    }

    fn status_by_finding(&self) -> Option<Status> {
        let ruling = self.ruling.filter(|it| it.ran_out.is_none() && self.work_since_finding.is_none())?;
        match ruling.latest.result {
            FindingResult::Met => Some(Status::Met),
            FindingResult::Derogated => Some(Status::Derogated),
            FindingResult::Tolerated => Some(Status::Tolerated),
            FindingResult::NotMet => None,
        }
    }

    fn by_work(&self, first: WorkDone) -> Verdict {
        let history = &self.case.history;
        let fell_due = |status, work: WorkDone| {
            let vague = FactSet::of_if(Builtin::WorkDates, work.date.as_day().is_none());
            Verdict::new(status, Some(work.date.first), Cause::Work(work)).with_doubts(vague)
        };
        if history.inspection_since(first.date.last).is_some() {
            return fell_due(Status::PresumedMet, first);
        }
        let doubts = history.doubts_on_inspection_since(first.date);
        if history.is_presumably_renewed_since(first.date.last) {
            return fell_due(Status::PresumedMet, first).with_doubts(doubts);
        }
        let was_met = self.ruling.is_some_and(|it| it.latest.result == FindingResult::Met);
        let mut verdict =
            fell_due(Status::Overdue, self.work_since_finding.filter(|_| was_met).unwrap_or(first));
        verdict.rest_on(doubts);
        verdict
    }
}

/// Whether work came after a finding. On the same day, the finding is taken to have seen the work.
fn is_after(work: Period, finding: Period) -> Truth {
    match (work.first > finding.last, work.last > finding.first) {
        (true, _) => Truth::Yes,
        (false, true) => Truth::Unknown(FactSet::of(Builtin::WorkDates)),
        (false, false) => Truth::No,
    }
}
