//! The geometry of a plot of righting levers. `plot.html` draws it as SVG.

use serde::Serialize;

use crate::checks::Plot;
use crate::message::Locale;

/// The edges of the area inside the axes.
const LEFT: f64 = 52.0;
const RIGHT: f64 = 620.0;
const TOP: f64 = 22.0;
const BOTTOM: f64 = 250.0;
const MOST_TICKS: f64 = 8.0;

#[derive(Serialize)]
pub(crate) struct Drawing {
    title: String,
    /// For a polyline.
    curve: String,
    angles: Vec<Mark>,
    levers: Vec<Mark>,
    /// The height of the line where the lever is nought.
    zero: f64,
    /// Horizontal, then vertical. Each is numbered, and named under the plot.
    limits: [Vec<Mark>; 2],
}

#[derive(Serialize)]
struct Mark {
    at: f64,
    label: String,
}

/// From nought or below to beyond the greatest value, in round steps.
struct Axis {
    first: f64,
    step: f64,
    steps: f64,
    ends: [f64; 2],
}

impl Axis {
    fn new(values: impl Iterator<Item = f64> + Clone, ends: [f64; 2]) -> Axis {
        let (least, most) = (values.clone().fold(0.0, f64::min), values.fold(0.01, f64::max));
        let rough = (most - least) / MOST_TICKS;
        let power = 10_f64.powf(rough.log10().floor());
        let step =
            [1.0, 2.0, 5.0].map(|it| it * power).into_iter().find(|it| *it >= rough).unwrap_or(10.0 * power);
        let first = (least / step).floor() * step;
        Axis { first, step, steps: ((most - first) / step).ceil(), ends }
    }

    fn place(&self, value: f64) -> f64 {
        let share = (value - self.first) / (self.step * self.steps);
        ((self.ends[0] + share * (self.ends[1] - self.ends[0])) * 10.0).round() / 10.0
    }

    fn ticks(&self, locale: Locale) -> Vec<Mark> {
        let values =
            (0..).map(f64::from).take_while(|it| *it <= self.steps).map(|it| self.first + it * self.step);
        values.map(|value| Mark { at: self.place(value), label: thousandths(value, locale) }).collect()
    }
}

fn thousandths(value: f64, locale: Locale) -> String {
    locale.number((value * 1000.0).round() / 1000.0 + 0.0)
}

impl Drawing {
    pub fn new(plot: &Plot, locale: Locale) -> Drawing {
        let points = plot.curve.points();
        let x =
            Axis::new(points.iter().map(|it| it[0]).chain(plot.angles.iter().map(|it| it.1)), [LEFT, RIGHT]);
        let y =
            Axis::new(points.iter().map(|it| it[1]).chain(plot.levers.iter().map(|it| it.1)), [BOTTOM, TOP]);
        let limits = [(&plot.levers, &y, "\u{a0}m"), (&plot.angles, &x, "°")].map(|(lines, axis, unit)| {
            let each = lines.iter().map(|(line, value)| Mark {
                at: axis.place(*value),
                label: format!("{}: {}{unit}", line.title.get(locale.language), thousandths(*value, locale)),
            });
            each.collect()
        });
        let title = locale.label("check-plot");
        Drawing {
            title: plot.item.map_or(title.clone(), |item| format!("{title}: {item}")),
            curve: points
                .iter()
                .map(|[angle, lever]| format!("{},{}", x.place(*angle), y.place(*lever)))
                .collect::<Vec<_>>()
                .join(" "),
            angles: x.ticks(locale),
            levers: y.ticks(locale),
            zero: y.place(0.0),
            limits,
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn an_axis_has_round_steps_and_holds_every_value() {
        let axis = super::Axis::new([-0.02, 0.44].into_iter(), [0.0, 600.0]);
        // From -0.1 to 0.5 in six steps.
        assert_eq!([-0.1, 0.0, 0.44].map(|value| axis.place(value)), [0.0, 100.0, 540.0]);
    }
}
