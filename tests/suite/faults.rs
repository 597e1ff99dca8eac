//! Faults, each really caused, lose nothing.
#![cfg(unix)]

use std::os::unix::fs::PermissionsExt;
use std::os::unix::process::CommandExt;
use std::process::{Command, Stdio};

use crate::support::*;

fn many(yard: &Yard, file: &str, enis: std::ops::Range<u32>) {
    yard.write(
        file,
        enis.fold("eni,name,type,built\n".to_owned(), |sheet, eni| {
            sheet + &format!("0{eni},Ship {eni},tug,1990\n")
        }),
    );
}

fn count(yard: &Yard, db: &str) -> i64 {
    let database = rusqlite::Connection::open(yard.path(db)).unwrap();
    assert_eq!(
        database.query_row("PRAGMA integrity_check", [], |row| row.get::<_, String>(0)).unwrap(),
        "ok"
    );
    database.query_row("SELECT count(*) FROM vessels", [], |row| row.get(0)).unwrap()
}

#[test]
fn an_import_killed_at_any_moment_leaves_all_or_nothing() {
    for delay in [0, 40, 150, 300, 600] {
        let yard = Yard::with_example();
        many(&yard, "many.csv", 4_000_000..4_006_000);
        let mut import = yard.command("import many.csv").stdout(Stdio::null()).spawn().unwrap();
        // The log appears when the registry is opened, after the file has been read.
        wait_for(|| {
            (yard.path("registry.sqlite-wal").exists() || import.try_wait().unwrap().is_some()).then_some(())
        });
        std::thread::sleep(std::time::Duration::from_millis(delay));
        import.kill().unwrap();
        import.wait().unwrap();
        assert!(matches!(count(&yard, "registry.sqlite"), 1 | 6001));
        assert_eq!(yard.status("Example", "8.02-4"), "due 2031-06-01");
    }
}

#[test]
fn several_processes_write_at_once_and_a_backup_is_consistent_meanwhile() {
    let yard = Yard::new();
    let start = |index: u32| {
        many(&yard, &format!("{index}.csv"), 4_000_000 + index * 500..4_000_500 + index * 500);
        yard.command(&format!("import {index}.csv")).stdout(Stdio::null()).spawn().unwrap()
    };
    let mut imports: Vec<_> = (0..6).map(start).collect();
    assert!(imports[0].wait().unwrap().success());
    for _ in 0..4 {
        yard.ok("backup copy.sqlite");
        assert_eq!(count(&yard, "copy.sqlite") % 500, 0);
    }
    assert!(imports.iter_mut().all(|import| import.wait().unwrap().success()));
    assert_eq!(count(&yard, "registry.sqlite"), 3000);
}

#[test]
fn a_backup_replaces_only_an_earlier_backup() {
    let yard = Yard::with_example();
    yard.ok("vessel add 02300009 --name Other --type tug --db other.sqlite");
    for target in ["0.csv", "other.sqlite", "registry.sqlite"] {
        says(&yard.fails(&format!("backup {target}")), &["Name another file"]);
    }
    yard.ok("backup copy.sqlite");
    assert_eq!(yard.json("due --all --db copy.sqlite"), yard.json("due --all"));
}

#[test]
fn a_full_disk_gets_a_clear_error_and_no_damage() {
    let yard = Yard::with_example();
    many(&yard, "many.csv", 4_000_000..4_003_000);
    // A limit on the size of files fails a write just as a full disk does.
    let limited = |line: &str, blocks: u32| {
        let script = format!("trap '' XFSZ; ulimit -f {blocks}; exec \"$0\" {line} --db registry.sqlite");
        let run = Run::of(
            Command::new("sh")
                .args(["-c", &script, env!("CARGO_BIN_EXE_keelwatch")])
                .current_dir(yard.path("")),
        );
        assert_eq!(run.code, Some(2), "{run:?}");
        run.err
    };
    says(&limited("import many.csv", 400), &["the disk is full", "Nothing was changed"]);
    says(&limited("backup copy.sqlite", 80), &["copy.sqlite", "the disk is full"]);
    assert!(count(&yard, "registry.sqlite") == 1 && !yard.path("copy.sqlite").exists());

    let plan = limited(&format!("plan {}--output plan.xlsx", "02300001 ".repeat(40)), 80);
    says(&plan, &["temporary files", "TMPDIR"]);
    assert!(!plan.contains("panicked") && !yard.path("plan.xlsx").exists(), "{plan}");
}

#[test]
fn a_read_only_registry_can_be_read_but_not_changed() {
    let yard = Yard::with_example();
    std::fs::copy(env!("CARGO_BIN_EXE_keelwatch"), yard.path("program")).unwrap();
    let allow =
        |name, mode| std::fs::set_permissions(yard.path(name), PermissionsExt::from_mode(mode)).unwrap();
    let run = |line: &str| {
        let mut command = Command::new(yard.path("program"));
        command
            .args(line.split(' '))
            .args(["--db", "registry.sqlite"])
            .current_dir(yard.path(""))
            .env_clear()
            .env("HOME", yard.path(""));
        if is_root() {
            command.uid(65534);
        }
        // Another test's child may still hold the copy open for a moment.
        wait_for(|| command.output().ok().map(Run::from))
    };
    for (file, folder) in [(0o444, 0o777), (0o666, 0o555)] {
        allow("registry.sqlite", file);
        allow("", folder);
        says(&run("due").out, &["Example"]);
        says(&run("vessel add 02300002 --name B --type tug").err, &["registry.sqlite", "read-only"]);
        assert!(!yard.path("registry.sqlite-shm").exists());
    }
    allow("", 0o700);
    assert_eq!(count(&yard, "registry.sqlite"), 1);
}

#[test]
fn a_foreign_file_and_a_newer_registry_are_left_alone() {
    let yard = Yard::with_example();
    rusqlite::Connection::open(yard.path("foreign.db"))
        .unwrap()
        .execute_batch("CREATE TABLE cats (name)")
        .unwrap();
    yard.sql("PRAGMA user_version = 99");
    for (db, cause) in [
        ("1.csv", "not a keelwatch registry"),
        ("foreign.db", "not a keelwatch registry"),
        ("registry.sqlite", "newer keelwatch"),
    ] {
        let before = std::fs::read(yard.path(db)).unwrap();
        for command in ["import 0.csv", "due", "backup copy.sqlite"] {
            says(&yard.fails(&format!("{command} --db {db}")), &[db, cause]);
        }
        assert!(std::fs::read(yard.path(db)).unwrap() == before);
    }
}

#[test]
fn a_registry_of_each_format_opens_whole_after_a_backup() {
    let latest = files_in(&project("schema")).len();
    for file in files_in(&project("tests/registries")) {
        let name = file.file_stem().unwrap().to_str().unwrap();
        let format: usize = name.trim_start_matches("format-").parse().unwrap();
        let yard = Yard::new();
        std::fs::copy(&file, yard.path("registry.sqlite")).unwrap();
        let dump = |db: &str, table: &str| {
            let database = rusqlite::Connection::open(yard.path(db)).unwrap();
            database.query_row(&format!("SELECT count(*) FROM {table}"), [], |row| row.get::<_, i64>(0)).ok()
        };
        let tables = [
            "vessels",
            "certificates",
            "works",
            "findings",
            "facts",
            "equipment",
            "changes",
            "inspections",
            "contacts",
            "reminders",
            "estimates",
            "history",
            "reviews",
            "measurements",
            "attachments",
        ];
        let before = tables.map(|table| dump("registry.sqlite", table));
        assert_eq!(
            [yard.status("Example", "8.06"), yard.status("Example", "8.10-3")],
            ["overdue 2026-03-01", "overdue 2024-06-01"]
        );
        assert_eq!(tables.map(|table| dump("registry.sqlite", table)), before.map(|count| count.or(Some(0))));
        if format < latest {
            assert_eq!(
                tables.map(|table| dump(&format!("registry.sqlite.format-{format}.bak"), table)),
                before
            );
        }
        if format >= 3 {
            says(&yard.ok("remind --outbox outbox"), &["Delivered 0 emails"]);
        }
        yard.ok("vessel restore 02300002");
        says(&yard.ok("doctor"), &[&format!("format {latest}"), "Vessels: 2"]);
    }
}

#[test]
fn the_doctor_finds_contradictions_bad_settings_and_damage() {
    let yard = Yard::with_example();
    says(&yard.ok("doctor"), &["No problem found"]);
    yard.sql("UPDATE vessels SET keel_laid = '1970'");
    yard.write("bad.toml", "[mail]\nsmtp = \"mail.example.org\"\n");
    let run = yard.run("doctor --settings bad.toml");
    says(&run.out, &["1963-05-01 is before \"Keel laid\"", "the SMTP URL cannot be read"]);
    assert_eq!(run.code, Some(2));

    let mut bytes = std::fs::read(yard.path("registry.sqlite")).unwrap();
    bytes[4096..3 * 4096].fill(0xFF);
    yard.write("registry.sqlite", bytes);
    says(&yard.run("doctor").out, &["damaged", "backup"]);
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let yard = Yard::with_demo();
    for line in [
        "due --all",
        "due --all --format json",
        "due --all --format csv",
        "rules list --format json",
        "calendar",
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let run = Run::of(yard.command(line).stdout(writer));
        assert_eq!((run.code, &*run.err), (Some(0), ""), "{line}");
    }
}
