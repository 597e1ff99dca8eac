//! Files that go out: CSV for Excel, `--output`, and exports over edited ones.

use crate::site::Site;
use crate::support::*;

const BOAT: &str = "eni,name,type,length_m,owner\n02300001,Boot;=1+1;x,tug,20.5,\"A,=2\"\n";

#[test]
fn formulas_are_neutralised_under_either_separator() {
    let yard = Yard::with(&[BOAT]);
    says(&yard.ok("vessel list --format csv"), &["02300001,Boot;=1+1;x,tug,,,20.5,", ",\"A,=2\","]);
    let excel = yard.ok("vessel list --excel");
    assert!(excel.starts_with("\u{feff}eni;name;type;") && excel.ends_with("\r\n"), "{excel}");
    says(&excel, &["02300001;\"Boot;'=1+1;x\";tug;;;20,5;", ";A,'=2;"]);
    says(&yard.fails("due --excel --format json"), &["--excel is a form of CSV"]);
}

#[test]
fn every_csv_has_a_form_for_excel_in_which_articles_keep_their_point() {
    let site = Site::start(Yard::with_example(), "");
    site.yard.ok("estimate add Example --requirement 8.02-4 --cost 1200.5");
    for command in ["due", "plan", "schedule", "rules list", "inspection due", "fact list"] {
        let header = site.yard.ok(&format!("{command} --excel")).lines().next().unwrap().to_owned();
        assert!(header.starts_with('\u{feff}') && header.contains(';') && !header.contains(','), "{command}");
    }
    says(&site.ok("/"), &["/due.csv"]);
    says(&site.ok("/due.csv"), &["\u{feff}eni;name;", ";8.02-4;32.02;8.02;"]);
    says(&site.ok("/plan/report?format=csv"), &["\u{feff}eni;name;", ";1200,5;"]);
    says(&site.ok("/schedule?format=csv"), &["\u{feff}"]);
}

#[test]
fn any_result_can_go_to_a_file() {
    let yard = Yard::with_example();
    for command in ["item52 Example", "checklist Example", "due", "vessel list", "rules show 8.06", "changes"]
    {
        assert_eq!(yard.ok(&format!("{command} --output result.txt")), "Wrote result.txt.\n");
        assert_eq!(yard.read("result.txt"), yard.ok(command), "{command}");
    }
    yard.ok("due -o due.json");
    assert!(yard.read("due.json").starts_with('{'));
    yard.fails("due Nobody --output due.json");
    assert!(yard.read("due.json").starts_with('{'));
    assert_eq!(yard.run("due --fail-on due --output due.txt").code, Some(1));
    assert!(yard.path("due.txt").exists());
    says(&yard.fails("import 0.csv --output 0.csv"), &["would overwrite"]);
    says(&yard.fails("due --output registry.sqlite"), &["the registry itself"]);
}

#[test]
fn an_export_keeps_a_copy_of_what_was_edited() {
    let yard = Yard::with_example();
    for target in ["out", "out.xlsx"] {
        yard.ok(&format!("export {target}"));
        yard.ok(&format!("vessel edit Example --owner {target}"));
        assert!(!yard.ok(&format!("export {target}")).contains("kept"));
    }
    let edited = "eni;name;type\n02300009;Mine;tug\n";
    yard.write("out/vessels.csv", edited);
    says(&yard.ok("export out"), &["a copy is kept as out/kept-edits/1/vessels.csv"]);
    assert_eq!(yard.read("out/kept-edits/1/vessels.csv"), edited);
    yard.ok("import out");
    yard.fails("due Mine");
    yard.write("out.xlsx", "saved again");
    says(&yard.ok("export out.xlsx"), &["kept-edits/1/out.xlsx"]);
    assert_eq!(yard.read("kept-edits/1/out.xlsx"), "saved again");
}
