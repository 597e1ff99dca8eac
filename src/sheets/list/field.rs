//! What a header can stand for: a sheet's own columns, and a few that are taken apart or moved elsewhere.

use crate::fleet::{Column, Kind, Row, Sheet};

const fn extra(name: &'static str, kind: Kind) -> Column {
    Column { name, kind, required: false, key: false }
}

const CERTIFICATE_NUMBER: Column = extra("number", Kind::Text);

static OF_VESSELS: [Column; 4] = [
    extra("dimensions", Kind::Text),
    // The day on today's certificate, which may be that of its first issue or of a renewal.
    extra("issued", Kind::Date),
    CERTIFICATE_NUMBER,
    extra("authority", Kind::Text),
];
static OF_EQUIPMENT: [Column; 1] = [extra("make", Kind::Text)];
static OF_PAPERS: [Column; 1] = [CERTIFICATE_NUMBER];

/// The sheet's own columns come first.
pub(crate) fn fields(sheet: Sheet) -> impl Iterator<Item = &'static Column> + Clone {
    let extras: &[Column] = match sheet {
        Sheet::Vessels => &OF_VESSELS,
        Sheet::Equipment => &OF_EQUIPMENT,
        Sheet::Inspections => &OF_PAPERS,
        _ => &[],
    };
    sheet.columns().iter().chain(extras)
}

/// One line's texts, in the order of [`fields`].
#[derive(Clone, Debug)]
pub(super) struct Typed {
    pub sheet: Sheet,
    pub texts: Vec<Option<String>>,
}

impl Typed {
    pub fn empty(sheet: Sheet) -> Typed {
        Typed { sheet, texts: vec![None; fields(sheet).count()] }
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.texts[fields(self.sheet).position(|field| field.name == name)?].as_deref()
    }

    pub fn set(&mut self, name: &str, text: Option<String>) {
        if let Some(position) = fields(self.sheet).position(|field| field.name == name) {
            self.texts[position] = text;
        }
    }

    /// Sets a field that the line leaves empty.
    pub fn fill(&mut self, name: &str, text: &str) {
        if self.get(name).is_none() {
            self.set(name, Some(text.to_owned()));
        }
    }

    pub fn into_row(mut self) -> Row {
        self.texts.truncate(self.sheet.columns().len());
        Row { sheet: self.sheet, cells: self.texts }
    }
}
