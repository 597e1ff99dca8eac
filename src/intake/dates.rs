//! Dates as people write them.

use super::aliases::ALIASES;
use crate::date::{Date, Period};
use crate::message::Message;

/// What a column's dates are, which settles a two-digit year.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Era {
    /// A keel or build year: never ahead, and possibly a century ago.
    Built,
    Past,
    End,
}

/// The dates that prove a column's order of day and month.
#[derive(Clone, Debug, Default)]
pub(crate) struct Order {
    pub day_first: Option<String>,
    pub month_first: Option<String>,
    /// A date that could be read both ways.
    pub open: Option<String>,
    pub short_year: Option<String>,
}

#[derive(Clone, Copy)]
enum Token {
    /// With the number of digits.
    Number(u32, usize),
    Month(u32),
}

/// A date before its order and century are settled. A year is the number and its digits.
enum Written {
    Exact(Period),
    Year((u32, usize)),
    Month((u32, usize), u32),
    Day((u32, usize), u32, u32),
    /// Day and month, in either order.
    Either((u32, usize), u32, u32),
}

impl Order {
    pub fn learn(&mut self, text: &str) {
        let (year, proof) = match written(text, true) {
            Some(Written::Either(year, 13..=31, 1..=12)) => (year, Some(&mut self.day_first)),
            Some(Written::Either(year, 1..=12, 13..=31)) => (year, Some(&mut self.month_first)),
            Some(Written::Either(year, a, b)) if a != b => (year, Some(&mut self.open)),
            Some(
                Written::Either(year, ..)
                | Written::Day(year, ..)
                | Written::Month(year, _)
                | Written::Year(year),
            ) => (year, None),
            Some(Written::Exact(_)) | None => return,
        };
        for example in proof.into_iter().chain((year.1 == 2).then_some(&mut self.short_year)) {
            example.get_or_insert_with(|| text.to_owned());
        }
    }
}

pub(super) fn read(text: &str, era: Era, order: &Order, today: Date) -> Result<Period, Message> {
    let wrong = || match text.parse::<f64>() {
        Ok(10_000.0..100_000.0) => msg!("problem-serial", value = text),
        // Excel saves "mei 2031" as "mei-31", which may also be a day in May.
        _ if matches!(tokens(text).as_deref(), Some([Token::Month(_), Token::Number(_, 2)])) => {
            msg!("problem-century", value = text)
        }
        _ => msg!("problem-date", value = text),
    };
    let (year, month, day) = match written(text, era == Era::End).ok_or_else(wrong)? {
        Written::Exact(period) => return Ok(period),
        Written::Year((_, 2)) if era != Era::Built => return Err(wrong()),
        Written::Year(year) => (year, None, None),
        Written::Month(year, month) => (year, Some(month), None),
        Written::Day(year, month, day) => (year, Some(month), Some(day)),
        Written::Either(year, a, b) => match (&order.day_first, &order.month_first) {
            (Some(day_first), Some(month_first)) => {
                return Err(msg!("problem-date-order", day_first = day_first, month_first = month_first));
            }
            (None, Some(_)) => (year, Some(a), Some(b)),
            _ => (year, Some(b), Some(a)),
        },
    };
    let in_year = |year: i32| match (month, day) {
        (Some(month), Some(day)) => Date::new(year, month, day).map(Period::from),
        (Some(month), None) => Period::month(year, month),
        _ => Period::year(year),
    };
    let (short, 2) = (year.0 as i32, year.1) else { return in_year(year.0 as i32).ok_or_else(wrong) };

    let century = today.year() / 100 * 100;
    let candidates: Vec<_> =
        [century - 100 + short, century + short].into_iter().filter_map(in_year).collect();
    let (earliest, latest) = match era {
        Era::Built => (Date::MIN, today),
        Era::Past => (today.plus_years(-75), today),
        Era::End => (today.plus_years(-60), today.plus_years(25)),
    };
    let plausible: Vec<_> =
        candidates.iter().filter(|date| (earliest..=latest).contains(&date.first)).collect();
    match plausible[..] {
        [only] => Ok(*only),
        _ if candidates.is_empty() => Err(wrong()),
        _ => Err(msg!("problem-century", value = text)),
    }
}

/// Drops words such as "valid until" before an end.
fn without_until(text: &str) -> &str {
    let ends = text.match_indices([' ', '.', ':']).map(|(index, _)| index + 1).take(6);
    ends.filter(|end| ALIASES.until.has(&text[..*end])).last().map_or(text, |end| text[end..].trim())
}

fn written(text: &str, is_end: bool) -> Option<Written> {
    let text =
        if is_end && !text.starts_with(|c: char| c.is_ascii_digit()) { without_until(text) } else { text };
    if let Some(period) = Period::parse(text).or_else(|| Date::of_instant(text).map(Period::from)) {
        return Some(Written::Exact(period));
    }
    let text = without_time(text);
    // A year that a spreadsheet has formatted as a number.
    let is_year = |text: &str| text.len() == 4 && text.bytes().all(|byte| byte.is_ascii_digit());
    let text = [".0", ",0", ".00", ",00"]
        .iter()
        .find_map(|zero| text.strip_suffix(zero).filter(|year| is_year(year)))
        .unwrap_or(text);

    use Token::{Month, Number};
    Some(match tokens(text)?[..] {
        [Number(year, digits @ (2 | 4))] if !text.starts_with('-') => Written::Year((year, digits)),
        [Number(thousands @ 1..=2, 1), Number(rest, 3)] => Written::Year((thousands * 1000 + rest, 4)),
        [Number(all, 8)] => Written::Day((all / 10_000, 4), all / 100 % 100, all % 100),
        [Number(year, 4), Number(month, 1..=2) | Month(month)]
        | [Number(month, 1..=2) | Month(month), Number(year, 4)] => {
            // "1962.5" is a number, and "2010/11" two years.
            let year_first = is_year(text.get(..4)?);
            if year_first && (text.contains(['.', ',']) || month == (year + 1) % 100) {
                return None;
            }
            Written::Month((year, 4), month)
        }
        [Month(month), Number(year @ 32.., 2)] => Written::Month((year, 2), month),
        // Excel shows June 2028 as "jun-28". An end is never a day without a year.
        [Month(month), Number(year, 2)] if is_end => Written::Month((year, 2), month),
        [Number(year, 4), Number(month, 1..=2) | Month(month), Number(day, 1..=2)] => {
            Written::Day((year, 4), month, day)
        }
        [Number(day, 1..=2), Month(month), Number(year, digits @ (2 | 4))]
        | [Month(month), Number(day, 1..=2), Number(year, digits @ (2 | 4))] => {
            Written::Day((year, digits), month, day)
        }
        [Number(a, 1..=2), Number(b, 1..=2), Number(year, digits @ (2 | 4))] => {
            Written::Either((year, digits), a, b)
        }
        _ => return None,
    })
}

/// Drops a local time of day.
fn without_time(text: &str) -> &str {
    let Some((date, time)) =
        text.find(':').and_then(|colon| Some(text.split_at(text[..colon].rfind([' ', 'T'])?)))
    else {
        return text;
    };
    let time = time[1..].trim_end_matches(['A', 'P', 'M', 'a', 'p', 'm']);
    if time.chars().all(|c| c.is_ascii_digit() || ":. ".contains(c)) { date } else { text }
}

fn tokens(text: &str) -> Option<Vec<Token>> {
    let (mut tokens, mut rest) = (Vec::new(), text);
    loop {
        rest = rest.trim_start_matches([' ', '-', '–', '.', '/', ',', '\'', '’']);
        let Some(first) = rest.chars().next() else { return Some(tokens) };
        let same_sort = |c: char| if first.is_ascii_digit() { c.is_ascii_digit() } else { c.is_alphabetic() };
        let (word, tail) = rest.split_at(rest.find(|c| !same_sort(c)).unwrap_or(rest.len()));
        match word {
            _ if first.is_ascii_digit() => tokens.push(Token::Number(word.parse().ok()?, word.len())),
            "st" | "nd" | "rd" | "th" | "er" if !tokens.is_empty() => {}
            _ => tokens.push(Token::Month(ALIASES.month(word)?)),
        }
        rest = tail;
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::{config, day};

    fn in_column(text: &str, era: Era, column: &[&str]) -> Result<String, &'static str> {
        let mut order = Order::default();
        column.iter().for_each(|other| order.learn(other));
        read(text, era, &order, "2026-12-20".parse().unwrap())
            .map(|date| date.to_string())
            .map_err(|why| why.id)
    }

    #[test]
    fn each_form_has_its_value() {
        let forms = "3-4-2026=2026-04-03|03.04.2026=2026-04-03|3/4/2026 0:00:00=2026-04-03|2026/4/3=2026-04-03|20260403=2026-04-03|\
            10 november 2028=2028-11-10|10. März 2028=2028-03-10|1er août 2028=2028-08-01|May 3rd, 2028=2028-05-03|10-okt-28=2028-10-10|\
            mei 2031=2031-05|09-2030=2030-09|5.2031=2031-05|t/m 2028=2028|tot en met 3-4-2028=2028-04-03|bis 05/2031=2031-05|\
            2028.0=2028|2.028=2028|2027-01-29T23:00:00Z=2027-01-30|2027-01-29T22:59:59Z=2027-01-29|2027-06-29T22:00:00.000Z=2027-06-30|\
            2027-03-27T22:30:00Z=2027-03-27|2027-03-28T22:30:00Z=2027-03-29|2027-10-30T22:30:00Z=2027-10-31|2027-10-31T22:30:00Z=2027-10-31|\
            2027-01-30T00:00:00+02:00=2027-01-30|2027-01-29 23:00:00=2027-01-29|25/06/29=2029-06-25|1-1-95=1995-01-01";
        for (text, expected) in forms.split('|').filter_map(|form| form.split_once('=')) {
            assert_eq!(in_column(text, Era::End, &[]).as_deref(), Ok(expected), "{text}");
        }
    }

    #[test]
    fn what_is_unclear_is_refused() {
        for text in [
            "31-2-2026",
            "03-04",
            "1962/63",
            "2010/11",
            "1962.5",
            "ca. 1960",
            "1960?",
            "t/m 2028",
            "65",
            "-1960",
            "2027-01-29 23:00 UTC",
        ] {
            assert_eq!(in_column(text, Era::Past, &[]), Err("problem-date"), "{text}");
        }
        assert_eq!(in_column("mei-31", Era::End, &[]).unwrap(), "2031-05");
        assert_eq!(in_column("mei-21", Era::Past, &[]), Err("problem-century"));
        assert_eq!(in_column("45678", Era::Past, &[]), Err("problem-serial"));
    }

    #[test]
    fn the_column_settles_order_and_century() {
        assert_eq!(in_column("3/4/2026", Era::Past, &["12/31/2025"]).unwrap(), "2026-03-04");
        assert_eq!(
            in_column("3/4/2026", Era::Past, &["12/31/2025", "31/12/2025"]),
            Err("problem-date-order")
        );
        assert_eq!(in_column("10-03-62", Era::Built, &[]).unwrap(), "1962-03-10");
        assert_eq!(in_column("28", Era::Built, &[]).unwrap(), "1928");
        assert_eq!(in_column("10-03-12", Era::Built, &[]), Err("problem-century"));
        assert_eq!(in_column("10-03-12", Era::Past, &[]).unwrap(), "2012-03-10");
        assert_eq!(in_column("10-03-30", Era::Past, &[]), Err("problem-century"));
    }

    proptest! {
        #![proptest_config(config(1000))]

        #[test]
        fn a_day_reads_back_from_every_numeric_form(day in day(1850..2100), mark in "[-./ ]") {
            let (d, m, y) = (day.day(), day.month(), day.year());
            for text in [format!("{d}{mark}{m}{mark}{y}"), format!("{d:02}{mark}{m:02}{mark}{y}"), format!("{y}{mark}{m}{mark}{d}")] {
                prop_assert_eq!(in_column(&text, Era::Past, &[&text]), Ok(day.to_string()));
            }
            prop_assert_eq!(in_column(&format!("{m}{mark}{d}{mark}{y}"), Era::Past, &["1/31/2000"]), Ok(day.to_string()));
        }

        #[test]
        fn whatever_is_accepted_reads_the_same_again(text in r"(t/m |mei|[0-9]{1,4}|[-./ :TZé])*|\PC{0,12}") {
            if let Ok(date) = in_column(&text, Era::End, &[&text]) {
                prop_assert_eq!(in_column(&date, Era::End, &[]), Ok(date));
            }
        }
    }
}
