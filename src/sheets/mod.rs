//! Spreadsheets: reading them into drafts, writing CSV and XLSX, and exporting the registry.

mod attachments;
mod blank;
pub(crate) mod csv;
mod decode;
mod delimited;
mod destination;
pub(crate) mod excel;
mod export;
mod file;
#[cfg(fuzzing)]
pub mod fuzzing;
mod grid;
mod import;
mod limits;
mod list;
mod markup;
mod ods;
mod options;
mod spooled_book;
mod understood;
mod workbook;
mod xls;
mod xls_survey;
pub(crate) mod xlsx;
mod xlsx_reader;
mod xlsx_survey;
mod xml_part;

pub(crate) use blank::blank_workbook;
pub(crate) use decode::TextEncoding;
pub(crate) use destination::ExportFolder;
pub(crate) use export::{export_folder, export_workbook, is_export};
pub(crate) use file::plain_sheets;
pub(crate) use import::Import;
pub(crate) use list::earliest_year;
pub(crate) use list::field::fields;
pub(crate) use options::{IGNORE, ImportOptions};
pub(crate) use spooled_book::SpooledBook;
pub(crate) use understood::{Heading, Understood};
