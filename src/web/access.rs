//! Logins and their sessions.

use std::collections::HashMap;
use std::net::IpAddr;
use std::sync::Mutex;
use std::time::{Duration, Instant};

use super::{lock, secrets};
use crate::error::Result;

pub(super) const SESSION: Duration = Duration::from_secs(12 * 3600);
const FREE_FAILURES: u32 = 3;
const LONGEST_WAIT: Duration = Duration::from_secs(300);

pub(super) struct Access {
    /// Ties forms to this process.
    secret: String,
    /// By the digest of the cookie: when it began, and the hash of the password that opened it.
    sessions: Mutex<HashMap<String, (Instant, String)>>,
    /// By client: failed logins in a row, and the time of the last.
    failures: Mutex<HashMap<IpAddr, (u32, Instant)>>,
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

impl Access {
    pub fn new() -> Result<Access> {
        Ok(Access { secret: secrets::random()?, sessions: Mutex::default(), failures: Mutex::default() })
    }

    /// What a form must send back. Another site can neither read nor work it out.
    pub fn form_token(&self, session: Option<&str>) -> String {
        secrets::digest(&format!("{}{}", secrets::digest(session.unwrap_or_default()), self.secret))
    }

    /// A new password ends every session.
    pub fn is_open(&self, session: &str, hash: &str) -> bool {
        lock(&self.sessions)
            .get(&secrets::digest(session))
            .is_some_and(|(began, own)| began.elapsed() < SESSION && own == hash)
    }

    /// One password is checked at a time, so guesses cannot run side by side.
    pub fn log_in(&self, client: IpAddr, password: &str, hash: &str) -> Result<Login> {
        let mut failures = lock(&self.failures);
        failures.retain(|_, (_, last)| last.elapsed() < SESSION);
        let (count, last) = failures.get(&client).copied().unwrap_or((0, Instant::now()));
        if let Some(left) = wait_after(count).checked_sub(last.elapsed()).filter(|left| !left.is_zero()) {
            return Ok(Login::Wait(left));
        }
        if !secrets::is_password(password, hash) {
            failures.insert(client, (count + 1, Instant::now()));
            return Ok(Login::Wrong);
        }
        failures.remove(&client);
        let (session, mut sessions) = (secrets::random()?, lock(&self.sessions));
        sessions.retain(|_, (began, _)| began.elapsed() < SESSION);
        sessions.insert(secrets::digest(&session), (Instant::now(), hash.to_owned()));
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
