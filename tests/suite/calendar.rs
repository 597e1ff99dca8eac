//! What subscribers rely on: UIDs, SEQUENCE, and a feed that is never empty by mistake.

use crate::site::Site;
use crate::support::*;

fn values(calendar: &str, key: &str) -> Vec<String> {
    calendar
        .replace("\r\n ", "")
        .lines()
        .filter_map(|line| line.strip_prefix(key))
        .map(str::to_owned)
        .collect()
}

fn sequence(yard: &Yard, flags: &str) -> u32 {
    values(&yard.ok(&format!("calendar {flags}")), "SEQUENCE:")[0].parse().unwrap()
}

fn with_old_registry() -> Yard {
    let yard = Yard::new();
    std::fs::copy(project("tests/registries/format-5.sqlite"), yard.path("registry.sqlite")).unwrap();
    yard
}

#[test]
fn the_sequence_rises_overnight_and_with_a_restore() {
    let yard = Yard::with_example();
    assert!(sequence(&yard, "--as-of 2031-06-02") > sequence(&yard, "--as-of 2031-06-01"));
    yard.ok("backup copy.sqlite");
    yard.ok("certificate edit 2 --valid-until 2031-08-01");
    let before = sequence(&yard, "");
    yard.ok("restore copy.sqlite");
    assert!(sequence(&yard, "") > before);
}

#[test]
fn two_registries_share_no_uid() {
    let [one, other] = [(); 2].map(|()| values(&Yard::with_example().ok("calendar"), "UID:"));
    assert!(!one.is_empty() && one.iter().all(|uid| !other.contains(uid)));
}

#[test]
fn an_older_registry_keeps_its_uids() {
    let yard = with_old_registry();
    let (enis, uids) = (yard.records("vessel", "eni"), values(&yard.ok("calendar"), "UID:"));
    assert!(enis.iter().any(|eni| uids.contains(&format!("{eni}-renewal@keelwatch"))), "{uids:?}");
}

#[cfg(unix)]
#[test]
fn an_older_registry_that_is_read_only_gives_its_calendar_and_takes_no_change() {
    use std::os::unix::{fs::PermissionsExt, process::CommandExt};
    let yard = with_old_registry();
    // Root may write anything, and another user may not reach the program where it was built.
    std::fs::copy(env!("CARGO_BIN_EXE_keelwatch"), yard.path("keelwatch")).unwrap();
    for (name, mode) in [("registry.sqlite", 0o444), (".", 0o755)] {
        std::fs::set_permissions(yard.path(name), PermissionsExt::from_mode(mode)).unwrap();
    }
    let run = |line: &str| {
        let mut command = std::process::Command::new(yard.path("keelwatch"));
        command.args(yard.command(line).get_args()).args(["--db", "registry.sqlite"]);
        command.current_dir(yard.path(".")).env_clear().env("HOME", yard.path("."));
        if is_root() {
            command.uid(65534);
        }
        // Another test's child may hold the fresh copy open for a moment.
        Run::from(wait_for(|| command.output().ok()))
    };
    let calendar = run("calendar");
    assert!(calendar.out.contains("-renewal@keelwatch"), "{calendar:?}");
    assert_eq!(run("serve token phone").code, Some(2));
}

#[test]
fn without_its_registry_the_feed_is_an_error() {
    let site = Site::start(Yard::with_example(), "");
    says(&site.ok("/calendar.ics"), &["BEGIN:VEVENT"]);
    std::fs::rename(site.yard.path("registry.sqlite"), site.yard.path("moved.sqlite")).unwrap();
    let feed = site.get("/calendar.ics");
    assert!(feed.status >= 400 && !feed.body.contains("VCALENDAR"), "{feed:?}");
}
