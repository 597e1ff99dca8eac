//! Reads what a changed cell of a vessel's row means, and keeps what was true before.
//!
//! A sheet describes the vessel on the day it is imported. So a later expiry is an extension or a
//! renewal, and a greater length a change to the vessel, and the earlier value still holds of earlier days.

use crate::date::{Date, Period};
use crate::fleet::{Decimal, Dossier, Kind, Row, Sheet};
use crate::history::{CERTIFICATE_COLUMNS, DATED_COLUMNS, History, Succession};
use crate::message::{Arg, Message};
use crate::registry::LastImports;
use crate::rules::{Builtin, Edition};

/// Two lengths this close are two measurements of the same hull.
const SAME_LENGTH_M: f64 = 1.0;

/// What differing values are taken for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Meaning {
    /// The vessel as a sheet describes it today, unless the sheet is an old one.
    Sheet,
    /// Something that has happened, as the user has said.
    Change,
    Correction,
}

pub(super) struct Comparison<'a> {
    pub edition: &'a Edition,
    /// The vessel's records before the change, and its row among them.
    pub known: &'a Dossier,
    pub old: &'a Row,
    pub last_imports: LastImports,
    pub day: Date,
    pub meaning: Meaning,
}

#[derive(Default)]
pub(super) struct News {
    /// Rows for the history sheet.
    pub earlier: Vec<Row>,
    /// How the change was read, each with its column.
    pub notes: Vec<(&'static str, Message)>,
}

impl Comparison<'_> {
    /// Takes back from `new` what must not be saved.
    pub fn read(&self, new: &mut Row) -> News {
        let mut news = News::default();
        if self.meaning == Meaning::Sheet {
            self.keep_exact_dates(new);
            news.notes.extend(self.skip_old_values(new));
        }
        let certificate = (self.meaning != Meaning::Correction).then(|| self.certificate_news(new)).flatten();
        let is_renewed = certificate.as_ref().is_some_and(|(step, _)| *step == Succession::Renewal);
        for column in
            Sheet::Vessels.columns().iter().map(|column| column.name).filter(|name| *name != "forced")
        {
            let (before, after) = (self.old.get(column), new.get(column));
            let is_replaced = before.is_some() && before != after;
            let was_true = match CERTIFICATE_COLUMNS.iter().position(|it| *it == column) {
                // Its dates are kept even if they stay, to tell later which certificate they belong to.
                Some(0 | 1) => certificate.is_some(),
                Some(_) => is_replaced && is_renewed,
                None => is_replaced && self.is_change_to_the_vessel(column, before, after),
            };
            if was_true && !CERTIFICATE_COLUMNS.contains(&column) {
                news.notes.push((
                    column,
                    msg!(
                        "news-change",
                        name = &self.known.vessel.name.0,
                        column = label(column),
                        day = self.day
                    ),
                ));
            }
            news.earlier.extend((was_true || is_replaced).then(|| self.earlier(column, was_true)));
        }
        news.notes.extend(certificate.map(|(_, note)| ("valid_until", note)));
        news
    }

    /// "2031" says nothing new after 2031-11-14.
    fn keep_exact_dates(&self, new: &mut Row) {
        for column in
            Sheet::Vessels.columns().iter().filter(|it| matches!(it.kind, Kind::Date | Kind::EndDate))
        {
            if let (Some(before), Some(after)) = (date(self.old, column.name), date(new, column.name))
                && after.first <= before.first
                && before.last <= after.last
            {
                new.set(column.name, self.old.get(column.name));
            }
        }
    }

    /// A value that the vessel has had before comes from an old sheet.
    fn skip_old_values(&self, new: &mut Row) -> Option<(&'static str, Message)> {
        let was_given = |column: &str, new: &Row| {
            let same = |value: &str| new.get(column) == Some(value);
            new.get(column) != self.old.get(column)
                && self
                    .known
                    .history
                    .iter()
                    .any(|it| *it.column == *column && it.value.as_deref().is_some_and(same))
        };
        // A new certificate may well be of the kind, or for the zone, that an earlier one was.
        let is_renewed = !CERTIFICATE_COLUMNS[..2].iter().any(|column| was_given(column, new))
            && self.certificate_news(new).is_some_and(|(step, _)| step == Succession::Renewal);
        let old: Vec<_> = (Sheet::Vessels.columns().iter().map(|column| column.name))
            .filter(|column| was_given(column, new) && !(is_renewed && CERTIFICATE_COLUMNS.contains(column)))
            .collect();
        old.iter().for_each(|column| new.set(column, self.old.get(column)));
        let columns = old
            .iter()
            .map(|column| msg!("text", text = label(column)))
            .reduce(|a, b| msg!("list", a = a, b = b))?;
        Some((old[0], msg!("news-old-sheet", name = &self.known.vessel.name.0, columns = columns)))
    }

    /// Whether the row shows an extension or a renewal, and a note that says so.
    fn certificate_news(&self, new: &Row) -> Option<(Succession, Message)> {
        let months = self.edition.certificates.early_renewal_months.into();
        let [old_renewal, renewal] = [self.old, new].map(|row| date(row, "last_renewal"));
        let [own_expiry, expiry] = [self.old, new].map(|row| date(row, "valid_until"));
        let by_events = || History::new(self.edition, self.known, self.day).certificate.expiry;
        let old_expiry = own_expiry
            .or_else(|| (expiry.is_some() && !self.known.certificates.is_empty()).then(by_events)?);
        let step = old_expiry.zip(expiry).map(|(old, new)| Succession::of(old, new, months));

        let is_later = |date: &Period| match (old_renewal, old_expiry) {
            (Some(old), _) => Succession::of(old, *date, months) == Succession::Renewal,
            (None, Some(old)) => {
                date.first > old.first.plus_months(-months) && step != Some(Succession::Correction)
            }
            (None, None) => false,
        };
        let name = &self.known.vessel.name.0;
        match (renewal.filter(is_later), step.zip(expiry)) {
            (Some(date), _) => Some((Succession::Renewal, msg!("news-renewed", name = name, date = date))),
            (_, Some((Succession::Renewal, until))) => {
                Some((Succession::Renewal, msg!("news-renewal", name = name, until = until)))
            }
            (_, Some((Succession::Extension, until))) => {
                Some((Succession::Extension, msg!("news-extension", name = name, until = until)))
            }
            _ => None,
        }
    }

    fn is_change_to_the_vessel(&self, column: &str, before: Option<&str>, after: Option<&str>) -> bool {
        let metres =
            |text: Option<&str>| text.and_then(Decimal::parse).filter(|_| column == Builtin::Length.as_str());
        let is_remeasured = (metres(before).zip(metres(after)))
            .is_some_and(|(before, after)| (before.as_f64() - after.as_f64()).abs() <= SAME_LENGTH_M + 1e-9);
        self.meaning != Meaning::Correction
            && after.is_some()
            && DATED_COLUMNS.iter().any(|fact| fact.as_str() == column)
            && !is_remeasured
    }

    fn earlier(&self, column: &str, was_true: bool) -> Row {
        let step =
            self.known.history.iter().map(|it| it.step.0.as_i32()).max().unwrap_or(0).saturating_add(1);
        let (step, day) = (step.to_string(), self.day.to_string());
        let cells = [
            ("eni", self.known.vessel.eni.as_str()),
            ("step", &step),
            ("column", column),
            ("replaced", &day),
        ];
        let mut row = Row::of(Sheet::History, cells);
        row.set("value", self.old.get(column));
        let dated_by = if CERTIFICATE_COLUMNS.contains(&column) { CERTIFICATE_COLUMNS[0] } else { column };
        let confirmed = self.last_imports.of(dated_by).filter(|_| was_true);
        row.set("confirmed", confirmed.map(|day| day.min(self.day).to_string()).as_deref());
        row.set("corrected", (!was_true).then_some("yes"));
        row
    }
}

fn date(row: &Row, column: &str) -> Option<Period> {
    row.get(column).and_then(Period::parse)
}

fn label(column: &str) -> Arg {
    Arg::Label(format!("column-{column}"))
}
