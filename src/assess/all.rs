//! Judges every requirement of a vessel, and those of one shape only once.

use super::{Case, Trace, Verdict};
use crate::rules::{Requirement, Truth};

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
            if has_records && self.has_records_on(requirement) {
                verdicts
                    .extend(self.lists(requirement).then(|| (requirement, self.judge(requirement, trace))));
            } else if shape.tables.iter().any(|table| !matches!(self.tables[*table], Truth::No)) {
                let concerns =
                    if shape.is_ruled_out { Truth::No } else { self.concerns(requirement, None, trace) };
                let applies = !matches!(concerns, Truth::No);
                let verdict =
                    *judged[if applies { shape.terms } else { shape.rows }].get_or_insert_with(|| {
                        let own = if applies {
                            self.by_provisions(requirement, None, trace)
                        } else {
                            self.not_applicable(requirement)
                        };
                        Verdict {
                            provision: shape.provisions.iter().position(|it| Some(*it) == own.provision),
                            ..own
                        }
                    });
                let verdict =
                    Verdict { provision: verdict.provision.map(|it| shape.provisions[it]), ..verdict };
                verdicts.push((requirement, verdict.given(concerns, requirement, None)));
            }
        }
        verdicts
    }

    fn has_records_on(&self, requirement: &Requirement) -> bool {
        let worked_on = |part| self.changes.iter().any(|change| change.component == part);
        self.finding(requirement).is_some()
            || requirement.equipment.is_some()
            || (!self.changes.is_empty()
                && requirement.triggers.iter().any(|it| self.edition.lineage(it.component).any(worked_on)))
    }
}
