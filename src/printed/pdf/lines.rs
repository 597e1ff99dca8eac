//! Puts glyphs together as lines of text.

use super::page::Glyph;
use crate::printed::text::{collapse, raised};

/// A wider gap is a space. As all lengths here, it is a share of the size of the type.
const SPACE: f64 = 0.15;
/// Baselines that are closer than this belong to one line.
const SAME_LINE: f64 = 0.62;
/// A footnote mark is smaller than this, and higher than `RAISED`.
const SMALL: f64 = 0.9;
const RAISED: f64 = 0.15;
/// A mark that stands alone can only be told by its size, so that has to be clearer.
const SMALL_ALONE: f64 = 0.85;

pub(super) struct Line {
    pub text: String,
    pub baseline: f64,
    pub size: f64,
    pub left: f64,
    pub right: f64,
    /// The width up to the first place at which the line could be broken.
    pub first_word: f64,
}

impl Line {
    /// `usual` is the size of the type around it.
    pub fn raise_if_a_mark(&mut self, usual: f64) {
        if self.size < SMALL_ALONE * usual && self.text.len() <= 2 {
            self.text = self.text.chars().map(raised).collect();
        }
    }
}

/// From top to bottom. The glyphs come in the order in which they are drawn.
pub(super) fn lines(glyphs: &[Glyph]) -> Vec<Line> {
    let mut words: Vec<&[Glyph]> = glyphs.chunk_by(|a, b| a.size == b.size && touch(a, b)).collect();
    words.sort_by(|a, b| a[0].start.y.total_cmp(&b[0].start.y));
    let mut lines = Vec::<(&Glyph, Vec<&[Glyph]>)>::new();
    for word in words {
        let first = &word[0];
        match lines.last_mut() {
            Some((main, line)) if first.start.y - main.start.y < SAME_LINE * main.size.max(first.size) => {
                line.push(word);
                if first.size > main.size && word.iter().any(shows) {
                    *main = first;
                }
            }
            _ => lines.push((first, vec![word])),
        }
    }
    lines.into_iter().filter_map(|(main, words)| line(main, words)).collect()
}

fn shows(glyph: &Glyph) -> bool {
    !glyph.text.trim().is_empty()
}

fn touch(a: &Glyph, b: &Glyph) -> bool {
    (b.start.x - a.end.x).hypot(b.start.y - a.end.y) < SPACE * a.size
}

/// `main` is a glyph of the largest type in the line.
fn line(main: &Glyph, mut words: Vec<&[Glyph]>) -> Option<Line> {
    words.sort_by(|a, b| a[0].start.x.total_cmp(&b[0].start.x));
    let glyphs: Vec<&Glyph> = words.into_iter().flatten().skip_while(|it| !shows(it)).collect();
    let (left, right) = (glyphs.first()?.start.x, glyphs.iter().rfind(|it| shows(it))?.end.x);
    let (mut text, mut end, mut first_break) = (String::new(), left, None);
    for glyph in glyphs {
        let is_apart = glyph.start.x - end > SPACE * main.size;
        if is_apart || !shows(glyph) || text.ends_with('-') {
            first_break.get_or_insert(end);
        }
        text.extend(is_apart.then_some(' '));
        let is_raised = glyph.size < SMALL * main.size && main.start.y - glyph.start.y > RAISED * main.size;
        text.extend(glyph.text.chars().map(|it| if is_raised { raised(it) } else { it }));
        end = glyph.end.x;
    }
    let first_word = first_break.unwrap_or(right) - left;
    Some(Line { text: collapse(&text), baseline: main.start.y, size: main.size, left, right, first_word })
}
