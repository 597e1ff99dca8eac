//! Plain types for what is on record about a vessel.

#[macro_use]
mod column;
mod choices;
mod curve;
mod dossier;
mod eni;
mod records;
mod values;

pub(crate) use choices::*;
pub(crate) use column::{Choice, Column, Kind, Record, Scalar};
pub(crate) use curve::Curve;
pub(crate) use dossier::{Dossier, Row, Sheet};
pub use eni::Eni;
pub(crate) use records::*;
pub(crate) use values::*;
