//! Where letters are handed over.

use std::path::PathBuf;

use crate::files;
use crate::registry::{DeliveryState, Letter};

/// Why a letter did not go, and what that leaves it as.
#[derive(Clone, Debug)]
pub(crate) struct Undelivered {
    pub state: DeliveryState,
    pub cause: String,
}

pub(crate) trait Transport {
    /// Its name in the ledger. It never holds a secret.
    fn channel(&self) -> String;

    fn send(&mut self, letter: &Letter) -> Result<(), Undelivered>;
}

/// A folder of `.eml` files. A repeated letter takes the place of its own file.
pub(crate) struct Outbox(pub PathBuf);

impl Transport for Outbox {
    fn channel(&self) -> String {
        "outbox".to_owned()
    }

    fn send(&mut self, letter: &Letter) -> Result<(), Undelivered> {
        let id: String = letter.message_id.chars().skip(1).take_while(char::is_ascii_hexdigit).collect();
        let written = files::create_folder(&self.0)
            .and_then(|()| files::write(&self.0.join(format!("{}-{id}.eml", letter.as_of)), &letter.mail));
        written.map_err(|error| Undelivered { state: DeliveryState::Deferred, cause: error.to_string() })
    }
}
