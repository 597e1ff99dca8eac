//! Warnings about the certificate: its limits, its lapses, and a move to another kind.

use super::Warnings;
use crate::assess::case::{Case, Loss};
use crate::fleet::{CertificateKind, FindingResult};
use crate::history::{CertificateState, Event, History, Lapse, breaches, overlong_extension};
use crate::message::{Arg, Message};

pub(super) fn warn(case: &Case, warnings: &mut Warnings) {
    let (history, certificate) = (&case.history, &case.history.certificate);
    let breaches = breaches(history).into_iter();
    warnings.add("limit-exceeded", breaches.map(|(_, breach)| msg!("warning-limit", breach = breach)));
    let overlong =
        overlong_extension(history).map(|(_, breach)| msg!("warning-overlong-extension", breach = breach));
    let unused = certificate.unused_expiry.filter(|_| certificate.expiry.is_some());
    let unused = unused.map(|expiry| msg!("warning-expiry-unused", expiry = expiry));
    warnings.add("expiry-unclear", overlong.into_iter().chain(unused));
    warnings.add("certificate-moved", move_between_certificates(history));
    warnings.add(
        "withdrawn",
        (certificate.state == CertificateState::Withdrawn).then(|| msg!("warning-withdrawn")),
    );
    warnings.add("lapse", history.lapses().map(|it| lapse(case, it)));
}

fn lapse(case: &Case, lapse: Lapse) -> Message {
    let (history, gap) = (&case.history, lapse.gap);
    let what = match (gap.to, history.certificate.unsure_expiry(history.as_of)) {
        (Some(to), _) if !gap.doubts.is_empty() => {
            msg!("lapse-between-sheets", from = gap.from, to = to.plus_days(-1))
        }
        (Some(to), _) => msg!("lapse-past", from = gap.from, to = to),
        (None, Some(expiry)) => msg!("lapse-maybe", expiry = expiry),
        (None, None) => msg!("lapse-now", from = gap.from),
    };
    if let Some(source) = lapse.forgiven_by {
        return msg!("warning-lapse-forgiven", what = what, source = Arg::Rule(source.to_owned()));
    }
    let strict = match lapse.under_policy {
        true => msg!("lapse-policy", policy = history.edition.certificates.strict_lapse_policy_from),
        false => msg!("lapse-article"),
    };
    let is_strict = case.lost_relief.is_some_and(|lost| lost.by == Loss::Lapse);
    let chosen = if is_strict { msg!("lapse-strict") } else { msg!("lapse-lenient") };
    msg!("warning-lapse", what = what, strict = strict, chosen = chosen)
}

/// The latest move, while it is the current certificate or a derogation predates it.
fn move_between_certificates(history: &History) -> Option<Message> {
    use CertificateKind::{Rhine, Union};
    let grants = || history.grants().rev().filter(|event| event.kind.is_some());
    let is_move = |new: &Event, old: &Event| {
        matches!((old.kind, new.kind), (Some(Rhine), Some(Union)) | (Some(Union), Some(Rhine)))
    };
    let (later, (new, old)) =
        grants().zip(grants().skip(1)).enumerate().find(|(_, (new, old))| is_move(new, old))?;
    let derogations =
        history.rulings.iter().map(|it| it.latest).filter(|it| it.result == FindingResult::Derogated);
    let older = derogations.filter(|finding| finding.date.last < new.date.last).map(|finding| {
        let known = history.edition.requirement_index(&finding.requirement);
        known.map_or_else(
            || finding.requirement.to_string(),
            |index| history.edition.requirements[index].citation(),
        )
    });
    let older: Vec<_> = older.collect();
    let (date, from, to, count) = (new.shown(), old.kind?, new.kind?, older.len());
    (count > 0 || later == 0).then(|| {
        msg!("warning-moved", date = date, from = from, to = to, count = count, articles = older.join(", "))
    })
}
