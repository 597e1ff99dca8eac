//! What holds for every what-if and every proposed schedule.

use std::collections::HashMap;

use chrono::{Datelike, NaiveDate};
use proptest::prelude::*;
use proptest::sample::select;

use super::proposal::{Window, propose};
use super::*;
use crate::assess::{Case, Options, judge};
use crate::date::Date;
use crate::fleet::{Action, ComponentId, Sheet};
use crate::testing::{EDITION, config, day, dossier, really_recorded, row, rows};

proptest! {
    #![proptest_config(config(120))]

    #[test]
    fn a_what_if_equals_really_recording_the_event(
        mut rows in rows(),
        part in select(EDITION.components.iter().map(|it| it.id.clone()).collect::<Vec<_>>()),
        when in day(2029..2032),
        kind in 0..5,
    ) {
        let (as_of, expiry): (Date, Date) = ("2028-06-01".parse().unwrap(), "2032-06-01".parse().unwrap());
        let certificate = |event: &str, day: Date, until: Date, more: &[(&'static str, &str)]| {
            let cells = [("event", event.to_owned()), ("date", day.to_string()), ("valid_until", until.to_string())];
            row(Sheet::Certificates, &cells.into_iter().chain(more.iter().map(|(a, b)| (*a, (*b).to_owned()))).collect::<Vec<_>>())
        };
        rows[0].set("renewal_years", Some("5"));
        rows.push(certificate("renewed", "2028-01-10".parse().unwrap(), expiry, &[]));
        let (renewal_ends, extended) = (when.plus_years(5), expiry.plus_months(5));
        let (change, record, day) = match kind {
            0 => (None, row(Sheet::Works, &[("date", when.to_string()), ("component", part.clone()), ("action", "replaced".to_owned())]), when),
            1 => (Some(CertificateChange::RenewOn(when)), certificate("renewed", when, renewal_ends, &[]), when),
            2 => (Some(CertificateChange::ExtendTo(extended)), certificate("extended", as_of, extended, &[]), as_of),
            3 => (Some(CertificateChange::MoveTo(Waters::Rhine, Some(when))), certificate("renewed", when, renewal_ends, &[("kind", "rhine")]), when),
            _ => (Some(CertificateChange::MoveTo(Waters::NonRhine, Some(when))), certificate("renewed", when, renewal_ends, &[("kind", "union"), ("zone_r", "no")]), when),
        };
        let works = change.is_none().then_some((ComponentId(part), Action::Replaced, when)).into_iter().collect();
        let before = dossier(&rows);
        let what_if = Scenario { works, certificate: change }.apply(&EDITION, &before, as_of).unwrap();

        rows.push(record);
        let after = really_recorded(&rows);
        let [before, after] = [&before, &after].map(|dossier| Case::new(&EDITION, dossier, Options::on(day)));
        let shifts = what_if.shifts();
        for requirement in EDITION.requirements.iter().filter(|it| before.lists(it) || after.lists(it)) {
            let [was, is] = [&before, &after].map(|case| judge(case, requirement));
            let ahead = |day: Option<Date>| day.filter(|day| *day >= as_of);
            match shifts.iter().find(|shift| shift.requirement.id == requirement.id) {
                Some(shift) => {
                    prop_assert_eq!((shift.before.status, shift.after.status), (was.status, is.status));
                    prop_assert_eq!(shift.before.due_on, ahead(was.due_on));
                    prop_assert!(ahead(is.due_on).is_none_or(|day| shift.after.due_on == Some(day)));
                }
                // It has the same day as before, or held already and still holds.
                None if ahead(was.due_on).is_none() => prop_assert!(is.due_on <= Some(day), "{}", requirement.id),
                None => prop_assert_eq!(was.due_on, is.due_on.or(Some(day)), "{}", requirement.id),
            }
        }
    }

    #[test]
    fn a_proposal_never_passes_an_expiry_or_the_capacity(
        expiries in prop::collection::vec(day(2026..2029), 0..150),
        booked in prop::collection::vec(day(2027..2028), 0..20),
        capacity in 1..3_usize,
    ) {
        let as_of: Date = "2026-12-20".parse().unwrap();
        let naive = |day: Date| day.to_string().parse::<NaiveDate>().unwrap();
        let windows: Vec<_> = expiries.iter().map(|expiry| Window::new(*expiry, 12, as_of)).collect();
        let days = propose(&windows, &booked, capacity, &[]);
        let mut load = HashMap::new();
        for day in days.iter().flatten().chain(&booked) {
            *load.entry(naive(*day).iso_week()).or_insert(0) += 1;
        }
        for (day, expiry) in days.iter().zip(&expiries) {
            let is_lawful = |day: &NaiveDate| *day > naive(as_of) && *day > naive(*expiry) - chrono::Months::new(12) && *day < naive(*expiry) && day.weekday().number_from_monday() <= 5;
            match day.map(naive) {
                Some(day) => prop_assert!(is_lawful(&day) && load[&day.iso_week()] <= capacity),
                None => prop_assert!(naive(as_of).iter_days().take(1100).filter(is_lawful).all(|day| load.get(&day.iso_week()) >= Some(&capacity))),
            }
        }
    }
}
