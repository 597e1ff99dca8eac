//! The steps of a judgement, in words. `explain` turns the trace on; `due` leaves it off.

use super::outcome::Cause;
use super::regime::Reason;
use super::{Case, Status, Verdict};
use crate::fleet::{Equipment, FindingResult};
use crate::message::Message;
use crate::rules::{
    Condition, Deadline, Edition, Fact, FactIndex, Provision, ProvisionKind, Requirement, Test, Truth, Value,
};

pub(crate) struct Trace(Option<Vec<Message>>);

type Known<'a> = &'a dyn Fn(FactIndex) -> Option<Value>;

impl Trace {
    pub fn off() -> Trace {
        Trace(None)
    }

    #[inline]
    fn add(&mut self, step: impl FnOnce() -> Option<Message>) {
        if let Some(steps) = &mut self.0 {
            steps.extend(step());
        }
    }

    pub(super) fn unit(&mut self, unit: &Equipment) {
        self.add(|| Some(msg!("step-unit", kind = unit.kind, label = unit.label.as_deref().unwrap_or("-"))));
    }

    #[inline]
    pub(super) fn concerns(&mut self, case: &Case, requirement: &Requirement, truth: Truth, known: Known) {
        self.add(|| {
            let condition = Some(&requirement.concerns).filter(|condition| !condition.is_always())?;
            let (rule, facts) = (describe(case.edition, condition), facts(case.edition, condition, known));
            Some(match truth {
                Truth::Yes => msg!("step-concerns-yes", rule = rule, facts = facts),
                Truth::No => msg!("step-concerns-no", rule = rule, facts = facts),
                Truth::Unknown(_) => msg!("step-concerns-unknown", rule = rule, facts = facts),
            })
        });
    }

    pub(super) fn scope(
        &mut self,
        case: &Case,
        source: &str,
        when: &Condition,
        excluded: Truth,
        known: Known,
    ) {
        self.add(|| {
            let (rule, facts) = (describe(case.edition, when), facts(case.edition, when, known));
            match excluded {
                Truth::Yes => Some(msg!("step-scope-yes", source = source, rule = rule, facts = facts)),
                Truth::Unknown(_) => {
                    Some(msg!("step-scope-unknown", source = source, rule = rule, facts = facts))
                }
                Truth::No => None,
            }
        });
    }

    pub(super) fn provision(
        &mut self,
        case: &Case,
        provision: &Provision,
        early_enough: Truth,
        holds: Truth,
        known: Known,
    ) {
        let Some(steps) = &mut self.0 else { return };
        let edition = case.edition;
        let table = &edition.tables[provision.table];
        let source = provision.source.as_ref().unwrap_or(&table.article);
        steps.push(msg!("step-provision", source = source, terms = provision.terms(edition)));
        if let Some(day) = provision.in_force {
            steps.push(msg!("step-in-force", day = day, admitted = case.standing.admitted));
        }
        for condition in [&table.when, &provision.relief] {
            if !condition.is_always() && early_enough != Truth::No {
                steps.push(msg!(
                    "step-relief",
                    rule = describe(edition, condition),
                    facts = facts(edition, condition, known)
                ));
            }
        }
        match holds {
            Truth::Yes => steps.push(msg!("step-holds")),
            Truth::No => steps.push(msg!("step-holds-not")),
            Truth::Unknown(_) => {}
        }
    }

    pub(super) fn possibility(&mut self, holds: Truth, verdict: &Verdict) {
        self.add(|| {
            (holds != Truth::Yes).then(|| match verdict.due_on {
                Some(day) => msg!("step-may-hold-on", status = verdict.status, day = day),
                None => msg!("step-may-hold", status = verdict.status),
            })
        });
    }
}

impl Provision {
    /// The provision in a phrase, such as "NRC, at the latest on renewal after 2025-01-01".
    pub fn terms(&self, edition: &Edition) -> Message {
        let kind = self.kind;
        match self.deadline {
            Deadline::Open if kind == ProvisionKind::Withdrawn => msg!("text", text = kind),
            Deadline::Open => msg!("terms-open", kind = kind),
            Deadline::RenewalAfter(day) => msg!("terms-renewal-after", kind = kind, day = day),
            Deadline::AtRenewal => msg!("terms-at-renewal", kind = kind),
            Deadline::On(day) => msg!("terms-on", kind = kind, day = day),
            Deadline::YearsAfter(fact, years) => {
                msg!("terms-years-after", kind = kind, years = years, fact = &edition.fact(fact).id)
            }
        }
    }
}

/// A condition in words and symbols, such as `beam_m > 7.3`.
pub(crate) fn describe(edition: &Edition, condition: &Condition) -> Message {
    let part = |part: &Condition| match part {
        Condition::All(_) | Condition::Any(_) => msg!("rule-group", inner = describe(edition, part)),
        _ => describe(edition, part),
    };
    let joined = match condition {
        Condition::All(parts) => parts.iter().map(part).reduce(|a, b| msg!("rule-and", a = a, b = b)),
        Condition::Any(parts) if parts.is_empty() => Some(msg!("rule-never")),
        Condition::Any(parts) => parts.iter().map(part).reduce(|a, b| msg!("rule-or", a = a, b = b)),
        Condition::Not(inner) => Some(msg!("rule-not", inner = describe(edition, inner))),
        Condition::Fact(fact, test) => {
            let fact = edition.fact(*fact);
            let (relation, value) = match test {
                Test::Is(wanted) => ("=", show(fact, Some(Value::YesNo(*wanted)))),
                Test::OneOf(choices) => {
                    let names: Vec<_> = choices.iter().map(|choice| fact.choices[*choice].as_str()).collect();
                    ("=", msg!("text", text = names.join(" | ")))
                }
                Test::Number(how, limit) => (how.symbol(), msg!("text", text = *limit)),
                Test::Date(how, limit) => (how.symbol(), msg!("text", text = *limit)),
            };
            Some(msg!("rule-test", fact = &fact.id, relation = relation, value = value))
        }
    };
    joined.unwrap_or_else(|| msg!("rule-always"))
}

fn show(fact: &Fact, value: Option<Value>) -> Message {
    match value {
        None => msg!("unknown"),
        Some(Value::YesNo(true)) => msg!("yes"),
        Some(Value::YesNo(false)) => msg!("no"),
        Some(Value::Number(number)) => msg!("text", text = number),
        Some(Value::Date(date)) if date.first == crate::Date::MIN => msg!("date-by", day = date.last),
        Some(Value::Date(date)) => msg!("text", text = date),
        Some(Value::Choice(choice)) => msg!("text", text = &fact.choices[choice]),
    }
}

/// The vessel's values for the facts that a condition mentions.
fn facts(edition: &Edition, condition: &Condition, known: Known) -> Message {
    let each = condition.facts().iter().map(|index| {
        let fact = edition.fact(index);
        msg!("fact-is", fact = &fact.id, value = show(fact, known(index)))
    });
    each.reduce(|a, b| msg!("list", a = a, b = b)).unwrap_or_else(|| msg!("nothing"))
}

impl Case<'_> {
    /// The verdict, with every step from the records to the status.
    pub fn explain(&self, requirement: &Requirement) -> (Verdict, Vec<Message>) {
        let mut trace = Trace(Some(vec![self.why_these_tables()]));
        if !self.lists(requirement) {
            trace.add(|| Some(msg!("step-not-in-tables")));
        }
        let verdict = self.judge(requirement, &mut trace);
        let mut steps = trace.0.unwrap_or_default();
        if verdict.status != Status::NotApplicable {
            steps.extend(self.records_considered(requirement, &verdict));
            steps.extend(self.conclusion(requirement, &verdict));
        }
        (verdict, steps)
    }

    pub fn why_these_tables(&self) -> Message {
        let (dates, standing) = (&self.edition.regime, &self.standing);
        let articles =
            self.articles().map(|(table, _)| table.article.as_str()).collect::<Vec<_>>().join(", ");
        let (day, before) = (dates.rhine_certificate_by, dates.outside_certified_before);
        match standing.reason {
            Reason::EarlyRhineCertificate => msg!("regime-early-rhine", day = day, articles = articles),
            Reason::UnderConstruction { .. } => {
                msg!("regime-under-construction", day = day, articles = articles)
            }
            Reason::LaterOnTheRhine => msg!("regime-later-rhine", day = day, articles = articles),
            Reason::EarlyOutside => msg!("regime-early-outside", day = before, articles = articles),
            Reason::LaterOutside => msg!("regime-none", day = before, first = standing.first.date),
        }
    }

    /// The work on the requirement's part, and its latest finding.
    fn records_considered(&self, requirement: &Requirement, verdict: &Verdict) -> Vec<Message> {
        let provision = verdict.provision(requirement).filter(|_| verdict.provision_holds);
        let mut steps = Vec::new();
        for change in &self.changes {
            let near = |part| self.edition.covers(change.component, part);
            if let Some(provision) =
                provision.filter(|_| requirement.triggers.iter().any(|it| near(it.component)))
            {
                let effect = match self.triggers(*change, requirement, provision.since) {
                    _ if !provision.kind.is_triggered_by_work() => msg!("work-not-a-trigger"),
                    Truth::Yes => msg!("work-triggers"),
                    Truth::Unknown(_) => msg!("work-may-trigger"),
                    Truth::No if change.date.last < provision.since => {
                        msg!("work-too-early", since = provision.since)
                    }
                    Truth::No => msg!("work-keeps-relief"),
                };
                let part = &self.edition.component(change.component).id;
                steps.push(msg!(
                    "step-work",
                    date = change.date,
                    part = part,
                    action = change.action,
                    effect = effect
                ));
            }
        }
        if let Some(finding) = self.finding(requirement) {
            steps.push(msg!("step-finding", date = finding.date, result = finding.result));
            if finding.result != FindingResult::NotMet && verdict.cause != Cause::Finding {
                steps.push(match finding.until.filter(|until| until.0.first < self.as_of) {
                    Some(until) => msg!("step-finding-ran-out", until = until.0),
                    None => msg!("step-finding-outdated"),
                });
            }
        }
        steps
    }

    fn conclusion(&self, requirement: &Requirement, verdict: &Verdict) -> Vec<Message> {
        let provision = verdict.provision(requirement).filter(|_| verdict.provision_holds);
        let mut steps = Vec::new();
        if let Some(provision) = provision.filter(|provision| provision.deadline == Deadline::AtRenewal) {
            steps.push(msg!("decision-undated", day = provision.since));
        }
        let day = verdict.due_on.unwrap_or(self.as_of);
        steps.extend(match verdict.cause {
            Cause::Elsewhere => None,
            Cause::Finding if verdict.status != Status::Overdue => Some(msg!("step-finding-stands")),
            Cause::NoRelief | Cause::Finding if !self.relief_withdrawn => Some(msg!("step-no-relief")),
            Cause::NoRelief | Cause::Finding | Cause::Lapse => Some(msg!("step-relief-withdrawn")),
            Cause::Work(_) => Some(msg!("step-due-by-work", day = day)),
            Cause::Renewal(deadline) if matches!(verdict.status, Status::Due | Status::Upcoming) => {
                Some(msg!("step-caught-ahead", deadline = deadline, day = day))
            }
            Cause::Renewal(deadline) => Some(msg!("step-caught", deadline = deadline, day = day)),
            Cause::FixedDate => Some(msg!("step-fixed", day = day)),
            Cause::NoExpiry(deadline) => {
                Some(msg!("step-no-expiry", deadline = deadline, years = self.cycle.years))
            }
            Cause::OpenEnded => Some(msg!("step-open")),
        });
        let by_speed = verdict.cause == Cause::FixedDate
            && verdict.status == Status::PresumedMet
            && self.inspection_since(day).is_none();
        let renewal = self.renewal_if_fast().filter(|_| by_speed);
        steps.extend(renewal.map(|day| msg!("step-renewed-if-fast", day = day)));
        let not_met = self.is_found_not_met(requirement);
        steps.extend(match verdict.status {
            Status::PresumedMet => Some(msg!("decision-presumed-met")),
            Status::Overdue if not_met => Some(msg!("step-overdue-not-met")),
            Status::Overdue => Some(msg!("step-overdue-uninspected")),
            _ => None,
        });
        if verdict.is_on_boundary() {
            steps.push(msg!("decision-boundary"));
        }
        if self.certificate.has_lapsed() && !self.relief_withdrawn && provision.is_some() {
            steps.push(msg!("decision-lapse"));
        }
        if !verdict.questions.is_empty() {
            steps.push(msg!("decision-soonest"));
        }
        steps
    }
}
