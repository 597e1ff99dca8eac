//! The files of `src/rules/` import only earlier ones, so that no circle can form.

use std::fs;
use std::path::Path;

/// Every module under `src/rules/`, each after all that it may import.
const ORDER: &[&str] = &[
    // The files as written.
    "format/day",
    "format/choices",
    "format/plating",
    "format/certificates",
    "format/file",
    "format",
    "source",
    "summaries",
    // The model.
    "caveat",
    "facts",
    "condition",
    "component",
    "table",
    "requirement",
    "groups",
    "recurring",
    "entry",
    "check_file",
    "checks",
    "translations",
    "edition",
    // The code that links them.
    "link/linker",
    "link/vocabulary",
    "link/provisions",
    "link/amendments",
    "link/requirements",
    "link/papers",
    "link/certificates",
    "link",
    "editions",
    ROOT,
];

/// `rules/mod.rs`, which re-exports from all the others.
const ROOT: &str = "";

/// The name and the source of each module in a folder.
fn modules(folder: &Path, name: &str) -> Vec<(String, String)> {
    let read = |entry: std::io::Result<fs::DirEntry>| {
        let path = entry.unwrap().path();
        let own = match path.file_stem().unwrap().to_str().unwrap() {
            "mod" => name.to_owned(),
            stem => format!("{name}/{stem}").trim_start_matches('/').to_owned(),
        };
        if path.is_dir() { modules(&path, &own) } else { vec![(own, fs::read_to_string(path).unwrap())] }
    };
    fs::read_dir(folder).unwrap().flat_map(read).collect()
}

/// The module of `rules/` that a path in `module` leads to, if any.
fn target(module: &str, path: &str) -> Option<String> {
    let mut place: Vec<_> = module.split_terminator('/').collect();
    let mut steps = path.split("::").peekable();
    match *steps.peek()? {
        "self" | "super" => {}
        "crate" if path.starts_with("crate::rules") || path.starts_with("crate::Edition") => {
            place.clear();
            steps.nth(1);
        }
        _ => return None,
    }
    for step in steps.filter(|step| *step != "self") {
        if step == "super" {
            place.pop()?;
        } else {
            place.push(step);
        }
    }
    let mut prefixes = (0..=place.len()).rev().map(|length| place[..length].join("/"));
    prefixes.find(|name| ORDER.contains(&name.as_str()))
}

/// The later modules that a module's code names. Comments and unit tests do not count.
fn later_imports(module: &str, source: &str) -> Vec<String> {
    let later: Vec<_> = ORDER.iter().skip_while(|name| **name != module).skip(1).collect();
    let lines = source.lines().take_while(|line| *line != "#[cfg(test)]");
    let code = lines.filter(|line| !line.trim_start().starts_with("//"));
    let words = code.flat_map(|line| line.split(|c: char| !c.is_alphanumeric() && !"_:".contains(c)));
    let targets = words.filter(|word| word.contains("::")).filter_map(|path| target(module, path));
    targets.filter(|target| later.contains(&&target.as_str())).collect()
}

#[test]
fn each_file_of_the_rules_imports_only_earlier_ones() {
    let all = modules(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src/rules"), ROOT);
    for (module, source) in &all {
        assert!(ORDER.contains(&module.as_str()), "give `{module}` a place in ORDER");
        let later = later_imports(module, source);
        assert!(later.is_empty(), "`{module}` imports {later:?}, where \"\" is rules/mod.rs");
    }
    assert_eq!(all.len(), ORDER.len(), "ORDER names a module that does not exist");
}

#[test]
fn a_later_import_is_found_however_it_is_written() {
    assert_eq!(later_imports("facts", "use super::edition::Edition;"), ["edition"]);
    assert_eq!(later_imports("facts", "use super::{Edition, Table};"), [ROOT]);
    assert_eq!(later_imports("edition", "    super::link::link(&[])"), ["link"]);
    assert_eq!(later_imports("link/papers", "use super::Linker;"), ["link"]);
    assert_eq!(later_imports("format/file", "use crate::rules::Condition;"), [ROOT]);
    assert_eq!(later_imports("format/file", "use super::super::facts::Fact;"), ["facts"]);
    assert_eq!(later_imports("facts", "use super::format::FactKind;"), [""; 0]);
}
