//! Reminder emails: one per recipient, about expiring certificates and what falls due.

use std::collections::BTreeMap;
use std::path::Path;

use lettre::message::header::ContentType;
use serde::Serialize;

use crate::assess::{self, Options, Status};
use crate::date::Date;
use crate::error::{Error, Result};
use crate::fleet::{Eni, Language};
use crate::message::Locale;
use crate::registry::Registry;
use crate::render::Voice;
use crate::render::report::CertificateReport;
use crate::render::templates::Templates;
use crate::rules::Edition;

#[derive(Serialize)]
struct Digest {
    vessels: Vec<VesselNews>,
    notice: String,
}

#[derive(Serialize)]
struct VesselNews {
    eni: Eni,
    name: String,
    certificate: String,
    lines: Vec<String>,
}

/// Writes an `.eml` file per recipient, and returns how many.
pub(crate) fn write_outbox(
    registry: &Registry,
    edition: &Edition,
    as_of: Date,
    outbox: &Path,
) -> Result<usize> {
    let voice = Voice::new(edition, Locale::local(Language::English));
    let mut news: BTreeMap<String, Vec<VesselNews>> = BTreeMap::new();
    registry.each_dossier(|dossier| {
        let assessment = assess::assess(edition, &dossier, Options::on(as_of));
        let within =
            |months| assessment.case.next_renewal.is_some_and(|day| day <= as_of.plus_months(months));
        let pressing = assessment
            .verdicts
            .iter()
            .filter(|(_, it)| it.status == Status::Overdue || (it.status == Status::Due && within(48)));
        let lines: Vec<_> = pressing
            .map(|(it, verdict)| format!("{} {} ({})", it.citation(), it.title, verdict.status.as_str()))
            .collect();
        if let Some(email) = dossier.vessel.email.as_ref().filter(|_| within(24) || !lines.is_empty()) {
            let certificate = CertificateReport::new(&assessment.case).describe(voice);
            let vessel = VesselNews {
                eni: dossier.vessel.eni,
                name: dossier.vessel.name.to_string(),
                certificate,
                lines,
            };
            news.entry(email.to_string()).or_default().push(vessel);
        }
        Ok(())
    })?;
    crate::files::create_folder(outbox)?;
    let (templates, count) = (Templates::load(None)?, news.len());
    for (index, (recipient, vessels)) in news.into_iter().enumerate() {
        let subject = voice.say(msg!("fleet-heading", count = vessels.len(), day = as_of));
        let body = templates.render(
            "reminder.txt",
            Language::English,
            &Digest { vessels, notice: voice.say(edition.notice(as_of)) },
        )?;
        let refused = |cause: &dyn std::fmt::Display| {
            Error::new(format!("cannot write to {recipient}: {cause}. Correct the address."))
        };
        let mail = lettre::Message::builder()
            .from("keelwatch@example.org".parse().map_err(|cause| refused(&cause))?)
            .to(recipient.parse().map_err(|cause| refused(&cause))?)
            .subject(subject)
            .message_id(Some(format!("<{as_of}-{index}@example.org>")))
            .header(ContentType::TEXT_PLAIN)
            .body(body)
            .map_err(|cause| refused(&cause))?;
        crate::files::write(&outbox.join(format!("{as_of}-{index}.eml")), &mail.formatted())?;
    }
    Ok(count)
}
