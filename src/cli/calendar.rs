//! `keelwatch calendar`

use std::io::Write;

use super::Context;
use super::context::each_vessel;
use crate::error::Result;
use crate::render::calendar::{self, CalendarWriter};

#[derive(clap::Args)]
pub(super) struct Args {
    /// Without one, the whole fleet
    #[arg(value_name = "VESSEL")]
    vessels: Vec<String>,
}

pub(super) fn run(args: Args, context: &Context, out: &mut dyn Write) -> Result<()> {
    let registry = context.registry()?;
    args.vessels.iter().try_for_each(|vessel| registry.find(vessel).map(drop))?;
    let mut writer = CalendarWriter::start(out, registry.revision()?)?;
    each_vessel(&registry, &args.vessels, |dossier| {
        let events = calendar::events(&context.assess(&dossier), context.document_voice());
        Ok(events.iter().try_for_each(|event| writer.add(event))?)
    })?;
    writer.finish()?;
    Ok(())
}
