//! An owner's first ten minutes, on a phone and in Dutch; and every page's accessibility.

use crate::browser::{Browser, print};
use crate::site::{PAGES, Site};
use crate::support::*;

#[test]
#[ignore = "needs Chromium, ChromeDriver, Poppler and axe-core"]
fn from_the_paper_certificate_to_the_printed_plan_for_the_yard() {
    let site = Site::start(Yard::new(), "");
    let phone = Browser::phone(&site.yard, "nl");
    let shows = |phrases: &[&str]| says(&phone.text("body"), phrases);
    let fill = |fields: &[(&str, &str)]| {
        fields.iter().for_each(|(name, text)| phone.type_in(&format!("#field-{name}"), text))
    };
    let submit = || phone.follow("form[data-keep] button");

    phone.open(&site.url);
    shows(&["Mijn schip toevoegen"]);
    phone.follow("a.primary");
    fill(&[("name", "Goede Hoop"), ("eni", "2300001")]);
    phone.click("option[value=motor-cargo]");
    submit();
    fill(&[
        ("owner", "Fam. Voorbeeld"),
        ("built", "1962"),
        ("valid_until", "1-6-2031"),
        ("length_m", "80"),
        ("beam_m", "9,50"),
        ("last_renewal", "1-6-2024"),
    ]);
    phone.click("[name=zone_r][value=yes]");
    submit();
    shows(&["Stap 3 van 3"]);
    phone.click("[type=radio][value=no]");
    submit();
    says(
        &phone.text("#answer"),
        &["1 juni 2031", "Uiterlijk bij de volgende vernieuwing", "grote jaar is 2038"],
    );

    phone.follow("a.primary[href$=review]");
    phone.follow("a[href$='part=engine']");
    phone.click("[name='review-8.06'][value=complies]");
    phone.click("[name='review-8.07'][value=needs-work]");
    phone.type_in("[id='note-8.07']", "Peilglas lekt");
    // Leaving without saving loses nothing.
    phone.follow(".tabs a");
    phone.open(&format!("{}/vessels/02300001/review?part=engine", site.url));
    shows(&["nog niet opgeslagen"]);
    phone.follow("#walk-stop");
    shows(&["Voldoet: 1. Werk nodig: 1."]);

    phone.follow(".tabs a");
    phone.follow("a[href$='events/engine']");
    fill(&[("installed", "1-11-2026"), ("power_kw", "480 pk")]);
    phone.click("option[value=stage-v]");
    phone.follow("#try");
    shows(&["Er is nog niets opgeslagen", "8.02(4)"]);
    assert_eq!(phone.faults(), [""; 0]);
    phone.follow("button[name=save]");
    shows(&["gelden nu al"]);

    phone.follow(".tabs a[href$=work]");
    phone.follow("#yard-plan");
    let printed = print(&Yard::new(), text(&phone.run("return document.documentElement.outerHTML"))).concat();
    says(&printed, &["Goede Hoop", "8.02(4)", "Peilglas lekt"]);
}

#[test]
#[ignore = "needs Chromium, ChromeDriver and axe-core"]
fn no_page_has_a_serious_fault_of_accessibility_or_scrolls_sideways() {
    let site = Site::start(Yard::with_example(), "");
    // German has the longest words.
    let (phone, mut faults) = (Browser::phone(&site.yard, "de"), Vec::new());
    let mut check =
        |name: &str| faults.extend(phone.faults().into_iter().map(|fault| format!("{name}: {fault}")));
    for page in PAGES.split_whitespace().chain(["/login", "/no-such-page", "/import"]) {
        phone.open(&format!("{}{page}", site.url));
        check(page);
    }
    site.yard.write("a.csv", "ENI;Naam;Type;Bouwjaar\n02300001;Anders;;\n02300002;Twee;Overige;1960\n");
    phone.type_in("#file", &site.yard.path("a.csv").display().to_string());
    phone.follow("form[enctype] button");
    check("the preview");
    assert_eq!(faults, [""; 0]);
}
