//! The flags that `plan` and `schedule` share: which vessels, and which format.

use std::io::{BufWriter, IsTerminal, Write};
use std::path::PathBuf;

use super::Context;
use crate::error::{Error, Result};
use crate::fleet::{CraftType, Scalar};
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
    /// Write to this file, in place of standard output
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Destination {
    fn format(&self) -> OutputFormat {
        let ending = || OutputFormat::parse(&self.output.as_ref()?.extension()?.to_str()?.to_lowercase());
        self.format.or_else(ending).unwrap_or(OutputFormat::Table)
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
        let write = |out: &mut dyn Write| result(out, output);
        let Some(path) = &self.output else {
            if format == OutputFormat::Xlsx && std::io::stdout().is_terminal() {
                return Err(Error::invalid(
                    "a workbook cannot be shown on a terminal. Name a file with --output.",
                ));
            }
            return write(out);
        };
        if path.exists() && path.canonicalize().ok() == context.db()?.canonicalize().ok() {
            return Err(Error::invalid(format!(
                "--output {} is the registry itself. Name another file.",
                path.display()
            )));
        }
        crate::files::replace(path, |file| {
            let mut file = BufWriter::new(file);
            write(&mut file)?;
            file.flush().map_err(|cause| Error::writing(path, cause.kind()))
        })?;
        Ok(writeln!(out, "Wrote {}.", path.display())?)
    }
}
