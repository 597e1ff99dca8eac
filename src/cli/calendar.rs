//! `keelwatch calendar`

use std::io::Write;

use super::Context;

use crate::error::Result;
use crate::render::calendar;

#[derive(clap::Args)]
pub(super) struct Args {
    /// Without one, the whole fleet
    #[arg(value_name = "VESSEL")]
    vessels: Vec<String>,
}

pub(super) fn run(args: Args, context: &Context, out: &mut dyn Write) -> Result<()> {
    let registry = context.registry()?;
    let vessels = registry.vessels(&args.vessels)?;
    calendar::write(
        out,
        &vessels,
        registry.calendar_stamp(context.as_of)?,
        context.document_translator(),
        context.as_of,
    )
}
