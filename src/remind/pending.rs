//! The reminders that have not been delivered yet. Working them out changes nothing.

use std::collections::{BTreeMap, BTreeSet};

use super::digest::{Digest, Recipient, VesselNews};
use super::moves::Changeover;
use super::topics;
use super::{Ladders, wording};
use crate::assess::{Assessment, Options, assess};
use crate::date::Date;
use crate::documents::calendar::{self, Concern};
use crate::error::Result;
use crate::fleet::{Eni, Language};
use crate::history::CertificateState;
use crate::message::Locale;
use crate::registry::{DeliveryState, Mark, Registry, RunDay};
use crate::rules::Edition;
use crate::translator::Translator;

#[derive(Clone, Copy)]
pub(crate) struct Run<'a> {
    pub registry: &'a Registry,
    pub edition: &'a Edition,
    pub ladders: &'a Ladders,
    pub day: RunDay,
    /// For a recipient who has none on record, unless the registry has a default.
    pub language: Language,
    /// Take up the reminders that a server refused for good.
    pub retry_failed: bool,
}

impl<'a> Run<'a> {
    /// A run for a day that has not come is a trial.
    pub fn new(
        registry: &'a Registry,
        edition: &'a Edition,
        ladders: &'a Ladders,
        as_of: Date,
        language: Language,
    ) -> Run<'a> {
        let day = RunDay { as_of, trial: as_of > Date::today() };
        Run { registry, edition, ladders, day, language, retry_failed: false }
    }
}

#[derive(Default)]
pub(crate) struct Pending {
    /// By address, in lower case.
    pub digests: BTreeMap<String, Digest>,
    /// The deliveries in flight that still carry a reminder in force.
    pub repeats: BTreeSet<i64>,
    /// Vessels with a reminder that no contact takes.
    pub without_contact: Vec<(Eni, String)>,
    /// Vessels whose expiry is not on record, so that nobody can be reminded of it.
    pub without_expiry: Vec<(Eni, String)>,
    /// The addresses for which a reminder in force was refused for good.
    pub refused: BTreeSet<String>,
}

impl Pending {
    pub fn new(run: Run) -> Result<Pending> {
        let run = Run { language: run.registry.default_language()?.unwrap_or(run.language), ..run };
        let (mut pending, changeover) = (Pending::default(), Changeover::of(run)?);
        run.registry.each_dossier(|dossier| {
            pending.add(&assess(run.edition, &dossier, Options::on(run.day.as_of)), changeover.as_ref(), run)
        })?;
        for digest in pending.digests.values_mut() {
            digest
                .vessels
                .sort_by_key(|vessel| (vessel.urgency, vessel.items.first().map(|item| item.urgency())));
        }
        Ok(pending)
    }

    fn add(&mut self, assessment: &Assessment, changeover: Option<&Changeover>, run: Run) -> Result<()> {
        let (dossier, vessel) = (assessment.history().dossier, &assessment.history().dossier.vessel);
        let (reminders, recipients) = (topics::in_force(assessment, run.ladders), Recipient::all(dossier));
        if assessment.history().certificate.state == CertificateState::Unknown {
            self.without_expiry.push((vessel.eni, vessel.name.to_string()));
        }
        if reminders.iter().any(|it| !recipients.iter().any(|recipient| recipient.wants(it.topic.concern())))
        {
            self.without_contact.push((vessel.eni, vessel.name.to_string()));
        }
        let moved = changeover.map(|it| it.shifts(assessment)).transpose()?.unwrap_or_default();
        if (reminders.is_empty() && moved.is_empty()) || recipients.is_empty() {
            return Ok(());
        }

        let carried = run.registry.carried(vessel.eni, run.day)?;
        for recipient in recipients {
            let key = recipient.address.to_lowercase();
            let mut is_new = |mark: &Mark| {
                let same = carried.iter().filter(|it| {
                    it.topic == mark.topic && it.step >= mark.step && it.recipient.to_lowercase() == key
                });
                match same.min_by_key(|it| it.state).map(|it| (it.state, it.delivery)) {
                    None => return true,
                    Some((DeliveryState::Failed, _)) if run.retry_failed => return true,
                    Some((DeliveryState::Failed, _)) => self.refused.insert(key.clone()),
                    Some((DeliveryState::InFlight, delivery)) => self.repeats.insert(delivery),
                    Some(_) => false,
                };
                false
            };
            let new: Vec<_> = reminders
                .iter()
                .filter(|it| recipient.wants(it.topic.concern()) && is_new(&it.mark))
                .collect();
            let (shifts, marks): (Vec<_>, Vec<_>) = moved
                .iter()
                .filter(|(_, mark)| recipient.wants(Concern::Retrofits) && is_new(mark))
                .map(|(shift, mark)| (shift, mark.clone()))
                .unzip();
            if new.is_empty() && shifts.is_empty() {
                continue;
            }
            let digest = self.digests.entry(key).or_insert_with(|| Digest::new(&recipient, run.language));
            let translator = Translator::new(run.edition, Locale::local(digest.language));
            let events = calendar::events(assessment, translator).into_iter();
            let concerns = new.iter().map(|it| it.topic.concern());
            let concerns: Vec<_> = concerns.chain(shifts.first().map(|_| Concern::Retrofits)).collect();
            digest.events.extend(events.filter(|event| concerns.contains(&event.concern)));
            digest.marks.extend(new.iter().map(|it| it.mark.clone()).chain(marks));
            let items = wording::items(assessment, new, shifts, translator);
            digest.vessels.push(VesselNews {
                eni: vessel.eni,
                name: vessel.name.to_string(),
                urgency: assessment.tally().urgency,
                items,
            });
        }
        Ok(())
    }
}
