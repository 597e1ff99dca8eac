//! Adding, correcting and removing records one at a time.

use crate::support::*;

#[test]
fn a_record_can_be_added_corrected_and_removed() {
    let yard = Yard::with_example();
    yard.ok("work add Example --date 2026-03-01 --component engine/lubricating-oil-tanks --action replaced");
    assert_eq!(yard.status("Example", "8.06"), "overdue 2026-03-01");
    yard.ok("work edit 1 --date 2026-04-01 --note 'new tanks'");
    assert_eq!(yard.status("Example", "8.06"), "overdue 2026-04-01");
    yard.ok("finding add Example --date 2026-05-01 --requirement 8.06 --result met");
    assert_eq!(yard.status("Example", "8.06"), "met");
    yard.ok("finding remove 1");
    yard.ok("work remove 1");
    assert_eq!(yard.status("Example", "8.06"), "upcoming 2045-06-01");
    says(
        &yard.ok("changes Example"),
        &["works #1 corrected date: 2026-03-01 → 2026-04-01; note: - → new tanks", "works #1 removed"],
    );
}

#[test]
fn clearing_a_column_makes_it_a_question_again() {
    let yard = Yard::with_example();
    assert!(find(&yard.json("questions Example")["questions"], "fact", "beam_m").is_null());
    yard.ok("vessel edit Example --clear beam_m");
    assert_eq!(find(&yard.json("questions Example")["questions"], "fact", "beam_m")["settles"], 1);
}

#[test]
fn a_correction_that_contradicts_a_stored_record_is_refused() {
    let yard = Yard::with_example();
    says(
        &yard.fails("vessel edit Example --keel-laid 1970"),
        &["conflicts with a certificate", "1963-05-01 is before \"Keel laid\""],
    );
    says(&yard.fails("vessel add 02300001 --name Twin --type tug"), &["already on record"]);
    says(&yard.fails("fact add Example --fact crane --value maybe"), &["--value", "neither yes nor no"]);
    says(&yard.fails("fact add Example --fact crame --value no"), &["Did you mean \"crane\"?"]);
}

#[test]
fn a_name_must_be_unambiguous() {
    let yard = Yard::with_example();
    says(&yard.fails("due Exampel"), &["Did you mean \"Example\"?"]);
    yard.ok("vessel add 2300002 --name example --type tug");
    says(&yard.fails("due Example"), &["02300001, 02300002"]);
}

#[test]
fn removing_a_vessel_can_be_undone() {
    let yard = Yard::with_example();
    let before = yard.json("due --all");
    yard.ok("vessel remove Example");
    assert!(list(&yard.json("due")["vessels"]).is_empty());
    says(&yard.run("import 0.csv").err, &["vessel restore 02300001"]);
    yard.ok("vessel restore 02300001");
    assert_eq!(yard.json("due --all"), before);
}

#[test]
fn text_stays_text_in_sql_and_csv() {
    let name = "=1'); DROP TABLE vessels;--";
    let yard = Yard::with(&[&format!("eni,name,type\n02300001,{name},tug\n")]);
    assert_eq!(yard.json("due")["vessels"][0]["name"], name);
    says(&yard.ok("due --summary --format csv"), &["02300001,'=1'); DROP TABLE vessels;--,"]);
}

#[test]
fn the_database_itself_guards_its_log_and_its_keys() {
    let yard = Yard::with_example();
    let database = rusqlite::Connection::open(yard.path("registry.sqlite")).unwrap();
    database.pragma_update(None, "foreign_keys", true).unwrap();
    for (sql, cause) in [
        ("DELETE FROM changes", "append-only"),
        ("UPDATE changes SET at = ''", "append-only"),
        ("INSERT INTO facts (eni, fact, value) VALUES ('00000000', 'crane', 'no')", "FOREIGN KEY"),
    ] {
        says(&database.execute(sql, []).unwrap_err().to_string(), &[cause]);
    }
}
