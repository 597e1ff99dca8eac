//! `keelwatch templates`

use std::io::Write;
use std::path::PathBuf;

use crate::error::Result;
use crate::render::templates::Templates;

#[derive(clap::Args)]
pub(super) struct Args {
    dir: PathBuf,
}

pub(super) fn run(args: Args, out: &mut dyn Write) -> Result<()> {
    let count = crate::files::write_new(&args.dir, Templates::originals())?;
    let dir = args.dir.display();
    writeln!(out, "Wrote {count} templates to {dir}. Edit some, and delete the others.")?;
    Ok(writeln!(out, "Next: keelwatch --templates {dir} item52 VESSEL")?)
}
