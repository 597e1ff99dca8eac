//! What all formats do to text: decode it, collapse its whitespace and raise its footnote marks.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8};

/// None, if it is not text.
pub(super) fn decode(bytes: &[u8]) -> Option<Cow<'_, str>> {
    let encoding = if str::from_utf8(bytes).is_ok() { Some(UTF_8) } else { declared(bytes) };
    // A byte order mark overrules the encoding.
    let (text, ..) = encoding.unwrap_or_else(|| guessed(bytes)).decode(bytes);
    (!text.contains('\0')).then_some(text)
}

/// What a web page says of itself.
fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let start = String::from_utf8_lossy(&bytes[..bytes.len().min(4096)]).to_lowercase();
    let label = start.split_once("charset=")?.1.trim_start_matches(['"', '\'']);
    let label = label.split(['"', '\'', ' ', ';', '>', '/']).next()?;
    Encoding::for_label_no_replacement(label.as_bytes()).map(Encoding::output_encoding)
}

fn guessed(bytes: &[u8]) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&bytes[..bytes.len().min(1 << 18)], false);
    detector.guess(None, Utf8Detection::Deny)
}

/// Also drops soft hyphens and other characters that do not show.
pub(super) fn collapse(text: &str) -> String {
    let shown = text.replace(['\u{ad}', '\u{200b}', '\u{2060}', '\u{feff}'], "");
    let words = shown.split(|it: char| it.is_whitespace() || it.is_control()).filter(|it| !it.is_empty());
    words.collect::<Vec<_>>().join(" ")
}

/// A raised digit is a footnote mark, and must not run into the number before it. Letters stay as they are.
pub(super) fn raised(character: char) -> char {
    const DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
    character.to_digit(10).map_or(character, |digit| DIGITS[digit as usize])
}
