//! The entries for item 52 of the certificate.

use serde::Serialize;

use super::Voice;
use crate::assess::Case;
use crate::date::Date;
use crate::fleet::{CertificateKind, Eni};
use crate::message::Message;
use crate::rules::Regime;

#[derive(Debug, Serialize)]
pub(crate) struct Item52<'a> {
    pub eni: Eni,
    pub name: &'a str,
    pub as_of: Date,
    pub entries: Vec<String>,
    /// Entries that are called for but lack a fact.
    pub missing: Vec<String>,
    pub notice: String,
}

impl<'a> Item52<'a> {
    pub fn new(case: &Case<'a>, voice: Voice) -> Item52<'a> {
        let entry = earlier_certificate(case);
        Item52 {
            eni: case.dossier.vessel.eni,
            name: &case.dossier.vessel.name,
            as_of: case.as_of,
            entries: entry.iter().flatten().map(|entry| voice.locale.say(entry)).collect(),
            missing: entry.and_then(Result::err).map(|missing| voice.say(missing)).into_iter().collect(),
            notice: voice.say(case.edition.notice(case.as_of)),
        }
    }
}

/// The entry that dates the certificate on which the vessel's relief rests.
fn earlier_certificate(case: &Case) -> Option<Result<Message, Message>> {
    let standing = &case.standing;
    let day = case.edition.regime.rhine_certificate_by;
    let (certificate, missing) = match standing.regime()? {
        Regime::NewRhine => return None,
        Regime::OldRhine => (standing.rhine_certificate, msg!("missing-rhine-date")),
        Regime::OutsideRhine => (Some(standing.first), msg!("missing-first-date")),
    };
    let Some(certificate) = certificate.filter(|event| !event.is_assumed() && event.date.as_day().is_some())
    else {
        return Some(Err(missing));
    };
    let date = certificate.date;
    Some(match (standing.zone_r, certificate.kind) {
        (true, _) => Ok(msg!("entry-rhine-certificate", day = day, date = date)),
        (false, Some(CertificateKind::Community)) => Ok(msg!("entry-community-certificate", date = date)),
        (false, Some(CertificateKind::Licence)) => Ok(msg!("entry-licence", date = date)),
        (false, Some(CertificateKind::Rhine)) => Ok(msg!("entry-rhine-licence", date = date)),
        (false, _) => Err(msg!("missing-first-kind")),
    })
}
