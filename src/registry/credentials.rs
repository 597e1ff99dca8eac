//! The hashes of the web application's tokens, and of the password that belongs to no user.

use rusqlite::OptionalExtension;

use super::failure::InRegistry;
use super::{Registry, UserId, Viewer};
use crate::error::Result;

choice! {
    Credential {
        Password = "password",
        Token = "token",
    }
}

impl Registry {
    pub(crate) fn shared_password(&self) -> Result<Option<String>> {
        let sql = "SELECT hash FROM credentials WHERE kind = 'password'";
        self.connection.query_row(sql, [], |row| row.get(0)).optional().at(self)
    }

    /// The name of each token, and that of its user.
    pub(crate) fn tokens(&self) -> Result<Vec<(String, Option<String>)>> {
        let sql = "SELECT credentials.name, users.name FROM credentials LEFT JOIN users ON users.id = user
                   WHERE kind = 'token' ORDER BY 1";
        let mut statement = self.connection.prepare(sql).at(self)?;
        statement.query_map([], |row| row.try_into()).and_then(Iterator::collect).at(self)
    }

    /// Whose rights the token with this hash gives.
    pub(crate) fn token_holder(&self, hash: &str) -> Result<Option<Viewer>> {
        let sql = "SELECT user FROM credentials WHERE kind = 'token' AND hash = ?";
        match self.connection.query_row(sql, [hash], |row| row.get(0)).optional().at(self)? {
            None => Ok(None),
            Some(None) => Ok(Some(Viewer::unnamed_admin())),
            Some(Some(id)) => {
                Ok(self.user_by_id(UserId(id))?.filter(|it| !it.is_disabled).map(|it| it.viewer))
            }
        }
    }

    /// The password's name is empty.
    pub(crate) fn set_credential(
        &self,
        kind: Credential,
        name: &str,
        hash: &str,
        user: Option<UserId>,
    ) -> Result<()> {
        let sql = "REPLACE INTO credentials (kind, name, hash, user) VALUES (?, ?, ?, ?)";
        self.write(|writer| writer.execute(sql, (kind.as_str(), name, hash, user.map(|id| id.0))).map(drop))
    }

    /// Returns whether there was one.
    pub(crate) fn remove_credential(&self, kind: Credential, name: &str) -> Result<bool> {
        let sql = "DELETE FROM credentials WHERE kind = ? AND name = ?";
        self.write(|writer| writer.execute(sql, (kind.as_str(), name))).map(|rows| rows > 0)
    }
}
