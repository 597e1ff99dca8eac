//! One vessel as a line of the fleet table.

use super::report::{CertificateReport, Counts};
use crate::assess::{Assessment, CertificateState, Status};
use crate::date::Date;
use crate::fleet::Eni;

/// What the fleet table keeps of one assessment.
pub(crate) struct FleetLine {
    pub eni: Eni,
    pub name: String,
    /// The most specific table that applies.
    pub tables: String,
    pub certificate: CertificateReport,
    pub outstanding: [usize; 3],
    pub questions: usize,
    pub lapsed: bool,
}

impl FleetLine {
    pub fn new(assessment: &Assessment) -> FleetLine {
        let case = &assessment.case;
        let counts = Counts::new(assessment);
        let mut articles = case.articles();
        let general = articles.next().map_or("-", |(table, _)| table.article.as_str());
        let additional = articles.find(|(table, _)| !table.when.is_always());
        FleetLine {
            eni: case.dossier.vessel.eni,
            name: case.dossier.vessel.name.to_string(),
            tables: format!("{general}{}", additional.map_or("", |(_, sure)| if sure { "+" } else { "+?" })),
            certificate: CertificateReport::new(case),
            outstanding: [Status::Overdue, Status::Due, Status::Upcoming].map(|status| counts.of(status)),
            questions: assessment.questions().len(),
            lapsed: case.certificate.has_lapsed(),
        }
    }

    pub fn urgency(&self) -> impl Ord + use<> {
        let invalid =
            matches!(self.certificate.state, CertificateState::Expired | CertificateState::Withdrawn);
        let [overdue, due, upcoming] = self.outstanding;
        (
            !invalid,
            overdue == 0,
            self.certificate.valid_until.unwrap_or(Date::MAX),
            std::cmp::Reverse((due, upcoming)),
            self.eni,
        )
    }
}
