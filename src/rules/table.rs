//! Whom the tables of transitional provisions cover, and whom Part III exempts.

use super::caveat::CaveatIndex;
use super::condition::Condition;
use super::format::Regime;
use crate::date::Date;

#[derive(Debug)]
pub(crate) struct Table {
    pub article: String,
    pub regime: Regime,
    pub from: Date,
    pub when: Condition,
    pub caveats: Vec<CaveatIndex>,
}

/// A rule of Part III that takes requirements off some craft.
#[derive(Debug)]
pub(crate) struct Scope {
    pub source: String,
    pub when: Condition,
    /// It names the few requirements that stay, and not those that go.
    pub is_short_list: bool,
}
