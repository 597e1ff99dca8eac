//! The bytes of attachments. They are found only through an attachment that the viewer sees.

use super::failure::InRegistry;
use super::{Registry, Writer};
use crate::error::Result;

impl Registry {
    pub(crate) fn content(&self, eni: &str, digest: &str) -> Result<Vec<u8>> {
        let sql = "SELECT bytes FROM contents JOIN attachments USING (digest) WHERE eni = ? AND digest = ?";
        self.connection.query_row(sql, [eni, digest], |row| row.get(0)).at(self)
    }
}

impl Writer<'_> {
    pub fn keep_content(&self, digest: &str, bytes: &[u8]) -> Result<()> {
        self.execute("INSERT OR IGNORE INTO contents VALUES (?, ?)", (digest, bytes)).map(drop)
    }
}
