//! The dates that an owner acts on before a renewal.

use super::{Case, CertificateState};
use crate::date::Date;
use crate::message::Message;

impl Case<'_> {
    /// The next day booked for the renewal inspection.
    pub fn booking(&self) -> Option<Date> {
        self.dossier.bookings.iter().map(|it| it.booked.0.first).filter(|day| *day >= self.as_of).min()
    }

    pub fn is_booked_in_time(&self) -> bool {
        self.booking().zip(self.last_valid_day()).is_some_and(|(booked, expiry)| booked <= expiry)
    }

    /// The last day that any certificate on record covers. None, if it is withdrawn or not known.
    pub fn last_valid_day(&self) -> Option<Date> {
        let certificate = &self.certificate;
        let day = certificate.expiry.map(|expiry| expiry.first).max(certificate.provisional_until);
        day.filter(|_| certificate.state != CertificateState::Withdrawn)
    }

    /// The expiry has passed, so the projected renewals move with the day asked about.
    pub fn renewals_are_adrift(&self) -> bool {
        self.certificate.state == CertificateState::Withdrawn
            || self
                .certificate
                .expiry
                .map(|expiry| expiry.first)
                .or(self.last_valid_day())
                .is_some_and(|day| day < self.as_of)
    }

    pub fn hardship_advice(&self, due_on: Date) -> Message {
        match self.hardship_by(due_on) {
            day if day < self.as_of => msg!("mail-hardship-passed", day = day),
            day => msg!("mail-hardship", day = day),
        }
    }

    /// The day by which a hardship request should be filed, to be decided by `due_on`.
    pub fn hardship_by(&self, due_on: Date) -> Date {
        let rules = &self.edition.certificates;
        let longest = |kind| rules.laws(kind).map(|law| i32::from(law.hardship_months)).max();
        due_on.plus_months(-longest(self.certificate.kind).or(longest(None)).unwrap_or_default())
    }
}
