//! Warnings about events in a vessel's life that the inspection body must look at.

use super::changes::fact_changes;
use super::limits::cite;
use super::{Case, Notice};
use crate::fleet::{Action, CertificateKind, CraftType, Decimal, FindingResult};
use crate::message::{Arg, Message};
use crate::rules::{Builtin, Value};

impl Case<'_> {
    pub(super) fn lifecycle_warnings(&self) -> Vec<Notice> {
        let breaches = self.breaches().into_iter().map(|(_, breach)| msg!("warning-limit", breach = breach));
        let all = (breaches.map(|message| ("limit-exceeded", message)))
            .chain(self.uninspected_conversions().map(|message| ("inspection-needed", message)))
            .chain(self.lengthening().map(|message| ("lengthened", message)))
            .chain(self.changes_of_type().map(|message| ("type-changed", message)))
            .chain(self.reviewed_work().map(|message| ("review-needed", message)))
            .chain(self.move_between_certificates().map(|message| ("certificate-moved", message)));
        all.map(|(code, message)| Notice { code, message }).collect()
    }

    /// A conversion is taken to be a major alteration, and so is any new part that needs a review.
    fn uninspected_conversions(&self) -> impl Iterator<Item = Message> {
        self.changes.iter().filter_map(|change| {
            let component = self.edition.component(change.component);
            let major = change.action == Action::Converted
                || (component.caveat.is_some() && change.action != Action::Repaired);
            (major && !self.is_inspected_after(change.date)).then(|| {
                let rules = &self.edition.certificates;
                let kind = self.certificate.kind.filter(|kind| rules.laws(Some(*kind)).next().is_some());
                let source = cite(rules.laws(kind), |law| &law.alteration_source);
                let part = Arg::Rule(component.title.clone());
                msg!("warning-inspection-needed", date = change.date, part = part, source = source)
            })
        })
    }

    fn lengthening(&self) -> Option<Message> {
        let rule = &self.edition.certificates.long_vessel;
        let limit = Decimal::whole(rule.length_m.into());
        let is_long = |value| matches!(value, Value::Number(length) if length > limit);
        if !self.standing.zone_r || !self.knowledge.get(Builtin::Length).is_some_and(is_long) {
            return None;
        }
        let lengths = fact_changes(self.edition, self.dossier, Builtin::Length.into(), self.as_of);
        if let Some((date, ..)) =
            lengths.iter().find(|(_, before, after)| !is_long(*before) && is_long(*after))
        {
            return Some(msg!("warning-lengthened", date = *date, limit = limit));
        }
        let on_the_hull = self.changes.iter().rfind(|change| {
            rule.components.contains(&self.edition.component(change.component).id)
                && !matches!(change.action, Action::Repaired | Action::LikeForLike)
        });
        Some(msg!("warning-maybe-lengthened", date = on_the_hull?.date, limit = limit))
    }

    fn changes_of_type(&self) -> impl Iterator<Item = Message> {
        let changes = fact_changes(self.edition, self.dossier, Builtin::Type.into(), self.as_of);
        changes.into_iter().filter_map(|change| match change {
            (date, Value::Choice(before), Value::Choice(after)) => Some(msg!(
                "warning-type-changed",
                date = date,
                before = CraftType::ALL[before],
                after = CraftType::ALL[after]
            )),
            _ => None,
        })
    }

    fn reviewed_work(&self) -> impl Iterator<Item = Message> {
        self.changes.iter().filter(|change| change.action != Action::Repaired).filter_map(|change| {
            let caveat = self.edition.caveat(self.edition.component(change.component).caveat?);
            Some(msg!("warning-work", date = change.date, caveat = Arg::Rule(caveat.text.clone())))
        })
    }

    /// The latest move, while it is the current certificate or a derogation predates it.
    fn move_between_certificates(&self) -> Option<Message> {
        use CertificateKind::{Rhine, Union};
        let grants: Vec<_> =
            self.events.iter().filter(|event| event.is_grant() && event.kind.is_some()).collect();
        let moved = |pair: &[&super::Event]| {
            matches!((pair[0].kind, pair[1].kind), (Some(Rhine), Some(Union)) | (Some(Union), Some(Rhine)))
        };
        let index = grants.windows(2).rposition(moved)?;
        let (from, to, date) = (grants[index].kind?, grants[index + 1].kind?, grants[index + 1].date);
        let derogations = self.findings.iter().filter(|finding| finding.result == FindingResult::Derogated);
        let count = derogations.filter(|finding| finding.date.last < date.first).count();
        (count > 0 || index + 2 == grants.len())
            .then(|| msg!("warning-moved", date = date, from = from, to = to, count = count))
    }
}
