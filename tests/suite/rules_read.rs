//! `rules read`, on invented tables.

use crate::support::*;

const READ: &str = "rules read table.csv --name 2025/1 --applies-from 2026-01-01 --output draft";
const TABLE: &str = "Article and paragraph;Content;Deadline and comments\n\
    8.06;Lubricating oil tanks, pipes and accessories;NRC, at the latest on renewal after 1.1.2035\n\
    8.07;Tanks for oil in power transmission systems;For tankers: NRC\n";

#[test]
fn a_table_becomes_an_edition_that_moves_a_date() {
    let yard = Yard::with_example();
    yard.write("table.csv", TABLE);
    says(&yard.fails(READ), &["table.csv", "say which table it is"]);
    assert!(!yard.path("draft").exists());
    says(
        &yard.ok(&format!("{READ} --table 32.02")),
        &["8.06 (line 2): changed", "1 changed", "not understood"],
    );
    says(&yard.ok("rules check draft"), &["no mistakes", "table.csv (SHA-256"]);

    // The example vessel renews on 1 June of 2031, 2038 and 2045. The file alone is the edition.
    yard.write("handed-on.toml", yard.read("draft/edition.toml"));
    let report = yard.json("due Example --all --rules handed-on.toml");
    let status = |id| verdict(find(&report["vessels"][0]["requirements"], "id", id));
    assert_eq!([status("8.06"), status("8.07")], ["upcoming 2038-06-01", "upcoming 2045-06-01"]);
    says(text(&report["notice"]), &["2025/1", "not settled yet", "32.03, 32.05, 33.02, 33.03"]);
    says(&yard.ok("explain Example 8.07 --rules draft"), &["has not been settled yet"]);
}

#[test]
fn it_refuses_to_overwrite_another_edition_or_to_guess_a_table() {
    let yard = Yard::new();
    yard.write("table.csv", TABLE);
    says(&yard.fails(&format!("{READ} --table 31.02")), &["31.02", "32.02, 32.03"]);
    yard.ok(&format!("{READ} --table 32.02"));
    let before = yard.read("draft/edition.toml");
    says(&yard.fails(&format!("{} --table 32.02", READ.replace("2025/1", "2027/1"))), &["another edition"]);
    assert_eq!(yard.read("draft/edition.toml"), before);
}
