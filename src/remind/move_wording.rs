//! Puts into words which dates a newer edition has moved, from what to what.

use super::wording::Item;
use crate::assess::Urgency;
use crate::documents::difference::{Move, moves};
use crate::documents::phrases::hardship_advice;
use crate::history::History;
use crate::planning::{Direction, Shift};
use crate::translator::Translator;

/// The requirements that make the same move share an item.
pub(super) fn items(history: &History, shifts: &[Shift], translator: Translator) -> Vec<Item> {
    moves(shifts, translator).iter().filter_map(|group| item(history, group, translator)).collect()
}

/// What is added to the line of a requirement that the mail lists for another reason.
pub(super) fn remark(shift: &Shift, translator: Translator) -> String {
    let heading: String =
        moves(std::slice::from_ref(shift), translator).into_iter().map(|it| it.heading).collect();
    translator.say(msg!("mail-moved-remark", edition = &translator.edition.name, how = heading))
}

fn item(history: &History, group: &Move, translator: Translator) -> Option<Item> {
    let (edition, count) = (&translator.edition.name, group.requirements.len());
    let after = group.requirements.first()?.after;
    let day = after.due_on.or(after.renewal_after);
    let (kind, headline) = match group.direction {
        Direction::Forward => ("moved-forward", msg!("mail-moved-forward", edition = edition, count = count)),
        Direction::Back => ("moved-back", msg!("mail-moved-back", edition = edition, count = count)),
    };
    let advice = match group.direction {
        _ if after.holds => msg!("mail-overdue-action"),
        Direction::Forward if day.is_some() => msg!("mail-retrofit-action"),
        _ => msg!("mail-moved-action"),
    };
    let uncertain = group.requirements.iter().any(|it| it.uncertain);
    let coming = after.due_on.filter(|_| group.direction == Direction::Forward && !after.holds);
    let notes = coming.map(|day| hardship_advice(history, day)).into_iter();
    let notes = notes.chain(uncertain.then(|| msg!("legend-question")));
    let lines = group.requirements.iter();
    Some(Item {
        kind,
        day: day.unwrap_or(history.as_of),
        late: false,
        uncertain,
        headline: translator.say(headline),
        action: format!("{}. {}", group.heading, translator.say(advice)),
        brief: format!("{}.", group.heading),
        lines: lines
            .map(|it| format!("{} {}{}", it.citation, it.title, if it.uncertain { " (?)" } else { "" }))
            .collect(),
        notes: notes.map(|note| translator.say(note)).collect(),
        urgency: Urgency::None,
    })
}
