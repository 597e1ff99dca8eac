//! The glyphs and ruling lines of a page, turned so that its text is upright.

use pdf_extract::{ColorSpace, Document, MediaBox, OutputDev, OutputError, Path, PathOp, Transform};
use unicode_normalization::UnicodeNormalization;

use super::{MOST_MARKS, Refusal};

/// In points, as all lengths are. A filled shape no thicker than this is a line, and lines no further apart
/// are one.
pub(super) const NEAR: f64 = 3.0;

/// Once the page is upright, `y` grows downwards.
#[derive(Clone, Copy)]
pub(super) struct Point {
    pub x: f64,
    pub y: f64,
}

pub(super) struct Glyph {
    pub text: String,
    /// The two ends of its baseline.
    pub start: Point,
    pub end: Point,
    pub size: f64,
    quarter_turns: usize,
}

/// A ruling line: at a height and from left to right, or the other way round.
#[derive(Clone, Copy)]
pub(super) struct Rule {
    pub at: f64,
    pub from: f64,
    pub to: f64,
}

pub(super) struct Page {
    /// In the order in which they are drawn.
    pub glyphs: Vec<Glyph>,
    pub horizontal: Vec<Rule>,
    pub vertical: Vec<Rule>,
}

impl Page {
    pub fn read(document: &Document, number: usize) -> Result<Page, Refusal> {
        let mut marks = Marks::default();
        let outcome = pdf_extract::output_doc_page(document, &mut marks, number as u32);
        marks.check().map_err(|_| Refusal::Marks)?;
        outcome.map_err(|_| Refusal::BadPage(number))?;

        let Marks { mut glyphs, strokes } = marks;
        let turns =
            (0..4).rev().max_by_key(|turns| glyphs.iter().filter(|it| it.quarter_turns == *turns).count());
        let upright = |point: Point| {
            let turned = (0..turns.unwrap_or(0)).fold(point, |it, _| Point { x: it.y, y: -it.x });
            Point { x: turned.x, y: -turned.y }
        };
        glyphs.iter_mut().for_each(|it| (it.start, it.end) = (upright(it.start), upright(it.end)));
        let mut page = Page { glyphs, horizontal: Vec::new(), vertical: Vec::new() };
        for (a, b) in strokes.into_iter().map(|(a, b)| (upright(a), upright(b))) {
            let (width, height) = ((a.x - b.x).abs(), (a.y - b.y).abs());
            if height <= NEAR && width > NEAR {
                page.horizontal.push(Rule { at: a.y.midpoint(b.y), from: a.x.min(b.x), to: a.x.max(b.x) });
            } else if width <= NEAR && height > NEAR {
                page.vertical.push(Rule { at: a.x.midpoint(b.x), from: a.y.min(b.y), to: a.y.max(b.y) });
            }
        }
        Ok(page)
    }
}

#[derive(Default)]
struct Marks {
    glyphs: Vec<Glyph>,
    /// The ends of each straight line, and opposite corners of each filled shape.
    strokes: Vec<(Point, Point)>,
}

type Drawn = Result<(), OutputError>;

impl Marks {
    fn check(&self) -> Drawn {
        if self.glyphs.len() + self.strokes.len() > MOST_MARKS { Err(std::fmt::Error.into()) } else { Ok(()) }
    }
}

fn place(matrix: &Transform, x: f64, y: f64) -> Point {
    Point { x: x * matrix.m11 + y * matrix.m21 + matrix.m31, y: x * matrix.m12 + y * matrix.m22 + matrix.m32 }
}

/// The corners of each figure of a path.
fn figures(matrix: &Transform, path: &Path) -> Vec<Vec<Point>> {
    let mut figures = Vec::<Vec<Point>>::new();
    for step in &path.ops {
        match (step, figures.last_mut()) {
            (&PathOp::MoveTo(x, y), _) => figures.push(vec![place(matrix, x, y)]),
            (&PathOp::LineTo(x, y), Some(figure)) => figure.push(place(matrix, x, y)),
            (PathOp::Close, Some(figure)) => figure.push(figure[0]),
            (&PathOp::Rect(x, y, width, height), _) => {
                let corners = [(x, y), (x + width, y), (x + width, y + height), (x, y + height), (x, y)];
                figures.push(corners.map(|(x, y)| place(matrix, x, y)).into());
            }
            _ => {}
        }
    }
    figures
}

impl OutputDev for Marks {
    fn output_character(
        &mut self,
        matrix: &Transform,
        width: f64,
        spacing: f64,
        size: f64,
        text: &str,
    ) -> Drawn {
        let (start, end) =
            (place(matrix, 0.0, 0.0), place(matrix, width * size + spacing.min(0.1 * size), 0.0));
        let turns = matrix.m12.atan2(matrix.m11).to_degrees().rem_euclid(360.0) / 90.0;
        // Slanting text is a watermark.
        if (turns - turns.round()).abs() < 0.1 {
            let is_ligature = text.contains(|it| ('ﬀ'..='ﬆ').contains(&it));
            self.glyphs.push(Glyph {
                text: match text {
                    // The font does not say what it is, and it must not vanish.
                    "" | "\0" => char::REPLACEMENT_CHARACTER.into(),
                    _ if is_ligature => text.nfkc().collect(),
                    _ => text.to_owned(),
                },
                start,
                end,
                size: size.abs() * matrix.m21.hypot(matrix.m22),
                quarter_turns: turns.round() as usize % 4,
            });
        }
        self.check()
    }

    fn stroke(&mut self, matrix: &Transform, _: &ColorSpace, _: &[f64], path: &Path) -> Drawn {
        for figure in figures(matrix, path) {
            self.strokes.extend(figure.windows(2).map(|ends| (ends[0], ends[1])));
        }
        self.check()
    }

    fn fill(&mut self, matrix: &Transform, _: &ColorSpace, _: &[f64], path: &Path) -> Drawn {
        for figure in figures(matrix, path) {
            let corner = |pick: fn(f64, f64) -> f64| {
                figure.iter().fold(figure[0], |a, b| Point { x: pick(a.x, b.x), y: pick(a.y, b.y) })
            };
            self.strokes.push((corner(f64::min), corner(f64::max)));
        }
        self.check()
    }

    fn begin_page(&mut self, _: u32, _: &MediaBox, _: Option<(f64, f64, f64, f64)>) -> Drawn {
        Ok(())
    }

    fn end_page(&mut self) -> Drawn {
        Ok(())
    }

    fn begin_word(&mut self) -> Drawn {
        Ok(())
    }

    fn end_word(&mut self) -> Drawn {
        Ok(())
    }

    fn end_line(&mut self) -> Drawn {
        Ok(())
    }
}
