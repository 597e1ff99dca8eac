//! `keelwatch vessel copy`

use std::io::Write;

use crate::cli::Context;
use crate::error::Result;
use crate::fleet::Sheet;
use crate::intake::Batch;

#[derive(clap::Args)]
pub(super) struct Args {
    vessel: String,
    #[arg(required = true, value_name = "SISTER")]
    sisters: Vec<String>,
    /// Copy only these
    #[arg(long, value_parser = ["facts", "estimates"])]
    only: Option<String>,
    /// Also replace what a sister has on record
    #[arg(long)]
    overwrite: bool,
}

pub(super) fn run(args: Args, context: &Context, out: &mut dyn Write) -> Result<()> {
    let registry = context.registry()?;
    let eni = |vessel: &String| Ok(registry.find(vessel)?.vessel.eni);
    let sisters = args.sisters.iter().map(eni).collect::<Result<Vec<_>>>()?;
    let mut sheets = vec![Sheet::Facts, Sheet::Estimates];
    sheets.retain(|sheet| args.only.as_ref().is_none_or(|only| only == sheet.name()));
    let batch = Batch::for_sisters(&registry, eni(&args.vessel)?, &sisters, &sheets, args.overwrite)?;
    super::save(&batch, false, context, out).map(drop)
}
