//! Reminders from an office's computer: a digest that gets read, and mail set up in the browser.

use mail_parser::{MessageParser, MimeHeaders};

use crate::browser::Browser;
use crate::mail::{Mail, Server};
use crate::site::Site;
use crate::support::*;

const SETTINGS: &str = "/reminders/settings";

/// Old vessels with much due, for one contact. The last expires first.
fn fleet(count: usize) -> Yard {
    let row = |n: usize| {
        let expiry = if n == count {
            "2026-11-30".to_owned()
        } else {
            format!("2027-{:02}-{:02}", 1 + n % 12, 1 + n % 28)
        };
        format!(
            "0990{n:04},Schip {n},motor-cargo,{},{},{expiry},a@example.org\n",
            1930 + n % 60,
            ["no", "yes", ""][n % 3]
        )
    };
    Yard::with(&[&format!(
        "eni,name,type,built,zone_r,valid_until,email\n{}",
        (1..=count).map(row).collect::<String>()
    )])
}

fn digest(yard: &Yard) -> Vec<u8> {
    yard.ok("remind --outbox outbox");
    std::fs::read(&files_in(&yard.path("outbox"))[0]).unwrap()
}

fn attachment(mail: &[u8], name: &str) -> Vec<u8> {
    let mail = MessageParser::default().parse(mail).unwrap();
    mail.attachments().find(|part| part.attachment_name() == Some(name)).unwrap().contents().to_vec()
}

fn server_fields(server: &Server) -> String {
    let port = server.url.rsplit(':').next().unwrap();
    format!("from=fleet%40example.org&host=127.0.0.1&port={port}&security=none")
}

#[test]
fn eight_vessels_take_under_400_words_and_the_detail_is_attached() {
    let bytes = digest(&fleet(8));
    let text = Mail::parse(&bytes).text;
    assert!(text.split_whitespace().count() < 400, "{text}");
    assert!(
        text.starts_with("Schip 8: Certificate expired on 30 November 2026. Contact the inspection"),
        "{text}"
    );
    assert_eq!(text.matches("* Schip").count(), 8);
    says(
        &String::from_utf8(attachment(&bytes, "details.html")).unwrap(),
        &["Schip 1", "8.02(4)", "hardship"],
    );
}

#[test]
#[ignore = "takes long in a debug build"]
fn two_thousand_vessels_stay_under_a_megabyte_and_none_is_left_out() {
    let bytes = digest(&fleet(2000));
    assert!(bytes.len() < 1_000_000, "{}", bytes.len());
    let mut archive =
        zip::ZipArchive::new(std::io::Cursor::new(attachment(&bytes, "keelwatch.zip"))).unwrap();
    let details = std::io::read_to_string(archive.by_name("details.txt").unwrap()).unwrap();
    assert_eq!(details.matches("== Schip").count(), 2000);
}

#[test]
fn a_guess_is_no_alarm_and_a_contact_without_a_language_gets_the_default() {
    let yard =
        Yard::with(&["eni,name,type,built,valid_until,email\n02300001,A,day-trip,1962,2026,a@example.org\n"]);
    yard.ok("remind language nl");
    let mail = Mail::parse(&digest(&yard));
    assert!(mail.html.contains("lang=\"nl\"") && mail.text.contains("(?)"));
    assert!(!mail.html.contains("#9c1c15") && !mail.html.contains("#b3261e"), "the colours of an alarm");
}

#[test]
fn a_secret_stays_out_of_the_registry_and_the_page_and_does_not_follow_to_another_server() {
    let (site, server) = (Site::start(Yard::with_example(), ""), Server::start());
    site.yard.write("keelwatch/settings.toml", "# Ours\n[mail]\ntimeout_seconds = 9\n");
    server.script(&[("AUTH", "535 5.7.8 no")]);
    let login = format!("{}&user=fleet", server_fields(&server));
    let tested = site.fill(SETTINGS, &format!("{login}&password=hunter2&test_to=me%40example.org"));
    says(&tested.body, &["did not go", "password"]);
    assert_eq!(site.fill(SETTINGS, &login).status, 303);
    assert_eq!(site.yard.read("keelwatch/mail-password"), "hunter2");
    says(&site.yard.read("keelwatch/settings.toml"), &["# Ours", "timeout_seconds = 9", "password_file"]);

    site.yard.ok("backup copy.sqlite");
    let backup = String::from_utf8_lossy(&std::fs::read(site.yard.path("copy.sqlite")).unwrap()).into_owned();
    for text in [tested.body, site.ok(SETTINGS), site.yard.read("keelwatch/settings.toml"), backup] {
        assert!(!text.contains("hunter2"));
    }
    says(&site.fill(SETTINGS, &login.replace("127.0.0.1", "localhost")).body, &["type this too"]);
}

#[test]
fn the_server_catches_up_when_it_starts_and_cron_then_has_nothing_to_send() {
    let (site, server) = (Site::start(fleet(2), ""), Server::start());
    says(&site.ok("/"), &["No run of the reminders"]);
    site.fill(SETTINGS, &format!("{}&daily=yes", server_fields(&server)));
    let site = site.restart();
    wait_for(|| site.ok("/").contains("Reminders last ran on 20 December 2026").then_some(()));
    says(&site.yard.ok("remind"), &["Delivered 0 emails"]);
    assert_eq!(server.take().len(), 1);
}

#[test]
fn the_fleet_page_warns_of_a_failed_or_old_run_and_of_vessels_without_a_contact() {
    let (site, server) = (Site::start(fleet(2), ""), Server::start());
    site.yard.ok("remind --outbox outbox --as-of 2026-12-01");
    site.yard.ok("vessel add 02300001 --name Alone --type tug");
    says(&site.ok("/"), &["have not run since 1 December 2026", "nobody is reminded: 1"]);
    site.yard.ok("contact add 09900001 --role manager --email b@example.org");
    server.script(&[("MAIL", "550 5.7.1 no")]);
    site.yard.fails(&format!("remind --smtp {}", server.url));
    says(&site.ok("/"), &["On 20 December 2026, not all reminders could be sent"]);
}

#[test]
fn without_a_mail_server_a_reminder_is_a_draft_that_can_be_marked_as_sent() {
    let site = Site::start(fleet(1), "");
    let (page, draft) = (site.get("/reminders"), site.get("/reminders/draft?to=a%40example.org"));
    let mail = Mail::parse(&draft.bytes);
    assert!(mail.to == "a@example.org" && mail.headers.contains(&"x-unsent".to_owned()));
    let mark = || site.post(&page, "/reminders/sent", "to=a%40example.org").status;
    assert_eq!([mark(), mark()], [303, 409]);
    says(&site.yard.ok("remind --dry-run"), &["would go: 0"]);
}

#[test]
#[ignore = "needs Chromium and ChromeDriver"]
fn mail_is_set_up_in_french_and_the_test_message_arrives() {
    let (site, server) = (Site::start(Yard::with_example(), ""), Server::start());
    let browser = Browser::phone(&site.yard, "fr");
    browser.open(&format!("{}/reminders", site.url));
    browser.follow("#last-run a");
    let port = server.url.rsplit(':').next().unwrap();
    for (name, text) in [
        ("from", "Flotte <flotte@example.org>"),
        ("host", "127.0.0.1"),
        ("port", port),
        ("test_to", "moi@example.org"),
    ] {
        browser.type_in(&format!("#field-{name}"), text);
    }
    browser.follow("#record button");
    says(&browser.text("#tested"), &["est parti à moi@example.org"]);
    let [mail] = &server.take()[..] else { panic!("one message") };
    assert_eq!(mail.to, "moi@example.org");
    says(&mail.text, &["rappels"]);
}
