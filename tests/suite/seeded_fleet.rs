//! A seeded random fleet, imported three times, in which every kind of history occurs.

use std::fmt::Write;

use fastrand::Rng;

use crate::support::*;

pub const SIZE: usize = 16;

/// The days of the imports.
const IMPORTS: [&str; 3] = ["2025-01-10", "2026-02-01", "2026-12-01"];

/// A vessel's `last_renewal,valid_until` in each import.
const CERTIFICATES: [[&str; 3]; 8] = [
    // Lapsed, and then on a provisional certificate.
    ["2021-09-01,2026-09-01"; 3],
    // Expired.
    ["2021-03-01,2026-03-01"; 3],
    // Renewed late.
    ["2020-06-01,2025-06-01", "2020-06-01,2025-06-01", "2026-06-01,2031-06-01"],
    // Extended, and then renewed on an unknown day.
    [",2025-11-01", ",2026-04-01", ",2031-04-01"],
    // Made exact.
    [",2029", ",2029-05", ",2029-05-14"],
    // Renewed, and then given by an old sheet.
    [",2025-08-01", ",2030-08-01", ",2025-08-01"],
    ["2024-06-01,2029-06-01"; 3],
    [","; 3],
];

pub fn seeded_fleet() -> Yard {
    let mut random = Rng::with_seed(52);
    let mut pick = |choices: &[&'static str]| choices[random.usize(..choices.len())];
    let header = "eni,name,type,built,zone_r,length_m,last_renewal,valid_until\n";
    let mut sheets = IMPORTS.map(|_| header.to_owned());
    let mut certificates = "eni,event,date,valid_until,ground\n".to_owned();
    let mut works = "eni,date,component,action\n".to_owned();
    let mut findings = "eni,date,requirement,result,until\n".to_owned();
    for number in 0..SIZE {
        let eni = format!("023000{number:02}");
        let craft = pick(&["motor-cargo", "motor-tanker", "tank-barge", "tug", "day-trip", "cabin"]);
        let (built, zone_r) =
            (pick(&["1931", "1965", "1984", "1994", "2003"]), pick(&["yes", "yes", "no", ""]));
        let lengths = ["105", pick(&["105", "105.5", "110"]), pick(&["110", "110", "135"])];
        let history = number % CERTIFICATES.len();
        for ((sheet, length), dates) in sheets.iter_mut().zip(lengths).zip(CERTIFICATES[history]) {
            writeln!(sheet, "{eni},Vessel{number},{craft},{built},{zone_r},{length},{dates}").unwrap();
        }
        if history == 0 {
            writeln!(certificates, "{eni},provisional,2026-11-01,2027-04-30,g").unwrap();
        }
        let work = pick(&["replaced", "repaired", "repaired"]);
        writeln!(works, "{eni},2026-03-01,engine/lubricating-oil-tanks,{work}").unwrap();
        let finding = pick(&["met,", "met,", "not-met,", "derogated,2026-10-01"]);
        writeln!(findings, "{eni},2026-08-01,8.10-3,{finding}").unwrap();
    }
    let yard = Yard::new();
    for (day, sheet) in IMPORTS.iter().zip(&sheets) {
        yard.ok(&format!("import {} --as-of {day}", yard.files(&[sheet])));
    }
    yard.import(&[&certificates, &works, &findings]);
    yard
}
