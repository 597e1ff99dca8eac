//! What falls due at each certificate renewal of an older European inland vessel, under the
//! transitional provisions of ES-TRIN.
//!
//! ```no_run
//! use keelwatch::{Date, Edition, Registry};
//!
//! let registry = Registry::open("registry.sqlite".as_ref())?;
//! for answer in keelwatch::due(&registry, &Edition::built_in()?, "02300001", Date::today())? {
//!     if answer.status.is_outstanding() {
//!         println!("{} {:?}", answer.requirement, answer.due_on);
//!     }
//! }
//! # Ok::<(), keelwatch::Error>(())
//! ```

#![warn(missing_docs)]

#[macro_use]
mod message;
#[macro_use]
mod fleet;

mod api;
mod assess;
mod checks;
mod cli;
mod date;
mod documents;
mod dossiers;
mod error;
mod files;
mod history;
mod intake;
mod parallel;
mod planning;
mod printed;
mod progress;
mod registry;
mod remind;
mod render;
mod revision;
mod rules;
mod settings;
mod sheets;
mod suggest;
#[cfg(test)]
mod testing;
mod toml_error;
mod translator;
mod web;
mod wrap;

pub use api::{Answer, due};
pub use assess::Status;
pub use cli::run;
pub use date::Date;
pub use error::{Error, ErrorKind};
pub use fleet::Eni;
pub use registry::Registry;
pub use rules::Edition;
#[cfg(fuzzing)]
pub use sheets::fuzzing;
