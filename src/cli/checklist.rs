//! `keelwatch checklist`

use std::io::Write;

use super::Context;
use crate::error::Result;
use crate::render::checklist;
use crate::render::templates::Document;

#[derive(clap::Args)]
pub(super) struct Args {
    vessel: String,
    #[arg(long, default_value = "text", value_parser = super::choice::<Document>(Document::NAMES))]
    format: Document,
}

pub(super) fn run(args: Args, context: &Context, out: &mut dyn Write) -> Result<()> {
    let dossier = context.vessel(&args.vessel)?;
    let translator = context.document_translator();
    let sheet = checklist::render(&context.assess(&dossier), args.format, translator, &context.templates()?)?;
    Ok(out.write_all(sheet.as_bytes())?)
}
