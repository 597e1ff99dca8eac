//! The plans for a yard and for a bank, as a page to print, a workbook or text.

mod text;
mod workbook;

use std::io::Write;

use super::output::{Output, OutputFormat};
use crate::documents::handover::{Content, Cost, Handover};
use crate::error::{Error, Result};
use crate::planning::Totals;
use crate::translator::Translator;

pub(crate) const FORMATS: [OutputFormat; 3] = [OutputFormat::Html, OutputFormat::Xlsx, OutputFormat::Table];

pub(crate) fn write(out: &mut dyn Write, plan: &Handover, output: Output) -> Result<()> {
    let translator = output.translator;
    match output.format {
        OutputFormat::Table => Ok(text::write(out, plan, translator)?),
        OutputFormat::Xlsx => Ok(out.write_all(&workbook::bytes(plan, translator)?)?),
        OutputFormat::Html => {
            let template = match plan.content {
                Content::Work(_) => "plan-yard.html",
                Content::Cost(_) => "plan-bank.html",
            };
            Ok(out
                .write_all(output.templates.render(template, translator.locale.language, plan)?.as_bytes())?)
        }
        OutputFormat::Json | OutputFormat::Csv => {
            Err(Error::invalid(translator.say(msg!("handover-format"))))
        }
    }
}

fn year_headers(cost: &Cost, translator: Translator) -> [String; 4] {
    let [year, items, without] =
        [msg!("label-year"), msg!("label-items"), msg!("label-no-estimate")].map(|it| translator.say(it));
    [year, items, without, cost.cost_label.clone()]
}

fn years(cost: &Cost, translator: Translator) -> Vec<(String, Totals)> {
    let name =
        |year: Option<i32>| year.map_or_else(|| translator.say(msg!("plan-undated")), |it| it.to_string());
    cost.years.iter().map(|it| (name(it.year), it.totals)).collect()
}
