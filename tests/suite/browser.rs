//! Chromium, for the tests that need a real browser.

use std::process::Command;

use serde_json::{Value, json};

use crate::site::{Background, request};
use crate::support::*;

fn chromium_flags(yard: &Yard) -> Vec<String> {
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

/// A session of ChromeDriver. An open alert fails the next step.
pub struct Browser {
    session: String,
    _driver: Background,
}

fn call(url: &str, body: &Value) -> Value {
    let page = request("POST", url, &[("content-type", "application/json")], body.to_string().as_bytes());
    assert_eq!(page.status, 200, "{url} {body}: {}", page.body);
    serde_json::from_str::<Value>(&page.body).unwrap()["value"].take()
}

impl Browser {
    pub fn start(yard: &Yard) -> Browser {
        Browser::with(yard, json!({ "args": chromium_flags(yard) }))
    }

    /// A phone 360 pixels wide, set to a language.
    pub fn phone(yard: &Yard, language: &str) -> Browser {
        let flags = [chromium_flags(yard), vec![format!("--accept-lang={language}")]].concat();
        let screen =
            json!({ "deviceMetrics": { "width": 360, "height": 740, "pixelRatio": 1, "touch": false } });
        Browser::with(yard, json!({ "args": flags, "mobileEmulation": screen }))
    }

    fn with(yard: &Yard, options: Value) -> Browser {
        let log = std::fs::File::create(yard.path("driver.log")).unwrap();
        let driver = Background(Command::new("chromedriver").arg("--port=0").stdout(log).spawn().unwrap());
        let port: u16 = wait_for(|| {
            yard.read("driver.log").split_once("successfully on port ")?.1.split_once('.')?.0.parse().ok()
        });
        let url = format!("http://127.0.0.1:{port}/session");
        let session =
            call(&url, &json!({ "capabilities": { "alwaysMatch": { "goog:chromeOptions": options } } }));
        Browser { session: format!("{url}/{}", text(&session["sessionId"])), _driver: driver }
    }

    pub fn open(&self, url: &str) {
        call(&format!("{}/url", self.session), &json!({ "url": url }));
    }

    pub fn run(&self, script: &str) -> Value {
        call(&format!("{}/execute/sync", self.session), &json!({ "script": script, "args": [] }))
    }

    fn act(&self, selector: &str, action: &str, body: &Value) {
        let found = call(
            &format!("{}/element", self.session),
            &json!({ "using": "css selector", "value": selector }),
        );
        let id = text(found.as_object().unwrap().values().next().unwrap());
        call(&format!("{}/element/{id}/{action}", self.session), body);
    }

    pub fn click(&self, selector: &str) {
        // Clear of the buttons that stay at the foot of the screen.
        self.run(&format!("document.querySelector({selector:?}).scrollIntoView({{ block: 'center' }})"));
        self.act(selector, "click", &json!({}));
    }

    /// Clicks, and waits for the next page.
    pub fn follow(&self, selector: &str) {
        self.run("window.old = true");
        self.click(selector);
        wait_for(|| {
            (self.run("return !window.old && document.readyState == 'complete'") == true).then_some(())
        });
    }

    pub fn type_in(&self, selector: &str, text: &str) {
        self.act(selector, "value", &json!({ "text": text }));
    }

    /// The serious faults that axe-core finds on the page, and whether it scrolls sideways.
    pub fn faults(&self) -> Vec<String> {
        let axe = std::env::var("AXE_CORE").expect("AXE_CORE names axe.min.js, as in .ci/run");
        let script = std::fs::read_to_string(axe).unwrap()
            + ";return axe.run().then(found => found.violations
                .filter(it => ['serious', 'critical'].includes(it.impact))
                .map(it => `${it.id}: ${it.nodes[0].html}`)
                .concat(document.documentElement.scrollWidth > screen.width ? ['scrolls sideways'] : []))";
        list(&self.run(&script)).iter().map(|fault| text(fault).to_owned()).collect()
    }

    pub fn text(&self, selector: &str) -> String {
        text(&self.run(&format!("return document.querySelector('{selector}').innerText"))).to_owned()
    }
}

impl Drop for Browser {
    fn drop(&mut self) {
        request("DELETE", &self.session, &[], b"");
    }
}
