//! Seeded random vessels for property tests.

use std::sync::LazyLock;

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

use crate::assess::{Options, assess};
use crate::date::{Date, Period};
use crate::documents::report::{Detail, VesselReport};
use crate::fleet::*;
use crate::message::Locale;
use crate::registry::{Change, Registry};
use crate::rules::{Edition, FactIndex, FactKind};
use crate::translator::Translator;

pub(crate) static EDITION: LazyLock<Edition> = LazyLock::new(|| Edition::built_in().unwrap());

pub(crate) fn config(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(52), failure_persistence: None, ..Config::default() }
}

pub(crate) fn day(years: std::ops::Range<i32>) -> impl Strategy<Value = Date> {
    (years, 0..365).prop_map(|(year, days)| Date::new(year, 1, 1).unwrap().plus_days(days))
}

/// Mostly days, and some months and years.
fn period(years: std::ops::Range<i32>) -> impl Strategy<Value = Period> {
    (day(years), select(&[4, 7, 10, 10, 10]))
        .prop_map(|(day, length)| Period::parse(&day.to_string()[..length]).unwrap())
}

pub(crate) fn row(sheet: Sheet, cells: &[(&str, String)]) -> Row {
    let mut row = Row::empty(sheet);
    row.set("eni", Some("02300001"));
    for (column, text) in cells.iter().filter(|(_, text)| !text.is_empty()) {
        row.set(column, Some(text));
    }
    row
}

fn one_of(names: &[&str]) -> impl Strategy<Value = String> + use<> {
    select(names.iter().map(|name| (*name).to_owned()).collect::<Vec<_>>())
}

fn vessel() -> impl Strategy<Value = Row> {
    let sizes = (one_of(&["", "24", "50", "110"]), one_of(&["", "5.05", "9.5"]), one_of(&["", "40", "300"]));
    (one_of(CraftType::NAMES), period(1950..2012), sizes, one_of(&["", "yes", "no"])).prop_map(
        |(craft, keel, (length, beam, people), zone)| {
            let cells = [
                ("name", "Any".to_owned()),
                ("type", craft),
                ("keel_laid", keel.to_string()),
                ("length_m", length.clone()),
                ("waterline_length_m", length),
                ("beam_m", beam),
                ("passengers", people.clone()),
                ("berths", people),
                ("zone_r", zone),
            ];
            row(Sheet::Vessels, &cells)
        },
    )
}

/// A vessel's row as a fleet list gives it: a build year, an expiry, and perhaps a little more.
pub(crate) fn listed_vessel() -> impl Strategy<Value = Row> {
    let certificate = (period(2025..2031), one_of(&["", "", "rhine", "union"]), any::<[bool; 2]>());
    (vessel(), certificate).prop_map(|(mut row, (expiry, kind, [has_first, has_renewal]))| {
        let built = row.get("keel_laid").unwrap()[..4].to_owned();
        row.set("keel_laid", None);
        row.set("built", Some(&built));
        row.set("valid_until", Some(&expiry.to_string()));
        row.set("first_certificate", has_first.then_some(&built));
        let renewal = expiry.first.plus_years(-5).to_string();
        row.set("last_renewal", has_renewal.then_some(&renewal));
        if !kind.is_empty() && row.get("zone_r") != Some("no") {
            row.set("certificate_kind", Some(&kind));
        }
        row
    })
}

/// Any dated record in these years.
pub(crate) fn record(years: std::ops::Range<i32>) -> impl Strategy<Value = Row> {
    let ids = |ids: Vec<&String>| select(ids.into_iter().cloned().collect::<Vec<_>>());
    let certificate = (
        one_of(&[EventKind::NAMES, &["issued", "renewed", "renewed"]].concat()),
        one_of(CertificateKind::NAMES),
        1..6,
    )
        .prop_map(|(event, kind, years)| {
            (Sheet::Certificates, vec![("event", event), ("kind", kind)], Some(("valid_until", years)))
        });
    let work = (ids(EDITION.components.iter().map(|it| &it.id).collect()), one_of(Action::NAMES)).prop_map(
        |(component, action)| (Sheet::Works, vec![("component", component), ("action", action)], None),
    );
    let finding =
        (ids(EDITION.requirements.iter().map(|it| &it.id).collect()), one_of(FindingResult::NAMES), 1..9)
            .prop_map(|(id, result, years)| {
                (Sheet::Findings, vec![("requirement", id), ("result", result)], Some(("until", years)))
            });
    let unit = (one_of(EquipmentKind::NAMES), one_of(Approval::NAMES)).prop_map(|(kind, approval)| {
        (Sheet::Equipment, vec![("equipment", kind), ("approval", approval)], None)
    });
    let fact = fact().prop_map(|(fact, value)| (Sheet::Facts, vec![("fact", fact), ("value", value)], None));
    (prop_oneof![3 => certificate, 3 => work, 1 => finding, 1 => unit, 1 => fact], period(years)).prop_map(
        |((sheet, mut cells, end), date)| {
            cells.extend([("date", date.to_string()), ("installed", date.to_string())]);
            cells.extend(end.map(|(column, years)| (column, date.last.plus_years(years).to_string())));
            row(sheet, &cells)
        },
    )
}

/// A yes-or-no fact about the vessel's equipment. Facts that a craft type settles are left out.
fn fact() -> impl Strategy<Value = (String, String)> {
    let facts = EDITION.facts.iter().enumerate().filter(|(index, fact)| {
        fact.kind == FactKind::YesNo
            && FactIndex(*index).builtin().is_none()
            && fact.implied.iter().all(Option::is_none)
    });
    (select(facts.map(|(_, fact)| fact.id.clone()).collect::<Vec<_>>()), one_of(&["yes", "no"]))
}

/// A vessel's row and its records, no two with the same key.
pub(crate) fn rows() -> impl Strategy<Value = Vec<Row>> {
    let undated = fact().prop_map(|(fact, value)| row(Sheet::Facts, &[("fact", fact), ("value", value)]));
    let records =
        (prop::collection::vec(record(1960..2027), 0..4), prop::collection::vec(record(2018..2027), 0..10));
    (vessel(), records, prop::collection::vec(undated, 0..25)).prop_map(|(vessel, (old, recent), facts)| {
        let mut rows = [vec![vessel], old, recent, facts].concat();
        rows.sort_by_key(Row::key);
        rows.dedup_by_key(|row| row.key());
        rows
    })
}

pub(crate) fn dossier(rows: &[Row]) -> Dossier {
    Dossier::from_rows(rows.iter()).unwrap().unwrap()
}

/// The whole answer, as a user would get it.
pub(crate) fn answer(rows: &[Row], as_of: Date) -> String {
    let dossier = dossier(rows);
    let assessment = assess(&EDITION, &dossier, Options::on(as_of));
    serde_json::to_string(&VesselReport::new(
        &assessment,
        Translator::new(&EDITION, Locale::english()),
        Detail::All,
    ))
    .unwrap()
}

/// The vessel as it comes back from a registry that took these rows.
pub(crate) fn really_recorded(rows: &[Row]) -> Dossier {
    let registry = Registry::in_memory().unwrap();
    registry
        .write(|writer| rows.iter().try_for_each(|row| writer.apply(&Change::Add(row.clone()), "test")))
        .unwrap();
    registry.find("02300001").unwrap()
}
