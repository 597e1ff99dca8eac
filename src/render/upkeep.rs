//! Recurring inspections as text.

use std::io::{self, Write};

use super::text;
use crate::documents::upkeep::InspectionReport;
use crate::translator::Translator;

/// One vessel's inspections: those that concern it in full, the others with their questions.
pub(crate) fn write_inspections(
    out: &mut dyn Write,
    all: &[InspectionReport],
    translator: Translator,
) -> io::Result<()> {
    let (sure, unsure): (Vec<_>, Vec<_>) = all.iter().partition(|it| it.questions.is_empty());
    let row = |it: &&InspectionReport| {
        vec![it.id.to_owned(), format!("{}, {}\n{}", it.heading(), it.interval, it.summary)]
    };
    text::table(out, "  ", &sure.iter().map(row).collect::<Vec<_>>())?;
    if !unsure.is_empty() {
        text::paragraph(out, &translator.say(msg!("upkeep-may-apply")))?;
    }
    let row = |it: &&InspectionReport| vec![it.id.to_owned(), it.questions.join(", ")];
    text::table(out, "  ", &unsure.iter().map(row).collect::<Vec<_>>())
}
