//! Reads a curve of righting levers: linearly between its points, and never beyond them.

use crate::checks::measured::{Figure, Given, interpolate};
use crate::fleet::Curve;

/// In m/s².
pub(super) const GRAVITY: f64 = 9.81;

/// An angle of heel in degrees, and a lever in metres.
type Point = [f64; 2];

#[derive(Clone)]
pub(super) struct Levers {
    pub curve: Given<Curve>,
    /// By how many metres the centre of gravity is lower than the curve assumes.
    lowered: f64,
}

/// The lever of a moment in kNm, on a displacement in tonnes.
pub(super) fn heeling_lever(moment: Figure, displacement: Figure) -> Figure {
    moment / (GRAVITY * displacement)
}

/// How much deeper a straight side lies at an angle of heel.
pub(super) fn side_immersion(beam: Figure, heel: Figure) -> Figure {
    beam / 2.0 * heel.map(|it| it.to_radians().tan())
}

impl Levers {
    pub fn new(curve: Given<Curve>) -> Levers {
        Levers { curve, lowered: 0.0 }
    }

    /// With a lower centre of gravity, each lever grows by ΔKG · sin φ.
    pub fn lowered(&self, metres: f64) -> Levers {
        Levers { curve: self.curve.clone(), lowered: self.lowered + metres }
    }

    /// A formula over the points from upright onwards.
    fn read<const N: usize>(
        &self,
        figures: [Figure; N],
        formula: impl FnOnce(&[Point], [f64; N]) -> Option<f64>,
    ) -> Figure {
        self.curve.with(figures, |curve, values| {
            let heeled = curve.points().iter().filter(|[angle, _]| *angle >= 0.0);
            let points: Vec<_> = heeled
                .map(|&[angle, lever]| [angle, lever + self.lowered * angle.to_radians().sin()])
                .collect();
            formula(&points, values)
        })
    }

    pub fn at(&self, angle: Figure) -> Figure {
        self.read([angle], |points, [angle]| interpolate(points, angle))
    }

    pub fn last_angle(&self) -> Figure {
        self.read([], |points, []| Some(points.last()?[0]))
    }

    /// The first angle at which the lever is greatest.
    pub fn peak_angle(&self) -> Figure {
        self.read([], |points, []| Some(highest(points)?[0]))
    }

    pub fn greatest(&self, from: Figure, to: Figure) -> Figure {
        self.read([from, to], |points, [from, to]| Some(highest(&between(points, from, to)?)?[1]))
    }

    /// In m·rad, by trapezoids.
    pub fn area(&self, from: Figure, to: Figure) -> Figure {
        self.read([from, to], |points, [from, to]| {
            let trapezoid =
                |pair: &[Point]| (pair[1][0] - pair[0][0]).to_radians() * (pair[0][1] + pair[1][1]) / 2.0;
            Some(between(points, from, to)?.windows(2).map(trapezoid).sum())
        })
    }

    /// Where the curve first rises through a heeling lever. There is no answer if it starts above it.
    pub fn equilibrium(&self, heeling: Figure) -> Figure {
        self.read([heeling], |points, [heeling]| {
            let pair = points.windows(2).find(|pair| pair[1][1] > heeling)?;
            (pair[0][1] <= heeling).then(|| crossing(pair, heeling))
        })
    }

    /// Where the curve falls back through a heeling lever, or `limit` if that comes first.
    pub fn vanishing(&self, heeling: Figure, limit: Figure) -> Figure {
        self.read([heeling, limit], |points, [heeling, limit]| {
            match points.windows(2).find(|pair| pair[0][1] > heeling && pair[1][1] <= heeling) {
                Some(pair) => Some(crossing(pair, heeling).min(limit)),
                None => (points.last()?[0] >= limit).then_some(limit),
            }
        })
    }
}

fn highest(points: &[Point]) -> Option<Point> {
    points.iter().copied().reduce(|best, next| if next[1] > best[1] { next } else { best })
}

fn between(points: &[Point], from: f64, to: f64) -> Option<Vec<Point>> {
    let (first, last) = ([from, interpolate(points, from)?], [to, interpolate(points, to)?]);
    let inner = points.iter().copied().filter(|[angle, _]| from < *angle && *angle < to);
    Some([first].into_iter().chain(inner).chain([last]).collect())
}

/// The angle at which the line through two points has a lever.
fn crossing(pair: &[Point], lever: f64) -> f64 {
    let [[x0, y0], [x1, y1]] = [pair[0], pair[1]];
    x0 + (x1 - x0) * (lever - y0) / (y1 - y0)
}
