//! The format of an edition's TOML files: the types that they are read into.

mod certificates;
mod choices;
mod day;
mod file;
mod plating;

pub(crate) use certificates::{CertificateRules, ForgivenLapse, Law, Tolerance};
pub(super) use certificates::{StatutoryExtension, Term};
pub(crate) use choices::{FactKind, Item, ProvisionKind, Regime};
pub(crate) use file::RegimeDates;
pub(super) use file::{
    LaterEdition, Name, RawChange, RawComponent, RawCondition, RawEdition, RawFile, RawInspection,
    RawProvision, RawRequirement, RawWithdrawal,
};
pub(crate) use plating::{PLATING, Plating};
