//! Plans, what-if and schedules, against figures worked out from the tables.

use serde_json::{Value, json};

use crate::support::*;

/// Two vessels of 2002 under 32.05, which renew every 7 years from 2031 and from 2029.
fn sisters() -> Yard {
    Yard::with(&[
        "eni,name,type,keel_laid,renewal_years,owner,inspection_body,certificate_kind,first_certificate,last_renewal,valid_until\n\
         02300001,One,motor-cargo,2002,7,North,Body A,rhine,2003-05-01,2024-06-01,2031-06-01\n\
         02300002,Two,motor-tanker,2002,7,South,Body B,rhine,2003-05-01,2022-03-01,2029-03-01\n",
        "ENI;Artikel;Kosten;Werfdagen\n;8.02-4;€ 1.000;1\n;8.02-5;2.500,50;\n;8.06;7000;4\n02300002;8.02-4;1500;\n",
    ])
}

fn figures(totals: &Value) -> Value {
    json!(["cost", "without_cost", "yard_days", "without_yard_days"].map(|key| &totals[key]))
}

#[test]
fn a_plan_adds_up_the_estimates_and_counts_what_has_none() {
    let yard = sisters();
    let plan = yard.json("plan");
    // Both have 8.02(4) and (5) at their next renewal. The second has its own cost, and the fleet's days.
    let next = |index: usize| &plan["vessels"][index]["visits"][0];
    assert_eq!((text(&next(0)["due_on"]), text(&next(0)["hardship_by"])), ("2031-06-01", "2029-12-01"));
    assert_eq!(figures(&next(0)["totals"]), json!([3500.5, 0, 1, 1]));
    assert_eq!(figures(&next(1)["totals"]), json!([4000.5, 0, 1, 1]));
    // 8.06 is dated 2045: the renewals of 2045 and 2050.
    let year = |year: i32| &list(&plan["years"]).iter().find(|it| it["year"] == year).unwrap()["cost"];
    assert_eq!(
        [2029, 2031, 2038, 2045, 2050].map(year),
        [&json!(4000.5), &json!(3500.5), &Value::Null, &json!(7000), &json!(7000)]
    );
    let items: usize =
        list(&yard.json("due")["vessels"]).iter().map(|it| list(&it["requirements"]).len()).sum();
    assert_eq!(figures(&plan["totals"]), json!([21501, items - 6, 10, items - 4]));

    says(&yard.ok("plan"), &[&format!("Cost 21501 ({} without an estimate)", items - 6)]);
    says(
        &yard.ok("plan Two --format csv"),
        &["02300002,Two,due,2029-03-01,2029,Engines and engine room,8.02-4,", ",1500,1,no,2027-09-01,"],
    );
    says(&yard.ok("plan --format html"), &["21,501", "<svg", "Estimated cost per year"]);
    assert_eq!(yard.json("plan --owner north")["totals"]["cost"], 10500.5);

    use calamine::{Data, Reader};
    yard.ok("plan --output plan.xlsx");
    let mut book: calamine::Xlsx<_> = calamine::open_workbook(yard.path("plan.xlsx")).unwrap();
    assert_eq!(book.worksheet_range("years").unwrap()[1][..3], [2029.0, 2.0, 4000.5].map(Data::Float));
    says(&yard.fails("plan --output registry.sqlite"), &["the registry itself"]);
}

#[test]
fn a_plan_shows_the_earlier_dates_of_an_announced_change() {
    let yard = Yard::with(&[
        "eni,name,type,keel_laid,renewal_years,certificate_kind,zone_r,first_certificate,last_renewal,valid_until\n\
        02300001,Example,day-trip,1980,5,union,yes,1981,2026-05-01,2031-05-01\n",
    ]);
    let plan = yard.json("plan");
    let announced = find(&plan["vessels"][0]["announced"], "id", "19.14-1");
    assert_eq!((text(&announced["due_on"]), text(&announced["hardship_by"])), ("2031-05-01", "2027-05-01"));
    let hit = &yard.json("schedule --requirement 19.14(1)")["months"][0]["vessels"][0]["hit"];
    assert_eq!((text(&hit["due_on"]), text(&hit["announced_due_on"])), ("2046-05-01", "2031-05-01"));
}

#[test]
fn facts_and_estimates_are_copied_to_a_sister_that_has_none() {
    let yard = sisters();
    yard.import(&["eni,fact,value,date\n02300002,crane,no,\n02300002,pushes,no,\n02300002,radar,yes,2020\n02300001,pushes,yes,\n"]);
    yard.ok("vessel copy Two One");
    assert_eq!(
        yard.ok("fact list One --format csv"),
        "eni,fact,value,date\n02300001,crane,no,\n02300001,pushes,yes,\n"
    );
    says(&yard.ok("estimate list One --format csv"), &["02300001,8.02-4,1500"]);
    says(&yard.ok("vessel copy Two One --overwrite"), &["Corrected fact for 02300001: pushes, no"]);
}

#[test]
fn a_fleet_estimate_can_be_corrected_and_exported() {
    let yard = sisters();
    says(&yard.fails("estimate add --requirement 8.06 --cost 1"), &["already on record"]);
    yard.ok("estimate edit 3 --cost 8000");
    yard.ok("export all.xlsx");
    yard.ok("import all.xlsx --db copy.sqlite");
    assert_eq!(yard.json("plan --db copy.sqlite")["totals"]["cost"], 23501);
}

/// How a requirement moves, as `forward 2038-06-01 2027-05-01 133`.
fn moved(yard: &Yard, flags: &str, id: &str) -> String {
    let report = yard.json(&format!("what-if Example {flags}"));
    let describe = |group: &Value| {
        let it = Some(find(&group["requirements"], "id", id)).filter(|it| !it.is_null())?;
        Some(format!(
            "{} {} {} {}",
            text(&group["direction"]),
            text(&it["before"]["due_on"]),
            text(&it["after"]["due_on"]),
            group["months"]
        ))
    };
    list(&report["moves"]).iter().find_map(describe).unwrap_or_default()
}

#[test]
fn what_if_gives_the_difference_and_changes_nothing() {
    let yard = Yard::with_example();
    yard.ok("vessel edit Example --renewal-years 7");
    let before = yard.ok("changes");
    for (flags, id, expected) in [
        ("--replace hull/bulkheads --on 2027-05-01", "3.03-1a", "forward 2038-06-01 2027-05-01 133"),
        ("--replace hull/bulkheads --on 2027-05-01", "8.06", ""),
        ("--replace hull/bulkheads --on 2027", "3.03-1a", "forward 2038-06-01 2027-01-01 137"),
        ("--replace hull/bulkheads --on 2026", "3.03-1a", "forward 2038-06-01 2026-12-20 137"),
        ("--convert wheelhouse --on 2033-06-01", "7.02-6-safety-glass", "forward  2033-06-01 null"),
        // The renewal of 2031 has caught it by then.
        ("--replace engine --on 2033-06-01", "8.02-4", ""),
        ("--replace engine --on 2033-06-01", "8.06", "forward 2045-06-01 2033-06-01 144"),
        // 2027, then 2034, which misses the date of 2035, then 2041.
        ("--renew-on 2027-10-01", "3.03-1a", "back 2038-06-01 2041-10-01 40"),
        ("--renew-on 2027-10-01", "8.02-4", "forward 2031-06-01 2027-10-01 44"),
        ("--extend-to 2032-02-01", "8.02-4", "back 2031-06-01 2032-02-01 8"),
        // 32.02 dates it 2035, and 33.02 the end of 2049.
        ("--move-to non-rhine", "15.03", "back 2038-06-01 2052-06-01 168"),
        ("--lapse", "8.06", "forward 2045-06-01 2031-06-01 168"),
        ("--lapse", "8.10-3", ""),
    ] {
        assert_eq!(moved(&yard, flags, id), expected, "{flags}: {id}");
    }
    says(
        &yard.ok("what-if Example --renew-on 2027-10-01"),
        &["by 3 years and 4 months", "Only the inspection body can confirm the effect of an early renewal"],
    );
    says(&yard.ok("what-if Example --renew-on 2031-09-01"), &["The certificate lapsed"]);
    says(&yard.fails("what-if Example --extend-to 2032-06-02"), &["The latest lawful date is 2032-06-01"]);
    says(&yard.fails("what-if Example --replace wheelhose"), &["Did you mean \"wheelhouse\"?"]);
    says(&yard.fails("what-if Example"), &["no change is given"]);
    assert_eq!(yard.ok("changes"), before);
}

#[test]
fn a_schedule_has_the_renewals_by_month_and_can_be_filtered() {
    let yard = sisters();
    yard.ok("booking add One --booked 2031-04-01");
    let schedule = yard.json("schedule");
    let month = |it: &Value| json!([it["month"], it["to_verify"], it["vessels"][0]["state"]]);
    assert_eq!(
        list(&schedule["months"]).iter().map(month).collect::<Vec<_>>(),
        [json!(["2029-03", 2, "unbooked"]), json!(["2031-06", 2, "booked"])]
    );
    assert_eq!(schedule["unbooked"], json!(["02300002"]));
    for (filter, count) in [
        ("--body 'body a'", 1),
        ("--owner South", 1),
        ("--type tug", 0),
        ("--regime new-rhine", 2),
        ("--regime none", 0),
        ("--until 2029", 1),
    ] {
        assert_eq!(list(&yard.json(&format!("schedule {filter}"))["months"]).len(), count, "{filter}");
    }
    says(
        &yard.ok("schedule --requirement 8.06 --format csv"),
        &["2045-06,02300001,One,", "2050-03,02300002,Two,"],
    );
    says(&yard.ok("schedule --format html"), &["March 2029 (1)", "booked for 1 April 2031"]);
}

#[test]
fn proposals_fill_the_weeks_that_are_left_and_name_the_rest() {
    // From Sunday 2026-12-20 to Saturday 2027-01-09 there are three weeks. One is booked.
    let rows: String = (1..=4).map(|number| format!("0230000{number},V{number},tug,2027-01-09\n")).collect();
    let yard = Yard::with(&[
        &format!("eni,name,type,valid_until\n{rows}02300005,Late,tug,2027-12-01\n"),
        "eni,booked\n02300001,2026-12-29\n",
    ]);
    let schedule = yard.json("schedule --capacity 1");
    let proposed: Vec<_> = list(&schedule["months"])
        .iter()
        .flat_map(|it| list(&it["vessels"]))
        .map(|it| text(&it["proposed"]))
        .collect();
    // Eight weeks before 30 November 2027 is Tuesday 5 October.
    assert_eq!(proposed, ["", "2026-12-21", "2027-01-04", "", "2027-10-04"]);
    assert_eq!(schedule["does_not_fit"], json!(["02300004"]));
    says(&yard.ok("schedule --capacity 1"), &["is left for 1: V4 (02300004)"]);
    assert_eq!(yard.json("schedule --capacity 2")["does_not_fit"], json!([]));
}
