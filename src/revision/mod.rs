//! Drafts a newer edition from the standard's own tables, and leaves to a person whatever is not plain.
//!
//! `rows` finds the tables in a file, with `phrases`, `citation` and `numbering`. `matching` sets each
//! row beside today's reading, with `terms` and `titles`. `review` adds a person's decisions, `draft`
//! keeps them, and `edition_file` writes the result.

mod citation;
mod doubt;
mod draft;
mod edition_file;
mod matching;
mod numbering;
mod phrases;
#[cfg(test)]
mod proof;
mod provision_key;
mod review;
mod rows;
mod terms;
#[cfg(test)]
mod tests;
mod titles;
mod tokens;

pub(crate) use draft::{Draft, EDITION_FILE};
pub(crate) use numbering::Numbering;
pub(crate) use provision_key::ProvisionKey;
pub(crate) use review::{Change, Decision, Outcome, Reviewed};
pub(crate) use terms::{End, Terms};
