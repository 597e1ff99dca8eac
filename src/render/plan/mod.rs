//! The plan in each format. All but HTML are written one vessel at a time.

mod drawings;
mod json;
mod tables;
mod text;

use std::io::Write;

pub(crate) use self::drawings::drawings;
use super::output::{Output, OutputFormat};
use crate::documents::fleet_plan::{FleetPlan, PlanReport};
use crate::documents::vessel_plan::PlanDetail;
use crate::dossiers::Dossiers;
use crate::error::Result;
use crate::planning::Filter;

/// The plan of the vessels that `filter` admits. A summary leaves out the single items.
pub(crate) fn write(
    out: &mut dyn Write,
    vessels: &impl Dossiers,
    filter: &Filter,
    is_summary: bool,
    output: Output,
) -> Result<()> {
    let Output { format, translator, as_of, .. } = output;
    let plan = FleetPlan { vessels, filter, translator, as_of };
    let detail = match format {
        _ if is_summary => PlanDetail::Totals,
        OutputFormat::Csv | OutputFormat::Xlsx => PlanDetail::Items,
        _ => PlanDetail::Full,
    };
    match format {
        OutputFormat::Table => {
            text::write(out, &plan, detail)?;
            Ok(super::text::paragraph(out, &output.notice())?)
        }
        OutputFormat::Json => json::write(out, &plan, detail),
        OutputFormat::Csv => tables::write_csv(out, &plan, detail, &output.stamp()),
        OutputFormat::Xlsx => tables::write_xlsx(out, &plan, detail, &output.stamp()),
        OutputFormat::Html => write_html(out, &plan.report(detail)?, output),
    }
}

pub(crate) fn write_html(out: &mut dyn Write, report: &PlanReport, output: Output) -> Result<()> {
    output.write_html(out, "plan.html", report, drawings(report, output.translator, output.as_of))
}
