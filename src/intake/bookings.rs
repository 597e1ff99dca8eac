//! Books inspection days.

use super::{Batch, CellReader, Intent, Place};
use crate::date::{Date, Period};
use crate::error::Result;
use crate::fleet::{Eni, Row, Sheet};
use crate::registry::{Registry, Stored};

impl Batch {
    /// A booking from `as_of` on is moved, and not doubled. It keeps its note.
    pub fn for_bookings(
        registry: &Registry,
        days: &[(Eni, Date)],
        surveyor: Option<&str>,
        (place, reader, as_of): (Place, CellReader, Date),
    ) -> Result<Batch> {
        let mut batch = Batch::default();
        for (eni, day) in days {
            let is_ahead = |it: &Stored| {
                it.row.get("booked").and_then(Period::parse).is_some_and(|it| it.first >= as_of)
            };
            let ahead = registry.records_of(*eni)?.into_iter().find(is_ahead);
            let mut row = ahead
                .as_ref()
                .map_or_else(|| Row::of(Sheet::Bookings, [("eni", eni.as_str())]), |it| it.row.clone());
            row.set("booked", Some(&day.to_string()));
            row.set("surveyor", surveyor);
            batch.add(reader.draft(place.clone(), row, ahead.map_or(Intent::Add, Intent::Replace)));
        }
        Ok(batch)
    }
}
