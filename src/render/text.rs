//! Laying out text for an 80-column terminal.

use std::io::{self, Write};

use textwrap::core::display_width;

use crate::wrap::wrap;

pub(crate) const WIDTH: usize = 80;

/// Writes `text` after `lead`, with further lines indented to match.
pub(crate) fn hang(out: &mut dyn Write, lead: &str, text: &str) -> io::Result<()> {
    let indent = display_width(lead);
    for (index, line) in wrap(text, WIDTH.saturating_sub(indent)).iter().enumerate() {
        writeln!(out, "{}", format!("{}{line}", fit(if index == 0 { lead } else { "" }, indent)).trim_end())?;
    }
    Ok(())
}

/// A blank line, then a paragraph.
pub(crate) fn paragraph(out: &mut dyn Write, text: &str) -> io::Result<()> {
    writeln!(out)?;
    hang(out, "", text)
}

/// A heading and its items, or nothing if there are none.
pub(crate) fn bullets(
    out: &mut dyn Write,
    heading: &str,
    items: impl IntoIterator<Item = impl AsRef<str>>,
) -> io::Result<()> {
    for (index, item) in items.into_iter().enumerate() {
        if index == 0 {
            paragraph(out, heading)?;
        }
        hang(out, "  - ", item.as_ref())?;
    }
    Ok(())
}

/// Pads or cuts to exactly `width` columns.
pub(crate) fn fit(text: &str, width: usize) -> String {
    if text.is_ascii() && text.len() <= width {
        return format!("{text:width$}");
    }
    let mut fitted = text.to_owned();
    if display_width(text) > width {
        fitted = text.chars().take(width).collect();
        while display_width(&fitted) >= width && fitted.pop().is_some() {}
        fitted.push('…');
    }
    let padding = width.saturating_sub(display_width(&fitted));
    fitted + &" ".repeat(padding)
}

/// Writes rows in aligned columns. The last column wraps.
pub(crate) fn table(out: &mut dyn Write, indent: &str, rows: &[Vec<String>]) -> io::Result<()> {
    let width =
        |column: usize| rows.iter().filter_map(|row| row.get(column)).map(|cell| display_width(cell)).max();
    let widths: Vec<_> = (0..).map_while(width).collect();
    for row in rows {
        let Some((last, others)) = row.split_last() else { continue };
        let cells = others.iter().zip(&widths).map(|(cell, width)| fit(cell, (*width).min(34)) + "  ");
        hang(out, &format!("{indent}{}", cells.collect::<String>()), last)?;
    }
    Ok(())
}
