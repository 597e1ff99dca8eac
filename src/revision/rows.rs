//! Finds the tables in a file by their headings, and gives each row its number, title and wording.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::citation::{Citation, article_at};
use super::numbering::Numbering;
use super::phrases::{Phrases, TableLanguage};
use super::terms::{Term, day_of, is_left_open, terms_of};
use super::tokens::{has_footnote, tokens, words};
use crate::message::Message;
use crate::printed::{Block, Content, Place};
use crate::rules::chapter_of;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Row {
    pub place: Place,
    /// As printed, after what the rows above have said of it.
    pub number: String,
    pub title: String,
    pub wording: String,
    pub in_force: String,
    /// In the numbering of ES-TRIN, if that is known.
    pub(super) citation: Option<Citation>,
    pub(super) has_footnote: bool,
}

impl Row {
    pub fn place_message(&self) -> Message {
        match self.place {
            Place::Line(number) => msg!("revision-line", number = number.to_string()),
            Place::Page(number) => msg!("revision-page", number = number.to_string()),
            Place::Row(number) => msg!("revision-row", number = number.to_string()),
        }
    }
}

fn cells_of(block: &Block) -> &[String] {
    match &block.content {
        Content::Row(cells) => cells,
        Content::Text(_) => &[],
    }
}

/// The language whose words for deadlines the file's tables use most.
pub(super) fn language_of(blocks: &[Block]) -> TableLanguage {
    let hits = |language: &TableLanguage| {
        let cells = blocks.iter().flat_map(cells_of);
        let terms = cells.flat_map(|cell| terms_of(cell, language.phrases()));
        terms.filter(|term| !matches!(term, Term::Unknown | Term::Day(_))).count()
    };
    TableLanguage::ALL.iter().rev().copied().max_by_key(hits).unwrap_or(TableLanguage::English)
}

/// The article that a block is the heading of. A sentence that only begins with one goes on in lower case.
fn heading(block: &Block, phrases: &Phrases) -> Option<String> {
    let mut filled = cells_of(block).iter().filter(|cell| !cell.is_empty());
    let (text, may_be_bare) = match &block.content {
        Content::Text(text) => (text, true),
        Content::Row(_) => (filled.next().filter(|_| filled.next().is_none())?, false),
    };
    let all = tokens(text);
    let start = phrases.heading.length_at(&all).or(may_be_bare.then_some(0))?;
    let start = start + usize::from(all.get(start).is_some_and(|it| it.text == "."));
    let (article, length) = article_at(&all[start..])?;
    let title =
        text.get(text.find(&article)? + article.len()..)?.trim_start_matches([' ', '*', '-', '–', ':']);
    let is_alone = all.len() == start + length;
    (is_alone || start > 0 && title.starts_with(char::is_uppercase)).then_some(article)
}

/// The blocks under each heading of the tables' chapters. Those before any are under the empty name.
pub(super) fn sections<'b>(
    blocks: &'b [Block],
    headings: &[&str],
    phrases: &Phrases,
) -> BTreeMap<String, Vec<&'b Block>> {
    let (mut sections, mut current) = (BTreeMap::<_, Vec<_>>::new(), Some(String::new()));
    for block in blocks {
        let in_chapters = |article: &String| headings.iter().any(|it| chapter_of(it) == chapter_of(article));
        let starts_annex = |text: &str| {
            let all = words(text);
            all.len() <= 2 && phrases.annex.length_at(&all).is_some() && text.starts_with(char::is_uppercase)
        };
        match (heading(block, phrases).filter(in_chapters), &block.content) {
            (Some(article), _) => current = Some(article),
            (None, Content::Text(text)) => {
                current = current.filter(|it| it.is_empty() || !starts_annex(text))
            }
            (None, Content::Row(_)) => {
                current.iter().for_each(|name| sections.entry(name.clone()).or_default().push(block));
            }
        }
    }
    sections
}

/// Reads the rows of one table in order, since each may rest on those above.
pub(super) struct RowReader<'p> {
    pub phrases: &'p Phrases,
    pub numbering: Numbering,
    pub has_in_force: bool,
}

impl RowReader<'_> {
    pub fn read(mut self, blocks: &[&Block]) -> Vec<Row> {
        let (mut rows, mut above) = (Vec::<Row>::new(), Citation::default());
        let (mut article, mut follows_header) = (String::new(), false);
        for block in blocks {
            let mut cells: Vec<_> = cells_of(block).iter().map(|it| it.trim()).collect();
            cells.retain(|cell| !cell.chars().all(|sign| "-–—".contains(sign)));
            let chapter = self.chapter_in(&cells);
            if self.is_header(&cells) {
                follows_header = true;
            } else if chapter.is_some() && cells.len() == 1 {
                article = cells[0].to_owned();
                above = Citation { articles: chapter.into_iter().collect(), ..Citation::default() };
            } else if !cells.is_empty() {
                let (mut row, own) = self.row(block.place, &cells);
                let own = chapter.map_or(own, |it| Citation { articles: vec![it], ..Citation::default() });
                if !own.articles.is_empty() {
                    article = own.articles.join(", ");
                }
                let (is_numbered, is_continued) = (!own.articles.is_empty(), own == Citation::default());
                above = own.below(&above);
                row.citation = self.numbering.citation(&above);
                let is_cut = std::mem::take(&mut follows_header)
                    && is_continued
                    && cells[0].starts_with(char::is_lowercase);
                let is_bare = row.title.is_empty() && row.wording.is_empty();
                match rows.last_mut() {
                    Some(last) if is_cut => last.append(&row),
                    // A list of numbers may run on below the row that they share.
                    Some(last) if is_bare && !row.number.starts_with(|it: char| it.is_ascii_digit()) => {
                        last.number = format!("{} {}", last.number, row.number);
                        last.citation = Citation::parse(&last.number, self.phrases)
                            .and_then(|it| self.numbering.citation(&it));
                    }
                    Some(last)
                        if is_continued && last.citation == row.citation && self.is_remark(&row, &cells) =>
                    {
                        let wording = format!("{} {}", row.title, row.wording);
                        last.append(&Row { title: String::new(), wording, ..row });
                    }
                    Some(last) if is_continued && last.citation == row.citation => {
                        row.number.clone_from(&last.number);
                        rows.push(row);
                    }
                    // What precedes the first number is a legend.
                    _ if above.articles.is_empty() => {}
                    _ if is_numbered && !row.number.is_empty() => rows.push(row),
                    _ => rows
                        .push(Row { number: format!("{article} {}", row.number).trim().to_owned(), ..row }),
                }
            }
        }
        rows
    }

    /// A lone text, or a line of a table of figures: it sets no deadline, and goes on with the wording above.
    fn is_remark(&self, row: &Row, cells: &[&str]) -> bool {
        let is_unknown = || terms_of(&row.wording, self.phrases).iter().all(|it| *it == Term::Unknown);
        row.wording.is_empty() || cells.len() > 3 && is_unknown()
    }

    fn is_header(&mut self, cells: &[&str]) -> bool {
        let cells: Vec<_> = cells.iter().map(|cell| words(cell)).collect();
        let is_header = cells.iter().filter(|cell| self.phrases.header.is_whole(cell)).count() >= 2;
        self.has_in_force |=
            is_header && cells.iter().any(|cell| self.phrases.in_force_header.is_whole(cell));
        is_header
    }

    /// The chapter that the first cell names.
    fn chapter_in(&self, cells: &[&str]) -> Option<String> {
        let all = words(cells.first()?);
        let rest = &all[self.phrases.chapter.length_at(&all)?..];
        let number = rest.first().filter(|it| it.is_digits())?;
        Some(number.text.clone() + rest.get(1).filter(|it| it.is_glued).map_or("", |it| &it.text))
    }

    /// Cells are told apart by what they hold, since a converted table lets them slip sideways.
    fn row(&self, place: Place, cells: &[&str]) -> (Row, Citation) {
        let phrases = self.phrases;
        let is_day = |cell: &str| day_of(cell, phrases).is_some() || is_left_open(cell);
        let is_number = |cell: &&&str| !is_day(cell) && Citation::parse(cell, phrases).is_some();
        let (numbers, mut rest) = cells.split_at(cells.iter().take(3).take_while(is_number).count());
        let mut in_force = "";
        if let [before @ .., last] = rest
            && self.has_in_force
            && is_day(last)
        {
            (rest, in_force) = (before, last);
        }
        let is_deadline = |cell: &str| {
            is_day(cell)
                || terms_of(cell, phrases).iter().any(|it| matches!(it, Term::Kind(_) | Term::Renewal))
        };
        let (title, wording) = match rest {
            [first, days @ ..] if is_deadline(first) && days.iter().all(|it| is_day(it)) => ("", rest),
            [title, wording @ ..] => (*title, wording),
            [] => ("", rest),
        };
        // A paragraph may have slipped into the title's cell.
        let slipped = title.split_inclusive(") ").next().filter(|it| it.starts_with('(') && is_number(&it));
        let title = title.strip_prefix(slipped.unwrap_or_default()).unwrap_or(title);
        let number = [numbers, slipped.as_slice()].concat().join(" ").trim().to_owned();
        let citation = Citation::parse(&number, phrases).unwrap_or_default();
        let row = Row {
            place,
            number,
            title: title.to_owned(),
            wording: wording.join(" "),
            in_force: in_force.to_owned(),
            citation: None,
            has_footnote: cells.iter().any(|cell| has_footnote(cell)),
        };
        (row, citation)
    }
}

impl Row {
    /// Adds the rest of a row that a page has cut.
    fn append(&mut self, rest: &Row) {
        let pairs = [(&mut self.title, &rest.title), (&mut self.wording, &rest.wording)];
        for (own, more) in pairs {
            *own = format!("{own} {more}").trim().to_owned();
        }
        if self.in_force.is_empty() {
            self.in_force.clone_from(&rest.in_force);
        } else if ![&self.in_force, ""].contains(&rest.in_force.as_str()) {
            self.wording = format!("{} {}", self.wording, rest.in_force);
        }
        self.has_footnote |= rest.has_footnote;
    }
}
