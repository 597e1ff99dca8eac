//! Days, and dates known only to the month or year. The only module that names chrono or jiff.

use std::fmt;
use std::str::FromStr;

use chrono::{Datelike, Days, Months, NaiveDate};

use crate::Error;

/// A calendar day, written `2026-12-20`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Date(NaiveDate);

impl Date {
    /// Years outside this range are typing mistakes.
    pub(crate) const YEARS: std::ops::RangeInclusive<i32> = 1800..=2200;
    pub(crate) const MIN: Date = Date(NaiveDate::from_ymd_opt(1800, 1, 1).unwrap());
    pub(crate) const MAX: Date = Date(NaiveDate::from_ymd_opt(2200, 12, 31).unwrap());

    pub(crate) fn new(year: i32, month: u32, day: u32) -> Option<Date> {
        NaiveDate::from_ymd_opt(year, month, day).filter(|_| Self::YEARS.contains(&year)).map(Date)
    }

    /// Today, in the computer's time zone.
    pub fn today() -> Date {
        Date(chrono::Local::now().date_naive())
    }

    /// The day of an RFC 3339 instant: in Central Europe if it is given in UTC, else where it was written.
    pub(crate) fn of_instant(text: &str) -> Option<Date> {
        let instant = chrono::DateTime::parse_from_rfc3339(text).ok()?;
        if instant.offset().local_minus_utc() != 0 {
            return Date::new(instant.year(), instant.month(), instant.day());
        }
        let zone = jiff::tz::TimeZone::get("Europe/Berlin").ok()?;
        let local = zone.to_datetime(jiff::Timestamp::from_second(instant.timestamp()).ok()?);
        Date::new(local.year().into(), local.month().try_into().ok()?, local.day().try_into().ok()?)
    }

    pub(crate) fn year(self) -> i32 {
        self.0.year()
    }

    pub(crate) fn month(self) -> u32 {
        self.0.month()
    }

    pub(crate) fn day(self) -> u32 {
        self.0.day()
    }

    /// A day past the end of the target month becomes its last day.
    pub(crate) fn plus_months(self, months: i32) -> Date {
        let step = Months::new(months.unsigned_abs());
        let moved =
            if months < 0 { self.0.checked_sub_months(step) } else { self.0.checked_add_months(step) };
        moved.map_or(self, Date)
    }

    pub(crate) fn plus_years(self, years: i32) -> Date {
        self.plus_months(years.saturating_mul(12))
    }

    pub(crate) fn plus_days(self, days: i32) -> Date {
        let step = Days::new(days.unsigned_abs().into());
        let moved = if days < 0 { self.0.checked_sub_days(step) } else { self.0.checked_add_days(step) };
        moved.map_or(self, Date)
    }

    /// The Monday of this day's week.
    pub(crate) fn monday(self) -> Date {
        self.plus_days(-(self.0.weekday().num_days_from_monday() as i32))
    }

    pub(crate) fn days_until(self, later: Date) -> i64 {
        (later.0 - self.0).num_days()
    }

    /// Whole months from this day to a later one.
    pub(crate) fn months_until(self, later: Date) -> i32 {
        let months = (later.year() - self.year()) * 12 + later.month() as i32 - self.month() as i32;
        months - i32::from(self.plus_months(months) > later)
    }
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl fmt::Debug for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl FromStr for Date {
    type Err = Error;

    fn from_str(text: &str) -> Result<Date, Error> {
        Period::parse(text)
            .and_then(Period::as_day)
            .ok_or_else(|| Error::invalid(msg!("error-day", value = text)))
    }
}

impl<'de> serde::Deserialize<'de> for Date {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Date, D::Error> {
        String::deserialize(deserializer)?.parse().map_err(serde::de::Error::custom)
    }
}

impl serde::Serialize for Date {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

/// The present moment in UTC, as RFC 3339 to the second.
pub(crate) fn timestamp() -> String {
    chrono::Utc::now().to_rfc3339_opts(chrono::SecondsFormat::Secs, true)
}

/// The days on which something may have happened: one day, a month, a year or a longer span.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Period {
    pub first: Date,
    pub last: Date,
}

impl Period {
    pub fn between(first: Date, last: Date) -> Period {
        Period { first, last: last.max(first) }
    }

    pub fn month(year: i32, month: u32) -> Option<Period> {
        let first = Date::new(year, month, 1)?;
        Some(Period { first, last: first.plus_months(1).plus_days(-1) })
    }

    pub fn year(year: i32) -> Option<Period> {
        Some(Period { first: Date::new(year, 1, 1)?, last: Date::new(year, 12, 31)? })
    }

    /// Reads `2031`, `2031-05` or `2031-05-17`.
    pub fn parse(text: &str) -> Option<Period> {
        let number = |from: usize, to: usize| {
            text.as_bytes()
                .get(from..to)?
                .iter()
                .try_fold(0, |sum, byte| byte.is_ascii_digit().then(|| sum * 10 + u32::from(byte - b'0')))
        };
        let year = i32::try_from(number(0, 4)?).ok()?;
        match text.as_bytes() {
            [_, _, _, _] => Period::year(year),
            [_, _, _, _, b'-', _, _] => Period::month(year, number(5, 7)?),
            [_, _, _, _, b'-', _, _, b'-', _, _] => {
                Date::new(year, number(5, 7)?, number(8, 10)?).map(Period::from)
            }
            _ => None,
        }
    }

    pub fn as_day(self) -> Option<Date> {
        (self.first == self.last).then_some(self.first)
    }

    pub fn is_month(self) -> bool {
        Period::month(self.first.year(), self.first.month()) == Some(self)
    }

    pub fn is_year(self) -> bool {
        Period::year(self.first.year()) == Some(self)
    }

    pub fn overlaps(self, other: Period) -> bool {
        self.first <= other.last && other.first <= self.last
    }

    /// The part of the period up to `day`: what is on record has already happened.
    pub fn up_to(self, day: Date) -> Period {
        Period::between(self.first, self.last.min(day))
    }
}

impl From<Date> for Period {
    fn from(day: Date) -> Period {
        Period { first: day, last: day }
    }
}

impl fmt::Display for Period {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.first == self.last {
            self.first.fmt(f)
        } else if self.is_year() {
            write!(f, "{}", self.first.year())
        } else if self.is_month() {
            write!(f, "{}-{:02}", self.first.year(), self.first.month())
        } else {
            write!(f, "{}/{}", self.first, self.last)
        }
    }
}

impl serde::Serialize for Period {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn day(text: &str) -> Date {
        text.parse().unwrap()
    }

    #[test]
    fn a_leap_day_plus_whole_years_is_28_february() {
        assert_eq!(day("2028-02-29").plus_years(5), day("2033-02-28"));
        assert_eq!(day("2027-03-31").plus_months(6), day("2027-09-30"));
    }

    #[test]
    fn a_month_or_year_is_an_interval() {
        let month = Period::parse("2028-02").unwrap();
        assert_eq!((month.first, month.last), (day("2028-02-01"), day("2028-02-29")));
        assert_eq!(month.to_string(), "2028-02");
        assert_eq!(Period::parse("1976").unwrap().last, day("1976-12-31"));
    }

    #[test]
    fn impossible_dates_are_refused() {
        for text in ["2026-02-31", "2026-13", "0029", "26-01-01", "2026-1-1", "20é6", ""] {
            assert_eq!(Period::parse(text), None, "{text}");
        }
    }

    #[test]
    fn summer_time_ended_in_september_until_1995() {
        assert_eq!(Date::of_instant("1995-10-10T22:30:00Z"), Some(day("1995-10-10")));
        assert_eq!(Date::of_instant("1996-10-10T22:30:00Z"), Some(day("1996-10-11")));
    }

    #[test]
    fn only_whole_months_count() {
        assert_eq!(day("2024-06-15").months_until(day("2031-06-14")), 83);
        assert_eq!(day("2024-06-15").months_until(day("2031-06-15")), 84);
    }
}
