//! The limits and customs that govern certificates. `certificates.toml` explains each.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::day::{Day, day};
use crate::date::Date;
use crate::fleet::{CertificateKind, CraftType, Ground};

/// `C` is a condition as written, or as compiled.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct CertificateRules<C> {
    pub early_renewal_months: u8,
    pub early_renewal_states: Vec<String>,
    #[serde(deserialize_with = "day")]
    pub strict_lapse_policy_from: Date,
    /// Empty for all.
    #[serde(default)]
    pub strict_lapse_policy_states: Vec<String>,
    #[serde(default = "Vec::new")]
    pub forgiven_lapse: Vec<ForgivenLapse<C>>,
    pub no_manifest_danger: Option<Tolerance>,
    pub validity: Vec<Term<C>>,
    pub practice: Vec<Term<C>>,
    pub statutory_extension: StatutoryExtension<C>,
    pub long_vessel: LongVessel,
    pub law: Vec<Law>,
}

/// The limits for some kinds of certificate.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Law {
    pub kinds: Vec<CertificateKind>,
    pub validity_source: String,
    pub extension_months: u8,
    pub extension_source: String,
    pub provisional: BTreeMap<Ground, u8>,
    pub provisional_source: String,
    pub alteration_source: String,
    pub hardship_months: u8,
}

impl<C> CertificateRules<C> {
    /// The longest that any certificate may run.
    pub fn longest_years(&self) -> i32 {
        self.validity.iter().map(Term::years).max().unwrap_or(1)
    }

    /// The least that a certificate is taken to run: the lowest ceiling, less the year in which it is renewed.
    pub fn shortest_years(&self) -> i32 {
        self.validity.iter().map(Term::years).min().unwrap_or(1) - i32::from(self.early_renewal_months) / 12
    }

    /// The law of a kind of certificate. Of an unknown kind, every law that it may fall under.
    pub fn laws(&self, kind: Option<CertificateKind>) -> impl Iterator<Item = &Law> + Clone {
        self.law.iter().filter(move |law| kind.is_none_or(|kind| law.kinds.contains(&kind)))
    }
}

/// A number of years, for some vessels of some states.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Term<C> {
    #[serde(default)]
    pub states: Vec<String>,
    pub years: std::num::NonZeroU8,
    pub when: C,
}

impl<C> Term<C> {
    pub fn years(&self) -> i32 {
        self.years.get().into()
    }
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct StatutoryExtension<C> {
    pub source: String,
    #[serde(deserialize_with = "day")]
    pub from: Date,
    #[serde(deserialize_with = "day")]
    pub until: Date,
    pub months: u8,
    pub when: C,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct LongVessel {
    pub length_m: u16,
    pub components: Vec<String>,
    /// The fact that says whether a recommendation allows it. Without one, that is assumed.
    pub recommendation: Option<String>,
}

/// An exception to the policy that withdraws relief after a lapse.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct ForgivenLapse<C> {
    pub source: String,
    pub valid_on: Option<Day>,
    #[serde(deserialize_with = "day")]
    pub renewed_by: Date,
    pub or_later_when: Option<C>,
}

/// Shortcomings that stay while they are no manifest danger.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Tolerance {
    pub source: String,
    pub types: Vec<CraftType>,
    #[serde(deserialize_with = "day")]
    pub inspected_by: Date,
}
