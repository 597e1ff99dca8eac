//! Reads a measured value as its quantity asks: a number within what is plausible, a choice, or a table of levers.

use super::aliases::{ALIASES, fold};
use super::numbers::{self, Marks, Range};
use crate::fleet::{Curve, Decimal, Language};
use crate::message::Message;
use crate::rules::{CheckRules, Quantity, QuantityKind};
use crate::suggest::hint;

const STEEPEST_HEEL: f64 = 180.0;
/// A longer one is in centimetres or millimetres.
const LONGEST_LEVER_M: f64 = 10.0;

/// By its id, or by its title in any language.
pub(super) fn quantity(text: &str, rules: &CheckRules) -> Result<String, Message> {
    let (id, folded) = (text.to_lowercase().replace(['-', ' '], "_"), fold(text));
    let has_title = |it: &&Quantity| {
        Language::ALL.iter().any(|language| super::folds_to(it.title.get(*language), &folded))
    };
    let by_title = || {
        <[_; 1]>::try_from(rules.quantities.iter().filter(has_title).collect::<Vec<_>>())
            .ok()
            .map(|[one]| one)
    };
    rules.quantity(&id).or_else(by_title).map(|it| it.id.clone()).ok_or_else(|| {
        msg!(
            "problem-quantity",
            value = text,
            hint = hint(&id, rules.quantities.iter().map(|it| it.id.as_str()))
        )
    })
}

pub(super) fn value(text: &str, quantity: &Quantity, marks: Marks) -> Result<String, Message> {
    match quantity.kind {
        QuantityKind::Number | QuantityKind::Count => number(text.trim(), quantity, marks),
        QuantityKind::Curve => curve(text).map(|curve| curve.to_string()),
        QuantityKind::YesNo => ALIASES
            .choose(text, ["yes", "no"].into_iter())
            .map(str::to_owned)
            .ok_or(msg!("problem-yes-no", value = text)),
        QuantityKind::Choice => {
            let named = quantity.choices.iter().find(|(id, words)| {
                id.eq_ignore_ascii_case(text)
                    || Language::ALL.iter().any(|it| words.get(*it).to_lowercase() == text.to_lowercase())
            });
            let known = || quantity.choices.keys().cloned().collect::<Vec<_>>().join(", ");
            named
                .map(|(id, _)| id.clone())
                .ok_or_else(|| msg!("problem-measured-choice", value = text, known = known()))
        }
    }
}

fn number(text: &str, quantity: &Quantity, marks: Marks) -> Result<String, Message> {
    let [least, most] = quantity.range.unwrap_or_default();
    let (sign, size) = text.strip_prefix(['-', '−']).map_or((1.0, text), |size| (-1.0, size));
    // Other units, such as centimetres, are converted by the ending of the id.
    let size = size
        .strip_suffix(&quantity.unit)
        .filter(|rest| !rest.ends_with(char::is_alphabetic))
        .unwrap_or(size)
        .trim();
    let [from, to] = if sign < 0.0 { [-most, -least] } else { [least, most] }
        .map(|it| Decimal::rounded(it.max(0.0)).unwrap_or_default());
    let range = Range { least: from, most: to, whole: quantity.kind == QuantityKind::Count };
    let read = numbers::read(size, &quantity.id, range, marks).map(|it| sign * it.as_f64() + 0.0);
    match read {
        Ok(number) if (least..=most).contains(&number) => Ok(number.to_string()),
        Err(other) if other.id != "problem-range" => Err(other),
        _ => Err(msg!(
            "problem-implausible",
            value = text,
            least = least.to_string(),
            most = format!("{most} {}", quantity.unit).trim(),
            in_metres = if quantity.unit == "m" { "yes" } else { "no" }
        )),
    }
}

/// The numbers of a line whose cells stand between tabs, spaces, semicolons or commas. None for a heading.
fn cells(line: &str) -> Option<Vec<f64>> {
    let line = line.replace('−', "-").replace(['°', '"'], "");
    let is_gap = |c: char| c.is_whitespace() || matches!(c, ';' | '|');
    let mut cells: Vec<_> =
        line.split(is_gap).map(|it| it.trim_end_matches(',')).filter(|it| !it.is_empty()).collect();
    if let [only] = cells[..] {
        cells = only.split(',').collect();
    }
    cells.iter().map(|it| it.replace(',', ".").parse().ok().filter(|it: &f64| it.is_finite())).collect()
}

/// Two columns or two rows, angles first, under any heading; or pairs between semicolons, as it is stored.
fn curve(text: &str) -> Result<Curve, Message> {
    let lines: Vec<_> =
        if text.trim().contains('\n') { text.lines().collect() } else { text.split(';').collect() };
    let lines = lines.into_iter().filter(|line| !line.trim().is_empty());
    let mut rows = Vec::new();
    for line in lines {
        // A row may start with its name, as in "GZ 0 0.22 0.44".
        let numbers = cells(line)
            .or_else(|| cells(line.trim_start_matches(|c: char| !c.is_ascii_digit() && !"-−".contains(c))));
        match numbers.filter(|it| !it.is_empty()) {
            Some(numbers) => rows.push(numbers),
            None if rows.is_empty() => {}
            None => return Err(msg!("problem-curve-line", line = line)),
        }
    }
    let points = match &rows[..] {
        [angles, levers] if angles.len() == levers.len() && angles.len() > 2 => {
            angles.iter().zip(levers).map(|(a, b)| [*a, *b]).collect()
        }
        _ => rows
            .iter()
            .map(|row| <[f64; 2]>::try_from(&row[..]).ok())
            .collect::<Option<_>>()
            .ok_or(msg!("problem-curve"))?,
    };
    let curve = Curve::new(points).ok_or(msg!("problem-curve"))?;
    let is_plausible =
        |[angle, lever]: &[f64; 2]| (0.0..=STEEPEST_HEEL).contains(angle) && lever.abs() <= LONGEST_LEVER_M;
    if curve.points().iter().all(is_plausible) { Ok(curve) } else { Err(msg!("problem-curve-range")) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_curve_is_read_as_booklets_and_spreadsheets_give_it() {
        let forms = [
            "0 -0.02; 5 0.22; 10 0.4",
            "Heel [°]\tGZ [m]\r\n0°\t-0,020\r\n5°\t0,220\r\n\r\n10°\t0,400\r\n",
            "angle,gz\n0,-0.02\n5,0.22\n10,.4",
            "Winkel;Hebel\n0;−0,02\n5;0,22\n10;0,4",
            "Heel 0 5 10\nGZ -0.02 0.22 0.4",
        ];
        assert_eq!(forms.map(|text| curve(text).unwrap().to_string()), [forms[0]; 5]);
    }

    #[test]
    fn a_curve_that_could_be_misread_is_refused() {
        let forms = [
            "0 0",
            "0 0 1\n5 0.2 1\n10 0.4 1",
            "0 0\n10 0.4\n5 0.2",
            "0 0\n5 22\n10 44",
            "0 0\n5 x\n10 0.4",
            "",
        ];
        let refusals = [
            "problem-curve",
            "problem-curve",
            "problem-curve",
            "problem-curve-range",
            "problem-curve-line",
            "problem-curve",
        ];
        assert_eq!(forms.map(|text| curve(text).unwrap_err().id), refusals);
    }
}
