//! Each reminder reaches its reader once, whatever goes wrong.

use std::process::Stdio;

use crate::mail::{Mail, Server};
use crate::support::*;

/// Three vessels without transitional provisions, which expire on 2026-06-30.
pub fn fleet() -> (Yard, Server) {
    let rows = ["a", "b", "c"]
        .iter()
        .zip(1..)
        .map(|(name, number)| format!("0230000{number},{name},tug,2015,no,2026-06-30,{name}@example.org\n"));
    let yard =
        Yard::with(&[&format!("eni,name,type,built,zone_r,valid_until,email\n{}", rows.collect::<String>())]);
    yard.write("keelwatch/settings.toml", "[mail]\ntimeout_seconds = 2\n");
    (yard, Server::start())
}

pub fn remind(server: &Server, day: &str) -> String {
    format!("remind --smtp {} --as-of {day} --settings keelwatch/settings.toml", server.url)
}

pub fn readers(mails: &[Mail]) -> String {
    mails.iter().map(|mail| &mail.to[..1]).collect()
}

pub fn states(yard: &Yard) -> Vec<String> {
    list(&yard.json("remind log")["deliveries"])
        .iter()
        .rev()
        .map(|it| text(&it["state"]).to_owned())
        .collect()
}

#[test]
fn a_second_run_sends_nothing_and_a_dry_run_records_nothing() {
    let (yard, server) = fleet();
    says(
        &yard.ok(&(remind(&server, "2026-01-01") + " --dry-run")),
        &["To a@example.org: a: Certificate expires on 30 June 2026"],
    );
    assert!(server.take().is_empty() && states(&yard).is_empty());
    for expected in ["abc", ""] {
        yard.ok(&remind(&server, "2026-01-01"));
        assert_eq!(readers(&server.take()), expected);
    }
    assert_eq!(states(&yard), ["sent"; 3]);
}

#[test]
fn runs_at_once_send_nothing_twice() {
    let (yard, server) = fleet();
    let runs: Vec<_> = (0..4)
        .map(|_| yard.command(&remind(&server, "2026-01-01")).stdout(Stdio::null()).spawn().unwrap())
        .collect();
    assert!(runs.into_iter().all(|mut run| run.wait().unwrap().success()));
    assert_eq!(readers(&server.take()), "abc");
}

#[test]
fn after_missed_nights_only_the_most_urgent_step_goes() {
    let (yard, server) = fleet();
    for (day, expected) in [
        ("2024-06-29", ""),
        ("2024-06-30", "abc"),
        ("2026-06-01", "abc"),
        ("2026-06-22", ""),
        ("2026-06-23", "abc"),
    ] {
        yard.ok(&remind(&server, day));
        let mails = server.take();
        assert_eq!(readers(&mails), expected, "{day}");
        assert!(mails.iter().all(|mail| mail.text.matches("Certificate expires").count() == 1));
    }
}

#[test]
fn a_temporary_failure_is_retried_and_a_permanent_one_is_recorded() {
    let (yard, server) = fleet();
    server.script(&[("RCPT TO:<a", "550 no such user"), ("RCPT TO:<b", "451 try later")]);
    says(
        &yard.fails(&remind(&server, "2026-01-01")),
        &["2 of 3", "a@example.org", "no such user", "b@example.org", "tries again"],
    );
    assert_eq!(readers(&server.take()), "c");
    assert_eq!(states(&yard), ["failed", "deferred", "sent", "deferred", "deferred"]);

    server.script(&[]);
    says(&yard.run(&remind(&server, "2026-01-02")).err, &["a@example.org was refused earlier"]);
    assert_eq!(readers(&server.take()), "b");
    yard.ok(&(remind(&server, "2026-01-02") + " --retry-failed"));
    assert_eq!(readers(&server.take()), "a");
}

#[test]
fn a_server_that_is_down_or_misconfigured_loses_nothing() {
    let (yard, server) = fleet();
    let closed = std::net::TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap();
    says(
        &yard.fails(&format!("remind --smtp smtp://{closed} --as-of 2026-01-01")),
        &["3 of 3", "cannot reach"],
    );
    for (script, cause) in [
        (("HELLO", ""), "no answer in 2 seconds"),
        (("HELLO", "554 no service"), "no service"),
        (("MAIL", "550 bad sender"), "Check the sender"),
        (("RCPT", "530 log in first"), "log in first"),
        ((".", "452 full"), "full"),
    ] {
        server.script(&[script]);
        says(&yard.fails(&remind(&server, "2026-01-01")), &["3 of 3", cause]);
    }
    server.script(&[]);
    says(
        &yard.fails(
            &remind(&server, "2026-01-01").replace(&server.url, &format!("{}?tls=required", server.url)),
        ),
        &["no secure connection"],
    );
    assert!(server.take().is_empty());
    yard.ok(&remind(&server, "2026-01-02"));
    assert_eq!(readers(&server.take()), "abc");
}

#[test]
fn a_run_killed_in_flight_repeats_that_message_with_its_id() {
    let (yard, server) = fleet();
    server.script(&[(".", "")]);
    let mut run = yard.command(&format!("remind --smtp {} --as-of 2026-01-01", server.url)).spawn().unwrap();
    let first = wait_for(|| server.take().pop());
    run.kill().unwrap();
    run.wait().unwrap();

    // What has become due meanwhile goes in a message of its own.
    yard.ok("inspection add a --inspection extinguishers --date 2024-01-20");
    server.script(&[]);
    yard.ok(&remind(&server, "2026-01-02"));
    let mails = server.take();
    assert_eq!(readers(&mails), "abca");
    assert_eq!((&mails[0].id, &mails[0].text), (&first.id, &first.text));
    assert!(mails[3].id != first.id && !mails[3].text.contains("Certificate expires"));
    assert_eq!(states(&yard), ["sent"; 4]);
}

#[test]
fn a_trial_for_a_future_day_silences_nothing() {
    let yard = Yard::with(&[
        "eni,name,type,built,zone_r,valid_until,email\n02300001,a,tug,2015,no,2026-06-30,a@example.org\n",
    ]);
    let server = Server::start();
    for (day, expected) in [("2150-01-01", "a"), ("2150-01-01", ""), ("2026-01-01", "a")] {
        yard.ok(&remind(&server, day).replace("--settings keelwatch/settings.toml", ""));
        let mails = server.take();
        assert_eq!(readers(&mails), expected, "{day}");
        assert!(mails.iter().all(|mail| mail.subject.starts_with("[Trial]") == day.starts_with("2150")));
    }
    // Nor does it once its day has come.
    yard.sql("UPDATE deliveries SET as_of = '2026-06-30' WHERE trial; UPDATE reminders SET step = '2026-06-30' WHERE delivery = 1");
    yard.ok(&format!("remind --smtp {} --as-of 2026-06-30", server.url));
    assert_eq!(readers(&server.take()), "a");
}

#[test]
fn the_password_is_used_but_never_shown_or_stored() {
    let (yard, server) = fleet();
    let line = remind(&server, "2026-01-01").replace("smtp://", "smtp://user@");
    says(&yard.fails(&line), &["KEELWATCH_SMTP_PASSWORD"]);
    yard.write("password", "hunter2\n");
    server.script(&[("AUTH", "535 hunter2 is wrong")]);
    let refused = Run::of(yard.command(&line).env("KEELWATCH_SMTP_PASSWORD_FILE", "password"));
    says(&refused.err, &["cannot log in"]);
    // "\0user\0hunter2" in Base64.
    server.script(&[("AUTH PLAIN AHVzZXIAaHVudGVyMg==", "235 ok"), ("AUTH", "535 no")]);
    let accepted = Run::of(yard.command(&line).env("KEELWATCH_SMTP_PASSWORD", "hunter2"));
    assert_eq!(readers(&server.take()), "abc");
    let help = Run::of(yard.command("remind --help").env("KEELWATCH_SMTP_URL", "smtp://u:hunter2@localhost"));
    let stored = String::from_utf8_lossy(&std::fs::read(yard.path("registry.sqlite")).unwrap()).into_owned();
    assert!(!format!("{refused:?}{accepted:?}{help:?}{stored}").contains("hunter2"));
}

#[test]
fn with_no_transport_it_says_how_to_set_one_up() {
    let (yard, server) = fleet();
    says(&yard.fails("remind"), &["nothing was sent", "--smtp", "--outbox"]);
    yard.ok(&format!("remind test me@example.org --smtp {}", server.url));
    assert_eq!(readers(&server.take()), "m");
    assert!(states(&yard).is_empty());
}

#[test]
#[ignore = "needs openssl, and Python with aiosmtpd and icalendar"]
fn an_independent_server_takes_the_mail_over_tls_with_a_login() {
    let yard = Yard::with_demo();
    yard.sql("DELETE FROM reminders");
    let python = std::env::var("PYTHON").unwrap_or("python3".to_owned());
    let mut command = std::process::Command::new(python);
    command.arg(project("tests/independent_smtp.py")).arg(env!("CARGO_BIN_EXE_keelwatch")).arg(TODAY);
    let run = Run::of(command.current_dir(yard.path("")));
    assert_eq!((run.code, run.out.trim()), (Some(0), "all checks passed"), "{}", run.err);
}
