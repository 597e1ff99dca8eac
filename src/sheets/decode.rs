//! Finds the encoding of a text file.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{
    Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1250, WINDOWS_1252, WINDOWS_1254, WINDOWS_1257,
};

use crate::error::{Error, Result};
use crate::toml_error::line_of;

/// The text, and the encoding if it had to be assumed.
pub(super) fn decode<'a>(
    name: &str,
    bytes: &'a [u8],
    given: Option<&'static Encoding>,
) -> Result<(Cow<'a, str>, Option<&'static Encoding>)> {
    let known =
        Encoding::for_bom(bytes).map(|(encoding, _)| encoding).or(given).or_else(|| unmarked_utf16(bytes));
    let encoding = known.map_or_else(|| guess(name, bytes), Ok)?;
    let (text, malformed) = encoding.decode_with_bom_removal(bytes);
    if text.bytes().take(4096).filter(|byte| matches!(byte, 0..=8 | 14..=26)).count() * 20
        > text.len().min(4096)
    {
        return Err(Error::invalid(format!("{name} is not a spreadsheet. Save it as XLSX, ODS or CSV.")));
    }
    if malformed {
        let line = line_of(&text, text.find('\u{fffd}').unwrap_or_default());
        return Err(Error::invalid(format!(
            "{name}, line {line}: a character is not valid {}, as the rest of the file is. Retype it, or name the encoding with --encoding.",
            encoding.name()
        )));
    }
    Ok((text, (known.is_none() && encoding != UTF_8).then_some(encoding)))
}

/// Western text in UTF-16 has a zero in every other byte.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let start = &bytes[..bytes.len().min(400)];
    let zeros = |offset| start.iter().skip(offset).step_by(2).filter(|byte| **byte == 0).count();
    match (zeros(0) * 4 > start.len(), zeros(1) * 4 > start.len()) {
        (false, true) => Some(UTF_16LE),
        (true, false) => Some(UTF_16BE),
        _ => None,
    }
}

/// The detector misjudges short files, so it only vetoes Windows-1252, and only on ample evidence.
fn guess(name: &str, bytes: &[u8]) -> Result<&'static Encoding> {
    let (mut valid, mut invalid) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        valid += chunk.valid().bytes().filter(|byte| *byte >= 0xC0).count();
        invalid += chunk.invalid().len();
    }
    if invalid <= valid {
        return Ok(UTF_8);
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&bytes[..bytes.len().min(1 << 20)], false);
    let likely = detector.guess(None, Utf8Detection::Deny);
    let latin = [WINDOWS_1250, WINDOWS_1254, WINDOWS_1257, encoding_rs::ISO_8859_2].contains(&likely);
    let foreign_word = bytes.windows(4).any(|word| word.iter().all(|byte| *byte >= 0xC0));
    if likely != WINDOWS_1252 && (if latin { invalid >= 200 } else { foreign_word }) {
        return Err(Error::invalid(format!(
            "{name} is not UTF-8, and looks like {0}. Confirm that with --encoding {0}, or use --encoding windows-1252.",
            likely.name()
        )));
    }
    Ok(WINDOWS_1252)
}
