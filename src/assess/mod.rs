//! The engine: from a vessel's records and an edition to the status of every requirement.
//!
//! Everything here is pure. It reads no database, file or clock.

mod all;
mod bare_expiry;
mod booking;
mod case;
mod certificate;
mod changes;
mod contradictions;
mod cycle;
mod events;
mod exemptions;
mod inspections;
mod judge;
mod knowledge;
mod lifecycle;
mod limits;
mod oddities;
mod outcome;
mod plating;
#[cfg(test)]
mod properties;
mod questions;
mod regime;
mod renewal;
mod status;
mod trace;
mod warnings;

pub(crate) use case::{Case, Options};
pub(crate) use certificate::CertificateState;
pub(crate) use contradictions::{Contradiction, contradictions};
pub(crate) use events::{Event, Origin};
pub(crate) use inspections::{InspectionState, Upkeep};
pub(crate) use judge::Verdict;
pub(crate) use oddities::{Oddity, lost_history, oddities};
pub(crate) use plating::{PlateCheck, PlateVerdict};
pub(crate) use questions::Question;
pub(crate) use renewal::fell_due;
pub use status::Status;

pub(crate) use trace::{Trace, describe};

use crate::date::Date;
use crate::fleet::Dossier;
use crate::message::Message;
use crate::rules::{Edition, Requirement};

/// A warning or an assumption, with a code for programs to match on.
#[derive(Clone, Debug)]
pub(crate) struct Notice {
    pub code: &'static str,
    pub message: Message,
}

/// One vessel on one day.
pub(crate) struct Assessment<'a> {
    pub case: Case<'a>,
    /// Every requirement in the vessel's tables, and any other that has a finding.
    pub verdicts: Vec<(&'a Requirement, Verdict)>,
}

pub(crate) fn assess<'a>(edition: &'a Edition, dossier: &'a Dossier, options: Options) -> Assessment<'a> {
    Assessment::of(Case::new(edition, dossier, options))
}

impl<'a> Assessment<'a> {
    pub fn of(case: Case<'a>) -> Assessment<'a> {
        Assessment { verdicts: case.judge_all(), case }
    }

    /// The verdicts that are overdue, or due by the next renewal.
    pub fn pressing(&self) -> impl Iterator<Item = &Verdict> {
        self.verdicts.iter().map(|(_, verdict)| verdict).filter(|verdict| verdict.status <= Status::Due)
    }

    /// The projected renewals: at least two, and as many as have something falling due.
    pub fn renewals(&self) -> Vec<Date> {
        let outstanding = self.verdicts.iter().filter(|(_, verdict)| verdict.status.is_outstanding());
        let last_due = outstanding.filter_map(|(_, verdict)| verdict.due_on).max().unwrap_or(Date::MIN);
        let mut renewals = Vec::new();
        for renewal in self.case.renewals() {
            renewals.push(renewal);
            if renewals.len() >= 2 && renewal >= last_due {
                break;
            }
        }
        renewals
    }
}
