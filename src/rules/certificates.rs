//! The limits and customs that govern certificates. `certificates.toml` explains each.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::Condition;
use super::link::Linker;
use super::source::{RawCondition, day};
use crate::date::Date;
use crate::fleet::{CertificateKind, Ground};

/// `C` is a condition as written, or as compiled.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct CertificateRules<C = Condition> {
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

impl CertificateRules {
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

impl CertificateRules<RawCondition> {
    pub(super) fn link(self, linker: &mut Linker) -> CertificateRules {
        let mut terms = |terms: Vec<Term<RawCondition>>| {
            let link =
                |Term { states, years, when }| Term { states, years, when: linker.condition("when", &when) };
            terms.into_iter().map(link).collect()
        };
        let (validity, practice) = (terms(self.validity), terms(self.practice));
        let StatutoryExtension { source, from, until, months, when } = self.statutory_extension;
        let when = linker.condition("when", &when);
        CertificateRules {
            early_renewal_months: self.early_renewal_months,
            early_renewal_states: self.early_renewal_states,
            strict_lapse_policy_from: self.strict_lapse_policy_from,
            validity,
            practice,
            statutory_extension: StatutoryExtension { source, from, until, months, when },
            long_vessel: self.long_vessel,
            law: self.law,
        }
    }
}
