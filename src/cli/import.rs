//! `keelwatch import`

use std::io::Write;
use std::path::PathBuf;

use super::Context;
use crate::error::{Error, Result};
use crate::fleet::Sheet;
use crate::intake::{self, Plan, Policy};
use crate::registry::Change;
use crate::sheets::{Import, ImportOptions};

#[derive(clap::Args)]
#[command(after_help = columns_help())]
pub(super) struct Args {
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    #[command(flatten)]
    reading: Reading,
    /// Show what would change, and save nothing
    #[arg(long)]
    dry_run: bool,
}

/// How spreadsheets are read.
#[derive(clap::Args)]
pub(super) struct Reading {
    /// A value for every row that leaves the column empty
    #[arg(long, value_name = "COLUMN=VALUE", value_parser = super::pair)]
    set: Vec<(String, String)>,
    /// Read the column under HEADER as COLUMN
    #[arg(long, value_name = "HEADER=COLUMN", value_parser = super::pair)]
    map: Vec<(String, String)>,
    /// Load the valid rows, and report the others
    #[arg(long)]
    skip_invalid: bool,
    /// Load certificates that break a legal limit, as their paper says; a warning stays
    #[arg(long)]
    force: bool,
}

fn columns_help() -> String {
    let sheet = |sheet: &Sheet| {
        let names = sheet
            .columns()
            .iter()
            .map(|column| format!("{}{}", column.name, if column.required { "*" } else { "" }));
        let lines = crate::render::text::wrap(&names.collect::<Vec<_>>().join(", "), 62);
        format!("  {:<14}{}\n", sheet.name(), lines.join(&format!("\n{:16}", "")))
    };
    format!("Columns (* is required):\n{}", Sheet::ALL.iter().map(sheet).collect::<String>())
}

impl Reading {
    pub fn options(&self) -> ImportOptions {
        ImportOptions { set: self.set.clone(), map: self.map.clone() }
    }

    pub fn policy(&self) -> Policy {
        Policy { skip_invalid: self.skip_invalid, force: self.force, ..Policy::default() }
    }
}

/// Reads the files, with one note for each that has ignored columns.
pub(super) fn read<'a>(
    files: &[PathBuf],
    options: &'a ImportOptions,
    context: &'a Context,
) -> Result<Import<'a>> {
    let mut import = Import::new(context.cell_reader(), options)?;
    for file in files {
        import.add_file(file)?;
    }
    for sheet in &import.understood {
        let ignored: Vec<_> = sheet
            .columns
            .iter()
            .filter(|(_, column)| column.is_none())
            .map(|(header, _)| header.trim())
            .collect();
        if !ignored.is_empty() {
            note!(
                "note: {}: ignored columns: {}. To read one, use --map HEADER=COLUMN.",
                sheet.name,
                ignored.join(", ")
            );
        }
    }
    Ok(import)
}

/// Fails on a refused plan, and reports the rows that an accepted one skips.
pub(super) fn report_problems(plan: &Plan, context: &Context) -> Result<()> {
    let rows = plan.problems.chunk_by(|a, b| a.place == b.place).count();
    let rows = format!("{rows} invalid {}", if rows == 1 { "row" } else { "rows" });
    let problems = intake::describe(&plan.problems, context.voice().locale);
    if !plan.accepted {
        return Err(Error::new(format!(
            "{rows}; nothing was imported.\n{problems}\n\nCorrect these rows, or load the others with --skip-invalid."
        )));
    }
    warn_of_forced(plan, context);
    if !plan.problems.is_empty() {
        note!("Skipped {rows}.\n{problems}\n");
    }
    Ok(())
}

pub(super) fn warn_of_forced(plan: &Plan, context: &Context) {
    for breach in &plan.forced {
        note!("warning: {}", breach.line(context.voice().locale));
    }
}

pub(super) fn run(args: Args, context: &Context, out: &mut dyn Write) -> Result<()> {
    let options = args.reading.options();
    let import = read(&args.files, &options, context)?;
    let policy = Policy { dry_run: args.dry_run, ..args.reading.policy() };
    let plan = import.batch.submit(&context.db()?, &context.edition, policy)?;
    for sheet in &import.understood {
        writeln!(out, "{}: {} rows of {}", sheet.name, sheet.rows, sheet.sheet.name())?;
    }
    out.flush()?;
    report_problems(&plan, context)?;
    let (add, change) = if args.dry_run { ("to add", "to change") } else { ("added", "changed") };
    for sheet in Sheet::ALL {
        let changes = || plan.changes.iter().filter(|(change, _)| change.row().sheet == *sheet);
        let added = changes().filter(|(change, _)| matches!(change, Change::Add(_))).count();
        if changes().next().is_some() {
            writeln!(out, "{}: {added} {add}, {} {change}", sheet.name(), changes().count() - added)?;
        }
    }
    if plan.unchanged > 0 {
        writeln!(out, "{} already in the registry, unchanged", plan.unchanged)?;
    }
    let next = if args.dry_run {
        "Nothing was saved. Run it without --dry-run to import."
    } else {
        "Next: keelwatch due"
    };
    Ok(writeln!(out, "{next}")?)
}
