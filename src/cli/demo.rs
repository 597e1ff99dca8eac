//! `keelwatch demo`

use std::io::Write;
use std::path::{Path, PathBuf};

use include_dir::{Dir, include_dir};

use super::Context;

use crate::assess::Options;
use crate::documents::report::Detail;
use crate::error::{Error, Result};
use crate::files;
use crate::intake::Policy;
use crate::registry::Registry;
use crate::remind::{self, Outbox, Postmaster};
use crate::render::due::{DueFormat, Layout};
use crate::render::text;
use crate::sheets::{Import, ImportOptions};

static FLEET: Dir = include_dir!("$CARGO_MANIFEST_DIR/examples/fleet");
/// The vessel whose plan is shown.
const FEATURED: &str = "09900003";
/// The vessel whose item 52 is written.
const CERTIFIED: &str = "09900001";
/// Tells a folder that the demo made from one that holds somebody's own files.
const MARKER: &str = ".keelwatch-demo";

#[derive(clap::Args)]
pub(super) struct Args {
    /// Where to put the registry and the documents
    #[arg(default_value = "keelwatch-demo")]
    dir: PathBuf,
}

pub(super) fn run(args: Args, context: &Context, out: &mut dyn Write) -> Result<()> {
    let db = args.dir.join("registry.sqlite");
    claim(&args.dir, &db)?;
    let options = ImportOptions::default();
    let mut import = Import::new(context.cell_reader(), &options)?;
    for file in FLEET.files() {
        files::write(&args.dir.join(file.path()), file.contents())?;
        import.add_bytes(&file.path().display().to_string(), file.contents())?;
    }
    super::import::report_problems(
        &import.batch.submit(&db, &context.edition, Policy::on(context.as_of))?,
        context,
    )?;
    let registry = Registry::open(&db)?;

    for (layout, named) in [(Layout::Lines, vec![]), (Layout::Plans, vec![FEATURED.to_owned()])] {
        let format = DueFormat {
            translator: context.translator(),
            options: Options::on(context.as_of),
            layout,
            detail: Detail::Outstanding,
        };
        format.write(out, &registry.vessels(&named)?, |_| false)?;
        writeln!(out, "\n{}\n", "-".repeat(text::WIDTH))?;
    }

    let mut page = Vec::new();
    super::item52::write(&registry.find(CERTIFIED)?, true, super::item52::Format::Html, context, &mut page)?;
    files::write(&args.dir.join("item52.html"), &page)?;
    let postmaster = Postmaster::new(Some("keelwatch demo <demo@example.org>"), context.templates()?)?;
    let mut outbox = Outbox(args.dir.join("outbox"));
    let (_, attempts) = remind::deliver(context.reminder_run(&registry), &postmaster, &mut outbox)?;
    if let Some(cause) = attempts.iter().find_map(|attempt| attempt.cause.as_ref()) {
        return Err(Error::mail(cause.clone()));
    }
    let mails = attempts.len();

    writeln!(out, "The fleet is invented. Written to {}:", args.dir.display())?;
    let written = [
        ("registry.sqlite", "the registry".to_owned()),
        ("*.csv", "the spreadsheets it was imported from".to_owned()),
        ("item52.html", "item 52, to open in a browser".to_owned()),
        ("outbox/", format!("{mails} new reminder emails")),
    ];
    text::table(out, "  ", &written.map(|(file, what)| vec![file.to_owned(), what]))?;
    let quoted = db.display().to_string().replace('\'', "'\\''");
    writeln!(out, "\nTry next:\n  export KEELWATCH_DB='{quoted}'")?;
    for command in [
        "due Aaltje",
        "explain Aaltje 8.02-4",
        "questions",
        "vessel show Aaltje",
        "plan Aaltje",
        "check Dageraad",
        "serve",
    ] {
        writeln!(out, "  keelwatch {command}")?;
    }
    Ok(())
}

/// Refuses a folder where the demo would overwrite files that are not its own.
fn claim(folder: &Path, db: &Path) -> Result<()> {
    let own =
        FLEET.files().map(|file| folder.join(file.path())).chain([db.to_owned(), folder.join("item52.html")]);
    if let Some(taken) = own.into_iter().find(|path| path.exists()).filter(|_| !folder.join(MARKER).exists())
    {
        return Err(Error::invalid(format!(
            "{} exists, and is not the demo's. Name an empty folder.",
            taken.display()
        )));
    }
    files::create_folder(folder)?;
    files::write(&folder.join(MARKER), b"")
}
