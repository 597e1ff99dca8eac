//! Logins and their sessions.

use std::collections::HashMap;
use std::net::IpAddr;
use std::sync::Mutex;
use std::time::{Duration, Instant};

use super::{lock, secrets};
use crate::error::Result;
use crate::registry::{Registry, User, UserId, Viewer};

pub(super) const SESSION: Duration = Duration::from_secs(12 * 3600);
const FREE_FAILURES: u32 = 3;
const LONGEST_WAIT: Duration = Duration::from_secs(300);
const FAILURES_COUNT_FOR: Duration = Duration::from_secs(3600);

/// What opened a session. The session is good only while the registry still says the same.
#[derive(Clone, PartialEq)]
enum Key {
    /// By its hash.
    SharedPassword(String),
    /// With their generation.
    User(UserId, i64),
}

pub(super) struct Access {
    /// Ties forms to this process.
    secret: String,
    /// By the digest of the cookie.
    sessions: Mutex<HashMap<String, (Instant, Key)>>,
    /// By client and digest of the name, as behind a proxy all clients look alike: failures in a row, and the last.
    failures: Mutex<HashMap<(IpAddr, String), (u32, Instant)>>,
}

pub(super) enum Login {
    /// With the cookie's value.
    Opened(String),
    Wrong,
    Wait(Duration),
}

fn wait_after(failures: u32) -> Duration {
    failures
        .checked_sub(FREE_FAILURES)
        .map_or(Duration::ZERO, |more| Duration::from_secs(5 << more.min(10)).min(LONGEST_WAIT))
}

/// The key that a name stands for, and the hash of its password. No name stands for the shared password.
fn key_of(name: &str, registry: &Registry) -> Result<Option<(Key, String)>> {
    Ok(match name {
        "" => registry.shared_password()?.map(|hash| (Key::SharedPassword(hash.clone()), hash)),
        name => registry
            .user(name)?
            .filter(|it| !it.is_disabled)
            .map(|it| (Key::User(it.id, it.generation), it.hash)),
    })
}

impl Access {
    pub fn new() -> Result<Access> {
        Ok(Access { secret: secrets::random()?, sessions: Mutex::default(), failures: Mutex::default() })
    }

    /// What a form must send back. Another site can neither read nor work it out.
    pub fn form_token(&self, session: Option<&str>) -> String {
        secrets::digest(&format!("{}{}", secrets::digest(session.unwrap_or_default()), self.secret))
    }

    /// Whose session it is, with their rights as they are now.
    pub fn holder(&self, session: &str, registry: &Registry) -> Result<Option<(Viewer, Option<UserId>)>> {
        let known = lock(&self.sessions).get(&secrets::digest(session)).cloned();
        Ok(match known.filter(|(began, _)| began.elapsed() < SESSION).map(|(_, key)| key) {
            None => None,
            Some(Key::SharedPassword(hash)) => {
                (registry.shared_password()? == Some(hash)).then(|| (Viewer::unnamed_admin(), None))
            }
            Some(Key::User(id, generation)) => {
                let is_unchanged = |user: &User| user.generation == generation && !user.is_disabled;
                registry.user_by_id(id)?.filter(is_unchanged).map(|user| (user.viewer, Some(id)))
            }
        })
    }

    /// One password is checked at a time, so guesses cannot run side by side.
    pub fn log_in(&self, client: IpAddr, [name, password]: [&str; 2], registry: &Registry) -> Result<Login> {
        let (name, mut failures) = (name.trim(), lock(&self.failures));
        failures.retain(|_, (_, last)| last.elapsed() < FAILURES_COUNT_FOR);
        let guesser = (client, secrets::digest(&name.to_lowercase()));
        let (count, last) = failures.get(&guesser).copied().unwrap_or((0, Instant::now()));
        if let Some(left) = wait_after(count).checked_sub(last.elapsed()).filter(|left| !left.is_zero()) {
            return Ok(Login::Wait(left));
        }
        let (key, hash) = key_of(name, registry)?.unzip();
        let is_right = secrets::is_password(password, hash.as_deref());
        let Some(key) = key.filter(|_| is_right) else {
            failures.insert(guesser, (count + 1, Instant::now()));
            return Ok(Login::Wrong);
        };
        failures.remove(&guesser);
        let (session, mut sessions) = (secrets::random()?, lock(&self.sessions));
        sessions.retain(|_, (began, _)| began.elapsed() < SESSION);
        sessions.insert(secrets::digest(&session), (Instant::now(), key));
        Ok(Login::Opened(session))
    }

    pub fn log_out(&self, session: &str) {
        lock(&self.sessions).remove(&secrets::digest(session));
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_wait_doubles_up_to_five_minutes() {
        assert_eq!(
            [2, 3, 4, 5, 9, u32::MAX].map(|failures| super::wait_after(failures).as_secs()),
            [0, 5, 10, 20, 300, 300]
        );
    }
}
