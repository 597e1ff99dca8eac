//! `keelwatch serve`

use std::io::{IsTerminal, Write};
use std::net::SocketAddr;

use super::{Context, desktop};
use crate::error::{Error, Result};
use crate::registry::{Credential, Registry};
use crate::rules::Editions;
use crate::web::{self, Site};

#[derive(clap::Args)]
pub(super) struct Args {
    #[command(subcommand)]
    command: Option<Command>,
    /// Any address but loopback needs a password
    #[arg(long, value_name = "ADDRESS:PORT", default_value = "127.0.0.1:8052")]
    listen: SocketAddr,
    /// Also answer to this host name, as behind a proxy; this needs a password
    #[arg(long, value_name = "NAME")]
    host: Vec<String>,
    /// Refuse every change
    #[arg(long)]
    read_only: bool,
    /// Open the browser. If keelwatch is already running at the address, do only that
    #[arg(long)]
    open: bool,
}

#[derive(clap::Subcommand)]
enum Command {
    /// Set the password, typed twice or read from standard input
    Password {
        /// Remove it instead
        #[arg(long)]
        remove: bool,
    },
    /// Make a token for the API and the calendar feed; without a name, list the tokens
    Token {
        name: Option<String>,
        /// Remove it instead
        #[arg(long, requires = "name")]
        remove: bool,
    },
}

pub(super) fn run(args: Args, context: &Context, out: &mut dyn Write) -> Result<()> {
    match args.command {
        Some(Command::Password { remove: true }) => remove(Credential::Password, "", context, out),
        Some(Command::Token { name: Some(name), remove: true }) => {
            remove(Credential::Token, &name, context, out)
        }
        Some(Command::Password { .. }) => {
            let hash = web::hash_password(&ask_password()?)?;
            Registry::open_or_create(&context.db()?)?.set_credential(
                Credential::Password,
                "",
                Some(&hash),
            )?;
            Ok(writeln!(out, "The password is set. Every page now needs a login.")?)
        }
        Some(Command::Token { name: Some(name), .. }) => {
            let (token, hash) = web::new_token()?;
            context.registry()?.set_credential(Credential::Token, &name, Some(&hash))?;
            note!("The token is shown only once. It replaces any earlier one named \"{name}\".");
            Ok(writeln!(out, "{token}")?)
        }
        Some(Command::Token { name: None, .. }) => Ok(context
            .registry()?
            .credentials(Credential::Token)?
            .iter()
            .try_for_each(|(name, _)| writeln!(out, "{name}"))?),
        None if args.open && desktop::is_serving(args.listen) => {
            desktop::open_browser(args.listen, context);
            let running = msg!("desktop-running", url = format!("http://{}/", args.listen));
            Ok(writeln!(out, "{}", context.translator().say(running))?)
        }
        None => serve(args, context, out),
    }
}

fn serve(args: Args, context: &Context, out: &mut dyn Write) -> Result<()> {
    let mut settings = context.settings.web.clone();
    settings.hosts.extend(args.host);
    settings.read_only |= args.read_only;
    let site = Site {
        listen: args.listen,
        db: context.db()?,
        editions: Editions::load(context.rules.as_deref())?,
        templates: context.templates()?.with_web_pages()?,
        as_of: context.given_as_of,
        language: context.given_language,
        currency: context.settings.currency.clone(),
        ladders: context.settings.reminders.clone(),
        settings,
        settings_file: context.settings.file.clone().or_else(crate::settings::Settings::default_path),
        has_given_password: ["KEELWATCH_SMTP_PASSWORD", "KEELWATCH_SMTP_PASSWORD_FILE"]
            .iter()
            .any(|name| std::env::var_os(name).is_some()),
        smtp: std::env::var("KEELWATCH_SMTP_URL").ok(),
        mail_from: std::env::var("KEELWATCH_MAIL_FROM").ok(),
    };
    web::serve(site, |address| {
        writeln!(out, "Serving {} at http://{address}/ until you press Ctrl-C.", context.db()?.display())?;
        if !address.ip().is_loopback() {
            note!(
                "warning: this is plain HTTP, so the password crosses the network unencrypted. Put a TLS proxy in front."
            );
        }
        if args.open {
            desktop::open_browser(address, context);
        }
        Ok(out.flush()?)
    })
}

fn remove(kind: Credential, name: &str, context: &Context, out: &mut dyn Write) -> Result<()> {
    match context.registry()?.set_credential(kind, name, None)? {
        true => Ok(writeln!(out, "Removed the {kind}.")?),
        false => Err(Error::not_found(format!(
            "there is no such {kind}. `keelwatch serve token` lists the tokens."
        ))),
    }
}

fn ask_password() -> Result<String> {
    let unread =
        |cause| Error::io(format!("cannot read the password: {cause}. Type it, or pipe it in as UTF-8."));
    if !std::io::stdin().is_terminal() {
        return std::io::stdin().lines().next().unwrap_or(Ok(String::new())).map_err(unread);
    }
    let terminal = console::Term::stderr();
    let ask = |prompt| terminal.write_str(prompt).and_then(|()| terminal.read_secure_line()).map_err(unread);
    let password = ask("New password: ")?;
    (ask("Once more: ")? == password)
        .then_some(password)
        .ok_or_else(|| Error::invalid("the two passwords differ. Try again."))
}
