//! Tells the user why a command failed, in the language of `--lang`.

use std::error::Error as _;

use crate::error::Error;
use crate::fleet::{Language, Scalar};
use crate::message::Locale;

pub(super) fn report(error: &Error) {
    note!("error: {}", translated(error));
}

/// Ends the process over arguments that do not parse, or after showing the help.
pub(super) fn exit_with_usage(usage: clap::Error) -> ! {
    match usage.source().and_then(|cause| cause.downcast_ref::<Error>()) {
        Some(cause) if language() != Language::English => {
            note!("{}", usage.to_string().trim_end().replace(&cause.to_string(), &translated(cause)));
            std::process::exit(usage.exit_code())
        }
        _ => usage.exit(),
    }
}

fn translated(error: &Error) -> String {
    Locale::plain(language()).say(&error.message())
}

/// Read from the raw arguments, since the failure may be that they do not parse.
fn language() -> Language {
    let words: Vec<_> = std::env::args_os().map(|word| word.to_string_lossy().into_owned()).collect();
    let options = words.iter().enumerate().take_while(|(_, word)| *word != "--");
    let given = options.filter_map(|(position, word)| match word.as_str() {
        "--lang" => words.get(position + 1).map(String::as_str),
        word => word.strip_prefix("--lang="),
    });
    given.last().and_then(Language::parse).unwrap_or(Language::English)
}
