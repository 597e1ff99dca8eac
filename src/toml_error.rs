//! Mistakes in TOML files, by file, line and key.

/// The line that holds the byte at `offset`, counted from 1.
pub(crate) fn line_of(text: &str, offset: usize) -> usize {
    1 + text.bytes().take(offset).filter(|byte| *byte == b'\n').count()
}

/// Names the key but never repeats the line, which may hold a secret.
pub(crate) fn describe(file: &str, text: &str, error: &toml::de::Error) -> String {
    let line = line_of(text, error.span().map_or(0, |span| span.start));
    let written = text.lines().nth(line - 1).unwrap_or_default();
    let key = written.split_once('=').map(|(key, _)| key.trim_matches([' ', '\t', '{']));
    let key = key.map(|key| format!(", key {key}")).unwrap_or_default();
    format!("{file}, line {line}{key}: {}. Correct that line.", error.message())
}
