//! The named users of the web application.

use serde::Serialize;

use super::failure::InRegistry;
use super::{Registry, Rights, Role, Viewer};
use crate::error::{Error, Result};
use crate::fleet::Scalar;
use crate::message::Message;

const LONGEST_NAME: usize = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub(crate) struct UserId(pub(super) i64);

#[derive(Clone, Debug)]
pub(crate) struct User {
    pub id: UserId,
    pub viewer: Viewer,
    pub hash: String,
    pub is_disabled: bool,
    /// A login is good only as long as this stays the same.
    pub generation: i64,
    pub changed_at: String,
    pub changed_by: String,
}

/// What can be changed about a user.
pub(crate) enum UserChange<'a> {
    Rights(&'a Rights),
    /// The hash of a new password. It ends the user's logins.
    Password(&'a str),
    /// It ends the user's logins and tokens.
    Disable,
    Enable,
    Remove,
}

impl std::fmt::Display for UserId {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.0.fmt(f)
    }
}

impl Registry {
    /// By name.
    pub(crate) fn users(&self) -> Result<Vec<User>> {
        self.users_where("1", [])
    }

    pub(crate) fn user(&self, name: &str) -> Result<Option<User>> {
        Ok(self.users_where("name = ?", [name.trim()])?.pop())
    }

    pub(crate) fn user_by_id(&self, id: UserId) -> Result<Option<User>> {
        Ok(self.users_where("id = ?", [id.0])?.pop())
    }

    fn users_where(&self, condition: &str, parameters: impl rusqlite::Params) -> Result<Vec<User>> {
        let sql = format!(
            "SELECT id, name, role, owner, hash, disabled, generation, changed_at, changed_by
             FROM users WHERE {condition} ORDER BY name"
        );
        let read = |row: &rusqlite::Row| {
            let (id, name, role, owner, hash, is_disabled, generation, changed_at, changed_by) =
                row.try_into()?;
            let (role, owner): (String, Option<String>) = (role, owner);
            let rights = Role::parse(&role).and_then(|role| Rights::new(role, owner.as_deref()).ok());
            Ok(rights.map(|rights| User {
                id: UserId(id),
                viewer: Viewer { name, rights },
                hash,
                is_disabled,
                generation,
                changed_at,
                changed_by,
            }))
        };
        let mut statement = self.connection.prepare_cached(&sql).at(self)?;
        let users: Vec<_> = statement.query_map(parameters, read).and_then(Iterator::collect).at(self)?;
        Ok(users.into_iter().flatten().collect())
    }

    /// Whether the web application asks for a login. A disabled user counts, so that disabling opens nothing.
    pub(crate) fn has_logins(&self) -> Result<bool> {
        let sql =
            "SELECT EXISTS (SELECT 1 FROM users UNION ALL SELECT 1 FROM credentials WHERE kind = 'password')";
        self.connection.query_row(sql, [], |row| row.get(0)).at(self)
    }

    pub(crate) fn check_new_name(&self, name: &str) -> Result<()> {
        let name = name.trim();
        if name.is_empty() || name.chars().count() > LONGEST_NAME || name.contains(char::is_control) {
            return Err(Error::invalid(msg!("user-name-wrong", limit = LONGEST_NAME)));
        }
        self.user(name)?.map_or(Ok(()), |_| Err(Error::invalid(msg!("user-exists", name = name))))
    }

    pub(crate) fn add_user(&self, name: &str, rights: &Rights, hash: &str) -> Result<()> {
        self.write(|writer| {
            self.check_new_name(name)?;
            let sql = "INSERT INTO users (name, role, owner, hash, changed_at, changed_by) VALUES (?, ?, ?, ?, ?, ?)";
            let values = (name.trim(), rights.role().as_str(), rights.owner(), hash, &writer.at, &self.viewer().name);
            writer.execute(sql, values).map(drop)
        })
    }

    pub(crate) fn change_user(&self, UserId(id): UserId, changes: &[UserChange]) -> Result<()> {
        self.write(|writer| {
            let sql = "UPDATE users SET changed_at = ?, changed_by = ? WHERE id = ?";
            writer.execute(sql, (&writer.at, &self.viewer().name, id))?;
            for change in changes {
                match change {
                    UserChange::Rights(rights) => writer.execute(
                        "UPDATE users SET role = ?, owner = ? WHERE id = ?",
                        (rights.role().as_str(), rights.owner(), id),
                    ),
                    UserChange::Password(hash) => writer.execute(
                        "UPDATE users SET hash = ?, generation = generation + 1 WHERE id = ?",
                        (hash, id),
                    ),
                    UserChange::Disable => {
                        writer.execute("DELETE FROM credentials WHERE user = ?", [id])?;
                        writer.execute(
                            "UPDATE users SET disabled = 1, generation = generation + 1 WHERE id = ?",
                            [id],
                        )
                    }
                    UserChange::Enable => writer.execute("UPDATE users SET disabled = 0 WHERE id = ?", [id]),
                    UserChange::Remove => writer.execute("DELETE FROM users WHERE id = ?", [id]),
                }?;
            }
            Ok(())
        })
    }

    /// The names in the vessels' `owner` column, up to a number of them.
    pub(crate) fn owners(&self, most: u32) -> Result<Vec<String>> {
        let sql =
            "SELECT DISTINCT owner COLLATE NOCASE FROM vessels WHERE owner IS NOT NULL AND removed_at IS NULL
                   ORDER BY 1 LIMIT ?";
        let mut statement = self.connection.prepare(sql).at(self)?;
        statement.query_map([most], |row| row.get(0)).and_then(Iterator::collect).at(self)
    }

    /// Whether anybody can manage the users in the browser.
    pub(crate) fn has_admin(&self) -> Result<bool> {
        Ok(self.shared_password()?.is_some()
            || !self.users_where("role = 'admin' AND NOT disabled", [])?.is_empty())
    }

    /// Such as "owner: Example BV, 3 vessels". The count shows a misspelt owner.
    pub(crate) fn standing_of(&self, user: &User) -> Result<Message> {
        let sql = "SELECT count(*) FROM vessels WHERE owner = ? COLLATE NOCASE AND removed_at IS NULL";
        let role = match user.viewer.rights.owner() {
            Some(owner) => {
                let count: i32 = self.connection.query_row(sql, [owner], |row| row.get(0)).at(self)?;
                msg!("user-of-owner", owner = owner, count = count)
            }
            None => msg!("text", text = user.viewer.rights.role()),
        };
        Ok(Message::list([role].into_iter().chain(user.is_disabled.then(|| msg!("user-disabled")))))
    }
}
