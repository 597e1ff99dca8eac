//! Copies what is known of one vessel to its sister ships.

use super::{Batch, Draft, Intent, Place};
use crate::error::Result;
use crate::fleet::{Eni, Sheet};
use crate::registry::Registry;

impl Batch {
    /// The undated records of `sheets`: a dated fact is one vessel's own history. A sister's own
    /// record stays, unless `overwrite`.
    pub fn for_sisters(
        registry: &Registry,
        from: Eni,
        sisters: &[Eni],
        sheets: &[Sheet],
        overwrite: bool,
    ) -> Result<Batch> {
        let (mut batch, place) = (Batch::default(), Place::named(&format!("copied from {from}")));
        let mut records = registry.records_of(from)?;
        records.retain(|it| sheets.contains(&it.row.sheet) && it.row.get("date").is_none());
        for sister in sisters {
            let own = registry.records_of(*sister)?;
            for mut row in records.iter().map(|it| it.row.clone()) {
                row.set("eni", Some(sister.as_str()));
                let in_own_column = row
                    .get("fact")
                    .is_some_and(|fact| own.first().is_some_and(|vessel| vessel.row.get(fact).is_some()));
                if overwrite || !(in_own_column || own.iter().any(|it| it.row.key() == row.key())) {
                    batch.drafts.push(Draft { place: place.clone(), row, intent: Intent::Merge });
                }
            }
        }
        Ok(batch)
    }
}
