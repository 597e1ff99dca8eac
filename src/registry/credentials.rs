//! The hashes of the web application's password and tokens.

use super::Registry;
use super::failure::InRegistry;
use crate::error::Result;

choice! {
    Credential {
        Password = "password",
        Token = "token",
    }
}

impl Registry {
    /// Each name with its hash. The password's name is empty.
    pub(crate) fn credentials(&self, kind: Credential) -> Result<Vec<(String, String)>> {
        let mut statement = self
            .connection
            .prepare("SELECT name, hash FROM credentials WHERE kind = ? ORDER BY name")
            .at(self)?;
        statement.query_map([kind.as_str()], |row| row.try_into()).and_then(Iterator::collect).at(self)
    }

    /// Stores a hash, or with None removes it. Returns whether anything changed.
    pub(crate) fn set_credential(&self, kind: Credential, name: &str, hash: Option<&str>) -> Result<bool> {
        self.write(|writer| match hash {
            Some(hash) => writer.execute(
                "REPLACE INTO credentials (kind, name, hash) VALUES (?, ?, ?)",
                (kind.as_str(), name, hash),
            ),
            None => {
                writer.execute("DELETE FROM credentials WHERE kind = ? AND name = ?", (kind.as_str(), name))
            }
        })
        .map(|rows| rows > 0)
    }
}
