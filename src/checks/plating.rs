//! Measured plates against the minimum thickness of a steel passenger vessel.

use crate::fleet::Plate;
use crate::history::{History, Notice};
use crate::rules::{Builtin, Truth, Value};

choice! {
    /// Ordered by urgency.
    PlateVerdict {
        Renew = "renew",
        Undecided = "undecided",
        Sufficient = "sufficient",
    }
}

#[derive(Debug)]
pub(crate) struct PlateCheck<'a> {
    pub plate: &'a Plate,
    /// Rounded up to hundredths. With a value missing, the true minimum is at least this.
    pub minimum_mm: f64,
    pub verdict: PlateVerdict,
    /// The columns that the formula lacks.
    pub missing: Vec<&'static str>,
}

pub(crate) fn plating_concerns(history: &History) -> Truth {
    let rule = history.edition.inspection(&history.edition.plating.inspection);
    rule.map_or(Truth::No, |rule| history.knowledge.truth(&rule.concerns))
}

/// The latest measurement of each plate, those to renew first.
pub(crate) fn plates<'a>(history: &History<'a>) -> Vec<PlateCheck<'a>> {
    if history.dossier.plates.is_empty() || plating_concerns(history) == Truth::No {
        return Vec::new();
    }
    let mut plates: Vec<_> =
        history.dossier.plates.iter().filter(|it| it.date.first <= history.as_of).collect();
    plates.sort_by_key(|it| (&it.plate, std::cmp::Reverse(it.date)));
    plates.dedup_by_key(|it| &it.plate);
    let mut checks: Vec<_> = plates.into_iter().map(|plate| check(history, plate)).collect();
    checks.sort_by_key(|check| check.verdict);
    checks
}

fn check<'a>(history: &History<'a>, plate: &'a Plate) -> PlateCheck<'a> {
    let rule = &history.edition.plating;
    let spacing = plate.frame_spacing_mm.map(|it| it.0.as_f64());
    let draught = plate.draught_m.map(|it| it.0.as_f64());
    let length = match history.knowledge.get(Builtin::WaterlineLength) {
        Some(Value::Number(length)) => Some(length.as_f64()),
        _ => None,
    };
    let by_formula = rule.minimum(spacing, draught, length);
    let inputs =
        [("frame_spacing_mm", spacing), ("draught_m", draught), (Builtin::WaterlineLength.as_str(), length)];
    let mut missing: Vec<_> =
        inputs.iter().filter(|(_, value)| value.is_none()).map(|(name, _)| *name).collect();
    let minimum = match plate.proven_minimum_mm.map(|it| it.0.as_f64().max(rule.floor_mm)) {
        Some(proven) if missing.is_empty() => proven.min(by_formula),
        Some(proven) => {
            missing.clear();
            proven
        }
        None => by_formula,
    };

    // Binary fractions must not make a plate of exactly the minimum too thin.
    let minimum = minimum - 1e-9;
    let verdict = match plate.thickness_mm.0.as_f64() < minimum {
        true => PlateVerdict::Renew,
        false if missing.is_empty() => PlateVerdict::Sufficient,
        false => PlateVerdict::Undecided,
    };
    PlateCheck { plate, minimum_mm: (minimum * 100.0).ceil() / 100.0, verdict, missing }
}

pub(super) fn warning(history: &History) -> Option<Notice> {
    let thin = plates(history).into_iter().filter(|it| it.verdict == PlateVerdict::Renew);
    let names: Vec<&str> = thin.map(|it| &*it.plate.plate).collect();
    (!names.is_empty())
        .then(|| Notice { code: "plating", message: msg!("warning-plating", plates = names.join(", ")) })
}
