//! A whole run: the way that its mail takes, and a note of how it went.

use super::deliver::Attempt;
use super::{MailSettings, Pending, Postmaster, Run, Smtp, Transport};
use crate::error::Result;
use crate::registry::{DeliveryState, LastRun};
use crate::render::templates::Templates;

/// The sender and the server, where a flag or the environment gives them and not the settings.
#[derive(Clone, Copy, Default)]
pub(crate) struct Overrides<'a> {
    pub smtp: Option<&'a str>,
    pub from: Option<&'a str>,
}

impl Overrides<'_> {
    fn url<'a>(&'a self, settings: &'a MailSettings) -> Option<&'a str> {
        self.smtp.or(settings.smtp.as_deref()).filter(|url| !url.is_empty())
    }

    pub fn postmaster(&self, settings: &MailSettings, templates: Templates) -> Result<Postmaster> {
        let from = self.from.or(settings.from.as_deref()).map(str::to_owned);
        Postmaster::new(from.or_else(|| Smtp::user_address(self.url(settings)?)).as_deref(), templates)
    }

    /// None, if no server is set up.
    pub fn server(&self, settings: &MailSettings, postmaster: &Postmaster) -> Result<Option<Smtp>> {
        self.url(settings).map(|url| Smtp::new(url, settings, postmaster.from.email.clone())).transpose()
    }
}

/// Delivers what is pending, and notes in the registry that a run has taken place.
pub(crate) fn deliver(
    run: Run,
    postmaster: &Postmaster,
    transport: &mut dyn Transport,
) -> Result<(Pending, Vec<Attempt>)> {
    let outcome = super::deliver::deliver(run, postmaster, transport);
    let is_done =
        outcome.as_ref().is_ok_and(|(_, attempts)| attempts.iter().all(|it| it.state == DeliveryState::Sent));
    let noted = if run.day.trial {
        Ok(())
    } else {
        run.registry.note_run(LastRun { day: run.day.as_of, has_failed: !is_done })
    };
    outcome.and_then(|outcome| noted.map(|()| outcome))
}

/// One recipient's pending reminders as a message to send from a mail program.
pub(crate) fn draft(run: Run, postmaster: &Postmaster, address: &str) -> Result<Option<Vec<u8>>> {
    let pending = Pending::new(run)?;
    let Some(digest) = pending.digests.get(&address.to_lowercase()) else { return Ok(None) };
    // With this header, Outlook and Thunderbird open it to be sent.
    Ok(postmaster
        .compose(digest, run)?
        .ok()
        .map(|letter| [b"X-Unsent: 1\r\n".as_slice(), &letter.mail].concat()))
}

/// Enters a draft in the ledger as sent. Returns false if its reminders are no longer those of `fingerprint`.
pub(crate) fn mark_as_sent(
    run: Run,
    postmaster: &Postmaster,
    address: &str,
    fingerprint: &str,
) -> Result<bool> {
    let _lock = run.registry.lock_ledger()?;
    let pending = Pending::new(run)?;
    let digest = pending.digests.get(&address.to_lowercase()).filter(|it| it.fingerprint() == fingerprint);
    let Some(digest) = digest else { return Ok(false) };
    let (Ok(letter) | Err(letter)) = postmaster.compose(digest, run)?;
    let id = run.registry.begin_delivery(&letter, &digest.marks, "eml", run.day)?;
    run.registry.settle_delivery(id, DeliveryState::Sent, None)?;
    if pending.digests.len() == 1 && !run.day.trial {
        run.registry.note_run(LastRun { day: run.day.as_of, has_failed: false })?;
    }
    Ok(true)
}
