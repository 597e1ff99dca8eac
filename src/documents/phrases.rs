//! Small pieces of wording that several documents share.

use crate::date::Date;
use crate::history::History;
use crate::message::Message;

/// The number of a note, from 1. A new one joins the list.
pub(crate) fn footnote<T: PartialEq>(notes: &mut Vec<T>, note: T) -> usize {
    let known = notes.iter().position(|known| *known == note);
    notes.extend(known.is_none().then_some(note));
    known.map_or(notes.len(), |index| index + 1)
}

/// A space and the label in quotes, or nothing.
pub(crate) fn quoted(label: Option<&str>) -> String {
    label.map(|label| format!(" \"{label}\"")).unwrap_or_default()
}

/// By when to ask for a derogation from what falls due on a day.
pub(crate) fn hardship_advice(history: &History, due_on: Date) -> Message {
    match history.hardship_by(due_on) {
        day if day < history.as_of => msg!("mail-hardship-passed", day = day),
        day => msg!("mail-hardship", day = day),
    }
}
