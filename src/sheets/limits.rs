//! The limits on what is read, so that a small file cannot take much memory.

use crate::error::{Error, Result};
use crate::message::Message;

pub(super) const LARGEST_FILE: u64 = 128 << 20;
pub(super) const LARGEST_UNPACKED: u64 = 512 << 20;
pub(super) const MOST_ROWS: usize = 2_000_000;
pub(super) const MOST_COLUMNS: usize = 16_384;
pub(super) const MOST_CELLS: usize = 25_000_000;
/// By how many the rows that repeat an earlier one may outnumber the others, in a workbook.
pub(super) const MOST_REPEATS: usize = 20_000;

/// What a thing counts for against an [`Allowance`], in bytes and besides its text.
pub(super) mod cost {
    pub const CELL: usize = 16;
    pub const ROW: usize = 64;
    pub const SHARED_TEXT: usize = 48;
    pub const STYLE: usize = 256;
    pub const SHEET: usize = 16 << 10;
}

/// The memory that a workbook's contents may take. It grows with the size of the file.
#[derive(Clone, Copy)]
pub(super) struct Allowance {
    whole: usize,
    spent: usize,
}

impl Allowance {
    /// For a text file, which cannot stand for more than it holds.
    pub const UNLIMITED: Allowance = Allowance { whole: usize::MAX, spent: 0 };

    /// 16 MB, 32 times the first 2 MB of the file, and 8 times the rest.
    pub fn for_workbook(bytes: &[u8]) -> Allowance {
        let start = bytes.len().min(2 << 20);
        Allowance { whole: (16 << 20) + 32 * start + 8 * (bytes.len() - start), spent: 0 }
    }

    pub fn left(self) -> usize {
        self.whole.saturating_sub(self.spent)
    }

    pub fn spend(&mut self, place: &str, bytes: usize) -> Result<()> {
        self.spent = self.spent.saturating_add(bytes);
        if self.spent > self.whole { Err(self.refusal(place)) } else { Ok(()) }
    }

    pub fn refusal(self, place: &str) -> Error {
        Error::invalid(msg!("format-past-allowance", place = place, megabytes = self.whole >> 20))
    }
}

pub(super) fn past_limit(place: &str, limit: Message) -> Error {
    Error::invalid(msg!("format-past-limit", place = place, limit = limit))
}

pub(super) fn past_limit_in_line(place: &str, line: usize, limit: Message) -> Error {
    let place = msg!("format-line", place = place, line = line);
    Error::invalid(msg!("format-past-limit", place = place, limit = limit))
}

pub(super) fn past_unpacked_limit(name: &str) -> Error {
    past_limit(name, msg!("format-limit-unpacked", megabytes = (LARGEST_UNPACKED >> 20) as usize))
}
