//! Judges one requirement: of the answers that the missing facts allow, the soonest.

mod deadline;
mod groups;
mod possibilities;
mod reading;
mod triggers;

pub(super) use self::groups::Judged;
use self::possibilities::by_provisions;
pub(super) use self::triggers::triggers;
use super::case::Case;
use super::explain::Trace;
use super::status::Status;
use super::verdict::{Cause, Verdict};
use crate::fleet::Equipment;
use crate::history::Supposition;
use crate::rules::{Builtin, CaveatIndex, FactSet, Provision, Requirement, Truth};

/// The verdict for the vessel: for equipment, that of the unit which needs work soonest.
pub(crate) fn judge(case: &Case, requirement: &Requirement) -> Verdict {
    judge_traced(case, requirement, &mut Trace::off())
}

pub(super) fn judge_traced(case: &Case, requirement: &Requirement, trace: &mut Trace) -> Verdict {
    let mut verdict = in_own_tables(case, requirement, trace);
    for (answer, other) in &case.others {
        weigh(&mut verdict, *answer, other.lists(requirement).then(|| judge(other, requirement)).as_ref());
    }
    verdict
}

pub(crate) fn judge_unit(case: &Case, requirement: &Requirement, unit: &Equipment) -> Verdict {
    let mut verdict = for_one(case, requirement, Some(unit), &mut Trace::off());
    for (answer, other) in &case.others {
        weigh(
            &mut verdict,
            *answer,
            other.lists(requirement).then(|| judge_unit(other, requirement, unit)).as_ref(),
        );
    }
    verdict
}

/// The rule that binds a unit with this verdict, if nothing is open but whether the requirement concerns it.
pub(crate) fn binding_rule(
    case: &Case,
    requirement: &Requirement,
    unit: &Equipment,
    verdict: &Verdict,
) -> Option<CaveatIndex> {
    // After work, the record may describe the unit that was taken out.
    let rule = verdict
        .provision(requirement)?
        .binds
        .filter(|_| verdict.provision_holds && !verdict.is_due_by_work())?;
    let trace = &mut Trace::off();
    let on_whom = concerns(case, requirement, Some(unit), trace).missing();
    let is_settled = verdict.questions().iter().all(|fact| on_whom.contains(fact))
        && by_provisions(case, requirement, Some(unit), trace).questions().is_empty();
    is_settled.then_some(rule)
}

/// Takes into account the verdict under the other answer to a guess. None, if those tables lack the row.
pub(super) fn weigh(verdict: &mut Verdict, answer: Supposition, other: Option<&Verdict>) {
    match other {
        Some(other) if (other.status, other.due_on) == (verdict.status, verdict.due_on) => {}
        Some(other) if other.status == Status::Overdue => verdict.doubts |= FactSet::of(answer.fact()),
        _ => verdict.rest_on(FactSet::of(answer.fact())),
    }
}

/// The verdict if the guesses that decide the tables are right.
fn in_own_tables(case: &Case, requirement: &Requirement, trace: &mut Trace) -> Verdict {
    let each = case.history.units_for(requirement).into_iter().map(|unit| {
        trace.unit(unit);
        for_one(case, requirement, Some(unit), trace)
    });
    let soonest = each.reduce(|a, b| Verdict {
        doubts: a.doubts | b.doubts,
        asks: !(a.questions() | b.questions()).is_empty(),
        ..if a.urgency() <= b.urgency() { a } else { b }
    });
    soonest.unwrap_or_else(|| for_one(case, requirement, None, trace))
}

fn for_one(case: &Case, requirement: &Requirement, unit: Option<&Equipment>, trace: &mut Trace) -> Verdict {
    let concerns = concerns(case, requirement, unit, trace);
    let mut verdict = match concerns {
        Truth::No => not_applicable(case, requirement),
        _ => by_provisions(case, requirement, unit, trace),
    };
    Doubts::of(case).add_to(&mut verdict, concerns, unit.is_none() && requirement.equipment.is_some());
    verdict
}

/// The questions that could show that these are not the vessel's tables.
struct Doubts {
    first_certificate: FactSet,
    zone: FactSet,
}

impl Doubts {
    fn of(case: &Case) -> Doubts {
        let standing = &case.history.standing;
        Doubts { first_certificate: standing.doubts_on_first_certificate(), zone: standing.zone_r.doubts() }
    }

    /// Takes them into account, and that the requirement may not concern the vessel.
    #[inline]
    fn add_to(&self, verdict: &mut Verdict, concerns: Truth, lacks_units: bool) {
        verdict.rest_on(concerns.missing() | self.first_certificate);
        verdict.doubts |= self.zone;
        if lacks_units {
            // One question stands for all those about a unit's columns.
            verdict.doubts = verdict.doubts.iter().fold(FactSet::EMPTY, |all, fact| match fact.builtin() {
                Some(builtin) if builtin.is_unit() => all | FactSet::of(Builtin::Equipment),
                _ => all | FactSet::of(fact),
            });
        }
    }
}

fn concerns(case: &Case, requirement: &Requirement, unit: Option<&Equipment>, trace: &mut Trace) -> Truth {
    let history = &case.history;
    let known = |fact| history.knowledge.get_for(unit, fact, history.as_of);
    let mut concerns = requirement.concerns.truth(&known);
    trace.concerns(history.edition, requirement, concerns, &known);
    for index in requirement.excluded_by.iter().filter(|index| !matches!(case.scopes[**index], Truth::No)) {
        concerns = concerns.and(|| {
            trace.scope(history.edition, &history.edition.scopes[*index], case.scopes[*index], &known);
            case.scopes[*index].not()
        });
    }
    concerns
}

fn not_applicable(case: &Case, requirement: &Requirement) -> Verdict {
    let verdict = Verdict::new(Status::NotApplicable, None, Cause::Elsewhere);
    Verdict {
        provision: cited(case, requirement),
        ..verdict.with_doubts(doubts_on_listing(case, requirement))
    }
}

/// The provision to cite when none gives the answer.
fn cited(case: &Case, requirement: &Requirement) -> Option<u16> {
    let is_sure =
        |it: &Provision| !it.inherited && matches!(case.tables[it.table], Truth::Yes) && it.kind.gives_time();
    let provisions = &requirement.provisions;
    let position = provisions
        .iter()
        .rposition(is_sure)
        .or_else(|| provisions.iter().rposition(|it| case.has_table_of(it)));
    position?.try_into().ok()
}

/// What is missing, if the requirement stands only in a table that may not apply.
fn doubts_on_listing(case: &Case, requirement: &Requirement) -> FactSet {
    let own = requirement.provisions.iter().filter(|provision| !provision.inherited);
    Truth::all(own.map(|provision| case.tables[provision.table].not())).missing()
}
