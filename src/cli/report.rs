//! `keelwatch report`

use std::io::Write;

use super::{Context, DocumentFormat};
use crate::documents::report::Stamped;
use crate::documents::survey::{SurveyReport, latest_survey};
use crate::error::{Error, Result};

#[derive(clap::Args)]
pub(super) struct Args {
    vessel: String,
    /// The day of the survey [default: that of the latest findings]
    #[arg(long, value_name = "DATE")]
    date: Option<String>,
    #[arg(long, value_enum, default_value_t)]
    format: DocumentFormat,
}

pub(super) fn run(args: Args, context: &Context, out: &mut dyn Write) -> Result<()> {
    let registry = context.registry()?;
    let dossier = registry.find(&args.vessel)?;
    let given =
        args.date.map(|text| context.cell_reader().read_end(&text)).transpose().map_err(Error::invalid)?;
    let is_surveyed =
        |date: &_| dossier.findings.iter().any(|it| it.date == *date && it.date.first <= context.as_of);
    let Some(date) = given.or_else(|| latest_survey(&dossier, context.as_of)).filter(is_surveyed) else {
        let vessel = &dossier.vessel;
        return Err(Error::not_found(msg!("survey-none", name = &vessel.name.0, eni = vessel.eni)));
    };
    let (assessment, surveyors) = (context.assess(&dossier), registry.surveyors(dossier.vessel.eni, date)?);
    let template = match args.format {
        DocumentFormat::Json => {
            let report = SurveyReport::new(&assessment, date, surveyors, context.translator());
            return super::write_json(out, &context.stamped(report));
        }
        DocumentFormat::Table => "report.txt",
        DocumentFormat::Html => "report.html",
    };
    let translator = context.document_translator();
    let report =
        Stamped::new(translator, context.as_of, SurveyReport::new(&assessment, date, surveyors, translator));
    Ok(out.write_all(context.templates()?.render(template, context.language, &report)?.as_bytes())?)
}
