//! Recognises a sheet by the headers of its columns.

use super::ImportOptions;
use crate::fleet::Sheet;

/// Which sheet a header row belongs to, and the column that each header stands for.
#[derive(Clone, Debug)]
pub(crate) struct Layout {
    pub sheet: Sheet,
    /// For each header, a position among the sheet's columns.
    pub columns: Vec<Option<usize>>,
}

const ALIASES: &[(&str, &str)] = &[("year_built", "built"), ("width_m", "beam_m")];

fn simplify(header: &str) -> String {
    header.trim().to_lowercase().replace([' ', '-'], "_")
}

fn column(sheet: Sheet, header: &str, options: &ImportOptions) -> Option<usize> {
    let header = simplify(header);
    let mapped = options.map.iter().find(|(from, _)| simplify(from) == header).map(|(_, to)| to.as_str());
    let alias = || ALIASES.iter().find(|(alias, _)| *alias == header).map(|(_, column)| *column);
    sheet.position(mapped.or_else(alias).unwrap_or(&header))
}

/// The sheet that has all its required columns here, and the most columns of any.
pub(super) fn recognise(headers: &[String], options: &ImportOptions) -> Option<Layout> {
    let score = |layout: &Layout| {
        let given = |index: usize| {
            layout.columns.contains(&Some(index))
                || options.set.iter().any(|(name, _)| layout.sheet.position(name) == Some(index))
        };
        let required = || layout.sheet.columns().iter().enumerate().filter(|(_, column)| column.required);
        let matched = layout.columns.iter().flatten().count();
        let telling = required()
            .filter(|(index, column)| given(*index) && !matches!(column.name, "eni" | "date"))
            .count();
        (
            required().all(|(index, _)| given(index)),
            telling > 0 || layout.sheet == Sheet::Vessels,
            matched,
            telling,
        )
    };
    let layout = |sheet: &Sheet| Layout {
        sheet: *sheet,
        columns: headers.iter().map(|header| column(*sheet, header, options)).collect(),
    };
    Sheet::ALL
        .iter()
        .map(layout)
        .max_by_key(score)
        .filter(|layout| layout.columns.iter().any(Option::is_some))
}
