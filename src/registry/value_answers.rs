//! What the user has said that words in spreadsheets mean, kept for the next import.

use super::failure::InRegistry;
use super::{Registry, SetId, Writer};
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
    /// An owner's answers are not kept, as they would change how the office's sheets are read.
    pub fn remember(&self, answer: &ValueAnswer) -> Result<()> {
        if self.registry.is_confined() {
            return Ok(());
        }
        self.set_answer(&answer.column, &answer.text.to_lowercase(), Some(&answer.value))
    }

    /// Within a change set, the old answer is kept for an undo.
    fn set_answer(&self, column: &str, text: &str, value: Option<&str>) -> Result<()> {
        if let Some(set) = self.change_set() {
            let sql = r#"INSERT INTO answer_changes
                VALUES (?1, ?2, ?3, (SELECT value FROM value_answers WHERE "column" = ?2 AND text = ?3), ?4)
                ON CONFLICT DO UPDATE SET after = ?4"#;
            self.execute(sql, (set.0, column, text, value))?;
        }
        match value {
            Some(value) => self.execute("REPLACE INTO value_answers VALUES (?, ?, ?)", (column, text, value)),
            None => {
                self.execute(r#"DELETE FROM value_answers WHERE "column" = ? AND text = ?"#, (column, text))
            }
        }
        .map(drop)
    }

    /// Puts back the answers from before a set, except those that have been changed since.
    pub(super) fn reverse_answers(&self, set: SetId) -> Result<()> {
        let sql = r#"SELECT "column", text, before FROM answer_changes LEFT JOIN value_answers USING ("column", text)
            WHERE change_set = ? AND value IS after"#;
        let mut statement = self.registry.connection.prepare(sql).at(self.registry)?;
        let rows: Vec<(String, String, Option<String>)> = statement
            .query_map([set.0], |row| row.try_into())
            .and_then(Iterator::collect)
            .at(self.registry)?;
        rows.iter().try_for_each(|(column, text, before)| self.set_answer(column, text, before.as_deref()))
    }
}
