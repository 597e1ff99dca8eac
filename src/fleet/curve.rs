//! A curve of righting levers, as a stability booklet tabulates it.

use std::fmt;

/// At least two points, each an angle of heel in degrees and a lever in metres, with the angles rising.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Curve(Vec<[f64; 2]>);

impl Curve {
    pub fn new(points: Vec<[f64; 2]>) -> Option<Curve> {
        let rises = points.windows(2).all(|pair| pair[0][0] < pair[1][0]);
        (points.len() >= 2 && rises && points.iter().flatten().all(|it| it.is_finite()))
            .then_some(Curve(points))
    }

    /// Reads what `Display` writes: `0 0; 5 0.22; 10 0.44`.
    pub fn parse(text: &str) -> Option<Curve> {
        let point = |pair: &str| {
            let (angle, lever) = pair.trim().split_once(' ')?;
            Some([angle.parse().ok()?, lever.parse().ok()?])
        };
        Curve::new(text.split(';').map(point).collect::<Option<_>>()?)
    }

    pub fn points(&self) -> &[[f64; 2]] {
        &self.0
    }
}

impl fmt::Display for Curve {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let points: Vec<_> = self.0.iter().map(|[angle, lever]| format!("{angle} {lever}")).collect();
        f.write_str(&points.join("; "))
    }
}
