//! `--output` and `--excel`, for all commands at once: where a result goes, and in which form.

use std::ffi::OsString;
use std::fs::File;
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};

use clap::parser::ValueSource;
use clap::{Arg, ArgAction, ArgMatches, Command};

use super::{Context, Outcome, failure};
use crate::error::{Error, ErrorKind, Result};
use crate::files;
use crate::sheets::excel;

/// Parses the arguments. Without `--format`, `--excel` or else the ending of `--output` gives the format.
pub(super) fn parse(arguments: &[OsString], command: impl Fn() -> Command) -> ArgMatches {
    let parse = |format: Option<&str>| {
        prepare(command(), format)
            .try_get_matches_from(arguments)
            .unwrap_or_else(|usage| failure::exit_with_usage(usage))
    };
    let matches = parse(None);
    let ending = || Some(matches.get_one::<PathBuf>("output")?.extension()?.to_str()?.to_lowercase());
    let format = if wants_excel(&matches) { Some("csv".to_owned()) } else { ending() };
    format.map_or(matches, |format| parse(Some(&format)))
}

/// Gives `--excel` to each command that writes CSV, and makes `format` the default of each that has it.
fn prepare(mut command: Command, format: Option<&str>) -> Command {
    let formats = command.get_arguments().find(|arg| arg.get_id() == "format").map(Arg::get_possible_values);
    let offers = |name: &str| formats.iter().flatten().any(|it| it.get_name() == name);
    if offers("csv") {
        let help = "CSV for Excel: a byte-order mark, semicolons and decimal commas";
        command = command.arg(Arg::new("as-excel").long("excel").action(ArgAction::SetTrue).help(help));
    }
    if let Some(format) = format.filter(|format| offers(format)) {
        command = command.mut_arg("format", |arg| arg.default_value(format.to_owned()));
    }
    command.mut_subcommands(|subcommand| prepare(subcommand, format))
}

/// The arguments of the innermost subcommand.
fn own(matches: &ArgMatches) -> &ArgMatches {
    matches.subcommand().map_or(matches, |(_, inner)| own(inner))
}

fn wants_excel(matches: &ArgMatches) -> bool {
    own(matches).try_get_one("as-excel").is_ok_and(|flag| flag == Some(&true))
}

/// Runs a command with its result going where, and in the form that, the arguments say.
pub(super) fn run(
    matches: &ArgMatches,
    context: &Context,
    out: &mut dyn Write,
    command: impl FnOnce(&mut dyn Write) -> Result<Outcome>,
) -> Result<Outcome> {
    let for_excel = wants_excel(matches);
    if for_excel && own(matches).get_raw("format").into_iter().flatten().any(|format| format != "csv") {
        return Err(Error::invalid(msg!("excel-not-csv")));
    }
    let command = |out: &mut dyn Write| if for_excel { excel::convert(out, command) } else { command(out) };
    // The output of `rules read` is a folder, which it fills itself.
    let fills_folder =
        matches.subcommand_matches("rules").is_some_and(|it| it.subcommand_name() == Some("read"));
    let Some(path) = context.output.as_ref().filter(|_| !fills_folder) else { return command(out) };
    check(path, matches, context)?;
    let fill = |file: &mut File| {
        let mut file = BufWriter::new(file);
        let outcome = command(&mut file);
        file.flush().map_err(|cause| Error::writing(path, cause.kind()))?;
        match outcome {
            // The report of `doctor` matters most when it has found a problem.
            Err(error) if matches.subcommand_name() != Some("doctor") => Err(error),
            outcome => Ok(outcome),
        }
    };
    let mut outcome = Err(Error::new(ErrorKind::Internal, msg!("nothing")));
    if path.exists() && !path.is_file() {
        // A pipe or a device is written to, never replaced.
        outcome = fill(&mut File::create(path).map_err(|cause| Error::writing(path, cause.kind()))?)?;
    } else {
        files::replace(path, |file| fill(file.as_file_mut()).map(|ended| outcome = ended))?;
    }
    writeln!(out, "{}", context.translator().say(msg!("output-written", path = path.as_path())))?;
    outcome
}

fn check(path: &Path, matches: &ArgMatches, context: &Context) -> Result<()> {
    if matches.subcommand_matches("serve").is_some_and(|serve| serve.subcommand().is_none()) {
        return Err(Error::invalid(msg!("output-of-server")));
    }
    if context.db().is_ok_and(|registry| files::is_same(path, &registry)) {
        return Err(Error::invalid(msg!("output-is-registry", path = path)));
    }
    let own = own(matches);
    let typed = own.ids().map(clap::Id::as_str);
    let typed = typed.filter(|id| *id != "output" && own.value_source(id) == Some(ValueSource::CommandLine));
    let named = typed.filter_map(|id| own.try_get_many::<PathBuf>(id).ok().flatten()).flatten();
    if named.flat_map(|it| files::expand(it)).any(|other| files::is_same(path, &other)) {
        return Err(Error::invalid(msg!("output-is-input", path = path)));
    }
    Ok(())
}
