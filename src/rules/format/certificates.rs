//! The limits and customs that govern certificates. `certificates.toml` explains each.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::day::day;
use crate::date::Date;
use crate::fleet::{CertificateKind, Ground};

/// `C` is a condition as written, or as compiled.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct CertificateRules<C> {
    pub early_renewal_months: u8,
    pub early_renewal_states: Vec<String>,
    #[serde(deserialize_with = "day")]
    pub strict_lapse_policy_from: Date,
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
}
