//! `keelwatch check`

use std::io::Write;

use super::{Context, DocumentFormat};
use crate::documents::checks::ChecksReport;
use crate::error::Result;
use crate::render::{checks, text};

#[derive(clap::Args)]
pub(super) struct Args {
    vessel: String,
    /// html is the whole calculation, to print
    #[arg(long, value_enum, default_value_t)]
    format: DocumentFormat,
    /// In place of the checks: a page to take on board and fill in
    #[arg(long)]
    blank: bool,
}

pub(super) fn run(args: Args, context: &Context, out: &mut dyn Write) -> Result<()> {
    let dossier = context.vessel(&args.vessel)?;
    let (history, translator) = (&context.case(&dossier).history, context.translator());
    let (template, values) = match args.format {
        _ if args.blank => {
            ("measuring-sheet.html", checks::blank_sheet(history, context.document_translator()))
        }
        DocumentFormat::Html => ("check.html", checks::calculation(history, context.document_translator())),
        DocumentFormat::Json => {
            return super::write_json(out, &context.stamped(ChecksReport::new(history, translator)));
        }
        DocumentFormat::Table => {
            checks::write_text(out, &ChecksReport::new(history, translator), translator)?;
            text::hang(out, "", &context.notice())?;
            return context.next(out, format!("keelwatch measurement quantities {}", dossier.vessel.eni));
        }
    };
    Ok(out.write_all(context.templates()?.render(template, context.language, &values)?.as_bytes())?)
}
