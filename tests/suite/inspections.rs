//! Recurring inspections, documents and plating.

use crate::support::*;

fn vessel(craft: &str, facts: &[&str]) -> Yard {
    let facts: String = facts.iter().map(|fact| format!("02300001,{fact}\n")).collect();
    Yard::with(&[
        &format!(
            "eni,name,type,built,waterline_length_m,last_renewal,valid_until\n02300001,Example,{craft},1990,64,2023-06-01,2028-06-01\n"
        ),
        &format!("eni,fact,value\n{facts}"),
    ])
}

/// An inspection's state and next day, as `current 2027-03-15`; then its questions.
fn state(yard: &Yard, id: &str, flags: &str) -> String {
    let report = yard.json(&format!("inspection due Example {flags}"));
    let it = find(&report["vessels"][0]["inspections"], "id", id);
    let questions = it["questions"].as_array().into_iter().flatten().map(text);
    let parts = [text(&it["state"]), text(&it["next_due"])].into_iter().chain(questions);
    parts.filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" ")
}

#[test]
fn case_20() {
    let yard = vessel("passenger-sailing", &["crane,yes"]);
    yard.import(&["eni,date,inspection\n02300001,2024-09-15,rigging\n02300001,2018-04-01,crane-expert\n02300001,2025-11-01,crane\n"]);
    assert_eq!(state(&yard, "rigging", ""), "current 2027-03-15");
    assert_eq!(state(&yard, "crane", ""), "overdue 2026-11-01");
    assert_eq!(state(&yard, "crane-expert", ""), "current 2028-04-01");
    assert_eq!(state(&yard, "crane", "--as-of 2026-11-01"), "current 2026-11-01");
    assert_eq!(state(&yard, "crane", "--as-of 2026-11-02"), "overdue 2026-11-01");
    assert_eq!(yard.run("inspection due --fail-on overdue").code, Some(1));
    says(&yard.ok("due Example"), &["Overdue: it was due 2026-11-01"]);
}

#[test]
fn every_interval_is_that_of_the_law() {
    let intervals = [
        ("2021-01-10", "elevating-wheelhouse crane low-flashpoint-fuel"),
        ("2022-01-10", "extinguishers accommodation-fire-system engine-room-fire-system fire-alarm"),
        ("2022-07-10", "rigging"),
        ("2023-01-10", "steering-gear liquefied-gas"),
        ("2025-01-10", "pressure-vessels elevating-wheelhouse-expert"),
        ("2028-01-10", "steering-hydraulics steering-hoses"),
        ("2030-01-10", "crane-expert"),
        ("2028-06-01", "radar rate-of-turn-indicator wooden-masts insulation-and-earthing plating"),
        ("no_end_date", "life-jackets inflatable-boat life-rafts class"),
    ];
    let yard = vessel("passenger-sailing", &[]);
    let each = || intervals.iter().flat_map(|(due, ids)| ids.split(' ').map(move |id| (id, due)));
    yard.import(&[&each().fold("eni,date,inspection".to_owned(), |sheet, (id, _)| {
        format!("{sheet}\n02300001,2020-01-10,{id}")
    })]);
    for (id, due) in each() {
        assert!(state(&yard, id, "").ends_with(due), "{id}");
    }
}

#[test]
fn each_is_listed_only_for_the_vessels_that_it_concerns() {
    let cargo = vessel(
        "motor-cargo",
        &[
            "crane,no",
            "river_sea,yes",
            "international_voyages,yes",
            "coastal_voyages,no",
            "sea_convention,load-line",
        ],
    );
    for id in ["rigging", "plating", "crane", "solas", "coastal-certificates", "dry-docking"] {
        assert_eq!(state(&cargo, id, ""), "", "{id}");
    }
    for id in ["class", "load-line", "iopp", "iapp", "extinguishers"] {
        assert_eq!(state(&cargo, id, ""), "never_recorded", "{id}");
    }
    assert_eq!(state(&cargo, "liquefied-gas", ""), "never_recorded liquefied_gas");
    assert_eq!(state(&vessel("barge", &[]), "steering-gear", ""), "");
}

#[test]
fn a_gas_attestation_can_be_extended_by_three_months_and_no_more() {
    let yard = vessel("tug", &[]);
    yard.ok("inspection add Example --inspection liquefied-gas --date 2024-02-10 --valid-until 2027-05-10");
    assert_eq!(state(&yard, "liquefied-gas", ""), "current 2027-05-10");
    yard.ok("inspection edit 1 --valid-until 2027-05-11");
    assert_eq!(state(&yard, "liquefied-gas", ""), "current 2027-05-10");
    says(&yard.ok("inspection due Example"), &["runs longer than the interval allows"]);
}

#[test]
fn a_repair_makes_a_low_flashpoint_system_due_at_once() {
    let yard = vessel("motor-tanker", &["low_flashpoint_fuel,yes"]);
    yard.ok("inspection add Example --inspection low-flashpoint-fuel --date 2026-06-01");
    yard.ok("work add Example --date 2026-10-01 --component engine/low-flashpoint-fuel --action repaired");
    assert_eq!(state(&yard, "low-flashpoint-fuel", ""), "overdue 2026-10-01");
    yard.ok("inspection add Example --inspection low-flashpoint-fuel --date 2026-10-01");
    assert_eq!(state(&yard, "low-flashpoint-fuel", ""), "current 2027-10-01");
}

#[test]
fn a_dry_docking_counts_for_a_renewal_within_two_years() {
    let yard = vessel("day-trip", &[]);
    yard.ok("inspection add Example --inspection dry-docking --date 2026-05-31");
    assert_eq!(state(&yard, "dry-docking", ""), "current 2028-06-01");
    yard.ok("inspection edit 1 --date 2026-06-01");
    assert_eq!(state(&yard, "dry-docking", ""), "current 2033-06-01");
}

#[test]
fn a_document_of_ones_own_needs_an_end_and_a_slip_is_not_one() {
    let yard = vessel("motor-tanker", &[]);
    yard.ok("inspection add Example --inspection 'ADN approval' --date 2021-12-01 --valid-until 2026-12-01");
    assert_eq!(state(&yard, "ADN approval", ""), "overdue 2026-12-01");
    says(&yard.fails("inspection add Example --inspection tonnage --date 2020"), &["a last day"]);
    says(
        &yard.fails("inspection add Example --inspection riging --date 2020 --valid-until 2022"),
        &["Did you mean \"rigging\"?"],
    );
}

#[test]
fn plates_are_held_against_the_greater_formula_and_three_millimetres() {
    // With L = 64 m, t2 = f * 4.4 mm. With T = 4 m, t1 = 0.012 * a.
    let plates = [
        ("t2-exact", "4.4,500,1,", 4.4, "sufficient"),
        ("t2-thin", "4.39,500,1,", 4.4, "renew"),
        ("wide-frames", "4.9,600,1,", 4.98, "renew"),
        ("close-frames", "3.83,300,1,", 3.83, "sufficient"),
        ("t1", "5.9,500,4,", 6.0, "renew"),
        ("proven", "3.5,500,1,3.5", 3.5, "sufficient"),
        ("proven-too-low", "2.9,500,1,2.5", 3.0, "renew"),
        ("no-spacing", "9,,1,", 3.83, "undecided"),
        ("thin-anyway", "3.5,,,", 3.83, "renew"),
    ];
    let yard = vessel("cabin", &["hull_material,steel"]);
    let header = "eni,date,plate,thickness_mm,frame_spacing_mm,draught_m,proven_minimum_mm\n02300001,2020-01-01,t2-exact,1,500,1,";
    yard.import(&[&plates.iter().fold(header.to_owned(), |sheet, (name, cells, ..)| {
        format!("{sheet}\n02300001,2026-01-01,{name},{cells}")
    })]);
    says(&yard.ok("plan Example"), &["below its minimum thickness and must be renewed"]);
    let report = yard.json("plate check Example");
    for (name, _, minimum, verdict) in plates {
        let plate = find(&report["plates"], "plate", name);
        assert_eq!(
            (plate["minimum_mm"].as_f64(), text(&plate["verdict"])),
            (Some(minimum), verdict),
            "{name}"
        );
    }
    assert_eq!(state(&yard, "plating", ""), "current 2028-06-01");
    yard.ok("vessel edit Example --type tug");
    says(&yard.ok("plate check Example"), &["only passenger vessels"]);
}

#[test]
fn some_are_due_again_after_work() {
    let each = [
        ("steering-gear", "steering/drive"),
        ("liquefied-gas", "accommodation/gas"),
        ("crane-expert", "deck/cranes"),
        ("accommodation-fire-system", "fire/accommodation-system"),
        ("engine-room-fire-system", "fire/engine-room-system"),
        ("pressure-vessels", "engine/pressure-vessels"),
    ];
    let yard = vessel("motor-cargo", &[]);
    let done: String = each.iter().map(|(id, _)| format!("02300001,2026-01-10,{id}\n")).collect();
    let work: String =
        each.iter().map(|(_, part)| format!("02300001,2026-03-01,{part},repaired\n")).collect();
    yard.import(&[&format!("eni,date,inspection\n{done}"), &format!("eni,date,component,action\n{work}")]);
    for (id, _) in each {
        assert!(state(&yard, id, "--as-of 2026-02-28").starts_with("current"), "{id}");
        assert_eq!(state(&yard, id, ""), "overdue 2026-03-01", "{id}");
    }
}

#[test]
fn rigging_is_tested_only_outside_the_rhine() {
    for (zone_r, listed) in [("yes", false), ("no", true), ("", true)] {
        let yard = Yard::with(&[&format!(
            "eni,name,type,built,zone_r\n02300001,Example,passenger-sailing,1910,{zone_r}\n"
        )]);
        assert_eq!(!state(&yard, "rigging", "").is_empty(), listed, "{zone_r}");
    }
}
