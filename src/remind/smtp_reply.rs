//! What a mail server's refusal means, by its enhanced status code (RFC 3463) and the stage of the dialogue.

use super::transport::{Fault, Undelivered};
use crate::registry::DeliveryState;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Stage {
    Greeting,
    Login,
    Sender,
    Recipient,
    Data,
    /// The message has been written, and awaits the final reply.
    Message,
}

/// Such as `5.7.30`, if the text starts with one.
fn enhanced_code(text: &str) -> Option<&str> {
    let word = text.split(|c: char| !c.is_ascii_digit() && c != '.').next()?;
    (word.split('.').count() == 3).then_some(word)
}

/// Some servers refuse the sender only at RCPT, and with the codes of a recipient.
fn blames_recipient(text: &str) -> bool {
    let words = text.to_lowercase();
    !words.contains("sender")
        && match enhanced_code(text) {
            Some(code) => matches!(code, "5.1.1" | "5.1.2" | "5.1.3" | "5.1.6" | "5.1.10" | "5.2.1"),
            None => ["no such user", "user unknown", "unknown user"].iter().any(|it| words.contains(it)),
        }
}

/// Release 0.1.0 took every 5xx reply for final, and recorded it as `permanent error (550): TEXT`.
pub(super) fn was_wrongly_final(detail: &str) -> bool {
    let reply = detail.strip_prefix("permanent error (");
    reply.is_some_and(|reply| !blames_recipient(reply.split_once("): ").map_or("", |(_, text)| text)))
}

/// Only a bad recipient is final. A refusal that may concern one letter alone stops no other.
pub(super) fn refusal(stage: Stage, code: u16, text: &str) -> Undelivered {
    let reply = format!("{code} {text}");
    let concerns_all = matches!(stage, Stage::Greeting | Stage::Login | Stage::Sender);
    match (stage, code, enhanced_code(text).unwrap_or_default()) {
        (_, ..500, _) => {
            let fault = if concerns_all || code == 421 { Fault::Throttled } else { Fault::Postponed };
            fault.defers(msg!("smtp-busy", reply = reply))
        }
        (Stage::Recipient, ..) if blames_recipient(text) => Undelivered {
            state: DeliveryState::Failed,
            cause: msg!("smtp-recipient", reply = reply),
            fault: Fault::Letter,
        },
        (Stage::Login, _, "5.7.30" | "5.7.139") => {
            Fault::Sender.defers(msg!("smtp-password-off", reply = reply))
        }
        (Stage::Login, ..) | (_, 530, _) => Fault::Sender.defers(msg!("smtp-login", reply = reply)),
        (_, _, "5.4.5") => Fault::Sender.defers(msg!("smtp-quota", reply = reply)),
        (_, _, "5.2.3" | "5.3.4") | (Stage::Sender, 552, "") => {
            Fault::Letter.defers(msg!("smtp-size", reply = reply))
        }
        (Stage::Sender, ..) | (_, _, "5.1.7" | "5.1.8" | "5.2.252" | "5.7.60") => {
            Fault::Sender.defers(msg!("smtp-sender", reply = reply))
        }
        _ => if concerns_all { Fault::Sender } else { Fault::Letter }
            .defers(msg!("smtp-policy", reply = reply)),
    }
}

/// The server said nothing that can be read. Once it has the message, it may have taken it.
pub(super) fn broken_off(stage: Stage, cause: crate::message::Message) -> Undelivered {
    let state = if stage == Stage::Message { DeliveryState::InFlight } else { DeliveryState::Deferred };
    Undelivered { state, cause: msg!("smtp-broken-off", cause = cause), fault: Fault::BrokenOff }
}
