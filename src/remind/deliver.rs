//! Hands pending reminders over, with an entry in the ledger before and after each letter.

use super::mail::Postmaster;
use super::pending::{Pending, Run};
use super::transport::Transport;
use crate::error::Result;
use crate::registry::{DeliveryState, Letter};

#[derive(Debug)]
pub(crate) struct Attempt {
    pub recipient: String,
    pub subject: String,
    pub state: DeliveryState,
    pub cause: Option<String>,
}

/// Delivers what is pending, and returns it with the outcome of each letter.
pub(crate) fn deliver(
    run: Run,
    postmaster: &Postmaster,
    transport: &mut dyn Transport,
) -> Result<(Pending, Vec<Attempt>)> {
    let registry = run.registry;
    let _lock = registry.lock_ledger()?;
    let (pending, channel) = (Pending::new(run)?, transport.channel());
    let mut attempts = Vec::new();
    let mut settle = |id, letter: Letter, state, cause: Option<String>| {
        registry.settle_delivery(id, state, cause.as_deref())?;
        attempts.push(Attempt { recipient: letter.recipient, subject: letter.subject, state, cause });
        Result::Ok(())
    };

    for (id, letter) in registry.in_flight(run.day)? {
        match pending.repeats.contains(&id).then(|| transport.send(&letter)) {
            None => registry.settle_delivery(id, DeliveryState::Superseded, None)?,
            Some(Ok(())) => settle(id, letter, DeliveryState::Sent, None)?,
            Some(Err(why)) if why.state == DeliveryState::Failed => {
                settle(id, letter, why.state, Some(why.cause))?
            }
            // The first attempt may still have arrived, so the letter must stay as it is.
            Some(Err(why)) => settle(id, letter, DeliveryState::InFlight, Some(why.cause))?,
        }
    }
    for digest in pending.digests.values() {
        let composed = postmaster.compose(digest, run)?;
        let (Ok(letter) | Err(letter)) = &composed;
        let id = registry.begin_delivery(letter, &digest.marks, &channel, run.day)?;
        match composed {
            Err(letter) => {
                settle(id, letter, DeliveryState::Failed, Some("this is not an email address".to_owned()))?
            }
            Ok(letter) => match transport.send(&letter) {
                Ok(()) => settle(id, letter, DeliveryState::Sent, None)?,
                Err(why) => settle(id, letter, why.state, Some(why.cause))?,
            },
        }
    }
    Ok((pending, attempts))
}
