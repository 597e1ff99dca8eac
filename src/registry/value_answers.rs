//! What the user has said that words in spreadsheets mean, kept for the next import.

use super::failure::InRegistry;
use super::{Registry, Writer};
use crate::error::Result;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct ValueAnswer {
    pub column: String,
    /// As in the sheet. Letter case does not matter.
    pub text: String,
    /// Empty, if the text means that the value is not known.
    pub value: String,
}

impl Registry {
    pub(crate) fn value_answers(&self) -> Result<Vec<ValueAnswer>> {
        let mut statement = self.connection.prepare("SELECT * FROM value_answers").at(self)?;
        let read = |row: &rusqlite::Row| {
            row.try_into().map(|(column, text, value)| ValueAnswer { column, text, value })
        };
        statement.query_map([], read).and_then(Iterator::collect).at(self)
    }
}

impl Writer<'_> {
    pub fn remember(&self, answer: &ValueAnswer) -> Result<()> {
        let sql = "INSERT OR REPLACE INTO value_answers VALUES (?, ?, ?)";
        self.execute(sql, (&answer.column, answer.text.to_lowercase(), &answer.value)).map(drop)
    }
}
