//! Reads one sheet as a list of records: what it is about, what its columns are, and then its rows.

mod drafts;
mod equipment;
pub(super) mod field;
mod header;
mod layout;
mod paper;
mod rows;
mod subject;
mod units;
mod values;
mod vessel;

pub(super) use self::header::Headers;
pub(super) use self::header::SEARCHED_LINES;
use super::Import;
use super::grid::Grid;
use super::understood::{Heading, Understood};
use crate::intake::{Place, Problem};

/// Returns whether the grid is a list. Among several sheets, one without an ENI is a cover or a legend.
pub(super) fn read(import: &mut Import, grid: &Grid, is_alone: bool) -> bool {
    let Some(headers) = Headers::find(grid, import.options) else { return false };
    let (layout, doubt) = subject::choose(&headers, &grid.name, is_alone, import.reader, import.options);
    if !is_alone && !layout.has("eni") && !layout.is_complete() {
        return false;
    }
    let heading = |(index, head): (usize, &header::Head)| Heading {
        header: head.text.clone(),
        column: layout.field_of(index).map(|field| field.name),
        is_unit: false,
        example: head.samples.first().map(|text| ((*text).to_owned(), (*text).to_owned())),
    };
    let mut understood = Understood {
        name: grid.name.clone(),
        sheet: layout.sheet,
        is_in_doubt: doubt.is_some(),
        rows: 0,
        columns: headers.all.iter().enumerate().map(heading).collect(),
        values: Vec::new(),
    };
    let place = Place { source: grid.name.as_str().into(), line: Some(headers.line.number) };
    match doubt.map(|message| (None, message)).or_else(|| layout.question(&headers)) {
        Some((column, message)) => import.batch.questions.push(Problem::new(&place, column, message)),
        None => rows::read(import, grid, &headers, &layout, &mut understood, &place),
    }
    import.understood.push(understood);
    true
}

/// Gives a cell to each reader of cells that hold several values.
#[cfg(fuzzing)]
pub(super) fn take_apart(text: &str) {
    let _ = (vessel::build_year(text, true), vessel::dimensions(text), vessel::zones(text, true));
    let _ = equipment::count_and_power(text);
}

/// Of a build year such as "1958/1974", the year that counts. Any other text stays as it is.
pub(crate) fn earliest_year(text: &str) -> String {
    vessel::build_year(text, true).map_or_else(|| text.to_owned(), |reworded| reworded.text)
}
