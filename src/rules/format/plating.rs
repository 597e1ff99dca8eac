//! The section `[plating]`, in which an edition may give the limits of the check of that name.

use serde::{Deserialize, Serialize};

/// The id of the check, and of the recurring inspection that measures it.
pub(crate) const PLATING: &str = "plating";

#[derive(Clone, Debug, Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Plating {
    /// Allowed, but not read: the check says whom it concerns.
    inspection: Option<String>,
    t1_factor: f64,
    t2_factor: f64,
    f_slope: f64,
    f_spacing_mm: f64,
    least_spacing_mm: f64,
    floor_mm: f64,
}
