//! Runs the vessel-in, answer-out files of `tests/cases`. Their README gives the format.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde_json::Value;

use crate::support::*;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct CaseFile {
    base: Case,
    case: Vec<Case>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Case {
    name: String,
    flags: String,
    vessel: BTreeMap<String, String>,
    certificates: Option<Vec<String>>,
    works: Vec<String>,
    findings: Vec<String>,
    facts: Vec<String>,
    equipment: Vec<String>,
    articles: Option<Vec<String>>,
    state: Option<String>,
    renewals: Vec<String>,
    expect: BTreeMap<String, String>,
    says: BTreeMap<String, String>,
    certain: BTreeMap<String, bool>,
    shortcoming: BTreeMap<String, bool>,
    none_is: Vec<String>,
    alternatives: BTreeMap<String, Vec<String>>,
    warnings: Vec<String>,
    assumptions: Vec<String>,
    questions: Vec<String>,
}

fn sheets(base: &Case, case: &Case) -> Vec<String> {
    let mut vessel = base.vessel.clone();
    vessel.extend(case.vessel.clone());
    let (headers, cells): (Vec<_>, Vec<_>) = vessel.into_iter().unzip();
    let certificates = case.certificates.clone().or(base.certificates.clone()).unwrap_or_default();
    let records = [
        ("event,date,kind,zone_r,valid_until,state,ground", &certificates),
        ("date,component,action", &case.works),
        ("date,requirement,result,until", &case.findings),
        ("fact,value,date", &case.facts),
        (
            "equipment,installed,approved,approval,documented,agent,role,power_kw,category,manufactured,replacement",
            &case.equipment,
        ),
    ];
    let mut sheets = vec![format!("eni,name,{}\n02300001,Case,{}\n", headers.join(","), cells.join(","))];
    for (header, rows) in records.into_iter().filter(|(_, rows)| !rows.is_empty()) {
        sheets.push(
            rows.iter().fold(format!("eni,{header}\n"), |sheet, row| format!("{sheet}02300001,{row}\n")),
        );
    }
    sheets
}

/// Every way in which the answer differs from what the case expects.
fn differences(base: &Case, case: &Case) -> Vec<String> {
    let yard = Yard::new();
    let sheets = sheets(base, case);
    let files = yard.files(&sheets.iter().map(String::as_str).collect::<Vec<_>>());
    let run = yard.run(&format!(
        "due --all --format json {} --from {}",
        case.flags,
        files.replace(' ', " --from ")
    ));
    let Ok(report) = serde_json::from_str::<Value>(&run.out) else { return vec![run.err] };
    let vessel = &report["vessels"][0];
    let strings = |value: &Value| list(value).iter().map(|item| text(item).to_owned()).collect::<Vec<_>>();

    let mut checks = Vec::new();
    let mut check = |holds: bool, what: String| checks.push((holds, what));
    if let Some(articles) = &case.articles {
        check(strings(&vessel["articles"]) == *articles, format!("articles are {}", vessel["articles"]));
    }
    if let Some(state) = &case.state {
        check(vessel["certificate"]["state"] == **state, format!("certificate is {}", vessel["certificate"]));
    }
    if !case.renewals.is_empty() {
        check(
            strings(&vessel["renewals"]).starts_with(&case.renewals),
            format!("renewals are {}", vessel["renewals"]),
        );
    }
    for (id, expected) in &case.expect {
        let requirement = find(&vessel["requirements"], "id", id);
        let (status, question) =
            expected.split_once(" ?").map_or((expected.as_str(), None), |(a, b)| (a, Some(b)));
        let found = if requirement.is_null() { "unlisted".to_owned() } else { verdict(requirement) };
        check(found == status, format!("{id} is `{found}`, not `{status}`"));
        if let Some(question) = question {
            let asked = strings(&requirement["questions"]);
            let holds =
                if question == "none" { asked.is_empty() } else { asked.iter().any(|fact| fact == question) };
            check(holds, format!("{id} asks {asked:?}, not {question}"));
        }
    }
    for (id, phrase) in &case.says {
        let requirement = find(&vessel["requirements"], "id", id).to_string();
        check(requirement.contains(phrase), format!("`{phrase}` is not in {requirement}"));
    }
    for (field, flags) in [("certain", &case.certain), ("shortcoming", &case.shortcoming)] {
        for (id, expected) in flags {
            let found = &find(&vessel["requirements"], "id", id)[field];
            check(found == expected, format!("`{field}` of {id} is {found}"));
        }
    }
    for word in &case.none_is {
        let fits = |row: &&Value| row["status"] == **word || row[word] == true;
        let ids: Vec<_> =
            list(&vessel["requirements"]).iter().filter(fits).map(|row| text(&row["id"])).collect();
        check(ids.is_empty(), format!("{ids:?} are {word}"));
    }
    for (fact, articles) in &case.alternatives {
        let other = find(&vessel["alternatives"], "fact", fact);
        let holds = !other.is_null() && strings(&other["articles"]) == *articles;
        check(holds, format!("the alternatives are {}", vessel["alternatives"]));
    }
    for (field, key, names) in [
        ("warnings", "code", &case.warnings),
        ("assumptions", "code", &case.assumptions),
        ("questions", "fact", &case.questions),
    ] {
        for name in names {
            let absent = find(&vessel[field], key, name.trim_start_matches('!')).is_null();
            check(absent == name.starts_with('!'), format!("{field} do not fit `{name}`: {}", vessel[field]));
        }
    }
    assert!(!checks.is_empty(), "case `{}` expects nothing", case.name);
    checks.into_iter().filter(|(holds, _)| !holds).map(|(_, what)| what).collect()
}

fn run_file(name: &str) {
    let file: CaseFile =
        toml::from_str(&std::fs::read_to_string(project(&format!("tests/cases/{name}.toml"))).unwrap())
            .unwrap();
    let failures = file.case.iter().flat_map(|case| {
        differences(&file.base, case).into_iter().map(|what| format!("{}: {what}", case.name))
    });
    let failures: Vec<_> = failures.collect();
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

macro_rules! case_files {
    ($($name:ident),*) => {
        $(#[test]
        fn $name() {
            run_file(stringify!($name));
        })*

        #[test]
        fn every_case_file_is_run() {
            let files = files_in(&project("tests/cases"));
            let cases = files.iter().filter(|path| path.extension().is_some_and(|it| it == "toml"));
            assert_eq!(cases.count(), [$(stringify!($name)),*].len());
        }
    };
}

case_files!(
    worked,
    regimes,
    provisions,
    conditions,
    works_and_findings,
    thin_records,
    equipment,
    one_row,
    lost_relief,
    corrections,
    concerns,
    caveats
);
