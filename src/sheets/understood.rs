//! How a sheet was read, so that nothing is assumed in silence.

use std::collections::HashMap;

use crate::fleet::{Column, Sheet};
use crate::intake::{Place, Problem};
use crate::message::Message;

#[derive(Debug)]
pub(crate) struct Understood {
    pub name: String,
    pub sheet: Sheet,
    /// Another kind fits about as well, so that the user must choose.
    pub is_in_doubt: bool,
    pub rows: usize,
    pub columns: Vec<Heading>,
    /// The words that are none of their column's own, in the order they came.
    pub values: Vec<OddValue>,
}

#[derive(Debug)]
pub(crate) struct Heading {
    pub header: String,
    /// None, if it was ignored.
    pub column: Option<&'static str>,
    /// It gives the unit of that column.
    pub is_unit: bool,
    /// The first cell that was read, and what it became.
    pub example: Option<(String, String)>,
}

#[derive(Debug)]
pub(crate) struct OddValue {
    pub column: &'static Column,
    pub text: String,
    pub rows: usize,
    /// What it was taken for, by a judgement or an answer. None, if it must be asked.
    pub read_as: Option<String>,
}

impl Understood {
    pub(super) fn count(&mut self, column: &'static Column, text: &str, read_as: Option<&str>) {
        const MOST_VALUES: usize = 50;
        match self.values.iter().position(|it| it.column.name == column.name && it.text == text) {
            Some(index) => self.values[index].rows += 1,
            None if self.values.len() < MOST_VALUES => {
                self.values.push(OddValue {
                    column,
                    text: text.to_owned(),
                    rows: 1,
                    read_as: read_as.map(str::to_owned),
                });
            }
            None => {}
        }
    }
}

/// What was ignored or assumed. The very same note is made once for a sheet.
#[derive(Debug, Default)]
pub(crate) struct Notes {
    pub listed: Vec<Problem>,
    /// The notes left out, as there were too many of their kind.
    pub more: usize,
    of_each_kind: HashMap<&'static str, usize>,
}

impl Notes {
    pub(super) fn add(&mut self, place: &Place, column: Option<&'static str>, message: Message) {
        const MOST_OF_A_KIND: usize = 20;
        let is_same =
            |it: &Problem| it.message == message && it.column == column && it.place.source == place.source;
        if self.listed.iter().any(is_same) {
            return;
        }
        let count = self.of_each_kind.entry(message.id).or_default();
        *count += 1;
        if *count > MOST_OF_A_KIND {
            self.more += 1;
        } else {
            self.listed.push(Problem::new(place, column, message));
        }
    }
}
