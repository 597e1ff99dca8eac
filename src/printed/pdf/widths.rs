//! pdf-extract ignores a glyph width that a font gives for a range, which would put spaces into words.

use pdf_extract::{Document, Object};

/// Of all fonts together. A range takes no room in the file, however long it is.
const MOST_WIDTHS: usize = 500_000;

/// Rewrites each font's ranges as lists.
pub(super) fn spell_out(document: &mut Document) {
    let mut left = MOST_WIDTHS;
    let rewritten = |(id, object): (&_, &Object)| {
        let font = object.as_dict().ok().filter(|it| it.has_type(b"Font"))?;
        let widths = font.get_deref(b"W", document).ok()?.as_array().ok()?;
        Some((*id, as_lists(document, widths, &mut left)?))
    };
    for (id, widths) in document.objects.iter().filter_map(rewritten).collect::<Vec<_>>() {
        if let Ok(font) = document.get_dictionary_mut(id) {
            font.set("W", widths);
        }
    }
}

/// An entry is `first [width …]` or `first last width`.
fn as_lists(document: &Document, widths: &[Object], left: &mut usize) -> Option<Vec<Object>> {
    let mut items = widths.iter().map(|item| document.dereference(item).map_or(item, |(_, it)| it));
    let mut lists = Vec::new();
    while let Some(first) = items.next() {
        let list = match items.next()? {
            Object::Array(list) => {
                *left = left.checked_sub(list.len())?;
                list.clone()
            }
            last => {
                let count = usize::try_from(last.as_i64().ok()?.checked_sub(first.as_i64().ok()?)?).ok()? + 1;
                *left = left.checked_sub(count)?;
                vec![Object::Real(items.next()?.as_float().ok()?); count]
            }
        };
        lists.extend([first.clone(), Object::Array(list)]);
    }
    Some(lists)
}
