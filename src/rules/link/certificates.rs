//! Links the conditions in the rules that govern certificates.

use super::linker::Linker;
use crate::rules::condition::Condition;
use crate::rules::format::{CertificateRules, RawCondition, StatutoryExtension, Term};

pub(super) fn link(raw: CertificateRules<RawCondition>, linker: &mut Linker) -> CertificateRules<Condition> {
    let mut terms = |terms: Vec<Term<RawCondition>>| {
        let link =
            |Term { states, years, when }| Term { states, years, when: linker.condition("when", &when) };
        terms.into_iter().map(link).collect()
    };
    let (validity, practice) = (terms(raw.validity), terms(raw.practice));
    let StatutoryExtension { source, from, until, months, when } = raw.statutory_extension;
    let when = linker.condition("when", &when);
    CertificateRules {
        early_renewal_months: raw.early_renewal_months,
        early_renewal_states: raw.early_renewal_states,
        strict_lapse_policy_from: raw.strict_lapse_policy_from,
        validity,
        practice,
        statutory_extension: StatutoryExtension { source, from, until, months, when },
        long_vessel: raw.long_vessel,
        law: raw.law,
    }
}
