//! Judges every requirement of a vessel, and those of one shape only once.

use super::{Case, Trace, Verdict};
use crate::rules::{FactSet, Requirement, Truth};

impl<'a> Case<'a> {
    /// The same as [`Case::judge`] for each requirement that is listed, but faster.
    pub(super) fn judge_all(&self) -> Vec<(&'a Requirement, Verdict)> {
        let (requirements, trace) = (&self.edition.requirements, &mut Trace::off());
        let Some(regime) = self.standing.regime() else {
            let found = requirements.iter().filter(|it| self.finding(it).is_some());
            return found.map(|it| (it, self.judge(it, trace))).collect();
        };
        let shapes = self.edition.shapes(regime, self.knowledge.craft);
        let has_records =
            !(self.findings.is_empty() && self.changes.is_empty() && self.dossier.equipment.is_empty());
        let mut verdicts = Vec::with_capacity(requirements.len());
        // For each shape: its verdict, with the provision counted among those of the regime.
        let mut judged: Vec<Option<Verdict>> = vec![None; shapes.count];
        for (requirement, shape) in requirements.iter().zip(&shapes.each) {
            if has_records && self.has_records_on(requirement, shape.is_ruled_out) {
                verdicts
                    .extend(self.lists(requirement).then(|| (requirement, self.judge(requirement, trace))));
            } else if shape.tables.iter().any(|table| !matches!(self.tables[*table], Truth::No)) {
                let doubts = match shape.is_ruled_out {
                    true => None,
                    false if shape.concerns_all => Some(FactSet::EMPTY),
                    false => Some(self.concerns(requirement, None, trace))
                        .filter(|it| !matches!(it, Truth::No))
                        .map(Truth::missing),
                };
                let known = judged[if doubts.is_some() { shape.terms } else { shape.rows }]
                    .get_or_insert_with(|| {
                        let own = if doubts.is_some() {
                            self.by_provisions(requirement, None, trace)
                        } else {
                            self.not_applicable(requirement)
                        };
                        Verdict {
                            provision: shape.provisions.iter().position(|it| Some(*it) == own.provision),
                            ..own
                        }
                    });
                // Copied whole and then adjusted in place, which is much quicker than building it anew.
                verdicts.push((requirement, *known));
                let Some((_, verdict)) = verdicts.last_mut() else { continue };
                verdict.provision = known.provision.map(|it| shape.provisions[it]);
                if let Some(doubts) = doubts {
                    self.add_doubts(verdict, doubts, requirement, None);
                }
            }
        }
        verdicts
    }

    /// Work and equipment change nothing about a requirement that is ruled out. A finding still lists it.
    fn has_records_on(&self, requirement: &Requirement, is_ruled_out: bool) -> bool {
        let worked_on = |part| self.changes.iter().any(|change| change.component == part);
        let has_work = || {
            !self.changes.is_empty()
                && requirement.triggers.iter().any(|it| self.edition.lineage(it.component).any(worked_on))
        };
        self.finding(requirement).is_some()
            || (!is_ruled_out && (requirement.equipment.is_some() || has_work()))
    }
}
