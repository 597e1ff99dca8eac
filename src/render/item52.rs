//! Item 52 through its templates.

use super::templates::{Document, Templates};
use crate::assess::Assessment;
use crate::documents::item52::Item52;
use crate::error::Result;
use crate::translator::Translator;

/// Item 52, with each entry worded by `entry.txt`.
pub(crate) fn draft<'a>(
    assessment: &Assessment<'a>,
    translator: Translator<'a>,
    templates: &Templates,
    with_provisions: bool,
) -> Result<Item52<'a>> {
    Item52::new(assessment, translator, with_provisions, |entry| {
        Ok(templates.render("entry.txt", translator.locale.language, entry)?.trim().to_owned())
    })
}

pub(crate) fn render(
    item: &Item52,
    document: Document,
    translator: Translator,
    templates: &Templates,
) -> Result<String> {
    templates.render(&document.file("item52"), translator.locale.language, item)
}
