//! `keelwatch item52`

use std::io::Write;

use super::Context;
use crate::assess::{Case, Options};
use crate::error::Result;
use crate::fleet::Dossier;
use crate::render::item52::Item52;
use crate::render::templates::Templates;

#[derive(clap::Args)]
pub(super) struct Args {
    vessel: String,
    #[arg(long, value_enum, default_value_t)]
    format: Document,
}

#[derive(Clone, Copy, Default, clap::ValueEnum)]
pub(super) enum Document {
    #[default]
    Text,
    Html,
}

pub(super) fn render(dossier: &Dossier, format: Document, context: &Context) -> Result<String> {
    let case = Case::new(&context.edition, dossier, Options::on(context.as_of));
    let template = match format {
        Document::Text => "item52.txt",
        Document::Html => "item52.html",
    };
    Templates::built_in()?.render(template, context.language, &Item52::new(&case, context.document_voice()))
}

pub(super) fn run(args: Args, context: &Context, out: &mut dyn Write) -> Result<()> {
    Ok(out.write_all(render(&context.vessel(&args.vessel)?, args.format, context)?.as_bytes())?)
}
