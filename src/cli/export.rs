//! `keelwatch export`

use std::io::Write;
use std::path::PathBuf;

use super::Context;
use crate::error::{Error, Result};
use crate::{files, sheets};

#[derive(clap::Args)]
pub(super) struct Args {
    /// A folder for CSV files, or a file that ends in .xlsx
    #[arg(value_name = "DIR|FILE.xlsx")]
    target: PathBuf,
    /// Write an empty workbook to fill in, with drop-down lists
    #[arg(long)]
    blank: bool,
    /// CSV for Excel: a byte-order mark, semicolons and decimal commas
    #[arg(long)]
    excel: bool,
}

pub(super) fn run(Args { target, blank, excel }: Args, context: &Context, out: &mut dyn Write) -> Result<()> {
    let (name, ending) = (target.display(), target.extension().unwrap_or_default().to_ascii_lowercase());
    if ending != "xlsx" && (blank || ending == "csv" || ending == "ods" || ending == "xls") {
        let or_folder = if blank { "" } else { ", or a folder for CSV files" };
        return Err(Error::invalid(format!(
            "{name}: that form is not written. Name a file that ends in .xlsx{or_folder}."
        )));
    }
    let mut folder =
        sheets::ExportFolder::open(if ending == "xlsx" { files::folder_of(&target) } else { &target });
    if ending == "xlsx"
        && target.exists()
        && (blank || !(folder.knows(&target) || sheets::is_export(&target)))
    {
        return Err(Error::invalid(format!("{name} exists, and would be overwritten. Name another file.")));
    }
    if blank {
        files::write(&target, &sheets::blank_workbook(context.translator())?)?;
        return Ok(writeln!(out, "Wrote {name}. Fill it in, then: keelwatch import {name}")?);
    }
    let registry = context.registry()?;
    let count = if ending == "xlsx" {
        let (bytes, count) = sheets::export_workbook(&registry)?;
        let failed = |cause: std::io::Error| Error::writing(&target, cause.kind());
        folder.replace(&target, |file| file.write_all(&bytes).map_err(failed)).map(|()| count)
    } else {
        sheets::export_folder(&registry, &target, &mut folder, excel)
    };
    // Also when a later file could not be written.
    for (path, copy) in folder.kept() {
        let kept = msg!("export-kept", path = path.as_path(), copy = copy.as_path());
        writeln!(out, "{}", context.translator().say(kept))?;
    }
    let count = count?;
    folder.remember()?;
    Ok(writeln!(out, "Wrote {count} records to {name}. `keelwatch import {name}` reads them back.")?)
}
