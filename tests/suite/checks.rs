//! Measurements in, checks out, and what they do to the plan and the survey.

use serde_json::Value;

use crate::site::Site;
use crate::support::*;

/// 14.04(1) asks for side decks of 0.60 m.
const SIDE_DECK: &str = "14.04-1";

fn measure(yard: &Yard, date: &str, width: &str) {
    yard.ok(&format!(
        "measurement add Example --date {date} --quantity side_deck_width_m --value '{width}' --item Port"
    ));
}

fn side_deck(yard: &Yard) -> Value {
    let all = yard.json("check Example");
    let reads_it = |check: &&Value| {
        [&check["inputs"], &check["missing"]].iter().any(|it| !find(it, "id", "side_deck_width_m").is_null())
    };
    list(&all["checks"]).iter().find(reads_it).unwrap().clone()
}

/// Whether the plan has work for it, and whether it is among those to confirm.
fn planned(yard: &Yard, id: &str) -> (bool, bool) {
    let plan = &yard.json("plan Example")["vessels"][0];
    let has = |key: &str| plan[key].to_string().contains(&format!("\"id\":\"{id}\""));
    (has("visits"), has("to_confirm"))
}

#[test]
fn a_check_is_incomplete_then_fails_by_a_margin_then_is_met() {
    let yard = Yard::with_example();
    let blank = side_deck(&yard);
    assert_eq!(
        (text(&blank["result"]), text(&blank["requirements"][0]), text(&blank["basis"])),
        ("incomplete", SIDE_DECK, "earlier-law")
    );

    measure(&yard, "2026-05-01", "55 cm");
    let narrow = side_deck(&yard);
    let criterion = find(&narrow["criteria"], "result", "not-met");
    assert_eq!([&criterion["required"], &criterion["measured"]].map(Value::as_f64), [Some(0.6), Some(0.55)]);
    says(
        &yard.ok("check Example").replace('\u{a0}', " "),
        &["0.55 m; needs at least 0.6 m (margin -0.05 m)", "earlier Rhine regulations"],
    );

    measure(&yard, "2026-06-01", "0,6");
    assert_eq!(side_deck(&yard)["result"], "met");
    says(&yard.ok("check Example --as-of 2026-05-15 --format html --lang de"), &["nicht erfüllt", "0,55"]);
    yard.ok("undo");
    assert_eq!(side_deck(&yard)["result"], "not-met");
}

#[test]
fn a_slip_of_the_unit_or_the_name_is_refused() {
    let yard = Yard::with_example();
    let refusal =
        |row: &str| yard.refuses(&format!("eni,date,quantity,value,item\n02300001,2026-05-01,{row}\n"), "");
    says(&refusal("side_deck_width_m,55,"), &["line 2", "not plausible", "metres, not centimetres"]);
    says(&refusal("side_deck_width_m,-0.6,"), &["not plausible"]);
    says(&refusal("side_deck_widht_m,0.6,"), &["Did you mean \"side_deck_width_m\""]);
    says(&refusal("depth_m,2.5,Aft"), &["once for the whole vessel"]);
}

#[test]
fn a_check_stands_beside_the_status_and_moves_the_plan() {
    let yard = Yard::with_example();
    let (headroom, status) = ("15.02-6", yard.status("Example", "15.02-6"));
    let measure =
        |date: &str, rest: &str| yard.ok(&format!("measurement add Example --date {date} --quantity {rest}"));
    let rule = find(&yard.json("check Example")["checks"], "id", "accommodation-headroom").clone();
    assert_eq!((planned(&yard, headroom), text(&rule["settles"][0])), ((true, false), headroom));

    measure("2026-05-01", "accommodation_headroom_m --value 2.05 --item Saloon");
    assert_eq!(planned(&yard, headroom), (true, false), "other rooms may be lower");
    measure("2026-05-01", "accommodation_space_list_complete --value yes");
    assert_eq!((planned(&yard, headroom), yard.status("Example", headroom)), ((false, true), status));

    yard.ok(&format!("review add Example --date 2026-06-01 --requirement {headroom} --review needs-work"));
    assert_eq!(planned(&yard, headroom), (true, false), "the review is later");
    measure("2026-07-01", "accommodation_headroom_m --value 2.1 --item Saloon");
    assert_eq!(planned(&yard, headroom), (false, true), "the check is later");

    yard.ok("work add Example --date 2026-08-01 --component accommodation --action converted");
    assert_eq!(planned(&yard, headroom), (true, false), "work ends both");
    says(&yard.ok("check Example"), &["measure again"]);

    yard.ok(&format!("finding add Example --date 2026-09-01 --requirement {headroom} --result met"));
    assert_eq!(planned(&yard, headroom), (false, false));
    measure("2026-10-01", "accommodation_headroom_m --value 1.9 --item Saloon");
    assert_eq!((planned(&yard, headroom), &*yard.status("Example", headroom)), ((true, false), "met"));
}

#[test]
fn the_demo_has_measurements_which_survive_an_export() {
    let yard = Yard::with_demo();
    let results = |yard: &Yard| {
        ["Aaltje", "Dageraad"].map(|name| yard.json(&format!("check {name}"))["checks"].clone())
    };
    for checks in results(&yard) {
        assert!(["met", "not-met"].iter().all(|result| !find(&checks, "result", result).is_null()));
    }
    says(&yard.ok("check Dageraad --format html"), &["<svg", "<polyline", "What cannot be checked"]);
    for (target, flags) in [("out", ""), ("excel", "--excel"), ("out.xlsx", "")] {
        yard.ok(&format!("export {target} {flags}"));
        let copy = Yard::new();
        copy.ok(&format!("import {}", yard.path(target).display()));
        assert_eq!(results(&copy), results(&yard), "{target}");
    }
}

#[test]
fn the_form_asks_only_what_this_vessel_needs_and_loses_nothing() {
    let (site, path) = (Site::start(Yard::with_example(), ""), "/vessels/02300001/measure?part=deck");
    let blank = site.ok("/vessels/02300001/checks?print=blank");
    assert!(blank.contains("side deck") && !blank.to_lowercase().contains("muster"), "{blank}");
    let send =
        |fields: &str| site.fill(path, &format!("was-side_deck_width_m.0=&new-side-deck.0=Port&{fields}"));

    let refused = send("side_deck_width_m.0=55");
    assert_eq!(refused.status, 422);
    says(&refused.body, &["value=\"55\"", "value=\"Port\"", "not plausible"]);
    assert_eq!(send("side_deck_width_m.0=0,55").status, 303);
    assert_eq!(
        site.yard.records("measurement", "date quantity item value"),
        [format!("{TODAY}|side_deck_width_m|Port|0.55")]
    );
    says(&site.ok("/vessels/02300001/checks"), &["Not met: 1.", "(Port)"]);

    let second = "item-side-deck.0=Port&was-side_deck_width_m.1=&side_deck_width_m.1=0.7&new-side-deck.1";
    says(&site.fill(path, &format!("{second}=Port")).body, &["on the list already"]);
    site.fill(path, &format!("{second}=&was-side_deck_width_m.0=0.55&side_deck_width_m.0="));
    assert_eq!(site.yard.records("measurement", "item value"), ["2|0.7"]);
}

#[test]
fn a_surveyor_adopts_a_check_with_one_click() {
    let (site, path) = (Site::start(Yard::with_example(), ""), "/vessels/02300001/findings");
    measure(&site.yard, "2026-05-01", "0.5");
    let form = site.get(path);
    says(&form.body, &[&format!("name=\"adopt\" value=\"{SIDE_DECK}\"")]);
    site.post(
        &form,
        path,
        &format!(
            "adopt={SIDE_DECK}&result-{SIDE_DECK}=&was-{SIDE_DECK}={}",
            form.hidden(&format!("was-{SIDE_DECK}"))
        ),
    );
    says(
        &site.yard.records("finding", "requirement result note")[0],
        &["14.04-1|not-met|Measured check: not met"],
    );
}

#[test]
fn an_edition_can_change_a_limit_but_not_drop_one() {
    let yard = Yard::with_example();
    measure(&yard, "2026-05-01", "0.65");
    yard.ok("rules export all");
    let own = yard.read("all/checks/cargo.toml");
    yard.write(
        "own/edition.toml",
        "[edition]\nname = \"wider\"\nsource = \"a test\"\nextends = \"2015/1\"\n",
    );
    yard.write("own/checks/cargo.toml", own.replace("width_m = 0.6", "width_m = 0.7"));
    says(&yard.ok("check Example --rules own"), &["Not met: 1."]);
    yard.write("own/checks/cargo.toml", own.replace("width_m = 0.6", "breadth_m = 0.7"));
    says(&yard.fails("check Example --rules own"), &["cargo.toml", "limits and lines of a built-in check"]);
}
