//! The pages and forms of the web application.

use serde_json::Value;

use crate::site::*;
use crate::support::*;

fn example() -> Site {
    Site::start(Yard::with_example(), "")
}

#[test]
fn every_page_names_the_edition_in_every_language_and_shows_markup_as_text() {
    let site = example();
    site.yard.ok(
        "vessel edit 02300001 --name '<script>alert(1)</script>' --owner '\"><i>' --valid-until 2031-06-01",
    );
    site.yard.ok("inspection add 02300001 --inspection '\"><i>' --date 2020 --valid-until 2021");
    for language in ["en", "de", "nl", "fr"] {
        site.ok(&format!("/?lang={language}"));
        for path in PAGES.split_whitespace() {
            let page = site.ok(path);
            says(&page, &[&format!("<html lang=\"{language}\""), "ES-TRIN 2015"]);
            for leak in [
                "<script>",
                ">paper-",
                ">event-",
                ">walk-",
                "<i>",
                ">web-",
                ">choice-",
                ">status-",
                ">certificate-",
                "{$",
            ] {
                assert!(!page.contains(leak), "{path}: {leak}");
            }
        }
    }
    says(&site.ok("/"), &["&lt;script&gt;alert(1)"]);
    says(
        &request("GET", &site.url, &[("accept-language", "da, nl-BE;q=0.8")], b"").body,
        &["<html lang=\"nl\""],
    );
    assert!(DOWNLOADS.iter().all(|path| site.get(path).bytes.starts_with(b"PK")));
    for path in [
        "/x",
        "/vessels/02300002",
        "/vessels/x/item52",
        "/records/cats/new",
        "/records/works/9",
        "/rules/99",
        "/api/vessels/1",
    ] {
        assert_eq!(site.get(path).status, 404, "{path}");
    }
}

#[test]
fn an_empty_registry_leads_to_the_first_vessel_and_is_created_only_by_saving() {
    let site = Site::start(Yard::new(), "");
    says(&site.ok("/"), &["href=\"/import\"", "href=\"/vessels/new\""]);
    for path in ["/plan", "/schedule", "/reminders", "/api/due"] {
        site.ok(path);
    }
    let refused = site.fill("/records/vessels/new", "eni=123&name=Kept+%22as%22+typed&built=1962");
    assert_eq!(refused.status, 422);
    says(
        &refused.body,
        &[
            "id=\"field-eni-about\"><p class=\"error\">&quot;123&quot; is not an ENI",
            "id=\"field-type-about\"><p class=\"error\">This must",
            "value=\"Kept &quot;as&quot; typed\"",
        ],
    );
    assert!(!site.yard.path("registry.sqlite").exists());
    assert_eq!(
        site.fill("/records/vessels/new", "eni=2300001&name=A&type=tug").header("location"),
        "/vessels/02300001?saved=1&change=1"
    );
}

#[test]
fn every_kind_of_record_has_a_form() {
    let site = example();
    for (sheet, command, fields) in [
        ("certificates", "certificate", "event=duplicate&date=1-5-2025"),
        ("works", "work", "date=2025&component=hull&action=repaired"),
        ("findings", "finding", "date=2025&requirement=8.06&result=met"),
        ("facts", "fact", "fact=crane&value=nee"),
        ("equipment", "equipment", "equipment=engine&power_kw=1%2C2345"),
        ("inspections", "inspection", "date=2025&inspection=crane"),
        ("plates", "plate", "date=2025&plate=Bow&thickness_mm=5%2C5"),
        ("remarks", "remark", "remark=one%0D%0Atwo"),
        ("contacts", "contact", "role=owner&email=a%40example.org"),
        ("bookings", "booking", "booked=2031-04-01"),
        ("estimates", "estimate", "requirement=8.06&cost=1.000"),
    ] {
        let count = || list(&site.yard.json(&format!("{command} list"))[sheet]).len();
        let before = count();
        assert_eq!(
            (site.fill(&format!("/records/{sheet}/new?eni=02300001"), fields).status, count()),
            (303, before + 1),
            "{sheet}"
        );
        let path = format!("/records/{sheet}/{}", before + 1);
        assert_eq!(site.fill(&path, fields).header("location"), "/vessels/02300001?saved=0");
        assert_eq!(
            (site.post(&site.get(&path), &format!("{path}/remove"), "").status, count()),
            (303, before)
        );
    }
}

#[test]
fn a_stale_edit_is_reported_and_overwrites_nothing() {
    let site = example();
    let form = site.get("/records/vessels/1");
    site.yard.ok("vessel edit Example --owner 'Somebody else'");
    let stale = site.post(&form, "/records/vessels/1", "name=Mine&type=tug");
    assert_eq!((stale.status, site.post(&form, "/records/vessels/1/remove", "").status), (409, 409));
    says(&stale.body, &["has changed since", "Somebody else", "value=\"Mine\""]);
    says(&site.yard.ok("vessel list"), &["Example"]);
    assert_eq!(site.post(&stale, "/records/vessels/1", "name=Mine&type=tug").status, 303);
}

#[test]
fn a_breach_can_be_forced_and_a_removal_undone() {
    let (site, path) = (example(), "/records/certificates/new?eni=02300001");
    let fields = "event=extended&date=2026-01-01&valid_until=2033-01-01";
    says(&site.fill(path, fields).body, &["The latest lawful date is 1 June 2032", "name=\"force\""]);
    assert_eq!(site.fill(path, &format!("{fields}&force=yes")).status, 303);
    says(&site.ok("/vessels/02300001"), &["breaks a legal limit"]);

    site.post(&site.get("/records/vessels/1"), "/records/vessels/1/remove", "");
    let fleet = site.get("/?removed=02300001");
    says(&fleet.body, &["No vessel is on record", "Undo"]);
    site.post(&fleet, "/vessels/02300001/restore", "");
    says(&site.ok("/"), &["1 of 1 vessels"]);
}

#[test]
fn answers_shrink_the_list_of_questions() {
    let (site, path) = (example(), "/vessels/02300001/questions?all=1");
    says(&site.ok(path), &["name=\"crane\"", "name=\"radar_wheelhouse\""]);
    says(
        &site.fill(path, "crane=no&life_jackets_since=soon").body,
        &["Nothing was saved", "value=\"no\" checked"],
    );
    assert_eq!(site.fill(path, "crane=no&radar_wheelhouse=no&passengers=&renewal_years=5").status, 303);
    let page = site.ok(path);
    assert!(!page.contains("name=\"crane\"") && !page.contains("name=\"radar_wheelhouse\""));
    // 2031, then 2036.
    assert_eq!(site.yard.status("Example", "3.03-1a"), "upcoming 2036-06-01");
}

#[test]
fn a_renewal_leads_to_its_findings_which_are_recorded_at_once() {
    let site = example();
    let saved = site
        .fill("/records/certificates/new?eni=02300001", "event=renewed&date=1-10-2026&valid_until=1-10-2033");
    let path = saved.header("location");
    says(&site.ok(path), &["renewal of 1 October 2026", "name=\"result-8.02-4\""]);
    assert_eq!(site.fill(path, "date=2026-10-01&result-8.02-4=").status, 422);
    assert_eq!(site.fill(path, "date=2026-10-01&rest=met&result-8.02-4=&result-8.02-5=not-met").status, 303);
    assert_eq!(
        [site.yard.status("Example", "8.02-4"), site.yard.status("Example", "8.02-5")],
        ["met", "overdue 2026-10-01"]
    );
}

#[test]
fn an_upload_is_previewed_and_saved_only_as_it_was_seen() {
    let site = example();
    let preview =
        site.upload("vloot.csv", b"ENI;Naam;Wijdte\n2300002;Twee;5,05\n2300001;Anders;\n12;Fout;\n");
    says(
        &preview.body,
        &[
            "New: 0. Corrected: 1. Unchanged: 0. Invalid rows: 2",
            "vloot.csv, line 4, ENI",
            "Name: Example → Anders",
            "name=\"map-Wijdte\"",
        ],
    );
    says(&site.post(&preview, "/import", "save=yes").body, &["Some rows are invalid"]);
    let choices = "type=tug&map-Wijdte=beam_m&skip_invalid=yes&save=yes";
    let again = site.post(&preview, "/import", choices);
    says(&again.body, &["has changed since your preview", "5,05 → 5.05"]);
    says(&site.yard.ok("vessel list"), &["Example"]);
    assert_eq!(site.post(&again, "/import", choices).header("location"), "/?saved=2&change=2");
    says(&site.yard.ok("vessel list --format csv"), &["02300002,Twee,tug,,,,5.05"]);

    says(&site.upload("a.xlsx", b"PK\x03\x04").body, &["not a readable workbook"]);
    says(
        &site.upload("again.xlsx", &site.get("/export.xlsx").bytes).body,
        &["New: 0. Corrected: 0. Unchanged: 6"],
    );
}

#[test]
fn the_fleet_page_searches_sorts_and_pages_and_is_never_stale() {
    let rows: String =
        (100..220).map(|number| format!("02300{number},Ship {number},tug,2015,no,2030-01-01\n")).collect();
    let site = Site::start(Yard::with(&[&format!("eni,name,type,built,zone_r,valid_until\n{rows}")]), "");
    let listed = |query: &str| {
        site.ok(&format!("/?{query}"))
            .split("<a href=\"/vessels/02300")
            .skip(1)
            .map(|rest| rest[..3].to_owned())
            .collect::<Vec<_>>()
    };
    assert_eq!(
        ["", "page=3", "page=99", "q=SHIP+219", "type=barge", "attention=expired"]
            .map(|query| listed(query).len()),
        [50, 20, 20, 1, 0, 0]
    );

    site.yard.ok("backup before.sqlite");
    site.yard.ok("vessel edit 02300150 --valid-until 2026-01-01 --name Zeta");
    assert_eq!(
        (listed("attention=expired"), listed("")[0].as_str(), listed("sort=name&page=3")[19].as_str()),
        (vec!["150".to_owned()], "150", "150")
    );
    site.fill("/records/vessels/1", "name=First&type=barge");
    assert_eq!(listed("type=barge"), ["100"]);

    // A restored backup, changed as often since, is another state with the same number.
    std::fs::copy(site.yard.path("before.sqlite"), site.yard.path("registry.sqlite")).unwrap();
    site.yard.ok("vessel remove 02300101");
    site.yard.ok("vessel remove 02300102");
    assert_eq!((listed("attention=expired").len(), listed("page=3").len()), (0, 18));
}

#[test]
fn the_api_gives_the_json_of_due_and_the_feed_a_calendar() {
    let site = Site::start(Yard::with_demo(), "");
    for (path, command) in [
        ("/api/due", "due"),
        ("/api/due?all=0&summary=false", "due"),
        ("/api/due?summary=1&as_of=2030-01-01", "due --summary --as-of 2030-01-01"),
        ("/api/vessels/09900012?all=1&strict_lapse=1&lang=de", "due Lorelei --all --strict-lapse --lang de"),
    ] {
        assert_eq!(serde_json::from_str::<Value>(&site.ok(path)).unwrap(), site.yard.json(command), "{path}");
    }
    assert_eq!(site.get("/api/due?as_of=soon").status, 400);
    says(&site.ok("/calendar.ics?eni=09900003"), &["BEGIN:VCALENDAR", "DTSTART;VALUE=DATE:20280315"]);
}

#[test]
fn what_if_the_schedule_the_reminders_and_the_tables_answer_their_forms() {
    let site = example();
    site.yard.import(&[
        "eni,name,type\n02300002,Sister,motor-cargo\n",
        "eni,fact,value\n02300001,crane,no\n",
        "eni,date,inspection\n02300001,2025-01-01,extinguishers\n",
    ]);
    for (path, phrase) in [
        (
            "/vessels/02300001/what-if?component=hull/bulkheads&on=1-5-2027",
            "Forward from 1 June 2038 to 1 May 2027",
        ),
        ("/vessels/02300001/what-if?change=renew&day=2027", "is not a day"),
        ("/schedule?capacity=1", "proposed: 31 March 2031"),
        ("/schedule?capacity=none", "Give a whole number"),
        ("/schedule?requirement=8.06", "June 2045"),
        ("/reminders", "Portable fire extinguishers: due on 1 January 2027"),
        ("/rules?q=8.02(4)&table=33.02", "33.02: 30 December 2024"),
    ] {
        says(&site.ok(path), &[phrase]);
    }
    says(&site.fill("/vessels/02300001/copy", "sisters=Sistre").body, &["Did you mean &quot;Sister&quot;?"]);
    assert_eq!(
        site.fill("/vessels/02300001/copy", "sisters=Sister").header("location"),
        "/vessels/02300001?saved=1&change=3"
    );
}

#[test]
fn the_preview_asks_what_it_cannot_know_and_the_result_names_the_vessels_that_it_hit() {
    let site = example();
    let unclear = site.upload("a.csv", b"ENI;Naam;Vermogen;Bouwjaar\n02300001;Example;480 pk;2011\n");
    says(&unclear.body, &["or of", "Its columns fit both", "name=\"as-a.csv\""]);
    says(&site.post(&unclear, "/import", "save=yes").body, &["Nothing has been saved yet"]);
    says(&site.post(&unclear, "/import", "as-a.csv=equipment").body, &["New: 1.", ": 353"]);

    site.yard.ok("vessel add 02300009 --name Negen --type tug --keel-laid 1960");
    let sheet =
        b"ENI;Naam;Type;Kiellegging\n02300009;Negen;;1980\n02300002;Twee;Overige;\n02300003;Drie;Overige;\n";
    let preview = site.upload("b.csv", sheet);
    says(&preview.body, &["name=\"value-type:Overige\"", "(rows: 2)", "1 vessel changes keel date"]);
    let choices =
        "value-type%3AOverige=worksite&zone_r=yes&state=NL&language=nl&email=wal%40example.org&save=yes";
    let result = site.post(&site.post(&preview, "/import", choices), "/import", choices);
    says(
        &result.body,
        &["/undo", "1 vessel changes tables", "Negen (02300009): 32.02, 32.03, 32.04 → 32.02, 32.04"],
    );
    assert_eq!(
        site.yard.records("vessel", "type zone_r state language email")[2],
        "worksite|true|NL|nl|wal@example.org"
    );
}
