//! An owner's first visit, in a real browser.

use crate::browser::Browser;
use crate::site::Site;
use crate::support::*;

const NAME: &str = "<script>alert(1)</script>";

#[test]
#[ignore = "needs Chromium and ChromeDriver"]
fn from_a_spreadsheet_to_item_52() {
    let site = Site::start(Yard::new(), "");
    site.yard.write("vloot.csv", format!(
        "ENI;Scheepsnaam;Type;Kiellegging;Lengte;Breedte;Soort certificaat;Eerste certificaat;Laatste vernieuwing;Geldig tot\n\
         2300001;{NAME};Motorvrachtschip;10-3-1962;80;9,50 m;CvO;1-5-1963;1-6-2024;1-6-2031\n"
    ));
    let browser = Browser::start(&site.yard);
    let shows = |phrases: &[&str]| {
        says(&browser.text("body"), &[&[NAME], phrases].concat());
        assert_eq!(browser.run("return document.querySelectorAll('script:not([src])').length"), 0);
    };
    let heading_of = |id: &str| {
        browser
            .run(&format!(
                "return document.getElementById('r-{id}').parentNode.firstElementChild.textContent"
            ))
            .to_string()
    };

    browser.open(&site.url);
    browser.follow("main a[href='/import']");
    browser.type_in("#file", &site.yard.path("vloot.csv").display().to_string());
    browser.follow("form[enctype] button");
    shows(&["New: 1.", "Nothing has been saved yet", "9,50 m → 9.5"]);
    browser.follow("button[name=save]");
    shows(&["Saved.", "1 June 2031"]);

    browser.follow("a[href='/vessels/02300001']");
    shows(&["Due at the next renewal, 1 June 2031"]);
    says(&heading_of("8.06"), &["1 June 2045"]);
    browser.click("[id='r-8.02-4'] summary");
    shows(&["The deadline of 1 January 2025 is a trigger"]);

    browser.follow(".tabs a[href$=questions]");
    let (question, before) = ("designed for radar navigation by one person?", browser.text("#progress"));
    browser.click("form details summary");
    shows(&[question]);
    browser.click("input[name=radar_wheelhouse][value=no]");
    browser.follow("form[data-keep] button");
    shows(&["Saved."]);
    assert_eq!(browser.run("return document.getElementsByName('radar_wheelhouse').length"), 0);
    assert_ne!(browser.text("#progress"), before);

    browser.follow(".tabs a");
    browser.follow("a[href$='events/rebuilt']");
    browser.type_in("#field-date", "1-3-2026");
    browser.click("option[value='engine/lubricating-oil-tanks']");
    browser.click("option[value=replaced]");
    browser.follow("#try");
    browser.follow("button[name=save]");
    shows(&["Lubricating oil tanks, pipes and fittings (since 1 March 2026)"]);
    says(&heading_of("8.06"), &["overdue"]);

    browser.follow("a[href$='events/renewed']");
    browser.type_in("#field-date", "1-10-2026");
    browser.type_in("#field-valid_until", "1-10-2033");
    browser.follow("#try");
    browser.follow("button[name=save]");
    shows(&["What fell due by the renewal of 1 October 2026", "Lubricating oil tanks"]);
    browser.click("#field-rest option[value=met]");
    browser.follow("#leave");
    shows(&["valid until 1 October 2033"]);
    assert_eq!(site.yard.status("02300001", "8.06"), "met");

    browser.follow("a.button[href$=item52]");
    shows(&["Page 13", "was issued on 1 May 1963", "Renewed on 1 October 2026"]);
    // The policy lets the page's own style sheet through.
    assert_eq!(browser.run("return getComputedStyle(document.querySelector('.block')).display"), "flex");
}
