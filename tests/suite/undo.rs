//! Change sets and `undo`, from the command and the web.

use crate::site::Site;
use crate::support::*;

const WORK: &str = "work add Example --date 1970 --component engine --action replaced";

#[test]
fn plain_undo_walks_back_and_an_undo_can_be_undone() {
    let yard = Yard::with_example();
    yard.ok("vessel edit Example --name Other");
    yard.ok("certificate remove 1");
    says(&yard.ok("undo"), &["change set 3 taken back (keelwatch certificate remove)", "keelwatch undo 4"]);
    assert_eq!(find(&yard.json("certificate list")["certificates"], "event", "issued")["id"], 1);
    yard.ok("undo");
    assert_eq!(yard.json("vessel list")["vessels"][0]["name"], "Example");
    says(&yard.fails("undo 2"), &["already been taken back, by change set 5"]);
    says(&yard.ok("undo 5"), &["change set 2 put back"]);
    assert_eq!(yard.json("vessel list")["vessels"][0]["name"], "Other");
    yard.ok("undo");
    says(&yard.ok("undo"), &["import of 0.csv, 1.csv"]);
    says(&yard.fails("undo"), &["nothing left"]);
    says(&yard.fails("undo 99"), &["no change set 99"]);
    assert_eq!(yard.json("changes")["changes"][0]["change_set"], 1);
    let sets = &yard.json("changes --sets")["change_sets"];
    assert_eq!((list(sets).len(), &sets[0]["undone"], &sets[7]["undoes"]), (8, &true.into(), &1.into()));
}

#[test]
fn a_vessel_that_was_taken_back_is_not_removed_and_can_be_imported_again() {
    let yard = Yard::with_example();
    yard.ok("undo");
    says(&yard.fails("due 02300001"), &["unknown vessel"]);
    says(&yard.fails("vessel restore 02300001"), &["no vessel 02300001 was removed"]);
    yard.import(&["eni,name,type\n02300001,Anew,tug\n"]);
    assert!(yard.json("vessel list")["vessels"][0]["length_m"].is_null());
    says(&yard.fails("undo 2"), &["depend on it: 3 (import of 0.csv"]);
    yard.ok("vessel remove Anew");
    yard.ok("undo");
    yard.ok("due Anew");
}

#[test]
fn only_changes_that_depend_on_a_set_stand_in_its_way() {
    let yard = Yard::with(&["eni,name,type,keel_laid\n02300001,Example,tug,1990\n"]);
    yard.ok("vessel edit Example --keel-laid 1960");
    yard.ok("remark add Example --remark Unrelated");
    yard.ok(WORK);
    let before = yard.ok("changes");
    says(&yard.fails("undo 1"), &["4 (keelwatch work add", "3 (keelwatch remark", "2 (keelwatch vessel"]);
    // The work of 1970 would lie before the keel.
    says(&yard.fails("undo 2"), &["4 (keelwatch work add"]);
    assert_eq!(yard.ok("changes"), before);
    yard.ok("undo 4");
    yard.ok("undo 2");
    says(&yard.ok("remark list"), &["Unrelated"]);
    yard.ok("remark remove 1");
    yard.ok("remark add Example --remark Unrelated");
    says(&yard.fails("undo 7"), &["8 (keelwatch remark add"]);
}

#[test]
fn changes_of_an_older_format_have_no_set() {
    let yard = Yard::new();
    std::fs::copy(project("tests/registries/format-5.sqlite"), yard.path("registry.sqlite")).unwrap();
    says(&yard.fails("undo"), &["older keelwatch", "cannot be undone"]);
    says(&yard.ok("changes"), &["[no change set]"]);
    yard.ok("vessel edit Example --name Other");
    yard.ok("undo");
    yard.ok("due Example");
}

#[test]
fn the_web_offers_undo_after_a_form_and_on_the_page_of_changes() {
    let site = Site::start(Yard::with_example(), "");
    let saved = site.fill("/records/remarks/new?eni=02300001", "remark=Mistake");
    let banner = site.get(saved.header("location"));
    says(&banner.body, &["action=\"/changes/2/undo\""]);
    says(&site.ok("/import"), &["href=\"/changes\""]);
    let refused = site.post(&banner, "/changes/1/undo", "");
    assert_eq!(refused.status, 409);
    says(&refused.body, &["depend on it: 2 (form on the web"]);
    let done = site.post(&banner, "/changes/2/undo", "");
    says(
        &site.ok(done.header("location")),
        &["change set 2 taken back", "Import of 0.csv", "/changes/3/undo"],
    );
    assert!(list(&site.yard.json("remark list")["remarks"]).is_empty());
    assert_eq!(site.post(&banner, "/changes/2/undo", "").status, 409);
}

#[test]
fn what_a_word_was_said_to_mean_is_taken_back_with_its_import() {
    let yard = Yard::new();
    yard.write("list.csv", "eni,name,type\n02300001,Example,Qwxz\n");
    yard.ok("import list.csv --value type:Qwxz=tug");
    yard.ok("undo");
    says(&yard.fails("import list.csv"), &["Qwxz"]);
    yard.ok("undo 2");
    yard.ok("import list.csv");
}
