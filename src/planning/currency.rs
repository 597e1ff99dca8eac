//! The currency that estimates and prices are stated in. Nothing is ever converted.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::message::{Locale, Message};

/// Three capitals, as in ISO 4217.
#[derive(Clone, Debug, Deserialize, Serialize)]
#[serde(try_from = "String")]
pub(crate) struct Currency(String);

impl Currency {
    pub fn read(text: &str) -> Result<Currency, Message> {
        let code = text.trim().to_ascii_uppercase();
        let is_code = code.len() == 3 && code.bytes().all(|letter| letter.is_ascii_uppercase());
        is_code.then_some(Currency(code)).ok_or_else(|| msg!("problem-currency", value = text))
    }
}

impl Default for Currency {
    fn default() -> Currency {
        Currency("EUR".to_owned())
    }
}

impl fmt::Display for Currency {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl FromStr for Currency {
    type Err = String;

    fn from_str(text: &str) -> Result<Currency, String> {
        Currency::read(text).map_err(|problem| Locale::english().say(&problem))
    }
}

impl TryFrom<String> for Currency {
    type Error = String;

    fn try_from(text: String) -> Result<Currency, String> {
        text.parse()
    }
}
