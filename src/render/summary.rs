//! What a requirement demands, as text.

use std::io::{self, Write};

use super::text;
use crate::rules::Summary;
use crate::translator::Translator;

pub(crate) fn write(out: &mut dyn Write, summary: &Summary, translator: Translator) -> io::Result<()> {
    let parts = [
        (msg!("label-demands"), summary.demands),
        (msg!("label-how-to-check"), summary.how_to_check),
        (msg!("label-text-source"), summary.text_source.as_deref()),
    ];
    for (label, words) in parts.into_iter().filter_map(|(label, words)| Some((label, words?))) {
        text::paragraph(out, &translator.say(label))?;
        text::hang(out, "  ", words)?;
    }
    summary
        .demands
        .into_iter()
        .try_for_each(|_| text::hang(out, "  ", &translator.say(msg!("summary-notice"))))
}
