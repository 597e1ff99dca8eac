//! Rewrites a page as only its text and lines, in the instructions that pdf-extract gets right. That crate
//! skips some ways to draw, loses the position in a form, and fails on pictures and on some colours.

use pdf_extract::content::{Content, Operation};
use pdf_extract::{Dictionary, Document, Object, ObjectId, Stream};

use super::load::{is_picture, unpack};
use super::{LARGEST_PAGE, LARGEST_UNPACKED, Refusal};

/// Of forms within forms, and of the tree of pages.
const DEEPEST: usize = 32;

/// `left` is how many bytes of instructions the file may still have. A form counts each time it is drawn.
pub(super) fn simplify(
    document: &mut Document,
    id: ObjectId,
    number: usize,
    left: &mut usize,
) -> Result<(), Refusal> {
    let mut page = Simple { document, operations: Vec::new(), fonts: Dictionary::new(), size: 0 };
    let drawn = page.draw_page(id);
    let Simple { operations, fonts, size, .. } = page;
    if size > LARGEST_PAGE {
        return Err(Refusal::Unpacked(LARGEST_PAGE));
    }
    *left = left.checked_sub(size).ok_or(Refusal::Unpacked(LARGEST_UNPACKED))?;
    let content =
        drawn.and_then(|()| Content { operations }.encode().ok()).ok_or(Refusal::BadPage(number))?;
    let content = document.add_object(Stream::new(Dictionary::new(), content));
    let page = document.get_dictionary_mut(id).map_err(|_| Refusal::BadPage(number))?;
    page.set("Contents", content);
    page.set("Resources", Dictionary::from_iter([("Font", Object::from(fonts))]));
    // Positions count only in relation to each other.
    page.set("MediaBox", vec![Object::from(0); 4]);
    Ok(())
}

struct Simple<'a> {
    document: &'a Document,
    operations: Vec<Operation>,
    /// Those of the page and of its forms, under names that do not clash.
    fonts: Dictionary,
    size: usize,
}

impl<'a> Simple<'a> {
    fn draw_page(&mut self, id: ObjectId) -> Option<()> {
        let page = self.document.get_dictionary(id).ok()?;
        let resources = std::iter::successors(Some(page), |node| self.dictionary(node, b"Parent"))
            .take(DEEPEST)
            .find_map(|node| self.dictionary(node, b"Resources"));
        let mut bytes = Vec::new();
        for part in self.document.get_page_contents(id) {
            bytes.extend(self.take(self.document.get_object(part).ok()?.as_stream().ok()?)?);
            bytes.push(b'\n');
        }
        self.draw(&bytes, resources, 0)
    }

    fn dictionary(&self, within: &'a Dictionary, key: &[u8]) -> Option<&'a Dictionary> {
        within.get_deref(key, self.document).ok()?.as_dict().ok()
    }

    fn take(&mut self, stream: &Stream) -> Option<Vec<u8>> {
        let bytes = unpack(stream)?;
        self.size += bytes.len();
        (self.size <= LARGEST_PAGE).then_some(bytes)
    }

    fn push(&mut self, operator: &str, operands: Vec<Object>) {
        self.operations.push(Operation::new(operator, operands));
    }

    fn draw(&mut self, bytes: &[u8], resources: Option<&'a Dictionary>, depth: usize) -> Option<()> {
        let scope = if depth == 0 { 0 } else { self.size };
        for Operation { operator, mut operands } in Content::decode_strict(bytes).ok()?.operations {
            match operator.as_str() {
                "q" | "Q" | "cm" | "m" | "l" | "h" | "re" | "n" | "BT" | "ET" | "Tj" | "TJ" | "Tc" | "Tw"
                | "Tz" | "TL" | "Ts" | "Tm" | "Td" | "TD" | "T*" => self.push(&operator, operands),
                // A curve is no ruling line, but the path goes on from its end.
                "c" | "v" | "y" => self.push("m", operands.split_off(operands.len().checked_sub(2)?)),
                "f" | "F" | "f*" => self.push("f", Vec::new()),
                "S" | "B" | "B*" => self.push("S", Vec::new()),
                "s" | "b" | "b*" => ["h", "S"].into_iter().for_each(|it| self.push(it, Vec::new())),
                "'" | "\"" => {
                    let text = operands.pop()?;
                    ["Tw", "Tc"].into_iter().zip(operands).for_each(|(it, space)| self.push(it, vec![space]));
                    self.push("T*", Vec::new());
                    self.push("Tj", vec![text]);
                }
                "Tf" => {
                    let name = operands.first()?.as_name().ok()?;
                    let font = self.dictionary(resources?, b"Font")?.get(name).ok()?;
                    let name = [format!("{scope}-").as_bytes(), name].concat();
                    self.fonts.set(name.clone(), font.clone());
                    operands[0] = Object::Name(name);
                    self.push("Tf", operands);
                }
                "Do" => self.draw_form(operands.first()?.as_name().ok()?, resources?, depth + 1)?,
                _ => {}
            }
        }
        Some(())
    }

    fn draw_form(&mut self, name: &[u8], resources: &'a Dictionary, depth: usize) -> Option<()> {
        let form = self.dictionary(resources, b"XObject")?.get_deref(name, self.document).ok()?;
        let form = form.as_stream().ok().filter(|_| depth <= DEEPEST)?;
        if !is_picture(form) {
            self.push("q", Vec::new());
            if let Ok(matrix) = form.dict.get_deref(b"Matrix", self.document).and_then(Object::as_array) {
                self.push("cm", matrix.clone());
            }
            let bytes = self.take(form)?;
            self.draw(&bytes, self.dictionary(&form.dict, b"Resources").or(Some(resources)), depth)?;
            self.push("Q", Vec::new());
        }
        Some(())
    }
}
