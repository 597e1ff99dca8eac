//! Reads a PDF that has a text layer. A table is found by its ruling lines.

mod content;
mod flow;
mod grid;
mod lines;
mod load;
mod page;
mod widths;

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

use super::{Block, Content, past_limit};
use crate::error::{Error, Result};

const MOST_PAGES: usize = 1_500;
/// Of all that is unpacked, which pictures are not.
const LARGEST_UNPACKED: usize = 200 << 20;
/// Of the drawing instructions of one page, which take a hundred times their size in memory.
const LARGEST_PAGE: usize = 4 << 20;
/// Characters and lines on one page.
const MOST_MARKS: usize = 100_000;

enum Refusal {
    Damaged,
    BadPage(usize),
    Encrypted,
    Scan,
    Pages,
    Unpacked(usize),
    Marks,
}

pub(super) fn is_pdf(bytes: &[u8]) -> bool {
    bytes[..bytes.len().min(1024)].windows(5).any(|it| it == b"%PDF-")
}

pub(super) fn read(name: &str, bytes: &[u8]) -> Result<Vec<Block>> {
    let blocks = blocks(bytes).map_err(|refusal| match refusal {
        Refusal::Damaged => Error::invalid(msg!("printed-damaged", name = name)),
        Refusal::BadPage(page) => Error::invalid(msg!("printed-bad-page", name = name, page = page)),
        Refusal::Encrypted => Error::invalid(msg!("printed-encrypted", name = name)),
        Refusal::Scan => Error::invalid(msg!("printed-scan", name = name)),
        Refusal::Pages => past_limit(name, msg!("printed-limit-pages", count = MOST_PAGES)),
        Refusal::Unpacked(limit) => past_limit(name, msg!("format-limit-unpacked", megabytes = limit >> 20)),
        Refusal::Marks => past_limit(name, msg!("printed-limit-marks", count = MOST_MARKS)),
    })?;
    let mut count = super::CellCount::of(name);
    for block in &blocks {
        if let Content::Row(cells) = &block.content {
            count.add_row(cells.len())?;
        }
    }
    Ok(blocks)
}

fn blocks(bytes: &[u8]) -> std::result::Result<Vec<Block>, Refusal> {
    let (mut document, pages) = quietly(|| load::load(bytes)).ok_or(Refusal::Damaged)??;
    let (mut flow, mut left) = (flow::Flow::default(), LARGEST_UNPACKED);
    for (id, number) in pages.into_iter().zip(1..) {
        let read = || {
            content::simplify(&mut document, id, number, &mut left)?;
            page::Page::read(&document, number)
        };
        let page = quietly(read).ok_or(Refusal::BadPage(number))??;
        flow.add_page(number, grid::parts(page)?);
    }
    Some(flow.blocks).filter(|blocks| !blocks.is_empty()).ok_or(Refusal::Scan)
}

/// pdf-extract panics at whatever it does not expect. This gives None for that, and keeps it off standard
/// error. Panics elsewhere are reported as usual.
fn quietly<T>(work: impl FnOnce() -> T) -> Option<T> {
    thread_local!(static IS_QUIET: Cell<bool> = const { Cell::new(false) });
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let report = panic::take_hook();
        panic::set_hook(Box::new(move |panic| {
            if !IS_QUIET.get() {
                report(panic);
            }
        }));
    });
    IS_QUIET.set(true);
    let outcome = panic::catch_unwind(AssertUnwindSafe(work));
    IS_QUIET.set(false);
    outcome.ok()
}
