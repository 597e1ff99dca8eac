//! Times pages of a running `keelwatch serve`, from the request to the last byte.

use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Child, Stdio};
use std::time::Duration;

use ureq::http::Response;

use super::{generator, keelwatch, median, run, show};

/// It stops when dropped. An answer with an error status ends the benchmark.
pub struct Server {
    process: Child,
    url: String,
    agent: ureq::Agent,
}

impl Server {
    pub fn start(folder: &Path) -> Server {
        let mut command = keelwatch(folder, "serve --listen 127.0.0.1:0");
        let mut process = command.stdout(Stdio::piped()).spawn().expect("the program");
        let line = process.stdout.as_mut().and_then(|out| BufReader::new(out).lines().next()?.ok());
        let url = line.iter().flat_map(|line| line.split(' ')).find(|word| word.starts_with("http://"));
        let agent = ureq::Agent::config_builder().proxy(None).max_redirects(0).build().new_agent();
        Server { process, url: url.expect("its address").to_owned(), agent }
    }

    pub fn get(&self, path: &str, cookie: &str) -> String {
        let page = self.agent.get(format!("{}{path}", self.url)).header("cookie", cookie).call();
        let mut page = page.unwrap_or_else(|error| panic!("GET /{path}: {error}"));
        assert_eq!(page.status(), 200, "GET /{path}");
        page.body_mut().read_to_string().expect("a page")
    }

    pub fn post(&self, path: &str, cookie: &str, fields: &[(&str, &str)]) -> Response<ureq::Body> {
        let request = self.agent.post(format!("{}{path}", self.url)).header("cookie", cookie);
        request.send_form(fields.iter().copied()).unwrap_or_else(|error| panic!("POST /{path}: {error}"))
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.process.kill().and_then(|()| self.process.wait());
    }
}

/// The median and the slowest.
pub fn show_spread(what: &str, mut times: Vec<Duration>) {
    times.sort();
    show(what, times[times.len() / 2], &format!("slowest {} ms", times[times.len() - 1].as_millis()));
}

pub fn measure(folder: &Path, vessels: usize) {
    let server = Server::start(folder);
    let get = |path: &str| server.get(path, "");

    show("fleet page, first view", median(1, || drop(get(""))), "");
    show("fleet page", median(21, || drop(get(""))), "");
    show("fleet page, sorted by name", median(21, || drop(get("?sort=name"))), "");
    run(folder, &format!("vessel edit {} --name Renamed", generator::eni(0)));
    show(
        "fleet page, after a change by command",
        median(1, || assert!(get("?sort=eni").contains("Renamed"))),
        "",
    );
    let times = (0..100)
        .map(|index| median(1, || drop(get(&format!("vessels/{}", generator::eni(index * vessels / 100))))));
    show_spread("vessel page, of 100 vessels", times.collect());
}
