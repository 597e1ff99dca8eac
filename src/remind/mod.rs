//! Reminders: what to send, to whom, and its delivery through the ledger.

mod body;
mod deliver;
mod digest;
mod ladder;
mod mail;
mod move_wording;
mod moves;
mod oauth;
mod pending;
mod runs;
mod settings;
#[cfg(test)]
mod simulation;
mod smtp;
mod smtp_login;
mod smtp_reply;
mod smtp_url;
mod topics;
mod transport;
mod wording;

pub(crate) use deliver::Attempt;
pub(crate) use ladder::Ladders;
pub(crate) use mail::Postmaster;
pub(crate) use pending::{Pending, Run};
pub(crate) use runs::{Overrides, deliver, draft, mark_as_sent};
pub(crate) use settings::MailSettings;
pub(crate) use smtp::Smtp;
pub(crate) use transport::{Outbox, Transport};
