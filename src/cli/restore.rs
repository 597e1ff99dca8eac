//! `keelwatch restore`

use std::io::Write;
use std::path::PathBuf;

use super::Context;
use crate::error::Result;
use crate::registry::Registry;

#[derive(clap::Args)]
pub(super) struct Args {
    /// A file that `keelwatch backup` wrote
    file: PathBuf,
}

pub(super) fn run(args: Args, context: &Context, out: &mut dyn Write) -> Result<()> {
    let (path, translator) = (context.db()?, context.translator());
    let kept = Registry::restore(&path, &args.file)?;
    let done = msg!("restore-done", path = path.as_path(), backup = args.file.as_path());
    let kept = kept.map(|kept| msg!("restore-kept", path = kept.as_path()));
    for message in [done].into_iter().chain(kept) {
        writeln!(out, "{}", translator.say(message))?;
    }
    note!("{}", translator.say(msg!("restore-note")));
    Ok(())
}
