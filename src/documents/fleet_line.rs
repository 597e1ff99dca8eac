//! One vessel as a line of the fleet table.

use super::report::CertificateReport;
use crate::assess::{Assessment, Tally, count_questions};
use crate::fleet::Eni;
use crate::history::Supposition;

/// What the fleet table keeps of one assessment.
pub(crate) struct FleetLine {
    pub eni: Eni,
    pub name: String,
    /// The general table, with `+` if the one for old keels applies too, and `?` if that is not certain.
    pub tables: String,
    pub certificate: CertificateReport,
    pub tally: Tally,
    /// The other reading of the first guess that decides the tables.
    pub alternative: Option<Box<(Supposition, Tally)>>,
    pub questions: usize,
    pub lapsed: bool,
}

impl FleetLine {
    pub fn new(assessment: &Assessment) -> FleetLine {
        let (case, history) = (&assessment.case, assessment.history());
        let general = case.articles().next().map_or("-", |(table, _)| table.article.as_str());
        let additional = if case.articles().any(|(table, _)| !table.when.is_always()) { "+" } else { "" };
        let doubt = if case.articles().any(|(_, is_certain)| !is_certain) { "?" } else { "" };
        FleetLine {
            eni: history.dossier.vessel.eni,
            name: history.dossier.vessel.name.0.clone(),
            tables: [general, additional, doubt].concat(),
            certificate: CertificateReport::new(history),
            tally: assessment.tally(),
            alternative: assessment.alternatives.first().map(|it| Box::new((it.answer, it.tally))),
            questions: count_questions(assessment),
            lapsed: history.lapses().next().is_some(),
        }
    }
}
