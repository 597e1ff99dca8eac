//! A vessel's counts and urgency. Every command, page, mail and exit status takes them from here.

use serde::Serialize;

use super::case::Loss;
use super::status::Status;
use super::verdict::{Cause, Verdict};
use crate::date::Date;
use crate::history::{CertificateState, History};
use crate::message::Message;

choice! {
    /// Most urgent first.
    Urgency {
        NoValidCertificate = "no-valid-certificate",
        Shortcomings = "shortcomings",
        /// Within twelve months.
        Expiring = "expiring",
        None = "none",
    }
}

/// The number of requirements with each status.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Counts([usize; Status::ALL.len()]);

impl Counts {
    pub fn of(&self, status: Status) -> usize {
        self.0[status as usize]
    }
}

impl Serialize for Counts {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(Status::ALL.iter().zip(self.0))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub(crate) struct Tally {
    pub counts: Counts,
    /// Those of the overdue ones that a record says are not met. The others are only unconfirmed.
    pub shortcomings: usize,
    /// Those of the ones with no relief that have lost it.
    pub relief_lost: usize,
    pub urgency: Urgency,
    #[serde(skip)]
    lost_by_lapse: bool,
    #[serde(skip)]
    last_valid_day: Option<Date>,
}

impl Tally {
    /// Each verdict comes with the number of requirements that have it.
    pub(super) fn new(history: &History, verdicts: &[(Verdict, usize)]) -> Tally {
        let (mut counts, mut shortcomings, mut relief_lost, mut lost_by_lapse) =
            (Counts::default(), 0, 0, false);
        for &(ref verdict, count) in verdicts {
            counts.0[verdict.status as usize] += count;
            shortcomings += if verdict.is_shortcoming { count } else { 0 };
            relief_lost += if verdict.has_lost_relief() { count } else { 0 };
            lost_by_lapse |= verdict.cause == Cause::Lost(Loss::Lapse);
        }
        let certificate = &history.certificate;
        let urgency = match certificate.state {
            CertificateState::Expired | CertificateState::Withdrawn => Urgency::NoValidCertificate,
            _ if shortcomings > 0 => Urgency::Shortcomings,
            _ if history.expires_within_a_year() => Urgency::Expiring,
            _ => Urgency::None,
        };
        Tally {
            counts,
            shortcomings,
            relief_lost,
            urgency,
            lost_by_lapse,
            last_valid_day: certificate.last_valid_day(),
        }
    }

    /// Overdue, due and upcoming.
    pub fn outstanding(&self) -> [usize; 3] {
        [Status::Overdue, Status::Due, Status::Upcoming].map(|status| self.counts.of(status))
    }

    /// The requirements that must be met by the next renewal at the latest.
    pub fn pressing(&self) -> usize {
        self.counts.of(Status::Overdue) + self.counts.of(Status::Due) + self.relief_lost
    }

    /// The outstanding requirements, and those that have lost their relief.
    pub fn listed(&self) -> usize {
        self.pressing() + self.counts.of(Status::Upcoming)
    }

    /// Something is overdue, known or unconfirmed, or has lost its relief by a lapse.
    pub fn is_behind(&self) -> bool {
        self.counts.of(Status::Overdue) > 0 || self.lost_by_lapse
    }

    /// Such as "2 due, 40 later".
    pub fn in_words(&self) -> Message {
        let [overdue, due, upcoming] = self.outstanding();
        let parts = [
            (overdue > 0).then(|| msg!("count-overdue", count = overdue)),
            (self.relief_lost > 0).then(|| msg!("count-relief-lost", count = self.relief_lost)),
        ];
        let ahead = msg!("count-due-and-later", due = due, later = upcoming);
        parts.into_iter().flatten().rfold(ahead, |b, a| msg!("list", a = a, b = b))
    }

    /// Less for the vessel that comes first in a list.
    pub fn rank(&self) -> impl Ord + Copy + use<> {
        let behind = self.counts.of(Status::Overdue) + self.relief_lost > 0;
        let expiry = self.last_valid_day.unwrap_or(Date::MAX);
        (
            self.urgency,
            self.urgency == Urgency::None && !behind,
            expiry,
            std::cmp::Reverse(self.outstanding()),
        )
    }
}
