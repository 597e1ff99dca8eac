//! `keelwatch what-if`

use std::io::Write;

use super::{Context, TableOrJson};
use crate::date::Date;
use crate::documents::difference::WhatIfReport;
use crate::error::{Error, Result};
use crate::fleet::{Action, ComponentId};
use crate::planning::{CertificateChange, Scenario, Waters};
use crate::render::difference::write_what_if;
use crate::render::text;

#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("certificate"))]
pub(super) struct Args {
    vessel: String,
    /// Replace this part, as `rules components` names it
    #[arg(long, value_name = "COMPONENT")]
    replace: Vec<String>,
    /// Convert this part
    #[arg(long, value_name = "COMPONENT")]
    convert: Vec<String>,
    /// The day, month or year of the work [default: today] or of the move [default: the next renewal]
    #[arg(long, value_name = "DATE")]
    on: Option<String>,
    /// Have the next renewal on this day
    #[arg(long, value_name = "DATE", group = "certificate")]
    renew_on: Option<Date>,
    /// Have the certificate extended to this day
    #[arg(long, value_name = "DATE", group = "certificate")]
    extend_to: Option<Date>,
    /// Take a certificate for other waters
    #[arg(long, value_name = "WATERS", group = "certificate", value_parser = super::choice::<Waters>(Waters::NAMES))]
    move_to: Option<Waters>,
    /// Let the certificate lapse
    #[arg(long, group = "certificate")]
    lapse: bool,
    #[arg(long, value_enum, default_value_t)]
    format: TableOrJson,
}

pub(super) fn run(args: Args, context: &Context, out: &mut dyn Write) -> Result<()> {
    let (dossier, translator) = (context.vessel(&args.vessel)?, context.translator());
    let on = args.on.map(|text| context.cell_reader().read_planned(&text, context.as_of));
    let on =
        on.transpose().map_err(|message| Error::invalid(format!("--on: {}", translator.say(message))))?;
    let certificate = (args.renew_on.map(CertificateChange::RenewOn))
        .or(args.extend_to.map(CertificateChange::ExtendTo))
        .or(args.move_to.map(|waters| CertificateChange::MoveTo(waters, on)))
        .or(args.lapse.then_some(CertificateChange::Lapse));
    let mut scenario = Scenario { works: Vec::new(), certificate };
    for (parts, action) in [(&args.replace, Action::Replaced), (&args.convert, Action::Converted)] {
        for part in parts {
            let id =
                context.cell_reader().read_component(part).map_err(|message| context.refusal(&message))?;
            scenario.works.push((ComponentId(id), action, on.unwrap_or(context.as_of)));
        }
    }
    let what_if = scenario
        .apply(&context.edition, &dossier, context.as_of)
        .map_err(|message| context.refusal(&message))?;
    let report = WhatIfReport::new(&what_if, translator);
    if args.format == TableOrJson::Json {
        return super::write_json(out, &context.stamped(report));
    }
    text::hang(
        out,
        "",
        &translator.say(msg!("what-if-heading", name = &dossier.vessel.name.0, eni = dossier.vessel.eni)),
    )?;
    write_what_if(out, &report, translator)?;
    Ok(text::paragraph(out, &context.notice())?)
}
