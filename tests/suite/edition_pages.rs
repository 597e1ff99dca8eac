//! Reviewing a newer edition in the browser, and switching it on.

use crate::browser::Browser;
use crate::site::{Page, Site};
use crate::support::*;

/// Invented. The example vessel is renewed in 2031, 2038 and 2045, so 8.06 moves from 2045 to 2038.
const TABLE: &str = "## Article 32.02\n\n\
    | Article and paragraph | Content | Deadline and comments |\n|---|---|---|\n\
    | 8.06 | Lubricating oil tanks, pipes and fittings | NRC, at the latest on renewal of the certificate after 1.1.2035 |\n\
    | 8.07 | Tanks, pipes and fittings for transmission, control and heating oils | NRC, unless the <b>tank</b> is painted blue |\n\
    | 8.19 | Colour of funnels | NRC, at the latest on renewal of the certificate after 1.1.2040 |\n";
const DRAFT: &str = "/editions/es-trin-example-1";

fn upload(site: &Site, fields: &[(&str, &str)], name: &str, file: &str) -> Page {
    let form = site.get("/editions");
    let part = |name: &str, text: &str| {
        format!("--cut\r\nContent-Disposition: form-data; name={name}\r\n\r\n{text}\r\n")
    };
    let token = [("csrf", form.hidden("csrf"))];
    let mut body: String =
        token.iter().chain(fields).map(|(name, it)| part(&format!("\"{name}\""), it)).collect();
    body += &part(&format!("\"file\"; filename=\"{name}\""), file);
    body += "--cut--\r\n";
    site.send("POST", "/editions", &[("content-type", "multipart/form-data; boundary=cut")], body.as_bytes())
}

fn with_draft(yard: Yard, flags: &str) -> Site {
    let site = Site::start(yard, flags);
    let sent = upload(&site, &[("name", "Example/1"), ("applies_from", "1-12-2026")], "new.md", TABLE);
    assert_eq!(sent.header("location"), DRAFT, "{}", sent.body);
    site
}

fn first_row(review: &Page) -> String {
    url::form_urlencoded::byte_serialize(review.hidden("row").as_bytes()).collect()
}

fn press(site: &Site, button: &str) -> Page {
    site.post(&site.get("/editions"), &format!("{DRAFT}/{button}"), "")
}

/// What the running server and a command say about a requirement, which must agree.
#[track_caller]
fn status(site: &Site, id: &str) -> String {
    let served: serde_json::Value = serde_json::from_str(&site.ok("/api/vessels/02300001?all=1")).unwrap();
    let status = site.yard.status("Example", id);
    assert_eq!(verdict(find(&served["vessels"][0]["requirements"], "id", id)), status);
    status
}

#[test]
fn a_table_is_reviewed_switched_on_handed_on_and_switched_off() {
    let site = with_draft(Yard::with_example(), "");
    says(&site.ok(&format!("{DRAFT}?show=changed")), &["after 1.1.2035", "1 January 2045"]);
    says(&site.ok(&format!("{DRAFT}/fleet")), &["Forward from 1 June 2045 to 1 June 2038"]);

    let review = site.get(DRAFT);
    says(&review.body, &["painted blue"]);
    assert!(!review.body.contains("<b>"));
    let key = first_row(&review);
    let decide = |fields: &str| site.post(&review, DRAFT, &format!("row={key}&{fields}"));
    let own = "provision-1-0=1:8.07&kind-1-0=nrc&end-1-0=renewal-after&deadline-1-0=";
    let vague = decide(&format!("{own}2030"));
    assert_eq!(vague.status, 422);
    says(&vague.body, &["is not a day"]);
    says(decide("decision=keep").header("location"), &["#row-"]);
    assert!(!site.ok(DRAFT).contains("painted blue"));
    decide("decision=reopen");
    says(&site.ok(DRAFT), &["painted blue"]);
    assert_eq!(decide(&format!("{own}1-1-2030")).status, 303);
    says(&site.ok(&format!("{DRAFT}?show=settled")), &["painted blue", "1 January 2030"]);

    let new = first_row(&site.get(DRAFT));
    let added =
        "provision-2-0=new&component-2-0=engine&kind-2-0=nrc&end-2-0=renewal-after&deadline-2-0=1-1-2040";
    assert_eq!(site.fill(DRAFT, &format!("row={new}&{added}")).status, 303);

    let site = site.restart();
    let fleet_before = site.ok("/");
    assert_eq!(status(&site, "8.06"), "upcoming 2045-06-01");
    assert_eq!(press(&site, "on").status, 303);
    assert_eq!([status(&site, "8.06"), status(&site, "8.07")], ["upcoming 2038-06-01", "due 2031-06-01"]);
    assert_eq!(status(&site, "8.19"), "upcoming 2045-06-01");
    let main = |page: &str| page.split_once("<footer").unwrap().0.to_owned();
    assert_ne!(main(&site.ok("/")), main(&fleet_before));
    says(&press(&site, "discard").body, &["Switch it off before"]);

    let other = Site::start(Yard::with_example(), "");
    let file = site.ok(&format!("{DRAFT}/edition.toml"));
    assert_eq!(upload(&other, &[], "edition.toml", &file).header("location"), DRAFT);
    says(&other.ok(DRAFT), &["came as a finished file"]);
    press(&other, "on");
    assert_eq!(status(&other, "8.07"), "due 2031-06-01");

    assert_eq!(press(&site, "off").status, 303);
    assert_eq!(status(&site, "8.06"), "upcoming 2045-06-01");
    assert_eq!(press(&site, "discard").status, 303);
    assert_eq!(site.get(DRAFT).status, 404);
}

/// Invented. No row is plain enough to be applied without a person.
const DOUBTFUL: &str = "## Article 32.02\n\n\
    | Article and paragraph | Content | Deadline and comments |\n|---|---|---|\n\
    | 8.06 | Colour of anchors | NRC, at the latest on renewal of the certificate after 1.1.2035 |\n\
    | 8.07 | Left blank | See the annex |\n\
    | 7.04(2) | Control of each main engine | Ask the inspection body |\n\
    | 8.02(6) | Insulation of engine parts | NRC, at the latest on renewal of the certificate after 1.1.2035 |\n";

#[test]
fn decisions_after_switching_on_count_once_the_changes_are_used() {
    let site = with_draft(Yard::with_example(), "");
    assert_eq!(upload(&site, &[("name", "Example/1")], "doubtful.md", DOUBTFUL).status, 303);
    let review = site.get(DRAFT);
    says(&review.body, &["Take it as printed", "readings stand", "the requirement is known"]);
    press(&site, "on");
    let decide = |row: &str, decision: &str| {
        assert_eq!(site.post(&review, DRAFT, &format!("row={row}&decision={decision}")).status, 303);
    };
    decide("32.02-1", "take");
    decide("32.02-2", "ignore");
    says(&site.ok(&format!("{DRAFT}?row=32.02-8.07-1")), &["No row was found", "applies at once"]);
    decide("32.02-8.07-1", "end");
    let settled = site.ok(&format!("{DRAFT}?show=settled"));
    says(
        &settled,
        &["8.06 Lubricating oil tanks", "Not a provision", "The relief has ended", "Use the changes"],
    );
    says(&site.ok(&format!("{DRAFT}/fleet")), &["to 1 June 2038", "open rows are not counted"]);

    let statuses = || [status(&site, "8.06"), status(&site, "8.07")];
    assert_eq!(statuses(), ["upcoming 2045-06-01"; 2]);
    assert_eq!(press(&site, "on").status, 303);
    assert_eq!(statuses(), ["upcoming 2038-06-01", "no_relief"]);
    assert!(!site.ok(DRAFT).contains("Use the changes"));
}

#[test]
fn a_second_file_adds_its_table_and_the_decisions_stay() {
    let site = with_draft(Yard::with_example(), "");
    let review = site.get(DRAFT);
    says(&review.body, &["stay as they are: 32.03, 32.05, 33.02, 33.03.", "Add a file"]);
    // A provision without a condition has no box to tick, and must still lose nothing of its scope.
    assert_eq!(review.hidden("condition-1-0"), "yes");
    site.post(&review, DRAFT, &format!("row={}&decision=keep", first_row(&review)));

    says(&site.ok("/editions?name=Example"), &["value=\"Example\""]);
    let second = TABLE.replace("32.02", "33.03");
    assert_eq!(upload(&site, &[("name", "Example/1")], "second.md", &second).header("location"), DRAFT);
    says(&site.ok(DRAFT), &["stay as they are: 32.03, 32.05, 33.02.", "1 December 2026", "Settled: 1 of"]);

    let own = site.ok(&format!("{DRAFT}/edition.toml"));
    says(&upload(&site, &[], "edition.toml", &own).body, &["discard that draft first"]);
}

#[test]
fn what_cannot_be_used_is_refused_and_leaves_the_rules_as_they_were() {
    let yard = Yard::with_example();
    let own = "[edition]\nname = 'Own'\nsource = 'Invented'\nextends = '2015/1'\napplies_from = 2020-01-01";
    yard.write("own/edition.toml", own);
    let site = with_draft(yard, "--rules own");
    says(&press(&site, "on").body, &["is a single edition"]);
    assert_eq!(files_in(&site.yard.path("own")).len(), 1);

    let named = [("name", "Example/2"), ("applies_from", "1-1-2028")];
    for (fields, name, file) in [
        (&named[..], "empty.md", "No table here."),
        (&named[..1], "new.md", TABLE),
        (&[("name", "example 1")], "new.md", TABLE),
        (&[], "edition.toml", "rules = 1"),
        (&[], "edition.toml", &own.replace("Own", "Other").replace("2015/1", "1999/1")),
    ] {
        assert_eq!(upload(&site, fields, name, file).status, 422, "{name}: {file}");
    }
    assert_eq!(std::fs::read_dir(site.yard.path("edition-drafts")).unwrap().count(), 1);
}

#[test]
#[ignore = "needs Chromium, ChromeDriver and axe-core"]
fn from_the_upload_to_a_moved_date_on_the_vessels_page() {
    let site = Site::start(Yard::with_example(), "");
    let phone = Browser::phone(&site.yard, "en");
    let shows = |phrases: &[&str]| {
        says(&phone.text("body"), phrases);
        assert_eq!(phone.faults(), [""; 0]);
    };
    let section_of_oil_tanks = || {
        phone.open(&format!("{}/vessels/02300001", site.url));
        let script = "return [...document.querySelectorAll('.section')]
            .find(it => it.textContent.includes('Lubricating oil tanks, pipes')).querySelector('summary').textContent";
        text(&phone.run(script)).to_owned()
    };
    says(&section_of_oil_tanks(), &["2045"]);

    site.yard.write("new.md", TABLE);
    phone.follow("nav a[href='/rules']");
    phone.follow("a[href='/editions']");
    phone.type_in("#file", &site.yard.path("new.md").display().to_string());
    phone.type_in("#field-name", "Example/1");
    phone.type_in("#field-applies_from", "1-12-2026");
    phone.follow("form[enctype] button");
    phone.click("section details summary");
    shows(&["painted blue", "Today's reading", "Kind of relief"]);
    phone.follow("button[value=keep]");
    shows(&["Settled: 1 of"]);
    phone.follow(".tabs a[href$=fleet]");
    shows(&["Forward from 1 June 2045 to 1 June 2038"]);
    phone.follow("#switch-on");
    shows(&["switched on"]);

    says(&section_of_oil_tanks(), &["2038"]);
    says(&phone.text("footer"), &["ES-TRIN Example/1"]);
}
