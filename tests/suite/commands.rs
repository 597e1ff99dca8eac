//! What the reading commands print.

use insta::assert_snapshot;

use crate::support::*;

#[test]
fn the_demo_covers_every_regime_and_writes_its_documents() {
    let yard = Yard::with_demo();
    let report = yard.json("due --summary");
    let articles: Vec<_> =
        list(&report["vessels"]).iter().map(|vessel| vessel["articles"].to_string()).collect();
    for regime in [
        r#"["32.02","32.03","32.04"]"#,
        r#"["32.02","32.04"]"#,
        r#"["32.05"]"#,
        r#"["33.02"]"#,
        r#"["33.02","33.03"]"#,
        "[]",
    ] {
        assert!(articles.iter().any(|found| found == regime), "{regime}");
    }
    says(&yard.read("item52.html"), &["Item 52"]);
    for file in files_in(&yard.path("outbox")) {
        let bytes = std::fs::read(file).unwrap();
        let mail = mail_parser::MessageParser::default().parse(&bytes).unwrap();
        assert!(mail.message_id().is_some() && mail.date().is_some() && mail.subject().is_some());
        says(&mail.body_text(0).unwrap(), &["2015/1"]);
    }
    assert!(!files_in(&yard.path("outbox")).is_empty());
    yard.ok("demo .");
}

#[test]
fn the_demo_leaves_a_real_registry_alone() {
    says(&Yard::with_example().fails("demo ."), &["is not the demo's"]);
}

#[test]
fn a_vessel_reads_like_a_plan() {
    assert_snapshot!(Yard::with_demo().ok("due Cormorant"));
}

#[test]
fn explain_follows_the_records_to_the_status() {
    let yard = Yard::with_example();
    yard.import(&["eni,date,component,action\n02300001,2026-03-01,engine/lubricating-oil-tanks,replaced\n"]);
    assert_snapshot!(yard.ok("explain Example 8.06") + "\n" + &yard.ok("explain Example 7.04-2"));
}

#[test]
fn everything_fits_80_columns_and_names_the_edition() {
    let yard = Yard::with_demo();
    for command in [
        "due",
        "due --all",
        "questions",
        "explain Griet 19.06-5",
        "rules list",
        "rules show chapter-9",
        "checklist Aaltje",
        "vessel show Aaltje",
        "inspection due Aaltje",
        "plate check Dageraad",
    ] {
        let out = yard.ok(command);
        assert_eq!(out.lines().find(|line| line.chars().count() > 80), None, "{command}");
        says(&out, &["ES-TRIN 2015/1", "2025/1, is in force"]);
    }
}

#[test]
fn json_lists_the_outstanding_all_or_none() {
    let yard = Yard::with_example();
    let listed =
        |flags: &str| list(&yard.json(&format!("due {flags}"))["vessels"][0]["requirements"]).to_vec();
    let outstanding = listed("");
    assert!(outstanding.iter().all(|it| ["overdue", "due", "upcoming"].contains(&text(&it["status"]))));
    assert!(listed("--all").len() > outstanding.len() && listed("--summary").is_empty());
    let first = &outstanding[0];
    let fields = ["id", "table", "article", "paragraph", "deadline", "due_on"].map(|key| text(&first[key]));
    assert_eq!(fields, ["8.02-4", "32.02", "8.02", "(4)", "2025-01-01", "2031-06-01"]);
}

#[test]
fn fail_on_sets_the_exit_status() {
    let yard = Yard::with_example();
    assert_eq!(
        (yard.run("due --fail-on overdue").code, yard.run("due --fail-on due").code),
        (Some(0), Some(1))
    );
    yard.import(&["eni,date,requirement,result\n02300001,2025-02-01,8.10-3,not-met\n"]);
    assert_eq!(yard.run("due --summary --fail-on overdue").code, Some(1));
}

#[test]
fn the_library_gives_the_same_answer() {
    let yard = Yard::with_example();
    let registry = keelwatch::Registry::open(&yard.path("registry.sqlite")).unwrap();
    let answers = keelwatch::due(
        &registry,
        &keelwatch::Edition::built_in().unwrap(),
        "Example",
        TODAY.parse().unwrap(),
    )
    .unwrap();
    let answer = answers.iter().find(|answer| answer.requirement == "8.02-4").unwrap();
    assert_eq!((answer.status, answer.due_on), (keelwatch::Status::Due, "2031-06-01".parse().ok()));
}

#[test]
fn the_readme_shows_real_output_and_the_manual_real_settings() {
    let yard = Yard::with_demo();
    let (_, shown) = code_blocks("README.md").into_iter().find(|(kind, _)| kind == "text").unwrap();
    let (command, lines) = shown.split_once('\n').unwrap();
    assert!(yard.ok(command.trim_start_matches("$ keelwatch ")).starts_with(lines.trim_end_matches("...\n")));

    yard.write("settings.toml", &code_blocks("docs/settings.md")[0].1);
    let preview = |flags: &str| yard.ok(&format!("remind --dry-run --as-of 2027-03-10 {flags}"));
    assert_eq!(preview("--settings settings.toml"), preview(""));
}
