//! No id from the code or the rules reaches a reader, in any language.

use std::collections::BTreeSet;

use crate::site::Site;
use crate::support::*;

const LANGUAGES: [&str; 4] = ["en", "de", "nl", "fr"];

/// The words that can only be ids: those with an underscore, components with a slash, some choices, and flags.
fn ids_in(text: &str) -> BTreeSet<String> {
    let components = std::fs::read_to_string(project("rules/2015-1/components.toml")).unwrap();
    let is_id = |word: &&str| {
        (word.contains('_') && word.starts_with(char::is_lowercase))
            || (word.contains('/') && components.contains(&format!("id = \"{word}\"")))
            || (word.starts_with("--") && word.len() > 4)
            || ["motor-cargo", "motor-tanker", "tank-barge", "passenger-sailing", "not-met"].contains(word)
    };
    text.split(|c: char| !c.is_alphanumeric() && !"_/-".contains(c))
        .filter(is_id)
        .map(str::to_owned)
        .collect()
}

fn visible(html: &str) -> String {
    let body = html.split_once("<body").map_or(html, |(_, body)| body);
    let texts = body.split('<').filter_map(|piece| Some(piece.split_once('>')?.1));
    texts.collect::<Vec<_>>().join(" ")
}

#[test]
fn no_page_or_explanation_shows_an_id() {
    let site = Site::start(Yard::with_demo(), "");
    let (mut seen, mut open) = (BTreeSet::new(), vec!["/".to_owned()]);
    let mut found = BTreeSet::new();
    while let Some(path) = open.pop() {
        // Every vessel, but one form of each sheet.
        let kind = path.split('?').next().unwrap();
        let kind = if kind.starts_with("/records/") { kind.trim_end_matches(char::is_numeric) } else { kind };
        if !seen.insert(kind.to_owned()) {
            continue;
        }
        for language in LANGUAGES {
            let page =
                site.get(&format!("{path}{}lang={language}", if path.contains('?') { '&' } else { '?' }));
            if !page.header("content-type").starts_with("text/html") {
                break;
            }
            assert_eq!(page.status, 200, "{path}");
            found.extend(ids_in(&visible(&page.body)).into_iter().map(|id| format!("{path}: {id}")));
            let links = page.body.split("href=\"").skip(1).filter_map(|rest| rest.split(['"', '#']).next());
            let links = links.filter(|link| link.starts_with('/') && !link.contains("lang="));
            open.extend(links.map(|link| link.replace("&amp;", "&")));
        }
    }
    assert!(seen.len() > 100, "{seen:?}");

    let rules = site.yard.json("rules list");
    for (row, language) in list(&rules["provisions"]).iter().step_by(37).zip(LANGUAGES.iter().cycle()) {
        for command in ["explain Lorelei", "rules show"] {
            let command = format!("{command} {} --lang {language}", text(&row["id"]));
            // The commands that answer the questions come last, and are there to be typed.
            let output = site.yard.ok(&command);
            let sentences = output.split("keelwatch ").next().unwrap();
            found.extend(ids_in(sentences).into_iter().map(|id| format!("{command}: {id}")));
        }
    }
    assert!(found.is_empty(), "{found:#?}");
}

#[test]
fn a_form_writes_values_in_its_language_and_reads_them_back() {
    let yard = Yard::new();
    yard.ok(
        "vessel add 02300001 --name A --type tug --keel-laid 1963-02-03 --valid-until 2031-08 --beam-m 9.5",
    );
    let site = Site::start(yard, "");
    for (language, keel, expiry, beam) in [
        ("en", "3 February 1963", "August 2031", "9.5"),
        ("de", "03.02.1963", "August 2031", "9,5"),
        ("nl", "3 februari 1963", "augustus 2031", "9,5"),
        ("fr", "03/02/1963", "août 2031", "9,5"),
    ] {
        let id = &site.yard.json("vessel list")["vessels"][0]["id"];
        let form = site.ok(&format!("/records/vessels/{}?lang={language}", id.as_i64().unwrap_or(1)));
        says(&form.replace("&#x2F;", "/"), &[keel, expiry, &format!("value=\"{beam}\"")]);
        site.yard.write(
            "typed.csv",
            format!("eni;keel_laid;valid_until;beam_m\n02300001;{keel};{expiry};{beam}\n"),
        );
        says(&site.yard.ok("import typed.csv"), &["unchanged"]);
    }
    says(&site.yard.ok("vessel edit 02300001 --name A --lang nl"), &["Er is niets gewijzigd."]);
}
