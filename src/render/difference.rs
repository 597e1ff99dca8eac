//! Requirements that come forward or move back, as text.

use std::io::{self, Write};

use super::text;
use crate::documents::difference::{Move, Moved, WhatIfReport};
use crate::translator::Translator;

pub(crate) fn write_moves(out: &mut dyn Write, moves: &[Move], indent: &str) -> io::Result<()> {
    for group in moves {
        text::hang(out, indent, &format!("{} ({})", group.heading, group.requirements.len()))?;
        let row = |it: &Moved| {
            vec![it.id.clone(), format!("{}{}", it.title, if it.uncertain { " (?)" } else { "" })]
        };
        text::table(out, &format!("{indent}  "), &group.requirements.iter().map(row).collect::<Vec<_>>())?;
    }
    Ok(())
}

pub(crate) fn write_what_if(
    out: &mut dyn Write,
    report: &WhatIfReport,
    translator: Translator,
) -> io::Result<()> {
    text::hang(out, "", &report.summary)?;
    for group in report.moves.chunks(1) {
        writeln!(out)?;
        write_moves(out, group, "")?;
    }
    text::bullets(
        out,
        &translator.say(msg!("label-warnings")),
        report.warnings.iter().map(|it| &it.message),
    )?;
    report.notes.iter().try_for_each(|note| text::paragraph(out, note))
}
