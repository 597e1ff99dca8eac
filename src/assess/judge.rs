//! Judges one requirement: of the answers that the missing facts allow, the soonest.

use super::outcome::{Cause, Reading};
use super::trace::Trace;
use super::{Case, Status, knowledge};
use crate::date::Date;
use crate::fleet::Equipment;
use crate::rules::{Builtin, Comparison, FactSet, Provision, Requirement, Truth, Value};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Verdict {
    pub status: Status,
    /// The day it falls or fell due for this vessel.
    pub due_on: Option<Date>,
    pub cause: Cause,
    /// The position of the provision that gave the answer, or else of the one that failed to.
    pub provision: Option<usize>,
    /// Whether that provision holds for this vessel, or is taken to.
    pub provision_holds: bool,
    /// The facts that could change the answer.
    pub questions: FactSet,
}

impl Verdict {
    pub fn provision<'a>(&self, requirement: &'a Requirement) -> Option<&'a Provision> {
        self.provision.map(|position| &requirement.provisions[position])
    }

    /// Outstanding, or would be but for the strict reading of a lapse.
    pub fn needs_attention(&self) -> bool {
        self.status.is_outstanding() || self.cause == Cause::Lapse
    }

    /// Whether it leaves, or may one day leave, something to do.
    fn is_live(&self) -> bool {
        self.needs_attention() || self.status == Status::OnReplacement
    }

    /// Less for a verdict that leaves work to do sooner.
    pub fn urgency(&self) -> (Status, bool, Option<Date>) {
        (self.status, self.cause != Cause::Lapse, self.due_on)
    }
}

/// The answers that remain possible, and the facts that would tell them apart.
#[derive(Default)]
struct Possibilities {
    soonest: Option<Verdict>,
    differ: bool,
    any_live: bool,
    doubts: FactSet,
}

impl Possibilities {
    /// Of equally urgent answers the last is kept, as it rests on the fewest unknowns.
    fn add(&mut self, requirement: &Requirement, verdict: Verdict, doubts: FactSet) {
        let binds =
            |verdict: &Verdict| verdict.provision(requirement).filter(|_| verdict.provision_holds)?.binds;
        self.any_live |= verdict.is_live() || binds(&verdict).is_some();
        self.doubts |= doubts;
        if let Some(soonest) = self.soonest {
            self.differ |= soonest.urgency() != verdict.urgency() || binds(&soonest) != binds(&verdict);
            if soonest.urgency() < verdict.urgency() {
                return;
            }
        }
        self.soonest = Some(verdict);
    }
}

impl<'a> Case<'a> {
    /// The verdict for the vessel: for equipment, that of the unit which needs work soonest.
    pub fn judge(&self, requirement: &Requirement, trace: &mut Trace) -> Verdict {
        let mut soonest: Option<Verdict> = None;
        for unit in self.units(requirement) {
            trace.unit(unit);
            let mut verdict = self.judge_unit(requirement, Some(unit), trace);
            let questions = soonest.map_or(verdict.questions, |other| other.questions | verdict.questions);
            verdict = soonest.filter(|other| other.urgency() <= verdict.urgency()).unwrap_or(verdict);
            soonest = Some(Verdict { questions, ..verdict });
        }
        soonest.unwrap_or_else(|| self.judge_unit(requirement, None, trace))
    }

    /// The recorded units that a requirement is judged for, one by one.
    pub fn units(&self, requirement: &Requirement) -> Vec<&'a Equipment> {
        let Some(kind) = requirement.equipment else { return Vec::new() };
        let mut units: Vec<_> = knowledge::units(self.dossier, kind, self.as_of).collect();
        units.sort();
        units
    }

    pub fn judge_unit(
        &self,
        requirement: &Requirement,
        unit: Option<&Equipment>,
        trace: &mut Trace,
    ) -> Verdict {
        match self.concerns(requirement, unit, trace) {
            Truth::No => self.not_applicable(requirement),
            concerns => {
                let mut verdict = self.by_provisions(requirement, unit, trace);
                self.add_doubts(&mut verdict, concerns.missing(), requirement, unit);
                verdict
            }
        }
    }

    /// Takes into account that the requirement may not concern the vessel at all.
    pub(super) fn add_doubts(
        &self,
        verdict: &mut Verdict,
        doubts: FactSet,
        requirement: &Requirement,
        unit: Option<&Equipment>,
    ) {
        if verdict.status == Status::Overdue && self.is_inspected_if_fast(requirement, verdict, doubts) {
            verdict.status = Status::PresumedMet;
        }
        if !doubts.is_empty() && verdict.is_live() {
            verdict.questions |= doubts;
        }
        if unit.is_none() && requirement.equipment.is_some() {
            verdict.questions = ask_for_equipment(verdict.questions);
        }
    }

    /// It concerns only a high-speed vessel, whose shorter certificate was renewed after the fixed date.
    fn is_inspected_if_fast(&self, requirement: &Requirement, verdict: &Verdict, doubts: FactSet) -> bool {
        let if_slow = self.knowledge.supposing(Builtin::HighSpeed, Value::YesNo(false));
        verdict.cause == Cause::FixedDate
            && doubts.contains(Builtin::HighSpeed.into())
            && self.finding(requirement).is_none()
            && requirement.concerns.truth(&if_slow) == Truth::No
            && self.renewal_if_fast() >= verdict.due_on
    }

    pub(super) fn concerns(
        &self,
        requirement: &Requirement,
        unit: Option<&Equipment>,
        trace: &mut Trace,
    ) -> Truth {
        let known = |fact| self.knowledge.get_for(unit, fact, self.as_of);
        let mut concerns = requirement.concerns.truth(&known);
        trace.concerns(self, requirement, concerns, &known);
        for index in requirement.excluded_by.iter().filter(|index| !matches!(self.scopes[**index], Truth::No))
        {
            concerns = concerns.and(|| {
                let (scope, excluded) = (&self.edition.scopes[*index], self.scopes[*index]);
                trace.scope(self, &scope.source, &scope.when, excluded, &known);
                excluded.not()
            });
        }
        concerns
    }

    pub(super) fn not_applicable(&self, requirement: &Requirement) -> Verdict {
        Verdict {
            provision: self.shown(requirement),
            ..Verdict::new(Status::NotApplicable, None, Cause::Elsewhere)
        }
    }

    fn in_tables(&self, provision: &Provision) -> bool {
        !matches!(self.tables[provision.table], Truth::No)
    }

    /// The provision to cite when none gives the answer.
    fn shown(&self, requirement: &Requirement) -> Option<usize> {
        let is_sure = |it: &Provision| {
            !it.inherited && matches!(self.tables[it.table], Truth::Yes) && it.kind.gives_time()
        };
        let provisions = &requirement.provisions;
        provisions.iter().rposition(is_sure).or_else(|| provisions.iter().rposition(|it| self.in_tables(it)))
    }

    /// The verdict if the requirement concerns the vessel.
    pub(super) fn by_provisions(
        &self,
        requirement: &Requirement,
        unit: Option<&Equipment>,
        trace: &mut Trace,
    ) -> Verdict {
        let known = |fact| self.knowledge.get_for(unit, fact, self.as_of);
        // The provisions come most lenient first, so the first that certainly holds ends the search.
        let mut possible = Possibilities::default();
        let mut settled = false;
        for (position, provision) in
            requirement.provisions.iter().enumerate().filter(|(_, it)| self.in_tables(it))
        {
            let early_enough = provision.in_force.map_or(Truth::Yes, |in_force| {
                Comparison::Below.of_period(self.standing.admitted, in_force, Builtin::FirstCertificate)
            });
            let holds =
                self.tables[provision.table].and(|| early_enough).and(|| provision.relief.truth(&known));
            trace.provision(self, provision, early_enough, holds, &known);
            if holds == Truth::No {
                continue;
            }
            self.outcomes(requirement, Some(provision), unit, |verdict, doubts| {
                trace.possibility(holds, &verdict);
                let verdict = Verdict { provision: Some(position), provision_holds: true, ..verdict };
                possible.add(requirement, verdict, doubts | holds.missing());
            });
            settled = holds == Truth::Yes;
            if settled {
                break;
            }
        }
        if !settled {
            self.outcomes(requirement, None, unit, |verdict, doubts| {
                possible.add(requirement, Verdict { provision: self.shown(requirement), ..verdict }, doubts);
            });
        }

        let mut verdict = possible.soonest.unwrap_or(Verdict::new(Status::NoRelief, None, Cause::NoRelief));
        if possible.differ && possible.any_live {
            verdict.questions |= possible.doubts;
        }
        verdict
    }

    /// The answer under one provision. Doubtful work gives two: with it and without it.
    fn outcomes(
        &self,
        requirement: &Requirement,
        provision: Option<&Provision>,
        unit: Option<&Equipment>,
        mut each: impl FnMut(Verdict, FactSet),
    ) {
        let reading = Reading::new(self, requirement, provision, unit, true);
        each(reading.verdict(), reading.doubts);
        if !reading.doubts.is_empty() {
            each(Reading::new(self, requirement, provision, unit, false).verdict(), reading.doubts);
        }
    }
}

/// With no unit on record, one question stands for all those about a unit's columns.
fn ask_for_equipment(questions: FactSet) -> FactSet {
    questions.iter().fold(FactSet::EMPTY, |all, fact| match fact.builtin() {
        Some(builtin) if builtin.is_unit() => all | FactSet::of(Builtin::Equipment),
        _ => all | FactSet::of(fact),
    })
}
