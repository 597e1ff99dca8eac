//! A source of vessels' records, so that what works on a fleet need not know the registry.

use crate::error::Result;
use crate::fleet::{Dossier, Estimate};

pub(crate) trait Dossiers {
    /// Hands over the vessels one at a time.
    fn each(&self, each: impl FnMut(Dossier) -> Result<()>) -> Result<()>;

    /// The estimates that hold for every vessel.
    fn fleet_estimates(&self) -> Result<Vec<Estimate>>;

    /// Every walk that `read` makes sees the same records, whatever others write meanwhile.
    fn snapshot<T>(&self, read: impl FnOnce() -> Result<T>) -> Result<T>;

    /// Runs `work` on several cores, and hands its results to `take` in the order of the vessels.
    fn map<R: Send>(
        &self,
        work: impl Fn(&Dossier) -> R + Sync,
        take: impl FnMut(R) -> Result<()>,
    ) -> Result<()> {
        crate::parallel::map(|each| self.each(each), work, take)
    }
}

/// Which registry a calendar's dossiers come from, and how recent they are.
pub(crate) struct CalendarStamp {
    /// Keeps the UIDs of two registries apart.
    pub namespace: Option<String>,
    /// Calendars take an event with a higher one for an update.
    pub sequence: u32,
}
