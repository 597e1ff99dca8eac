//! `keelwatch remind`

use std::io::Write;
use std::path::PathBuf;

use super::Context;
use crate::error::Result;

#[derive(clap::Args)]
pub(super) struct Args {
    /// Write an .eml file per recipient into this folder
    #[arg(long, value_name = "DIR")]
    outbox: PathBuf,
}

pub(super) fn run(args: Args, context: &Context, out: &mut dyn Write) -> Result<()> {
    let count =
        crate::remind::write_outbox(&context.registry()?, &context.edition, context.as_of, &args.outbox)?;
    Ok(writeln!(out, "Wrote {count} emails to {}.", args.outbox.display())?)
}
