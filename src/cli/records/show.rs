//! `keelwatch vessel show`

use std::io::Write;

use crate::cli::{Context, TableOrJson};
use crate::documents::report::{Detail, VesselReport};
use crate::documents::timeline::timeline;
use crate::error::Result;
use crate::render::{text, vessel_table};

#[derive(clap::Args)]
pub(super) struct Args {
    vessel: String,
    #[arg(long, value_enum, default_value_t)]
    format: TableOrJson,
}

pub(super) fn run(args: Args, context: &Context, out: &mut dyn Write) -> Result<()> {
    let (registry, translator) = (context.registry()?, context.translator());
    let dossier = registry.find(&args.vessel)?;
    let assessment = context.assess(&dossier);
    let (report, moments) =
        (VesselReport::new(&assessment, translator, Detail::Summary), timeline(&assessment, translator));
    if args.format == TableOrJson::Json {
        let shown = serde_json::json!({ "vessel": report, "timeline": moments });
        return crate::cli::write_json(out, &context.stamped(shown));
    }

    let stored = registry.records_of(report.eni)?;
    let cells = stored.iter().take(1).flat_map(|vessel| vessel.row.filled().skip(3));
    let details = cells.map(|(column, text)| {
        vec![translator.locale.label(&format!("column-{}", column.name)), text.to_owned()]
    });
    vessel_table::write_heading(out, &report, details.collect(), translator, context.as_of)?;
    text::paragraph(out, &translator.say(msg!("label-timeline")))?;
    let rows: Vec<_> = moments.into_iter().map(|moment| vec![moment.date.to_string(), moment.text]).collect();
    text::table(out, "  ", &rows)?;
    text::bullets(
        out,
        &translator.say(msg!("label-warnings")),
        report.warnings.iter().map(|it| &it.message),
    )?;
    text::paragraph(out, &context.notice())?;
    context.next(out, format!("keelwatch due {}", report.eni))
}
