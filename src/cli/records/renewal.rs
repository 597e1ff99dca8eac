//! What fell due at a renewal: `keelwatch finding renewal`, and the list after `certificate add`.

use std::io::Write;

use crate::assess::fell_due;
use crate::cli::Context;
use crate::date::Period;
use crate::error::{Error, Result};
use crate::fleet::{Dossier, FindingResult, Row, Sheet};
use crate::intake::{Batch, Intent, Place};
use crate::render::text;

#[derive(clap::Args)]
pub(super) struct Args {
    vessel: String,
    /// The day of the renewal [default: the latest on record]
    #[arg(long, value_name = "DATE")]
    date: Option<String>,
    /// Record this requirement as not met
    #[arg(long, value_name = "ID", value_delimiter = ',')]
    not_met: Vec<String>,
    /// Record nothing for this requirement
    #[arg(long, value_name = "ID", value_delimiter = ',')]
    except: Vec<String>,
    /// The inspection report
    #[arg(long, value_name = "TEXT")]
    reference: Option<String>,
}

pub(super) fn list(dossier: &Dossier, date: Period, context: &Context, out: &mut dyn Write) -> Result<()> {
    let caught = fell_due(&context.edition, dossier, date);
    let say = |message| context.translator().say(message);
    if caught.is_empty() {
        return Ok(text::paragraph(out, &say(msg!("renewal-caught-none")))?);
    }
    text::paragraph(out, &say(msg!("renewal-caught", count = caught.len())))?;
    let rows: Vec<_> =
        caught.iter().map(|it| vec![it.id.clone(), context.translator().title(it).to_owned()]).collect();
    text::table(out, "  ", &rows)?;
    text::paragraph(out, &context.notice())?;
    let eni = dossier.vessel.eni;
    Ok(writeln!(
        out,
        "\n{}\n  keelwatch finding renewal {eni} --date {date} [--not-met ID,ID]",
        say(msg!("renewal-record"))
    )?)
}

pub(super) fn run(args: Args, context: &Context, out: &mut dyn Write) -> Result<()> {
    let dossier = context.vessel(&args.vessel)?;
    let (case, eni) = (context.case(&dossier), dossier.vessel.eni);
    let mut grants = case.history.events.iter().filter(|event| event.is_grant() && !event.is_guess());
    let grant = grants.rfind(|grant| args.date.as_ref().is_none_or(|date| *date == grant.date.to_string()));
    let date = grant.map(|grant| grant.date).ok_or_else(|| {
        let when = args.date.as_ref().map_or(format!("by {}", context.as_of), |date| format!("for {date}"));
        Error::not_found(format!(
            "no issue or renewal is on record {when}. `keelwatch certificate list {eni}` shows the dates."
        ))
    })?;
    let find = |typed: &[String]| {
        let ids = typed.iter().map(|id| context.edition.find_requirement(id).map(|it| it.id.as_str()));
        ids.collect::<std::result::Result<Vec<_>, _>>().map_err(|message| context.refusal(&message))
    };
    let (not_met, except) = (find(&args.not_met)?, find(&args.except)?);
    let caught = fell_due(&context.edition, &dossier, date);
    let (open, met): (Vec<_>, Vec<_>) = caught
        .into_iter()
        .filter(|it| !not_met.contains(&it.id.as_str()) && !except.contains(&it.id.as_str()))
        .partition(|it| case.history.ruling(&it.id).is_some_and(|it| it.is_not_met()));
    for requirement in open {
        let id = &requirement.id;
        note!(
            "note: {id} was found not to be met, and stays so. If it was mended: keelwatch finding add {eni} --date {date} --requirement {id} --result met"
        );
    }
    let met = met.into_iter().map(|it| (it.id.as_str(), FindingResult::Met));

    let mut batch = Batch::default();
    for (id, result) in met.chain(not_met.iter().map(|id| (*id, FindingResult::NotMet))) {
        let mut row = Row::of(
            Sheet::Findings,
            [
                ("eni", eni.as_str()),
                ("date", &date.to_string()),
                ("requirement", id),
                ("result", result.as_str()),
            ],
        );
        row.set("reference", args.reference.as_deref());
        batch.add(context.cell_reader().draft(Place::named("keelwatch finding renewal"), row, Intent::Merge));
    }
    super::save(&batch, false, context, out).map(drop)
}
