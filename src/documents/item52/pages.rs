//! Cuts item 52 into pages 13, 13a, 13b and so on.
//!
//! Browsers cannot all number pages like that, so the cut is made here. The page is set in a
//! fixed-width type, which makes the number of lines known.

use serde::Serialize;

use super::Entry;
use super::provisions::ProvisionInUse;
use crate::wrap::wrap;

/// These two leave a margin within what `item52.html` can hold.
const COLUMNS: usize = 76;
const LINES: usize = 44;
const FIRST_PAGE: &str = "13";

#[derive(Debug, Default, Serialize)]
pub(super) struct Page {
    label: String,
    next: Option<String>,
    blocks: Vec<Block>,
    #[serde(skip)]
    lines: usize,
}

#[derive(Debug, Serialize)]
struct Block {
    /// The number or dash before it. Empty for a heading, and for the rest of a text that was cut.
    mark: String,
    text: String,
    heading: bool,
    /// A blank line follows.
    spaced: bool,
}

/// 13, then 13a to 13z, 13aa and so on.
fn label(index: usize) -> String {
    match index.checked_sub(1) {
        None => FIRST_PAGE.to_owned(),
        Some(index) => format!("{}{}", label(index / 26), char::from(b'a' + (index % 26) as u8)),
    }
}

pub(super) fn lay_out(entries: &[Entry], provisions: &[ProvisionInUse], heading: &str) -> Vec<Page> {
    let block =
        |mark: String, text: &str, heading, spaced| Block { mark, text: text.to_owned(), heading, spaced };
    let numbered =
        entries.iter().zip(1..).map(|(entry, number)| block(format!("{number}."), &entry.text, false, true));
    let blocks = numbered
        .chain(provisions.first().map(|_| block(String::new(), heading, true, true)))
        .chain(provisions.iter().map(|it| block("-".to_owned(), &it.text, false, false)));

    let mut pages = vec![Page::default()];
    for mut block in blocks {
        let lines = wrap(&block.text, COLUMNS);
        let parts = lines.chunks(LINES - 1);
        let is_cut = parts.len() > 1;
        for part in parts {
            let height = part.len() + usize::from(block.spaced);
            let room_below = if block.heading { 4 } else { 0 };
            if pages.last().is_some_and(|page| page.lines + height + room_below > LINES) {
                pages.push(Page::default());
            }
            let text = if is_cut { part.join("\n") } else { block.text.clone() };
            if let Some(page) = pages.last_mut() {
                page.lines += height;
                page.blocks.push(Block { mark: std::mem::take(&mut block.mark), text, ..block });
            }
        }
    }
    let count = pages.len();
    for (index, page) in pages.iter_mut().enumerate() {
        (page.label, page.next) = (label(index), (index + 1 < count).then(|| label(index + 1)));
    }
    pages
}

#[cfg(test)]
mod tests {
    #[test]
    fn pages_are_lettered() {
        assert_eq!([0, 1, 2, 26, 27].map(super::label), ["13", "13a", "13b", "13z", "13aa"]);
    }
}
