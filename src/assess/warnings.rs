//! What a reader must know beyond the statuses.

use std::collections::BTreeMap;

use super::outcome::Cause;
use super::{Assessment, Case, CertificateState, Notice, PlateVerdict, Status, Verdict};
use crate::date::Date;

use crate::message::Message;
use crate::rules::Requirement;

impl Assessment<'_> {
    pub fn warnings(&self) -> Vec<Notice> {
        let case = &self.case;
        let mut warnings = case.lifecycle_warnings();
        let mut warn = |code, message| warnings.push(Notice { code, message });
        if case.standing.regime().is_none() {
            warn("no-tables", case.why_these_tables());
        }
        if case.certificate.state == CertificateState::Withdrawn {
            warn("withdrawn", msg!("warning-withdrawn"));
        }
        let policy = case.edition.certificates.strict_lapse_policy_from;
        for gap in case.certificate.gaps.iter().filter(|gap| gap.is_lapse) {
            let what = match (gap.to, case.certificate.unsure_expiry(case.as_of)) {
                (Some(to), _) => msg!("lapse-past", from = gap.from, to = to),
                (None, Some(expiry)) => msg!("lapse-maybe", expiry = expiry),
                (None, None) => msg!("lapse-now", from = gap.from),
            };
            let chosen = if case.relief_withdrawn { msg!("lapse-strict") } else { msg!("lapse-lenient") };
            warn("lapse", msg!("warning-lapse", what = what, policy = policy, chosen = chosen));
        }
        if let Some(expiry) = case.certificate.extended_from {
            let crossed =
                |deadline, verdict: &Verdict| verdict.status == Status::Due && deadline > expiry.first;
            for ((deadline, _), count) in self.deadlines(crossed) {
                warn(
                    "extension-crosses-deadline",
                    msg!("warning-extension", expiry = expiry, deadline = deadline, count = count),
                );
            }
        }
        for ((deadline, _), count) in self.deadlines(|_, verdict| verdict.is_on_boundary()) {
            warn("boundary", msg!("warning-boundary", deadline = deadline, count = count));
        }
        for ((deadline, renewal), count) in self.deadlines(|_, verdict| case.is_close_call(verdict)) {
            warn(
                "deadline-near-renewal",
                msg!("warning-near-renewal", deadline = deadline, renewal = renewal, count = count),
            );
        }
        for (requirement, verdict) in self.verdicts.iter().filter(|_| !case.findings.is_empty()) {
            if let Some(message) = case.ended_exemption(requirement, verdict) {
                warn("derogation-ended", message);
            }
            if let Some(message) = case.ending_exemption(requirement, verdict) {
                warn("derogation-ends", message);
            }
        }
        let thin: Vec<_> = case.plates().into_iter().filter(|it| it.verdict == PlateVerdict::Renew).collect();
        if !thin.is_empty() {
            let plates: Vec<&str> = thin.iter().map(|it| &*it.plate.plate).collect();
            warn("plating", msg!("warning-plating", plates = plates.join(", ")));
        }
        for (what, id) in case.unknown_names() {
            warn("unknown-record", msg!("warning-unknown-record", what = what, id = id));
        }
        warnings
    }

    /// How many of the chosen requirements each pair of deadline and renewal has.
    fn deadlines(&self, chosen: impl Fn(Date, &Verdict) -> bool) -> BTreeMap<(Date, Date), usize> {
        let mut counts = BTreeMap::new();
        for (_, verdict) in &self.verdicts {
            if let (Cause::Renewal(deadline), Some(renewal)) = (verdict.cause, verdict.due_on)
                && chosen(deadline, verdict)
            {
                *counts.entry((deadline, renewal)).or_default() += 1;
            }
        }
        counts
    }
}

impl Case<'_> {
    /// The deadline lies so shortly before a coming renewal that the inspection may precede it.
    fn is_close_call(&self, verdict: &Verdict) -> bool {
        let months = i32::from(self.edition.certificates.early_renewal_months);
        let (Cause::Renewal(deadline), Some(renewal)) = (verdict.cause, verdict.due_on) else { return false };
        matches!(verdict.status, Status::Due | Status::Upcoming)
            && renewal.year() - deadline.year() <= months / 12 + 1
            && deadline >= renewal.plus_months(-months)
    }

    /// A derogation or tolerated shortcoming that no longer covers the vessel.
    fn ended_exemption(&self, requirement: &Requirement, verdict: &Verdict) -> Option<Message> {
        let finding = self.finding(requirement)?;
        (finding.result.is_exemption() && !matches!(verdict.cause, Cause::Finding | Cause::Elsewhere)).then(
            || msg!("warning-derogation-ended", requirement = requirement.citation(), date = finding.date),
        )
    }

    /// One that ends by the next renewal, so that the work is needed although it is not listed as due.
    fn ending_exemption(&self, requirement: &Requirement, verdict: &Verdict) -> Option<Message> {
        let until = self.exempted_until(requirement, verdict)?;
        self.next_renewal
            .is_none_or(|renewal| until.first <= renewal)
            .then(|| msg!("warning-derogation-ends", requirement = requirement.citation(), until = until))
    }

    /// Notes on one verdict that depend on this vessel's dates.
    pub fn cautions(&self, requirement: &Requirement, verdict: &Verdict) -> Vec<Message> {
        let mut cautions = Vec::new();
        if verdict.is_on_boundary() {
            cautions.push(msg!("decision-boundary"));
        }
        if self.is_close_call(verdict) {
            cautions.push(msg!("caution-near-renewal"));
        }
        if verdict.cause == Cause::Lapse {
            cautions.push(msg!("step-relief-withdrawn"));
        }
        cautions.extend(self.ended_exemption(requirement, verdict));
        cautions
    }

    /// The announced deadline that would bring a requirement forward, and the renewal it would hit.
    pub fn announced(&self, requirement: &Requirement, verdict: &Verdict) -> Option<(Date, Option<Date>)> {
        let deadline =
            requirement.caveats.iter().find_map(|caveat| self.edition.caveat(*caveat).announced)?;
        let passed = self.grant_since(deadline);
        let renewal = passed.map(|event| event.date.first).or_else(|| self.renewal_catching(deadline));
        let waiting = matches!(verdict.status, Status::Due | Status::Upcoming | Status::OnReplacement);
        (waiting && verdict.due_on.is_none_or(|day| renewal < Some(day))).then_some((deadline, renewal))
    }

    /// Names in the records that this edition does not declare, which are therefore not counted.
    fn unknown_names(&self) -> Vec<(&'static str, &str)> {
        let (edition, dossier) = (self.edition, self.dossier);
        let works =
            dossier.works.iter().filter(|work| work.date.first <= self.as_of).map(|work| &*work.component);
        let facts =
            super::knowledge::fact_records(dossier, self.as_of).into_iter().map(|record| &*record.fact);
        let findings = self.findings.iter().map(|finding| &*finding.requirement);
        let mut names: Vec<_> = (works
            .filter(|id| edition.component_index(id).is_none())
            .map(|id| ("work", id)))
        .chain(facts.filter(|id| edition.fact_index(id).is_none()).map(|id| ("fact", id)))
        .chain(findings.filter(|id| edition.requirement_index(id).is_none()).map(|id| ("finding", id)))
        .collect();
        names.sort_unstable();
        names.dedup();
        names
    }
}
