//! Whether each engine has the emission stage that binds it.

use crate::assess::{Case, binding_rule, judge_unit};
use crate::history::Notice;

pub(super) fn warnings(case: &Case) -> Vec<Notice> {
    let (history, mut found) = (&case.history, Vec::new());
    if history.dossier.equipment.iter().all(|unit| unit.stage.is_none()) {
        return found;
    }
    for requirement in history.edition.requirements.iter().filter(|it| case.lists(it)) {
        for (unit, stage) in history.units_for(requirement).into_iter().filter_map(|it| Some((it, it.stage?)))
        {
            let rule = binding_rule(case, requirement, unit, &judge_unit(case, requirement, unit));
            if let Some(needed) =
                rule.and_then(|it| history.edition.caveat(it).stage).filter(|it| *it != stage)
            {
                found.push(Notice {
                    code: "engine-stage",
                    message: msg!("warning-engine-stage", stage = stage, needed = needed),
                });
            }
        }
    }
    found
}
