//! Small pieces of wording that several documents share.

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
