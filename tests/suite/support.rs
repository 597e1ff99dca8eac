//! A scratch folder with a registry, and the program run inside it.

use std::io::{Seek, Write};
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;

pub const TODAY: &str = "2026-12-20";
/// That of each user from [`Yard::add_user`].
pub const USERS_PASSWORD: &str = "correct-horse";

/// A 1962 Rhine cargo vessel, renewed on 2024-06-01 until 2031-06-01.
pub const VESSELS: &str = "eni,name,type,keel_laid,length_m,beam_m,email\n\
    02300001,Example,motor-cargo,1962-03-10,80,9.5,owner@example.org\n";
pub const CERTIFICATES: &str = "eni,event,date,kind,valid_until\n\
    02300001,issued,1963-05-01,rhine,\n\
    02300001,renewed,2024-06-01,rhine,2031-06-01\n";

pub struct Yard(tempfile::TempDir);

#[derive(Debug)]
pub struct Run {
    pub code: Option<i32>,
    pub out: String,
    pub err: String,
}

impl Run {
    pub fn of(command: &mut Command) -> Run {
        command.output().unwrap().into()
    }
}

impl From<std::process::Output> for Run {
    fn from(output: std::process::Output) -> Run {
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Run { code: output.status.code(), out: text(output.stdout), err: text(output.stderr) }
    }
}

impl Yard {
    pub fn new() -> Yard {
        Yard(tempfile::tempdir().unwrap())
    }

    pub fn with(files: &[&str]) -> Yard {
        let yard = Yard::new();
        yard.import(files);
        yard
    }

    pub fn with_example() -> Yard {
        Yard::with(&[VESSELS, CERTIFICATES])
    }

    pub fn with_demo() -> Yard {
        let yard = Yard::new();
        yard.ok("demo .");
        yard
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), contents).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.path(name)).unwrap()
    }

    /// Writes each text to a numbered file, and returns their names for a command line.
    pub fn files(&self, files: &[&str]) -> String {
        let write = |(index, text): (usize, &&str)| {
            self.write(&format!("{index}.csv"), text);
            format!("{index}.csv")
        };
        files.iter().enumerate().map(write).collect::<Vec<_>>().join(" ")
    }

    /// Changes the registry behind the program's back.
    pub fn sql(&self, sql: &str) {
        rusqlite::Connection::open(self.path("registry.sqlite")).unwrap().execute_batch(sql).unwrap();
    }

    pub fn import(&self, files: &[&str]) -> String {
        self.ok(&format!("import {}", self.files(files)))
    }

    /// `line` is split at spaces, except inside single quotes. The day is [`TODAY`] unless it gives one.
    pub fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_keelwatch"));
        for (name, _) in std::env::vars().filter(|(name, _)| name.starts_with("KEELWATCH_")) {
            command.env_remove(name);
        }
        command.current_dir(self.0.path()).env("KEELWATCH_DB", "registry.sqlite");
        for name in ["HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME"] {
            command.env(name, self.0.path());
        }
        for (index, part) in line.split('\'').enumerate() {
            if index % 2 == 1 {
                command.arg(part);
            } else {
                command.args(part.split_whitespace());
            }
        }
        if !line.contains("--as-of") {
            command.args(["--as-of", TODAY]);
        }
        command
    }

    pub fn run(&self, line: &str) -> Run {
        Run::of(&mut self.command(line))
    }

    /// With one line on standard input.
    pub fn run_with_input(&self, line: &str, input: &str) -> Run {
        let mut file = tempfile::tempfile().unwrap();
        writeln!(file, "{input}").and_then(|()| file.rewind()).unwrap();
        Run::of(self.command(line).stdin(file))
    }

    /// `user` is a name and its options, such as `ada --role admin`.
    #[track_caller]
    pub fn add_user(&self, user: &str) -> String {
        let run = self.run_with_input(&format!("user add {user}"), USERS_PASSWORD);
        assert_eq!(run.code, Some(0), "{}", run.err);
        run.out
    }

    #[track_caller]
    pub fn ok(&self, line: &str) -> String {
        let run = self.run(line);
        assert_eq!(run.code, Some(0), "`{line}` failed: {}", run.err);
        run.out
    }

    /// The error of a command that must fail.
    #[track_caller]
    pub fn fails(&self, line: &str) -> String {
        let run = self.run(line);
        assert_eq!(run.code, Some(2), "`{line}` did not fail cleanly: {run:?}");
        run.err
    }

    #[track_caller]
    pub fn json(&self, line: &str) -> Value {
        serde_json::from_str(&self.ok(&format!("{line} --format json"))).unwrap()
    }

    /// Some columns of every record of a kind, a line for each, such as `engine|353|2011`.
    #[track_caller]
    pub fn records(&self, kind: &str, columns: &str) -> Vec<String> {
        let all = self.json(&format!("{kind} list"));
        let records = all.as_object().unwrap().values().find_map(Value::as_array).unwrap();
        let cell = |value: &Value| match value {
            Value::Null | Value::String(_) => text(value).to_owned(),
            other => other.to_string(),
        };
        let line =
            |record: &Value| columns.split(' ').map(|name| cell(&record[name])).collect::<Vec<_>>().join("|");
        records.iter().map(line).collect()
    }

    /// Imports one text, and returns the notes and warnings.
    #[track_caller]
    pub fn notes(&self, file: &str, options: &str) -> String {
        let run = self.run(&format!("import {} {options}", self.files(&[file])));
        assert_eq!(run.code, Some(0), "{}", run.err);
        run.err
    }

    /// The error of importing one text.
    #[track_caller]
    pub fn refuses(&self, file: &str, options: &str) -> String {
        self.fails(&format!("import {} {options}", self.files(&[file])))
    }

    /// A requirement's status and due date, as `due 2031-06-01`.
    #[track_caller]
    pub fn status(&self, vessel: &str, id: &str) -> String {
        verdict(find(&self.json(&format!("due {vessel} --all"))["vessels"][0]["requirements"], "id", id))
    }
}

pub fn verdict(requirement: &Value) -> String {
    format!("{} {}", text(&requirement["status"]), text(&requirement["due_on"])).trim().to_owned()
}

pub fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

#[track_caller]
pub fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap()
}

/// The element whose `key` has a value, or null.
#[track_caller]
pub fn find<'a>(elements: &'a Value, key: &str, value: &str) -> &'a Value {
    list(elements).iter().find(|element| element[key] == value).unwrap_or(&Value::Null)
}

/// Asserts that each phrase is in the text, however its lines were broken.
#[track_caller]
pub fn says(text: &str, phrases: &[&str]) {
    let flat = text.split_whitespace().collect::<Vec<_>>().join(" ");
    for phrase in phrases {
        assert!(flat.contains(phrase), "`{phrase}` is not in:\n{text}");
    }
}

pub fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// The files directly in a folder, by name.
pub fn files_in(folder: &Path) -> Vec<PathBuf> {
    let entries = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let mut files: Vec<_> = entries.filter(|path| path.is_file()).collect();
    files.sort();
    files
}

pub fn is_root() -> bool {
    Run::of(Command::new("id").arg("-u")).out.trim() == "0"
}

/// Polls until there is a value. The limit only keeps a broken test from hanging.
#[track_caller]
pub fn wait_for<T>(mut value: impl FnMut() -> Option<T>) -> T {
    for _ in 0..12_000 {
        if let Some(value) = value() {
            return value;
        }
        std::thread::sleep(std::time::Duration::from_millis(10));
    }
    panic!("it never happened");
}

/// The language and the text of each fenced block in a page of the manual.
pub fn code_blocks(page: &str) -> Vec<(String, String)> {
    let text = std::fs::read_to_string(project(page)).unwrap();
    let blocks = text.split("```").skip(1).step_by(2).filter_map(|block| block.split_once('\n'));
    blocks.map(|(kind, block)| (kind.to_owned(), block.to_owned())).collect()
}
