//! `keelwatch plan`

use std::io::Write;

use super::Context;
use super::context::each_vessel;
use super::output::{Destination, Selection};
use crate::error::Result;
use crate::planning::Estimates;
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
    let (registry, filter) = (context.registry()?, args.selection.filter());
    let estimates = Estimates(registry.fleet_estimates()?);
    let mut plan = Plan::new(args.destination.voice(context), context.as_of, args.summary);
    each_vessel(&registry, &args.vessels, |dossier| {
        let assessment = context.assess(&dossier);
        if filter.admits(&assessment.case) {
            plan.add(&assessment, &estimates);
        }
        Ok(())
    })?;
    args.destination.write(&plan, context, out)
}
