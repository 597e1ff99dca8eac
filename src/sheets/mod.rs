//! Spreadsheets: reading them into drafts, writing CSV and XLSX, and exporting the registry.

mod blank;
pub(crate) mod csv;
mod decode;
mod delimited;
mod destination;
pub(crate) mod excel;
mod export;
mod file;
mod grid;
mod import;
mod list;
mod ods;
mod options;
mod spooled_book;
mod understood;
mod workbook;
pub(crate) mod xlsx;

pub(crate) use blank::blank_workbook;
pub(crate) use destination::ExportFolder;
pub(crate) use export::{export_folder, export_workbook, is_export};
pub(crate) use import::Import;
pub(crate) use list::field::fields;
pub(crate) use options::{IGNORE, ImportOptions};
pub(crate) use spooled_book::SpooledBook;
pub(crate) use understood::{Heading, Understood};
