//! `keelwatch serve`

use std::io::Write;
use std::net::SocketAddr;

use super::{Context, desktop, password};
use crate::error::{Error, Result};
use crate::registry::{Credential, Registry};
use crate::web::{self, Site};

#[derive(clap::Args)]
pub(super) struct Args {
    #[command(subcommand)]
    command: Option<Command>,
    /// Any address but loopback needs a login
    #[arg(long, value_name = "ADDRESS:PORT", default_value = "127.0.0.1:8052")]
    listen: SocketAddr,
    /// Also answer to this host name, as behind a proxy; this needs a login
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
    /// Set an admin's password that belongs to no user, typed twice or read from standard input
    Password {
        /// Remove it instead
        #[arg(long)]
        remove: bool,
    },
    /// Make a token for the API and the calendar feed; without a name, list the tokens
    Token {
        name: Option<String>,
        /// Give it this user's rights, and not an admin's
        #[arg(long, value_name = "NAME", requires = "name", conflicts_with = "remove")]
        user: Option<String>,
        /// Remove it instead
        #[arg(long, requires = "name")]
        remove: bool,
    },
}

pub(super) fn run(args: Args, context: &Context, out: &mut dyn Write) -> Result<()> {
    match args.command {
        Some(Command::Password { remove: true }) => remove(Credential::Password, "", context, out),
        Some(Command::Token { name: Some(name), remove: true, .. }) => {
            remove(Credential::Token, &name, context, out)
        }
        Some(Command::Password { .. }) => {
            let hash = password::ask_and_hash(context)?;
            Registry::open_or_create(&context.db()?)?.set_credential(
                Credential::Password,
                "",
                &hash,
                None,
            )?;
            Ok(writeln!(out, "{}", context.translator().say(msg!("password-set")))?)
        }
        Some(Command::Token { name: Some(name), user, .. }) => {
            let (registry, (token, hash)) = (context.registry()?, web::new_token()?);
            let user = user.map(|name| super::user::find(&name, &registry)).transpose()?;
            if let Some(user) = user.as_ref().filter(|user| user.is_disabled) {
                return Err(Error::invalid(msg!("token-of-disabled", name = &user.viewer.name)));
            }
            registry.set_credential(Credential::Token, &name, &hash, user.map(|user| user.id))?;
            note!("{}", context.translator().say(msg!("token-shown-once", name = name)));
            Ok(writeln!(out, "{token}")?)
        }
        Some(Command::Token { name: None, .. }) => {
            let line = |(name, user): (String, Option<String>)| {
                [name].into_iter().chain(user).collect::<Vec<_>>().join("\t")
            };
            Ok(context.registry()?.tokens()?.into_iter().try_for_each(|it| writeln!(out, "{}", line(it)))?)
        }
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
        rules: context.rules.clone(),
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
    match context.registry()?.remove_credential(kind, name)? {
        true => Ok(writeln!(out, "Removed the {kind}.")?),
        false => Err(Error::not_found(format!(
            "there is no such {kind}. `keelwatch serve token` lists the tokens."
        ))),
    }
}
