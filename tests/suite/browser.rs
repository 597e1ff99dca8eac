//! Chromium, for the tests that need a real browser.

use std::process::Command;

use crate::support::*;

pub fn chromium_flags(yard: &Yard) -> Vec<String> {
    let quiet = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update --disable-sync";
    let mut flags: Vec<_> = quiet.split(' ').map(str::to_owned).collect();
    flags.push(format!("--user-data-dir={}", yard.path("profile").display()));
    // Chromium refuses to start its sandbox as root.
    flags.extend(is_root().then(|| "--no-sandbox".to_owned()));
    flags
}

/// Prints a page, and returns the text of each sheet.
pub fn print(yard: &Yard, html: &str) -> Vec<String> {
    yard.write("page.html", html);
    let pdf = yard.path("page.pdf");
    let flags = ["--no-pdf-header-footer".to_owned(), format!("--print-to-pdf={}", pdf.display())];
    let run =
        Run::of(Command::new("chromium").args(chromium_flags(yard)).args(flags).arg(yard.path("page.html")));
    assert_eq!(run.code, Some(0), "{}", run.err);
    says(&Run::of(Command::new("pdfinfo").arg(&pdf)).out, &["(A4)"]);
    let text = Run::of(Command::new("pdftotext").arg("-layout").arg(&pdf).arg("-")).out;
    text.split_terminator('\u{c}').map(str::to_owned).collect()
}
