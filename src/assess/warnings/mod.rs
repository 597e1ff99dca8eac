//! What a reader must know beyond the statuses.

mod alterations;
mod certificate;
mod deadlines;
mod findings;
mod tables;

pub(crate) use self::deadlines::announced;
use super::assessment::Assessment;
use super::verdict::{Cause, Verdict};
use crate::history::{History, Notice};
use crate::message::{Arg, Message};
use crate::rules::Requirement;

#[derive(Default)]
struct Warnings(Vec<Notice>);

impl Warnings {
    fn add(&mut self, code: &'static str, messages: impl IntoIterator<Item = Message>) {
        self.0.extend(messages.into_iter().map(|message| Notice { code, message }));
    }
}

pub(crate) fn warnings(assessment: &Assessment) -> Vec<Notice> {
    let (history, mut warnings) = (assessment.history(), Warnings::default());
    tables::warn(assessment, &mut warnings);
    alterations::warn(history, &mut warnings);
    certificate::warn(&assessment.case, &mut warnings);
    deadlines::warn(assessment, &mut warnings);
    findings::warn(assessment, &mut warnings);
    let unknown = history.unknown_names().into_iter();
    warnings.add(
        "unknown-record",
        unknown.map(|(what, id)| {
            msg!("warning-unknown-record", what = Arg::Label(format!("record-{what}s")), id = id)
        }),
    );
    warnings.0
}

/// Those that whoever fills in item 52 must see: what may not carry over, or may not be entered.
pub(crate) fn for_the_certificate(assessment: &Assessment) -> Vec<Notice> {
    const CODES: [&str; 7] = [
        "zone-unknown",
        "first-certificate-late",
        "lengthened",
        "type-changed",
        "review-needed",
        "certificate-moved",
        "tolerated-too-late",
    ];
    warnings(assessment).into_iter().filter(|warning| CODES.contains(&warning.code)).collect()
}

/// Notes on one verdict that depend on this vessel's dates.
pub(crate) fn cautions(history: &History, requirement: &Requirement, verdict: &Verdict) -> Vec<Message> {
    let lost = match verdict.cause {
        Cause::Lost(loss) => Some(super::explain::relief_lost(loss)),
        _ => None,
    };
    let each = [
        verdict.is_on_boundary().then(|| msg!("decision-boundary")),
        deadlines::is_close_call(history, verdict).then(|| msg!("caution-near-renewal")),
        lost,
        findings::ended_exemption(history, requirement, verdict),
    ];
    each.into_iter().flatten().collect()
}
