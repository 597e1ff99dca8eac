//! The one error type.

use std::path::Path;
use std::{fmt, io};

/// Why something could not be done: the place, the cause and the fix.
#[derive(Debug)]
pub struct Error {
    text: String,
    closed_pipe: bool,
}

pub(crate) type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub(crate) fn new(text: impl Into<String>) -> Error {
        Error { text: text.into(), closed_pipe: false }
    }

    pub(crate) fn reading(path: &Path, cause: impl fmt::Display) -> Error {
        Error::new(format!("cannot read {}: {cause}. Check the path and its permissions.", path.display()))
    }

    pub(crate) fn writing(path: &Path, cause: impl fmt::Display) -> Error {
        Error::new(format!(
            "cannot write {}: {cause}. Check the path, its permissions and the free space.",
            path.display()
        ))
    }

    /// The reader of standard output has gone, as with `| head`.
    pub(crate) fn is_closed_pipe(&self) -> bool {
        self.closed_pipe
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

impl std::error::Error for Error {}

/// For writes to the output stream. Named files use [`Error::reading`] and [`Error::writing`].
impl From<io::Error> for Error {
    fn from(cause: io::Error) -> Error {
        Error {
            text: format!("cannot write the output: {cause}. Check where it is sent."),
            closed_pipe: cause.kind() == io::ErrorKind::BrokenPipe,
        }
    }
}
