//! Checks against material that is not part of the project, in a folder `shared` beside it.

use std::collections::BTreeSet;

use crate::support::*;

/// The dates written as `1.1.2035` in a text, in ISO form.
fn dates_in(line: &str) -> Vec<String> {
    let iso = |word: &str| match word.trim_matches('.').split('.').collect::<Vec<_>>()[..] {
        [day, month, year] if year.len() == 4 => Some(format!("{year}-{month:0>2}-{day:0>2}")),
        _ => None,
    };
    line.split(|c: char| !c.is_ascii_digit() && c != '.').filter_map(iso).collect()
}

#[test]
#[ignore = "needs the legal source in ../shared"]
fn every_row_of_the_source_is_encoded_with_its_dates() {
    let source = std::fs::read_to_string(project("../shared/sources/es-trin-2015-parts-3-4.ru.md")).unwrap();
    let source: Vec<_> = source.lines().collect();
    let mut cited = BTreeSet::new();
    for file in files_in(&project("rules/2015-1")) {
        let file: toml::Table = std::fs::read_to_string(file).unwrap().parse().unwrap();
        let each = |table: &toml::Value, key| {
            table.get(key).and_then(toml::Value::as_array).cloned().unwrap_or_default()
        };
        for requirement in each(&file.into(), "requirement") {
            for provision in each(&requirement, "provision") {
                let lines: Vec<_> = each(&provision, "lines")
                    .iter()
                    .map(|line| line.as_integer().unwrap() as usize)
                    .collect();
                cited.extend(lines.clone());
                let printed: Vec<_> = lines.iter().flat_map(|line| dates_in(source[line - 1])).collect();
                let explained = [
                    "erratum-lost-date",
                    "erratum-missing-row",
                    "erratum-missing-10-14",
                    "erratum-lost-note",
                    "erratum-in-force-2009",
                    "in-force-left-open",
                    "same-as-article",
                ];
                let excused = each(&provision, "caveats")
                    .iter()
                    .any(|caveat| explained.contains(&caveat.as_str().unwrap()));
                // Running text spells its dates out.
                if excused || provision.get("source").is_some() {
                    continue;
                }
                for date in ["renewal_after", "on", "in_force"].iter().filter_map(|key| provision.get(key)) {
                    let date = date.as_datetime().unwrap().to_string();
                    assert!(
                        printed.contains(&date),
                        "{}: {date} is not on lines {lines:?}",
                        requirement["id"]
                    );
                }
            }
        }
    }
    let part_four = source.iter().position(|line| line.starts_with("ЧАСТЬ IV")).unwrap();
    let is_row = |line: &str| {
        line.starts_with('|')
            && line.contains(char::is_alphabetic)
            && !line.contains("ГЛАВА")
            && !line.contains("Статья и пункт")
    };
    let rows: Vec<_> =
        (part_four..source.len()).filter(|index| is_row(source[*index])).map(|index| index + 1).collect();
    assert!(rows.len() > 500);
    assert_eq!(rows.iter().filter(|line| !cited.contains(line)).collect::<Vec<_>>(), [&0; 0]);
}

#[test]
#[ignore = "needs the list of river cruise ships in ../shared"]
fn a_real_fleet_list_loads_and_every_ship_gets_an_answer() {
    let yard = Yard::new();
    let file = project("../shared/data/river-cruise-ships.csv");
    let run = yard.run(&format!("import '{}' --set type=cabin --skip-invalid", file.display()));
    says(&run.out, &["387 added"]);
    says(&run.err, &["No ENI (376)", "Conflicting duplicate (10)"]);
    let report = yard.json("due --all");
    assert_eq!(list(&report["vessels"]).len(), 387);
    for vessel in list(&report["vessels"]) {
        assert!(
            !list(&vessel["requirements"]).is_empty() && !list(&vessel["assumptions"]).is_empty(),
            "{}",
            vessel["eni"]
        );
    }
    // Built in 2009: too late for the rows of 2007, in time for those of 2011. Coamings count only with holds.
    assert_eq!(yard.status("04807500", "8.06"), "no_relief");
    assert_eq!(yard.status("04807500", "14.02-4-coamings"), "not_applicable");
    yard.ok("fact add 04807500 --fact holds --value yes");
    assert_eq!(yard.status("04807500", "14.02-4-coamings"), "upcoming");
    assert_eq!(yard.json("vessel list 04807500")["vessels"][0]["beam_m"], 11.4);
}
