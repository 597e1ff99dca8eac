//! The registry's vessels, or some of them, as a source of dossiers.

use super::Registry;
use crate::dossiers::Dossiers;
use crate::error::Result;
use crate::fleet::{Dossier, Estimate};

pub(crate) struct Vessels<'a> {
    registry: &'a Registry,
    /// Empty for the whole fleet.
    named: Vec<Dossier>,
}

impl Registry {
    pub(crate) fn all_vessels(&self) -> Vessels<'_> {
        Vessels { registry: self, named: Vec::new() }
    }

    /// The named vessels, or all if none is named. An unknown name fails here, before any output.
    pub(crate) fn vessels(&self, named: &[String]) -> Result<Vessels<'_>> {
        let named = named.iter().map(|vessel| self.find(vessel)).collect::<Result<_>>()?;
        Ok(Vessels { registry: self, named })
    }
}

impl Dossiers for Vessels<'_> {
    fn each(&self, each: impl FnMut(Dossier) -> Result<()>) -> Result<()> {
        if self.named.is_empty() {
            return self.registry.each_dossier(each);
        }
        self.named.iter().cloned().try_for_each(each)
    }

    fn fleet_estimates(&self) -> Result<Vec<Estimate>> {
        self.registry.fleet_estimates()
    }

    fn snapshot<T>(&self, read: impl FnOnce() -> Result<T>) -> Result<T> {
        self.registry.snapshot(read)
    }
}
