//! Everything on record about one vessel, and the sheets that it is kept in.

use super::*;

macro_rules! sheets {
    ($($sheet:ident($record:ident) in $field:ident, $command:literal;)*) => {
        /// A kind of record: a table in the registry, and a sheet in a workbook.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub(crate) enum Sheet {
            Vessels,
            $($sheet,)*
        }

        impl Sheet {
            pub const ALL: &'static [Sheet] = &[Sheet::Vessels, $(Sheet::$sheet),*];

            pub fn name(self) -> &'static str {
                match self {
                    Sheet::Vessels => "vessels",
                    $(Sheet::$sheet => stringify!($field),)*
                }
            }

            /// The word for one record, which is also its command.
            pub fn singular(self) -> &'static str {
                match self {
                    Sheet::Vessels => "vessel",
                    $(Sheet::$sheet => $command,)*
                }
            }

            /// The first column is always the ENI.
            pub fn columns(self) -> &'static [Column] {
                match self {
                    Sheet::Vessels => Vessel::COLUMNS,
                    $(Sheet::$sheet => $record::COLUMNS,)*
                }
            }
        }

        #[derive(Clone, Debug)]
        pub(crate) struct Dossier {
            pub vessel: Vessel,
            $(pub $field: Vec<$record>,)*
        }

        impl Dossier {
            pub fn new(vessel: Vessel) -> Dossier {
                Dossier { vessel, $($field: Vec::new(),)* }
            }

            /// Adds a record from its cells, or names the unreadable column.
            pub fn add<'a>(
                &mut self,
                sheet: Sheet,
                cells: impl Iterator<Item = Option<&'a str>>,
            ) -> Result<(), &'static str> {
                match sheet {
                    Sheet::Vessels => self.vessel = Vessel::from_cells(cells)?,
                    $(Sheet::$sheet => self.$field.push($record::from_cells(cells)?),)*
                }
                Ok(())
            }
        }
    };
}

sheets! {
    Certificates(CertificateEvent) in certificates, "certificate";
    Works(Work) in works, "work";
    Findings(Finding) in findings, "finding";
    Facts(FactRecord) in facts, "fact";
    Equipment(Equipment) in equipment, "equipment";
    Inspections(Inspection) in inspections, "inspection";
    Plates(Plate) in plates, "plate";
    Remarks(Remark) in remarks, "remark";
    Contacts(Contact) in contacts, "contact";
    Bookings(Booking) in bookings, "booking";
    Estimates(Estimate) in estimates, "estimate";
    Reviews(Review) in reviews, "review";
    History(EarlierValue) in history, "history";
    Measurements(Measurement) in measurements, "measurement";
    Attachments(Attachment) in attachments, "attachment";
}

impl Sheet {
    /// Those that people type and keep in spreadsheets: all but the attachments, which come last.
    pub const LISTS: &'static [Sheet] = Sheet::ALL.split_at(Sheet::Attachments as usize).0;
    /// Those whose records can have attachments of their own.
    pub const WITH_ATTACHMENTS: [Sheet; 3] = [Sheet::Certificates, Sheet::Works, Sheet::Findings];

    /// Names one of a vessel's records by its key cells after the ENI. Unlike an id, it survives an export.
    pub fn link<'a>(self, key: impl IntoIterator<Item = &'a str>) -> String {
        [self.singular()].into_iter().chain(key).collect::<Vec<_>>().join(" ")
    }

    pub fn position(self, column: &str) -> Option<usize> {
        self.columns().iter().position(|known| known.name == column)
    }
}

/// A record as text cells, in the order of its sheet's columns.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Row {
    pub sheet: Sheet,
    pub cells: Vec<Option<String>>,
}

impl Row {
    pub fn empty(sheet: Sheet) -> Row {
        Row { sheet, cells: vec![None; sheet.columns().len()] }
    }

    pub fn of<'a>(sheet: Sheet, cells: impl IntoIterator<Item = (&'a str, &'a str)>) -> Row {
        let mut row = Row::empty(sheet);
        cells.into_iter().for_each(|(column, text)| row.set(column, Some(text)));
        row
    }

    pub fn texts(&self) -> impl Iterator<Item = Option<&str>> {
        self.cells.iter().map(Option::as_deref)
    }

    /// The filled cells, with their columns.
    pub fn filled(&self) -> impl Iterator<Item = (&'static Column, &str)> {
        self.sheet.columns().iter().zip(self.texts()).filter_map(|(column, text)| Some((column, text?)))
    }

    pub fn get(&self, column: &str) -> Option<&str> {
        self.cells.get(self.sheet.position(column)?)?.as_deref()
    }

    /// Sets a cell, if the sheet has that column.
    pub fn set(&mut self, column: &str, text: Option<&str>) {
        if let Some(position) = self.sheet.position(column) {
            self.cells[position] = text.map(str::to_owned);
        }
    }

    pub fn eni(&self) -> Option<Eni> {
        Eni::parse(self.cells.first()?.as_deref()?)
    }

    /// What an attachment of this record holds in `attached_to`.
    pub fn link(&self) -> String {
        self.sheet.link(
            self.filled().filter(|(column, _)| column.key && column.name != "eni").map(|(_, text)| text),
        )
    }

    /// The cells that identify the record.
    pub fn key(&self) -> (Sheet, Vec<Option<String>>) {
        let cells = self.sheet.columns().iter().zip(&self.cells);
        (self.sheet, cells.filter(|(column, _)| column.key).map(|(_, cell)| cell.clone()).collect())
    }
}

impl Dossier {
    /// Drops the records that an assessment on `day` would ignore.
    pub fn forget_after(&mut self, day: crate::Date) {
        self.certificates.retain(|it| it.date.first <= day);
        self.works.retain(|it| it.date.first <= day);
        self.findings.retain(|it| it.date.first <= day);
        self.reviews.retain(|it| it.date.first <= day);
        self.measurements.retain(|it| it.date.first <= day);
        self.facts.retain(|it| it.date.is_none_or(|date| date.first <= day));
        self.equipment.retain(|it| it.installed.is_none_or(|date| date.first <= day));
    }

    /// The dossier made of `rows`, if one of them is the vessel.
    pub fn from_rows<'a>(
        rows: impl Iterator<Item = &'a Row> + Clone,
    ) -> Result<Option<Dossier>, &'static str> {
        let Some(vessel) = rows.clone().find(|row| row.sheet == Sheet::Vessels) else {
            return Ok(None);
        };
        let mut dossier = Dossier::new(Vessel::from_cells(vessel.texts())?);
        for row in rows.filter(|row| row.sheet != Sheet::Vessels) {
            dossier.add(row.sheet, row.texts())?;
        }
        Ok(Some(dossier))
    }
}

/// What one of its records is called.
impl From<Sheet> for crate::message::Arg {
    fn from(sheet: Sheet) -> Self {
        crate::message::Arg::Label(format!("record-{}", sheet.name()))
    }
}
