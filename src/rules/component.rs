//! The tree of a vessel's parts, which work is recorded on.

use super::caveat::CaveatIndex;
use super::facts::FactIndex;
use crate::date::Date;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct ComponentIndex(pub usize);

#[derive(Debug)]
pub(crate) struct Component {
    pub id: String,
    pub title: String,
    pub parent: Option<ComponentIndex>,
    /// From this day, replacing it like for like counts as a replacement.
    pub like_for_like_counts_from: Option<Date>,
    /// A rise in this fact counts as converting it.
    pub raised_by: Option<FactIndex>,
    /// The warning for work on it.
    pub caveat: Option<CaveatIndex>,
}
