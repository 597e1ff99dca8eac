//! Records in, one dated history out: certificates, zone, lapses, cycle, work and findings.
//!
//! Every guess is made here, and knows the question that would settle it. Nothing here reads a
//! database, a file or the clock.

mod assumptions;
mod certificate;
mod contradictions;
mod cycle;
mod event;
mod events;
mod expiry;
mod findings;
mod guess;
mod knowledge;
mod lapse;
mod limits;
mod particulars;
mod renewals;
mod standing;
mod statements;
mod vessel;
mod works;
mod zone;

pub(crate) use assumptions::{Notice, assumptions};
pub(crate) use certificate::CertificateState;
pub(crate) use contradictions::{Contradiction, contradictions};
pub(crate) use cycle::CycleSource;
pub(crate) use event::{Event, Origin};
pub(crate) use expiry::Succession;
pub(crate) use findings::Ruling;
pub(crate) use guess::Supposition;
pub(crate) use lapse::{Gap, Lapse};
pub(crate) use limits::{breaches, cite, overlong_extension};
pub(crate) use particulars::DATED_COLUMNS;
pub(crate) use standing::Reason;
pub(crate) use statements::CERTIFICATE_COLUMNS;
pub(crate) use vessel::History;
pub(crate) use works::WorkDone;
