//! The geometry of the charts. `chart.html` draws them as SVG.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::date::Date;
use crate::message::Locale;

const WIDTH: f64 = 720.0;
const BAR_HEIGHT: f64 = 100.0;

/// A column for each year, with empty years kept so that distance is time.
#[derive(Debug, Serialize)]
pub(crate) struct Chart {
    title: String,
    bars: Vec<Bar>,
}

#[derive(Debug, Serialize)]
struct Bar {
    year: i32,
    /// Whether the year has room to be printed.
    ticked: bool,
    label: String,
    x: f64,
    width: f64,
    height: f64,
}

fn tenths(number: f64) -> f64 {
    (number * 10.0).round() / 10.0
}

/// At most four characters, to fit above a narrow column.
fn short(value: f64, locale: Locale) -> String {
    let (scaled, unit) = match value {
        999_500.0.. => (value / 1e6, "M"),
        1000.0.. => (value / 1e3, "k"),
        _ => (value, ""),
    };
    format!("{}{unit}", locale.number(if scaled < 10.0 { tenths(scaled) } else { scaled.round() }))
}

impl Chart {
    pub fn new(
        title: String,
        years: std::ops::RangeInclusive<i32>,
        values: &BTreeMap<i32, f64>,
        locale: Locale,
    ) -> Chart {
        let (count, first) = (years.clone().count().max(1), *years.start());
        let (slot, most) = (
            WIDTH / count as f64,
            years.clone().filter_map(|year| values.get(&year).copied()).fold(0.0, f64::max),
        );
        let bar = |year: i32| {
            let value = values.get(&year).copied().unwrap_or_default();
            Bar {
                year,
                ticked: count <= 20 || year % (count as i32 / 20 + 1) == 0,
                label: if value > 0.0 { short(value, locale) } else { String::new() },
                x: tenths(slot * (f64::from(year - first) + 0.5)),
                width: tenths((slot * 0.7).min(48.0)),
                height: if value > 0.0 { tenths((value / most * BAR_HEIGHT).max(1.0)) } else { 0.0 },
            }
        };
        Chart { title, bars: years.map(bar).collect() }
    }
}

/// One vessel's renewals along the same years as the charts.
#[derive(Debug, Serialize)]
pub(crate) struct Strip {
    marks: Vec<StripMark>,
}

#[derive(Debug, Serialize)]
struct StripMark {
    x: f64,
    year: i32,
    count: usize,
    late: bool,
}

impl Strip {
    /// Each day with its number of items, and whether they are overdue. Those of one year share a mark.
    pub fn new(
        years: &std::ops::RangeInclusive<i32>,
        days: impl Iterator<Item = (Date, usize, bool)>,
    ) -> Strip {
        let slot = WIDTH / years.clone().count().max(1) as f64;
        let mut marks = BTreeMap::new();
        for (day, count, late) in days.filter(|(day, ..)| years.contains(&day.year())) {
            let x = tenths(slot * (f64::from(day.year() - years.start()) + 0.5));
            let mark = marks.entry(day.year()).or_insert(StripMark { x, year: day.year(), count: 0, late });
            (mark.count, mark.late) = (mark.count + count, mark.late || late);
        }
        Strip { marks: marks.into_values().collect() }
    }
}
