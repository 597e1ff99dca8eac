//! `restore`, whatever state the registry and the backup are in.

use crate::site::Site;
use crate::support::*;

const KEPT: &str = "registry.sqlite.before-restore-1.bak";

fn name(yard: &Yard, db: &str) -> String {
    text(&yard.json(&format!("vessel list --db {db}"))["vessels"][0]["name"]).to_owned()
}

/// A backup in which the vessel is Example, and a stale log in which it is Later.
fn with_stale_log() -> Yard {
    let yard = Yard::with_example();
    yard.ok("backup old.sqlite");
    let database = rusqlite::Connection::open(yard.path("registry.sqlite")).unwrap();
    database.set_db_config(rusqlite::config::DbConfig::SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, true).unwrap();
    database.execute("UPDATE vessels SET name = 'Later'", []).unwrap();
    drop(database);
    assert!(yard.path("registry.sqlite-wal").exists());
    yard
}

#[test]
fn a_stale_log_goes_with_what_is_kept() {
    let yard = with_stale_log();
    says(&yard.ok("restore old.sqlite"), &[KEPT]);
    assert_eq!([name(&yard, "registry.sqlite"), name(&yard, KEPT)], ["Example", "Later"]);
}

#[test]
fn a_missing_or_damaged_registry_is_replaced() {
    let yard = with_stale_log();
    std::fs::remove_file(yard.path("registry.sqlite")).unwrap();
    yard.ok("restore old.sqlite");
    assert_eq!(name(&yard, "registry.sqlite"), "Example");
    yard.write("registry.sqlite", "rubbish");
    let kept = "registry.sqlite.before-restore-2.bak";
    says(&yard.ok("restore old.sqlite"), &[kept]);
    assert_eq!([name(&yard, "registry.sqlite"), yard.read(kept)], ["Example", "rubbish"]);
}

#[test]
fn the_server_follows_and_backup_takes_its_usual_file_again() {
    let site = Site::start(Yard::with_example(), "");
    let yard = &site.yard;
    yard.ok("backup old.sqlite");
    yard.ok("vessel edit Example --name Renamed");
    yard.ok("backup nightly.sqlite");
    says(&site.ok("/"), &["Renamed"]);
    let connected = rusqlite::Connection::open(yard.path("registry.sqlite")).unwrap();
    let seen = || connected.query_row("SELECT name FROM vessels", [], |row| row.get::<_, String>(0)).unwrap();
    assert_eq!(seen(), "Renamed");
    yard.ok("restore old.sqlite");
    assert_eq!(seen(), "Example");
    assert!(!site.ok("/").contains("Renamed"));
    yard.ok("backup nightly.sqlite");
    yard.ok("backup old.sqlite");
}

#[test]
fn an_older_format_is_brought_up_to_date_and_the_backup_left_as_it_is() {
    let (yard, old) =
        (Yard::with_example(), std::fs::read(project("tests/registries/format-1.sqlite")).unwrap());
    yard.write("old.sqlite", &old);
    yard.ok("backup nightly.sqlite");
    yard.ok("restore old.sqlite");
    assert_eq!(yard.status("Example", "8.06"), "overdue 2026-03-01");
    assert!(std::fs::read(yard.path("old.sqlite")).unwrap() == old);
    yard.ok("backup nightly.sqlite");
}

#[test]
fn what_is_not_a_sound_registry_is_refused() {
    let yard = Yard::with_example();
    let whole = std::fs::read(yard.path("registry.sqlite")).unwrap();
    yard.write("half.sqlite", &whole[..whole.len() / 2]);
    yard.write("empty.sqlite", "");
    for file in ["half.sqlite", "empty.sqlite", "0.csv"] {
        says(&yard.fails(&format!("restore {file}")), &[file, "Nothing was changed"]);
    }
    says(&yard.fails("restore absent.sqlite"), &["cannot read absent.sqlite"]);
    says(&yard.fails("restore ./registry.sqlite"), &["the registry itself"]);
    assert!(std::fs::read(yard.path("registry.sqlite")).unwrap() == whole && !yard.path(KEPT).exists());
}
