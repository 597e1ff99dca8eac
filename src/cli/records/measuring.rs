//! `keelwatch measurement quantities` and `measurement curve`.

use std::io::Write;
use std::path::PathBuf;

use crate::cli::{Context, TableOrJson};
use crate::documents::measuring::to_measure;
use crate::error::Result;
use crate::fleet::{Row, Sheet};
use crate::intake::{Batch, Intent, Place};
use crate::render::text;

#[derive(clap::Args)]
pub(super) struct QuantitiesArgs {
    vessel: String,
    #[arg(long, value_enum, default_value_t)]
    format: TableOrJson,
}

pub(super) fn quantities(args: QuantitiesArgs, context: &Context, out: &mut dyn Write) -> Result<()> {
    let dossier = context.vessel(&args.vessel)?;
    let (history, translator) = (&context.case(&dossier).history, context.translator());
    let parts = to_measure(history, translator);
    if args.format == TableOrJson::Json {
        return crate::cli::write_json(out, &context.stamped(serde_json::json!({ "parts": parts })));
    }
    for (part, group) in parts.iter().flat_map(|part| part.groups.iter().map(move |group| (part, group))) {
        text::hang(
            out,
            "",
            &format!(
                "{}: {}{}",
                part.title,
                group.title,
                if group.kind.is_some() { " (--item)" } else { "" }
            ),
        )?;
        group.only_if.iter().try_for_each(|it| {
            text::hang(out, "  ", &translator.say(msg!("check-may-not-concern", question = *it)))
        })?;
        for it in group.quantities.iter().chain(&group.completeness) {
            let choices = it.choices.iter().map(|(id, _)| *id).collect::<Vec<_>>().join("|");
            writeln!(out, "{}", format!("  {} {choices}", it.id).trim_end())?;
            text::hang(
                out,
                "      ",
                &format!("{}. {}", it.title.trim_end_matches('.'), it.hint.unwrap_or_default()),
            )?;
        }
        writeln!(out)?;
    }
    text::hang(out, "", &context.notice())?;
    context.next(
        out,
        format!("keelwatch measurement add {} --date DATE --quantity ID --value VALUE", dossier.vessel.eni),
    )
}

#[derive(clap::Args)]
pub(super) struct CurveArgs {
    vessel: String,
    /// Text or CSV: the angles of heel in degrees, and the righting levers in metres
    file: PathBuf,
    #[arg(long, value_name = "ID")]
    quantity: String,
    /// Which load case or damage case
    #[arg(long, value_name = "TEXT")]
    item: Option<String>,
    /// That of the booklet [default: the day asked about]
    #[arg(long, value_name = "DATE")]
    date: Option<String>,
}

pub(super) fn curve(args: CurveArgs, context: &Context, out: &mut dyn Write) -> Result<()> {
    let (eni, bytes) = (context.vessel(&args.vessel)?.vessel.eni, crate::files::read(&args.file, 1 << 20)?);
    // Only its digits matter, so a heading in any encoding will do.
    let (table, ..) = encoding_rs::UTF_8.decode(&bytes);
    let date = args.date.unwrap_or(context.as_of.to_string());
    let mut row = Row::of(
        Sheet::Measurements,
        [("eni", eni.as_str()), ("date", &date), ("quantity", &args.quantity), ("value", &table)],
    );
    row.set("item", args.item.as_deref());
    let mut batch = Batch::default();
    batch.add(context.cell_reader().draft(
        Place::named(&args.file.display().to_string()),
        row,
        Intent::Merge,
    ));
    super::save(&batch, false, context, out).map(drop)
}
