//! Recurring inspections and documents. `inspections.toml` explains each key.

use super::component::ComponentIndex;
use super::condition::Condition;

#[derive(Debug)]
pub(crate) struct Recurring {
    pub id: String,
    pub title: String,
    pub source: String,
    pub interval: Interval,
    pub concerns: Condition,
    /// Any work on this component makes it due at once.
    pub after_work_on: Option<ComponentIndex>,
    /// It is listed only for a vessel that has one on record.
    pub optional: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Interval {
    Months {
        months: i32,
        extendable: i32,
    },
    /// One done within so many months before a renewal counts for it.
    EachRenewal {
        counts_for_months: i32,
    },
    /// The paper or the maker gives the day.
    Stated,
}
