//! CSV in the form that Excel opens by double click in the Netherlands, Germany and France.

use std::io::{self, Write};

use crate::error::Result;
use crate::fleet::{Kind, Sheet};
use crate::intake::unambiguous;

const BYTE_ORDER_MARK: &str = "\u{feff}";
/// How many bytes are gathered before they are converted.
const BATCH: usize = 1 << 16;

/// A cell would start after each of these, were the file split at another separator than its own.
const BREAKS: [char; 4] = [';', ',', '\n', '\r'];

/// Whether the text after a break would be a formula. Quotation marks there are read as quoting.
fn hides_formula(rest: &str) -> bool {
    rest.trim_start_matches(['\'', '"']).starts_with(['=', '+', '-', '@'])
}

/// Puts an apostrophe wherever a formula could start inside a cell: `Boot;=1+1` becomes `Boot;'=1+1`.
fn guard_inside(text: &str) -> String {
    let starts = text.rmatch_indices(BREAKS).map(|(at, _)| at + 1).filter(|at| hides_formula(&text[*at..]));
    let mut guarded = text.to_owned();
    starts.for_each(|at| guarded.insert(at, '\''));
    guarded
}

pub(super) fn unguard_inside(text: &str) -> String {
    let mut bare = text.to_owned();
    for (at, _) in text.rmatch_indices('\'') {
        if text[..at].ends_with(BREAKS) && hides_formula(&text[at..]) {
            bare.remove(at);
        }
    }
    bare
}

/// Turns the plain CSV that `write` makes into Excel's form, as it comes.
pub(crate) fn convert<T>(out: &mut dyn Write, write: impl FnOnce(&mut dyn Write) -> Result<T>) -> Result<T> {
    let mut converter = Converter { out, pending: Vec::new(), complete: 0, in_quotes: false, numeric: None };
    let outcome = write(&mut converter)?;
    converter.pass_on()?;
    Ok(outcome)
}

struct Converter<'a> {
    out: &'a mut dyn Write,
    pending: Vec<u8>,
    /// How much of `pending` is whole rows.
    complete: usize,
    in_quotes: bool,
    /// Which columns hold numbers, once the header has been seen.
    numeric: Option<Vec<bool>>,
}

/// Columns are told by name, since an article such as 32.02 only looks like a number.
fn numeric_columns(header: &csv::StringRecord) -> Vec<bool> {
    let has_facts = header.iter().any(|name| name == "fact");
    let is_numeric = |name: &str| {
        let mut columns = Sheet::LISTS.iter().flat_map(|sheet| sheet.columns()).filter(|it| it.name == name);
        columns.any(|it| matches!(it.kind, Kind::Number { .. }) || (has_facts && it.kind.is_of_any_form()))
    };
    header.iter().map(is_numeric).collect()
}

fn cell(plain: &str, is_numeric: bool) -> String {
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    match plain.split_once('.') {
        Some((whole, fraction)) if is_numeric && is_digits(whole) && is_digits(fraction) => {
            unambiguous(plain).replace('.', ",")
        }
        _ => guard_inside(plain),
    }
}

impl Converter<'_> {
    fn pass_on(&mut self) -> io::Result<()> {
        let rows: Vec<u8> = self.pending.drain(..std::mem::take(&mut self.complete)).collect();
        let mut reader = csv::ReaderBuilder::new().has_headers(false).flexible(true).from_reader(&rows[..]);
        let mut writer = csv::WriterBuilder::new()
            .delimiter(b';')
            .terminator(csv::Terminator::CRLF)
            .flexible(true)
            .from_writer(Vec::new());
        for row in reader.records() {
            let row = row?;
            if self.numeric.is_none() {
                self.out.write_all(BYTE_ORDER_MARK.as_bytes())?;
            }
            let numeric = self.numeric.get_or_insert_with(|| numeric_columns(&row));
            let cells = row.iter().enumerate().map(|(at, text)| cell(text, numeric.get(at) == Some(&true)));
            writer.write_record(cells)?;
        }
        self.out.write_all(&writer.into_inner().map_err(|error| error.into_error())?)
    }
}

impl Write for Converter<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        for byte in bytes {
            self.pending.push(*byte);
            self.in_quotes ^= *byte == b'"';
            if *byte == b'\n' && !self.in_quotes {
                self.complete = self.pending.len();
            }
        }
        if self.complete >= BATCH {
            self.pass_on()?;
        }
        Ok(bytes.len())
    }

    /// Rows are passed on in batches, and the last by [`convert`].
    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
