//! Which work ends the relief from a requirement.

use crate::date::Date;
use crate::fleet::Action;
use crate::history::{History, WorkDone};
use crate::rules::{Builtin, Comparison, ComponentIndex, Edition, Requirement, Truth};

/// Whether some work ends the relief from a requirement that has been in force `since` a day.
pub(in crate::assess) fn triggers(
    history: &History,
    work: WorkDone,
    requirement: &Requirement,
    since: Date,
) -> Truth {
    let edition = history.edition;
    let on_the_part = requirement.triggers.iter().filter(|trigger| {
        edition.covers(work.component, trigger.component)
            && trigger.action.is_none_or(|action| action == work.action)
    });
    let each = on_the_part.map(|trigger| {
        counts_as_replacement(edition, work, trigger.component).and(|| history.knowledge.truth(&trigger.when))
    });
    let any = Truth::all(each.map(Truth::not)).not();
    any.and(|| Comparison::AtLeast.of_period(work.date, since, Builtin::WorkDates))
}

fn counts_as_replacement(edition: &Edition, work: WorkDone, part: ComponentIndex) -> Truth {
    match work.action {
        Action::Installed | Action::Replaced | Action::Converted => Truth::Yes,
        Action::Repaired => Truth::No,
        Action::LikeForLike => {
            // The exception must sit on the part replaced, or between that and the requirement.
            let mut between = edition.lineage(part).take_while(|it| edition.covers(work.component, *it));
            let exception = between.find_map(|it| edition.component(it).like_for_like_counts_from);
            exception
                .map_or(Truth::No, |from| Comparison::AtLeast.of_period(work.date, from, Builtin::WorkDates))
        }
    }
}
