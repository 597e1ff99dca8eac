//! Measured plates against the minimum thickness of a steel passenger vessel.

use serde::Deserialize;

use crate::checks::measured::{Calculation, Figure, Formula, concerns};
use crate::fleet::Plate;
use crate::history::{History, Notice};
use crate::rules::{Builtin, CheckRule, PLATING, Truth, Value};

pub(super) const CHECKS: &[(&str, Formula)] = &[(PLATING, plating)];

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

#[derive(Deserialize)]
struct Limits {
    t1_factor: f64,
    t2_factor: f64,
    f_slope: f64,
    f_spacing_mm: f64,
    least_spacing_mm: f64,
    floor_mm: f64,
}

impl Limits {
    /// 19.02(1)(a): the minimum by the draught, and that by the length.
    fn by_formulas(&self, [spacing, draught, length]: [Figure; 3]) -> [Figure; 2] {
        let spacing = spacing.max(self.least_spacing_mm);
        let f = 1.0 + self.f_slope * (spacing - self.f_spacing_mm);
        [self.t1_factor * spacing * draught.map(f64::sqrt), f * self.t2_factor * length.map(f64::sqrt)]
    }

    /// 19.02(1)(b) and (c). A proven minimum holds even where the formulas lack an input.
    fn minimum(&self, inputs: [Figure; 3], proven: Option<Figure>) -> Figure {
        let [by_draught, by_length] = self.by_formulas(inputs);
        let by_formula = by_draught.max(by_length);
        let least = match proven {
            Some(proven) if by_formula.get().is_none() => proven,
            Some(proven) => proven.min(by_formula),
            None => by_formula,
        };
        least.max(self.floor_mm)
    }

    /// The same, but where a missing input leaves it open and the plate is too thin whatever that is, the least it can be.
    fn minimum_for(&self, thickness: Figure, inputs: [Figure; 3], proven: Option<Figure>) -> [Figure; 2] {
        let exact = self.minimum(inputs, proven);
        let at_least = self.minimum(inputs.map(|it| if it.get().is_some() { it } else { 0.0.into() }), None);
        let is_settled_anyway = exact.get().is_none() && thickness.is_below(at_least).get() == Some(true);
        [if is_settled_anyway { at_least } else { exact }, at_least]
    }
}

/// The latest measurement of each plate.
fn latest<'a>(history: &History<'a>) -> Vec<&'a Plate> {
    let mut plates: Vec<_> =
        history.dossier.plates.iter().filter(|it| it.date.first <= history.as_of).collect();
    plates.sort_by_key(|it| (&it.plate, std::cmp::Reverse(it.date)));
    plates.dedup_by_key(|it| &it.plate);
    plates
}

fn plating(c: Calculation) -> Option<()> {
    let (limits, plates): (Limits, _) = (c.limits()?, latest(c.history()));
    if plates.is_empty() {
        c.at_least("thickness", c.column("thickness_mm", None, c.history().as_of.into()), limits.floor_mm);
    }
    for plate in plates {
        let c = c.for_item(&plate.plate);
        let column = |name, value: Option<crate::fleet::Decimal>| {
            c.column(name, value.map(|it| it.as_f64()), plate.date)
        };
        let inputs = [
            column("frame_spacing_mm", plate.frame_spacing_mm.map(|it| it.0)),
            column("draught_m", plate.draught_m.map(|it| it.0)),
            c.fact(Builtin::WaterlineLength.as_str()),
        ];
        let thickness = column("thickness_mm", Some(plate.thickness_mm.0));
        let proven = plate.proven_minimum_mm.map(|it| column("proven_minimum_mm", Some(it.0)));
        let [by_draught, by_length] = limits.by_formulas(inputs);
        c.step("by_draught", by_draught);
        c.step("by_length", by_length);
        c.at_least("thickness", thickness, limits.minimum_for(thickness, inputs, proven)[0]);
    }
    Some(())
}

pub(crate) fn plating_rule<'a>(history: &History<'a>) -> Option<(&'a CheckRule, Truth)> {
    history.edition.checks().check(PLATING).map(|rule| (rule, concerns(history, &rule.concerns)))
}

/// Each plate in a line, those to renew first.
pub(crate) fn plates<'a>(history: &History<'a>) -> Vec<PlateCheck<'a>> {
    let rule = (!history.dossier.plates.is_empty()).then(|| plating_rule(history)).flatten();
    let limits = rule
        .filter(|(_, concerns)| *concerns != Truth::No)
        .and_then(|(rule, _)| rule.limits.clone().try_into().ok());
    let Some(limits): Option<Limits> = limits else { return Vec::new() };
    let mut checks: Vec<_> =
        latest(history).into_iter().map(|plate| in_a_line(history, plate, &limits)).collect();
    checks.sort_by_key(|check| check.verdict);
    checks
}

fn in_a_line<'a>(history: &History<'a>, plate: &'a Plate, limits: &Limits) -> PlateCheck<'a> {
    let length = history
        .knowledge
        .get(Builtin::WaterlineLength)
        .and_then(|it| if let Value::Number(it) = it { Some(it) } else { None });
    let given = [plate.frame_spacing_mm.map(|it| it.0), plate.draught_m.map(|it| it.0), length];
    let inputs = given.map(|it| Figure::from(it.map_or(f64::NAN, |it| it.as_f64())));
    let (thickness, proven) =
        (Figure::from(plate.thickness_mm.0.as_f64()), plate.proven_minimum_mm.map(|it| it.0.as_f64().into()));
    let [minimum, at_least] = limits.minimum_for(thickness, inputs, proven);
    let names = ["frame_spacing_mm", "draught_m", Builtin::WaterlineLength.as_str()].into_iter().zip(given);
    PlateCheck {
        plate,
        minimum_mm: ((if minimum.get().is_some() { minimum } else { at_least }) * 100.0)
            .ceil()
            .get()
            .unwrap_or_default()
            / 100.0,
        verdict: match thickness.is_at_least(minimum).get() {
            Some(true) => PlateVerdict::Sufficient,
            Some(false) => PlateVerdict::Renew,
            None => PlateVerdict::Undecided,
        },
        missing: names
            .filter(|(_, value)| value.is_none() && proven.is_none())
            .map(|(name, _)| name)
            .collect(),
    }
}

pub(in crate::checks) fn warning(history: &History) -> Option<Notice> {
    let thin = plates(history).into_iter().filter(|it| it.verdict == PlateVerdict::Renew);
    let names: Vec<&str> = thin.map(|it| &*it.plate.plate).collect();
    (!names.is_empty())
        .then(|| Notice { code: "plating", message: msg!("warning-plating", plates = names.join(", ")) })
}

#[cfg(test)]
mod tests {
    use crate::checks::CheckResult::{Incomplete, Met, NotMet};
    use crate::checks::measured::trial::{Trial, Tried};
    use crate::fleet::Sheet;

    fn plate(thickness: &str, draught: &str) -> Tried {
        plate_of("waterline_length_m=40", [thickness, "500", draught, ""])
    }

    fn plate_of(facts: &str, [thickness, spacing, draught, proven]: [&str; 4]) -> Tried {
        let mut trial = Trial::new("day-trip", facts);
        let cells = [
            ("date", "2026"),
            ("plate", "A"),
            ("thickness_mm", thickness),
            ("frame_spacing_mm", spacing),
            ("draught_m", draught),
            ("proven_minimum_mm", proven),
        ];
        trial.record(crate::testing::row(Sheet::Plates, &cells.map(|(name, text)| (name, text.to_owned()))));
        trial.check("plating")
    }

    #[test]
    fn each_term_of_the_minimum_holds_on_both_sides() {
        for (length, spacing, draught, proven, passes, fails) in [
            (25, "600", "2.25", "", "5.4", "5.399"), // 0.006 · 600 · 1.5
            (100, "600", "1", "", "6.215", "6.214"), // 1.13 · 0.55 · 10
            (25, "300", "2.25", "", "3.6", "3.599"), // 0.006 · 400 · 1.5
            (100, "300", "1", "", "4.785", "4.784"), // 0.87 · 0.55 · 10
            (16, "400", "1", "", "3", "2.999"),      // Both formulas give less than 3 mm.
            (100, "600", "1", "5", "5", "4.999"),    // A proven minimum
        ] {
            let facts = format!("waterline_length_m={length}");
            let results = [passes, fails].map(|it| plate_of(&facts, [it, spacing, draught, proven]).result);
            assert_eq!(results, [Met, NotMet], "{passes}");
        }
    }

    #[test]
    fn a_vessel_of_40_m_needs_3_479_mm() {
        assert_eq!(plate("4", "1.2").required("thickness/A"), "3.479");
        assert_eq!(
            ["4", "3.479", "3.478", "3.2"].map(|it| plate(it, "1.2").result),
            [Met, Met, NotMet, NotMet]
        );
    }

    #[test]
    fn without_the_draught_a_plate_can_be_too_thin_but_never_sufficient() {
        assert_eq!(["3.2", "9"].map(|it| plate(it, "").result), [NotMet, Incomplete]);
    }
}
