//! A note that is shown with a result.

use crate::date::Date;
use crate::fleet::EmissionStage;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct CaveatIndex(pub usize);

#[derive(Debug)]
pub(crate) struct Caveat {
    pub id: String,
    pub text: String,
    /// The deadline that a later edition is announced to set.
    pub announced: Option<Date>,
    /// It goes once its rows are confirmed from an edition that applies from this day or later.
    pub settled_from: Option<Date>,
    /// The emission stage that it demands of an engine.
    pub stage: Option<EmissionStage>,
}
