//! Notes the steps of a judgement. `explain` turns the trace on; `due` leaves it off.

use super::conditions::{Known, describe, facts, terms};
use crate::assess::verdict::Verdict;
use crate::fleet::Equipment;
use crate::history::History;
use crate::message::Message;
use crate::rules::{Edition, Provision, Requirement, Scope, Truth};

pub(in crate::assess) struct Trace(pub(super) Option<Vec<Message>>);

impl Trace {
    pub fn off() -> Trace {
        Trace(None)
    }

    pub fn is_on(&self) -> bool {
        self.0.is_some()
    }

    #[inline]
    fn add(&mut self, step: impl FnOnce() -> Option<Message>) {
        if let Some(steps) = &mut self.0 {
            steps.extend(step());
        }
    }

    pub fn unit(&mut self, unit: &Equipment) {
        self.add(|| Some(msg!("step-unit", kind = unit.kind, label = unit.label.as_deref().unwrap_or("-"))));
    }

    #[inline]
    pub fn concerns(&mut self, edition: &Edition, requirement: &Requirement, truth: Truth, known: Known) {
        self.add(|| {
            let condition = Some(&requirement.concerns).filter(|condition| !condition.is_always())?;
            let (rule, facts) = (describe(edition, condition), facts(edition, condition, known));
            Some(match truth {
                Truth::Yes => msg!("step-concerns-yes", rule = rule, facts = facts),
                Truth::No => msg!("step-concerns-no", rule = rule, facts = facts),
                Truth::Unknown(_) => msg!("step-concerns-unknown", rule = rule, facts = facts),
            })
        });
    }

    pub fn scope(
        &mut self,
        edition: &Edition,
        Scope { source, when, .. }: &Scope,
        excluded: Truth,
        known: Known,
    ) {
        self.add(|| {
            let (rule, facts) = (describe(edition, when), facts(edition, when, known));
            match excluded {
                Truth::Yes => Some(msg!("step-scope-yes", source = source, rule = rule, facts = facts)),
                Truth::Unknown(_) => {
                    Some(msg!("step-scope-unknown", source = source, rule = rule, facts = facts))
                }
                Truth::No => None,
            }
        });
    }

    pub fn provision(
        &mut self,
        history: &History,
        provision: &Provision,
        early_enough: Truth,
        holds: Truth,
        known: Known,
    ) {
        let Some(steps) = &mut self.0 else { return };
        // A row for another craft's short list says nothing about this vessel.
        if provision.inherited && provision.short_list.is_some() && holds == Truth::No {
            return;
        }
        let edition = history.edition;
        let table = &edition.tables[provision.table];
        let source = provision.source.as_ref().unwrap_or(&table.article);
        steps.push(msg!("step-provision", source = source, terms = terms(edition, provision)));
        if let Some(day) = provision.in_force {
            steps.push(msg!("step-in-force", day = day, admitted = history.standing.admitted));
        }
        for condition in [&table.when, &provision.relief] {
            if !condition.is_always() && early_enough != Truth::No {
                steps.push(msg!(
                    "step-relief",
                    rule = describe(edition, condition),
                    facts = facts(edition, condition, known)
                ));
            }
        }
        match holds {
            Truth::Yes => steps.push(msg!("step-holds")),
            Truth::No => steps.push(msg!("step-holds-not")),
            Truth::Unknown(_) => {}
        }
    }

    #[inline]
    pub fn possibility(&mut self, holds: Truth, verdict: &Verdict) {
        self.add(|| {
            (holds != Truth::Yes).then(|| match verdict.due_on {
                Some(day) => msg!("step-may-hold-on", status = verdict.status, day = day),
                None => msg!("step-may-hold", status = verdict.status),
            })
        });
    }
}
