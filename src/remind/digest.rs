//! Everything that one recipient is told in one run.

use serde::Serialize;
use sha2::{Digest as _, Sha256};

use super::wording::Item;
use crate::assess::Urgency;
use crate::documents::calendar::{CalendarEvent, Concern};
use crate::fleet::{Dossier, Eni, Language};
use crate::message::Locale;
use crate::registry::Mark;

/// A contact of one vessel.
pub(super) struct Recipient<'a> {
    pub address: &'a str,
    pub name: Option<&'a str>,
    pub language: Option<Language>,
    /// In the order of [`Concern::ALL`].
    wants: [bool; 3],
}

impl<'a> Recipient<'a> {
    /// The vessel's contacts, and its own `email` unless that is one of them.
    pub fn all(dossier: &'a Dossier) -> Vec<Recipient<'a>> {
        let vessel = &dossier.vessel;
        let mut all: Vec<Recipient> = Vec::new();
        for contact in &dossier.contacts {
            let wants = [contact.expiry_reminders, contact.retrofit_reminders, contact.inspection_reminders];
            let wants = wants.map(|choice| choice != Some(false));
            match all.iter_mut().find(|known| known.address.eq_ignore_ascii_case(&contact.email)) {
                Some(known) => known.wants = std::array::from_fn(|index| known.wants[index] || wants[index]),
                None => all.push(Recipient {
                    address: &contact.email,
                    name: contact.contact.as_deref(),
                    language: contact.language.or(vessel.language),
                    wants,
                }),
            }
        }
        let own =
            vessel.email.as_deref().filter(|own| all.iter().all(|it| !it.address.eq_ignore_ascii_case(own)));
        all.extend(own.map(|address| Recipient {
            address,
            name: None,
            language: vessel.language,
            wants: [true; 3],
        }));
        all
    }

    pub fn wants(&self, concern: Concern) -> bool {
        self.wants[concern as usize]
    }
}

#[derive(Debug, Serialize)]
pub(crate) struct Digest {
    pub address: String,
    pub name: Option<String>,
    pub language: Language,
    /// Most urgent first.
    pub vessels: Vec<VesselNews>,
    #[serde(skip)]
    pub(super) marks: Vec<Mark>,
    #[serde(skip)]
    pub(super) events: Vec<CalendarEvent>,
}

#[derive(Debug, Serialize)]
pub(crate) struct VesselNews {
    pub eni: Eni,
    pub name: String,
    pub urgency: Urgency,
    /// At least one, most urgent first.
    pub items: Vec<Item>,
}

impl Digest {
    pub(super) fn new(recipient: &Recipient, language: Language) -> Digest {
        Digest {
            address: recipient.address.to_owned(),
            name: recipient.name.map(str::to_owned),
            language: recipient.language.unwrap_or(language),
            vessels: Vec::new(),
            marks: Vec::new(),
            events: Vec::new(),
        }
    }

    /// A line for each reminder that it carries.
    pub(super) fn steps(&self) -> String {
        self.marks.iter().map(|it| format!("\n{} {} {}", it.eni, it.topic, it.step)).collect()
    }

    /// Changes with any of its reminders.
    pub fn fingerprint(&self) -> String {
        Sha256::digest(self.steps()).iter().take(12).map(|byte| format!("{byte:02x}")).collect()
    }

    pub fn subject(&self) -> String {
        let first = self.vessels.first().and_then(|vessel| Some((vessel, vessel.items.first()?)));
        let Some((vessel, item)) = first else { return String::new() };
        let others = self.vessels.len() - 1 + vessel.items.len() - 1;
        let (name, headline) = (&vessel.name, &item.headline);
        Locale::local(self.language).say(&match self.vessels.len() {
            1 => msg!("subject-vessel", name = name, headline = headline, others = others),
            count => msg!("subject-fleet", count = count, name = name, headline = headline),
        })
    }
}
