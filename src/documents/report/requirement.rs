//! One requirement's verdict in words.

use serde::Serialize;

use crate::assess::{Case, Status, Verdict, announced, binding_rule, cautions, judge_unit, review};
use crate::checks::{CheckResult, measured};
use crate::date::{Date, Period};
use crate::documents::phrases::quoted;
use crate::fleet::{Equipment, EquipmentKind, Opinion};
use crate::message::Message;
use crate::planning::Occasion;
use crate::rules::{CaveatIndex, Requirement};
use crate::translator::Translator;

#[derive(Debug, Serialize)]
pub(crate) struct RequirementReport<'a> {
    pub id: &'a str,
    pub table: Option<&'a str>,
    pub article: &'a str,
    pub paragraph: Option<&'a str>,
    pub citation: String,
    pub title: &'a str,
    pub component: &'a str,
    /// The part of the ship.
    pub part: &'a str,
    pub status: Status,
    pub deadline: Option<Date>,
    pub due_on: Option<Date>,
    /// No missing fact could change the status or the day.
    pub certain: bool,
    /// It is overdue, and a record says that it is not met.
    pub shortcoming: bool,
    /// The owner's own opinion, which does not change the status.
    pub review: Option<Opinion>,
    /// A measured check that has failed, or that is met and covers it whole. Nor does that.
    pub check: Option<CheckResult>,
    /// It would have more time, had the vessel not lost its relief.
    pub relief_lost: bool,
    /// The ids of the facts that could change the answer.
    pub questions: Vec<&'a str>,
    pub caveats: Vec<String>,
    pub units: Vec<UnitReport<'a>>,
    #[serde(skip)]
    pub part_order: usize,
    #[serde(skip)]
    pub occasion: Occasion,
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

/// What a deadline announced for a later edition would mean.
pub(crate) fn announcement(deadline: Date, renewal: Option<Date>) -> Message {
    match renewal {
        Some(renewal) => msg!("caution-announced", deadline = deadline, renewal = renewal),
        None => msg!("caution-announced-undated", deadline = deadline),
    }
}

impl<'a> RequirementReport<'a> {
    pub fn new(
        case: &Case<'a>,
        requirement: &'a Requirement,
        verdict: &Verdict,
        translator: Translator<'a>,
    ) -> RequirementReport<'a> {
        let edition = case.history.edition;
        let provision = verdict.provision(requirement);
        RequirementReport {
            id: &requirement.id,
            table: provision.map(|provision| edition.tables[provision.table].article.as_str()),
            article: &requirement.article,
            paragraph: requirement.paragraph.as_deref(),
            citation: translator.reference(requirement),
            title: translator.title(requirement),
            component: &edition.component(requirement.component).id,
            part: translator.part(requirement),
            status: verdict.status,
            deadline: provision.and_then(|provision| provision.deadline.printed()),
            due_on: verdict.due_on,
            certain: verdict.is_certain(),
            shortcoming: verdict.is_shortcoming,
            review: review(&case.history, requirement).map(|it| it.review),
            check: measured(&case.history, requirement).map(|it| it.result),
            relief_lost: verdict.has_lost_relief(),
            occasion: Occasion::of(requirement, verdict),
            questions: edition.fact_ids(verdict.questions()).collect(),
            caveats: caveats(case, requirement, verdict, translator),
            units: case
                .history
                .units_for(requirement)
                .into_iter()
                .map(|unit| UnitReport::new(case, requirement, unit, translator))
                .collect(),
            part_order: edition.part_of_ship(requirement.component).0,
        }
    }
}

/// The edition's caveats, then any announced deadline and the cautions for this vessel.
pub(crate) fn caveats(
    case: &Case,
    requirement: &Requirement,
    verdict: &Verdict,
    translator: Translator,
) -> Vec<String> {
    let mut caveats: Vec<_> = notes(case, requirement, verdict)
        .into_iter()
        .map(|note| translator.locale.with_own_dates(translator.caveat(note)))
        .collect();
    caveats.extend(
        announced(&case.history, requirement, verdict)
            .map(|(deadline, renewal)| translator.say(announcement(deadline, renewal))),
    );
    caveats.extend(
        cautions(&case.history, requirement, verdict).into_iter().map(|caution| translator.say(caution)),
    );
    caveats
}

/// The edition's caveats on a requirement, and on each row that was weighed for this vessel.
fn notes(case: &Case, requirement: &Requirement, verdict: &Verdict) -> Vec<CaveatIndex> {
    let Some(used) = verdict.provision(requirement) else { return requirement.caveats.clone() };
    let table = case.history.edition.tables[used.table].caveats.iter().filter(|_| verdict.provision_holds);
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
        translator: Translator<'a>,
    ) -> UnitReport<'a> {
        let verdict = judge_unit(case, requirement, unit);
        UnitReport {
            equipment: unit.kind,
            label: unit.label.as_deref(),
            installed: unit.installed,
            status: verdict.status,
            due_on: verdict.due_on,
            binds: binding_rule(case, requirement, unit, &verdict).map(|note| translator.caveat(note)),
            questions: case.history.edition.fact_ids(verdict.questions()).collect(),
        }
    }

    pub fn describe(&self, translator: Translator) -> String {
        let name = translator.say(msg!("text", text = self.equipment));
        let label = quoted(self.label);
        let installed =
            self.installed.map(|date| format!(" ({})", translator.locale.date(date))).unwrap_or_default();
        let due_on = self.due_on.map(|day| format!(", {}", translator.locale.date(day))).unwrap_or_default();
        let more = match self.binds {
            Some(binds) => format!(" {}", translator.locale.with_own_dates(binds)),
            None if self.questions.is_empty() => String::new(),
            None => {
                let facts = self.questions.iter().filter_map(|id| translator.edition.fact_index(id));
                let names: Vec<_> =
                    facts.map(|fact| translator.say(translator.edition.fact(fact).name())).collect();
                format!(" {}", translator.say(msg!("unit-depends-on", facts = names.join(", "))))
            }
        };
        format!(
            "{name}{label}{installed}: {}{due_on}.{more}",
            translator.say(msg!("text", text = self.status))
        )
    }
}
