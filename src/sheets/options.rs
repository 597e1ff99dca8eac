//! What the user says about how sheets are to be read, and a warning for whatever could not be obeyed.

use super::list::field::fields;
use super::understood::Understood;
use crate::error::{Error, Result};
use crate::fleet::Sheet;
use crate::intake::{CellReader, Habits, fold};
use crate::message::{Arg, Message};
use crate::registry::ValueAnswer;

/// The column to map a header to so that it is not read.
pub(crate) const IGNORE: &str = "-";

#[derive(Clone, Debug, Default)]
pub(crate) struct ImportOptions {
    /// Column and value, for rows that leave the column empty.
    pub set: Vec<(String, String)>,
    /// Header and the column that it stands for.
    pub map: Vec<(String, String)>,
    /// What a sheet is a list of, with the end of its name if only that sheet is meant.
    pub kinds: Vec<(Option<String>, Sheet)>,
    pub values: Vec<ValueAnswer>,
    /// The values of earlier imports.
    pub remembered: Vec<ValueAnswer>,
    pub encoding: Option<super::TextEncoding>,
}

impl ImportOptions {
    pub(super) fn check(&self, reader: CellReader) -> Result<()> {
        let all = || Sheet::LISTS.iter().flat_map(|sheet| fields(*sheet));
        let set = self.set.iter().map(|(column, _)| ("--set", column));
        let mapped = self.map.iter().map(|(_, column)| ("--map", column)).filter(|(_, it)| *it != IGNORE);
        for (option, column) in set.chain(mapped).chain(self.values.iter().map(|it| ("--value", &it.column)))
        {
            if all().all(|field| field.name != column) {
                let hint = crate::suggest::hint(column, all().map(|field| field.name));
                return Err(Error::invalid(msg!(
                    "import-no-column",
                    option = option,
                    column = column,
                    hint = hint
                )));
            }
        }
        for answer in &self.values {
            let readings = all().filter(|field| field.name == answer.column);
            let readings = readings.map(|field| reader.read_alone(field, &answer.value, &Habits::default()));
            if let Some(Err(cause)) = readings.reduce(std::result::Result::or) {
                return Err(Error::invalid(msg!("import-value-wrong", text = &answer.text, cause = cause)));
            }
        }
        Ok(())
    }

    pub(super) fn column_for(&self, header: &str) -> Option<&str> {
        let header = fold(header);
        self.map.iter().find(|(from, _)| fold(from) == header).map(|(_, column)| column.as_str())
    }

    pub(super) fn sets(&self, column: &str) -> bool {
        self.set.iter().any(|(name, _)| name == column)
    }

    /// The kind given for this very sheet, and the kind given for any.
    pub(super) fn kinds_for(&self, sheet: &str) -> [Option<Sheet>; 2] {
        let own = self.kinds.iter().find(|(name, _)| name.as_ref().is_some_and(|name| sheet.ends_with(name)));
        [own, self.kinds.iter().find(|(name, _)| name.is_none())].map(|found| found.map(|(_, kind)| *kind))
    }

    /// What a text means in a column, and whether that was said on an earlier import.
    pub(super) fn answer(&self, column: &str, text: &str) -> Option<(&ValueAnswer, bool)> {
        let all = self.values.iter().map(|it| (it, false)).chain(self.remembered.iter().map(|it| (it, true)));
        all.into_iter().find(|(it, _)| it.column == column && it.text.to_lowercase() == text.to_lowercase())
    }

    /// Why each option that had no effect on these sheets had none.
    pub(super) fn unused(&self, sheets: &[Understood], used: &[ValueAnswer]) -> Vec<Message> {
        let kind = |sheet: Sheet| Arg::Label(format!("list-of-{}", sheet.name()));
        let mut warnings = Vec::new();
        for (header, column) in &self.map {
            let headings = sheets.iter().flat_map(|sheet| sheet.columns.iter().map(move |it| (sheet, it)));
            let found: Vec<_> = headings.filter(|(_, it)| fold(&it.header) == fold(header)).collect();
            warnings.extend(match found.first() {
                None => Some(msg!("import-map-no-header", header = header)),
                _ if found.iter().any(|(_, it)| it.column.unwrap_or(IGNORE) == column) => None,
                Some((sheet, _)) => Some(msg!(
                    "import-map-no-column",
                    header = header,
                    column = Arg::header(column),
                    kind = kind(sheet.sheet)
                )),
            });
        }
        for (column, _) in &self.set {
            let is_there = sheets.iter().any(|it| fields(it.sheet).any(|field| field.name == column));
            warnings.extend((!is_there).then(|| msg!("import-set-unused", column = Arg::header(column))));
        }
        for answer in self.values.iter().filter(|it| !used.contains(it)) {
            warnings.push(msg!(
                "import-value-unused",
                text = &answer.text,
                column = Arg::header(&answer.column)
            ));
        }
        for (name, wanted) in &self.kinds {
            let is_meant = |it: &&Understood| name.as_ref().is_none_or(|name| it.name.ends_with(name));
            let is_obeyed = sheets.iter().filter(is_meant).any(|it| it.sheet == *wanted);
            warnings.extend((!is_obeyed).then(|| msg!("import-as-unused", kind = kind(*wanted))));
        }
        warnings
    }
}
