//! `rules`: the built-in tables are sound, and mistakes in others are named.

use crate::support::*;

#[test]
fn the_built_in_tables_pass_the_check() {
    says(&Yard::new().ok("rules check"), &["Edition 2015/1", "no mistakes"]);
}

#[test]
fn a_provision_is_listed_once_per_table() {
    let rules = Yard::new().json("rules list 8.02-4");
    let dates =
        |row: &serde_json::Value| ["table", "deadline", "in_force"].map(|key| text(&row[key])).join(" ");
    let rows: Vec<_> = list(&rules["provisions"]).iter().map(dates).collect();
    assert_eq!(rows, ["32.02 2025-01-01 ", "32.05 2025-01-01 2007-04-01", "33.02 2024-12-30 "]);
    assert_eq!(rules["edition"], "2015/1");
}

#[test]
fn a_requirement_is_found_by_its_citation() {
    let yard = Yard::new();
    says(&yard.ok("rules show 3.03(1)(a)"), &["Id 3.03-1a", "32.02: NRC", "renewal after 2035-01-01"]);
    says(&yard.fails("rules show 7.02-6"), &["7.02-6-transparency, 7.02-6-safety-glass"]);
}

/// The check's complaint about the built-in tables with one more file.
fn complaint(provision: &str, change: (&str, &str)) -> String {
    let yard = Yard::new();
    for file in files_in(&project("rules/2015-1")) {
        yard.write(&format!("rules/{}", file.file_name().unwrap().display()), std::fs::read(&file).unwrap());
    }
    let extra = format!(
        "[[requirement]]\nid = \"99.01\"\narticle = \"99.01\"\ntitle = \"T\"\ncomponent = \"hull\"\n\
         [[requirement.provision]]\ntable = \"32.05\"\nkind = \"nrc\"\n{provision}\n"
    );
    yard.write("rules/extra.toml", extra.replace(change.0, change.1));
    yard.fails("rules check rules")
}

#[test]
fn each_mistake_is_named_by_file_line_and_key() {
    let same = ("", "");
    for (provision, change, expected) in [
        ("", ("id = \"99.01", "id = \"8.06"), "line 2, key id: duplicate id `8.06`"),
        ("", ("hull", "hul"), "line 5, key component: unknown component `hul`. Did you mean \"hull\"?"),
        ("", ("32.05", "32.09"), "line 7, key table: unknown table"),
        ("", ("nrc", "renewal"), "line 7, key kind: a `renewal` provision needs a deadline"),
        (
            "relief = { crame = true }",
            same,
            "line 9, key relief: unknown fact `crame`. Did you mean \"crane\"?",
        ),
        ("relief = { beam_m = true }", same, "line 9, key relief: `beam_m` cannot be tested with true"),
        ("renewal_after = 2035-02-31", same, "line 9, key renewal_after"),
        ("renewal_after = 3035-01-01", same, "line 9, key renewal_after: expected a day"),
        (
            "renewal_after = 2000-01-01\nin_force = 2007-04-01",
            same,
            "line 9, key renewal_after: the deadline 2000-01-01 is before",
        ),
        ("short_list = \"22.01\"", same, "line 9, key short_list: no scope rule `22.01` has an `only` list"),
        ("renewal_aftr = 2035-01-01", same, "line 9, key renewal_aftr: unknown field"),
    ] {
        says(&complaint(provision, change), &[&format!("extra.toml, {expected}")]);
    }
}

#[test]
fn what_a_requirement_demands_is_shown_wherever_it_is_planned_or_explained() {
    // Side decks must be 0.60 m wide, by Article 11.04 of the Rhine regulations.
    let yard = Yard::with_example();
    yard.ok("work add Example --date 2026-03-01 --component hold --action replaced");
    for command in ["explain Example 14.04-1", "rules show 14.04-1", "plan", "checklist Example"] {
        let output = yard.ok(command);
        says(&output, &["0.60 m", "ES-TRIN may have changed"]);
        assert_eq!(output.matches("model-written").count(), 1, "{command}");
    }
    says(&yard.ok("rules show 14.04-1 --lang nl"), &["0,60 m", "11.04"]);
    let found = yard.json("rules list bollards");
    let row = find(&found["provisions"], "id", "14.04-1");
    assert!(!text(&row["title"]).contains("bollards") && row["how_to_check"].is_string());
    says(text(&row["text_source"]), &["2017, 11.04"]);
}

#[test]
fn an_edition_of_ones_own_needs_no_summaries_but_a_broken_one_is_named() {
    let yard = Yard::with_example();
    yard.ok("rules export own");
    std::fs::remove_dir_all(yard.path("own/texts")).unwrap();
    says(&yard.run("rules check own").err, &["note: the files in texts/ have gaps"]);
    assert!(!yard.ok("explain Example 14.04-1 --rules own").contains("What it demands"));
    yard.write("own/texts/a.toml", "[requirement.\"8.06\"]\nsource = \"Mine\"\ndemand.en = \"x\"\n");
    says(&yard.fails("rules check own"), &["a.toml, line 3", "unknown field"]);
}
