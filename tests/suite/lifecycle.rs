//! The certificate's life: legal limits, warnings, and what a renewal settles.

use crate::support::*;

/// A vessel with one certificate, given as `event,date,kind,valid_until,state`.
fn certified(vessel: &str, certificate: &str) -> Yard {
    Yard::with(&[
        &format!("eni,name,keel_laid,type,high_speed\n02300001,Example,1990,{vessel}\n"),
        &format!("eni,event,date,kind,valid_until,state\n02300001,{certificate}\n"),
    ])
}

fn warning(yard: &Yard, code: &str) -> String {
    text(&find(&yard.json("due Example")["vessels"][0]["warnings"], "code", code)["message"]).to_owned()
}

#[test]
fn each_limit_allows_its_last_lawful_day_and_refuses_the_next() {
    let (cargo, union, rhine) =
        ("motor-cargo,no", "issued,2020-03-31,union,2027-03-31,", "issued,2020-03-31,rhine,2027-03-31,");
    let (issue, extension) = ("issued --date 2026-12-01", "extended --date 2026-12-01");
    let provisional = |ground: &str| format!("provisional --date 2026-08-31 --ground {ground}");
    let limits = [
        (cargo, union, issue, "--kind union", "2036-12-01", "Art. 10"),
        (cargo, rhine, issue, "--kind rhine", "2036-12-01", "2.06"),
        ("cabin,", "issued,2022-03-31,union,2027-03-31,", issue, "--kind union", "2031-12-01", "Art. 10"),
        (
            "motor-cargo,yes",
            "issued,2022-03-31,union,2027-03-31,",
            issue,
            "--kind union",
            "2031-12-01",
            "Art. 10",
        ),
        // In its last year a Dutch certificate is renewed from the old expiry; a German one is not.
        (cargo, rhine, "renewed --date 2026-12-01", "--state NL", "2037-03-31", "2.06"),
        (cargo, rhine, "renewed --date 2026-12-01", "--state DE", "2036-12-01", "2.06"),
        (cargo, rhine, "renewed --date 2026-03-30", "--state NL", "2036-03-30", "2.06"),
        (cargo, union, extension, "", "2027-09-30", "Art. 11"),
        (cargo, rhine, extension, "", "2028-03-31", "2.09(2)"),
        (cargo, union, &provisional("a"), "", "2026-09-30", "Art. 9"),
        (cargo, rhine, &provisional("d"), "", "2026-09-30", "2.05"),
        (cargo, union, &provisional("e"), "", "2026-09-30", "Art. 9"),
        (cargo, union, &provisional("f"), "", "2026-09-30", "Art. 9"),
        (cargo, rhine, &provisional("g"), "", "2027-02-28", "2.05"),
        (cargo, rhine, "amended --date 2026-12-01", "", "2027-03-31", "2.08"),
        (cargo, rhine, "duplicate --date 2026-12-01", "", "2027-03-31", "that it copies"),
    ];
    for (vessel, certificate, event, flags, last_day, article) in limits {
        let yard = certified(vessel, certificate);
        let add = |day: &str| format!("certificate add Example --event {event} {flags} --valid-until {day}");
        let next_day = last_day.parse::<chrono::NaiveDate>().unwrap().succ_opt().unwrap().to_string();
        says(
            &yard.fails(&add(&next_day)),
            &[article, &format!("The latest lawful date is {last_day}"), "--force"],
        );
        yard.ok(&add(last_day));
        assert_eq!(warning(&yard, "limit-exceeded"), "", "{event}");
    }
}

#[test]
fn case_17_a_union_certificate_is_extended_by_less_than_a_rhine_one() {
    let extension = "eni,event,date,valid_until\n02300001,extended,2026-12-01,2027-12-31\n";
    let in_columns = |kind| {
        format!("eni,name,type,certificate_kind,valid_until\n02300001,Example,tug,{kind},2027-03-31\n")
    };
    for union in
        [certified("tug,no", "issued,2020-03-31,union,2027-03-31,"), Yard::with(&[&in_columns("union")])]
    {
        says(
            &union.fails(&format!("import {}", union.files(&[extension]))),
            &["0.csv, line 2, column valid_until", "2027-09-30"],
        );
    }
    for rhine in
        [certified("tug,no", "issued,2020-03-31,rhine,2027-03-31,"), Yard::with(&[&in_columns("rhine")])]
    {
        rhine.import(&[extension]);
        assert_eq!(rhine.json("due")["vessels"][0]["certificate"]["valid_until"], "2027-12-31");
    }
}

#[test]
fn extensions_count_together() {
    let yard = certified("tug,no", "issued,2020-03-31,union,2027-03-31,");
    yard.ok("certificate add Example --event extended --date 2027-03-01 --valid-until 2027-07-31");
    says(
        &yard.fails("certificate add Example --event extended --date 2027-07-01 --valid-until 2027-11-30"),
        &["2027-09-30"],
    );
}

#[test]
fn grounds_b_and_c_have_no_fixed_limit() {
    let yard = certified("tug,no", "issued,2019-03-31,union,2026-03-31,");
    yard.ok(
        "certificate add Example --event provisional --date 2026-03-31 --ground c --valid-until 2027-06-01",
    );
    assert_eq!(yard.json("due")["vessels"][0]["certificate"]["state"], "provisional");
    assert_eq!(warning(&yard, "lapse"), "");
}

#[test]
fn case_18_is_refused_until_forced_and_the_warning_stays() {
    let yard = Yard::with(&["eni,name,type,high_speed\n02300001,Example,motor-cargo,yes\n"]);
    let add =
        "certificate add Example --event issued --date 2024-06-01 --kind union --valid-until 2031-06-01";
    says(&yard.fails(add), &["5 years at most", "2029-06-01"]);
    says(&yard.run(&format!("{add} --force")).err, &["warning:", "2029-06-01"]);
    yard.ok("vessel edit Example --owner Somebody");
    says(&warning(&yard, "limit-exceeded"), &["Art. 10", "2029-06-01"]);
    assert_eq!(yard.json("due")["vessels"][0]["certificate"]["valid_until"], "2031-06-01");
}

#[test]
fn case_19_the_extension_by_law_closes_the_gap() {
    let renewal = "eni,event,date,kind,valid_until\n02300001,renewed,2021-09-01,,2028-09-01\n";
    for (kind, lapses) in [("union", false), ("rhine", true)] {
        let yard = certified("tug,no", &format!("issued,2014-01-15,{kind},2021-01-15,"));
        yard.import(&[renewal]);
        assert_eq!(!warning(&yard, "lapse").is_empty(), lapses, "{kind}");
    }
}

#[test]
fn a_conversion_needs_an_inspection_until_the_certificate_is_amended() {
    let yard = Yard::with_example();
    let run = yard.run("work add Example --date 2026-03-01 --component wheelhouse --action converted");
    says(&run.err, &["before the next voyage", "2.08"]);
    says(&warning(&yard, "inspection-needed"), &["2026-03-01 (Wheelhouse)"]);
    yard.ok("certificate add Example --event amended --date 2026-03-20");
    assert_eq!(warning(&yard, "inspection-needed"), "");
}

#[test]
fn lengthening_a_new_type_and_a_joined_section_are_flagged() {
    let yard = Yard::with_example();
    yard.ok("fact add Example --fact length_m --value 110 --date 2025-01-01");
    assert_eq!(warning(&yard, "lengthened"), "");
    yard.ok("fact add Example --fact length_m --value 110.01 --date 2026-01-01");
    says(&warning(&yard, "lengthened"), &["beyond 110 m (2026-01-01)", "CCNR recommendation"]);
    yard.ok("fact add Example --fact type --value cabin --date 2026-02-01");
    says(&warning(&yard, "type-changed"), &["from motor cargo vessel to cabin vessel"]);
    yard.ok("work add Example --date 2026-01-01 --component hull/section --action installed");
    says(&warning(&yard, "review-needed"), &["joined hull section"]);
}

#[test]
fn a_move_to_a_union_certificate_names_the_derogations_at_risk() {
    let yard = Yard::with_example();
    yard.ok("finding add Example --date 2025-01-01 --requirement 8.06 --result derogated --reference 'CCNR 1/2025'");
    yard.ok("certificate add Example --event issued --date 2026-06-01 --kind union --zone-r yes --valid-until 2033-06-01");
    says(&warning(&yard, "certificate-moved"), &["do not carry over", "One derogation"]);
}

#[test]
fn a_renewal_lists_what_fell_due_and_one_command_records_it() {
    let yard = Yard::with_example();
    // Of the rows dated after the 2024 renewal, only two are dated by 2026.
    let out = yard.ok("certificate add Example --event renewed --date 2026-10-01 --valid-until 2033-10-01");
    says(&out, &["8.02-4", "8.02-5", "keelwatch finding renewal 02300001 --date 2026-10-01"]);
    assert!(!out.contains("8.10-3") && !out.contains("3.03-1a"), "{out}");
    yard.ok("finding renewal Example --not-met 8.02-5");
    assert_eq!(
        [yard.status("Example", "8.02-4"), yard.status("Example", "8.02-5")],
        ["met", "overdue 2026-10-01"]
    );
    says(&yard.ok("finding renewal Example"), &["Nothing changed"]);
    says(&yard.fails("finding renewal Example --date 2020-01-01"), &["no issue or renewal is on record"]);
}

#[test]
fn recording_a_renewal_in_one_step_closes_no_known_defect() {
    let yard = Yard::with_example();
    yard.ok("finding add Example --date 2026-09-01 --requirement 8.02-5 --result not-met");
    yard.ok("certificate add Example --event renewed --date 2026-10-01 --valid-until 2033-10-01");
    says(&yard.run("finding renewal Example").err, &["8.02-5 was found not to be met, and stays so"]);
    assert_eq!(
        [yard.status("Example", "8.02-4"), yard.status("Example", "8.02-5")],
        ["met", "overdue 2026-10-01"]
    );
}

#[test]
fn the_timeline_runs_from_the_keel_to_the_last_deadline() {
    let yard = Yard::with_example();
    yard.ok("certificate add Example --event duplicate --date 2025-05-05");
    let shown = yard.json("vessel show Example");
    let moments: Vec<_> = list(&shown["timeline"])
        .iter()
        .map(|it| format!("{} {}", text(&it["date"]), text(&it["kind"])))
        .collect();
    let expected = [
        "1962-03-10 built",
        "1963-05-01 certificate",
        "1963-05-02 gap",
        "2024-06-01 certificate",
        "2025-05-05 certificate",
        "2026-12-20 today",
        "2031-06-01 renewal",
        "2038-06-01 renewal",
        "2045-06-01 renewal",
    ];
    assert_eq!(moments, expected);
}
