//! Asks for a new password.

use std::io::IsTerminal;

use super::Context;
use crate::error::{Error, Result};

/// Typed twice at a terminal, or else the first line of standard input.
pub(super) fn ask_and_hash(context: &Context) -> Result<String> {
    let unread = |cause: std::io::Error| Error::io(msg!("password-unreadable", cause = cause.to_string()));
    if !std::io::stdin().is_terminal() {
        return crate::web::hash_password(
            &std::io::stdin().lines().next().unwrap_or(Ok(String::new())).map_err(unread)?,
        );
    }
    let terminal = console::Term::stderr();
    let ask = |prompt| {
        let prompt = format!("{}: ", context.translator().say(prompt));
        terminal.write_str(&prompt).and_then(|()| terminal.read_secure_line()).map_err(unread)
    };
    let password = ask(msg!("password-new"))?;
    if ask(msg!("password-again"))? != password {
        return Err(Error::invalid(msg!("password-differs")));
    }
    crate::web::hash_password(&password)
}
