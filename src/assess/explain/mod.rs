//! The steps from a vessel's records to the status of one requirement, in words.

mod conditions;
mod trace;

pub(crate) use self::conditions::{describe, terms};
pub(super) use self::trace::Trace;
use super::case::{Case, Loss};
use super::judge::{judge_traced, triggers};
use super::status::Status;
use super::verdict::{Cause, Verdict};
use crate::fleet::FindingResult;
use crate::history::{History, Reason};
use crate::message::{Arg, Message};
use crate::rules::{Deadline, Provision, Requirement, Truth};

/// The verdict, with every step that led to it.
pub(crate) fn explain(case: &Case, requirement: &Requirement) -> (Verdict, Vec<Message>) {
    let mut steps = vec![why_these_tables(case)];
    steps.extend((!case.lists(requirement)).then(|| msg!("step-not-in-tables")));
    let mut trace = Trace(Some(steps));
    let verdict = judge_traced(case, requirement, &mut trace);
    let mut steps = trace.0.unwrap_or_default();
    if verdict.status != Status::NotApplicable {
        let provision = verdict.provision(requirement).filter(|_| verdict.provision_holds);
        steps.extend(provision.into_iter().flat_map(|it| work_considered(&case.history, requirement, it)));
        steps.extend(finding_considered(&case.history, requirement, &verdict));
        steps.extend(
            provision
                .filter(|it| it.deadline == Deadline::AtRenewal)
                .map(|it| msg!("decision-undated", day = it.since)),
        );
        steps.extend(conclusion(case, &verdict));
        steps.extend(decisions(case, &verdict));
    }
    (verdict, steps)
}

pub(crate) fn why_these_tables(case: &Case) -> Message {
    let (history, dates) = (&case.history, &case.history.edition.regime);
    let articles = case.articles().map(|(table, _)| table.article.as_str()).collect::<Vec<_>>().join(", ");
    let (day, before) = (dates.rhine_certificate_by, dates.outside_certified_before);
    let reason = match history.standing.reason.value() {
        Reason::EarlyRhineCertificate => msg!("regime-early-rhine", day = day, articles = articles),
        Reason::UnderConstruction => msg!("regime-under-construction", day = day, articles = articles),
        Reason::LaterOnTheRhine => msg!("regime-later-rhine", day = day, articles = articles),
        Reason::EarlyOutside => msg!("regime-early-outside", day = before, articles = articles),
        Reason::LaterOutside => {
            msg!(
                "regime-none",
                day = before,
                first = history.standing.first.date,
                then = without_tables(case)
            )
        }
    };
    let is_guess = history.standing.zone_r.is_guess() || history.standing.reason.is_guess();
    if is_guess { msg!("regime-assumed", reason = reason) } else { reason }
}

/// What a vessel with no transitional provisions must meet.
fn without_tables(case: &Case) -> Message {
    let mut scopes = case.history.edition.scopes.iter().zip(&case.scopes);
    match scopes.find(|(scope, holds)| scope.is_short_list && **holds == Truth::Yes) {
        Some((scope, _)) => msg!("regime-none-short-list", source = &scope.source),
        None if case.history.tolerance().is_some_and(|(_, in_time)| in_time) => msg!("regime-none-tolerated"),
        None => msg!("regime-none-in-full"),
    }
}

pub(super) fn relief_lost(by: Loss) -> Message {
    match by {
        Loss::Lapse => msg!("step-relief-withdrawn"),
        Loss::Lengthening => msg!("step-relief-lengthened"),
    }
}

/// The work on the requirement's part, and what it does to a provision.
fn work_considered(history: &History, requirement: &Requirement, provision: &Provision) -> Vec<Message> {
    let edition = history.edition;
    let near = history
        .works
        .iter()
        .filter(|work| requirement.triggers.iter().any(|it| edition.covers(work.component, it.component)));
    let each = near.map(|work| {
        let effect = match triggers(history, *work, requirement, provision.since) {
            _ if !provision.kind.is_triggered_by_work() => msg!("work-not-a-trigger"),
            Truth::Yes => msg!("work-triggers"),
            Truth::Unknown(_) => msg!("work-may-trigger"),
            Truth::No if work.date.last < provision.since => msg!("work-too-early", since = provision.since),
            Truth::No => msg!("work-keeps-relief"),
        };
        let part = Arg::Rule(edition.component(work.component).title.clone());
        msg!("step-work", date = work.date, part = part, action = work.action, effect = effect)
    });
    each.collect()
}

fn finding_considered(history: &History, requirement: &Requirement, verdict: &Verdict) -> Vec<Message> {
    let Some(ruling) = history.ruling(&requirement.id) else { return Vec::new() };
    let finding = ruling.latest;
    let stands = verdict.status.is_exempted() || verdict.status == Status::Met;
    let fate = match ruling.ran_out {
        _ if finding.result == FindingResult::NotMet => None,
        _ if stands => Some(msg!("step-finding-stands")),
        Some(until) if finding.result.is_exemption() => Some(msg!("step-exemption-ran-out", until = until)),
        Some(until) => Some(msg!("step-finding-ran-out", until = until)),
        None => Some(msg!("step-finding-outdated")),
    };
    std::iter::once(msg!("step-finding", date = finding.date, result = finding.result)).chain(fate).collect()
}

fn conclusion(case: &Case, verdict: &Verdict) -> Option<Message> {
    let (history, day) = (&case.history, verdict.due_on.unwrap_or(case.history.as_of));
    Some(match verdict.cause {
        Cause::Elsewhere => return None,
        Cause::Finding if !verdict.applies_already() => return None,
        Cause::NoRelief | Cause::Finding | Cause::Lost(_) => {
            case.lost_relief.map_or(msg!("step-no-relief"), |lost| relief_lost(lost.by))
        }
        Cause::Work(_) => msg!("step-due-by-work", day = day),
        Cause::Renewal(deadline) => match history.grant_since(deadline) {
            Some(grant) if grant.is_guess() => {
                msg!("step-caught-about", deadline = deadline, day = grant.shown())
            }
            Some(grant) => msg!("step-caught", deadline = deadline, day = grant.shown()),
            None => msg!("step-caught-ahead", deadline = deadline, day = day),
        },
        Cause::FixedDate => msg!("step-fixed", day = day),
        Cause::NoExpiry(deadline) => msg!("step-no-expiry", deadline = deadline, years = history.cycle.years),
        Cause::OpenEnded => msg!("step-open"),
    })
}

fn decisions(case: &Case, verdict: &Verdict) -> impl Iterator<Item = Message> {
    let status = match verdict.status {
        Status::PresumedMet => Some(msg!("decision-presumed-met")),
        Status::Overdue if verdict.is_shortcoming => Some(msg!("step-overdue-not-met")),
        Status::Overdue => Some(msg!("step-overdue-uninspected")),
        _ => verdict.may_apply_already.then(|| msg!("decision-guess-not-overdue")),
    };
    let keeps_relief =
        case.lost_relief.is_none() && verdict.provision_holds && case.history.costly_lapse().is_some();
    let each = [
        status,
        verdict.is_on_boundary().then(|| msg!("decision-boundary")),
        keeps_relief.then(|| msg!("decision-lapse")),
        (!verdict.is_certain()).then(|| msg!("decision-soonest")),
    ];
    each.into_iter().flatten()
}
