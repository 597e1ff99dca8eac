//! Numbers and texts that fill a cell.

use std::fmt;
use std::ops::Deref;

use super::{Kind, Scalar};
use crate::date::Period;

/// A number held exactly in thousandths, so that a beam of 7.30 m is not above 7.30 m.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Decimal(i64);

impl Decimal {
    pub const fn whole(number: i64) -> Decimal {
        Decimal(number * 1000)
    }

    pub const fn thousandths(thousandths: i64) -> Decimal {
        Decimal(thousandths)
    }

    pub fn rounded(number: f64) -> Option<Decimal> {
        (0.0..1e12).contains(&number).then(|| Decimal((number * 1000.0).round() as i64))
    }

    /// Reads digits with an optional decimal point.
    pub fn parse(text: &str) -> Option<Decimal> {
        let plain = text.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.');
        Decimal::rounded(text.parse().ok().filter(|_| plain)?)
    }

    pub fn as_f64(self) -> f64 {
        self.0 as f64 / 1000.0
    }

    pub fn plus(self, other: Decimal) -> Decimal {
        Decimal(self.0.saturating_add(other.0))
    }

    pub fn is_whole(self) -> bool {
        self.0 % 1000 == 0
    }

    /// The whole part.
    pub fn as_i32(self) -> i32 {
        i32::try_from(self.0 / 1000).unwrap_or(i32::MAX)
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_f64().fmt(f)
    }
}

impl serde::Serialize for Decimal {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if self.is_whole() {
            serializer.serialize_i64(self.0 / 1000)
        } else {
            serializer.serialize_f64(self.as_f64())
        }
    }
}

macro_rules! number {
    ($($(#[$meta:meta])* $name:ident($least:expr, $most:expr, whole = $whole:expr);)*) => {$(
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        pub(crate) struct $name(pub Decimal);

        impl Scalar for $name {
            const KIND: Kind =
                Kind::Number { least: $least, most: Decimal::whole($most), whole: $whole };
            fn parse(text: &str) -> Option<Self> {
                Decimal::parse(text).map($name)
            }
        }
    )*};
}

number! {
    Metres(Decimal::thousandths(100), 500, whole = false);
    /// A number of people or berths.
    Count(Decimal::whole(0), 100_000, whole = true);
    Years(Decimal::whole(1), 25, whole = true);
    Kilowatts(Decimal::thousandths(100), 100_000, whole = false);
    Draught(Decimal::thousandths(100), 15, whole = false);
    /// In millimetres.
    Thickness(Decimal::thousandths(100), 100, whole = false);
    /// In millimetres.
    Spacing(Decimal::whole(100), 3000, whole = false);
    /// In the user's own currency.
    Money(Decimal::whole(0), 1_000_000_000, whole = false);
    Days(Decimal::whole(0), 900, whole = false);
    Kilobytes(Decimal::whole(0), 1_000_000, whole = true);
}

macro_rules! text {
    ($($(#[$meta:meta])* $name:ident($kind:ident);)*) => {$(
        $(#[$meta])*
        #[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, serde::Serialize)]
        pub(crate) struct $name(pub String);

        impl Scalar for $name {
            const KIND: Kind = Kind::$kind;
            fn parse(text: &str) -> Option<Self> {
                Some($name(text.to_owned()))
            }
        }

        impl Deref for $name {
            type Target = str;
            fn deref(&self) -> &str {
                &self.0
            }
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(&self.0)
            }
        }
    )*};
}

text! {
    Text(Text);
    Note(Note);
    Email(Email);
    /// A two-letter country code.
    State(State);
    ComponentId(Component);
    RequirementId(Requirement);
    FactId(Fact);
    InspectionId(Inspection);
    /// A fact's value as written. The edition says how to read it.
    FactValue(FactValue);
    QuantityId(Quantity);
    /// Its quantity says how to read it.
    MeasuredValue(MeasuredValue);
}

impl Scalar for Period {
    const KIND: Kind = Kind::Date;
    fn parse(text: &str) -> Option<Period> {
        Period::parse(text)
    }
}

/// The end of something. A month or year counts from its first day.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Until(pub Period);

impl Scalar for Until {
    const KIND: Kind = Kind::EndDate;
    fn parse(text: &str) -> Option<Until> {
        Period::parse(text).map(Until)
    }
}

impl Scalar for bool {
    const KIND: Kind = Kind::YesNo;
    fn parse(text: &str) -> Option<bool> {
        match text {
            "yes" => Some(true),
            "no" => Some(false),
            _ => None,
        }
    }
}
