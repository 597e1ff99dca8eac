//! Hands pending reminders over, with an entry in the ledger before and after each letter.

use super::digest::Digest;
use super::mail::Postmaster;
use super::pending::{Pending, Run};
use super::smtp_reply;
use super::transport::{Fault, Transport, Undelivered};
use crate::error::Result;
use crate::message::{Locale, Message};
use crate::registry::{DeliveryState, Letter};

/// After so many dialogues in a row have broken off, the server is left alone for this run.
const BROKEN_DIALOGUES: u32 = 3;
/// After so many pauses in a row that did not help, what is postponed waits for the next run.
const PAUSES_IN_VAIN: u32 = 2;

#[derive(Debug)]
pub(crate) struct Attempt {
    pub recipient: String,
    pub subject: String,
    pub state: DeliveryState,
    pub cause: Option<Message>,
}

enum Source<'a> {
    /// A letter that an earlier run left in flight.
    Repeat(i64, Letter),
    New(&'a Digest),
}

struct Job<'a> {
    source: Source<'a>,
    attempt: Attempt,
    /// It is still to be tried in this run.
    open: bool,
}

/// Delivers what is pending, and returns it with the outcome of each letter, tried or not.
pub(crate) fn deliver(
    run: Run,
    postmaster: &Postmaster,
    transport: &mut dyn Transport,
) -> Result<(Pending, Vec<Attempt>)> {
    let _lock = run.registry.lock_ledger()?;
    run.registry.reopen_failures(smtp_reply::was_wrongly_final)?;
    let pending = Pending::new(run)?;
    let mut jobs = queue(run, &pending)?;
    round(&mut jobs, run, postmaster, transport)?;
    let mut in_vain = 0;
    while in_vain < PAUSES_IN_VAIN && jobs.iter().any(|job| job.open) {
        transport.pause(in_vain);
        in_vain = if round(&mut jobs, run, postmaster, transport)? { 0 } else { in_vain + 1 };
    }
    let attempts = jobs.into_iter().map(|job| job.attempt).collect();
    Ok((pending, attempts))
}

/// The repeats, and then the new letters, most urgent first.
fn queue<'a>(run: Run, pending: &'a Pending) -> Result<Vec<Job<'a>>> {
    let mut sources = Vec::new();
    for (id, letter) in run.registry.in_flight(run.day)? {
        if pending.repeats.contains(&id) {
            sources.push(Source::Repeat(id, letter));
        } else {
            run.registry.settle_delivery(id, DeliveryState::Superseded, None)?;
        }
    }
    let mut digests: Vec<_> = pending.digests.values().collect();
    digests.sort_by_key(|digest| {
        digest.vessels.first().map(|vessel| (vessel.urgency, vessel.items.first().map(|item| item.urgency())))
    });
    Ok(sources.into_iter().chain(digests.into_iter().map(Source::New)).map(Job::new).collect())
}

/// Tries each open letter once, up to a fault that would hit them all. True if any went.
fn round(jobs: &mut [Job], run: Run, postmaster: &Postmaster, transport: &mut dyn Transport) -> Result<bool> {
    let (mut any_sent, mut broken) = (false, 0);
    let mut open = jobs.iter_mut().filter(|job| job.open);
    while let Some(job) = open.next() {
        let Some(why) = job.send(run, postmaster, transport)? else {
            (any_sent, broken) = (true, 0);
            continue;
        };
        // Repeats do not count, or the same few would hold up the rest every night.
        broken += u32::from(why.fault == Fault::BrokenOff && matches!(job.source, Source::New(_)));
        if matches!(why.fault, Fault::Sender | Fault::Throttled) || broken == BROKEN_DIALOGUES {
            for untried in open {
                (untried.attempt.cause, untried.open) = (Some(why.cause.clone()), job.open);
            }
            break;
        }
    }
    Ok(any_sent)
}

impl Job<'_> {
    fn new(source: Source) -> Job {
        let (recipient, subject, state) = match &source {
            Source::Repeat(_, it) => (it.recipient.clone(), it.subject.clone(), DeliveryState::InFlight),
            Source::New(it) => (it.address.clone(), it.subject(), DeliveryState::Deferred),
        };
        Job { source, attempt: Attempt { recipient, subject, state, cause: None }, open: true }
    }

    /// Returns why the letter did not go, if it did not.
    fn send(
        &mut self,
        run: Run,
        postmaster: &Postmaster,
        transport: &mut dyn Transport,
    ) -> Result<Option<Undelivered>> {
        let (id, unsent, why) = match &self.source {
            // The first attempt may still have arrived, so the letter must stay as it is.
            Source::Repeat(id, letter) => (*id, DeliveryState::InFlight, transport.send(letter).err()),
            Source::New(digest) => {
                let composed = postmaster.compose(digest, run)?;
                let (Ok(letter) | Err(letter)) = &composed;
                let id = run.registry.begin_delivery(letter, &digest.marks, &transport.channel(), run.day)?;
                self.attempt.subject.clone_from(&letter.subject);
                let sent = composed.map_err(|_| Undelivered::no_address()).and_then(|it| transport.send(&it));
                (id, DeliveryState::Deferred, sent.err())
            }
        };
        self.attempt.state = match why.as_ref().map(|why| why.state) {
            None => DeliveryState::Sent,
            Some(DeliveryState::Deferred) => unsent,
            Some(state) => state,
        };
        self.attempt.cause = why.as_ref().map(|why| why.cause.clone());
        self.open = why.as_ref().is_some_and(|why| matches!(why.fault, Fault::Postponed | Fault::Throttled));
        let detail = self.attempt.cause.as_ref().map(|cause| Locale::english().say(cause));
        run.registry.settle_delivery(id, self.attempt.state, detail.as_deref())?;
        Ok(why)
    }
}
