//! Who may reach the web application, and what they may change.

use std::io::Write;
use std::process::Stdio;

use crate::site::*;
use crate::support::*;

const PASSWORD: &str = "password=correct+horse";

fn set_password(yard: &Yard, password: &str) -> bool {
    let mut command = yard
        .command("serve password")
        .stdin(Stdio::piped())
        .stdout(Stdio::null())
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    writeln!(command.stdin.take().unwrap(), "{password}").unwrap();
    command.wait().unwrap().success()
}

fn protected(flags: &str) -> Site {
    let yard = Yard::with_example();
    assert!(set_password(&yard, "correct horse"));
    Site::start(yard, flags)
}

#[test]
fn it_refuses_to_be_exposed_without_a_password() {
    let yard = Yard::with_example();
    assert!(!set_password(&yard, "short"));
    for flags in ["--listen 0.0.0.0:0", "--listen 127.0.0.1:0 --host fleet.example.org"] {
        says(&yard.fails(&format!("serve {flags}")), &["keelwatch serve password"]);
    }
}

#[test]
fn only_its_own_host_names_are_served() {
    let site = protected("--host fleet.example.org");
    let status = |host| site.send("GET", "/login", &[("host", host)], b"").status;
    assert_eq!(["localhost:1", "[::1]", "Fleet.example.org"].map(status), [200; 3]);
    assert_eq!(
        [
            "example.org",
            "localhost.example.org",
            "127.0.0.1.example.org",
            "example.org@localhost",
            "192.0.2.1"
        ]
        .map(status),
        [403; 5]
    );

    // Without its password, an exposed server stays shut.
    site.yard.ok("serve password --remove");
    assert_eq!((site.get("/").status, site.fill("/login", "password=").status), (303, 403));
}

#[test]
fn with_a_password_every_route_needs_a_login() {
    let site = protected("");
    for path in PAGES.split_whitespace().chain(DOWNLOADS).chain(["/nowhere"]) {
        let page = site.get(path);
        assert!(
            page.status == 303 && page.header("location").starts_with("/login?") && page.body.is_empty(),
            "{path}"
        );
    }
    assert_eq!(FEEDS.map(|path| site.get(path).status), [401; 3]);
    let login = site.get("/login");
    assert!(
        CHANGES
            .split_whitespace()
            .all(|path| site.post(&login, path, "").header("location").starts_with("/login"))
    );

    let opened = site.post(&login, "/login", &format!("{PASSWORD}&next=//example.org"));
    says(opened.header("set-cookie"), &["HttpOnly", "SameSite=Strict"]);
    assert_eq!((opened.header("location"), FEEDS.map(|path| site.get(path).status)), ("/", [200; 3]));
    let cookie = opened.header("set-cookie").split(';').next().unwrap();
    site.post(&site.get("/"), "/logout", "");
    assert_eq!(request("GET", &site.url, &[("cookie", cookie)], b"").status, 303);

    site.fill("/login", PASSWORD);
    site.ok("/");
    assert!(set_password(&site.yard, "another password"));
    assert_eq!(site.get("/").status, 303);
}

#[test]
fn a_token_opens_the_api_and_the_feed_and_nothing_else() {
    let site = protected("");
    let token = site.yard.ok("serve token nightly").trim().to_owned();
    let status = |path: &str, token: &str| {
        site.send("GET", path, &[("authorization", &format!("Bearer {token}"))], b"").status
    };
    assert_eq!(FEEDS.map(|path| status(path, &token)), [200; 3]);
    assert_eq!(
        [status("/api/due", "wrong"), status("/", &token), status("/export.xlsx", &token)],
        [401, 303, 303]
    );
    assert_eq!(
        ["/calendar.ics", "/api/due"].map(|path| site.get(&format!("{path}?token={token}")).status),
        [200, 401]
    );

    let stored =
        String::from_utf8_lossy(&std::fs::read(site.yard.path("registry.sqlite")).unwrap()).into_owned();
    assert!(stored.contains("$argon2id$") && !stored.contains("correct horse") && !stored.contains(&token));
    site.yard.ok("serve token nightly --remove");
    assert_eq!(status("/api/due", &token), 401);
}

#[test]
fn failed_logins_are_slowed_down() {
    let site = protected("");
    let login = site.get("/login");
    // The wait doubles with each failure, so even a very slow machine runs into it.
    let statuses: Vec<_> = (0..6).map(|_| site.post(&login, "/login", "password=guess").status).collect();
    assert!(statuses.starts_with(&[403; 3]) && statuses.ends_with(&[429]), "{statuses:?}");
    let right = site.post(&login, "/login", PASSWORD);
    assert!(
        right.status == 429
            && right.header("set-cookie").is_empty()
            && !right.header("retry-after").is_empty()
    );
}

#[test]
fn a_change_needs_a_post_from_its_own_form() {
    let site = Site::start(Yard::with_example(), "");
    let (form, before) = (site.get("/records/vessels/1"), site.yard.ok("changes"));
    let fields = format!("csrf={}&version={}", form.hidden("csrf"), form.hidden("version"));
    for path in CHANGES.split_whitespace() {
        let status = |headers: &[_], body: &str| site.send("POST", path, headers, body.as_bytes()).status;
        let foreign = [
            ("origin", "https://example.org"),
            ("origin", "http://127.0.0.1:1"),
            ("origin", "null"),
            ("sec-fetch-site", "cross-site"),
        ];
        assert_eq!(foreign.map(|header| status(&[header], &fields)), [403; 4], "{path}");
        assert_eq!([status(&[], ""), status(&[("origin", &site.url)], "csrf=guess")], [403; 2], "{path}");
    }
    assert_eq!(site.get(&format!("/records/vessels/1/remove?{fields}")).status, 405);
    assert_eq!(site.yard.ok("changes"), before);
    assert_eq!(
        site.send("POST", "/records/vessels/1/remove", &[("origin", &site.url)], fields.as_bytes()).status,
        303
    );
}

#[test]
fn every_answer_has_a_strict_policy() {
    let site = Site::start(Yard::with_example(), "");
    for path in PAGES.split_whitespace().chain(FEEDS).chain(["/nowhere", "/style.css"]) {
        let page = site.get(path);
        let policy = page.header("content-security-policy");
        says(policy, &["default-src 'none'", "frame-ancestors 'none'", "form-action 'self'"]);
        assert!(!policy.contains("unsafe") && page.header("x-content-type-options") == "nosniff", "{path}");
        assert!(!page.body.contains("=\"http") && !page.body.contains(" style=\""), "{path}");
    }
}

#[test]
fn read_only_mode_shows_everything_and_changes_nothing() {
    let site = Site::start(Yard::with_example(), "--read-only");
    let (form, before) = (site.get("/records/vessels/1"), site.yard.ok("changes"));
    PAGES.split_whitespace().for_each(|path| drop(site.ok(path)));
    assert!(CHANGES.split_whitespace().all(|path| site.post(&form, path, "name=A&type=tug").status == 403));
    assert!(!site.ok("/vessels/02300001").contains("/records/") && site.yard.ok("changes") == before);
}

#[test]
fn an_upload_past_the_limit_is_refused() {
    let yard = Yard::with_example();
    yard.write("settings.toml", "[web]\nupload_mb = 1\n");
    let page = Site::start(yard, "--settings settings.toml").upload("big.csv", &vec![b'x'; (1 << 20) + 1]);
    assert_eq!(page.status, 413);
    says(&page.body, &["limit of 1 MB"]);
}
