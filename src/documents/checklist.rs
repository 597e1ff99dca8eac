//! The sheet that a surveyor takes on board for a vessel's next renewal.

use serde::Serialize;

use super::report::{RequirementReport, VesselReport};
use super::sections::articles;
use super::upkeep::{InspectionReport, PlateReport};
use crate::assess::{Assessment, Status};
use crate::date::Date;
use crate::rules::{FactKind, FactSet};
use crate::translator::Translator;

#[derive(Serialize)]
pub(crate) struct Checklist<'r, 'a> {
    vessel: &'r VesselReport<'a>,
    owner: Option<&'a str>,
    as_of: Date,
    certificate: String,
    tables: String,
    renewal: Option<Date>,
    /// What falls due, by part of the ship.
    parts: Vec<Part<'a>>,
    /// Derogations and tolerated shortcomings, whose parts must still be the same.
    exemptions: Vec<Line>,
    caveats: Vec<&'r str>,
    questions: Vec<Ask<'a>>,
    inspections: Vec<InspectionReport<'a>>,
    /// Those that may concern the vessel.
    other_inspections: Vec<InspectionReport<'a>>,
    plates: Vec<PlateReport<'a>>,
    notice: String,
}

#[derive(Serialize)]
struct Part<'a> {
    title: &'a str,
    lines: Vec<Line>,
}

#[derive(Serialize)]
struct Line {
    citation: String,
    title: String,
    demands: Option<String>,
    /// Its state, where that is not simply "due", and the answer for each unit.
    notes: Vec<String>,
    /// Positions in the list of caveats, from 1.
    caveats: Vec<usize>,
}

#[derive(Serialize)]
struct Ask<'a> {
    question: &'a str,
    yes_no: bool,
}

impl<'r, 'a> Checklist<'r, 'a> {
    /// `report` is that of `assessment`, and lists every requirement.
    pub fn new(
        assessment: &Assessment<'a>,
        report: &'r VesselReport<'a>,
        translator: Translator<'a>,
    ) -> Checklist<'r, 'a> {
        let case = &assessment.case;
        let with = |statuses: [Status; 2]| {
            report.requirements.iter().filter(move |it| statuses.contains(&it.status))
        };
        let mut due: Vec<_> =
            report.requirements.iter().filter(|it| it.status <= Status::Due || it.relief_lost).collect();
        due.sort_by_key(|it| it.part_order);

        let mut caveats = Vec::new();
        let parts = due.chunk_by(|a, b| a.part_order == b.part_order).map(|part| Part {
            title: part[0].part,
            lines: part.iter().map(|it| line(it, &mut caveats, translator)).collect(),
        });
        let parts = parts.collect();
        let exemptions = with([Status::Derogated, Status::Tolerated])
            .map(|it| line(it, &mut caveats, translator))
            .collect();

        let bearing = assessment
            .verdicts()
            .filter(|(_, verdict)| verdict.is_pressing())
            .fold(FactSet::EMPTY, |all, (_, verdict)| all | verdict.questions());
        let questions = crate::assess::questions(assessment)
            .into_iter()
            .filter(|it| it.general || bearing.contains(it.fact));
        let ask = |fact| Ask {
            question: translator.question(fact),
            yes_no: case.history.edition.fact(fact).kind == FactKind::YesNo && fact.is_recordable(),
        };
        let (inspections, other_inspections) = InspectionReport::all(&case.history, translator)
            .into_iter()
            .partition(|it| it.questions.is_empty());

        Checklist {
            vessel: report,
            owner: case.history.dossier.vessel.owner.as_deref(),
            as_of: case.history.as_of,
            certificate: report.certificate.describe(translator),
            tables: articles(report, translator),
            renewal: case.history.renewals.next(),
            parts,
            exemptions,
            caveats,
            questions: questions.map(|question| ask(question.fact)).collect(),
            inspections,
            other_inspections,
            plates: PlateReport::all(&case.history, translator),
            notice: translator.say(case.history.edition.notice(case.history.as_of)),
        }
    }
}

fn line<'r>(requirement: &'r RequirementReport, caveats: &mut Vec<&'r str>, translator: Translator) -> Line {
    let state = match (requirement.status, requirement.due_on) {
        (Status::Overdue, Some(day)) => Some(msg!("checklist-overdue", day = day)),
        (Status::Derogated | Status::Tolerated, _) => {
            Some(msg!("section-status", status = requirement.status))
        }
        _ => None,
    };
    let unsure = (!requirement.questions.is_empty()).then(|| msg!("checklist-unsure"));
    let review = requirement.review.map(|opinion| msg!("own-review", opinion = opinion));
    let check = requirement.check.map(|result| msg!("check-own-short", result = result));
    let notes = state.into_iter().chain(unsure).chain(review).chain(check).map(|note| translator.say(note));
    Line {
        citation: requirement.citation.clone(),
        title: requirement.title.to_owned(),
        demands: translator.summary_of(requirement.id).marked(),
        notes: notes.chain(requirement.units.iter().map(|unit| unit.describe(translator))).collect(),
        caveats: requirement
            .caveats
            .iter()
            .map(|caveat| super::phrases::footnote(caveats, caveat.as_str()))
            .collect(),
    }
}
