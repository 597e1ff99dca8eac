//! The library's public entry point.

use crate::assess::{Options, assess};
use crate::{Date, Edition, Eni, Error, Registry, Status};

/// Where one requirement stands for one vessel.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Answer {
    /// The vessel.
    pub eni: Eni,
    /// The requirement's id, such as `8.02-4`.
    pub requirement: String,
    /// Its status on the day asked about.
    pub status: Status,
    /// The day it falls or fell due for this vessel.
    pub due_on: Option<Date>,
    /// The ids of the missing facts that could change the answer.
    pub questions: Vec<String>,
    /// No missing fact could change the status or the day.
    pub certain: bool,
    /// It is overdue, and a record says that it is not met.
    pub shortcoming: bool,
}

/// Every requirement in the tables of a vessel, given by ENI or unambiguous name, on one day.
pub fn due(registry: &Registry, edition: &Edition, vessel: &str, as_of: Date) -> Result<Vec<Answer>, Error> {
    let dossier = registry.find(vessel)?;
    let assessment = assess(edition, &dossier, Options::on(as_of));
    let answers = assessment.verdicts().map(|(requirement, verdict)| Answer {
        eni: dossier.vessel.eni,
        requirement: requirement.id.clone(),
        status: verdict.status,
        due_on: verdict.due_on,
        certain: verdict.is_certain(),
        shortcoming: verdict.is_shortcoming,
        questions: edition.fact_ids(verdict.questions()).map(str::to_owned).collect(),
    });
    Ok(answers.collect())
}
