//! An assessment in words, in the shape that JSON, tables and pages all use.

mod question;
mod requirement;

use serde::Serialize;

pub(crate) use self::question::QuestionReport;
pub(crate) use self::requirement::{RequirementReport, announcement, caveats};

use super::outlook::AlternativeReport;
use super::upkeep::InspectionReport;
use crate::assess::{Assessment, Tally, questions};
use crate::checks::{inspections, warnings};
use crate::date::{Date, Period};
use crate::fleet::{CertificateKind, CraftType, Eni};
use crate::history::{CertificateState, History, Notice, assumptions};
use crate::translator::Translator;

/// A result with the day and the edition that it was made for.
#[derive(Debug, Serialize)]
pub(crate) struct Stamped<'a, T> {
    as_of: Date,
    edition: &'a str,
    edition_in_force: &'a str,
    notice: String,
    #[serde(flatten)]
    result: T,
}

impl<'a, T> Stamped<'a, T> {
    pub fn new(translator: Translator<'a>, as_of: Date, result: T) -> Stamped<'a, T> {
        let edition = translator.edition;
        let notice = translator.say(edition.notice(as_of));
        Stamped { as_of, edition: &edition.name, edition_in_force: edition.in_force(as_of), notice, result }
    }
}

/// Which requirements a report lists.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Detail {
    Summary,
    Outstanding,
    All,
}

#[derive(Debug, Serialize)]
pub(crate) struct VesselReport<'a> {
    pub eni: Eni,
    pub name: &'a str,
    #[serde(rename = "type")]
    pub craft: CraftType,
    pub articles: Vec<&'a str>,
    /// Those of `articles` that hang on an unanswered question.
    pub uncertain_articles: Vec<&'a str>,
    pub certificate: CertificateReport,
    pub renewals: Vec<Date>,
    #[serde(flatten)]
    pub tally: Tally,
    pub alternatives: Vec<AlternativeReport>,
    pub requirements: Vec<RequirementReport<'a>>,
    /// The recurring inspections and documents that are known to concern the vessel.
    pub inspections: Vec<InspectionReport<'a>>,
    pub assumptions: Vec<NoticeReport>,
    pub warnings: Vec<NoticeReport>,
    pub questions: Vec<QuestionReport<'a>>,
}

#[derive(Clone, Copy, Debug, Serialize)]
pub(crate) struct CertificateReport {
    pub state: CertificateState,
    pub valid_until: Option<Date>,
    pub kind: Option<CertificateKind>,
    pub zone_r: bool,
    /// The month or year that `valid_until` is the first day of, if no day is on record.
    pub valid_until_within: Option<Period>,
    /// It counts as expired, although that month or year has not ended.
    #[serde(skip)]
    pub may_be_valid: bool,
}

impl CertificateReport {
    pub fn new(history: &History) -> CertificateReport {
        let certificate = &history.certificate;
        CertificateReport {
            state: certificate.state,
            valid_until: certificate.valid_until(),
            kind: certificate.kind,
            zone_r: history.standing.zone_r.value(),
            valid_until_within: certificate.vague_expiry(),
            may_be_valid: certificate.unsure_expiry(history.as_of).is_some(),
        }
    }

    pub fn describe(&self, translator: Translator) -> String {
        use CertificateState::{Expired, Provisional, Valid, Withdrawn};
        translator.say(match (self.state, self.valid_until_within, self.valid_until) {
            (Valid, Some(expiry), _) => msg!("certificate-valid-vague", expiry = expiry),
            (Valid, _, Some(day)) => msg!("certificate-valid", day = day),
            (Provisional, _, Some(day)) => msg!("certificate-provisional", day = day),
            (Expired, Some(expiry), _) if self.may_be_valid => {
                msg!("certificate-maybe-expired", expiry = expiry)
            }
            (Expired, Some(expiry), _) => msg!("certificate-expired-vague", expiry = expiry),
            (Expired, _, Some(day)) => msg!("certificate-expired", day = day),
            (Withdrawn, ..) => msg!("certificate-withdrawn"),
            _ => msg!("certificate-unknown"),
        })
    }
}

#[derive(Debug, Serialize)]
pub(crate) struct NoticeReport {
    pub code: &'static str,
    pub message: String,
}

impl NoticeReport {
    pub fn all(notices: Vec<Notice>, translator: Translator) -> Vec<NoticeReport> {
        notices
            .into_iter()
            .map(|it| NoticeReport { code: it.code, message: translator.say(it.message) })
            .collect()
    }
}

impl<'a> VesselReport<'a> {
    pub fn new(assessment: &Assessment<'a>, translator: Translator<'a>, detail: Detail) -> VesselReport<'a> {
        let eni = assessment.history().dossier.vessel.eni;
        let report = |question| QuestionReport::new(question, eni.as_str(), translator);
        let questions = questions(assessment).into_iter().map(report).collect();
        VesselReport { questions, ..VesselReport::without_questions(assessment, translator, detail) }
    }

    pub fn without_questions(
        assessment: &Assessment<'a>,
        translator: Translator<'a>,
        detail: Detail,
    ) -> VesselReport<'a> {
        let case = &assessment.case;
        let vessel = &case.history.dossier.vessel;
        let all = (detail != Detail::Summary).then(|| assessment.verdicts());
        let mut verdicts: Vec<_> = all
            .into_iter()
            .flatten()
            .filter(|(_, it)| detail == Detail::All || it.needs_attention())
            .collect();
        verdicts.sort_by_key(|(_, verdict)| verdict.urgency());
        VesselReport {
            eni: vessel.eni,
            name: &vessel.name,
            craft: case.history.knowledge.craft,
            articles: case.articles().map(|(table, _)| table.article.as_str()).collect(),
            uncertain_articles: case
                .articles()
                .filter(|(_, sure)| !sure)
                .map(|(table, _)| table.article.as_str())
                .collect(),
            certificate: CertificateReport::new(&case.history),
            renewals: assessment.renewals(),
            tally: assessment.tally(),
            alternatives: AlternativeReport::all(&assessment.alternatives, translator),
            requirements: verdicts
                .into_iter()
                .map(|(requirement, verdict)| RequirementReport::new(case, requirement, verdict, translator))
                .collect(),
            inspections: match detail {
                Detail::Summary => Vec::new(),
                _ => inspections(&case.history)
                    .iter()
                    .filter(|it| it.questions.is_empty())
                    .map(|it| InspectionReport::new(it, translator))
                    .collect(),
            },
            questions: Vec::new(),
            assumptions: NoticeReport::all(assumptions(&case.history), translator),
            warnings: NoticeReport::all(warnings(assessment), translator),
        }
    }
}
