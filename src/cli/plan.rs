//! `keelwatch plan`

use std::io::Write;

use super::Context;
use super::output::{Destination, Selection};
use crate::assess::{Options, assess};
use crate::documents::handover::{Handover, Recipient};
use crate::error::Result;
use crate::planning::{Currency, Estimates};
use crate::render::output::OutputFormat;
use crate::render::{handover, plan};

#[derive(clap::Args)]
pub(super) struct Args {
    /// Without one, the whole fleet
    #[arg(value_name = "VESSEL")]
    vessels: Vec<String>,
    /// Only the totals of each visit and year
    #[arg(long)]
    summary: bool,
    /// One vessel's plan to hand over: the work for a yard, or the cost for a bank or buyer
    #[arg(long = "for", value_name = "WHOM", value_parser = super::choice::<Recipient>(Recipient::NAMES))]
    #[arg(conflicts_with_all = ["summary", "body", "owner", "craft", "regime"])]
    recipient: Option<Recipient>,
    /// The currency that such a plan states. Nothing is converted [default: the setting, else EUR]
    #[arg(long, value_name = "CODE", requires = "recipient")]
    currency: Option<Currency>,
    #[command(flatten)]
    selection: Selection,
    #[command(flatten)]
    destination: Destination,
}

pub(super) fn run(args: Args, context: &Context, out: &mut dyn Write) -> Result<()> {
    if let Some(recipient) = args.recipient {
        return hand_over(recipient, args, context, out);
    }
    let registry = context.registry()?;
    let (vessels, filter) = (registry.vessels(&args.vessels)?, args.selection.filter());
    args.destination
        .write(context, out, |out, output| plan::write(out, &vessels, &filter, args.summary, output))
}

fn hand_over(recipient: Recipient, args: Args, context: &Context, out: &mut dyn Write) -> Result<()> {
    let [vessel] = &args.vessels[..] else { return Err(context.refusal(&msg!("handover-one-vessel"))) };
    let registry = context.registry()?;
    let (dossier, estimates) = (registry.find(vessel)?, Estimates(registry.fleet_estimates()?));
    let options = Options { as_of: context.as_of, strict_lapse: args.selection.filter().strict_lapse };
    let assessment = assess(&context.edition, &dossier, options);
    let currency = args.currency.as_ref().unwrap_or(&context.settings.currency);
    args.destination.write(context, out, |out, output| {
        // These workbooks are for people, so they have the language's own dates.
        let is_workbook = output.format == OutputFormat::Xlsx;
        let translator = if is_workbook { context.document_translator() } else { output.translator };
        handover::write(out, &Handover::new(recipient, &assessment, &estimates, currency, translator), output)
    })
}
