//! The law as data: loading and checking an edition of the tables.

mod certificates;
mod condition;
mod edition;
mod editions;
mod entry;
mod facts;
mod link;
mod recurring;
mod requirement;
mod shapes;
mod source;
mod translations;

pub(crate) use certificates::Law;
pub(crate) use condition::{Comparison, Condition, Test, Truth};
pub use edition::Edition;
pub(crate) use edition::{CaveatIndex, ComponentIndex, Regime, Table};
pub(crate) use editions::{Editions, built_in_files};
pub(crate) use entry::{EntryRule, Item};
pub(crate) use facts::{Builtin, Fact, FactIndex, FactKind, FactSet, Value};
pub(crate) use recurring::{Interval, Plating, Recurring};
pub(crate) use requirement::{Deadline, Provision, ProvisionKind, Requirement};
