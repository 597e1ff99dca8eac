//! Turns a digest into an email.

use lettre::message::{Mailbox, MessageBuilder, SinglePart};
use sha2::{Digest as _, Sha256};

use super::digest::Digest;
use super::pending::Run;
use super::transport::with_ascii_domain;
use crate::date::Date;
use crate::error::{Error, Result};
use crate::message::Locale;
use crate::registry::Letter;
use crate::render::calendar::CalendarWriter;
use crate::render::templates::Templates;

pub(crate) struct Postmaster {
    pub from: Mailbox,
    templates: Templates,
}

/// No line break or other control character gets into a header.
fn one_line(text: &str) -> String {
    text.split(|c: char| c.is_control() || c.is_whitespace())
        .filter(|word| !word.is_empty())
        .collect::<Vec<_>>()
        .join(" ")
}

impl Postmaster {
    pub fn new(from: Option<&str>, templates: Templates) -> Result<Postmaster> {
        let from = from.unwrap_or("keelwatch <keelwatch@localhost>");
        let from = from.parse().map_err(|_| {
            Error::settings(format!(
                "the sender \"{from}\" is not an address. Write one such as \"Fleet <fleet@example.org>\"."
            ))
        })?;
        Ok(Postmaster { from, templates })
    }

    /// The outer error stops the run. The inner one concerns only this recipient.
    pub(super) fn compose(&self, digest: &Digest, run: Run) -> Result<std::result::Result<Letter, Letter>> {
        let (locale, day) = (Locale::local(digest.language), run.day);
        let trial = day.trial.then(|| locale.say(&msg!("mail-trial", day = day.as_of)));
        let subject = if day.trial {
            locale.say(&msg!("subject-trial", subject = digest.subject()))
        } else {
            digest.subject()
        };
        let values = serde_json::json!({
            "subject": subject, "name": digest.name, "vessels": digest.vessels, "as_of": day.as_of, "trial": trial,
            "notice": locale.say(&run.edition.notice(day.as_of)),
        });
        let mut calendar = CalendarWriter::start(Vec::new(), run.registry.calendar_stamp(run.day.as_of)?)?;
        digest.events.iter().try_for_each(|event| calendar.add(event))?;
        let calendar = Some(calendar.finish()?).filter(|_| !digest.events.is_empty());
        let parts = super::body::parts(digest, values, calendar, &self.templates)?;

        // The same reminders to the same person are the same message, whichever run sends it.
        let identity =
            format!("{} {}{}", digest.address.to_lowercase(), trial.unwrap_or_default(), digest.steps());
        let (letter, builder) =
            self.start(&digest.address, digest.name.as_deref(), &subject, &identity, day.as_of);
        Ok(match builder.and_then(|builder| builder.multipart(parts).ok()) {
            Some(mail) => Ok(Letter { mail: mail.formatted(), ..letter }),
            None => Err(letter),
        })
    }

    pub fn test_letter(&self, address: &str, locale: Locale) -> Result<Letter> {
        let identity = format!("{:?}", std::time::SystemTime::now());
        let (letter, builder) =
            self.start(address, None, &locale.say(&msg!("subject-test")), &identity, Date::today());
        let mail = builder
            .and_then(|builder| builder.singlepart(SinglePart::plain(locale.say(&msg!("mail-test")))).ok());
        let mail = mail.ok_or_else(|| Error::invalid(locale.say(&msg!("problem-email", value = address))))?;
        Ok(Letter { mail: mail.formatted(), ..letter })
    }

    /// The letter without its mail, and the headers unless the address is unusable.
    fn start(
        &self,
        address: &str,
        name: Option<&str>,
        subject: &str,
        identity: &str,
        as_of: Date,
    ) -> (Letter, Option<MessageBuilder>) {
        let hash: String =
            Sha256::digest(identity).iter().take(12).map(|byte| format!("{byte:02x}")).collect();
        let domain = Some(self.from.email.domain()).filter(|domain| domain.is_ascii()).unwrap_or("localhost");
        let (message_id, subject) = (format!("<{hash}@{domain}>"), one_line(subject));
        let builder = address.parse().ok().map(|address| {
            lettre::Message::builder()
                .from(Mailbox::new(self.from.name.clone(), with_ascii_domain(self.from.email.clone())))
                .to(Mailbox::new(name.map(one_line), with_ascii_domain(address)))
                .subject(&subject)
                .message_id(Some(message_id.clone()))
                .raw_header(lettre::message::header::HeaderValue::new(
                    lettre::message::header::HeaderName::new_from_ascii_str("Auto-Submitted"),
                    "auto-generated".to_owned(),
                ))
        });
        (Letter { recipient: address.to_owned(), message_id, subject, as_of, mail: Vec::new() }, builder)
    }
}
