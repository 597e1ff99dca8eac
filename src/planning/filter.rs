//! Picks the vessels that a plan or schedule covers.

use crate::assess::{Assessment, Case, Options};
use crate::date::Date;
use crate::dossiers::Dossiers;
use crate::error::Result;
use crate::fleet::{CraftType, Dossier, Eni};
use crate::history::History;
use crate::rules::{Edition, Regime};

#[derive(Clone, Debug, Default)]
pub(crate) struct Filter {
    /// Any part of the name, in any letter case.
    pub body: Option<String>,
    pub owner: Option<String>,
    /// Any part of the vessel's name or ENI.
    pub search: Option<String>,
    pub craft: Option<CraftType>,
    /// One of [`Filter::REGIMES`].
    pub regime: Option<String>,
    /// The vessels are assessed on the strict reading of a lapse.
    pub strict_lapse: bool,
}

pub(crate) fn regime_name(history: &History) -> &'static str {
    history.standing.regime().map_or("none", Regime::as_str)
}

impl Filter {
    pub const REGIMES: [&str; 4] = [Regime::NAMES[0], Regime::NAMES[1], Regime::NAMES[2], "none"];

    /// None for a vessel that is left out, whose requirements are then not judged.
    pub fn assess<'a>(
        &self,
        edition: &'a Edition,
        dossier: &'a Dossier,
        as_of: Date,
    ) -> Option<Assessment<'a>> {
        let case = Case::new(edition, dossier, Options { as_of, strict_lapse: self.strict_lapse });
        self.admits(&case.history).then(|| Assessment::of(case))
    }

    /// Those of `vessels` that it admits.
    pub fn admitted(&self, vessels: &impl Dossiers, edition: &Edition, as_of: Date) -> Result<Vec<Eni>> {
        let mut enis = Vec::new();
        vessels.map(
            |dossier| self.admits(&History::new(edition, dossier, as_of)).then_some(dossier.vessel.eni),
            |admitted| {
                enis.extend(admitted);
                Ok(())
            },
        )?;
        Ok(enis)
    }

    fn admits(&self, history: &History) -> bool {
        let vessel = &history.dossier.vessel;
        let has = |text: Option<&str>, part: &Option<String>| {
            part.as_ref().is_none_or(|part| {
                text.is_some_and(|text| text.to_lowercase().contains(&part.to_lowercase()))
            })
        };
        has(vessel.inspection_body.as_deref(), &self.body)
            && has(vessel.owner.as_deref(), &self.owner)
            && (has(Some(&*vessel.name), &self.search) || has(Some(vessel.eni.as_str()), &self.search))
            && self.craft.is_none_or(|craft| craft == history.knowledge.craft)
            && self.regime.as_ref().is_none_or(|regime| regime == regime_name(history))
    }
}
