//! The section `[plating]`. `inspections.toml` explains each key.

use serde::Deserialize;

/// The minimum thickness of a steel hull.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Plating {
    /// The recurring inspection that measures it, which says whom it concerns.
    pub inspection: String,
    t1_factor: f64,
    t2_factor: f64,
    f_slope: f64,
    f_spacing_mm: f64,
    least_spacing_mm: f64,
    pub floor_mm: f64,
}

impl Plating {
    /// The minimum in mm. For a value that is not known, the one that asks for least is taken.
    pub fn minimum(&self, spacing_mm: Option<f64>, draught_m: Option<f64>, length_m: Option<f64>) -> f64 {
        let spacing = spacing_mm.unwrap_or_default().max(self.least_spacing_mm);
        let f = 1.0 + self.f_slope * (spacing - self.f_spacing_mm);
        let by_draught = self.t1_factor * spacing * draught_m.unwrap_or_default().sqrt();
        let by_length = f * self.t2_factor * length_m.unwrap_or_default().sqrt();
        by_draught.max(by_length).max(self.floor_mm)
    }
}
