//! Times the built program on invented fleets. `docs/speed.md` has the method and the figures.
//!
//! `cargo bench [-- VESSELS...]` measures; `cargo bench -- generate DIR VESSELS [SEED]` only writes a fleet.

mod generator;
mod office;
mod web;

use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

const SEED: u64 = 52;

fn main() {
    let args: Vec<String> = std::env::args().skip(1).filter(|arg| arg != "--bench").collect();
    let number = |text: &String| text.parse::<usize>().expect("a number");
    match &args[..] {
        [word, folder, vessels, seed @ ..] if word == "generate" => {
            let seed = seed.first().map_or(SEED, |seed| number(seed) as u64);
            generator::write(folder.as_ref(), number(vessels), seed).expect("a writable folder");
        }
        [] => [25_000, 250_000].into_iter().for_each(measure),
        sizes => sizes.iter().map(number).for_each(measure),
    }
}

fn keelwatch(folder: &Path, line: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_keelwatch"));
    command.current_dir(folder).args(line.split(' ')).args([
        "--db",
        "registry.sqlite",
        "--as-of",
        "2026-12-20",
    ]);
    command.stdout(Stdio::null()).stderr(Stdio::null());
    command
}

fn median(runs: usize, mut work: impl FnMut()) -> Duration {
    let time = |_| {
        let start = Instant::now();
        work();
        start.elapsed()
    };
    let mut times: Vec<_> = (0..runs).map(time).collect();
    times.sort();
    times[runs / 2]
}

fn show(what: &str, time: Duration, more: &str) {
    println!("{what:<44}{:>9.1} ms  {more}", time.as_secs_f64() * 1000.0);
}

fn run(folder: &Path, line: &str) {
    assert!(keelwatch(folder, line).status().expect("the program").success(), "{line}");
}

/// The most resident memory that Linux reports while the program runs, in MB.
fn peak_memory(folder: &Path, line: &str) -> u64 {
    let (mut child, mut peak) = (keelwatch(folder, line).spawn().expect("the program"), 0);
    while child.try_wait().expect("its status").is_none() {
        let status = std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap_or_default();
        let kilobytes = status
            .lines()
            .find_map(|line| line.strip_prefix("VmHWM:")?.trim_end_matches("kB").trim().parse().ok());
        peak = peak.max(kilobytes.unwrap_or(0));
        std::thread::sleep(Duration::from_millis(2));
    }
    assert!(child.wait().expect("its status").success(), "{line}");
    peak / 1000
}

/// Fetches every value of the rows that `due` reads, and does nothing with it.
fn plain_read(folder: &Path) -> rusqlite::Result<()> {
    let database = rusqlite::Connection::open(folder.join("registry.sqlite"))?;
    for table in ["vessels", "certificates", "works", "findings", "facts"] {
        let mut statement = database.prepare(&format!("SELECT * FROM {table}"))?;
        let columns = statement.column_count();
        let mut rows = statement.query([])?;
        while let Some(row) = rows.next()? {
            for column in 0..columns {
                std::hint::black_box(row.get::<_, rusqlite::types::Value>(column)?);
            }
        }
    }
    Ok(())
}

fn measure(vessels: usize) {
    let scratch = tempfile::tempdir().expect("a scratch folder");
    let (folder, runs) = (scratch.path(), if vessels > 50_000 { 3 } else { 11 });
    generator::write(folder, vessels, SEED).expect("a fleet");

    println!("\n{vessels} vessels, {} certificate events", vessels * 4);

    let import = median(3, || {
        let _ = std::fs::remove_file(folder.join("registry.sqlite"));
        run(folder, "import vessels.csv certificates.csv");
    });
    show("import of vessels and certificates", import, "");
    run(folder, "import works.csv findings.csv facts.csv");

    let plain = median(runs, || plain_read(folder).expect("the rows"));
    show("plain read of the rows", plain, "");
    for format in ["table", "csv", "json"] {
        let line = format!("due --summary --format {format}");
        // Each run is paired with a plain read just before it, as the machine's speed drifts.
        let pair =
            |_| (median(1, || plain_read(folder).expect("the rows")), median(1, || run(folder, &line)));
        let mut pairs: Vec<_> =
            (0..runs).map(pair).map(|(plain, time)| (time.div_duration_f64(plain), time)).collect();
        pairs.sort_by(|a, b| a.0.total_cmp(&b.0));
        let (ratio, time) = pairs[runs / 2];
        show(&line, time, &format!("{ratio:.1} x plain, {} MB", peak_memory(folder, &line)));
    }
    // Beyond this size the workbook needs many gigabytes of temporary files.
    let workbook = (vessels <= 50_000).then_some("plan --format xlsx");
    let long_outputs = [
        "due --format csv",
        "due --format json",
        "due --all --format json",
        "due --all --format table",
        "plan --format csv",
    ];
    for line in long_outputs.into_iter().chain(workbook) {
        let mut peak = 0;
        show(line, median(1, || peak = peak_memory(folder, line)), &format!("{peak} MB"));
    }
    let one = format!("due {}", generator::eni(vessels / 2));
    show("due for one vessel", median(21, || run(folder, &one)), "");
    web::measure(folder, vessels);
    // Beyond this size the import may outlast the time that a writer waits.
    if vessels <= 50_000 {
        office::measure(folder, vessels);
    }
}
