//! The checklist as text or a page.

use super::templates::{Document, Templates};
use crate::assess::Assessment;
use crate::documents::checklist::Checklist;
use crate::documents::report::{Detail, VesselReport};
use crate::error::Result;
use crate::translator::Translator;

pub(crate) fn render<'a>(
    assessment: &Assessment<'a>,
    document: Document,
    translator: Translator<'a>,
    templates: &Templates,
) -> Result<String> {
    let report = VesselReport::new(assessment, translator, Detail::All);
    let checklist = Checklist::new(assessment, &report, translator);
    templates.render(&document.file("checklist"), translator.locale.language, &checklist)
}
