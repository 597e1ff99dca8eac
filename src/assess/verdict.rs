//! The answer for one requirement.

use super::case::Loss;
use super::status::Status;
use crate::date::Date;
use crate::history::WorkDone;
use crate::rules::{FactSet, Provision, Requirement};

/// What decided a status.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Cause {
    /// The requirement concerns other vessels.
    Elsewhere,
    Finding,
    NoRelief,
    /// It would have more time, had the vessel not lost its relief.
    Lost(Loss),
    Work(WorkDone),
    /// The first renewal, past or projected, on or after this deadline.
    Renewal(Date),
    FixedDate,
    /// No expiry is known, so this deadline is only compared with the day asked about.
    NoExpiry(Date),
    OpenEnded,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Verdict {
    pub status: Status,
    /// The day it falls or fell due for this vessel.
    pub due_on: Option<Date>,
    pub(super) cause: Cause,
    /// The position of the provision that gave the answer, or else of the one that failed to.
    pub(super) provision: Option<u16>,
    /// Whether that provision holds for this vessel, or is taken to.
    pub provision_holds: bool,
    /// It is overdue, and a record says that it is not met.
    pub is_shortcoming: bool,
    /// It is `due` only because it would be overdue on a guess.
    pub may_apply_already: bool,
    /// The missing facts that could change the status or the day.
    pub doubts: FactSet,
    /// Some answer to them leaves something to do, so that they are worth asking.
    pub(super) asks: bool,
}

impl Verdict {
    /// Stands in where the tables have no row.
    pub(super) const UNLISTED: Verdict = Verdict::new(Status::NotApplicable, None, Cause::Elsewhere);

    pub(super) const fn new(status: Status, due_on: Option<Date>, cause: Cause) -> Verdict {
        Verdict {
            status,
            due_on,
            cause,
            provision: None,
            provision_holds: false,
            is_shortcoming: false,
            may_apply_already: false,
            doubts: FactSet::EMPTY,
            asks: false,
        }
    }

    pub(super) fn with_doubts(self, doubts: FactSet) -> Verdict {
        Verdict { doubts: self.doubts | doubts, ..self }
    }

    /// Some answer to `questions` makes it not overdue. A guess is never overdue; a shortcoming is no guess.
    pub(super) fn rest_on(&mut self, questions: FactSet) {
        self.doubts |= questions;
        if self.status == Status::Overdue && !self.is_shortcoming && !questions.is_empty() {
            (self.status, self.may_apply_already) = (Status::Due, true);
        }
    }

    pub fn is_certain(&self) -> bool {
        self.doubts.is_empty()
    }

    /// The doubts that are worth asking about.
    pub fn questions(&self) -> FactSet {
        if self.asks || self.is_live() { self.doubts } else { FactSet::EMPTY }
    }

    pub fn provision<'a>(&self, requirement: &'a Requirement) -> Option<&'a Provision> {
        requirement.provisions.get(usize::from(self.provision?))
    }

    pub fn has_lost_relief(&self) -> bool {
        matches!(self.cause, Cause::Lost(_)) && self.status == Status::NoRelief
    }

    /// Outstanding, or has lost its relief: it is listed, counted and planned.
    pub fn needs_attention(&self) -> bool {
        self.status.is_outstanding() || self.has_lost_relief()
    }

    /// It must be met by the next renewal at the latest.
    pub fn is_pressing(&self) -> bool {
        self.needs_attention() && self.status != Status::Upcoming
    }

    /// Whether it leaves, or may one day leave, something to do.
    pub(super) fn is_live(&self) -> bool {
        self.needs_attention() || self.status == Status::OnReplacement
    }

    /// Whether the requirement binds on the day asked about, as far as this answer goes.
    pub fn applies_already(&self) -> bool {
        self.may_apply_already
            || matches!(self.status, Status::Overdue | Status::PresumedMet | Status::NoRelief)
    }

    /// Less for a verdict that leaves work to do sooner.
    pub fn urgency(&self) -> (Status, bool, Option<Date>) {
        (self.status, !(self.has_lost_relief() || self.may_apply_already), self.due_on)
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
    pub(super) fn is_on_boundary(&self) -> bool {
        matches!(self.cause, Cause::Renewal(deadline) if self.due_on == Some(deadline))
    }
}
