//! `keelwatch plan`

use std::io::Write;

use super::Context;
use super::output::{Destination, Selection};
use crate::error::Result;
use crate::render::plan;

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
    let registry = context.registry()?;
    let (vessels, filter) = (registry.vessels(&args.vessels)?, args.selection.filter());
    args.destination
        .write(context, out, |out, output| plan::write(out, &vessels, &filter, args.summary, output))
}
