//! Spreadsheets: reading them into drafts, and writing the registry as one.

mod blank;
mod decode;
mod delimited;
mod export;
mod grid;
mod header;
mod import;
mod ods;
mod understood;
mod workbook;

pub(crate) use blank::blank_workbook;
pub(crate) use export::{export_folder, export_workbook, is_export};
pub(crate) use import::{Import, ImportOptions};
pub(crate) use understood::Heading;
