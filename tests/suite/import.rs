//! `import`: all or nothing, and errors that name the place.

use crate::support::*;

#[test]
fn importing_a_file_again_changes_nothing() {
    let yard = Yard::with_example();
    let before = yard.ok("changes");
    says(&yard.import(&[CERTIFICATES, VESSELS]), &["3 already in the registry"]);
    assert_eq!(yard.ok("changes"), before);
}

#[test]
fn every_bad_line_is_named_and_nothing_is_saved() {
    let yard = Yard::with_example();
    let before = yard.ok("changes");
    let files = yard.files(&[
        "eni,name,type,keel_laid\r\n023000022,Nine,tug,1990\r\n\r\n02300003,Leap,tug,1990-02-31\r\n02300004,Typo,motor-crago,\r\n02300005,Good,tug,1990\r\n",
        "eni,event,date\n02300005,issued,1989-05-01\n02300009,issued,1999-01-01\n",
        "eni,date,component,action\n02300001,2020-01-01,engine/fuel-tank,replaced\n",
    ]);
    says(
        &yard.fails(&format!("import {files}")),
        &[
            "6 invalid rows; nothing was imported",
            "0.csv, line 2, column eni: \"023000022\" is not an ENI",
            "0.csv, line 4, column keel_laid: \"1990-02-31\" is not a date",
            "0.csv, line 5, column type: unknown type \"motor-crago\". Did you mean \"motor-cargo\"?",
            "1.csv, line 2, column date: 1989-05-01 is before \"Keel laid\" (1990)",
            "1.csv, line 3, column eni: unknown vessel 02300009",
            "2.csv, line 2, column component: unknown component \"engine/fuel-tank\". Did you mean \"engine/fuel-tanks\"?",
        ],
    );
    assert_eq!(yard.ok("changes"), before);

    says(&yard.ok(&format!("import {files} --skip-invalid")), &["vessels: 1 added"]);
    assert_eq!(list(&yard.json("certificate list Good")["certificates"]).len(), 0);
}

#[test]
fn set_and_map_fill_what_a_sheet_lacks() {
    let yard = Yard::new();
    let file = yard.files(&["Nr;Boat;year_built;width_m;flag\n2300001;A;1980;9,5;NL\n"]);
    let run = yard.run(&format!("import {file} --map Nr=eni --map Boat=name --set type=tug"));
    says(&run.err, &["ignored columns: flag"]);
    let vessel = &yard.json("vessel list")["vessels"][0];
    assert_eq!(
        (text(&vessel["eni"]), text(&vessel["type"]), text(&vessel["built"])),
        ("02300001", "tug", "1980")
    );
    assert_eq!(vessel["beam_m"], 9.5);
    says(&yard.fails(&format!("import {file} --set tipe=tug")), &["Did you mean \"type\"?"]);
}

#[test]
fn of_two_conflicting_rows_the_first_is_kept() {
    let yard = Yard::new();
    let file =
        yard.files(&["eni,name,type,built\n02300001,A,tug,1980\n02300001,A,tug,1981\n02300001,A,tug,\n"]);
    let run = yard.run(&format!("import {file} --skip-invalid"));
    says(&run.err, &["Conflicting duplicate (1)", "line 3, column built: duplicate of 0.csv, line 2"]);
    assert_eq!(yard.json("vessel list")["vessels"][0]["built"], "1980");
}

#[test]
fn an_empty_cell_erases_nothing() {
    let yard = Yard::with_example();
    yard.import(&["eni,name,type,length_m,beam_m\n02300001,,,85,\n"]);
    let vessel = &yard.json("vessel list")["vessels"][0];
    assert_eq!(
        (text(&vessel["name"]), &vessel["length_m"], &vessel["beam_m"]),
        ("Example", &85.into(), &9.5.into())
    );
}

#[test]
fn no_registry_is_created_by_reading_a_dry_run_or_a_refusal() {
    let yard = Yard::new();
    says(&yard.ok(&format!("import --dry-run {}", yard.files(&[VESSELS]))), &["1 to add"]);
    yard.ok("due --from 0.csv");
    yard.fails(&format!("import {}", yard.files(&[CERTIFICATES])));
    for command in ["due", "questions", "vessel list", "explain A 8.06", "item52 A", "changes"] {
        says(&yard.fails(command), &["there is no registry"]);
    }
    assert!(!yard.path("registry.sqlite").exists());
}
