//! How a sheet was read, so that nothing is assumed in silence.

use serde::Serialize;

use crate::intake::Habits;
use crate::message::Message;

#[derive(Debug, Serialize)]
pub(crate) struct Understood {
    pub name: String,
    pub sheet: &'static str,
    pub rows: usize,
    pub columns: Vec<Heading>,
}

#[derive(Debug, Serialize)]
pub(crate) struct Heading {
    pub header: String,
    /// None, if it was ignored.
    pub column: Option<&'static str>,
    /// The first cell that was read, and what it became.
    pub example: Option<(String, String)>,
}

/// What is worth telling about the way that a column's dates were read.
pub(super) fn date_notes(habits: &Habits, another_is_month_first: bool) -> impl Iterator<Item = Message> {
    let order = match (&habits.order.day_first, &habits.order.month_first, &habits.order.open) {
        (None, Some(proof), _) => Some(msg!("import-month-first", value = proof)),
        (None, None, Some(open)) if another_is_month_first => {
            Some(msg!("import-day-first-doubt", value = open))
        }
        (None, None, Some(open)) => Some(msg!("import-day-first", value = open)),
        _ => None,
    };
    order
        .into_iter()
        .chain(habits.order.short_year.as_ref().map(|value| msg!("import-short-year", value = value)))
}
