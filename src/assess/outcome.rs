//! The status of a requirement under one provision.

use super::changes::Change;
use super::{Case, Status, Verdict};
use crate::date::{Date, Period};
use crate::fleet::{Equipment, Finding, FindingResult};
use crate::rules::{Builtin, Deadline, FactSet, Provision, Requirement, Truth, Value};

/// What decided a status.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Cause {
    /// The requirement concerns other vessels.
    Elsewhere,
    Finding,
    NoRelief,
    /// It would have relief, but for the strict reading of a lapse.
    Lapse,
    Work(Change),
    /// The first renewal, past or projected, on or after this deadline.
    Renewal(Date),
    FixedDate,
    /// No expiry is known, so this deadline is only compared with the day asked about.
    NoExpiry(Date),
    OpenEnded,
}

impl Verdict {
    pub(super) fn new(status: Status, due_on: Option<Date>, cause: Cause) -> Verdict {
        Verdict { status, due_on, cause, provision: None, provision_holds: false, questions: FactSet::EMPTY }
    }

    pub fn is_due_by_work(&self) -> bool {
        matches!(self.cause, Cause::Work(_))
    }

    /// The day after which the first renewal ends the relief.
    pub fn renewal_deadline(&self) -> Option<Date> {
        match self.cause {
            Cause::Renewal(deadline) | Cause::NoExpiry(deadline) => Some(deadline),
            _ => None,
        }
    }

    /// The renewal is on the deadline itself, which is taken to catch it.
    pub fn is_on_boundary(&self) -> bool {
        matches!(self.cause, Cause::Renewal(deadline) if self.due_on == Some(deadline))
    }
}

/// A requirement under one provision, with doubtful work either counted or not.
pub(super) struct Reading<'a> {
    case: &'a Case<'a>,
    /// None, if the vessel gets no extra time.
    provision: Option<&'a Provision>,
    finding: Option<&'a Finding>,
    /// The first work that triggers the provision.
    work: Option<Change>,
    /// The first work that outdates the finding.
    work_since_finding: Option<Change>,
    /// What would settle whether the doubtful work counts.
    pub doubts: FactSet,
}

impl<'a> Reading<'a> {
    pub fn new(
        case: &'a Case<'a>,
        requirement: &Requirement,
        provision: Option<&'a Provision>,
        unit: Option<&Equipment>,
        count_doubtful: bool,
    ) -> Reading<'a> {
        let provision = provision.filter(|provision| provision.kind.gives_time());
        let finding = case.finding(requirement);
        let mut reading = Reading {
            case,
            provision,
            finding,
            work: None,
            work_since_finding: None,
            doubts: FactSet::EMPTY,
        };
        let since = provision.map_or(Date::MIN, |provision| provision.since);
        let by_work = provision.is_none_or(|provision| provision.kind.is_triggered_by_work());
        for change in &case.changes {
            let triggers = case.triggers(*change, requirement, since);
            if triggers == Truth::No || unit.is_some_and(|unit| told_by_a_unit(case, unit, change.date)) {
                continue;
            }
            let mut counts = |truth: Truth| {
                reading.doubts |= truth.missing();
                truth == Truth::Yes || (count_doubtful && truth != Truth::No)
            };
            let triggers = counts(triggers);
            // A derogation or a tolerated shortcoming ends with the part, whatever the provision.
            let outdates = finding.is_some_and(|finding| {
                triggers
                    && (by_work || finding.result != FindingResult::Met)
                    && counts(is_after(change.date, finding.date))
            });
            reading.work = reading.work.or((triggers && by_work).then_some(*change));
            reading.work_since_finding = reading.work_since_finding.or(outdates.then_some(*change));
        }
        reading
    }

    pub fn verdict(&self) -> Verdict {
        let case = self.case;
        let not_met = self.finding.filter(|finding| finding.result == FindingResult::NotMet);
        if let Some(status) = self.status_by_finding() {
            return Verdict::new(status, None, Cause::Finding);
        }
        let without_relief = |cause| match not_met {
            Some(finding) => Verdict::new(Status::Overdue, Some(finding.date.first), Cause::Finding),
            None => Verdict::new(Status::NoRelief, None, cause),
        };
        let Some(provision) = self.provision else { return without_relief(Cause::NoRelief) };

        let by_date = self.by_date(provision);
        let fell_due = matches!(by_date.status, Status::PresumedMet | Status::Overdue);
        let mut verdict = match self.work {
            Some(work) if !(fell_due && by_date.due_on.is_none_or(|day| day <= work.date.first)) => {
                self.by_work(work)
            }
            _ => by_date,
        };
        if verdict.status == Status::PresumedMet && not_met.is_some() {
            verdict.status = Status::Overdue;
        }
        match verdict.status {
            Status::Due | Status::Upcoming | Status::OnReplacement if case.relief_withdrawn => {
                without_relief(Cause::Lapse)
            }
            Status::PresumedMet if case.relief_withdrawn => without_relief(Cause::NoRelief),
            _ => verdict,
        }
    }

    fn status_by_finding(&self) -> Option<Status> {
        let finding = self.finding.filter(|_| self.work_since_finding.is_none())?;
        if finding.until.is_some_and(|until| until.0.first < self.case.as_of) {
            return None;
        }
        match finding.result {
            FindingResult::Met => Some(Status::Met),
            FindingResult::Derogated => Some(Status::Derogated),
            FindingResult::Tolerated => Some(Status::Tolerated),
            FindingResult::NotMet => None,
        }
    }

    fn by_work(&self, first: Change) -> Verdict {
        let case = self.case;
        if case.is_inspected_after(first.date) {
            return Verdict::new(Status::PresumedMet, Some(first.date.first), Cause::Work(first));
        }
        let outdating = self
            .work_since_finding
            .filter(|_| self.finding.is_some_and(|it| it.result == FindingResult::Met));
        let work = outdating.unwrap_or(first);
        let mut verdict = Verdict::new(Status::Overdue, Some(work.date.first), Cause::Work(work));
        if case.inspection_since(first.date.first).is_some() {
            verdict.questions = FactSet::of(Builtin::WorkDates);
        }
        verdict
    }

    fn by_date(&self, provision: &Provision) -> Verdict {
        let open = Verdict::new(Status::OnReplacement, None, Cause::OpenEnded);
        match provision.deadline {
            Deadline::Open => open,
            Deadline::RenewalAfter(deadline) => self.at_renewal(deadline),
            Deadline::AtRenewal => self.at_renewal(provision.since),
            Deadline::On(day) => self.on_day(day),
            Deadline::YearsAfter(fact, years) => match self.case.knowledge.get(fact) {
                Some(Value::Date(date)) => self.on_day(date.first.plus_years(years)),
                _ => Verdict { questions: FactSet::of(fact), ..open },
            },
        }
    }

    fn at_renewal(&self, deadline: Date) -> Verdict {
        let case = self.case;
        if let Some(grant) = case.grant_since(deadline) {
            return Verdict::new(Status::PresumedMet, Some(grant.date.first), Cause::Renewal(deadline));
        }
        let mut verdict = match case.renewal_catching(deadline) {
            Some(renewal) => self.ahead(renewal, Cause::Renewal(deadline)),
            None => self.without_expiry(deadline),
        };
        if case.events.iter().any(|it| it.is_grant() && it.date.last.min(case.as_of) >= deadline) {
            verdict.questions |= FactSet::of(Builtin::LastRenewal);
        }
        if case.certificate.expiry.is_some_and(|expiry| expiry.first < deadline && deadline <= expiry.last) {
            verdict.questions |= FactSet::of(Builtin::ValidUntil);
        }
        verdict
    }

    fn on_day(&self, day: Date) -> Verdict {
        let case = self.case;
        if case.inspection_since(day).is_some() {
            Verdict::new(Status::PresumedMet, Some(day), Cause::FixedDate)
        } else if case.next_renewal.is_none() {
            self.without_expiry(day)
        } else if day < case.as_of {
            Verdict::new(Status::Overdue, Some(day), Cause::FixedDate)
        } else {
            self.ahead(day, Cause::FixedDate)
        }
    }

    fn ahead(&self, day: Date, cause: Cause) -> Verdict {
        let status = if Some(day) <= self.case.next_renewal { Status::Due } else { Status::Upcoming };
        Verdict::new(status, Some(day), cause)
    }

    fn without_expiry(&self, deadline: Date) -> Verdict {
        let case = self.case;
        let status = if deadline > case.as_of {
            Status::Upcoming
        } else if deadline.plus_years(case.cycle.years) > case.as_of {
            Status::Due
        } else {
            Status::PresumedMet
        };
        Verdict::new(status, None, Cause::NoExpiry(deadline))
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

/// A unit installed then or later says more exactly what the work replaced.
fn told_by_a_unit(case: &Case, unit: &Equipment, work: Period) -> bool {
    let installed = case
        .dossier
        .equipment
        .iter()
        .filter(|other| other.kind == unit.kind)
        .filter_map(|other| other.installed);
    installed.filter(|date| date.first <= case.as_of).any(|date| date.last >= work.first)
}
