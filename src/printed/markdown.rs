//! Reads Markdown: a line that starts with a bar is a table row, and any other is text.

use super::text::{collapse, raised};
use super::{Block, CellCount, Content, Place};
use crate::error::Result;

const INLINE_TAGS: &[&str] = &["a", "b", "em", "i", "span", "strong", "sub", "sup", "u"];
const BREAKING_TAGS: &[&str] = &["br", "div", "li", "ol", "p", "ul"];
const LONGEST_TAG: usize = 300;
const ENTITIES: &[(&str, char)] = &[("&amp;", '&'), ("&lt;", '<'), ("&gt;", '>'), ("&nbsp;", ' ')];

pub(super) fn has_table(text: &str) -> bool {
    text.lines().any(is_separator)
}

fn is_separator(line: &str) -> bool {
    line.trim_start().starts_with('|')
        && line.contains('-')
        && line.chars().all(|it| it.is_whitespace() || "|-:".contains(it))
}

pub(super) fn read(name: &str, text: &str) -> Result<Vec<Block>> {
    let (mut blocks, mut count) = (Vec::new(), CellCount::of(name));
    for (line, number) in text.lines().map(str::trim).zip(1..) {
        let content = match line.strip_prefix('|') {
            _ if line.is_empty() || is_separator(line) => continue,
            Some(row) => {
                let cells = split(row);
                count.add_row(cells.len())?;
                Content::Row(cells.into_iter().map(cell).collect())
            }
            None => Content::Text(plain(line.trim_start_matches('#'))),
        };
        blocks.push(Block { place: Place::Line(number), content });
    }
    Ok(blocks)
}

/// Splits at each bar that is not escaped.
fn split(row: &str) -> Vec<&str> {
    let mut is_escaped = false;
    let ends_cell = |character| {
        let ends = character == '|' && !is_escaped;
        is_escaped = character == '\\' && !is_escaped;
        ends
    };
    row.split_terminator(ends_cell).collect()
}

fn cell(source: &str) -> String {
    Some(plain(source)).filter(|text| text != "---").unwrap_or_default()
}

/// The text without its markup.
fn plain(source: &str) -> String {
    let (mut text, mut rest, mut is_raised) = (String::new(), source, false);
    // The runs of stars that may open emphasis, and those that have turned out to, as ranges of `text`.
    let (mut openers, mut paired) = (Vec::<std::ops::Range<usize>>::new(), Vec::new());
    while let Some(first) = rest.chars().next() {
        let mut length = first.len_utf8();
        if let Some(escaped) = rest.strip_prefix('\\').and_then(|it| it.chars().next())
            && escaped.is_ascii_punctuation()
        {
            text.push(escaped);
            length = 2;
        } else if let Some((entity, meant)) = ENTITIES.iter().find(|(it, _)| rest.starts_with(it)) {
            text.push(*meant);
            length = entity.len();
        } else if let Some((tag, name)) = tag_at(rest) {
            if name == "sup" {
                is_raised = !tag.starts_with("</");
            }
            text.extend(BREAKING_TAGS.contains(&name).then_some(' '));
            length = tag.len();
        } else if first == '*' {
            length = rest.len() - rest.trim_start_matches('*').len();
            let (before, after) = (text.chars().next_back(), rest[length..].chars().next());
            let run = text.len()..text.len() + length;
            let may_close = before.is_some_and(|it| !it.is_whitespace());
            let may_open = !before.is_some_and(char::is_alphanumeric)
                && after.is_some_and(|it| !it.is_whitespace() && !"),.;:".contains(it));
            match openers.pop_if(|opener| may_close && opener.len() == length) {
                Some(opener) => paired.extend([opener, run]),
                None => openers.extend(may_open.then_some(run)),
            }
            text.push_str(&rest[..length]);
        } else {
            text.push(if is_raised { raised(first) } else { first });
        }
        rest = &rest[length..];
    }
    let paired: std::collections::HashSet<usize> = paired.into_iter().flatten().collect();
    collapse(&text.char_indices().filter(|(at, _)| !paired.contains(at)).map(|it| it.1).collect::<String>())
}

/// The tag that the text starts with, and its name. Any other `<` is a sign, as in "L<B".
fn tag_at(text: &str) -> Option<(&str, &'static str)> {
    let inside = text.strip_prefix('<')?;
    let inside = &inside[..inside.bytes().take(LONGEST_TAG).position(|it| it == b'>')?];
    let name = inside.trim_matches('/').split(' ').next()?;
    let name = INLINE_TAGS.iter().chain(BREAKING_TAGS).find(|it| **it == name)?;
    let is_tag = inside.trim_matches(['/', ' ']) == *name || inside.contains("=\"");
    is_tag.then(|| (&text[..inside.len() + 2], *name))
}
