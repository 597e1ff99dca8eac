//! What the vessel's own row has said of its certificate, from the first import to the latest.

use super::expiry::{Succession, Terms};
use crate::date::{Date, Period};
use crate::fleet::{CertificateKind, Dossier, EarlierValue, Scalar};
use crate::rules::RegimeDates;

/// The columns that describe one certificate, and are replaced together when it is renewed.
pub(crate) const CERTIFICATE_COLUMNS: [&str; 4] =
    ["valid_until", "last_renewal", "certificate_kind", "zone_r"];

/// The days between two imports, on one of which the vessel or its certificate changed.
#[derive(Clone, Copy, Debug)]
pub(super) struct Between {
    /// The last import that gave the old value, if that is known.
    pub after: Option<Date>,
    pub by: Date,
}

impl Between {
    pub fn of(earlier: &EarlierValue) -> Between {
        Between { after: earlier.confirmed.map(|date| date.first), by: earlier.replaced.last }
    }

    pub fn first_day(self) -> Option<Date> {
        self.after.map(|day| day.plus_days(1).min(self.by))
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Statement {
    pub renewal: Option<Period>,
    pub expiry: Option<Period>,
    pub kind: Option<CertificateKind>,
    pub zone_r: Option<bool>,
    /// When it became true. The first statement is undated, and holds on earlier days too.
    pub since: Option<Between>,
}

impl Statement {
    /// Its kind, if a certificate of that date can have been of it.
    pub fn kind_on(&self, date: Period, dates: &RegimeDates) -> Option<CertificateKind> {
        self.kind.filter(|kind| match kind {
            CertificateKind::Union => date.last >= dates.union_from,
            CertificateKind::Community if self.zone_r == Some(true) => {
                date.last >= dates.community_zone_r_from
            }
            _ => true,
        })
    }

    fn put_back(&mut self, earlier: &EarlierValue) {
        let text = earlier.value.as_deref();
        match CERTIFICATE_COLUMNS.iter().position(|column| *column == &*earlier.column) {
            Some(0) => self.expiry = text.and_then(Period::parse),
            Some(1) => self.renewal = text.and_then(Period::parse),
            Some(2) => self.kind = text.and_then(Scalar::parse),
            _ => self.zone_r = text.and_then(Scalar::parse),
        }
    }

    /// Whether a renewal on `date` began a certificate after the one that this statement describes.
    fn is_renewed_on(&self, date: Period, next_expiry: Option<Period>, terms: Terms) -> bool {
        let Some(expiry) = self.expiry.filter(|_| self.renewal.is_none()) else {
            return self.renewal.is_none_or(|own| date.first > own.last);
        };
        match next_expiry.map(|next| Succession::of(expiry, next, terms.last_year_months)) {
            Some(Succession::Renewal) => date.last > expiry.first.plus_years(-terms.shortest_years),
            _ => date.last > expiry.first.plus_months(-terms.last_year_months),
        }
    }
}

/// Oldest first. Each renewal date stands only in the statement whose certificate it began.
pub(super) fn statements(dossier: &Dossier, terms: Terms) -> Vec<Statement> {
    let vessel = &dossier.vessel;
    let mut said = Statement {
        renewal: vessel.last_renewal,
        expiry: vessel.valid_until.map(|until| until.0),
        kind: vessel.certificate_kind,
        zone_r: vessel.zone_r,
        since: None,
    };
    let about_it = |it: &&EarlierValue| it.was_true() && CERTIFICATE_COLUMNS.contains(&&*it.column);
    let mut earlier: Vec<_> = dossier.history.iter().filter(about_it).collect();
    earlier.sort_by_key(|it| std::cmp::Reverse(it.step));

    let mut all = Vec::with_capacity(1);
    for step in earlier.chunk_by(|a, b| a.step == b.step) {
        let mut later = Statement { since: Some(Between::of(step[0])), ..said };
        step.iter().for_each(|earlier| said.put_back(earlier));
        if let Some(date) = later.renewal.filter(|date| !said.is_renewed_on(*date, later.expiry, terms)) {
            (later.renewal, said.renewal) = (None, Some(date));
        }
        match said.expiry.zip(later.expiry) {
            // A correction has taken the later expiry back, so the earlier one was a mistake too.
            Some((old, new)) if later.renewal.is_none() && new.first <= old.last => said.expiry = Some(new),
            // A sheet that moves only the renewal leaves the old certificate's expiry standing beside it.
            Some((old, new))
                if old == new && later.renewal.is_some_and(|it| terms.is_in_last_year(it, old)) =>
            {
                all.push(Statement { expiry: None, ..later });
            }
            _ => all.push(later),
        }
    }
    all.push(said);
    all.reverse();
    all
}
