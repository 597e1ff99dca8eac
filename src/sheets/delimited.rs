//! Reads text files of cells between commas, semicolons, tabs or bars.

use super::grid::{Form, Grid};
use super::limits::{MOST_ROWS, past_limit_in_line};
use super::list;
use crate::error::{Error, Result};

/// Far more than a row of the widest sheet needs.
const LONGEST_LINE: usize = 1 << 20;
/// A last line of its own, unless an open quote has swallowed it.
const END: &str = "\u{1}";

pub(super) fn read(name: &str, text: &str, count_headers: &dyn Fn(&Grid) -> usize) -> Result<Grid> {
    // With one kind of line end, a byte offset gives the line.
    let text =
        text.trim_start_matches('\u{feff}').replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n");
    for (line, number) in text.lines().zip(1..) {
        if line.len() > LONGEST_LINE || number > MOST_ROWS {
            let what = if number > MOST_ROWS {
                msg!("format-limit-rows", count = MOST_ROWS)
            } else {
                msg!("format-limit-line", megabytes = LONGEST_LINE >> 20)
            };
            return Err(past_limit_in_line(name, number, what));
        }
    }
    let declared = text.lines().next().and_then(|line| match line.trim_matches('"').as_bytes() {
        [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', delimiter, ..] if delimiter.is_ascii() => {
            Some(*delimiter)
        }
        _ => None,
    });
    let start: String = text.split_inclusive('\n').take(list::SEARCHED_LINES).collect();
    let headers_found = |delimiter: &u8| {
        let mut grid = Grid::new(String::new(), None);
        // The sample may end inside a quoted cell. The lines before that are what counts.
        let _ = fill(&mut grid, start.clone(), *delimiter);
        count_headers(&grid)
    };
    let delimiter =
        declared.or_else(|| [b'|', b'\t', b';', b','].into_iter().max_by_key(headers_found)).unwrap_or(b',');
    let mut grid = Grid::new(name.to_owned(), None);
    fill(&mut grid, text, delimiter)?;
    Ok(grid)
}

fn fill(grid: &mut Grid, mut text: String, delimiter: u8) -> Result<()> {
    grid.delimiter = Some(delimiter.into());
    text.extend(["\n", END]);
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let (mut record, mut line, mut counted) = (csv::StringRecord::new(), 1, 0);
    while reader.read_record(&mut record).unwrap_or(false) {
        let mut start = record.position().map_or(counted, |position| position.byte() as usize);
        start += text.as_bytes()[start..].iter().take_while(|byte| **byte == b'\n').count();
        line += text.as_bytes()[counted..start].iter().filter(|byte| **byte == b'\n').count();
        counted = start;
        if reader.position().byte() as usize >= text.len() {
            break;
        }
        for (column, cell) in record.iter().enumerate() {
            grid.push(line, column, cell, Form::Text)?;
        }
    }
    if record.iter().eq([END]) {
        return Ok(());
    }
    let place = msg!("format-line", place = &grid.name, line = line);
    Err(Error::invalid(msg!("format-open-quote", place = place)))
}
