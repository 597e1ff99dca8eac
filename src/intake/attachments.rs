//! Takes in a scan or a photograph. Its kind is read from its bytes, never from its name.

use std::path::PathBuf;

use sha2::{Digest, Sha256};

use super::{Batch, CellReader, Intent, Place, Problem};
use crate::date::Date;
use crate::error::{Error, Result};
use crate::fleet::{Eni, Media, Row, Sheet};

/// In characters, without the ending.
const LONGEST_NAME: usize = 100;
/// No setting allows more.
pub(crate) const LARGEST_ATTACHMENT: u64 = (u8::MAX as u64) << 20;

/// The bytes of an attachment. An export's are read only as each is saved, so that they need not fit in memory.
#[derive(Debug)]
pub(crate) enum Content {
    Bytes(Vec<u8>),
    File(PathBuf),
}

/// A file as it was handed in.
pub(crate) struct Upload<'a> {
    pub eni: Eni,
    /// [`Row::link`] of the record that it belongs to. None, for the vessel itself.
    pub attached_to: Option<&'a str>,
    pub name: &'a str,
    pub bytes: &'a [u8],
    pub day: Date,
}

/// The SHA-256 hash, in hexadecimal.
pub(crate) fn digest(bytes: &[u8]) -> String {
    Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect()
}

fn media(bytes: &[u8]) -> Option<Media> {
    let found = infer::get(bytes)?.mime_type();
    Media::ALL.iter().copied().find(|media| media.content_type() == found)
}

/// A name that is safe in any folder, with an ending that fits the content.
pub(crate) fn file_name(given: &str, media: Media) -> String {
    let name = given.rsplit(['/', '\\']).next().unwrap_or_default();
    let (stem, ending) = match name.rsplit_once('.') {
        Some((stem, ending)) if media.endings().contains(&&*ending.to_lowercase()) => (stem, ending),
        _ => (name, media.endings()[0]),
    };
    let is_safe = |c: &char| c.is_alphanumeric() || " .,_-+()&'".contains(*c);
    let mut stem: String =
        stem.chars().map(|c| Some(c).filter(is_safe).unwrap_or('_')).take(LONGEST_NAME).collect();
    // File systems count bytes.
    while stem.len() > 2 * LONGEST_NAME && stem.pop().is_some() {}
    format!("{}.{ending}", Some(stem.trim_matches([' ', '.'])).filter(|it| !it.is_empty()).unwrap_or("_"))
}

impl Content {
    /// Hands over the bytes, if they are what the record says.
    pub(super) fn with_bytes(&self, record: &Row, take: impl FnOnce(&[u8]) -> Result<()>) -> Result<()> {
        match self {
            Content::Bytes(bytes) => take(bytes),
            Content::File(path) => {
                let bytes = crate::files::read(path, LARGEST_ATTACHMENT)?;
                let found = (Some(&*digest(&bytes)), media(&bytes).map(Media::as_str));
                if found != (record.get("digest"), record.get("media")) {
                    return Err(Error::invalid(msg!("attachment-changed", path = path.as_path())));
                }
                take(&bytes)
            }
        }
    }
}

impl Batch {
    /// The same file on the same record again changes nothing but its name.
    pub fn attach(&mut self, upload: Upload, limit_mb: u8, place: Place, reader: CellReader) {
        let mut refuse = |message| self.problems.push(Problem::new(&place, None, message));
        if upload.bytes.len() > usize::from(limit_mb) << 20 {
            return refuse(msg!("attachment-too-large", name = upload.name, limit = i32::from(limit_mb)));
        }
        let Some(media) = media(upload.bytes) else {
            return refuse(msg!("attachment-wrong-kind", name = upload.name));
        };
        let mut row = Row::of(
            Sheet::Attachments,
            [
                ("eni", upload.eni.as_str()),
                ("digest", &digest(upload.bytes)),
                ("name", &file_name(upload.name, media)),
                ("media", media.as_str()),
                ("size_kb", &upload.bytes.len().div_ceil(1024).to_string()),
                ("date", &upload.day.to_string()),
            ],
        );
        row.set("attached_to", upload.attached_to);
        self.contents.push((row.clone(), Content::Bytes(upload.bytes.to_vec())));
        self.add(reader.draft(place, row, Intent::Merge));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_keeps_no_folder_and_gets_the_ending_of_its_content() {
        let names = ["C:\\scans\\Attest März.PDF", "../../x.html", "a\"b\r\n.pdf", "..", "photo.jpeg"];
        assert_eq!(
            names.map(|name| file_name(name, Media::Pdf)),
            ["Attest März.PDF", "x.html.pdf", "a_b__.pdf", "_.pdf", "photo.jpeg.pdf"]
        );
    }
}
