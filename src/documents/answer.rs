//! A vessel's position in three lines: the certificate, the next renewal, and the next big year.

use std::collections::BTreeMap;

use serde::Serialize;

use super::outlook::{all_clear, otherwise};
use super::report::CertificateReport;
use crate::assess::{Assessment, Status, Verdict};
use crate::checks::{OwnView, own_view};
use crate::date::Date;
use crate::fleet::Opinion;
use crate::history::{CertificateState, History};
use crate::message::Message;
use crate::planning::book_by;
use crate::rules::Requirement;
use crate::translator::Translator;

#[derive(Debug, Serialize)]
pub(crate) struct Answer {
    certificate: Line,
    next_renewal: Line,
    later: Line,
}

#[derive(Debug, Serialize)]
struct Line {
    lead: String,
    rest: String,
    is_alarm: bool,
}

impl Line {
    fn new(lead: String, rest: impl IntoIterator<Item = Option<Message>>, translator: Translator) -> Line {
        let rest: Vec<_> = rest.into_iter().flatten().map(|it| translator.say(it)).collect();
        Line { lead, rest: rest.join(" "), is_alarm: false }
    }
}

impl Answer {
    pub fn new(assessment: &Assessment, translator: Translator) -> Answer {
        Answer {
            certificate: certificate(assessment.history(), translator),
            next_renewal: next_renewal(assessment, translator),
            later: later(assessment, translator),
        }
    }
}

fn certificate(history: &History, translator: Translator) -> Line {
    let report = CertificateReport::new(history);
    let has_ended = matches!(report.state, CertificateState::Expired | CertificateState::Withdrawn);
    let advice = match (history.booking(), history.certificate.last_valid_day()) {
        (Some(day), _) if history.is_booked_in_time() || has_ended => msg!("answer-booked", day = day),
        (Some(day), _) => msg!("answer-booked-late", day = day),
        _ if has_ended => msg!("answer-ended"),
        (None, None) => msg!("answer-no-expiry"),
        (None, Some(expiry)) => {
            let months = i32::from(history.edition.certificates.early_renewal_months);
            match (expiry.plus_months(-months), book_by(expiry)) {
                (_, by) if by <= history.as_of => msg!("answer-book-now"),
                (from, by) if from <= history.as_of => msg!("answer-book-by", by = by),
                (from, by) => msg!("answer-book-between", from = from, by = by),
            }
        }
    };
    let lead = translator.say(msg!("answer-certificate", state = report.describe(translator)));
    Line { is_alarm: has_ended && !report.may_be_valid, ..Line::new(lead, [Some(advice)], translator) }
}

fn next_renewal(assessment: &Assessment, translator: Translator) -> Line {
    let (history, tally) = (assessment.history(), assessment.tally());
    let opinion = |requirement: &Requirement| own_view(history, requirement).map(OwnView::opinion);
    let count = |wanted: &dyn Fn(&Requirement, &Verdict) -> bool| {
        Some(assessment.verdicts().filter(|(it, verdict)| wanted(it, verdict)).count())
            .filter(|count| *count > 0)
    };
    let now = tally.counts.of(Status::Overdue) + tally.relief_lost;
    let ticked = count(&|it, verdict| verdict.is_pressing() && opinion(it) == Some(Opinion::Complies));
    let found = count(&|it, verdict| !verdict.needs_attention() && opinion(it) == Some(Opinion::NeedsWork));
    let uncertain = count(&|_, verdict| verdict.is_pressing() && !verdict.is_certain());
    let others = assessment.alternatives.iter().map(|it| {
        let counts = msg!("text", text = it.tally.pressing());
        Some(msg!("answer-otherwise", counts = otherwise(counts, it.answer, history.edition)))
    });
    let rest = [
        subjects(assessment, translator),
        (now > 0).then(|| msg!("answer-confirm")),
        (tally.shortcomings > 0).then(|| msg!("answer-shortcomings", count = tally.shortcomings)),
        uncertain.map(|count| msg!("answer-uncertain", count = count)),
        ticked.map(|count| msg!("answer-ticked", count = count)),
        found.map(|count| msg!("answer-found", count = count)),
    ];
    let lead = translator.say(match tally.pressing() - now {
        count if now == 0 => msg!("answer-next-renewal", count = count),
        0 => msg!("answer-now", count = now),
        more => msg!("answer-now-and-more", now = msg!("answer-now", count = now), count = more),
    });
    Line { is_alarm: tally.shortcomings > 0, ..Line::new(lead, rest.into_iter().chain(others), translator) }
}

/// What the next renewal is about: a few requirements by name, or else the parts of the ship.
fn subjects(assessment: &Assessment, translator: Translator) -> Option<Message> {
    const FEW: usize = 3;
    let mut pressing: Vec<_> =
        assessment.verdicts().filter(|(_, it)| it.is_pressing()).map(|(it, _)| it).collect();
    pressing.sort_by_key(|it| translator.edition.part_of_ship(it.component).0);
    let is_few = pressing.len() <= FEW;
    let mut names: Vec<_> =
        pressing.iter().map(|it| if is_few { translator.title(it) } else { translator.part(it) }).collect();
    names.dedup();
    (!names.is_empty()).then(|| msg!("text", text = names.join("; ") + "."))
}

/// The first later year that brings at least half as much as the fullest.
fn later(assessment: &Assessment, translator: Translator) -> Line {
    let mut years: BTreeMap<i32, usize> = BTreeMap::new();
    for (requirement, verdict) in assessment.verdicts().filter(|(_, it)| it.status == Status::Upcoming) {
        let day = verdict.due_on.or_else(|| verdict.provision(requirement)?.deadline.printed());
        day.map(Date::year).into_iter().for_each(|year| *years.entry(year).or_default() += 1);
    }
    let most = years.values().max().copied().unwrap_or_default();
    let Some((year, count)) = years.iter().find(|(_, count)| **count * 2 >= most) else {
        let clear = all_clear(assessment);
        return Line::new(translator.say(msg!("answer-nothing-later")), [clear], translator);
    };
    let (year, all) = (year.to_string(), assessment.tally().counts.of(Status::Upcoming));
    let (lead, basis) = match assessment.history().renewals.next() {
        Some(_) => (msg!("answer-big-year", year = year, count = *count), msg!("answer-projected")),
        None => (msg!("answer-big-year-from", year = year, count = *count), msg!("answer-at-first-renewal")),
    };
    let others = (all > *count).then(|| msg!("answer-other-years", count = all - count));
    Line::new(translator.say(lead), [others, Some(basis)], translator)
}
