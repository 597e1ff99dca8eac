//! The subcommands that only one sheet has.

use std::io::Write;

use clap::{ArgMatches, Args, Command, FromArgMatches};

use super::{copy, measuring, renewal, show, upkeep};
use crate::cli::{Context, Outcome};
use crate::error::Result;
use crate::fleet::Sheet;

pub(super) fn commands(sheet: Sheet) -> Vec<Command> {
    fn command<A: Args>(name: &'static str, about: &'static str) -> Command {
        A::augment_args(Command::new(name)).about(about)
    }
    match sheet {
        Sheet::Vessels => vec![
            command::<show::Args>("show", "A vessel's history, as a timeline"),
            command::<copy::Args>("copy", "Copy a vessel's facts and estimates to its sister ships"),
        ],
        Sheet::Findings => {
            vec![command::<renewal::Args>("renewal", "Record what fell due at a renewal as met, in one step")]
        }
        Sheet::Inspections => {
            vec![command::<upkeep::DueArgs>("due", "Each inspection and document: last done and next due")]
        }
        Sheet::Plates => {
            vec![command::<upkeep::CheckArgs>("check", "Which plates are too thin and must be renewed")]
        }
        Sheet::Measurements => vec![
            command::<measuring::QuantitiesArgs>(
                "quantities",
                "What a vessel's checks need, and how to measure it",
            ),
            command::<measuring::CurveArgs>("curve", "Record a table of righting levers from a file"),
        ],
        _ => Vec::new(),
    }
}

/// Runs `action`, if it is one of these.
pub(super) fn run(
    action: &str,
    matches: &ArgMatches,
    context: &Context,
    out: &mut dyn Write,
) -> Option<Result<Outcome>> {
    fn args<A: FromArgMatches>(matches: &ArgMatches) -> A {
        A::from_arg_matches(matches).unwrap_or_else(|error| error.exit())
    }
    let done = match action {
        "show" => show::run(args(matches), context, out),
        "copy" => copy::run(args(matches), context, out),
        "renewal" => renewal::run(args(matches), context, out),
        "due" => return Some(upkeep::due(args(matches), context, out)),
        "check" => upkeep::check(args(matches), context, out),
        "quantities" => measuring::quantities(args(matches), context, out),
        "curve" => measuring::curve(args(matches), context, out),
        _ => return None,
    };
    Some(done.map(|()| Outcome::Done))
}
