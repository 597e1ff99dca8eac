//! Goes through the records of an XLS workbook before calamine does: weighs what calamine would hold
//! in memory, and collects each sheet's markup. The records are those of Microsoft's [MS-XLS].

use super::limits::{Allowance, cost};
use super::markup::{Markup, Merge};
use crate::error::{Error, Result};

const FORMULA: usize = 0x06;
const EOF: usize = 0x0A;
const FILE_PASS: usize = 0x2F;
const CONTINUE: usize = 0x3C;
const BOUND_SHEET: usize = 0x85;
const MERGE_CELLS: usize = 0xE5;
const SST: usize = 0xFC;
const LABEL_SST: usize = 0xFD;
const RECALC_ID: usize = 0x1C1;
const STRING: usize = 0x207;
const ROW: usize = 0x208;
const SHARED_FORMULA: usize = 0x4BC;
const BOF: usize = 0x809;

/// The little-endian number of `size` bytes at an offset, or 0 past the end.
fn number(data: &[u8], offset: usize, size: usize) -> usize {
    let bytes = data.get(offset..offset + size).unwrap_or_default();
    bytes.iter().rev().fold(0, |number, byte| number << 8 | usize::from(*byte))
}

/// The kind and the data of each record.
fn records(mut stream: &[u8]) -> impl Iterator<Item = (usize, &[u8])> + Clone {
    std::iter::from_fn(move || {
        let (record, rest) = stream.split_at_checked(4 + number(stream, 2, 2))?;
        stream = rest;
        Some((number(record, 0, 2), &record[4..]))
    })
}

/// The markup of every sheet, in the workbook's order.
pub(super) fn survey(file: &str, stream: &[u8], mut allowance: Allowance) -> Result<Vec<Markup>> {
    let (mut starts, mut text_lengths, mut was_calculated) = (Vec::new(), Vec::new(), false);
    let mut globals = records(stream);
    while let Some((kind, data)) = globals.next().filter(|(kind, _)| *kind != EOF) {
        match kind {
            FILE_PASS => return Err(Error::invalid(msg!("format-password", name = file))),
            RECALC_ID => was_calculated = true,
            BOUND_SHEET => {
                allowance.spend(file, cost::SHEET)?;
                starts.push(number(data, 0, 4));
            }
            SST => {
                let more = globals.clone().take_while(|(kind, _)| *kind == CONTINUE).map(|(_, data)| data);
                text_lengths = shared_text_lengths(data.get(8..).unwrap_or_default(), more);
                allowance.spend(file, text_lengths.len() * cost::SHARED_TEXT)?;
            }
            _ => {}
        }
    }
    let sheet = |start: usize| {
        let (mut markup, mut depth, mut longest_formula) = (Markup::default(), 0, 0);
        let mut awaited_text = None;
        for (kind, data) in records(stream.get(start..).unwrap_or_default()) {
            let field = |offset| number(data, offset, 2);
            // Each record counts, as several sheets can claim the same ones.
            let mut weight = 4 + 2 * data.len();
            match kind {
                BOF => depth += 1,
                EOF if depth <= 1 => break,
                EOF => depth -= 1,
                // A chart within the sheet.
                _ if depth > 1 => {}
                // calamine copies the text for every cell that shares it, and likewise a formula.
                LABEL_SST => {
                    weight += text_lengths.get(number(data, 6, 4)).map_or(0, |it| 2 * usize::from(*it))
                }
                SHARED_FORMULA => longest_formula = data.len().max(longest_formula),
                ROW if field(12) & 0x20 != 0 => markup.hidden_lines.push(field(0) + 1..field(0) + 2),
                MERGE_CELLS => {
                    markup.merges.extend((2..data.len()).step_by(8).take(field(0)).map(|at| Merge {
                        lines: field(at) + 1..field(at + 2) + 2,
                        columns: field(at + 4)..field(at + 6) + 1,
                    }))
                }
                FORMULA => {
                    weight += longest_formula;
                    markup.uncalculated.extend(awaited_text.take());
                    let cell = (field(0) + 1, field(2));
                    match (field(12), number(data, 6, 1)) {
                        (0xFFFF, 0) => awaited_text = Some(cell),
                        // A program that cannot calculate stores an empty text.
                        (0xFFFF, 3) if !was_calculated => markup.uncalculated.push(cell),
                        _ => {}
                    }
                }
                STRING => awaited_text = None,
                _ => {}
            }
            allowance.spend(file, weight)?;
        }
        markup.uncalculated.extend(awaited_text);
        Ok(markup)
    };
    starts.into_iter().map(sheet).collect()
}

/// The number of characters of each shared text. A text can run on into the next record.
fn shared_text_lengths<'a>(mut data: &'a [u8], mut more: impl Iterator<Item = &'a [u8]>) -> Vec<u16> {
    let mut lengths = Vec::new();
    let mut read_one = || {
        while data.is_empty() {
            data = more.next()?;
        }
        let (length, mut flags) = (number(data, 0, 2), number(data, 2, 1));
        lengths.push(length as u16);
        let (runs_size, phonetics_size) = (if flags & 8 != 0 { 2 } else { 0 }, flags & 4);
        let mut trailer = 4 * number(data, 3, runs_size) + number(data, 3 + runs_size, phonetics_size);
        data = data.get(3 + runs_size + phonetics_size..)?;
        let mut characters = length;
        loop {
            let width = 1 + (flags & 1);
            let here = characters.min(data.len() / width);
            (data, characters) = (&data[here * width..], characters - here);
            if characters == 0 {
                break;
            }
            let (first, rest) = more.next()?.split_first()?;
            (flags, data) = (usize::from(*first), rest);
        }
        while trailer > data.len() {
            trailer -= data.len();
            data = more.next()?;
        }
        data = &data[trailer..];
        Some(())
    };
    while read_one().is_some() {}
    lengths
}
