//! The engine: from a vessel's history and an edition to the status of every requirement.
//!
//! Everything here is pure. It reads no database, file or clock, and makes no guess of its own.

mod assessment;
mod case;
#[cfg(test)]
mod certainty;
mod exemptions;
mod explain;
mod judge;
#[cfg(test)]
mod properties;
mod questions;
mod renewal;
mod reviews;
mod status;
mod tally;
mod verdict;
mod warnings;

pub(crate) use assessment::{Alternative, Assessment};
pub(crate) use case::{Case, Options};
pub(crate) use exemptions::{exempted_until, exemptions};
pub(crate) use explain::{describe, explain, terms};
pub(crate) use judge::{binding_rule, judge, judge_unit};
pub(crate) use questions::{Question, count_questions, questions};
pub(crate) use renewal::fell_due;
pub(crate) use reviews::{last_rebuilt, review};
pub use status::Status;
pub(crate) use tally::{Tally, Urgency};
pub(crate) use verdict::Verdict;
pub(crate) use warnings::{announced, cautions, for_the_certificate, warnings};

pub(crate) fn assess<'a>(
    edition: &'a crate::rules::Edition,
    dossier: &'a crate::fleet::Dossier,
    options: Options,
) -> Assessment<'a> {
    Assessment::of(Case::new(edition, dossier, options))
}
