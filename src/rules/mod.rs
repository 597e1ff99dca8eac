//! The law as data: loading and checking an edition of the tables.
//!
//! Imports point one way. First come the files as written (`format`, `source`), then the model
//! (`caveat` up to `edition`), then the code that makes the one from the other (`link`, `editions`).

mod caveat;
mod check_file;
mod checks;
mod component;
mod condition;
mod edition;
mod editions;
mod entry;
mod facts;
mod format;
mod groups;
mod link;
mod recurring;
mod requirement;
mod source;
mod summaries;
mod table;
mod translations;

pub(crate) use caveat::CaveatIndex;
#[cfg(test)]
pub(crate) use check_file::ChecksFile;
pub(crate) use check_file::{Basis, CheckRule, Concerns, Line, Quantity, QuantityKind, Words};
pub(crate) use checks::CheckRules;
pub(crate) use component::ComponentIndex;
pub(crate) use condition::{Comparison, Condition, Test, Truth};
pub use edition::Edition;
pub(crate) use editions::{Editions, built_in_files};
pub(crate) use entry::EntryRule;
pub(crate) use facts::{Builtin, Fact, FactIndex, FactSet, Value};
pub(crate) use format::{
    CertificateRules, FactKind, ForgivenLapse, Item, Law, PLATING, ProvisionKind, Regime, RegimeDates,
    Tolerance,
};
pub(crate) use groups::{Group, Groups, Member};
pub(crate) use recurring::{Interval, Recurring};
pub(crate) use requirement::{Deadline, Provision, Requirement, chapter_of};
pub(crate) use summaries::Summary;
pub(crate) use table::{Scope, Table};
