//! An assessment in words, in the shape that JSON, tables and pages all use.

use serde::Serialize;

use super::Voice;
use crate::assess::{Assessment, Case, CertificateState, Notice, Question, Status, Trace, Verdict};
use crate::date::{Date, Period};
use crate::fleet::{CertificateKind, CraftType, Eni, Equipment, EquipmentKind, Sheet};
use crate::rules::{Builtin, CaveatIndex, Edition, FactIndex, FactKind, Requirement};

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
    pub fn new(voice: Voice<'a>, as_of: Date, result: T) -> Stamped<'a, T> {
        let edition = voice.edition;
        let notice = voice.say(edition.notice(as_of));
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
    pub counts: Counts,
    pub requirements: Vec<RequirementReport<'a>>,
    pub questions: Vec<QuestionReport<'a>>,
    pub assumptions: Vec<NoticeReport>,
    pub warnings: Vec<NoticeReport>,
}

#[derive(Clone, Copy, Debug, Serialize)]
pub(crate) struct CertificateReport {
    pub state: CertificateState,
    pub valid_until: Option<Date>,
    pub kind: Option<CertificateKind>,
    pub zone_r: bool,
}

impl CertificateReport {
    pub fn new(case: &Case) -> CertificateReport {
        let certificate = &case.certificate;
        CertificateReport {
            state: certificate.state,
            valid_until: certificate.valid_until(),
            kind: certificate.kind,
            zone_r: case.standing.zone_r,
        }
    }

    pub fn describe(&self, voice: Voice) -> String {
        voice.say(match (self.state, self.valid_until) {
            (CertificateState::Valid, Some(day)) => msg!("certificate-valid", day = day),
            (CertificateState::Provisional, Some(day)) => msg!("certificate-provisional", day = day),
            (CertificateState::Expired, Some(day)) => msg!("certificate-expired", day = day),
            (CertificateState::Withdrawn, _) => msg!("certificate-withdrawn"),
            _ => msg!("certificate-unknown"),
        })
    }
}

/// The number of requirements with each status.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Counts([usize; Status::ALL.len()]);

impl Counts {
    pub fn new(assessment: &Assessment) -> Counts {
        let mut counts = Counts::default();
        for (_, verdict) in &assessment.verdicts {
            counts.0[verdict.status as usize] += 1;
        }
        counts
    }

    pub fn of(&self, status: Status) -> usize {
        self.0[status as usize]
    }
}

impl Serialize for Counts {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(Status::ALL.iter().zip(self.0))
    }
}

#[derive(Debug, Serialize)]
pub(crate) struct RequirementReport<'a> {
    pub id: &'a str,
    pub table: Option<&'a str>,
    pub article: &'a str,
    pub paragraph: Option<&'a str>,
    pub title: &'a str,
    pub component: &'a str,
    /// The part of the ship.
    pub part: &'a str,
    pub status: Status,
    pub deadline: Option<Date>,
    pub due_on: Option<Date>,
    /// It would have more time, but for `--strict-lapse`.
    pub relief_lost: bool,
    /// The ids of the facts that could change the answer.
    pub questions: Vec<&'a str>,
    pub caveats: Vec<String>,
    pub units: Vec<UnitReport<'a>>,
    #[serde(skip)]
    pub part_order: usize,
}

/// The answer for one unit of equipment.
#[derive(Debug, Serialize)]
pub(crate) struct UnitReport<'a> {
    pub equipment: EquipmentKind,
    pub label: Option<&'a str>,
    pub installed: Option<Period>,
    pub status: Status,
    pub due_on: Option<Date>,
    /// The rule that binds the unit, where the table names one and the facts settle it.
    pub binds: Option<&'a str>,
    pub questions: Vec<&'a str>,
}

#[derive(Debug, Serialize)]
pub(crate) struct QuestionReport<'a> {
    pub fact: &'a str,
    pub question: &'a str,
    /// How many outstanding requirements the answer could move or remove.
    pub settles: usize,
    /// The command that records the answer.
    pub answer_with: String,
}

#[derive(Debug, Serialize)]
pub(crate) struct NoticeReport {
    pub code: &'static str,
    pub message: String,
}

impl<'a> VesselReport<'a> {
    pub fn new(assessment: &Assessment<'a>, voice: Voice<'a>, detail: Detail) -> VesselReport<'a> {
        let case = &assessment.case;
        let vessel = &case.dossier.vessel;
        let listed = |verdict: &Verdict| {
            detail == Detail::All || (detail == Detail::Outstanding && verdict.needs_attention())
        };
        let mut verdicts: Vec<_> =
            assessment.verdicts.iter().filter(|(_, verdict)| listed(verdict)).collect();
        verdicts.sort_by_key(|(_, verdict)| verdict.urgency());
        let notice = |notice: Notice| NoticeReport { code: notice.code, message: voice.say(notice.message) };
        let by_type = case
            .knowledge
            .assumed
            .iter()
            .map(|note| NoticeReport { code: "craft-type", message: voice.caveat(*note).to_owned() });
        VesselReport {
            eni: vessel.eni,
            name: &vessel.name,
            craft: case.knowledge.craft,
            articles: case.articles().map(|(table, _)| table.article.as_str()).collect(),
            uncertain_articles: case
                .articles()
                .filter(|(_, sure)| !sure)
                .map(|(table, _)| table.article.as_str())
                .collect(),
            certificate: CertificateReport::new(case),
            renewals: assessment.renewals(),
            counts: Counts::new(assessment),
            requirements: verdicts
                .into_iter()
                .map(|(requirement, verdict)| RequirementReport::new(case, requirement, verdict, voice))
                .collect(),
            questions: assessment
                .questions()
                .into_iter()
                .map(|question| QuestionReport::new(question, vessel.eni.as_str(), voice))
                .collect(),
            assumptions: case.assumptions().into_iter().map(notice).chain(by_type).collect(),
            warnings: assessment.warnings().into_iter().map(notice).collect(),
        }
    }
}

fn fact_ids<'a>(edition: &'a Edition, verdict: &Verdict) -> Vec<&'a str> {
    verdict.questions.iter().map(|fact| edition.fact(fact).id.as_str()).collect()
}

impl<'a> RequirementReport<'a> {
    pub fn new(
        case: &Case<'a>,
        requirement: &'a Requirement,
        verdict: &Verdict,
        voice: Voice<'a>,
    ) -> RequirementReport<'a> {
        let edition = case.edition;
        let provision = verdict.provision(requirement);
        let mut caveats: Vec<_> =
            notes(case, requirement, verdict).into_iter().map(|note| voice.caveat(note).to_owned()).collect();
        caveats.extend(case.announced(requirement, verdict).map(|(deadline, renewal)| match renewal {
            Some(renewal) => voice.say(msg!("caution-announced", deadline = deadline, renewal = renewal)),
            None => voice.say(msg!("caution-announced-undated", deadline = deadline)),
        }));
        caveats.extend(case.cautions(requirement, verdict).into_iter().map(|caution| voice.say(caution)));
        RequirementReport {
            id: &requirement.id,
            table: provision.map(|provision| edition.tables[provision.table].article.as_str()),
            article: &requirement.article,
            paragraph: requirement.paragraph.as_deref(),
            title: voice.title(requirement),
            component: &edition.component(requirement.component).id,
            part: voice.part(requirement),
            status: verdict.status,
            deadline: provision.and_then(|provision| provision.deadline.printed()),
            due_on: verdict.due_on,
            relief_lost: verdict.needs_attention() && !verdict.status.is_outstanding(),
            questions: fact_ids(edition, verdict),
            caveats,
            units: case
                .units(requirement)
                .into_iter()
                .map(|unit| UnitReport::new(case, requirement, unit, voice))
                .collect(),
            part_order: edition.part_of_ship(requirement.component).0,
        }
    }
}

/// The edition's caveats on a requirement, and on each row that was weighed for this vessel.
fn notes(case: &Case, requirement: &Requirement, verdict: &Verdict) -> Vec<CaveatIndex> {
    let Some(used) = verdict.provision(requirement) else { return requirement.caveats.clone() };
    let table = case.edition.tables[used.table].caveats.iter().filter(|_| verdict.provision_holds);
    let same_row =
        requirement.provisions.iter().filter(|other| other.table == used.table && !verdict.provision_holds);
    let mut notes = requirement.caveats.clone();
    for note in used.caveats.iter().chain(same_row.flat_map(|other| &other.caveats)).chain(table) {
        if !notes.contains(note) {
            notes.push(*note);
        }
    }
    notes
}

impl<'a> UnitReport<'a> {
    fn new(
        case: &Case<'a>,
        requirement: &Requirement,
        unit: &'a Equipment,
        voice: Voice<'a>,
    ) -> UnitReport<'a> {
        let verdict = case.judge_unit(requirement, Some(unit), &mut Trace::off());
        let settled = verdict.provision_holds && verdict.questions.is_empty();
        UnitReport {
            equipment: unit.kind,
            label: unit.label.as_deref(),
            installed: unit.installed,
            status: verdict.status,
            due_on: verdict.due_on,
            binds: verdict
                .provision(requirement)
                .filter(|_| settled)
                .and_then(|provision| provision.binds)
                .map(|note| voice.caveat(note)),
            questions: fact_ids(case.edition, &verdict),
        }
    }

    pub fn describe(&self, voice: Voice) -> String {
        let name = voice.say(msg!("text", text = self.equipment));
        let label = self.label.map(|label| format!(" \"{label}\"")).unwrap_or_default();
        let installed =
            self.installed.map(|date| format!(" ({})", voice.locale.date(date))).unwrap_or_default();
        let due_on = self.due_on.map(|day| format!(", {}", voice.locale.date(day))).unwrap_or_default();
        let more = match self.binds {
            Some(binds) => format!(" {binds}"),
            None if self.questions.is_empty() => String::new(),
            None => format!(" {}", voice.say(msg!("unit-depends-on", facts = self.questions.join(", ")))),
        };
        format!("{name}{label}{installed}: {}{due_on}.{more}", voice.say(msg!("text", text = self.status)))
    }
}

impl<'a> QuestionReport<'a> {
    pub fn new(question: Question, vessel: &str, voice: Voice<'a>) -> QuestionReport<'a> {
        QuestionReport {
            fact: &voice.edition.fact(question.fact).id,
            question: voice.question(question.fact),
            settles: question.settles,
            answer_with: answer_with(voice.edition, question.fact, vessel),
        }
    }
}

fn answer_with(edition: &Edition, index: FactIndex, vessel: &str) -> String {
    let fact = edition.fact(index);
    let value = match fact.kind {
        FactKind::YesNo => "yes|no",
        FactKind::Number => "NUMBER",
        FactKind::Date => "DATE",
        FactKind::Choice => "CHOICE",
    };
    let flag = fact.id.trim_start_matches("unit_").replace('_', "-");
    match index.builtin() {
        Some(Builtin::CertificateHistory) => {
            format!("keelwatch certificate add {vessel} --event renewed --date DATE")
        }
        Some(Builtin::WorkDates) => "keelwatch work edit ID --date DATE".to_owned(),
        Some(Builtin::Equipment) => {
            format!("keelwatch equipment add {vessel} --equipment KIND --installed DATE")
        }
        Some(unit) if unit.is_unit() => format!("keelwatch equipment edit ID --{flag} {value}"),
        _ if Sheet::Vessels.position(&fact.id).is_some() => {
            format!("keelwatch vessel edit {vessel} --{flag} {value}")
        }
        _ => format!("keelwatch fact add {vessel} --fact {} --value {value}", fact.id),
    }
}
