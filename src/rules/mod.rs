//! The law as data: loading and checking an edition of the tables.

mod certificates;
mod condition;
mod edition;
mod facts;
mod link;
mod requirement;
mod source;

pub(crate) use condition::{Comparison, Condition, Test, Truth};
pub use edition::Edition;
pub(crate) use edition::{CaveatIndex, ComponentIndex, Regime, Table};
pub(crate) use facts::{Builtin, Fact, FactIndex, FactKind, FactSet, Value};
pub(crate) use requirement::{Deadline, Provision, ProvisionKind, Requirement};
