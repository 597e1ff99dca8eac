//! Spreadsheets: reading them into drafts.

mod delimited;
mod header;
mod import;

pub(crate) use import::{Import, ImportOptions};

/// The cells of one sheet, as text.
pub(crate) struct Grid {
    /// The file, and the sheet if it has several.
    pub name: String,
    /// Each row with its line number.
    pub rows: Vec<(usize, Vec<String>)>,
}
