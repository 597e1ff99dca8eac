//! Where letters are handed over.

use std::path::PathBuf;

use lettre::Address;

use crate::files;
use crate::message::Message;
use crate::registry::{DeliveryState, Letter};

/// Why a letter did not go, and what that leaves it as.
#[derive(Clone, Debug)]
pub(crate) struct Undelivered {
    pub state: DeliveryState,
    pub cause: Message,
    pub fault: Fault,
}

/// What a failure means for the rest of the run.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Fault {
    /// Other letters may still go.
    Letter,
    /// This letter may go after a pause, as with greylisting.
    Postponed,
    /// No letter goes until after a pause, as with a limit per minute.
    Throttled,
    /// The dialogue broke off without a reply.
    BrokenOff,
    /// No letter goes until the account, the settings or the server are mended.
    Sender,
}

impl Fault {
    /// For a letter that was certainly not handed over.
    pub(super) fn defers(self, cause: Message) -> Undelivered {
        Undelivered { state: DeliveryState::Deferred, cause, fault: self }
    }
}

impl Undelivered {
    pub(super) fn no_address() -> Undelivered {
        Undelivered { state: DeliveryState::Failed, cause: msg!("smtp-no-address"), fault: Fault::Letter }
    }
}

/// Every server takes a domain in Punycode; only one with SMTPUTF8 takes `müller.example`.
pub(super) fn with_ascii_domain(address: Address) -> Address {
    let host = url::Host::parse(address.domain()).ok().filter(|_| !address.domain().is_ascii());
    host.and_then(|host| Address::new(address.user(), host.to_string()).ok()).unwrap_or(address)
}

pub(crate) trait Transport {
    /// Its name in the ledger. It never holds a secret.
    fn channel(&self) -> String;

    fn send(&mut self, letter: &Letter) -> Result<(), Undelivered>;

    /// Waits before postponed letters are tried again. `in_vain` counts the waits in a row that did not help.
    fn pause(&mut self, _in_vain: u32) {}
}

/// A folder of `.eml` files. A repeated letter takes the place of its own file.
pub(crate) struct Outbox(pub PathBuf);

impl Transport for Outbox {
    fn channel(&self) -> String {
        "outbox".to_owned()
    }

    fn send(&mut self, letter: &Letter) -> Result<(), Undelivered> {
        let id: String = letter.message_id.chars().skip(1).take_while(char::is_ascii_hexdigit).collect();
        let written = files::create_folder(&self.0)
            .and_then(|()| files::write(&self.0.join(format!("{}-{id}.eml", letter.as_of)), &letter.mail));
        written.map_err(|error| Fault::Sender.defers(error.message()))
    }
}
