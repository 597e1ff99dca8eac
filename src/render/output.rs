//! What the plan and the schedule share, as they come in every format.

use std::io::Write;

use serde::Serialize;

use super::table::Stamp;
use super::templates::Templates;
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

/// How a result is to be written.
#[derive(Clone, Copy)]
pub(crate) struct Output<'a> {
    pub format: OutputFormat,
    pub translator: Translator<'a>,
    pub as_of: Date,
    pub templates: &'a Templates,
}

#[derive(Serialize)]
struct Drawn<'a, T> {
    #[serde(flatten)]
    result: &'a T,
    drawings: serde_json::Value,
}

impl Output<'_> {
    pub(super) fn notice(self) -> String {
        self.translator.say(self.translator.edition.notice(self.as_of))
    }

    pub(super) fn stamp(self) -> Stamp {
        let edition = self.translator.edition;
        Stamp([
            ("as_of", self.as_of.to_string()),
            ("edition", edition.name.clone()),
            ("edition_in_force", edition.in_force(self.as_of).to_owned()),
            ("notice", self.notice()),
        ])
    }

    /// The template gets the result, its stamp and `drawings`.
    pub(super) fn write_html(
        self,
        out: &mut dyn Write,
        template: &str,
        result: &impl Serialize,
        drawings: serde_json::Value,
    ) -> Result<()> {
        let values = Stamped::new(self.translator, self.as_of, Drawn { result, drawings });
        let page = self.templates.render(template, self.translator.locale.language, &values)?;
        Ok(out.write_all(page.as_bytes())?)
    }
}
