//! What a reminder holds: a short body with a row for each vessel, and the detail beside it.

use std::io::{Cursor, Write};

use lettre::message::header::ContentType;
use lettre::message::{Attachment, MultiPart};
use serde_json::{Value, json};
use zip::write::SimpleFileOptions;

use super::digest::Digest;
use crate::error::{Error, Result};
use crate::render::templates::Templates;

/// Up to this many words, the detail stands in the body itself.
const SHORT_DETAIL: usize = 250;
/// Up to this many vessels, a row has all their headlines, and not only the most urgent.
const FEW_VESSELS: usize = 3;
const MOST_ROWS: usize = 50;
/// With more vessels, the attachments are packed into one archive.
const MOST_UNPACKED: usize = 40;
/// In bytes. Encoded for mail, with the body, that stays under 1 MB.
const LARGEST_ARCHIVE: usize = 650_000;

const CALENDAR: &str = "keelwatch.ics";

/// The mail library mends line ends one by one, in time that grows with the square of their number.
fn with_crlf(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\n', "\r\n")
}

fn archive(files: &[(&str, &[u8])]) -> Result<Vec<u8>> {
    let pack = || {
        let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
        for (name, bytes) in files {
            zip.start_file(*name, SimpleFileOptions::default())?;
            zip.write_all(bytes)?;
        }
        zip.finish().map(Cursor::into_inner)
    };
    pack().map_err(|cause| Error::internal(format!("the attachments cannot be packed: {cause}")))
}

fn rows(digest: &Digest) -> Vec<Value> {
    let shown = if digest.vessels.len() <= FEW_VESSELS { usize::MAX } else { 1 };
    let row = |vessel: &super::digest::VesselNews| {
        let items = &vessel.items[..vessel.items.len().min(shown)];
        json!({ "eni": vessel.eni, "name": vessel.name, "items": items, "more": vessel.items.len() - items.len() })
    };
    digest.vessels.iter().take(MOST_ROWS).map(row).collect()
}

/// `values` are those of the templates, to which the rows are added.
pub(super) fn parts(
    digest: &Digest,
    mut values: Value,
    calendar: Option<Vec<u8>>,
    templates: &Templates,
) -> Result<MultiPart> {
    let render =
        |name, values: &Value| templates.render(name, digest.language, values).map(|text| with_crlf(&text));
    let detail = render("reminder-details.txt", &values)?;
    let is_short = detail.split_whitespace().nth(SHORT_DETAIL).is_none();
    let rows = rows(digest);
    values["has_guesses"] = json!(
        rows.iter().flat_map(|row| row["items"].as_array()).flatten().any(|it| it["uncertain"] == true)
    );
    (values["is_short"], values["more_vessels"]) =
        (json!(is_short), json!(digest.vessels.len() - rows.len()));
    values["rows"] = rows.into();

    let mut files = Vec::new();
    if digest.vessels.len() > MOST_UNPACKED {
        let both = [("details.txt", detail.as_bytes()), (CALENDAR, calendar.as_deref().unwrap_or_default())];
        let whole = archive(&both[..1 + usize::from(calendar.is_some())])?;
        let is_small = whole.len() <= LARGEST_ARCHIVE;
        values["has_calendar"] = json!(is_small && calendar.is_some());
        files.push(("keelwatch.zip", "application/zip", if is_small { whole } else { archive(&both[..1])? }));
    } else {
        values["has_calendar"] = json!(calendar.is_some());
        if !is_short {
            files.push((
                "details.html",
                "text/html; charset=utf-8",
                render("reminder-details.html", &values)?.into_bytes(),
            ));
        }
        files.extend(calendar.map(|bytes| (CALENDAR, "text/calendar; charset=utf-8; method=PUBLISH", bytes)));
    }
    let body = MultiPart::alternative_plain_html(
        render("reminder.txt", &values)?,
        render("reminder.html", &values)?,
    );
    let attachments = files.into_iter().filter_map(|(name, kind, bytes)| {
        Some(Attachment::new(name.to_owned()).body(bytes, ContentType::parse(kind).ok()?))
    });
    Ok(attachments.fold(MultiPart::mixed().multipart(body), MultiPart::singlepart))
}
