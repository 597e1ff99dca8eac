//! Finds the encoding of a text file.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{
    Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1250, WINDOWS_1252, WINDOWS_1254, WINDOWS_1257,
};
use oem_cp::code_table::DECODING_TABLE_CP850;

use crate::error::{Error, Result};
use crate::message::Locale;
use crate::toml_error::line_of;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum TextEncoding {
    Standard(&'static Encoding),
    /// Code page 850, which Excel writes in Western Europe as "CSV (MS-DOS)".
    Dos,
}

impl std::str::FromStr for TextEncoding {
    type Err = String;

    fn from_str(name: &str) -> std::result::Result<TextEncoding, String> {
        let plain = name.to_lowercase().replace(['-', '_', ' '], "");
        if matches!(plain.as_str(), "cp850" | "ibm850" | "850" | "dos" | "msdos") {
            return Ok(TextEncoding::Dos);
        }
        let find = |name: &str| Encoding::for_label_no_replacement(name.as_bytes());
        let found = find(name).or_else(|| find(&plain)).map(TextEncoding::Standard);
        found.ok_or_else(|| Locale::english().say(&msg!("format-unknown-encoding")))
    }
}

/// The text, and the encoding if it had to be assumed.
pub(super) fn decode<'a>(
    name: &str,
    bytes: &'a [u8],
    given: Option<TextEncoding>,
) -> Result<(Cow<'a, str>, Option<TextEncoding>)> {
    let marked = Encoding::for_bom(bytes).map(|(encoding, _)| TextEncoding::Standard(encoding));
    let known = marked.or(given).or_else(|| unmarked_utf16(bytes).map(TextEncoding::Standard));
    let encoding = known.map_or_else(|| guess(name, bytes), Ok)?;
    let (text, malformed) = match encoding {
        TextEncoding::Standard(encoding) => encoding.decode_with_bom_removal(bytes),
        TextEncoding::Dos => {
            // DOS programs end a file with Ctrl-Z.
            let bytes = bytes.strip_suffix(b"\x1A").unwrap_or(bytes);
            (oem_cp::decode_string_complete_table(bytes, &DECODING_TABLE_CP850).into(), false)
        }
    };
    if text.bytes().take(4096).filter(|byte| matches!(byte, 0..=8 | 14..=26)).count() * 20
        > text.len().min(4096)
    {
        return Err(Error::invalid(msg!("format-no-spreadsheet", name = name)));
    }
    if let (true, TextEncoding::Standard(encoding)) = (malformed, encoding) {
        let line = line_of(&text, text.find('\u{fffd}').unwrap_or_default());
        let place = msg!("format-line", place = name, line = line);
        return Err(Error::invalid(msg!("format-bad-character", place = place, encoding = encoding.name())));
    }
    Ok((text, (known.is_none() && encoding != TextEncoding::Standard(UTF_8)).then_some(encoding)))
}

/// Code page 850 has its accented letters where Windows-1252 has punctuation, and box drawings where
/// that has its letters. Each byte votes for the one in which it makes sense beside its neighbours.
fn is_dos(bytes: &[u8]) -> bool {
    let vote = |around: &[u8]| {
        let (before, after) = (around[0].is_ascii_alphabetic(), around[2].is_ascii_alphabetic());
        match around[1] {
            // ü é â ç ê ë ï É Ö
            0x81..=0x83 | 0x87..=0x89 | 0x8B | 0x90 | 0x99 => {
                i64::from(after || (before && around[1] != 0x99))
            }
            // ä, or a quotation mark that opens a word.
            0x84 => i64::from(before),
            // è î ô ö ø, or Š, Œ and quotation marks, which do not stand within a word.
            0x8A | 0x8C | 0x93 | 0x94 | 0x9B => i64::from(before && after && around[2].is_ascii_lowercase()),
            // Ä Ü among capitals.
            0x8E | 0x9A if around[0].is_ascii_uppercase() && around[2].is_ascii_uppercase() => 1,
            // Ü that starts a word, as in Übersee.
            0x9A => i64::from(!before && after),
            // ß as in Straße, or á.
            0xE1 if b"aeiou".contains(&around[0]) => 1,
            0xC0.. => -1,
            _ => 0,
        }
    };
    bytes.windows(3).filter(|around| !around[1].is_ascii()).map(vote).sum::<i64>() > 0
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
fn guess(name: &str, bytes: &[u8]) -> Result<TextEncoding> {
    let (mut valid, mut invalid) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        valid += chunk.valid().bytes().filter(|byte| *byte >= 0xC0).count();
        invalid += chunk.invalid().len();
    }
    if invalid <= valid {
        return Ok(TextEncoding::Standard(UTF_8));
    }
    if is_dos(bytes) {
        return Ok(TextEncoding::Dos);
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&bytes[..bytes.len().min(1 << 20)], false);
    let likely = detector.guess(None, Utf8Detection::Deny);
    let latin = [WINDOWS_1250, WINDOWS_1254, WINDOWS_1257, encoding_rs::ISO_8859_2].contains(&likely);
    let foreign_word = bytes.windows(4).any(|word| word.iter().all(|byte| *byte >= 0xC0));
    if likely != WINDOWS_1252 && (if latin { invalid >= 200 } else { foreign_word }) {
        return Err(Error::invalid(msg!("format-other-encoding", name = name, encoding = likely.name())));
    }
    Ok(TextEncoding::Standard(WINDOWS_1252))
}
