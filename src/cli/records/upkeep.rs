//! `keelwatch inspection due` and `keelwatch plate check`

use std::io::Write;

use serde_json::json;

use crate::checks::{InspectionState, plating_rule};

use crate::cli::{Context, Format, Outcome, TableOrJson};
use crate::documents::upkeep::{InspectionReport, PlateReport};
use crate::dossiers::Dossiers;
use crate::error::Result;
use crate::render::text;
use crate::render::upkeep::write_inspections;
use crate::rules::Truth;
use crate::sheets::csv::{CsvWriter, optional};

#[derive(clap::Args)]
pub(super) struct DueArgs {
    /// Without one, the whole fleet, and only what has a date on record
    #[arg(value_name = "VESSEL")]
    vessels: Vec<String>,
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    /// Exit with status 1 if one is overdue
    #[arg(long, value_name = "STATUS", value_parser = ["overdue"])]
    fail_on: Option<String>,
}

pub(super) fn due(args: DueArgs, context: &Context, out: &mut dyn Write) -> Result<Outcome> {
    let (registry, translator) = (context.registry()?, context.translator());
    let (mut vessels, mut overdue, mut left_out) = (Vec::new(), false, 0);
    if args.format == Format::Csv {
        let header =
            ["eni", "name", "inspection", "title", "state", "last_done", "next_due", "questions", "edition"];
        CsvWriter::line(&mut *out, header)?;
    }
    registry.vessels(&args.vessels)?.each(|dossier| {
        let (eni, name) = (dossier.vessel.eni, &*dossier.vessel.name);
        let mut all = InspectionReport::all(&context.case(&dossier).history, translator);
        let is_shown =
            |it: &InspectionReport| !args.vessels.is_empty() || it.state != InspectionState::NeverRecorded;
        left_out += all.iter().filter(|it| !is_shown(it) && it.questions.is_empty()).count();
        all.retain(is_shown);
        overdue |= all.iter().any(|it| it.state == InspectionState::Overdue);
        match args.format {
            _ if all.is_empty() => {}
            Format::Json => vessels.push(json!({ "eni": eni, "name": name, "inspections": all })),
            Format::Csv => {
                for it in all {
                    let (last, next, asks) =
                        (optional(it.last_done), optional(it.next_due), it.questions.join(" "));
                    let edition = &context.edition.name;
                    CsvWriter::line(
                        &mut *out,
                        [
                            eni.as_str(),
                            name,
                            it.id,
                            it.title,
                            it.state.as_str(),
                            &last,
                            &next,
                            &asks,
                            edition,
                        ],
                    )?;
                }
            }
            Format::Table => {
                text::hang(out, "", &format!("{name} ({eni})"))?;
                write_inspections(out, &all, translator)?;
                writeln!(out)?;
            }
        }
        Ok(())
    })?;
    match args.format {
        Format::Json => crate::cli::write_json(
            out,
            &context.stamped(json!({ "vessels": vessels, "never_recorded": left_out })),
        )?,
        Format::Csv => {}
        Format::Table => {
            if left_out > 0 {
                text::hang(out, "", &translator.say(msg!("upkeep-left-out", count = left_out)))?;
                writeln!(out)?;
            }
            text::hang(out, "", &context.notice())?;
            context.next(out, "keelwatch inspection add VESSEL --inspection ID --date DATE")?;
        }
    }
    Ok(if overdue && args.fail_on.is_some() { Outcome::Findings } else { Outcome::Done })
}

#[derive(clap::Args)]
pub(super) struct CheckArgs {
    vessel: String,
    #[arg(long, value_enum, default_value_t)]
    format: TableOrJson,
}

pub(super) fn check(args: CheckArgs, context: &Context, out: &mut dyn Write) -> Result<()> {
    let dossier = context.vessel(&args.vessel)?;
    let case = context.case(&dossier);
    let (plates, (rule, concerns)) =
        (PlateReport::all(&case.history, context.translator()), plating_rule(&case.history).unzip());
    let (source, concerns) = (rule.map(|rule| &rule.source), concerns.unwrap_or(Truth::No));
    if args.format == TableOrJson::Json {
        let result = json!({ "source": source, "applies": concerns != Truth::No, "plates": plates });
        return crate::cli::write_json(out, &context.stamped(result));
    }
    let (vessel, say) = (&dossier.vessel, |message| context.translator().say(message));
    writeln!(
        out,
        "{}",
        say(msg!("plates-heading", name = &vessel.name.0, eni = vessel.eni, source = optional(source)))
    )?;
    let rows = plates.iter().map(|it| vec![it.plate.to_owned(), it.measured.to_string(), it.summary.clone()]);
    text::table(out, "  ", &rows.collect::<Vec<_>>())?;
    let remark = match concerns {
        Truth::No => Some(msg!("plates-not-concerned")),
        _ if plates.is_empty() => Some(msg!("plates-none")),
        Truth::Unknown(_) => Some(msg!("plates-steel-assumed")),
        Truth::Yes => None,
    };
    remark.into_iter().try_for_each(|remark| writeln!(out, "  {}", say(remark)))?;
    Ok(text::paragraph(out, &context.notice())?)
}
