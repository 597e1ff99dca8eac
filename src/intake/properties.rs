//! What holds for every series of imports.

use proptest::prelude::*;

use super::{Batch, Draft, Intent, Place, Policy};
use crate::date::{Date, Period};
use crate::fleet::Row;
use crate::registry::Registry;
use crate::testing::{EDITION, answer, config, day, listed_vessel};

/// What has happened between two imports.
#[derive(Clone, Copy, Debug)]
enum News {
    Nothing,
    Extended { months: i32 },
    Renewed { years: i32 },
    RenewedOnAStatedDay { days_ago: i32 },
    Grown { column: &'static str },
    Converted,
}

fn news() -> impl Strategy<Value = News> {
    prop_oneof![
        1 => Just(News::Nothing),
        2 => (1..12).prop_map(|months| News::Extended { months }),
        3 => (2..8).prop_map(|years| News::Renewed { years }),
        2 => (0..400).prop_map(|days_ago| News::RenewedOnAStatedDay { days_ago }),
        2 => prop::sample::select(&["length_m", "passengers"]).prop_map(|column| News::Grown { column }),
        1 => Just(News::Converted),
    ]
}

impl News {
    /// Writes it into the sheet of `today`, and returns the day that the sheet then states for it.
    fn write(self, sheet: &mut Row, today: Date) -> Option<Date> {
        let expiry = sheet.get("valid_until").and_then(Period::parse).unwrap().last;
        match self {
            News::Nothing => {}
            News::Extended { months } => {
                sheet.set("valid_until", Some(&expiry.plus_months(months).to_string()))
            }
            News::Renewed { years } => sheet.set("valid_until", Some(&expiry.plus_years(years).to_string())),
            News::RenewedOnAStatedDay { days_ago } => {
                // Long before the expiry, the date could as well correct the last renewal.
                let renewal = Some(today.plus_days(-days_ago)).filter(|day| *day > expiry.plus_years(-1))?;
                sheet.set("last_renewal", Some(&renewal.to_string()));
                sheet.set("valid_until", Some(&renewal.plus_years(5).to_string()));
                return Some(renewal);
            }
            News::Grown { column } => {
                let grown = sheet.get(column).map(|old| (old.parse::<u32>().unwrap() + 10).to_string());
                sheet.set(column, grown.as_deref());
            }
            News::Converted => sheet.set("type", Some("day-trip")),
        }
        None
    }
}

/// Imports the sheet, unless it is refused, and returns all that the registry then holds.
fn import(registry: &Registry, sheet: &Row, today: Date) -> Vec<Row> {
    let draft = Draft { place: Place::named("sheet"), row: sheet.clone(), intent: Intent::Merge };
    let policy = Policy { correct: false, force: true, ..Policy::on(today) };
    Batch { drafts: vec![draft], ..Batch::default() }.submit_to(registry, &EDITION, policy).unwrap();
    registry.records_of(sheet.eni().unwrap()).unwrap().into_iter().map(|stored| stored.row).collect()
}

/// Where two long answers first differ.
fn difference<'a>(old: &'a str, new: &'a str) -> Option<(&'a str, &'a str)> {
    old.split('{').zip(new.split('{')).find(|(old, new)| old != new)
}

proptest! {
    #![proptest_config(config(60))]

    #[test]
    fn news_changes_no_answer_for_the_days_before_it(
        mut sheet in listed_vessel(),
        mut today in day(2026..2027),
        imports in prop::collection::vec((1..1200, news(), 0..3000_i32), 1..4),
    ) {
        let registry = Registry::in_memory().unwrap();
        let mut before = import(&registry, &sheet, today);
        prop_assume!(!before.is_empty());
        for (days_later, news, days_back) in imports {
            let previous = today;
            today = today.plus_days(days_later);
            let stated = news.write(&mut sheet, today);
            let after = import(&registry, &sheet, today);
            let last_untouched = stated.map_or(previous, |day| previous.min(day.plus_days(-1)));
            for as_of in [last_untouched, last_untouched.plus_days(-days_back)] {
                let (old, new) = (answer(&before, as_of), answer(&after, as_of));
                prop_assert!(old == new, "{:?} changed {}: {:?}", news, as_of, difference(&old, &new));
            }
            before = after;
        }
    }
}
