//! `keelwatch plan`

use std::io::Write;

use super::Context;
use super::output::{Destination, Selection};
use crate::documents::fleet_plan::FleetPlan;
use crate::documents::vessel_plan::PlanDetail;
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
    let (registry, as_of) = (context.registry()?, context.as_of);
    let plan = FleetPlan {
        vessels: &registry.vessels(&args.vessels)?,
        filter: &args.selection.filter(),
        translator: args.destination.translator(context),
        as_of,
    };
    let detail = if args.summary { PlanDetail::Totals } else { PlanDetail::Full };
    args.destination.write(&Plan { report: plan.report(detail)?, detail, as_of }, context, out)
}
