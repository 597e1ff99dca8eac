//! The flags that `plan` and `schedule` share: which vessels, and which format.

use std::io::{IsTerminal, Write};

use super::Context;
use crate::error::{Error, Result};
use crate::fleet::CraftType;
use crate::planning::Filter;
use crate::render::output::{Output, OutputFormat};
use crate::translator::Translator;

#[derive(clap::Args)]
pub(super) struct Selection {
    /// Only vessels whose inspection body has this in its name
    #[arg(long, value_name = "TEXT")]
    body: Option<String>,
    /// Only vessels whose owner has this in its name
    #[arg(long, value_name = "TEXT")]
    owner: Option<String>,
    /// Only this type of craft
    #[arg(long = "type", value_name = "TYPE", value_parser = super::choice::<CraftType>(CraftType::NAMES))]
    craft: Option<CraftType>,
    /// Only vessels under 32.02, under 32.05, under 33.02, or under no table
    #[arg(long, value_parser = Filter::REGIMES)]
    regime: Option<String>,
    /// Take any lapse of the certificate to withdraw all relief
    #[arg(long)]
    strict_lapse: bool,
}

impl Selection {
    pub fn filter(self) -> Filter {
        Filter {
            body: self.body,
            owner: self.owner,
            search: None,
            craft: self.craft,
            regime: self.regime,
            strict_lapse: self.strict_lapse,
        }
    }
}

#[derive(clap::Args)]
pub(super) struct Destination {
    /// [default: the ending of --output, else table]
    #[arg(long, value_parser = super::choice::<OutputFormat>(OutputFormat::NAMES))]
    format: Option<OutputFormat>,
}

impl Destination {
    fn format(&self) -> OutputFormat {
        self.format.unwrap_or(OutputFormat::Table)
    }

    pub fn translator<'a>(&self, context: &'a Context) -> Translator<'a> {
        if self.format() == OutputFormat::Html { context.document_translator() } else { context.translator() }
    }

    pub fn write(
        &self,
        context: &Context,
        out: &mut dyn Write,
        result: impl FnOnce(&mut dyn Write, Output) -> Result<()>,
    ) -> Result<()> {
        let (format, templates) = (self.format(), &context.templates()?);
        let output = Output { format, translator: self.translator(context), as_of: context.as_of, templates };
        if format == OutputFormat::Xlsx && context.output.is_none() && std::io::stdout().is_terminal() {
            return Err(Error::invalid(
                "a workbook cannot be shown on a terminal. Name a file with --output.",
            ));
        }
        result(out, output)
    }
}
