//! Numbers as people write them.

use super::aliases::ALIASES;
use crate::fleet::Decimal;
use crate::message::Message;

/// The decimal marks that a column's other numbers prove.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Marks {
    point: bool,
    comma: bool,
}

#[derive(Clone, Copy)]
pub(super) struct Range {
    pub least: Decimal,
    pub most: Decimal,
    pub whole: bool,
}

/// The digits and marks, and the text around them.
fn split(text: &str) -> Option<(&str, String)> {
    let (start, end) =
        (text.find(|c: char| c.is_ascii_digit())?, text.rfind(|c: char| c.is_ascii_digit())? + 1);
    Some((&text[start..end], format!("{}{}", &text[..start], text[end..].trim_start_matches(",-"))))
}

/// The text around a number, which may be its unit.
pub(crate) fn unit_in(text: &str) -> Option<String> {
    split(text).map(|(_, around)| around.trim().to_owned()).filter(|unit| !unit.is_empty())
}

/// The value, if `decimal` is the decimal mark and any other mark groups thousands.
fn with_mark(digits: &str, decimal: char) -> Option<Decimal> {
    let (whole, fraction) = digits.split_once(decimal).unwrap_or((digits, "0"));
    let groups: Vec<_> = whole.split(['.', ',', ' ', '\'', '’']).collect();
    let grouped = (1..=3).contains(&groups[0].len())
        && !whole.starts_with('0')
        && groups[1..].iter().all(|group| group.len() == 3);
    Decimal::parse(&format!("{}.{fraction}", groups.concat())).filter(|_| groups.len() == 1 || grouped)
}

impl Marks {
    pub fn learn(&mut self, text: &str) {
        match split(text).map(|(digits, _)| (with_mark(digits, '.'), with_mark(digits, ','))) {
            Some((Some(_), None)) => self.point = true,
            Some((None, Some(_))) => self.comma = true,
            _ => {}
        }
    }
}

/// A stored number, written so that its point cannot be taken to group thousands.
pub(crate) fn unambiguous(text: &str) -> String {
    let could_group = text.contains('.') && with_mark(text, ',').is_some();
    if could_group { format!("{text}0") } else { text.to_owned() }
}

/// `1.250` is whichever of its two readings fits the range, else what the column proves.
pub(super) fn read(text: &str, column: &str, range: Range, marks: Marks) -> Result<Decimal, Message> {
    let wrong = || msg!("problem-number", value = text);
    let (digits, around) = split(text).ok_or_else(wrong)?;
    let around = around.trim();
    let factor = match around {
        "" => 1.0,
        _ if around.starts_with(['-', '.', ',', '<', '>', '~']) || around.contains('?') => {
            return Err(wrong());
        }
        unit => ALIASES.factor(column, unit).ok_or_else(wrong)?,
    };
    // A converted power is no more exact than a tenth of a kilowatt.
    let steps = if column.ends_with("_kw") { 10.0 } else { 1000.0 };
    let convert = |number: Decimal| match factor {
        1.0 => Some(number),
        _ => Decimal::rounded((number.as_f64() * factor * steps).round() / steps),
    };
    let exponent = || {
        digits
            .contains(['e', 'E'])
            .then(|| Decimal::rounded(digits.replace(',', ".").parse().ok()?))
            .flatten()
    };
    let readings =
        [with_mark(digits, '.').or_else(exponent), with_mark(digits, ',')].map(|it| it.and_then(convert));
    let fits =
        |number: &Decimal| (range.least..=range.most).contains(number) && (number.is_whole() || !range.whole);
    match readings.map(|reading| reading.filter(fits)) {
        // Money and horsepower never have three decimals, so three digits after a mark are thousands.
        [Some(point), Some(comma)] if column == "cost" || factor != 1.0 => Ok(point.max(comma)),
        [Some(point), Some(comma)] if point != comma => match (marks.point, marks.comma) {
            (true, false) => Ok(point),
            (false, true) => Ok(comma),
            _ => Err(msg!(
                "problem-thousands",
                value = text,
                small = point.min(comma),
                large = point.max(comma)
            )),
        },
        [Some(number), _] | [_, Some(number)] => Ok(number),
        [None, None] => Err(match readings[0].or(readings[1]).ok_or_else(wrong)? {
            number if range.whole && !number.is_whole() => msg!("problem-whole", value = text),
            _ => msg!("problem-range", value = text, least = range.least, most = range.most),
        }),
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::config;

    fn in_column(text: &str, column: &str, others: &[&str]) -> Result<String, &'static str> {
        let most = Decimal::whole(if column == "beam_m" { 500 } else { 100_000 });
        let mut marks = Marks::default();
        others.iter().for_each(|other| marks.learn(other));
        let range = Range { least: Decimal::whole(0), most, whole: column == "passengers" };
        read(text, column, range, marks).map(|number| number.to_string()).map_err(|why| why.id)
    }

    #[test]
    fn each_form_has_its_value() {
        for (text, column, expected) in [
            ("9,50 m", "beam_m", Ok("9.5")),
            ("9.5m", "beam_m", Ok("9.5")),
            ("9,500", "beam_m", Ok("9.5")),
            ("9.5e+00", "beam_m", Ok("9.5")),
            ("1.200", "passengers", Ok("1200")),
            ("12.0", "passengers", Ok("12")),
            ("1 250,5 kW", "power_kw", Ok("1250.5")),
            ("1,250.5", "power_kw", Ok("1250.5")),
            ("1.250", "power_kw", Err("problem-thousands")),
            ("31 ft", "beam_m", Ok("9.449")),
            ("950 cm", "beam_m", Ok("9.5")),
            ("31 yd", "beam_m", Err("problem-number")),
            ("1.250 pk", "power_kw", Ok("919.4")),
            ("800 HP", "power_kw", Ok("596.6")),
            ("-9.5 m", "beam_m", Err("problem-number")),
            ("9-10", "beam_m", Err("problem-number")),
            ("9 50", "beam_m", Err("problem-number")),
            ("950", "beam_m", Err("problem-range")),
            ("12,5", "passengers", Err("problem-whole")),
        ] {
            assert_eq!(in_column(text, column, &[]).as_deref().map_err(|id| *id), expected, "{text}");
        }
        assert_eq!(in_column("1.250", "power_kw", &["60,5"]).unwrap(), "1250");
        assert_eq!(in_column("1.250", "power_kw", &["60.5"]).unwrap(), "1.25");
    }

    proptest! {
        #![proptest_config(config(1000))]

        #[test]
        fn a_number_reads_back_with_either_mark(thousandths in 0..2_000_000_i64) {
            let stored = Decimal::thousandths(thousandths).to_string();
            for text in [unambiguous(&stored), format!("{} kW", unambiguous(&stored).replace('.', ","))] {
                prop_assert_eq!(in_column(&text, "power_kw", &[]), Ok(stored.clone()));
            }
        }

        #[test]
        fn whatever_is_accepted_is_in_range(text in r"[-0-9.,e m'’€]{0,9}|\PC{0,9}") {
            if let Ok(number) = in_column(&text, "beam_m", &[&text]) {
                prop_assert!((0.0..=500.0).contains(&number.parse::<f64>().unwrap()) && !text.trim_start().starts_with('-'));
            }
        }
    }
}
