//! Named users: managing them, their logins and tokens, and their names on changes.

use crate::site::*;
use crate::support::{USERS_PASSWORD as PASSWORD, *};

fn users(yard: &Yard) -> Vec<String> {
    yard.records("user", "name role owner disabled")
}

/// With an admin, who is logged in, and a surveyor.
fn staffed() -> Site {
    let yard = Yard::with_example();
    yard.add_user("ada --role admin");
    yard.add_user("sam --role surveyor");
    let site = Site::start(yard, "");
    site.log_in("ada");
    site
}

/// The status of the API's answer to a token.
fn with_token(site: &Site, token: &str) -> u16 {
    let header = format!("Bearer {}", token.trim());
    request("GET", &format!("{}/api/due", site.url), &[("authorization", &header)], b"").status
}

/// The status of a page for somebody who holds a login's cookie.
fn with_cookie(site: &Site, cookie: &str, path: &str) -> u16 {
    request("GET", &format!("{}{path}", site.url), &[("cookie", cookie)], b"").status
}

#[test]
fn users_are_managed_by_command() {
    let yard = Yard::with(&["eni,name,type,owner\n02300001,Example,tug,Example BV\n"]);
    assert!(users(&yard).is_empty());
    yard.add_user("ada --role admin");
    says(&yard.add_user("olga --role owner --owner 'example bv'"), &["olga", "vessels: 1"]);
    assert_eq!(users(&yard), ["ada|admin||false", "olga|owner|example bv|false"]);
    says(&yard.ok("user list"), &["ada", "olga", "example bv"]);

    yard.ok("user edit olga --role surveyor");
    yard.ok("user disable olga");
    assert_eq!(users(&yard)[1], "olga|surveyor||true");
    yard.ok("user enable olga");
    assert_eq!(users(&yard)[1], "olga|surveyor||false");
    yard.ok("user remove olga");
    assert_eq!(users(&yard), ["ada|admin||false"]);
    let stored = std::fs::read(yard.path("registry.sqlite")).unwrap();
    assert!(!String::from_utf8_lossy(&stored).contains(PASSWORD));
}

#[test]
fn a_command_refuses_a_user_who_makes_no_sense() {
    let yard = Yard::with_example();
    yard.add_user("ada --role admin");
    for (line, password) in [
        ("add ADA --role surveyor", PASSWORD),
        ("add ' ' --role surveyor", PASSWORD),
        ("add olga --role owner", PASSWORD),
        ("add sam --role surveyor --owner Example", PASSWORD),
        ("add sam --role captain", PASSWORD),
        ("add sam --role surveyor", "short"),
        ("password ada", ""),
    ] {
        assert_eq!(yard.run_with_input(&format!("user {line}"), password).code, Some(2), "{line}");
    }
    for line in ["edit nemo --role admin", "password nemo", "disable nemo", "enable nemo", "remove nemo"] {
        says(&yard.fails(&format!("user {line}")), &["nemo"]);
    }
    assert_eq!(users(&yard), ["ada|admin||false"]);
}

#[test]
fn a_new_password_or_role_holds_at_once() {
    let site = staffed();
    site.ok("/users");
    site.yard.ok("user edit ada --role surveyor");
    assert_eq!([site.get("/users").status, site.get("/").status], [403, 200]);

    assert_eq!(site.yard.run_with_input("user password ada", "another password").code, Some(0));
    assert_eq!(site.get("/").status, 303);
    assert_eq!(site.fill("/login", &format!("name=ada&password={PASSWORD}")).status, 403);
    assert_eq!(site.fill("/login", "name=ada&password=another+password").status, 303);
    site.ok("/");
}

#[test]
fn the_first_user_in_the_browser_is_an_admin_and_is_logged_in() {
    let site = Site::start(Yard::with_example(), "");
    assert_eq!(site.fill("/users", &format!("name=sam&role=surveyor&password={PASSWORD}")).status, 422);
    assert!(users(&site.yard).is_empty());
    let added = site.fill("/users", &format!("name=ada&role=admin&password={PASSWORD}"));
    says(&site.ok(added.header("location")), &["ada"]);
    assert_eq!(users(&site.yard), ["ada|admin||false"]);
    assert_eq!(with_cookie(&site, "", "/"), 303);
}

#[test]
fn an_admin_manages_others_in_the_browser_and_stays_an_admin() {
    let site = staffed();
    let add = |fields: &str| site.fill("/users", &format!("{fields}&password={PASSWORD}")).status;
    assert_eq!(["name=olga&role=owner", "name=Sam&role=admin", "name=&role=admin"].map(add), [422; 3]);
    assert_eq!(add("name=%3Cb%3Eolga&role=owner&owner=Example+BV"), 303);
    says(&site.ok("/users"), &["&lt;b&gt;olga", "href=\"/users/3\""]);
    assert_eq!(site.fill("/users/2", "role=owner&owner=Other+BV&switch=disable").status, 303);

    for fields in ["role=admin&switch=disable", "role=surveyor"] {
        assert_eq!(site.fill("/users/1", fields).status, 422, "{fields}");
    }
    let expected = ["<b>olga|owner|Example BV|false", "ada|admin||false", "sam|owner|Other BV|true"];
    assert_eq!(users(&site.yard), expected);
    assert_eq!(site.get("/users/9").status, 404);

    // An empty password field keeps the password.
    assert_eq!(site.fill("/users/2", "role=surveyor&password=&switch=enable").status, 303);
    site.log_in("sam");
}

#[test]
fn disabling_ends_logins_and_tokens_for_good() {
    let site = staffed();
    let by_command = |switch: &str| drop(site.yard.ok(&format!("user {switch} sam")));
    let in_browser = |switch: &str| drop(site.fill("/users/2", &format!("role=surveyor&switch={switch}")));
    for switch in [&by_command as &dyn Fn(&str), &in_browser] {
        let (cookie, token) = (site.log_in("sam"), site.yard.ok("serve token feed --user sam"));
        let statuses = || [with_cookie(&site, &cookie, "/"), with_token(&site, &token)];
        site.log_in("ada");
        assert_eq!(statuses(), [200, 200]);

        switch("disable");
        assert_eq!(statuses(), [303, 401]);
        assert_eq!(site.try_login("sam", PASSWORD).status, 403);
        says(&site.yard.fails("serve token other --user sam"), &["sam"]);
        site.log_in("ada");
        switch("enable");
        assert_eq!(statuses(), [303, 401]);
    }
}

#[test]
fn a_removed_users_login_and_token_pass_to_nobody() {
    let site = staffed();
    let (cookie, token) = (site.log_in("sam"), site.yard.ok("serve token feed --user sam"));
    assert_eq!(site.yard.ok("serve token"), "feed\tsam\n");
    site.yard.ok("user remove sam");
    says(&site.yard.fails("serve token other --user sam"), &["sam"]);
    site.yard.add_user("newcomer --role admin");
    assert_eq!([with_cookie(&site, &cookie, "/"), with_token(&site, &token)], [303, 401]);
}

#[test]
fn the_shared_password_and_a_token_without_a_user_are_an_admins() {
    let site = staffed();
    assert_eq!(site.yard.run_with_input("serve password", "the shared password").code, Some(0));
    assert_eq!(site.try_login("sam", "the shared password").status, 403);
    assert_eq!(site.try_login("", "the shared password").status, 303);
    says(&site.ok("/users"), &["ada", "sam"]);
    site.ok("/reminders/settings");
    let token = site.yard.ok("serve token nightly");
    let feed = request("GET", &format!("{}/calendar.ics?token={}", site.url, token.trim()), &[], b"");
    says(&feed.body, &["02300001"]);
    assert_eq!(with_token(&site, &token), 200);
}

#[test]
fn a_user_changes_their_own_password() {
    let site = staffed();
    let (elsewhere, _) = (site.log_in("sam"), site.log_in("sam"));
    let change =
        |old: &str, new: &str| site.fill("/account", &format!("current={old}&password={new}")).status;
    assert_eq!([change("a+wrong+guess", "another+password"), change(PASSWORD, "short")], [422; 2]);
    assert_eq!(with_cookie(&site, &elsewhere, "/"), 200);
    assert_eq!(change(PASSWORD, "another+password"), 303);
    assert_eq!([site.get("/").status, with_cookie(&site, &elsewhere, "/")], [200, 303]);
    assert_eq!([PASSWORD, "another password"].map(|it| site.try_login("sam", it).status), [403, 303]);
}

#[test]
fn a_new_calendar_address_ends_the_one_before() {
    let site = staffed();
    let new_token = || {
        let page = site.fill("/account", "calendar=1").body;
        page.split_once("token=").unwrap().1.split(['"', '<']).next().unwrap().to_owned()
    };
    let status = |token: &str| with_cookie(&site, "", &format!("/calendar.ics?token={token}"));
    let first = new_token();
    assert_eq!(status(&first), 200);
    let second = new_token();
    assert_eq!([status(&first), status(&second)], [401, 200]);
    assert!(!site.ok("/account").contains(&second));
}

#[test]
fn every_change_names_its_author() {
    let site = staffed();
    let mut command = site.yard.command("remark add Example --remark First");
    assert_eq!(Run::of(command.env("KEELWATCH_AUTHOR", "Night Job")).code, Some(0));
    site.log_in("sam");
    site.fill("/records/remarks/new?eni=02300001", "remark=Second");
    site.log_in("ada");
    assert_eq!(site.post(&site.get("/changes"), "/changes/3/undo", "").status, 303);
    site.yard.ok("user remove sam");

    for (line, key) in [("changes", "changes"), ("changes --sets", "change_sets")] {
        let all = site.yard.json(line);
        let authors: Vec<_> = list(&all[key]).iter().map(|it| text(&it["author"])).collect();
        assert!(authors.ends_with(&["Night Job", "sam", "ada"]) && !authors.contains(&""), "{authors:?}");
        says(&site.yard.ok(line), &["(Night Job)", "(sam)", "(ada)"]);
    }
    says(&site.ok("/changes"), &["Night Job", "sam"]);
}

#[test]
fn with_no_login_set_a_request_through_a_proxy_is_refused() {
    let site = Site::start(Yard::with_example(), "");
    let form = format!("csrf={}&name=eve&role=admin&password={PASSWORD}", site.get("/users").hidden("csrf"));
    for header in [
        ("forwarded", "for=192.0.2.1"),
        ("via", "1.1 proxy.example.org"),
        ("x-forwarded-for", "192.0.2.1"),
        ("x-forwarded-host", "fleet.example.org"),
        ("x-forwarded-proto", "https"),
        ("x-real-ip", "192.0.2.1"),
    ] {
        for path in ["/", "/export.xlsx"].into_iter().chain(FEEDS) {
            assert_eq!(site.send("GET", path, &[header], b"").status, 403, "{path} with {header:?}");
        }
        assert_eq!(site.send("POST", "/users", &[header], form.as_bytes()).status, 403, "{header:?}");
    }
    site.yard.add_user("ada --role admin");
    site.log_in("ada");
    assert_eq!(site.send("GET", "/", &[("x-forwarded-for", "192.0.2.1")], b"").status, 200);
}

#[cfg(unix)]
#[test]
fn a_signal_ends_the_server_in_good_order() {
    for signal in ["TERM", "INT"] {
        let mut site = Site::start(Yard::with_example(), "");
        assert_eq!(site.fill("/records/remarks/new?eni=02300001", "remark=Kept").status, 303);
        assert_eq!(site.signal(signal).code(), Some(0), "{signal}");
        assert!(!site.yard.path("registry.sqlite-wal").exists(), "{signal}");
        assert_eq!(site.yard.records("remark", "remark"), ["Kept"]);
    }
}

/// What an owner may see and record.
mod owners {
    use super::*;

    const FLEET: &str = "eni,name,type,keel_laid,length_m,owner,certificate_kind,first_certificate,last_renewal,valid_until\n\
        02300001,Kingfisher,motor-cargo,1962-03-10,80,Olga BV,rhine,1963-05-01,2022-06-01,2027-06-01\n\
        02300002,Cormorant,motor-cargo,1962-03-10,80,Other BV,rhine,1963-05-01,2022-06-01,2027-06-01\n";

    /// A sheet, the command that lists it, and the fields of a new record.
    const FOR_OWNERS: [(&str, &str, &str); 5] = [
        ("reviews", "review", "date=2026-03-01&requirement=8.02-4&review=complies"),
        ("facts", "fact", "fact=crane&value=no"),
        ("works", "work", "date=2011-04-01&component=engine&action=replaced"),
        ("plates", "plate", "date=2020-01-01&plate=bow&thickness_mm=6"),
        ("estimates", "estimate", "requirement=8.02-4&cost=1000"),
    ];

    /// The owner is logged in.
    fn office(fleet: &str) -> Site {
        let yard = Yard::with(&[fleet]);
        yard.add_user("sam --role surveyor");
        yard.add_user("olga --role owner --owner 'Olga BV'");
        let site = Site::start(yard, "");
        site.log_in("olga");
        site
    }

    /// Uploads a form's fields as a sheet of one row, and asks to save it.
    fn import(site: &Site, fields: &str) -> Page {
        let (header, row): (Vec<_>, Vec<_>) = fields.split('&').filter_map(|it| it.split_once('=')).unzip();
        let preview = site.upload("a.csv", format!("{}\n{}\n", header.join(","), row.join(",")).as_bytes());
        if preview.status == 200 { site.post(&preview, "/import", "save=yes") } else { preview }
    }

    fn attach(site: &Site, name: &str) {
        let scan = format!("%PDF-1.4\n% {name}\n");
        assert_eq!(site.upload_to("/vessels/02300001/attachments", name, scan.as_bytes()).status, 303);
    }

    #[test]
    fn record_what_they_know_by_form_and_by_import() {
        let (by_form, by_import) = (office(FLEET), office(FLEET));
        for (sheet, kind, fields) in FOR_OWNERS {
            assert_eq!(
                by_form.fill(&format!("/records/{sheet}/new?eni=02300001"), fields).status,
                303,
                "{sheet}"
            );
            import(&by_import, &format!("eni=02300001&{fields}"));
            import(&by_import, &format!("eni=02300002&{fields}"));
            for site in [&by_form, &by_import] {
                assert_eq!(site.yard.records(kind, "eni"), ["02300001"], "{sheet}");
            }
        }
    }

    #[test]
    fn record_nothing_that_is_the_offices() {
        let site = office(FLEET);
        let (form, before) = (site.get("/import"), site.yard.ok("changes"));
        let refused = [
            ("findings", "eni=02300001&date=2026-06-01&requirement=8.02-4&result=met"),
            ("certificates", "eni=02300001&event=extended&date=2026-12-01&valid_until=2027-12-01"),
            ("vessels", "eni=02300003&name=New&type=tug&owner=Olga BV"),
            ("vessels", "eni=02300001&name=Renamed&type=motor-cargo"),
            ("vessels", "eni=02300002&name=Cormorant&type=motor-cargo&owner=Olga BV"),
            ("estimates", "eni=&requirement=8.02-4&cost=1000"),
        ];
        for (sheet, fields) in refused {
            let path = format!("/records/{sheet}/new?{}", fields.split('&').next().unwrap());
            assert_eq!(site.post(&form, &path, fields).status, 403, "{path}");
            assert_eq!(import(&site, fields).status, 403, "{fields}");
        }
        for path in [
            "/records/vessels/1",
            "/records/vessels/1/remove",
            "/vessels/02300001/events/renewed",
            "/vessels/02300001/events/extended",
        ] {
            assert_eq!(site.post(&form, path, "save=yes").status, 403, "{path}");
        }
        assert_eq!(site.yard.ok("changes"), before);
    }

    #[test]
    fn see_lists_and_counts_as_if_there_were_no_other_vessel() {
        let (shared, alone) = (office(FLEET), office(&FLEET[..FLEET.find("02300002").unwrap()]));
        shared.log_in("sam");
        says(&shared.ok("/"), &["Cormorant"]);
        shared.log_in("olga");
        for path in
            "/ /?q=0230 /?q=bv /due.csv /due.csv?summary=1 /plan /plan/report /plan/report?format=json \
            /schedule /schedule?format=csv /api/due"
                .split_whitespace()
        {
            let [shared, alone] = [&shared, &alone].map(|site| {
                site.ok(path).replace(site.get("/import").hidden("csrf"), "").replace(&site.url, "")
            });
            says(&shared, &["Kingfisher"]);
            assert_eq!(shared, alone, "{path}");
        }

        let copy = Yard::new();
        copy.write("export.xlsx", shared.get("/export.xlsx").bytes);
        copy.ok("import export.xlsx");
        assert_eq!(copy.records("vessel", "name"), ["Kingfisher"]);

        let token = shared.yard.ok("serve token feed --user olga");
        let bearer = format!("Bearer {}", token.trim());
        for path in ["/calendar.ics", "/api/due"] {
            let by_token =
                request("GET", &format!("{}{path}", shared.url), &[("authorization", &bearer)], b"");
            for feed in [shared.ok(path), by_token.body] {
                assert!(feed.contains("02300001") && !feed.contains("02300002"), "{path}: {feed}");
            }
        }
    }

    #[test]
    fn lose_a_vessel_when_it_is_sold() {
        let site = office(FLEET);
        says(&site.ok("/"), &["Kingfisher"]);
        site.yard.ok("vessel edit Kingfisher --owner 'Other BV'");
        assert!(!site.ok("/").contains("Kingfisher"));
        assert_eq!(site.get("/vessels/02300001").status, 404);
    }

    #[test]
    fn undo_only_their_own_change_sets() {
        let site = office(FLEET);
        site.fill("/records/facts/new?eni=02300001", "fact=crane&value=no");
        site.log_in("sam");
        site.fill("/records/facts/new?eni=02300001", "fact=pushes&value=no");
        site.log_in("olga");
        let page = site.get("/changes");
        assert_eq!(
            [1, 2, 3].map(|set| page.body.contains(&format!("/changes/{set}/undo"))),
            [false, true, false]
        );
        let undo = |set| site.post(&page, &format!("/changes/{set}/undo"), "").status;
        assert_eq!([1, 3, 2].map(undo), [403, 403, 303]);
        assert_eq!(site.yard.records("fact", "fact"), ["pushes"]);
    }

    #[test]
    fn remove_their_own_attachment_and_not_a_surveyors() {
        let site = office(FLEET);
        attach(&site, "invoice.pdf");
        site.log_in("sam");
        attach(&site, "evidence.pdf");
        site.log_in("olga");
        let page = site.get("/vessels/02300001/attachments");
        says(&page.body, &["invoice.pdf", "evidence.pdf"]);
        let remove =
            |id| site.post(&page, "/vessels/02300001/attachments/remove", &format!("id={id}")).status;
        assert_eq!([2, 1].map(remove), [403, 303]);
        let left = site.ok("/vessels/02300001/attachments");
        assert!(left.contains("evidence.pdf") && !left.contains("invoice.pdf"));
    }
}
