//! A result that comes in every format.

use std::io::{self, Write};

use serde::Serialize;

use super::table::{self, Table};
use super::templates::Templates;
use super::text;
use crate::date::Date;
use crate::documents::report::Stamped;
use crate::error::Result;
use crate::translator::Translator;

choice! {
    OutputFormat {
        Table = "table",
        Json = "json",
        Csv = "csv",
        Xlsx = "xlsx",
        Html = "html",
    }
}

pub(crate) trait Output: Serialize + Sized {
    const TEMPLATE: &'static str;

    /// The first is the one that CSV gets.
    fn tables(&self) -> Vec<Table>;

    fn write_text(&self, out: &mut dyn Write, translator: Translator) -> io::Result<()>;

    /// What the template gets beside the result itself.
    fn drawings(&self, _translator: Translator) -> serde_json::Value {
        serde_json::Value::Null
    }

    fn write(
        &self,
        out: &mut dyn Write,
        format: OutputFormat,
        translator: Translator,
        as_of: Date,
        templates: &Templates,
    ) -> Result<()> {
        let (edition, day, notice) =
            (translator.edition, as_of.to_string(), translator.say(translator.edition.notice(as_of)));
        let stamp = [
            ("as_of", &*day),
            ("edition", &edition.name),
            ("edition_in_force", edition.in_force(as_of)),
            ("notice", &notice),
        ];
        match format {
            OutputFormat::Table => {
                self.write_text(out, translator).and_then(|()| text::paragraph(out, &notice))?
            }
            OutputFormat::Json => {
                serde_json::to_writer_pretty(&mut *out, &Stamped::new(translator, as_of, self))
                    .map_err(io::Error::from)?;
                writeln!(out)?;
            }
            OutputFormat::Csv => {
                self.tables().iter().take(1).try_for_each(|table| table.write_csv(out, &stamp[..3]))?
            }
            OutputFormat::Xlsx => out.write_all(&table::workbook(&self.tables(), &stamp)?)?,
            OutputFormat::Html => {
                let values = Stamped::new(
                    translator,
                    as_of,
                    Drawn { result: self, drawings: self.drawings(translator) },
                );
                out.write_all(
                    templates.render(Self::TEMPLATE, translator.locale.language, &values)?.as_bytes(),
                )?;
            }
        }
        Ok(())
    }
}

#[derive(Serialize)]
struct Drawn<'a, T> {
    #[serde(flatten)]
    result: &'a T,
    drawings: serde_json::Value,
}
