//! Days without a certificate, and whether the strict reading counts them against the vessel.

use super::knowledge::Knowledge;
use crate::date::Date;
use crate::rules::{CertificateRules, Condition, FactSet, ForgivenLapse, Truth};

/// Days that no certificate on record covers.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Gap {
    /// The last day covered.
    pub from: Date,
    /// The day cover resumed, if it has.
    pub to: Option<Date>,
    /// Otherwise, records are probably missing.
    pub is_lapse: bool,
    /// The questions whose answers could close it.
    pub doubts: FactSet,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Lapse<'a> {
    pub gap: Gap,
    /// The state that withdraws relief after a lapse issued the certificate, or may have.
    pub under_policy: bool,
    /// The exception of that policy which covers it.
    pub forgiven_by: Option<&'a str>,
    /// The questions whose answers could close it, or have it forgiven.
    pub doubts: FactSet,
}

impl<'a> Lapse<'a> {
    pub(super) fn new(
        gap: Gap,
        rules: &'a CertificateRules<Condition>,
        state: Option<&str>,
        knowledge: &Knowledge,
    ) -> Lapse<'a> {
        let states = &rules.strict_lapse_policy_states;
        let under_policy = states.is_empty() || state.is_none_or(|state| states.iter().any(|it| it == state));
        let mut lapse = Lapse { gap, under_policy, forgiven_by: None, doubts: gap.doubts };
        for exception in rules.forgiven_lapse.iter().filter(|_| under_policy) {
            match covers(exception, gap, knowledge) {
                Truth::Yes => lapse.forgiven_by = Some(&exception.source),
                other => lapse.doubts |= other.missing(),
            }
        }
        lapse
    }
}

fn covers(exception: &ForgivenLapse<Condition>, gap: Gap, knowledge: &Knowledge) -> Truth {
    let Some(renewed) = gap.to else { return Truth::No };
    let applied_in_time = exception.or_later_when.as_ref().filter(|_| gap.from <= exception.renewed_by);
    Truth::from(exception.valid_on.is_none_or(|day| gap.from >= day.0)).and(|| match applied_in_time {
        _ if renewed <= exception.renewed_by => Truth::Yes,
        Some(condition) => knowledge.truth(condition),
        None => Truth::No,
    })
}
