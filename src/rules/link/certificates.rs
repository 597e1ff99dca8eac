//! Links the conditions in the rules that govern certificates.

use super::linker::Linker;
use crate::rules::condition::Condition;
use crate::rules::format::{CertificateRules, ForgivenLapse, RawCondition, StatutoryExtension, Term};

pub(super) fn link(raw: CertificateRules<RawCondition>, linker: &mut Linker) -> CertificateRules<Condition> {
    let mut terms = |terms: Vec<Term<RawCondition>>| {
        let link =
            |Term { states, years, when }| Term { states, years, when: linker.condition("when", &when) };
        terms.into_iter().map(link).collect()
    };
    let (validity, practice) = (terms(raw.validity), terms(raw.practice));
    let StatutoryExtension { source, from, until, months, when } = raw.statutory_extension;
    let when = linker.condition("when", &when);
    let forgiven = |ForgivenLapse { source, valid_on, renewed_by, or_later_when }| {
        let or_later_when = Option::map(or_later_when, |when| linker.condition("or_later_when", &when));
        ForgivenLapse { source, valid_on, renewed_by, or_later_when }
    };
    CertificateRules {
        forgiven_lapse: raw.forgiven_lapse.into_iter().map(forgiven).collect(),
        strict_lapse_policy_states: raw.strict_lapse_policy_states,
        no_manifest_danger: raw.no_manifest_danger,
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
