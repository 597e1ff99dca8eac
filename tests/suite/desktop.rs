//! Use from an office PC: the browser and wildcards. `packaging/windows` tests what needs Windows.

use crate::support::*;

#[cfg(unix)]
#[test]
fn open_starts_the_browser_and_a_second_start_does_only_that() {
    let yard = Yard::with_example();
    yard.write("browser.sh", "#!/bin/sh\necho \"$1\" >> opened\n");
    let made = std::process::Command::new("install")
        .args(["browser.sh", "browser"])
        .current_dir(yard.path("."))
        .status();
    assert!(made.unwrap().success());
    let serve = |yard: &Yard, address: &str, browser: &str| {
        let mut command = yard.command(&format!("serve --open --listen {address}"));
        command.env("BROWSER", yard.path(browser));
        command
    };
    let first = serve(&yard, "127.0.0.1:0", "browser");
    let site = crate::site::Site::run(yard, first);
    let opened = |times| {
        let all = format!("{}/\n", site.url).repeat(times);
        wait_for(|| std::fs::read_to_string(site.yard.path("opened")).ok().filter(|it| *it == all))
    };
    opened(1);
    let again = |browser| Run::of(&mut serve(&site.yard, site.url.trim_start_matches("http://"), browser));
    says(&again("browser").out, &["already running"]);
    opened(2);
    site.yard.write("password", "a long enough password\n");
    let password = std::fs::File::open(site.yard.path("password")).unwrap();
    assert_eq!(Run::of(site.yard.command("serve password").stdin(password)).code, Some(0));
    says(&again("missing").err, &["could not be started", &site.url]);
}

#[test]
fn no_arguments_in_a_terminal_print_the_help() {
    says(&Run::of(&mut std::process::Command::new(env!("CARGO_BIN_EXE_keelwatch"))).err, &["Usage:"]);
}

#[test]
fn import_expands_wildcards_and_leaves_out_lock_files() {
    let yard = Yard::new();
    yard.write("fleet [new]/vessels.csv", VESSELS);
    yard.write("fleet [new]/PAPERS.CSV", CERTIFICATES);
    yard.write("fleet [new]/~$vessels.csv", "\0");
    yard.ok("import 'fleet [new]/*.csv'");
    assert_eq!(yard.records("certificate", "event"), ["issued", "renewed"]);
    says(&yard.fails("import *.xlsx"), &["cannot read *.xlsx"]);
    yard.fails("import 'fleet [new]/*.csv' --output 'fleet [new]/vessels.csv'");
    assert_eq!(yard.read("fleet [new]/vessels.csv"), VESSELS);
}
