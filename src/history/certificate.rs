//! The state of the certificate, and the gaps in its history.

use super::event::{Event, Origin};
use super::knowledge::Knowledge;
use super::lapse::Gap;
use crate::date::{Date, Period};
use crate::fleet::{CertificateKind, EventKind};
use crate::rules::{Builtin, Edition, FactSet, Truth};

choice! {
    CertificateState {
        Valid = "valid",
        Provisional = "provisional",
        Expired = "expired",
        Withdrawn = "withdrawn",
        Unknown = "unknown",
    }
}

#[derive(Debug)]
pub(crate) struct Certificate {
    pub state: CertificateState,
    pub kind: Option<CertificateKind>,
    /// The latest issue or renewal.
    pub granted: Option<Period>,
    /// Extensions included.
    pub expiry: Option<Period>,
    /// The expiry as granted, if it has been extended since.
    pub extended_from: Option<Period>,
    /// The expiry on paper, if the law extended it.
    pub extended_by_law_from: Option<Period>,
    /// The end of a provisional certificate issued since the latest grant.
    pub provisional_until: Option<Date>,
    pub gaps: Vec<Gap>,
    /// A gap was closed only by the extension that the law gave.
    pub saved_by_law: bool,
    /// An expiry in the vessel's row that no certificate of its time can have had.
    pub unused_expiry: Option<Period>,
}

impl Certificate {
    /// Follows the events in order. `cycle` is the longest gap that still counts as a lapse.
    pub(super) fn new(
        edition: &Edition,
        knowledge: &Knowledge,
        events: &[Event],
        cycle: i32,
        as_of: Date,
    ) -> Certificate {
        let mut certificate = Certificate {
            state: CertificateState::Unknown,
            kind: None,
            granted: None,
            expiry: None,
            extended_from: None,
            extended_by_law_from: None,
            provisional_until: None,
            gaps: Vec::new(),
            saved_by_law: false,
            unused_expiry: None,
        };
        let mut withdrawn = None;
        for event in events {
            match event.event {
                EventKind::Issued | EventKind::Renewed => {
                    certificate.note_gap(event, withdrawn.take(), cycle, edition);
                    certificate.kind = event.kind;
                    certificate.granted = Some(event.date);
                    certificate.extended_from = None;
                    certificate.provisional_until = None;
                    certificate.expire(event.until, edition, knowledge);
                }
                EventKind::Extended if event.until > certificate.expiry => {
                    certificate.note_gap(event, None, cycle, edition);
                    certificate.extended_from = certificate.extended_from.or(certificate.expiry);
                    certificate.expire(event.until, edition, knowledge);
                }
                EventKind::Provisional => {
                    certificate.note_gap(event, withdrawn, cycle, edition);
                    let until = event.until.map_or(event.date.last, |until| until.first);
                    certificate.provisional_until = certificate.provisional_until.max(Some(until));
                }
                // Handing in a certificate of another kind leaves the current one in force.
                EventKind::Withdrawn
                    if event.kind.is_none()
                        || certificate.kind.is_none()
                        || event.kind == certificate.kind =>
                {
                    withdrawn = Some(event.date.last.min(as_of));
                    certificate.provisional_until = None;
                }
                _ => {}
            }
        }
        certificate.state = match certificate.expiry {
            _ if certificate.provisional_until.is_some_and(|until| until >= as_of) => {
                CertificateState::Provisional
            }
            _ if withdrawn.is_some() => CertificateState::Withdrawn,
            Some(expiry) if expiry.first >= as_of => CertificateState::Valid,
            None if certificate.provisional_until.is_none() => CertificateState::Unknown,
            _ => CertificateState::Expired,
        };
        if let Some(day) = withdrawn {
            certificate.expiry = certificate.expiry.map(|expiry| expiry.min(day.into()));
        }
        if let (CertificateState::Expired, Some(from)) = (certificate.state, certificate.valid_until()) {
            let doubts = FactSet::of_if(Builtin::ValidUntil, certificate.unsure_expiry(as_of).is_some());
            certificate.gaps.push(Gap { from, to: None, is_lapse: true, doubts });
        }
        certificate
    }

    fn expire(&mut self, until: Option<Period>, edition: &Edition, knowledge: &Knowledge) {
        let law = &edition.certificates.statutory_extension;
        let extended = until.filter(|until| {
            matches!(self.kind, Some(CertificateKind::Union | CertificateKind::Community))
                && (law.from..=law.until).contains(&until.first)
                && knowledge.truth(&law.when) == Truth::Yes
        });
        let later = |day: Date| day.plus_months(law.months.into());
        self.extended_by_law_from = extended;
        self.expiry = extended.map(|until| Period::between(later(until.first), later(until.last))).or(until);
    }

    /// Notes the days before an event that nothing covered, even if it took place as early as it can have.
    fn note_gap(&mut self, event: &Event, withdrawn: Option<Date>, cycle: i32, edition: &Edition) {
        let (resumed, doubts) = (event.date.first, FactSet::of_if(Builtin::LastRenewal, event.is_guess()));
        let can_prove_a_lapse =
            !event.is_guess() || matches!(event.origin, Origin::Inferred { after_a_lapse: true, .. });
        let beyond = |day: Date| resumed > day.plus_days(1);
        // A vague expiry is given the benefit of the doubt: only a certain gap is a lapse.
        let end = self.expiry.map(|expiry| expiry.last).into_iter().chain(withdrawn).min();
        match (end.max(self.provisional_until), self.granted) {
            (Some(from), _) if beyond(from) && (end.is_some() || self.granted.is_none()) => {
                let is_lapse = can_prove_a_lapse && resumed <= from.plus_years(cycle);
                self.gaps.push(Gap { from, to: Some(resumed), is_lapse, doubts });
            }
            (None, Some(granted)) => {
                let slack = edition.certificates.early_renewal_months.into();
                let longest = edition.certificates.longest_years();
                if resumed > granted.last.plus_years(longest).plus_months(slack) {
                    self.gaps.push(Gap { from: granted.last, to: Some(resumed), is_lapse: false, doubts });
                }
            }
            _ => self.saved_by_law |= self.extended_by_law_from.is_some_and(|paper| beyond(paper.last)),
        }
    }

    /// The last day on which the vessel may sail on its papers.
    pub fn valid_until(&self) -> Option<Date> {
        match self.state {
            CertificateState::Provisional => self.provisional_until,
            _ => self.expiry.map(|expiry| expiry.first).max(self.provisional_until),
        }
    }

    /// The last day that any certificate on record covers. None, if it is withdrawn or not known.
    pub fn last_valid_day(&self) -> Option<Date> {
        let day = self.expiry.map(|expiry| expiry.first).max(self.provisional_until);
        day.filter(|_| self.state != CertificateState::Withdrawn)
    }

    /// The expiry as on record, if that is only a month or a year.
    pub fn vague_expiry(&self) -> Option<Period> {
        self.expiry.filter(|it| it.as_day().is_none() && Some(it.first) == self.valid_until())
    }

    /// A vague expiry that counts as passed, although its last day has not.
    pub fn unsure_expiry(&self, as_of: Date) -> Option<Period> {
        self.vague_expiry().filter(|it| self.state == CertificateState::Expired && it.last >= as_of)
    }

    /// The last valid day or, if that has passed, `as_of`.
    pub fn next_renewal(&self, as_of: Date) -> Option<Date> {
        match self.state {
            CertificateState::Unknown => None,
            CertificateState::Expired | CertificateState::Withdrawn => Some(as_of),
            _ => self.last_valid_day(),
        }
    }
}
