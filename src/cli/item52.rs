//! `keelwatch item52`

use std::io::Write;

use super::Context;
use crate::error::Result;
use crate::fleet::Dossier;
use crate::render::item52;
use crate::render::templates::Document;

#[derive(clap::Args)]
pub(super) struct Args {
    vessel: String,
    /// Add the transitional provisions in use, and when each ends
    #[arg(long)]
    with_provisions: bool,
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

#[derive(Clone, Copy, Default, clap::ValueEnum)]
pub(super) enum Format {
    #[default]
    Text,
    Html,
    Json,
}

pub(super) fn run(args: Args, context: &Context, out: &mut dyn Write) -> Result<()> {
    write(&context.vessel(&args.vessel)?, args.with_provisions, args.format, context, out)
}

pub(super) fn write(
    dossier: &Dossier,
    with_provisions: bool,
    format: Format,
    context: &Context,
    out: &mut dyn Write,
) -> Result<()> {
    let (translator, templates) = (context.document_translator(), context.templates()?);
    let item = item52::draft(&context.assess(dossier), translator, &templates, with_provisions)?;
    let document = match format {
        Format::Text => Document::Text,
        Format::Html => Document::Html,
        Format::Json => return super::write_json(out, &item),
    };
    Ok(out.write_all(item52::render(&item, document, translator, &templates)?.as_bytes())?)
}
