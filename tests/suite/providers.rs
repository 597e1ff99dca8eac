//! What mail providers do, played by mocks on loopback.

use std::io::{BufRead, BufReader, Read, Write};
use std::time::{Duration, Instant};

use base64::Engine;

use crate::ledger::{fleet, readers, remind, states};
use crate::mail::Server;
use crate::support::*;

const DAY: &str = "2026-01-01";

fn count(server: &Server, command: &str) -> usize {
    server.heard().iter().filter(|line| line.starts_with(command)).count()
}

fn set(yard: &Yard, keys: &str) {
    yard.write("keelwatch/settings.toml", format!("[mail]\nfrom = 'fleet@example.org'\n{keys}\n"));
}

#[test]
fn a_fault_of_the_sender_fails_every_run_and_loses_nothing() {
    let (yard, server) = fleet();
    for (script, advice, tried) in [
        ((".", "554 5.2.252 SendAsDenied"), "Check the sender", 1),
        (("DATA", "550 5.4.5 Daily user sending limit exceeded"), "sending limit", 1),
        (("RCPT", "554 5.7.1 Relay access denied"), "mail administrator", 3),
        (("RCPT", "550 5.1.1 Sender address rejected: User unknown"), "mail administrator", 3),
        (("AUTH", "550 5.7.30 Basic authentication is not supported"), "Use OAuth", 0),
        (("AUTH", "535 5.7.139 Basic authentication is disabled"), "mail.oauth_tenant", 0),
    ] {
        server.script(&[script]);
        says(
            &yard.fails(&remind(&server, DAY).replace("://", "://user:hunter2@")),
            &["3 of 3", script.1, advice],
        );
        let heard = server.heard();
        assert_eq!(heard.iter().filter(|line| line.starts_with("MAIL")).count(), tried, "{script:?}");
        assert_eq!(heard.last().unwrap(), "QUIT");
    }
    server.script(&[]);
    yard.ok(&remind(&server, DAY));
    assert_eq!(readers(&server.take()), "abc");
}

#[test]
fn what_an_earlier_release_gave_up_for_the_senders_fault_goes_after_all() {
    let (yard, server) = fleet();
    yard.ok(&remind(&server, DAY));
    server.take();
    yard.sql("UPDATE deliveries SET state = 'failed', detail = iif(id = 1, 'permanent error (550): 5.1.1 Unknown', 'permanent error (554): 5.2.252 SendAsDenied')");
    yard.ok(&remind(&server, DAY));
    assert_eq!(readers(&server.take()), "bc");
}

#[test]
fn greylisting_and_a_limit_per_minute_are_outlasted_within_the_run() {
    let (yard, server) = fleet();
    let limit = ("MAIL", "once 421 4.4.2 Message submission rate exceeded");
    server.script(&[limit, ("RCPT TO:<a", "once 450 4.2.0 Greylisted")]);
    yard.ok(&remind(&server, DAY));
    assert_eq!(readers(&server.take()), "bca");
}

#[test]
fn the_most_urgent_letter_goes_first_and_the_rest_are_paced() {
    let (yard, server) = fleet();
    yard.write(
        "z.csv",
        "eni,name,type,built,zone_r,valid_until,email\n02300009,z,tug,2015,no,2025-12-20,z@example.org\n",
    );
    yard.ok("import z.csv");
    set(&yard, "per_minute = 120");
    let start = Instant::now();
    yard.ok(&remind(&server, DAY));
    assert!(start.elapsed() >= Duration::from_millis(1500));
    assert_eq!(readers(&server.take()), "zabc");
}

#[test]
fn a_slow_final_reply_is_awaited_and_a_lost_one_holds_up_nobody() {
    let (yard, server) = fleet();
    set(&yard, "timeout_seconds = 1");
    server.script(&[(".", "once slow 250 ok"), (".", "once drop")]);
    says(&yard.fails(&remind(&server, DAY)), &["1 of 3", "broke off"]);
    assert_eq!(states(&yard), ["sent", "in-flight", "sent"]);
}

#[test]
fn a_message_over_the_announced_size_is_not_offered() {
    let (yard, server) = fleet();
    server.script(&[("EHLO", "250-localhost\r\n250 SIZE 100")]);
    says(&yard.fails(&remind(&server, DAY)), &["3 of 3", "too large", "SIZE 100"]);
    assert_eq!(count(&server, "MAIL"), 0);
    server.script(&[("EHLO", "250-localhost\r\n250 SIZE 1000000")]);
    yard.ok(&remind(&server, DAY));
    assert_eq!(count(&server, "MAIL FROM:<keelwatch@localhost> SIZE="), 3);
}

#[test]
fn a_domain_goes_as_punycode() {
    let (yard, server) = fleet();
    yard.ok(&format!("remind test info@müller.example.org --smtp {}", server.url));
    assert_eq!(count(&server, "RCPT TO:<info@xn--mller-kva.example.org>"), 1);
    assert_eq!(server.take()[0].to, "info@xn--mller-kva.example.org");
}

fn xoauth2(token: &str) -> String {
    let text = format!("user=fleet@example.org\x01auth=Bearer {token}\x01\x01");
    format!("AUTH XOAUTH2 {}", base64::engine::general_purpose::STANDARD.encode(text))
}

/// Grants the token `t0ken` for the secret `hunter2`, and echoes any other request.
fn token_endpoint() -> String {
    let listener = std::net::TcpListener::bind("127.0.0.1:0").unwrap();
    let url = format!("http://{}/token", listener.local_addr().unwrap());
    std::thread::spawn(move || {
        for stream in listener.incoming().flatten() {
            let mut reader = BufReader::new(&stream);
            let head: Vec<_> =
                reader.by_ref().lines().map_while(Result::ok).take_while(|it| !it.is_empty()).collect();
            let length =
                head.iter().find_map(|it| it.to_lowercase().strip_prefix("content-length: ")?.parse().ok());
            let form = std::io::read_to_string(reader.take(length.unwrap())).unwrap();
            let wanted = [
                "grant_type=client_credentials",
                "client_id=app",
                "client_secret=hunter2",
                "scope=https%3A%2F%2Foutlook.office365.com%2F.default",
            ];
            let (status, body) = if wanted.iter().all(|pair| form.split('&').any(|it| it == *pair)) {
                ("200 OK", r#"{"token_type":"Bearer","expires_in":3599,"access_token":"t0ken"}"#.to_owned())
            } else {
                (
                    "401 Unauthorized",
                    format!(r#"{{"error":"invalid_client","error_description":"AADSTS7000215 {form}"}}"#),
                )
            };
            write!(
                &stream,
                "HTTP/1.1 {status}\r\nContent-Type: application/json\r\nConnection: close\r\n\r\n{body}"
            )
            .unwrap();
        }
    });
    url
}

#[test]
fn microsoft_365_takes_a_token_from_client_credentials_and_no_secret_shows() {
    let (yard, server) = fleet();
    set(&yard, "oauth_client_id = 'app'");
    says(&yard.fails(&remind(&server, DAY)), &["mail.oauth_secret_file"]);
    set(
        &yard,
        &format!(
            "oauth_client_id = 'app'\noauth_secret_file = 'secret'\noauth_token_url = '{}'",
            token_endpoint()
        ),
    );
    yard.write("keelwatch/secret", "hunter1\n");
    let expired = yard.fails(&remind(&server, DAY));
    says(&expired, &["3 of 3", "AADSTS7000215", "may have expired"]);
    yard.write("keelwatch/secret", "hunter2\n");
    server.script(&[("AUTH", "535 5.7.3 t0ken is not allowed")]);
    let refused = yard.fails(&remind(&server, DAY));
    says(&refused, &["refuses the access token", "5.7.3"]);
    server.script(&[(&xoauth2("t0ken"), "235 ok"), ("AUTH", "535 no")]);
    yard.ok(&remind(&server, DAY));
    assert_eq!(readers(&server.take()), "abc");
    let shown = expired + &refused + &yard.ok("remind log");
    assert!(!shown.contains("hunter") && !shown.contains("t0ken"), "{shown}");
}

#[test]
#[cfg(unix)]
fn gmail_takes_a_token_from_a_command_that_no_shell_reads() {
    let (yard, server) = fleet();
    set(&yard, "token_command = ['false']");
    says(&yard.fails(&remind(&server, DAY)), &["gave no access token"]);
    set(&yard, "token_command = ['echo', '$t0ken']");
    server.script(&[
        ("HELLO", "220 ready"),
        ("EHLO", "250 localhost"),
        ("AUTH", "334 e30="),
        ("", "535 5.7.8 Not accepted"),
    ]);
    says(&yard.fails(&remind(&server, DAY)), &["refuses the access token", "5.7.8"]);
    server.script(&[(&xoauth2("$t0ken"), "235 ok"), ("AUTH", "535 no")]);
    yard.ok(&remind(&server, DAY));
    assert_eq!(readers(&server.take()), "abc");
}
