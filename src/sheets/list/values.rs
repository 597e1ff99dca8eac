//! Puts a cell of a list into words that its column takes, and tells whether a column's cells are of a field.

use super::header::Head;
use super::{equipment, paper, vessel};
use crate::fleet::{Column, Decimal, Eni, Kind};
use crate::intake::{ALIASES, CellReader, Closeness, Habits};
use crate::message::Message;

/// A cell in other words. An empty text is a value that is not known.
pub(super) struct Reworded {
    pub text: String,
    pub note: Option<Message>,
}

impl Reworded {
    pub fn as_plain(text: &str) -> Reworded {
        Reworded { text: text.to_owned(), note: None }
    }

    pub fn with_note(text: &str, note: Message) -> Reworded {
        Reworded { text: text.to_owned(), note: Some(note) }
    }
}

/// None, if the cell can be read as it is, or not at all.
pub(super) fn reword(field: &Column, head: &Head, text: &str) -> Option<Reworded> {
    let is_zero = || text.starts_with('0') && text.chars().all(|c| matches!(c, '0' | '.' | ',' | '-' | '/'));
    let zero = || Some(Reworded::with_note("", msg!("import-zero")));
    match (field.name, field.kind) {
        (_, Kind::Number { least, .. }) if least > Decimal::whole(0) && is_zero() => zero(),
        ("dimensions", _) | (_, Kind::Date | Kind::EndDate) if is_zero() => zero(),
        ("type", _) => vessel::craft_type(text),
        ("built" | "manufactured", _) => vessel::build_year(text, field.name == "built"),
        ("zone_r", _) => vessel::zones(text, head.words.mentions("zone") && !head.words.mentions("r")),
        _ => None,
    }
}

/// Whether cells of this field are so unlike any others that they tell it under any header.
pub(super) fn speak_for_themselves(field: &Column) -> bool {
    matches!(field.name, "type" | "equipment" | "inspection")
}

/// Whether most cells under a header can be of a field.
pub(super) fn fit(field: &Column, head: &Head, closeness: Closeness, reader: CellReader) -> bool {
    let needs_proof = closeness == Closeness::Values;
    let reads = |text: &str| {
        let reworded = reword(field, head, text).map(|it| it.text);
        reader.read_alone(field, reworded.as_deref().unwrap_or(text), &Habits::default()).is_ok()
    };
    let has_digit = |text: &str| text.contains(|c: char| c.is_ascii_digit());
    let is_craft = |text: &str| !has_digit(text) && vessel::is_craft_type(text);
    let is_date = |text: &str| reader.read_end(text).is_ok();
    let cell_fits = |text: &&&str| match field.name {
        "eni" => reads(text) && !(needs_proof && text.trim().len() < 8),
        "name" | "make" => Eni::read(text).is_none() && !is_craft(text),
        "type" if needs_proof => is_craft(text),
        "dimensions" => reword(field, head, text).is_some() || vessel::dimensions(text).is_some(),
        "number" => has_digit(text) && !is_date(text),
        "equipment" => equipment::kind(text).is_some(),
        "email" => text.contains('@'),
        "power_kw" => equipment::count_and_power(text).1.starts_with(|c: char| c.is_ascii_digit()),
        "inspection" if needs_proof => paper::is_known(text, reader.edition),
        "inspection" => !is_date(text) && ALIASES.choose(text, ["yes", "no"].into_iter()).is_none(),
        _ => reads(text),
    };
    let fitting = head.samples.iter().filter(cell_fits).count();
    // A column of nothing but certificates gives the kind of each vessel's.
    let has_proof = match field.name {
        "inspection" => head
            .samples
            .iter()
            .any(|text| paper::is_known(text, reader.edition) && !paper::is_certificate(text)),
        _ => fitting > 0,
    };
    // Many papers have names that no glossary holds, so a quarter is enough there.
    let share = if field.name == "inspection" && needs_proof { 4 } else { 2 };
    fitting * share >= head.samples.len() && (has_proof || !needs_proof)
}
