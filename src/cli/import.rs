//! `keelwatch import`

use std::io::Write;
use std::path::PathBuf;

use super::Context;
use crate::error::{Error, Result};
use crate::fleet::Sheet;
use crate::intake::{self, Plan, Policy, Problem};
use crate::registry::Change;
use crate::render::text;
use crate::sheets::{Heading, Import, ImportOptions};

#[derive(clap::Args)]
#[command(after_help = columns_help())]
pub(super) struct Args {
    /// CSV, TSV, XLSX, XLSM, XLS or ODS; or a folder of them
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    #[command(flatten)]
    reading: Reading,
    /// Show what would change, and save nothing
    #[arg(long)]
    dry_run: bool,
    /// Changed values correct mistakes. Otherwise a later expiry is an extension or a renewal, and
    /// another type, length or passenger limit a change to the vessel
    #[arg(long)]
    correct: bool,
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
    /// The encoding of text files without a byte-order mark [default: UTF-8, else Windows-1252 or cp850]
    #[arg(long, value_name = "NAME")]
    encoding: Option<crate::sheets::TextEncoding>,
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
        let lines = crate::wrap::wrap(&names.collect::<Vec<_>>().join(", "), 62);
        format!("  {:<14}{}\n", sheet.name(), lines.join(&format!("\n{:16}", "")))
    };
    format!("Columns (* is required):\n{}", Sheet::ALL.iter().map(sheet).collect::<String>())
}

impl Reading {
    pub fn options(&self) -> ImportOptions {
        ImportOptions { set: self.set.clone(), map: self.map.clone(), encoding: self.encoding }
    }

    pub fn policy(&self, context: &Context) -> Policy {
        Policy {
            skip_invalid: self.skip_invalid,
            force: self.force,
            as_of: context.as_of,
            correct: false,
            dry_run: false,
            today: Some(context.cell_reader().today),
        }
    }
}

/// Reads the files, and says what was ignored or assumed.
pub(super) fn read<'a>(
    files: &[PathBuf],
    options: &'a ImportOptions,
    context: &'a Context,
) -> Result<Import<'a>> {
    let mut import = Import::new(context.cell_reader(), options)?;
    for file in files {
        import.add_path(file)?;
    }
    for (place, message) in &import.notes {
        note!("note: {place}: {}", context.translator().locale.say(message));
    }
    Ok(import)
}

/// Fails on a refused plan, and reports the rows that an accepted one skips.
pub(super) fn report_problems(plan: &Plan, context: &Context) -> Result<()> {
    let rows = plan.problems.chunk_by(|a, b| a.place == b.place).count();
    let rows = format!("{rows} invalid {}", if rows == 1 { "row" } else { "rows" });
    let problems = intake::describe(&plan.problems, context.translator().locale);
    if !plan.accepted {
        return Err(Error::invalid(format!(
            "{rows}; nothing was imported.\n{problems}\n\nCorrect these rows, or load the others with --skip-invalid."
        )));
    }
    warn(plan, context);
    if !plan.problems.is_empty() {
        note!("Skipped {rows}.\n{problems}\n");
    }
    Ok(())
}

pub(super) fn warn(plan: &Plan, context: &Context) {
    const MOST: usize = 20;
    let line = |problem: &Problem| problem.line(context.translator().locale);
    plan.notes.iter().take(MOST).for_each(|it| note!("note: {}", line(it)));
    if let more @ 1.. = plan.notes.len().saturating_sub(MOST) {
        note!("note: {more} more of the kind. `keelwatch history list` shows the earlier values.");
    }
    plan.forced.iter().chain(plan.slips.iter().take(MOST)).for_each(|it| note!("warning: {}", line(it)));
    if let more @ 1.. = plan.slips.len().saturating_sub(MOST) {
        note!("warning: {more} more of the kind. After the import, `keelwatch doctor` lists them.");
    }
}

/// Every correction, as it overwrites something, and the first few additions.
fn preview<'a>(changes: impl Iterator<Item = &'a Change>, out: &mut dyn Write) -> Result<()> {
    const SHOWN: usize = 20;
    let mut added = 0_usize;
    for change in changes {
        let is_new = matches!(change, Change::Add(_));
        added += usize::from(is_new);
        if !is_new || added <= SHOWN {
            text::hang(out, if is_new { "  + " } else { "  ~ " }, &change.describe())?;
        }
    }
    if added > SHOWN {
        writeln!(out, "  + {} more", added - SHOWN)?;
    }
    Ok(())
}

pub(super) fn run(args: Args, context: &Context, out: &mut dyn Write) -> Result<()> {
    let options = args.reading.options();
    let import = read(&args.files, &options, context)?;
    let policy = Policy { dry_run: args.dry_run, correct: args.correct, ..args.reading.policy(context) };
    let plan = import.batch.submit(&context.db()?, &context.edition, policy)?;
    for sheet in &import.understood {
        writeln!(out, "{}: {} rows of {}", sheet.name, sheet.rows, sheet.sheet)?;
        if args.dry_run {
            let row = |it: &Heading| {
                let example = it.example.as_ref().map(|(typed, read)| {
                    if typed == read { read.clone() } else { format!("{typed} → {read}") }
                });
                vec![
                    it.header.clone(),
                    it.column.unwrap_or("(ignored)").to_owned(),
                    example.unwrap_or_default(),
                ]
            };
            text::table(out, "  ", &sheet.columns.iter().map(row).collect::<Vec<_>>())?;
        }
    }
    out.flush()?;
    report_problems(&plan, context)?;
    let (add, change) = if args.dry_run { ("to add", "to change") } else { ("added", "changed") };
    for sheet in Sheet::ALL {
        let changes = || plan.asked_for().filter(|change| change.row().sheet == *sheet);
        let added = changes().filter(|change| matches!(change, Change::Add(_))).count();
        if changes().next().is_some() {
            writeln!(out, "{}: {added} {add}, {} {change}", sheet.name(), changes().count() - added)?;
        }
        if args.dry_run {
            preview(changes(), out)?;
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
