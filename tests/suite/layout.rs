//! Reads the source: imports point one way, and the modules before the registry are pure.

use std::path::{Path, PathBuf};

/// A module may import those on its own line and on the lines above.
const ORDER: &[&str] = &[
    // An error says what is wrong with a date or an ENI, in a message that shows them.
    "error date message fleet",
    "toml_error",
    "files parallel progress wrap",
    "suggest dossiers",
    "rules",
    "translator",
    "history",
    "assess",
    "checks",
    "planning",
    "registry",
    "intake",
    "sheets",
    "printed",
    "documents",
    "revision",
    "render",
    "remind",
    "settings",
    "web api",
    "cli",
    "lib main",
];

/// The types that `lib.rs` exports, and their modules.
const EXPORTS: &[(&str, &str)] = &[
    ("Answer", "api"),
    ("Date", "date"),
    ("Edition", "rules"),
    ("Eni", "fleet"),
    ("Error", "error"),
    ("ErrorKind", "error"),
    ("Registry", "registry"),
    ("Status", "assess"),
];

/// The ways to a database, a file or the clock.
const IMPURE: &[&str] =
    &["rusqlite", "fs::", "std::fs", "files::", "SystemTime", "Instant", "::now", "::today", "timestamp("];

/// `files` is the way to files, `date` is the way to the clock, and `rules` loads editions from folders.
const MAY_BE_IMPURE: &[&str] = &["files", "date", "rules"];

struct Source {
    path: PathBuf,
    /// The top-level module that the file belongs to.
    module: String,
    /// How many `super::` lead from the file to the crate's root.
    depth: usize,
    code: String,
}

/// A file's code without comments and test-only items, and the test-only modules that it declares.
fn without_tests(text: &str) -> (String, Vec<&str>) {
    let (mut code, mut test_modules, mut lines) = (String::new(), Vec::new(), text.lines());
    while let Some(line) = lines.next() {
        if let Some(indent) = line.strip_suffix("#[cfg(test)]") {
            let ends_item = |line: &&str| {
                line.strip_prefix(indent)
                    .is_some_and(|it| !it.starts_with(' ') && it.ends_with([';', '}', ',']))
            };
            let last = lines.find(ends_item).unwrap_or_default();
            test_modules.extend(last.split_once("mod ").and_then(|(_, name)| name.strip_suffix(';')));
        } else if !line.trim_start().starts_with("//") {
            code.extend([line, "\n"]);
        }
    }
    (code, test_modules)
}

fn sources() -> Vec<Source> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let (mut sources, mut test_only, mut folders) = (Vec::new(), Vec::new(), vec![root.clone()]);
    while let Some(folder) = folders.pop() {
        for file in std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
            if file.is_dir() {
                folders.push(file);
            } else if file.extension().is_some_and(|ending| ending == "rs") {
                let path = file.strip_prefix(&root).unwrap().to_owned();
                let mut module = path.with_extension("");
                let is_parent = module.ends_with("mod") || module == Path::new("lib");
                let top = module.iter().next().unwrap().to_string_lossy().into_owned();
                if is_parent {
                    module.pop();
                }
                let text = std::fs::read_to_string(&file).unwrap();
                let (code, test_modules) = without_tests(&text);
                test_only.extend(test_modules.iter().map(|name| module.join(name)));
                sources.push(Source { path, module: top, depth: module.iter().count(), code });
            }
        }
    }
    sources.retain(|it| !test_only.iter().any(|module| it.path.with_extension("").starts_with(module)));
    assert!(sources.len() > 100, "the source was not found");
    sources
}

/// The first name of each path that starts at the crate's root.
fn imports(code: &str, depth: usize) -> Vec<&str> {
    fn name(path: &str) -> &str {
        path.trim_start().split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap_or_default()
    }
    let mut names = Vec::new();
    for root in ["crate::".to_owned(), "super::".repeat(depth.max(1))] {
        for rest in code.match_indices(&root).map(|(start, _)| &code[start + root.len()..]) {
            names.push(name(rest));
            let mut braces = 0;
            for (index, c) in rest.char_indices() {
                braces += i32::from(c == '{') - i32::from(c == '}');
                match (braces, c) {
                    (..=0, _) => break,
                    (1, '{' | ',') => names.push(name(&rest[index + 1..])),
                    _ => {}
                }
            }
        }
    }
    names.retain(|name| !name.is_empty());
    names
}

fn tier(name: &str) -> usize {
    let module = EXPORTS.iter().find(|(export, _)| *export == name).map_or(name, |(_, module)| module);
    let found = ORDER.iter().position(|line| line.split(' ').any(|it| it == module));
    found.unwrap_or_else(|| panic!("give `{name}` a place in ORDER or EXPORTS"))
}

#[test]
fn a_module_imports_only_those_before_it() {
    let mut faults = Vec::new();
    for source in sources() {
        let own = tier(&source.module);
        let later = imports(&source.code, source.depth).into_iter().filter(|name| tier(name) > own);
        faults.extend(later.map(|name| format!("{} imports {name}", source.path.display())));
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn documents_and_their_formats_do_not_know_the_registry() {
    for source in sources().iter().filter(|it| ["documents", "render"].contains(&it.module.as_str())) {
        let knows =
            imports(&source.code, source.depth).into_iter().any(|name| tier(name) == tier("registry"));
        assert!(!knows, "{} imports the registry: pass it `Dossiers`", source.path.display());
    }
}

#[test]
fn the_modules_before_the_registry_have_no_database_file_or_clock() {
    let mut faults = Vec::new();
    for source in sources() {
        if tier(&source.module) < tier("registry") && !MAY_BE_IMPURE.contains(&source.module.as_str()) {
            let named = IMPURE.iter().filter(|name| source.code.contains(**name));
            faults.extend(named.map(|name| format!("{} names {name}", source.path.display())));
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn imports_are_found_in_every_form_but_not_in_tests_or_comments() {
    let text = "use crate::{files, web::{a, b}};\n// crate::cli\n#[cfg(test)]\nmod cases;\n\
                #[cfg(test)]\nmod tests {\n    use crate::render;\n}\n\
                fn f() { crate::Date::today(); super::near(); super::super::remind::run() }";
    let (code, test_modules) = without_tests(text);
    assert_eq!(imports(&code, 2), ["files", "web", "Date", "remind"]);
    assert_eq!(test_modules, ["cases"]);
}
