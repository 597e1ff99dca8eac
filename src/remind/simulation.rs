//! Ten years of nightly runs, against dates counted back separately from the default ladders.

use super::transport::Undelivered;
use super::*;
use crate::date::Date;
use crate::fleet::Language;
use crate::intake::{CellReader, Policy};
use crate::registry::{Letter, Registry, RunDay};
use crate::render::templates::Templates;
use crate::sheets::{Import, ImportOptions};
use crate::testing::EDITION;

const RECORDS: [&str; 4] = [
    "eni,name,type,keel_laid,zone_r,renewal_years,email\n\
     02300001,Renewed,motor-cargo,2015,no,7,renewed@example.org\n\
     02300002,Lapsed,motor-cargo,2015,no,,lapsed@example.org\n\
     02300003,Old,motor-cargo,2002,,7,\n",
    "eni,event,date,kind,valid_until\n\
     02300001,issued,2022-03-31,union,2029-03-31\n02300001,renewed,2029-03-28,union,2036-03-28\n\
     02300001,renewed,2036-01-10,union,2043-01-10\n02300002,issued,2026-08-31,union,2036-08-31\n\
     02300003,issued,2003-05-01,rhine,\n02300003,renewed,2024-06-01,rhine,2031-06-01\n\
     02300003,renewed,2031-06-01,rhine,2038-06-01\n",
    "eni,date,inspection\n02300002,2026-06-15,steering-gear\n02300002,2029-06-01,steering-gear\n",
    "eni,role,email,expiry_reminders\n02300003,owner,old@example.org,no\n",
];

const EXPECTED: [(&str, &str); 3] = [
    // Two expiry ladders, each cut short by its renewal.
    (
        "renewed",
        "2027-03-31 2028-03-31 2028-09-30 2028-12-31 2029-02-28 2029-03-24 2034-03-28 2035-03-28 2035-09-28 2035-12-28",
    ),
    // An inspection done in time, then missed; and a certificate that runs out.
    (
        "lapsed",
        "2029-04-16 2029-05-16 2032-04-02 2032-05-02 2032-05-25 2032-06-02 2034-08-31 2035-08-31 2036-02-29 \
         2036-05-31 2036-07-31 2036-08-24 2036-08-31 2036-09-30 2036-10-31 2036-11-30",
    ),
    // Retrofits at the renewals of 2031 and 2038.
    ("old", "2027-06-01 2029-06-01 2030-06-01 2034-06-01 2036-06-01"),
];

impl Transport for Vec<Letter> {
    fn channel(&self) -> String {
        "memory".to_owned()
    }

    fn send(&mut self, letter: &Letter) -> Result<(), Undelivered> {
        self.push(letter.clone());
        Ok(())
    }
}

#[test]
fn ten_years_of_nightly_runs_deliver_each_step_exactly_once() {
    let (registry, options) = (Registry::in_memory().unwrap(), ImportOptions::default());
    let first: Date = "2026-12-20".parse().unwrap();
    let mut import = Import::new(CellReader { edition: &EDITION, today: first }, &options).unwrap();
    RECORDS.iter().for_each(|sheet| import.add_bytes("sheet", sheet.as_bytes()).unwrap());
    assert!(import.batch.submit_to(&registry, &EDITION, Policy::on(first)).unwrap().accepted);

    let postmaster = Postmaster::new(None, Templates::load(None).unwrap()).unwrap();
    let (ladders, mut letters) = (Ladders::default(), Vec::new());
    for as_of in (0..3653).map(|night| first.plus_days(night)) {
        let day = RunDay { as_of, trial: false };
        let run = Run {
            registry: &registry,
            edition: &EDITION,
            ladders: &ladders,
            day,
            language: Language::English,
            retry_failed: false,
        };
        deliver(run, &postmaster, &mut letters).unwrap();
    }
    for (name, days) in EXPECTED {
        let own = letters.iter().filter(|letter| letter.recipient == format!("{name}@example.org"));
        assert_eq!(own.map(|letter| letter.as_of.to_string()).collect::<Vec<_>>().join(" "), days, "{name}");
    }
}
