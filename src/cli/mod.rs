//! The command line: a thin front with a file per command.

/// Writes a line to standard error. A closed stream is no reason to stop.
macro_rules! note {
    ($($format:tt)*) => {{
        use std::io::Write as _;
        let _ = writeln!(std::io::stderr(), $($format)*);
    }};
}

mod attachment;
mod backup;
mod calendar;
mod changes;
mod check;
mod checklist;
mod context;
mod day_off;
mod demo;
mod desktop;
mod doctor;
mod due;
mod explain;
mod export;
mod failure;
mod import;
mod item52;
mod output;
mod password;
mod plan;
mod questions;
mod records;
mod redirect;
mod remind;
mod report;
mod restore;
mod rules;
mod rules_diff;
mod rules_read;
mod schedule;
mod serve;
mod templates;
mod undo;
mod user;
mod what_if;

use std::io::{BufWriter, Write};
use std::process::ExitCode;

use clap::{CommandFactory, FromArgMatches, Parser, Subcommand};

use self::context::{Context, Globals};
use crate::error::{Error, ErrorKind, Result};
use crate::fleet::Sheet;

/// What falls due at each certificate renewal of an inland vessel, under the transitional
/// provisions of ES-TRIN. Start with `keelwatch demo`.
#[derive(Parser)]
#[command(
    name = "keelwatch",
    version,
    max_term_width = 100,
    subcommand_required = true,
    arg_required_else_help = true
)]
#[command(
    after_help = "A VESSEL is an ENI or an unambiguous name.\nExit status: 0 done, 1 findings under --fail-on, 2 failure."
)]
struct Cli {
    #[command(flatten)]
    globals: Globals,
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Build an example registry, and show what keelwatch makes of it
    Demo(demo::Args),
    /// Load spreadsheets, each recognised by its columns
    Import(import::Args),
    /// Take back the last import, form or command, or the one named
    Undo(undo::Args),
    /// Write the whole registry in the form that `import` reads
    Export(export::Args),
    /// What falls due at each renewal
    Due(due::Args),
    /// The reasoning from the records to the status of one requirement
    Explain(explain::Args),
    /// The missing facts, those that settle most first
    Questions(questions::Args),
    /// The retrofit work by renewal and year, with your estimates
    Plan(plan::Args),
    /// What a replacement, another renewal date or a lapse would change
    WhatIf(what_if::Args),
    /// Renewals by month, with proposed inspection days
    Schedule(schedule::Args),
    /// The entries for item 52 of the certificate
    Item52(item52::Args),
    /// A sheet to take on board for a vessel's next renewal
    Checklist(checklist::Args),
    /// The measured checks: whether a vessel meets a figure of the law, and by how much
    Check(check::Args),
    /// The result of a survey, for the owner
    Report(report::Args),
    /// Scans and photographs
    #[command(subcommand)]
    Attachment(attachment::Command),
    /// The days on which the schedule proposes no inspection
    #[command(subcommand)]
    DayOff(day_off::Command),
    /// Write the built-in templates to a folder, to adapt them
    Templates(templates::Args),
    /// Deliver the reminders not yet delivered
    Remind(remind::Args),
    /// Renewals, inspections and retrofit dates as iCalendar
    Calendar(calendar::Args),
    /// The web application
    Serve(serve::Args),
    /// The logins of the web application
    #[command(subcommand)]
    User(user::Command),
    /// The encoded tables
    #[command(subcommand)]
    Rules(rules::Command),
    /// The record of every change to the registry
    Changes(changes::Args),
    /// A consistent copy of the registry, even while others write
    Backup(backup::Args),
    /// Put a backup back, and keep what it replaces
    Restore(restore::Args),
    /// Check the registry and the settings
    Doctor,
}

/// How a command that did its job ends.
enum Outcome {
    Done,
    Findings,
}

/// Runs the `keelwatch` command with the arguments of this process.
pub fn run() -> ExitCode {
    let mut out = BufWriter::with_capacity(1 << 16, std::io::stdout());
    let start = desktop::Start::of_process();
    let outcome = execute(&start.arguments, &mut out);
    let flushed = out.flush().map_err(Error::from);
    // A closed pipe must not hide a failure.
    match outcome.and_then(|outcome| flushed.map(|()| outcome)) {
        Ok(Outcome::Done) => ExitCode::SUCCESS,
        Ok(Outcome::Findings) => ExitCode::from(1),
        Err(error) if error.kind() == ErrorKind::ClosedOutput => ExitCode::SUCCESS,
        Err(error) => {
            failure::report(&error);
            start.keep_window();
            ExitCode::from(2)
        }
    }
}

fn execute(arguments: &[std::ffi::OsString], out: &mut dyn Write) -> Result<Outcome> {
    let matches = redirect::parse(arguments, || {
        Cli::command().subcommands(Sheet::LISTS.iter().map(|sheet| records::command(*sheet)))
    });
    let context = &Context::new(Globals::from_arg_matches(&matches).unwrap_or_else(|error| error.exit()))?;
    redirect::run(&matches, context, out, |out| dispatch(&matches, context, out))
}

fn dispatch(matches: &clap::ArgMatches, context: &Context, out: &mut dyn Write) -> Result<Outcome> {
    if let Some((name, matches)) = matches.subcommand()
        && let Some(sheet) = Sheet::LISTS.iter().find(|sheet| sheet.singular() == name)
    {
        return records::run(*sheet, matches, context, out);
    }
    match Command::from_arg_matches(matches).unwrap_or_else(|error| error.exit()) {
        Command::Due(args) => return due::run(args, context, out),
        Command::Demo(args) => demo::run(args, context, out),
        Command::Import(args) => import::run(args, context, out),
        Command::Explain(args) => explain::run(args, context, out),
        Command::Questions(args) => questions::run(args, context, out),
        Command::Item52(args) => item52::run(args, context, out),
        Command::Checklist(args) => checklist::run(args, context, out),
        Command::Check(args) => check::run(args, context, out),
        Command::Report(args) => report::run(args, context, out),
        Command::Attachment(command) => attachment::run(command, context, out),
        Command::DayOff(command) => day_off::run(command, context, out),
        Command::User(command) => user::run(command, context, out),
        Command::Templates(args) => templates::run(args, out),
        Command::Calendar(args) => calendar::run(args, context, out),
        Command::Export(args) => export::run(args, context, out),
        Command::Backup(args) => backup::run(args, context, out),
        Command::Restore(args) => restore::run(args, context, out),
        Command::Undo(args) => undo::run(args, context, out),
        Command::Doctor => doctor::run(context, out),
        Command::Plan(args) => plan::run(args, context, out),
        Command::WhatIf(args) => what_if::run(args, context, out),
        Command::Schedule(args) => schedule::run(args, context, out),
        Command::Serve(args) => serve::run(args, context, out),
        Command::Remind(args) => remind::run(args, context, out),
        Command::Rules(command) => rules::run(command, context, out),
        Command::Changes(args) => changes::run(args, context, out),
    }
    .map(|()| Outcome::Done)
}

#[derive(Clone, Copy, Default, PartialEq, clap::ValueEnum)]
enum TableOrJson {
    #[default]
    #[value(alias = "text")]
    Table,
    Json,
}

#[derive(Clone, Copy, Default, PartialEq, clap::ValueEnum)]
enum Format {
    #[default]
    Table,
    Json,
    Csv,
}

#[derive(Clone, Copy, Default, clap::ValueEnum)]
enum DocumentFormat {
    #[default]
    #[value(alias = "text")]
    Table,
    Json,
    Html,
}

fn write_json(out: &mut dyn Write, value: &impl serde::Serialize) -> Result<()> {
    serde_json::to_writer_pretty(&mut *out, value).map_err(std::io::Error::from)?;
    Ok(writeln!(out)?)
}

/// Reads `NAME=VALUE`.
fn pair(text: &str) -> std::result::Result<(String, String), &'static str> {
    let (name, value) = text.split_once('=').ok_or("there is no equals sign")?;
    Ok((name.trim().to_owned(), value.trim().to_owned()))
}

/// Reads one of a closed set of names, and lists them in the help.
fn choice<T>(names: &'static [&'static str]) -> impl clap::builder::TypedValueParser<Value = T>
where
    T: crate::fleet::Scalar + Clone + Send + Sync + 'static,
{
    use clap::builder::TypedValueParser;
    clap::builder::PossibleValuesParser::new(names).try_map(|name| T::parse(&name).ok_or("unknown name"))
}
