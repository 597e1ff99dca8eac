//! Invents a fleet from a seed. The shares are guesses at a plausible mix, not statistics.

use std::fmt::Write;
use std::path::Path;

use fastrand::Rng;

/// A type, its share in percent, and its range of lengths.
const TYPES: [(&str, u32, (u32, u32)); 10] = [
    ("motor-cargo", 40, (38, 135)),
    ("motor-tanker", 10, (55, 135)),
    ("barge", 18, (40, 90)),
    ("tank-barge", 2, (60, 90)),
    ("pusher", 6, (15, 40)),
    ("tug", 5, (12, 30)),
    ("day-trip", 10, (15, 70)),
    ("cabin", 2, (60, 135)),
    ("passenger-sailing", 2, (18, 45)),
    ("floating-equipment", 5, (15, 60)),
];
const NAMES: [&str; 8] =
    ["Amore", "Bergfink", "Concordia", "Dageraad", "Églantine", "Fortuna", "Gerda", "Höhenflug"];
const FACTS: [&str; 8] = [
    "crane",
    "pushes",
    "radar",
    "ais",
    "hatch_covers",
    "hydraulic_steering",
    "elevating_wheelhouse",
    "liquefied_gas",
];
const PARTS: [&str; 6] = [
    "engine/motor",
    "wheelhouse",
    "steering/hydraulics",
    "engine/fuel-tanks",
    "deck/winches",
    "accommodation",
];
const REQUIREMENTS: [&str; 4] = ["8.10-3", "8.02-4", "3.03-1a", "8.06"];

const HEADERS: [(&str, &str); 5] = [
    (
        "vessels",
        "eni,name,type,keel_laid,built,length_m,beam_m,passengers,high_speed,owner,email,inspection_body",
    ),
    ("certificates", "eni,event,date,kind,zone_r,valid_until,number,state"),
    ("works", "eni,date,component,action"),
    ("findings", "eni,date,requirement,result"),
    ("facts", "eni,fact,value"),
];

pub fn eni(index: usize) -> String {
    format!("{:08}", 2_000_000 + index)
}

/// Writes a CSV file per sheet, with four certificate events for each vessel.
pub fn write(folder: &Path, vessels: usize, seed: u64) -> std::io::Result<()> {
    let mut rng = Rng::with_seed(seed);
    let mut sheets = HEADERS.map(|(_, header)| format!("{header}\n"));
    for index in 0..vessels {
        vessel(index, &mut rng, &mut sheets).map_err(std::io::Error::other)?;
    }
    std::fs::create_dir_all(folder)?;
    HEADERS
        .iter()
        .zip(sheets)
        .try_for_each(|((name, _), text)| std::fs::write(folder.join(format!("{name}.csv")), text))
}

fn pick<'a>(rng: &mut Rng, among: &[&'a str]) -> &'a str {
    among[rng.usize(..among.len())]
}

fn vessel(index: usize, rng: &mut Rng, sheets: &mut [String; 5]) -> std::fmt::Result {
    let [vessels, certificates, works, findings, facts] = sheets;
    let (eni, mut share) = (eni(index), rng.u32(..100));
    let fits = |(_, own, _): &&(&str, u32, _)| share.checked_sub(*own).map(|rest| share = rest).is_none();
    let (craft, _, (shortest, longest)) = *TYPES.iter().find(fits).unwrap_or(&TYPES[0]);
    let carries_people = matches!(craft, "day-trip" | "cabin" | "passenger-sailing");
    let built = if rng.u32(..10) == 0 { rng.u32(1900..1950) } else { rng.u32(1950..2012) };
    let day = |rng: &mut Rng| format!("{:02}-{:02}", rng.u32(1..=12), rng.u32(1..=28));

    let keel = if rng.bool() { format!("{}-{}", built - 1, day(rng)) } else { String::new() };
    let length = rng.u32(shortest..=longest);
    let beam = (f64::from(length) / 9.0 + 1.0).clamp(4.0, 14.0);
    let passengers = if carries_people { rng.u32(20..400).to_string() } else { String::new() };
    let (name, speed, owner, body) = (pick(rng, &NAMES), pick(rng, &["", "no"]), index / 5, rng.u32(1..30));
    writeln!(
        vessels,
        "{eni},{name} {index},{craft},{keel},{built},{length},{beam:.2},{passengers},{speed},Owner {owner},owner{owner}@example.org,Survey {body}"
    )?;

    let cycle = if carries_people || craft.contains("tank") { 5 } else { 7 };
    let (on_the_rhine, state, anniversary) =
        (rng.u32(..10) < 6, pick(rng, &["NL", "NL", "DE", "BE", "FR"]), day(rng));
    let latest =
        rng.u32(2026 - cycle..2026).max(built + 1 + 2 * cycle).min(2025) + u32::from(rng.u32(..50) > 0);
    let renewals = [2, 1, 0].map(|back| (latest - back * cycle).max(built + 3 - back));
    let kind = |year| {
        if on_the_rhine {
            "rhine,yes"
        } else if year < 2019 {
            "community,no"
        } else {
            "union,no"
        }
    };
    writeln!(certificates, "{eni},issued,{built}-{anniversary},{},,,{state}", kind(built))?;
    for year in renewals {
        let until = year + cycle;
        writeln!(
            certificates,
            "{eni},renewed,{year}-{anniversary},{},{until}-{anniversary},{state}-{index},{state}",
            kind(year)
        )?;
    }

    for year in (2014..2026).filter(|_| rng.u32(..24) == 0).collect::<Vec<_>>() {
        let action = pick(rng, &["replaced", "like-for-like", "repaired", "converted"]);
        writeln!(works, "{eni},{year}-{},{},{action}", day(rng), pick(rng, &PARTS))?;
    }
    if rng.u32(..5) == 0 {
        writeln!(
            findings,
            "{eni},{}-{anniversary},{},{}",
            renewals[2],
            pick(rng, &REQUIREMENTS),
            pick(rng, &["met", "met", "not-met"])
        )?;
    }
    for fact in FACTS {
        if rng.u32(..8) == 0 {
            writeln!(facts, "{eni},{fact},{}", pick(rng, &["yes", "no"]))?;
        }
    }
    Ok(())
}
