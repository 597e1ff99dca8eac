//! The subcommands and flags of a record command, built from its sheet's columns.

use clap::{Arg, ArgAction, ArgMatches, Command};

use crate::cli::Format;
use crate::fleet::{Column, Kind, Row, Sheet};
use crate::message::Locale;

pub(in crate::cli) fn command(sheet: Sheet) -> Command {
    let is_vessel = sheet == Sheet::Vessels;
    let subject = |name: &'static str| Arg::new("subject").value_name(name).required(true);
    let record = || if is_vessel { subject("VESSEL") } else { subject("ID").help("As `list` shows it") };
    let columns = || flagged(sheet);
    let force = sheet.position("forced").map(|_| {
        Arg::new("force")
            .long("force")
            .action(ArgAction::SetTrue)
            .help("Record what the paper says, even if it breaks a legal limit; a warning stays")
    });
    let optional = sheet
        .columns()
        .iter()
        .filter(|column| !column.required && column.name != "eni")
        .map(|column| column.name);
    let clear = Arg::new("clear")
        .long("clear")
        .value_name("COLUMN")
        .action(ArgAction::Append)
        .help("Empty this column");
    let format =
        Arg::new("format").long("format").value_parser(clap::value_parser!(Format)).default_value("table");

    let add = Command::new("add")
        .about("Add a record")
        .arg(match sheet {
            Sheet::Vessels => subject("ENI"),
            Sheet::Estimates => {
                subject("VESSEL").required(false).help("Without one, it holds for the whole fleet")
            }
            _ => subject("VESSEL"),
        })
        .args(columns().map(|column| flag(column).required(column.required)))
        .args(force.clone());
    let edit = Command::new("edit")
        .about("Correct a record; the old values stay in the record of changes")
        .arg(record())
        .args(columns().map(flag))
        .args(force)
        .arg(clear.value_parser(optional.collect::<Vec<_>>()));
    let command = Command::new(sheet.singular())
        .about(Locale::english().label(&format!("about-{}", sheet.name())))
        .display_order(100 + sheet as usize)
        .subcommand_required(true)
        .arg_required_else_help(true)
        .subcommand(add)
        .subcommand(
            Command::new("list").about("List the records").arg(subject("VESSEL").required(false)).arg(format),
        )
        .subcommand(edit)
        .subcommand(Command::new("remove").about("Remove a record").arg(record()))
        .subcommands(super::extra::commands(sheet));
    match sheet {
        Sheet::Vessels => {
            command.subcommand(Command::new("restore").about("Undo a removal").arg(subject("ENI")))
        }
        _ => command,
    }
}

/// The columns that have a flag of their name.
fn flagged(sheet: Sheet) -> impl Iterator<Item = &'static Column> {
    sheet.columns().iter().filter(|column| !matches!(column.name, "eni" | "forced"))
}

fn flag(column: &'static Column) -> Arg {
    let mut help = Locale::english().label(&format!("column-{}", column.name));
    let value = match column.kind {
        Kind::Date | Kind::EndDate => "DATE",
        Kind::Number { .. } => "NUMBER",
        Kind::YesNo => "yes|no",
        Kind::Choice(names) => {
            help = format!("{help}: {}", names.join(", "));
            "CHOICE"
        }
        Kind::Component | Kind::Requirement | Kind::Fact | Kind::Inspection | Kind::Quantity => "ID",
        _ => "TEXT",
    };
    let is_text = matches!(column.kind, Kind::Text | Kind::Note | Kind::MeasuredValue);
    Arg::new(column.name)
        .long(column.name.replace('_', "-"))
        .value_name(value)
        .allow_hyphen_values(is_text)
        .help(help)
}

/// Lays the flags that were given over a row.
pub(super) fn fill(mut row: Row, matches: &ArgMatches) -> Row {
    for column in matches.try_get_many::<String>("clear").ok().flatten().into_iter().flatten() {
        row.set(column, None);
    }
    for column in flagged(row.sheet) {
        if let Some(text) = matches.get_one::<String>(column.name) {
            row.set(column.name, Some(text));
        }
    }
    row
}
