//! What inspections have found, by requirement.

use crate::date::{Date, Period};
use crate::fleet::{Dossier, Finding, FindingResult};

/// The findings on one requirement up to the day asked about.
#[derive(Clone, Debug)]
pub(crate) struct Ruling<'a> {
    pub latest: &'a Finding,
    /// Those before it, newest first.
    pub earlier: Vec<&'a Finding>,
    /// The end of the latest, if that has passed.
    pub ran_out: Option<Period>,
}

impl Ruling<'_> {
    /// The first day without the derogation or toleration, if one has run out.
    pub fn exemption_ended(&self) -> Option<Period> {
        let end = self.ran_out.filter(|_| self.latest.result.is_exemption())?;
        Some(Period::between(end.first.plus_days(1), end.last.plus_days(1)))
    }

    pub fn is_not_met(&self) -> bool {
        self.latest.result == FindingResult::NotMet
    }
}

pub(super) fn rulings(dossier: &Dossier, as_of: Date) -> Vec<Ruling<'_>> {
    let mut findings: Vec<_> =
        dossier.findings.iter().filter(|finding| finding.date.first <= as_of).collect();
    findings.sort_by_key(|it| (&it.requirement, std::cmp::Reverse((it.date.first, it.result, it.date.last))));
    let each = findings.chunk_by(|a, b| a.requirement == b.requirement).map(|same| Ruling {
        latest: same[0],
        earlier: same[1..].to_vec(),
        ran_out: same[0].until.map(|until| until.0).filter(|until| until.first < as_of),
    });
    each.collect()
}
