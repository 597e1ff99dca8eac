//! Twenty users read and write at once while an import changes every vessel. No write may fail or be lost.

use std::collections::{HashMap, HashSet};
use std::io::Write;
use std::path::Path;
use std::process::Stdio;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use super::generator::eni;
use super::web::{Server, show_spread};
use super::{keelwatch, median, show};

/// Half are owners, and half surveyors.
const USERS: usize = 20;
/// As the generator deals them out.
const VESSELS_PER_OWNER: usize = 5;
const PASSWORD: &str = "a benchmark's password";
/// The generator records nothing about it.
const REQUIREMENT: &str = "8.02-5";

struct User<'a> {
    server: &'a Server,
    name: String,
    is_owner: bool,
    /// The vessels that only this user writes to.
    vessels: Vec<String>,
    cookie: String,
    form_token: String,
}

/// A write that the server has acknowledged. Its note is unique.
struct Saved {
    author: String,
    eni: String,
    note: String,
    time: Duration,
}

fn form_token(page: &str) -> String {
    let (_, rest) = page.split_once("name=\"csrf\" value=\"").expect("a form");
    rest.split('"').next().unwrap_or_default().to_owned()
}

fn add_user(folder: &Path, name: &str, role: &[&str]) {
    let mut command = keelwatch(folder, "user add");
    let mut child = command.arg(name).args(role).stdin(Stdio::piped()).spawn().expect("the program");
    writeln!(child.stdin.take().expect("its input"), "{PASSWORD}").expect("its input");
    assert!(child.wait().expect("its status").success(), "user add {name}");
}

impl<'a> User<'a> {
    fn new(number: usize, folder: &Path, server: &'a Server) -> User<'a> {
        let (name, is_owner) = (format!("user{number}"), number < USERS / 2);
        match is_owner {
            true => add_user(folder, &name, &["--role", "owner", "--owner", &format!("Owner {number}")]),
            false => add_user(folder, &name, &["--role", "surveyor"]),
        }
        let token = form_token(&server.get("login", ""));
        let login = server.post("login", "", &[("csrf", &token), ("name", &name), ("password", PASSWORD)]);
        let set = login.headers()["set-cookie"].to_str().expect("a cookie");
        let cookie = set.split(';').next().unwrap_or_default().to_owned();
        let vessels = (0..VESSELS_PER_OWNER).map(|own| eni(number * VESSELS_PER_OWNER + own)).collect();
        User { server, name, is_owner, vessels, form_token: form_token(&server.get("", &cookie)), cookie }
    }

    fn read(&self, path: &str) -> Duration {
        median(1, || drop(self.server.get(path, &self.cookie)))
    }

    /// Where the user writes: an owner's walk through the ship, or a surveyor's survey.
    fn form(&self, eni: &str) -> String {
        format!("vessels/{eni}/{}", if self.is_owner { "review" } else { "findings" })
    }

    fn write(&self, eni: &str, note: String) -> Saved {
        let (column, answer) = if self.is_owner { ("review", "complies") } else { ("result", "met") };
        let [answer_field, note_field, was_field] =
            [column, "note", "was"].map(|it| format!("{it}-{REQUIREMENT}"));
        let fields = [
            ("csrf", self.form_token.as_str()),
            ("row", REQUIREMENT),
            (&answer_field, answer),
            (&note_field, &note),
            (&was_field, "something else"),
        ];
        let time = median(1, || drop(self.server.post(&self.form(eni), &self.cookie, &fields)));
        Saved { author: self.name.clone(), eni: eni.to_owned(), note, time }
    }

    /// Goes from vessel to vessel without a pause. Returns the times of the reads, and the writes.
    fn work_until(&self, is_over: &AtomicBool) -> (Vec<Duration>, Vec<Saved>) {
        let (mut reads, mut writes) = (Vec::new(), Vec::new());
        for (round, eni) in self.vessels.iter().cycle().enumerate() {
            reads.extend(["", &format!("vessels/{eni}"), &self.form(eni)].map(|path| self.read(path)));
            writes.push(self.write(eni, format!("round {round} of {}", self.name)));
            if is_over.load(Ordering::Relaxed) {
                break;
            }
        }
        (reads, writes)
    }
}

/// The sheet of vessels, with "New" before every name.
fn write_renamed_fleet(folder: &Path) -> std::io::Result<()> {
    let sheet = std::fs::read_to_string(folder.join("vessels.csv"))?;
    let mut lines = sheet.lines();
    let header = lines.next().map(str::to_owned);
    let renamed: Vec<_> =
        header.into_iter().chain(lines.map(|line| line.replacen(',', ",New ", 1))).collect();
    std::fs::write(folder.join("renamed.csv"), renamed.join("\n"))
}

fn check_registry(folder: &Path, vessels: usize, writes: &[Saved]) -> rusqlite::Result<()> {
    let database = rusqlite::Connection::open(folder.join("registry.sqlite"))?;
    let pairs = |sql: &str| -> rusqlite::Result<HashSet<(String, String)>> {
        database.prepare(sql)?.query_map([], |row| row.try_into())?.collect()
    };
    let logged = pairs(
        "SELECT author, after ->> 'note' FROM changes JOIN change_sets ON change_sets.id = change_set
         WHERE kind = 'form'",
    )?;
    let acknowledged: HashSet<_> = writes.iter().map(|it| (it.author.clone(), it.note.clone())).collect();
    assert_eq!(logged, acknowledged, "every write is on record, with its author");

    let standing = pairs(&format!(
        "SELECT eni, note FROM (SELECT eni, requirement, note FROM findings
         UNION ALL SELECT eni, requirement, note FROM reviews) WHERE requirement = '{REQUIREMENT}'"
    ))?;
    let latest: HashMap<_, _> = writes.iter().map(|it| (it.eni.clone(), it.note.clone())).collect();
    assert_eq!(standing, latest.into_iter().collect(), "each vessel has its latest write");

    let renamed: u32 =
        database.query_row("SELECT count(*) FROM vessels WHERE name LIKE 'New %'", [], |row| row.get(0))?;
    assert_eq!(renamed as usize, vessels, "the import is whole");
    Ok(())
}

pub fn measure(folder: &Path, vessels: usize) {
    if vessels < USERS * VESSELS_PER_OWNER {
        return println!("too few vessels for {USERS} users");
    }
    let server = Server::start(folder);
    let users: Vec<_> = (0..USERS).map(|number| User::new(number, folder, &server)).collect();
    let (owner, surveyor) = (&users[0], &users[USERS - 1]);
    for (what, user, path) in [
        ("an owner's fleet page", owner, String::new()),
        ("a surveyor's fleet page", surveyor, String::new()),
        ("survey page", surveyor, surveyor.form(&surveyor.vessels[0])),
    ] {
        show(what, median(21, || _ = user.read(&path)), "");
    }

    write_renamed_fleet(folder).expect("a writable folder");
    let (is_over, start) = (AtomicBool::new(false), Instant::now());
    let mut import = keelwatch(folder, "import renamed.csv").spawn().expect("the program");
    let (reads, writes): (Vec<_>, Vec<_>) = std::thread::scope(|scope| {
        let working: Vec<_> = users.iter().map(|user| scope.spawn(|| user.work_until(&is_over))).collect();
        let status = import.wait();
        is_over.store(true, Ordering::Relaxed);
        assert!(status.expect("its status").success(), "the import");
        show(&format!("import of every vessel, beside {USERS} users"), start.elapsed(), "");
        working.into_iter().map(|user| user.join().expect("no error")).unzip()
    });
    let (reads, writes) = (reads.concat(), writes.into_iter().flatten().collect::<Vec<_>>());
    check_registry(folder, vessels, &writes).expect("the registry");
    show_spread(&format!("their {} reads", reads.len()), reads);
    show_spread(
        &format!("their {} writes, none lost", writes.len()),
        writes.iter().map(|it| it.time).collect(),
    );
}
