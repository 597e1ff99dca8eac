//! The ledger of deliveries.

use serde::Serialize;

use super::Registry;
use super::failure::InRegistry;
use crate::date::Date;
use crate::error::{Error, Result};
use crate::fleet::{Eni, Scalar};

choice! {
    DeliveryState {
        /// It may or may not have been handed over. The next run repeats it as it is.
        InFlight = "in-flight",
        Sent = "sent",
        /// It was certainly not handed over. The next run takes its reminders up again.
        Deferred = "deferred",
        /// It was refused for good.
        Failed = "failed",
        /// It was in flight, and more urgent steps have replaced all its reminders.
        Superseded = "superseded",
    }
}

/// One step of one ladder, for one vessel.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Mark {
    pub eni: Eni,
    pub topic: String,
    /// The day the step began.
    pub step: Date,
}

/// The day that a run is for.
#[derive(Clone, Copy, Debug)]
pub(crate) struct RunDay {
    pub as_of: Date,
    /// The day has not come yet.
    pub trial: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Letter {
    pub recipient: String,
    pub message_id: String,
    pub subject: String,
    pub as_of: Date,
    pub mail: Vec<u8>,
}

/// A reminder that was sent, is in flight, or failed.
pub(crate) struct Carried {
    pub delivery: i64,
    pub state: DeliveryState,
    pub recipient: String,
    pub topic: String,
    pub step: Date,
}

#[derive(Debug, Serialize)]
pub(crate) struct Delivery {
    pub at: String,
    pub as_of: String,
    pub trial: bool,
    pub recipient: String,
    pub message_id: String,
    pub subject: String,
    pub channel: String,
    pub state: DeliveryState,
    pub detail: Option<String>,
    pub reminders: i64,
}

/// Held while reminders go out. The system releases it when the process ends.
pub(crate) struct LedgerLock {
    _file: Option<std::fs::File>,
}

fn state(text: &str) -> DeliveryState {
    DeliveryState::parse(text).unwrap_or(DeliveryState::Deferred)
}

fn day(text: &str) -> Date {
    text.parse().unwrap_or(Date::MIN)
}

impl Registry {
    /// Waits until no other run is delivering. SQLite's own lock would keep all writers out meanwhile.
    pub(crate) fn lock_ledger(&self) -> Result<LedgerLock> {
        let Some(path) = self.connection.path().filter(|path| !path.is_empty()) else {
            return Ok(LedgerLock { _file: None });
        };
        let path = super::backup::beside(path.as_ref(), "-remind.lock");
        // Windows cannot lock a file that is open only for appending.
        let file = std::fs::File::options().create(true).write(true).truncate(false).open(&path);
        let file =
            file.and_then(|file| file.lock().map(|()| file)).map_err(|cause| Error::writing(&path, cause))?;
        Ok(LedgerLock { _file: Some(file) })
    }

    /// What a run must take into account for a vessel: no step that begins after its day, and no trial
    /// unless it is a later one itself. It leaves a message in flight to a run of that message's kind.
    pub(crate) fn carried(&self, eni: Eni, run: RunDay) -> Result<Vec<Carried>> {
        let sql = "SELECT id, iif(state = 'in-flight' AND trial < ?3, 'sent', state), recipient, topic, step
                   FROM reminders JOIN deliveries ON id = delivery
                   WHERE eni = ?1 AND iif(trial, as_of, min(as_of, step)) <= ?2 AND trial <= ?3
                     AND state IN ('in-flight', 'sent', 'failed')";
        let read = |row: &rusqlite::Row| {
            let (delivery, written, recipient, topic, step): (_, String, _, _, String) = row.try_into()?;
            Ok(Carried { delivery, state: state(&written), recipient, topic, step: day(&step) })
        };
        let mut statement = self.connection.prepare_cached(sql).at(self)?;
        statement
            .query_map((eni.as_str(), run.as_of.to_string(), run.trial), read)
            .and_then(Iterator::collect)
            .at(self)
    }

    pub(crate) fn in_flight(&self, run: RunDay) -> Result<Vec<(i64, Letter)>> {
        let sql = "SELECT id, recipient, message_id, subject, as_of, mail FROM deliveries
                   WHERE state = 'in-flight' AND as_of <= ? AND trial = ? ORDER BY id";
        let read = |row: &rusqlite::Row| {
            let (id, recipient, message_id, subject, as_of, mail): (_, _, _, _, String, _) =
                row.try_into()?;
            Ok((id, Letter { recipient, message_id, subject, as_of: day(&as_of), mail }))
        };
        let mut statement = self.connection.prepare_cached(sql).at(self)?;
        statement.query_map((run.as_of.to_string(), run.trial), read).and_then(Iterator::collect).at(self)
    }

    /// Enters a letter as in flight, before it is handed over.
    pub(crate) fn begin_delivery(
        &self,
        letter: &Letter,
        marks: &[Mark],
        channel: &str,
        run: RunDay,
    ) -> Result<i64> {
        self.write(|writer| {
            let sql = "INSERT INTO deliveries (at, as_of, trial, recipient, message_id, subject, channel, state, mail)
                       VALUES (?, ?, ?, ?, ?, ?, ?, 'in-flight', ?)";
            let Letter { recipient, message_id, subject, mail, .. } = letter;
            writer.execute(sql, (&writer.at, run.as_of.to_string(), run.trial, recipient, message_id, subject, channel, mail))?;
            let id = self.connection.last_insert_rowid();
            for Mark { eni, topic, step } in marks {
                let sql = "INSERT OR IGNORE INTO reminders (eni, delivery, topic, step) VALUES (?, ?, ?, ?)";
                writer.execute(sql, (eni.as_str(), id, topic, step.to_string()))?;
            }
            Ok(id)
        })
    }

    pub(crate) fn settle_delivery(&self, id: i64, state: DeliveryState, detail: Option<&str>) -> Result<()> {
        let sql = "UPDATE deliveries SET state = ?2, detail = ?3, mail = iif(?2 = 'in-flight', mail, NULL) WHERE id = ?1";
        self.write(|writer| writer.execute(sql, (id, state.as_str(), detail)).map(drop))
    }

    /// Defers the failed deliveries whose recorded cause passes the test, so that their reminders go again.
    pub(crate) fn reopen_failures(&self, test: impl Fn(&str) -> bool) -> Result<()> {
        let sql = "SELECT id, detail FROM deliveries WHERE state = 'failed' AND detail IS NOT NULL";
        let mut statement = self.connection.prepare_cached(sql).at(self)?;
        let failed: Vec<(i64, String)> =
            statement.query_map((), |row| row.try_into()).and_then(Iterator::collect).at(self)?;
        failed
            .iter()
            .filter(|(_, detail)| test(detail))
            .try_for_each(|(id, detail)| self.settle_delivery(*id, DeliveryState::Deferred, Some(detail)))
    }

    /// The latest deliveries, for one vessel or all, newest first.
    pub(crate) fn deliveries(&self, eni: Option<Eni>, limit: Option<u32>) -> Result<Vec<Delivery>> {
        let sql = "SELECT at, as_of, trial, recipient, message_id, subject, channel, state, detail,
                          (SELECT count(*) FROM reminders WHERE delivery = id)
                   FROM deliveries WHERE ?1 IS NULL OR id IN (SELECT delivery FROM reminders WHERE eni = ?1)
                   ORDER BY id DESC LIMIT ifnull(?2, -1)";
        let read = |row: &rusqlite::Row| {
            let (at, as_of, trial, recipient, message_id, subject, channel, written, detail, reminders): (
                _,
                _,
                _,
                _,
                _,
                _,
                _,
                String,
                _,
                _,
            ) = row.try_into()?;
            Ok(Delivery {
                at,
                as_of,
                trial,
                recipient,
                message_id,
                subject,
                channel,
                state: state(&written),
                detail,
                reminders,
            })
        };
        let mut statement = self.connection.prepare(sql).at(self)?;
        statement.query_map((eni.as_ref().map(Eni::as_str), limit), read).and_then(Iterator::collect).at(self)
    }
}
