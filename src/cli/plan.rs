//! `keelwatch plan`

use std::io::Write;

use super::Context;
use super::output::{Destination, Selection};
use crate::error::Result;
use crate::render::plan::Plan;

#[derive(clap::Args)]
pub(super) struct Args {
    /// Without one, the whole fleet
    #[arg(value_name = "VESSEL")]
    vessels: Vec<String>,
    /// Only the totals of each visit and year
    #[arg(long)]
    summary: bool,
    #[command(flatten)]
    selection: Selection,
    #[command(flatten)]
    destination: Destination,
}

pub(super) fn run(args: Args, context: &Context, out: &mut dyn Write) -> Result<()> {
    let (translator, most_in_full) =
        (args.destination.translator(context), if args.summary { 0 } else { usize::MAX });
    let plan = Plan::gather(
        &context.registry()?,
        &args.vessels,
        &args.selection.filter(),
        translator,
        context.as_of,
        most_in_full,
    )?;
    args.destination.write(&plan, context, out)
}
