//! CSV that a spreadsheet opens without running anything.

use std::borrow::Cow;
use std::io::{self, Write};

/// Whether a spreadsheet would take the text for a formula, or eat its leading apostrophe.
fn needs_guard(text: &str) -> bool {
    text.trim_start_matches('\'').starts_with(['=', '+', '-', '@', '\t', '\r'])
}

/// A cell would start after each of these, were the file split at another separator than its own.
const BREAKS: [char; 4] = [';', ',', '\n', '\r'];

/// The same as [`needs_guard`], for the text after a break. Quotation marks there are read as quoting.
fn hides_formula(rest: &str) -> bool {
    rest.trim_start_matches(['\'', '"']).starts_with(['=', '+', '-', '@'])
}

/// Puts an apostrophe wherever a formula could start: `Boot;=1+1` becomes `Boot;'=1+1`.
fn guard_with(text: &str, after_commas: bool) -> Cow<'_, str> {
    // An apostrophe of the user's own is always doubled, or `unguard` would take it off.
    let is_exposed = |at: usize| after_commas || !text[..at].ends_with(',') || text[at..].starts_with('\'');
    let inner = text.rmatch_indices(BREAKS).map(|(at, _)| at + 1);
    let inner = inner.filter(|at| hides_formula(&text[*at..]) && is_exposed(*at));
    let mut guarded = Cow::from(text);
    inner.chain(needs_guard(text).then_some(0)).for_each(|at| guarded.to_mut().insert(at, '\''));
    guarded
}

/// For a file with commas, where quoting already protects what follows a comma.
pub(crate) fn guard(text: &str) -> Cow<'_, str> {
    guard_with(text, false)
}

/// For a file with semicolons.
pub(super) fn guard_for_excel(text: &str) -> Cow<'_, str> {
    guard_with(text, true)
}

/// Undoes either guard.
pub(crate) fn unguard(text: &str) -> String {
    let text = text.strip_prefix('\'').filter(|rest| needs_guard(rest)).unwrap_or(text);
    let mut bare = text.to_owned();
    for (at, _) in text.rmatch_indices('\'') {
        if text[..at].ends_with(BREAKS) && hides_formula(&text[at..]) {
            bare.remove(at);
        }
    }
    bare
}

pub(crate) struct CsvWriter<W: Write>(csv::Writer<W>);

impl<W: Write> CsvWriter<W> {
    pub fn new(out: W) -> CsvWriter<W> {
        CsvWriter(csv::WriterBuilder::new().buffer_capacity(1024).from_writer(out))
    }

    pub fn row(&mut self, cells: impl IntoIterator<Item = impl AsRef<str>>) -> io::Result<()> {
        let io_error = |error: csv::Error| match error.into_kind() {
            csv::ErrorKind::Io(error) => error,
            other => io::Error::other(format!("{other:?}")),
        };
        for cell in cells {
            self.0.write_field(guard(cell.as_ref()).as_bytes()).map_err(io_error)?;
        }
        self.0.write_record(None::<&[u8]>).map_err(io_error)
    }

    /// Writes one row and is done.
    pub fn line(mut out: W, cells: impl IntoIterator<Item = impl AsRef<str>>) -> io::Result<()> {
        let mut csv = CsvWriter::new(Vec::new());
        csv.row(cells)?;
        let bytes = csv.0.into_inner().map_err(|error| error.into_error())?;
        out.write_all(&bytes)
    }

    pub fn finish(mut self) -> io::Result<()> {
        self.0.flush()
    }
}

/// A cell that may be empty.
pub(crate) fn optional(value: Option<impl ToString>) -> String {
    value.map(|value| value.to_string()).unwrap_or_default()
}
