//! Reads text files of cells between commas or semicolons.

use super::Grid;
use crate::error::{Error, Result};

pub(super) fn read(name: &str, bytes: &[u8]) -> Result<Grid> {
    let text = std::str::from_utf8(bytes)
        .map_err(|_| Error::new(format!("{name} is not UTF-8 text. Save it as CSV UTF-8.")))?;
    // With one kind of line end, a byte offset gives the line.
    let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
    let header = text.lines().find(|line| !line.trim().is_empty()).unwrap_or_default();
    let delimiter = if header.matches(';').count() > header.matches(',').count() { b';' } else { b',' };
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let (mut rows, mut line, mut counted) = (Vec::new(), 1, 0);
    for record in reader.records() {
        let record = record.map_err(|error| {
            Error::new(format!("{name}, line {line}: {error}. Save the file again as CSV."))
        })?;
        let mut start = record.position().map_or(counted, |position| position.byte() as usize);
        start += text.as_bytes()[start..].iter().take_while(|byte| **byte == b'\n').count();
        line += text.as_bytes()[counted..start].iter().filter(|byte| **byte == b'\n').count();
        counted = start;
        rows.push((line, record.iter().map(str::to_owned).collect()));
    }
    Ok(Grid { name: name.to_owned(), rows })
}
