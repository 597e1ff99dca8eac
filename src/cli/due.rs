//! `keelwatch due`

use std::io::Write;
use std::path::PathBuf;

use super::import::{self, Reading};
use super::{Context, Format, Outcome};
use crate::assess::{Options, Tally};
use crate::documents::report::Detail;
use crate::error::Result;
use crate::registry::Registry;
use crate::render::due::{DueFormat, Layout};

#[derive(clap::Args)]
pub(super) struct Args {
    /// Without one, the whole fleet
    #[arg(value_name = "VESSEL")]
    vessels: Vec<String>,
    /// Read this spreadsheet in place of the registry
    #[arg(long, value_name = "FILE")]
    from: Vec<PathBuf>,
    /// List every requirement in the vessel's tables, not only the outstanding ones
    #[arg(long, conflicts_with = "summary")]
    all: bool,
    /// List no requirements, only their counts
    #[arg(long)]
    summary: bool,
    /// Take any lapse of the certificate to withdraw all relief
    #[arg(long)]
    strict_lapse: bool,
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// Exit with status 1 if a requirement is at least this urgent
    #[arg(long, value_enum, value_name = "STATUS")]
    fail_on: Option<FailOn>,
    #[command(flatten, next_help_heading = "With --from")]
    reading: Reading,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum FailOn {
    Overdue,
    Due,
}

impl FailOn {
    fn is_hit(self, tally: &Tally) -> bool {
        match self {
            FailOn::Overdue => tally.is_behind(),
            FailOn::Due => tally.pressing() > 0,
        }
    }
}

pub(super) fn run(args: Args, context: &Context, out: &mut dyn Write) -> Result<Outcome> {
    let registry = if args.from.is_empty() { context.registry()? } else { from_files(&args, context)? };
    let vessels = registry.vessels(&args.vessels)?;
    let first = args.vessels.first().map(|vessel| registry.find(vessel)).transpose()?;
    let detail = match (args.all, args.summary) {
        (true, _) => Detail::All,
        (_, true) => Detail::Summary,
        _ => Detail::Outstanding,
    };
    let layout = match args.format {
        Format::Json => Layout::Json,
        Format::Csv => Layout::Csv,
        Format::Table if args.summary || (args.vessels.is_empty() && !args.all) => Layout::Lines,
        Format::Table => Layout::Plans,
    };
    let options = Options { as_of: context.as_of, strict_lapse: args.strict_lapse };
    let format = DueFormat { translator: context.translator(), options, layout, detail };
    let findings =
        format.write(out, &vessels, |tally| args.fail_on.is_some_and(|level| level.is_hit(tally)))?;
    match (layout, first.map(|dossier| dossier.vessel.eni)) {
        _ if !args.from.is_empty() => {}
        (Layout::Plans, Some(eni)) => context.next(out, msg!("next-explain", eni = eni))?,
        (Layout::Lines, _) => context.next(out, msg!("next-due"))?,
        _ => {}
    }
    Ok(if findings { Outcome::Findings } else { Outcome::Done })
}

fn from_files(args: &Args, context: &Context) -> Result<Registry> {
    let (registry, options) = (Registry::in_memory()?, args.reading.options(None)?);
    let batch = import::read(&args.from, &options, context)?.batch;
    import::report_problems(
        &batch.submit_to(&registry, &context.edition, args.reading.policy(context))?,
        context,
    )?;
    Ok(registry)
}
