//! The one error type, and its kinds.

use std::path::Path;
use std::{fmt, io};

use crate::message::{Locale, Message};

/// Why something could not be done: the place, the cause and the fix. It displays in English.
#[derive(Debug)]
pub struct Error {
    kind: ErrorKind,
    wording: Wording,
}

/// What went wrong, for a program to act on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A value, an option or a sheet cannot be used as given.
    InvalidInput,
    /// There is no such vessel or record.
    NotFound,
    /// A name fits several vessels.
    Ambiguous,
    /// A file, a stream or a port cannot be used, as when the disk is full or read-only.
    Io,
    /// The reader of the output has gone, as with `| head`.
    ClosedOutput,
    /// There is no registry at the path.
    NoRegistry,
    /// Another program keeps the registry locked. A later attempt may succeed.
    RegistryBusy,
    /// The file is a damaged registry, or no registry at all.
    RegistryDamaged,
    /// The registry was written by a newer keelwatch.
    RegistryTooNew,
    /// The files of an edition have mistakes.
    Rules,
    /// The settings or a template are wrong or incomplete.
    Settings,
    /// An email was not delivered.
    Mail,
    /// A fault in keelwatch, or in the system under it.
    Internal,
    /// The user of the web application may not do this.
    Forbidden,
}

/// What an error says. A string or a [`Message`] converts into it.
#[derive(Debug)]
pub(crate) enum Wording {
    /// The same in every language.
    Fixed(String),
    Translatable(Message),
}

pub(crate) type Result<T> = std::result::Result<T, Error>;

impl Error {
    /// What went wrong, for a program to act on.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    pub(crate) fn new(kind: ErrorKind, wording: impl Into<Wording>) -> Error {
        Error { kind, wording: wording.into() }
    }

    pub(crate) fn invalid(wording: impl Into<Wording>) -> Error {
        Error::new(ErrorKind::InvalidInput, wording)
    }

    pub(crate) fn not_found(wording: impl Into<Wording>) -> Error {
        Error::new(ErrorKind::NotFound, wording)
    }

    pub(crate) fn io(wording: impl Into<Wording>) -> Error {
        Error::new(ErrorKind::Io, wording)
    }

    pub(crate) fn rules(wording: impl Into<Wording>) -> Error {
        Error::new(ErrorKind::Rules, wording)
    }

    pub(crate) fn settings(wording: impl Into<Wording>) -> Error {
        Error::new(ErrorKind::Settings, wording)
    }

    pub(crate) fn mail(wording: impl Into<Wording>) -> Error {
        Error::new(ErrorKind::Mail, wording)
    }

    pub(crate) fn internal(wording: impl Into<Wording>) -> Error {
        Error::new(ErrorKind::Internal, wording)
    }

    pub(crate) fn reading(path: &Path, cause: impl fmt::Display) -> Error {
        Error::io(msg!("error-reading", path = path, cause = cause.to_string()))
    }

    pub(crate) fn writing(path: &Path, cause: impl fmt::Display) -> Error {
        Error::io(msg!("error-writing", path = path, cause = cause.to_string()))
    }

    /// What it says, for a front to put into the user's language.
    pub(crate) fn message(&self) -> Message {
        match &self.wording {
            Wording::Fixed(text) => msg!("text", text = text),
            Wording::Translatable(message) => message.clone(),
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.wording {
            Wording::Fixed(text) => f.write_str(text),
            Wording::Translatable(message) => f.write_str(&Locale::english().say(message)),
        }
    }
}

impl std::error::Error for Error {}

/// For writes to the output stream. An error about a named file gives its path.
impl From<io::Error> for Error {
    fn from(cause: io::Error) -> Error {
        let is_closed = cause.kind() == io::ErrorKind::BrokenPipe;
        let kind = if is_closed { ErrorKind::ClosedOutput } else { ErrorKind::Io };
        Error::new(kind, msg!("error-output", cause = cause.to_string()))
    }
}

impl From<String> for Wording {
    fn from(text: String) -> Wording {
        Wording::Fixed(text)
    }
}

impl From<&str> for Wording {
    fn from(text: &str) -> Wording {
        Wording::Fixed(text.to_owned())
    }
}

impl From<Message> for Wording {
    fn from(message: Message) -> Wording {
        Wording::Translatable(message)
    }
}
