//! The survey page, the report, and the warning on renewing over shortcomings.

use serde_json::Value;

use crate::browser::Browser;
use crate::site::{Page, Site};
use crate::support::*;

const SURVEY: &str = "/vessels/02300001/findings";
/// One white pixel.
const PICTURE: &[u8] = b"GIF89a\x01\0\x01\0\x80\0\0\xff\xff\xff\0\0\0,\0\0\0\0\x01\0\x01\0\0\x02\x02D\x01\0;";

/// Sends one row as the page's script does.
fn send_row(site: &Site, form: &Page, was: &str, fields: &str) -> (u16, Value) {
    let answer = site.post(form, SURVEY, &format!("row=8.02-4&date={TODAY}&was-8.02-4={was}&{fields}"));
    (answer.status, serde_json::from_str(&answer.body).unwrap())
}

#[test]
fn each_row_has_its_own_note_and_can_be_corrected_and_cleared() {
    let site = Site::start(Yard::with_example(), "");
    site.yard.ok(
        "review add Example --date 2026-12-01 --requirement 8.02-4 --review needs-work --note 'Bare pipe'",
    );
    let form = site.get(SURVEY);
    says(&form.body, &["Engines and engine room", "How to check", "Bare pipe"]);
    let findings = || site.yard.records("finding", "requirement result note");

    let empty = form.hidden("was-8.02-4");
    assert_eq!(send_row(&site, &form, empty, "result-8.02-4=&note-8.02-4=Drips").0, 422);
    let (status, _) = send_row(&site, &form, empty, "result-8.02-4=met&note-8.02-4=Drips");
    assert_eq!((status, findings()), (200, vec!["8.02-4|met|Drips".to_owned()]));
    // The answer was lost, so the correction still comes with the first version.
    let (_, saved) = send_row(&site, &form, empty, "result-8.02-4=not-met&note-8.02-4=Drips");
    site.fill(
        SURVEY,
        "result-8.02-5=derogated&note-8.02-5=Single+wall&reference-8.02-5=R+7&until-8.02-5=1-1-2030",
    );
    assert_eq!(findings(), ["8.02-4|not-met|Drips", "8.02-5|derogated|Single wall"]);
    let item = site.yard.ok("item52 Example");
    assert!(item.contains("Single wall") && !item.contains("Drips"), "{item}");
    says(&site.ok(SURVEY), &["id=\"r-8.02-5\"", ">Drips</textarea>"]);

    send_row(&site, &form, text(&saved["was"]), "result-8.02-4=&note-8.02-4=");
    assert_eq!(findings(), ["8.02-5|derogated|Single wall"]);
}

#[test]
fn a_colleagues_result_is_not_overwritten_unseen() {
    let site = Site::start(Yard::with_example(), "");
    let form = site.get(SURVEY);
    let mut add = site
        .yard
        .command(&format!("finding add Example --date {TODAY} --requirement 8.02-4 --result not-met"));
    assert_eq!(Run::of(add.env("KEELWATCH_AUTHOR", "colleague")).code, Some(0));
    let (status, refused) = send_row(&site, &form, form.hidden("was-8.02-4"), "result-8.02-4=met");
    says(text(&refused["errors"][0]), &["colleague", "not met"]);
    assert_eq!((status, site.yard.records("finding", "result")), (422, vec!["not-met".to_owned()]));
    send_row(&site, &form, text(&refused["was"]), "result-8.02-4=met");
    assert_eq!(site.yard.records("finding", "result"), ["met"]);
}

#[test]
fn the_report_says_what_was_found_and_what_must_be_done_by_when() {
    let yard = Yard::with_example();
    says(&yard.fails("report Example"), &["no survey to report"]);
    yard.import(&["eni,date,requirement,result,until,note\n\
        02300001,2026-12-10,8.02-4,not-met,,<b>Bare</b>\n\
        02300001,2026-12-10,8.02-5,derogated,2029-01-01,\n\
        02300001,2026-12-10,8.06,met,,\n"]);
    let report = yard.json("report Example");
    let due = |id| {
        let mut tasks = list(&report["to_do"]).iter().map(|step| find(&step["requirements"], "id", id));
        tasks.find(|it| !it.is_null()).map(|it| (text(&it["due_on"]), it["found_not_met"] == true))
    };
    // 8.02(4) falls due at the first renewal after 2025-01-01.
    assert_eq!(
        ["8.02-4", "8.02-5", "8.06"].map(due),
        [Some(("2031-06-01", true)), Some(("2029-01-01", false)), None]
    );
    says(
        &yard.ok("report Example"),
        &["10 December 2026", "Met: 1. Not met: 1. Derogated or tolerated: 1.", "<b>Bare</b>"],
    );
    says(&yard.ok("report Example --format html --lang de"), &["Untersuchungsbericht", "&lt;b&gt;Bare"]);
}

#[test]
fn a_renewal_over_an_open_shortcoming_is_warned_of_first() {
    let site = Site::start(Yard::with_example(), "");
    site.yard.ok("finding add Example --date 2026-12-10 --requirement 8.02-4 --result not-met");
    let (path, renewal) =
        ("/records/certificates/new?eni=02300001", "event=renewed&date=2026-12-15&valid_until=2033-12-15");
    let warning = ["known shortcomings are open (1): 8.02(4)"];
    says(&site.fill("/vessels/02300001/events/renewed", renewal).body, &warning);
    says(&site.fill(path, renewal).body, &warning);
    assert_eq!(site.yard.records("certificate", "event").len(), 2);
    assert_eq!(site.fill(path, &format!("{renewal}&confirm=yes")).status, 303);
    site.yard.ok("undo");
    says(
        &site
            .yard
            .run("certificate add Example --event renewed --date 2026-12-15 --valid-until 2033-12-15")
            .err,
        &warning,
    );
}

#[test]
#[ignore = "needs Chromium, ChromeDriver and axe-core"]
fn an_office_goes_from_its_first_user_to_item_52() {
    let vessels = "eni,name,type,keel_laid,owner\n02300001,Example,motor-cargo,1962-03-10,North\n02300002,Other,tug,1970,South\n";
    let site = Site::start(Yard::with(&[vessels, CERTIFICATES]), "");
    let phone = Browser::phone(&site.yard, "en");
    let shows = |phrases: &[&str]| {
        says(&phone.text("body"), phrases);
        assert_eq!(phone.faults(), [""; 0]);
    };
    let log_in = |name: &str| {
        phone.follow("form[action='/logout'] button");
        phone.type_in("#name", name);
        phone.type_in("#password", "correct horse");
        phone.follow("main button");
    };
    let state = |id: &str, wanted: &str| {
        let selector = format!("[id=\"r-{id}\"] .state");
        wait_for(|| phone.text(&selector).contains(wanted).then_some(()));
    };
    site.yard.write("scan.pdf", "%PDF-1.4\n");
    site.yard.write("pipe.gif", PICTURE);
    let file = |name| site.yard.path(name).display().to_string();

    phone.open(&format!("{}/users", site.url));
    for (name, role, owner) in
        [("ada", "admin", ""), ("sam", "surveyor", ""), ("nora", "owner", "North"), ("sid", "owner", "South")]
    {
        for (field, text) in [("name", name), ("owner", owner), ("password", "correct horse")] {
            phone.type_in(&format!("#field-{field}"), text);
        }
        phone.click(&format!("#field-role [value={role}]"));
        phone.follow("#user button");
    }
    shows(&["sam surveyor", "nora owner: North, vessels: 1", "sid owner: South"]);

    log_in("nora");
    shows(&["1 of 1 vessels"]);
    phone.open(&format!("{}/vessels/02300001/review?part=engine", site.url));
    phone.click("[name='review-8.02-4'][value=needs-work]");
    phone.type_in("[id='note-8.02-4']", "Screen is missing");
    phone.follow("#walk-stop");
    phone.follow(".tabs a[href$=attachments]");
    phone.type_in("#file", &file("scan.pdf"));
    phone.click("option[value='certificate renewed 2024-06-01']");
    phone.follow("#attach");
    shows(&["scan.pdf", "Certificate history: renewed", "nora"]);

    log_in("sam");
    phone.open(&format!("{}/schedule?capacity=2", site.url));
    phone.follow("button[value^='02300001 ']");
    shows(&["with sam"]);
    phone.follow("td a[href$='02300001/findings']");
    shows(&["Survey of 20 December 2026", "Screen is missing"]);
    phone.click("[name='result-8.02-4'][value=not-met]");
    state("8.02-4", "Saved");
    phone.type_in("[name='photo-8.02-4']", &file("pipe.gif"));
    wait_for(|| phone.text("[id=\"r-8.02-4\"] .photographs").contains("pipe.gif").then_some(()));

    // The connection fails, and the page is left. The row is sent when the page is opened again.
    phone.run("window.fetch = () => Promise.reject(new TypeError())");
    phone.click("[name='result-8.02-5'][value=derogated]");
    phone.type_in("[name='reference-8.02-5']", "Recommendation 7");
    phone.type_in("[id='note-8.02-5']", "Single-walled pipes");
    state("8.02-5", "No connection");
    assert_eq!(site.yard.records("finding", "requirement"), ["8.02-4"]);
    phone.open(&format!("{}{SURVEY}", site.url));
    state("8.02-5", "Saved");

    phone.follow("button[name=finish]");
    shows(&["Not met: 1. Derogated or tolerated: 1.", "What must be done"]);
    let finished = phone.run("return location.href");
    phone.follow("#report");
    shows(&["Survey report: Example", "20 December 2026, sam", "Single-walled pipes"]);
    assert_eq!(phone.run("return document.querySelector('img').naturalWidth"), 1);
    phone.open(text(&finished));
    phone.follow("#renew");
    phone.type_in("#field-valid_until", "20-12-2033");
    phone.follow("#try");
    shows(&["known shortcomings are open (1): 8.02(4)"]);
    phone.follow("button[name=save]");
    says(
        &phone.text("body"),
        &["Page 13", "Recommendation 7", "Single-walled pipes", "Renewed on 20 December 2026"],
    );
}
