//! Reviews on the plan, the plans for a yard and a bank, and the pages that lead to them.

use calamine::{Data, Reader};
use serde_json::{Value, json};

use crate::browser::print;
use crate::site::Site;
use crate::support::*;

const WORK: &str = "/vessels/02300001/work";

/// A vessel of 2002 under 32.05: 8.02(4) and (5) fall due in 2031, and 8.06 in 2045.
fn one() -> Yard {
    Yard::with(&[
        "eni,name,type,keel_laid,renewal_years,owner,certificate_kind,first_certificate,last_renewal,valid_until\n\
         02300001,One,motor-cargo,2002,7,North & Co,rhine,2003-05-01,2024-06-01,2031-06-01\n",
        "eni,requirement,cost,yard_days\n,8.02-4,1111,1\n02300001,8.02-5,2345,\n02300001,8.06,7654,4\n",
    ])
}

fn review(yard: &Yard, id: &str, opinion: &str, note: &str) {
    yard.import(&[&format!("eni,date,requirement,review,note\n02300001,2026-03-01,{id},{opinion},{note}\n")]);
}

/// Whether the plan has a requirement as work, and whether as one to confirm.
fn planned(yard: &Yard, id: &str) -> (bool, bool) {
    let plan = &yard.json("plan")["vessels"][0];
    let mut parts = list(&plan["visits"]).iter().flat_map(|it| list(&it["parts"]));
    (parts.any(|it| !find(&it["items"], "id", id).is_null()), !find(&plan["to_confirm"], "id", id).is_null())
}

#[test]
fn a_presumed_met_row_that_needs_work_is_planned_at_once_and_keeps_its_status() {
    let yard = Yard::with_example();
    let due = yard.json("due --all");
    let row = list(&due["vessels"][0]["requirements"]).iter().find(|it| it["status"] == "presumed_met");
    let id = text(&row.unwrap()["id"]);
    let status = yard.status("Example", id);
    assert_eq!(planned(&yard, id), (false, false));
    review(&yard, id, "needs-work", "Rusted through");
    assert_eq!((planned(&yard, id), yard.status("Example", id)), ((true, false), status));
    assert_eq!(yard.json("plan")["vessels"][0]["visits"][0]["year"], 2026);
    for format in ["table", "html", "csv"] {
        says(&yard.ok(&format!("plan --format {format}")), &["Rusted through"]);
    }
}

#[test]
fn what_complies_is_no_work_in_any_format_until_a_later_finding_says_otherwise() {
    let yard = one();
    review(&yard, "8.02-4", "complies", "Screened in 2019");
    assert_eq!(planned(&yard, "8.02-4"), (false, true));
    assert_eq!(yard.status("One", "8.02-4"), "due 2031-06-01");
    assert_eq!(yard.json("plan")["totals"]["cost"], 2345 + 7654);
    for flags in ["", "--format html", "--for yard", "--for yard --format html"] {
        says(&yard.ok(&format!("plan One {flags}")), &["To confirm at the renewal", "Screened in 2019"]);
    }
    let csv = yard.ok("plan --format csv");
    assert!(csv.lines().next().unwrap().ends_with("edition_in_force,review,note,to_confirm"));
    let row = csv.lines().find(|it| it.contains(",8.02-4,")).unwrap();
    assert!(
        row.ends_with("complies,Screened in 2019,yes") && !row.contains("1111") && !row.contains(",2031,")
    );

    yard.import(&["eni,date,requirement,result\n02300001,2026-06-01,8.02-4,not-met\n"]);
    assert_eq!(planned(&yard, "8.02-4"), (true, false));
}

#[test]
fn triggering_work_ends_a_review() {
    let yard = one();
    review(&yard, "8.02-4", "complies", "");
    yard.import(&["eni,date,component,action\n02300001,2026-06-01,engine,replaced\n"]);
    assert_eq!(planned(&yard, "8.02-4"), (true, false));
}

#[test]
fn the_yard_gets_notes_and_room_for_prices_but_no_estimate() {
    let yard = one();
    review(&yard, "8.02-5", "needs-work", "<b>Port</b> side");
    yard.ok("plan One --for yard --lang nl --output yard.xlsx");
    let mut book: calamine::Xlsx<_> = calamine::open_workbook(yard.path("yard.xlsx")).unwrap();
    let cells: Vec<_> =
        book.worksheet_range("Aanpassingsplan").unwrap().used_cells().map(|it| it.2.to_string()).collect();
    says(&cells.join(" "), &["Prijs (EUR)", "<b>Port</b> side"]);
    assert!(
        book.worksheet_formula("Aanpassingsplan").unwrap().used_cells().any(|it| it.2.starts_with("SUM(D"))
    );
    let html = yard.ok("plan One --for yard --currency chf --format html");
    says(&html, &["Price (CHF)", "Engines and engine room", "&lt;b&gt;Port"]);
    for shown in [html, cells.join(" "), yard.ok("plan One --for yard")] {
        let digits = shown.replace([',', '.'], "");
        assert!(["1111", "2345", "7654"].iter().all(|it| !digits.contains(it)), "{shown}");
    }
    says(&yard.fails("plan --for yard"), &["one vessel"]);
    says(&yard.fails("plan One --for yard --format csv"), &["xlsx"]);
    says(&yard.fails("plan One --for bank --currency euro"), &["three letters"]);
}

#[test]
fn the_bank_gets_one_page_with_the_cost_per_year_and_what_is_uncertain() {
    let yard = one();
    review(&yard, "8.02-4", "complies", "");
    yard.write("own.toml", "currency = \"CHF\"");
    let pages = print(&yard, &yard.ok("plan One --for bank --format html --settings own.toml"));
    assert_eq!(pages.len(), 1);
    says(
        &pages[0],
        &["North & Co", "Cost (CHF)", "2031 1 0 2,345", "9,999", "CHF 1,111", "projected", "2015/1"],
    );
    yard.ok("plan One --for bank --output bank.xlsx");
    let mut book: calamine::Xlsx<_> = calamine::open_workbook(yard.path("bank.xlsx")).unwrap();
    assert!(
        book.worksheet_range("Plan")
            .unwrap()
            .rows()
            .any(|it| it[0] == "Total" && it[3] == Data::Float(9999.0))
    );

    let guessed = Yard::with(&["eni,name,type\n02300001,One,day-trip\n"]);
    assert_eq!(print(&guessed, &guessed.ok("plan One --for bank --format html --lang fr")).len(), 1);
}

#[test]
fn typed_estimates_are_saved_as_one_change_and_a_fault_keeps_them_all() {
    let site = Site::start(one(), "");
    let own = || -> Value {
        let all = site.yard.json("estimate list One");
        let records = all.as_object().unwrap().values().find_map(Value::as_array).unwrap();
        records.iter().map(|it| json!([it["requirement"], it["cost"], it["yard_days"]])).collect()
    };
    let before = own();
    says(&site.ok(WORK), &["id=\"yard-plan\"", "data-keep", "placeholder=\"1,111\""]);
    let refused = site.fill(WORK, "cost-8.02-4=1500&yard_days-8.06=soon");
    assert_eq!((refused.status, own()), (422, before.clone()));
    says(&refused.body, &["value=\"1500\"", "value=\"soon\" aria-invalid"]);
    says(site.fill(WORK, "cost-8.06=7654").header("location"), &["saved=0"]);

    // The cost of 8.06 is as an older page had it, and so is no change.
    let saved =
        site.fill(WORK, "cost-8.02-4=1.500&cost-8.02-5=&yard_days-8.06=2,5&cost-8.06=5&was-cost-8.06=5");
    says(saved.header("location"), &["saved=3"]);
    assert_eq!(list(&own()).len(), 2);
    let totals = &site.yard.json("plan")["totals"];
    assert_eq!((&totals["cost"], &totals["yard_days"]), (&json!(1500 + 7654), &json!(3.5)));
    let change = saved.header("location").rsplit('=').next().unwrap();
    site.post(&site.get(WORK), &format!("/changes/{change}/undo"), "");
    assert_eq!(site.yard.json("plan")["totals"]["cost"], 1111 + 2345 + 7654);

    says(&site.ok("/vessels/02300001/plan?for=bank&currency=gbp"), &["Cost (GBP)"]);
    assert!(site.get("/vessels/02300001/plan?for=yard&format=xlsx").bytes.starts_with(b"PK"));
    assert_eq!(site.get("/vessels/02300001/plan?for=yard&format=json").status, 404);
}

#[test]
fn a_large_fleet_is_listed_and_printed_in_parts_and_downloaded_whole() {
    let rows = (1..=302)
        .map(|it| format!("023{it:05},Ship {it},motor-cargo,2002,rhine,2003-05-01,2024-06-01,2031-06-01\n"));
    let header = "eni,name,type,keel_laid,certificate_kind,first_certificate,last_renewal,valid_until\n";
    let site = Site::start(Yard::with(&[&(header.to_owned() + &rows.collect::<String>())]), "");
    let links = |path| site.ok(path).matches("/work\"").count();
    assert_eq!(["/plan", "/plan?page=7", "/plan?q=ship+30", "/plan?q=02300017"].map(links), [50, 2, 4, 1]);
    let last = site.ok("/plan/report?page=2");
    says(&last, &["Vessels 301 to 302 of 302", "Ship 302", "8.02(4)"]);
    assert!(!last.contains("Ship 300"));
    assert_eq!(site.ok("/plan/report?format=csv&page=2").matches(";8.02-4;").count(), 302);
}
