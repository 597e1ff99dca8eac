//! Rebuilds the binary when a file that is built into it changes.

fn main() {
    for path in ["aliases.toml", "rules", "locales", "templates", "examples"] {
        println!("cargo::rerun-if-changed={path}");
    }
}
