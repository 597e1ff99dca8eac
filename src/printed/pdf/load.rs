//! Opens a PDF, if it is whole and within the limits.

use std::cell::Cell;
use std::io::{self, Read};

use flate2::read::ZlibDecoder;
use pdf_extract::{Document, LoadOptions, Object, ObjectId, Stream};

use super::{LARGEST_UNPACKED, MOST_PAGES, Refusal, widths};

thread_local! {
    /// lopdf unpacks streams of objects as it loads, and its filter takes no state.
    static UNPACKED: Cell<usize> = const { Cell::new(0) };
}

/// The document and its pages.
pub(super) fn load(bytes: &[u8]) -> Result<(Document, Vec<ObjectId>), Refusal> {
    if !bytes[bytes.len().saturating_sub(1024)..].windows(5).any(|it| it == b"%%EOF") {
        return Err(Refusal::Damaged);
    }
    UNPACKED.set(0);
    let loaded = Document::load_mem_with_options(bytes, LoadOptions::with_filter(weigh_objects));
    let mut document = loaded.map_err(|cause| match cause {
        pdf_extract::Error::Decryption(_) | pdf_extract::Error::InvalidPassword => Refusal::Encrypted,
        _ => Refusal::Damaged,
    })?;
    // One that only restricts printing or editing has been opened with the empty password.
    if document.is_encrypted() {
        return Err(Refusal::Encrypted);
    }
    for object in document.objects.values_mut() {
        match object {
            Object::Stream(stream) if is_picture(stream) => stream.set_plain_content(Vec::new()),
            Object::Stream(stream) if !is_object_stream(stream) => weigh(stream),
            _ => {}
        }
    }
    if UNPACKED.get() > LARGEST_UNPACKED {
        return Err(Refusal::Unpacked(LARGEST_UNPACKED));
    }
    widths::spell_out(&mut document);
    let pages: Vec<_> = document.page_iter().take(MOST_PAGES + 1).collect();
    let stated = document.catalog().and_then(|it| it.get_deref(b"Pages", &document)?.as_dict());
    let stated = stated.and_then(|it| it.get_deref(b"Count", &document)?.as_i64());
    match pages.len() {
        count if count > MOST_PAGES => Err(Refusal::Pages),
        count if stated.is_ok_and(|stated| stated == count as i64) => Ok((document, pages)),
        _ => Err(Refusal::Damaged),
    }
}

pub(super) fn is_picture(stream: &Stream) -> bool {
    stream.dict.get(b"Subtype").and_then(Object::as_name).is_ok_and(|it| it == b"Image")
}

fn is_object_stream(stream: &Stream) -> bool {
    stream.dict.has_type(b"ObjStm")
}

fn weigh_objects(id: ObjectId, object: &mut Object) -> Option<(ObjectId, Object)> {
    if let Object::Stream(stream) = object {
        if is_object_stream(stream) {
            weigh(stream);
        }
        // Only objects from within such a stream are taken from the answer, and those are never streams.
        return (UNPACKED.get() <= LARGEST_UNPACKED).then_some((id, Object::Null));
    }
    Some((id, object.clone()))
}

/// Counts what the stream unpacks to, without holding it.
fn weigh(stream: &Stream) {
    /// Neither Flate nor LZW packs tighter.
    const BEST_RATIO: usize = 1_400;
    let (mut packed, mut filters) = (stream.clone(), stream.filters().unwrap_or_default());
    if filters.first().is_some_and(|it| *it == b"ASCII85Decode") {
        packed.dict = [("Filter", Object::Name(filters.remove(0).to_vec()))].into_iter().collect();
        packed.content = packed.decompressed_content().unwrap_or_default();
    }
    let at_most = || filters.iter().fold(packed.content.len(), |size, _| size.saturating_mul(BEST_RATIO));
    let size = match filters[..] {
        [b"FlateDecode"] => {
            let left = LARGEST_UNPACKED.saturating_sub(UNPACKED.get());
            let mut unpacked = ZlibDecoder::new(&packed.content[..]).take(left as u64 + 1);
            io::copy(&mut unpacked, &mut io::sink()).map_or_else(|_| at_most(), |size| size as usize)
        }
        _ => at_most(),
    };
    UNPACKED.set(UNPACKED.get().saturating_add(size));
}

/// None, if it is damaged: lopdf itself would give the part before the damage as if it were all.
pub(super) fn unpack(stream: &Stream) -> Option<Vec<u8>> {
    let is_flate = stream.filters().is_ok_and(|it| it == [b"FlateDecode"]) && !stream.content.is_empty();
    if is_flate {
        io::copy(&mut ZlibDecoder::new(&stream.content[..]), &mut io::sink()).ok()?;
    }
    stream.decompressed_content().ok()
}
