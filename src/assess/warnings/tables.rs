//! Warnings about which tables apply, and about relief that lies outside them.

use super::Warnings;
use crate::assess::assessment::Assessment;
use crate::assess::explain::why_these_tables;
use crate::history::Supposition;
use crate::message::Arg;

pub(super) fn warn(assessment: &Assessment, warnings: &mut Warnings) {
    let (history, standing) = (assessment.history(), &assessment.history().standing);
    for other in &assessment.alternatives {
        let counts = other.tally.in_words();
        match other.answer {
            Supposition::ZoneR(zone_r) => {
                let other = if zone_r { "rhine" } else { "outside" };
                warnings.add("zone-unknown", [msg!("warning-zone-unknown", other = other, counts = counts)]);
            }
            Supposition::FirstCertificate(built) => {
                let (first, years) =
                    (standing.first.date, standing.first.date.first.year() - built.first.year());
                let late = msg!(
                    "warning-first-certificate-late",
                    first = first,
                    years = years,
                    built = built,
                    counts = counts
                );
                warnings.add("first-certificate-late", [late]);
            }
            Supposition::UnderConstruction(_) | Supposition::Recommended(_) => {}
        }
    }
    warnings.add("no-tables", standing.regime().is_none().then(|| why_these_tables(&assessment.case)));
    let tolerance = history.tolerance().filter(|(_, in_time)| *in_time).map(|(rule, _)| {
        msg!("warning-no-manifest-danger", day = rule.inspected_by, source = Arg::Rule(rule.source.clone()))
    });
    warnings.add("no-manifest-danger", tolerance);
}
