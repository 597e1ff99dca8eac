//! Measured plates against the minimum thickness of a steel passenger vessel.

use super::Case;
use crate::fleet::Plate;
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

impl<'a> Case<'a> {
    pub fn plating_concerns(&self) -> Truth {
        let rule = self.edition.inspection(&self.edition.plating.inspection);
        rule.map_or(Truth::No, |rule| self.knowledge.truth(&rule.concerns))
    }

    /// The latest measurement of each plate, those to renew first.
    pub fn plates(&self) -> Vec<PlateCheck<'a>> {
        if self.dossier.plates.is_empty() || self.plating_concerns() == Truth::No {
            return Vec::new();
        }
        let mut plates: Vec<_> =
            self.dossier.plates.iter().filter(|it| it.date.first <= self.as_of).collect();
        plates.sort_by_key(|it| (&it.plate, std::cmp::Reverse(it.date)));
        plates.dedup_by_key(|it| &it.plate);
        let mut checks: Vec<_> = plates.into_iter().map(|plate| self.check(plate)).collect();
        checks.sort_by_key(|check| check.verdict);
        checks
    }

    fn check(&self, plate: &'a Plate) -> PlateCheck<'a> {
        let rule = &self.edition.plating;
        let spacing = plate.frame_spacing_mm.map(|it| it.0.as_f64());
        let draught = plate.draught_m.map(|it| it.0.as_f64());
        let length = match self.knowledge.get(Builtin::WaterlineLength) {
            Some(Value::Number(length)) => Some(length.as_f64()),
            _ => None,
        };
        let by_formula = rule.minimum(spacing, draught, length);
        let inputs = [
            ("frame_spacing_mm", spacing),
            ("draught_m", draught),
            (Builtin::WaterlineLength.as_str(), length),
        ];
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
}
