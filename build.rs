//! Rebuilds the binary when a file that is built into it changes.

fn main() {
    for folder in ["rules", "locales", "templates", "examples"] {
        println!("cargo::rerun-if-changed={folder}");
    }
}
