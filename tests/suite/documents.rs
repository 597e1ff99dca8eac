//! Item 52 and the checklist, in each form and language.

use insta::assert_snapshot;

use crate::support::*;

const SETTLED: &str = "eni,fact,value\n02300001,measurement_marks,no\n02300001,low_coamings,no\n";

fn with(vessel: &str, first: &str, more: &[&str]) -> Yard {
    let yard = Yard::with(&[
        &format!("eni,name,keel_laid,type,length_m\n02300001,Example,1980-01-01,{vessel}\n"),
        &format!("eni,event,date,kind,zone_r\n02300001,issued,{first}\n"),
        SETTLED,
    ]);
    if !more.is_empty() {
        yard.import(more);
    }
    yard
}

#[test]
fn a_rhine_vessel_gets_every_kind_of_entry() {
    let yard = with(
        "motor-cargo,135",
        "1981-05-01,rhine,",
        &[
            "eni,event,date,valid_until,authority\n02300001,renewed,2019-06-01,2026-06-01,Example Survey\n02300001,extended,2026-05-01,2027-03-01,\n",
            "eni,fact,value\n02300001,measurement_marks,yes\n02300001,low_coamings,yes\n02300001,uncovered_holds_mm,120\n02300001,long_vessel_conditions,yes\n02300001,equipment_standard,s2\n",
            "eni,date,requirement,result,reference,until\n02300001,2020-01-01,8.10-3,derogated,CCNR recommendation 0/2020,2030-01-01\n02300001,2020-01-01,8.06,derogated,CCNR recommendation 00/2020,2025-01-01\n",
            "eni,remark,date,until\n02300001,\"Two lines,\nas typed.\",2020,\n02300001,No longer in force.,2020,2021\n",
        ],
    );
    assert_snapshot!(yard.ok("item52 Example"));
}

#[test]
fn a_passenger_vessel_off_the_rhine_gets_its_own() {
    let yard = with(
        "day-trip,111",
        "1990-05-01,community,no",
        &[
            "eni,fact,value\n02300001,night_view_aft,no\n02300001,long_vessel_conditions,yes\n02300001,equipment_standard,neither\n",
            "eni,equipment,label,installed,approved,approval\n02300001,radar,fore,2009-04-06,2006,national\n02300001,rate-of-turn-indicator,,2009-04-06,2006,national\n02300001,radar,aft,2015,2014,current\n",
            "eni,date,requirement,result,note\n02300001,2015-01-01,19.06-5,tolerated,The corridor is 0.72 m wide\n",
        ],
    );
    assert_snapshot!(yard.ok("item52 Example --as-of 2018-01-01"));
    yard.ok("work add Example --date 2017-01-01 --component passenger-areas/corridors --action converted");
    assert!(!yard.ok("item52 Example --as-of 2018-01-01").contains("0.72"));
}

#[test]
fn the_shortcomings_under_a_whole_chapter_are_entered_one_by_one() {
    let findings = "eni,date,requirement,result,until,note\n\
        02300001,2010-01-01,chapter-19,tolerated,,Rail\n02300001,2011-01-01,chapter-19,met,,\n\
        02300001,2012-01-01,chapter-19,tolerated,2017-12-31,Ramp\n02300001,2013-01-01,chapter-19,tolerated,,Doors\n\
        02300001,2015-01-01,chapter-19,tolerated,,\"Stairs\nWindows\"\n";
    let yard = with("cabin,60", "1990-05-01,community,no", &[findings]);
    let entered = |day: &str| {
        let text = yard.ok(&format!("item52 Example --as-of {day}"));
        let flat = text.split_whitespace().collect::<Vec<_>>().join(" ");
        let notes = ["Rail", "Ramp", "Doors", "Stairs", "Windows"].map(|note| flat.contains(note));
        (flat.matches("Shortcoming against chapter 19").count(), notes)
    };
    assert_eq!(entered("2017-12-31"), (4, [false, true, true, true, true]));
    assert_eq!(entered("2018-01-01"), (3, [false, false, true, true, true]));
    yard.ok("work add Example --date 2014-01-01 --component passenger-areas --action converted");
    assert_eq!(entered("2018-01-01"), (2, [false, false, false, true, true]));
}

#[test]
fn a_worksite_craft_with_a_licence_gets_its_restrictions() {
    let facts = "eni,fact,value\n02300001,ships_boat,no\n02300001,self_propelled,no\n02300001,radar,no\n02300001,rate_of_turn_indicator,no\n";
    assert_snapshot!(with("worksite,20", "1990-05-01,licence,", &[facts]).ok("item52 Example"));
}

#[test]
fn an_entry_that_lacks_a_fact_is_named_and_not_invented() {
    let yard = with(
        "motor-cargo,135",
        "1981,rhine,",
        &[
            "eni,fact,value\n02300001,low_coamings,yes\n",
            "eni,date,requirement,result\n02300001,2020-01-01,8.10-3,derogated\n",
        ],
    );
    assert!(list(&yard.json("item52 Example")["entries"]).is_empty());
    assert_snapshot!(yard.ok("item52 Example"));
}

#[test]
fn provisions_are_an_option_and_run_on_over_lettered_pages() {
    let yard = Yard::with_example();
    assert!(!yard.ok("item52 Example").contains("8.02(4)"));
    says(
        &yard.ok("item52 Example --with-provisions"),
        &[
            "8.02(4) Screening of fuel and oil pipe connections that could spray on a source of ignition: under Article 32.02, until the first renewal after 1 January 2025, expected on 1 June 2031.",
            "until the part is replaced or converted",
        ],
    );
    says(
        &yard.ok("item52 Example --with-provisions --format html"),
        &["Page 13<", "Continued on page 13a", "Page 13b<"],
    );
}

#[test]
fn the_checklist_has_what_falls_due_what_to_ask_and_what_to_see() {
    assert_snapshot!(Yard::with_demo().ok("checklist Dageraad"));
}

#[test]
fn documents_come_in_four_languages() {
    let yard = Yard::with_example();
    for (language, day) in [("de", "01.05.1963"), ("nl", "1 mei 1963"), ("fr", "01/05/1963")] {
        says(&yard.ok(&format!("item52 Example --lang {language}")), &[day]);
        for command in ["item52 Example --with-provisions", "checklist Example --format html", "due Example"]
        {
            let out = yard.ok(&format!("{command} --lang {language}"));
            for english in ["Screening of", " the ", "sentence", "Rhine"] {
                assert!(
                    !out.split("</style>").last().unwrap().contains(english),
                    "{command}, {language}: {english}"
                );
            }
        }
    }
}

#[test]
fn markup_in_a_name_or_remark_stays_text() {
    let yard = Yard::with(&[
        "eni,name,type\n02300001,<script>a</script>,tug\n",
        "eni,remark\n02300001,<img src=x> {{ eni }}\n",
    ]);
    for command in ["item52", "checklist"] {
        let page = yard.ok(&format!("{command} 02300001 --format html"));
        assert!(!page.contains("<script") && !page.contains("<img") && page.contains("&lt;script&gt;"));
    }
    says(&yard.ok("item52 02300001"), &["1. <img src=x> {{ eni }}"]);
}

#[test]
fn a_template_can_be_replaced_and_a_broken_one_is_named() {
    let yard = Yard::with_example();
    let (plain, own) = (yard.ok("item52 Example"), "item52 Example --templates own");
    yard.ok("templates own");
    assert_eq!(yard.ok(own), plain);
    yard.write(
        "own/entry.txt",
        "{% if kind == 'rhine-certificate' %}Attest of {{ values.date }}{% else %}{{ text }}{% endif %}",
    );
    says(&yard.ok(&format!("{own} --format html")), &["Attest of 1 May 1963"]);
    says(&yard.fails("templates own"), &["entry.txt exists"]);
    for broken in ["one\ntwo\n{% if %}", "one\ntwo\n{{ nmae }}"] {
        yard.write("own/item52.txt", broken);
        says(&yard.fails(own), &["own/item52.txt, line 3"]);
    }
    yard.write("own/item53.txt", "");
    says(&yard.fails(own), &["item53.txt replaces no template"]);
}

#[test]
#[ignore = "needs Chromium and pdftotext"]
fn each_page_of_item_52_prints_on_one_sheet_of_a4() {
    let yard = Yard::with_example();
    yard.ok(&format!("remark add Example --remark '{}'", "WWWWWWWWW ".repeat(500)));
    for language in ["en", "de"] {
        let html = yard.ok(&format!("item52 Example --with-provisions --format html --lang {language}"));
        let (sheets, pages) = (crate::browser::print(&yard, &html), html.matches("sheet page").count());
        assert_eq!(sheets.len(), pages + 1, "and the notes");
        for (sheet, label) in sheets.iter().zip(["13", "13a", "13b", "13c"]) {
            assert!(sheet.lines().next().unwrap().ends_with(label), "{sheet}");
        }
    }
}

#[test]
fn the_entries_of_the_earlier_law_are_marked_and_leave_blanks() {
    let yes =
        "sewage_plant bunkering_devices high_speed manoeuvring_devices thrusters thrusters_without_lever";
    let facts: String = yes.split(' ').map(|fact| format!("02300001,{fact},yes\n")).collect();
    let engines = "eni,equipment,label,installed,power_kw\n02300001,engine,port,2010,400\n\
        02300001,engine,starboard,2023,400\n02300001,engine,pump,2010,18\n02300001,engine,bow,1999,90\n";
    let yard = with("motor-cargo,80", "1981-05-01,rhine,", &[&format!("eni,fact,value\n{facts}"), engines]);
    let report = yard.json("item52 Example");
    let texts = list(&report["entries"]).iter().map(|entry| text(&entry["text"]));
    let earlier: Vec<_> = texts.filter(|it| it.contains("(earlier Rhine regulations")).collect();
    let expected = ["port", "starboard", "Sewage", "bunkering", "40 km/h", "manoeuvre", "lever"];
    assert_eq!(earlier.len(), expected.len(), "{earlier:?}");
    for (entry, word) in earlier.iter().zip(expected) {
        says(entry, &[word]);
        assert_eq!(entry.contains("Stage V"), word == "starboard", "{entry}");
    }
    says(earlier[0], &["type approval number …, identification number …"]);
}
