//! `keelwatch backup`

use std::io::Write;
use std::path::PathBuf;

use super::Context;
use crate::error::Result;

#[derive(clap::Args)]
pub(super) struct Args {
    file: PathBuf,
}

pub(super) fn run(args: Args, context: &Context, out: &mut dyn Write) -> Result<()> {
    context.registry()?.backup(&args.file)?;
    Ok(writeln!(
        out,
        "Copied the registry to {0}. To put it back: keelwatch restore {0}",
        args.file.display()
    )?)
}
