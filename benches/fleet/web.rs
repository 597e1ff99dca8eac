//! Times pages of a running `keelwatch serve`, from the request to the last byte.

use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::Stdio;

use super::{generator, keelwatch, median, run, show};

pub fn measure(folder: &Path, vessels: usize) {
    let mut server =
        keelwatch(folder, "serve --listen 127.0.0.1:0").stdout(Stdio::piped()).spawn().expect("the program");
    let line =
        server.stdout.as_mut().and_then(|out| BufReader::new(out).lines().next()?.ok()).expect("its address");
    let url = line.split(' ').find(|word| word.starts_with("http://")).expect("its address");
    let agent = ureq::Agent::config_builder().proxy(None).build().new_agent();
    let get = |path: &str| {
        agent
            .get(format!("{url}{path}"))
            .call()
            .and_then(|mut page| page.body_mut().read_to_string())
            .expect("a page")
    };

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
    let mut times: Vec<_> = times.collect();
    times.sort();
    show("vessel page, of 100 vessels", times[50], &format!("slowest {} ms", times[99].as_millis()));
    server.kill().and_then(|()| server.wait()).expect("its end");
}
