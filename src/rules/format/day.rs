//! A day as the rule files write it.

use serde::de::Error as _;
use serde::{Deserialize, Deserializer};

use crate::date::Date;

/// Reads a bare TOML date.
pub(super) fn day<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Date, D::Error> {
    let wrong = || D::Error::custom("expected a day from 1800 to 2200, without quotes, such as 2035-01-01");
    let written = toml::value::Datetime::deserialize(deserializer).map_err(|_| wrong())?;
    let date = written.date.filter(|_| written.time.is_none());
    date.and_then(|date| Date::new(date.year.into(), date.month.into(), date.day.into())).ok_or_else(wrong)
}

#[derive(Clone, Copy, Debug, Deserialize)]
pub(crate) struct Day(#[serde(deserialize_with = "day")] pub Date);
