//! Which header stands for which field, if a sheet is a list of one kind.

use super::field::fields;
use super::header::{Head, Headers};
use super::values;
use crate::fleet::{Column, Eni, Kind, Sheet};
use crate::intake::{CellReader, Closeness};
use crate::message::{Arg, Message};
use crate::sheets::{IGNORE, ImportOptions};

/// A header as one field.
#[derive(Clone, Copy)]
pub(super) struct Match {
    /// In the order of [`fields`].
    pub position: usize,
    pub field: &'static Column,
    pub closeness: Closeness,
    /// Most of the cells under it can be read as that field.
    pub fits: bool,
}

impl Match {
    /// Greater for the likelier. Any cell can be read as text, so that proves least.
    fn rank(&self) -> impl Ord + use<> {
        let is_text = matches!(self.field.kind, Kind::Text | Kind::Note);
        (self.closeness.max(Closeness::Alias), self.fits, !is_text, self.closeness)
    }
}

pub(super) struct Layout<'a> {
    pub sheet: Sheet,
    /// For each header.
    pub matches: Vec<Option<Match>>,
    /// It has no column for the kind of equipment, but speaks of engines or their power.
    pub lists_engines: bool,
    options: &'a ImportOptions,
}

fn best_match(sheet: Sheet, head: &Head, reader: CellReader, options: &ImportOptions) -> Option<Match> {
    let mapped = Some(options.column_for(&head.text)).filter(|it| *it != Some(IGNORE))?;
    let candidate = |(position, field): (usize, &'static Column)| {
        let closeness = match head.words.closeness(sheet, field.name) {
            _ if mapped == Some(field.name) => Closeness::Mapped,
            None if values::speak_for_themselves(field) => Closeness::Values,
            found => found?,
        };
        let fits = values::fit(field, head, closeness, reader);
        // "State" may be anything about a vessel, and was not always one of its columns.
        let is_sure = closeness == Closeness::Mapped
            || (closeness >= Closeness::Alias
                && position < sheet.columns().len()
                && (sheet, field.name) != (Sheet::Vessels, "state"));
        // An end, a number or a type that cannot be read is better refused than passed over.
        let is_worth_an_error = closeness > Closeness::Values
            && (matches!(field.kind, Kind::EndDate | Kind::Number { .. }) || field.name == "type");
        (fits || is_sure || is_worth_an_error).then_some(Match { position, field, closeness, fits })
    };
    fields(sheet).enumerate().filter_map(candidate).max_by_key(Match::rank)
}

impl<'a> Layout<'a> {
    pub fn new(
        sheet: Sheet,
        headers: &Headers,
        reader: CellReader,
        options: &'a ImportOptions,
    ) -> Layout<'a> {
        let found: Vec<_> = headers.all.iter().map(|head| best_match(sheet, head, reader, options)).collect();
        let is_beaten = |own: &Match| {
            let mut others = found.iter().flatten().filter(|other| other.position == own.position);
            own.field.name != "make" && others.any(|other| other.rank() > own.rank())
        };
        let matches = found.iter().map(|it| it.filter(|it| !is_beaten(it))).collect();
        let mut layout = Layout { sheet, matches, lists_engines: false, options };
        layout.lists_engines = sheet == Sheet::Equipment
            && !layout.gives("equipment")
            && (layout.has("power_kw") || headers.all.iter().any(|head| head.words.mentions("engine")));
        layout
    }

    pub fn field_of(&self, header: usize) -> Option<&'static Column> {
        self.matches[header].map(|it| it.field)
    }

    /// The first header that stands for a field, by its position.
    pub fn find(&self, name: &str) -> Option<(usize, Match)> {
        self.matches
            .iter()
            .enumerate()
            .find_map(|(index, it)| Some((index, it.filter(|it| it.field.name == name)?)))
    }

    pub fn has(&self, name: &str) -> bool {
        self.find(name).is_some()
    }

    /// Whether a header has the field's documented name, as in an export.
    pub fn names_exactly(&self, name: &str) -> bool {
        self.find(name).is_some_and(|(_, it)| it.closeness == Closeness::Name)
    }

    fn gives(&self, name: &str) -> bool {
        self.has(name) || self.options.sets(name) || (name == "equipment" && self.lists_engines)
    }

    /// Whether it has all that a record of its kind needs. A vessel on record needs only its ENI.
    pub fn is_complete(&self) -> bool {
        let any = |names: [&str; 2]| names.into_iter().any(|name| self.gives(name));
        let mut required = self.sheet.columns().iter().filter(|column| column.required);
        match self.sheet {
            Sheet::Vessels => self.gives("eni"),
            Sheet::Estimates if !any(["cost", "yard_days"]) => false,
            Sheet::Inspections if !any(["date", "valid_until"]) => false,
            _ => required.all(|column| self.gives(column.name)),
        }
    }

    /// What the user must say before the rows can be read, with the column that it is about.
    pub fn question(&self, headers: &Headers) -> Option<(Option<&'static str>, Message)> {
        fields(self.sheet).filter(|field| field.name != "make").find_map(|field| {
            let (label, kind) = (format!("column-{}", field.name), format!("list-of-{}", self.sheet.name()));
            let heads = headers.all.iter().zip(&self.matches);
            let mut given = heads.filter(|(_, it)| it.is_some_and(|it| it.field.name == field.name));
            let message = match (given.next(), given.next()) {
                (Some((first, _)), Some((second, _))) => {
                    msg!(
                        "import-two-headers",
                        first = &first.text,
                        second = &second.text,
                        label = Arg::Label(label)
                    )
                }
                _ if !(field.required && field.key) || self.gives(field.name) => return None,
                _ => match headers.all.iter().find(|head| field.kind == Kind::Eni && looks_like_enis(head)) {
                    Some(head) => msg!("import-which-eni", header = &head.text),
                    None => msg!("import-missing-column", kind = Arg::Label(kind), label = Arg::Label(label)),
                },
            };
            Some((Some(field.name), message))
        })
    }
}

fn looks_like_enis(head: &Head) -> bool {
    head.samples.iter().filter(|text| Eni::read(text).is_some()).count() * 2 > head.samples.len()
}
