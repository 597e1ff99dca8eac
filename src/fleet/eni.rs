//! The European vessel identification number.

use std::fmt;
use std::str::FromStr;

use super::{Kind, Scalar};
use crate::Error;

/// An ENI: eight digits, leading zeros included.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Eni([u8; 8]);

impl Eni {
    /// The eight digits.
    pub fn as_str(&self) -> &str {
        std::str::from_utf8(&self.0).unwrap_or_default()
    }

    /// Lists write 00000000 for a vessel that has no ENI.
    pub(crate) fn is_placeholder(self) -> bool {
        self.0 == [b'0'; 8]
    }

    /// Reads an ENI as people type it: with spaces, a letter O, or without its leading zero.
    pub(crate) fn read(text: &str) -> Option<Eni> {
        let text = text.trim().trim_start_matches('\'');
        let text = text.strip_prefix("ENI").or_else(|| text.strip_suffix(".0")).unwrap_or(text);
        let digits: String = text
            .chars()
            .filter(|c| !c.is_whitespace())
            .map(|c| if matches!(c, 'o' | 'O') { '0' } else { c })
            .collect();
        match digits.len() {
            7 => Eni::parse(&format!("0{digits}")),
            _ => Eni::parse(&digits),
        }
    }
}

impl Scalar for Eni {
    const KIND: Kind = Kind::Eni;
    fn parse(text: &str) -> Option<Eni> {
        let digits: [u8; 8] = text.as_bytes().try_into().ok()?;
        digits.iter().all(u8::is_ascii_digit).then_some(Eni(digits))
    }
}

impl FromStr for Eni {
    type Err = Error;

    fn from_str(text: &str) -> Result<Eni, Error> {
        Eni::read(text).ok_or_else(|| Error::invalid(msg!("problem-eni", value = text)))
    }
}

impl fmt::Display for Eni {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl fmt::Debug for Eni {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl serde::Serialize for Eni {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.as_str())
    }
}

impl From<Eni> for crate::message::Arg {
    fn from(eni: Eni) -> Self {
        eni.as_str().into()
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::Eni;

    proptest! {
            #![proptest_config(crate::testing::config(500))]

            #[test]
            fn an_eni_survives_the_ways_it_is_typed(number in 1_000_000..100_000_000_u32) {
                let eni = format!("{number:08}");
                let typed = [number.to_string(), format!("{number}.0"), eni.replace('0', "O"), format!("ENI {} {}", &eni[..3], &eni[3..])];
                for text in typed {
                    prop_assert_eq!(Eni::read(&text).map(|it| it.to_string()), Some(eni.clone()));
                }
            }

            #[test]
            fn no_digit_is_dropped_and_only_one_zero_is_added(text in r"[0-9 ,/é-]{0,12}") {
                let digits: String = text.chars().filter(char::is_ascii_digit).collect();
                if let Some(eni) = Eni::read(&text) {
                    prop_assert!(digits.len() >= 7);
    prop_assert_eq!(eni.to_string(), format!("{digits:0>8}"));
                }
            }
        }
}
