//! How a record type describes its columns. Import, export, SQL, flags and forms all follow
//! from this one description.

/// What a column holds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Kind {
    Eni,
    /// A day, month or year that has come.
    Date,
    /// A day, month or year that may lie ahead.
    EndDate,
    Number {
        least: super::Decimal,
        most: super::Decimal,
        whole: bool,
    },
    YesNo,
    Choice(&'static [&'static str]),
    /// One line of text.
    Text,
    /// Text that keeps its line breaks.
    Note,
    Email,
    State,
    Component,
    Requirement,
    Fact,
    /// Read according to the fact that the row names.
    FactValue,
    Quantity,
    /// Read according to the quantity that the row names.
    MeasuredValue,
    /// The id of a recurring inspection, or the name of a document of the user's own.
    Inspection,
}

impl Kind {
    /// Whether another cell of the row says how it is read, so that it may be a number.
    pub fn is_of_any_form(self) -> bool {
        matches!(self, Kind::FactValue | Kind::MeasuredValue)
    }

    /// Whether a text is in the form in which this kind is stored.
    pub fn holds(self, text: &str) -> bool {
        match self {
            Kind::Date | Kind::EndDate => crate::date::Period::parse(text).is_some(),
            Kind::Number { .. } => super::Decimal::parse(text).is_some(),
            Kind::YesNo => <bool as Scalar>::parse(text).is_some(),
            Kind::Choice(names) => names.contains(&text),
            _ => true,
        }
    }
}

#[derive(Debug, PartialEq)]
pub(crate) struct Column {
    pub name: &'static str,
    pub kind: Kind,
    pub required: bool,
    /// Rows that agree in every key column are the same record.
    pub key: bool,
}

/// A value that fills one cell. `parse` reads exactly what `Display` writes.
pub(crate) trait Scalar: Sized {
    const KIND: Kind;
    fn parse(text: &str) -> Option<Self>;
}

/// A scalar, or an optional one.
pub(crate) trait Field: Sized {
    const KIND: Kind;
    const REQUIRED: bool;
    fn from_cell(cell: Option<&str>) -> Option<Self>;
}

impl<T: Scalar> Field for T {
    const KIND: Kind = T::KIND;
    const REQUIRED: bool = true;
    fn from_cell(cell: Option<&str>) -> Option<T> {
        T::parse(cell?)
    }
}

impl<T: Scalar> Field for Option<T> {
    const KIND: Kind = T::KIND;
    const REQUIRED: bool = false;
    fn from_cell(cell: Option<&str>) -> Option<Option<T>> {
        cell.map_or(Some(None), |text| T::parse(text).map(Some))
    }
}

pub(crate) trait Record: Sized {
    const COLUMNS: &'static [Column];
    /// Builds the record from cells in the order of `COLUMNS`, or names the unreadable column.
    fn from_cells<'a>(cells: impl Iterator<Item = Option<&'a str>>) -> Result<Self, &'static str>;
}

/// A closed set of names.
pub(crate) trait Choice: Copy {
    /// The position among the set's names.
    fn index(self) -> usize;
}

/// Declares a record. A field is `name as "column": Type`, with `=> key` if it identifies the row.
macro_rules! record {
    (@name $field:ident) => { stringify!($field) };
    (@name $field:ident $column:literal) => { $column };
    (@key) => { false };
    (@key key) => { true };
    ($(#[$meta:meta])* $name:ident {
        $($(#[$field_meta:meta])* $field:ident $(as $column:literal)?: $type:ty $(=> $key:ident)?,)*
    }) => {
        $(#[$meta])*
        #[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
        pub(crate) struct $name {
            $($(#[$field_meta])* pub $field: $type,)*
        }

        impl $crate::fleet::Record for $name {
            const COLUMNS: &'static [$crate::fleet::Column] = &[$($crate::fleet::Column {
                name: record!(@name $field $($column)?),
                kind: <$type as $crate::fleet::column::Field>::KIND,
                required: <$type as $crate::fleet::column::Field>::REQUIRED,
                key: record!(@key $($key)?),
            }),*];

            fn from_cells<'a>(
                mut cells: impl Iterator<Item = Option<&'a str>>,
            ) -> Result<Self, &'static str> {
                Ok($name {
                    $($field: $crate::fleet::column::Field::from_cell(cells.next().flatten())
                        .ok_or(record!(@name $field $($column)?))?,)*
                })
            }
        }
    };
}

/// Declares an enum whose variants are written as fixed names.
macro_rules! choice {
    ($(#[$meta:meta])* $name:ident { $($(#[$variant_meta:meta])* $variant:ident = $text:literal,)* }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[derive(serde::Serialize, serde::Deserialize)]
        pub(crate) enum $name {
            $($(#[$variant_meta])* #[serde(rename = $text)] $variant,)*
        }

        impl $name {
            pub const ALL: &'static [$name] = &[$($name::$variant),*];
            pub const NAMES: &'static [&'static str] = &[$($text),*];

            pub fn as_str(self) -> &'static str {
                Self::NAMES[self as usize]
            }
        }

        impl $crate::fleet::Choice for $name {
            fn index(self) -> usize {
                self as usize
            }
        }

        impl $crate::fleet::Scalar for $name {
            const KIND: $crate::fleet::Kind = $crate::fleet::Kind::Choice(Self::NAMES);
            fn parse(text: &str) -> Option<Self> {
                Self::ALL.iter().copied().find(|choice| choice.as_str() == text)
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.pad(self.as_str())
            }
        }

        impl From<$name> for $crate::message::Arg {
            fn from(choice: $name) -> Self {
                $crate::message::Arg::Label(format!("choice-{choice}"))
            }
        }
    };
}
