//! `keelwatch remind`

use std::io::Write;
use std::path::PathBuf;

use super::{Context, TableOrJson};
use crate::error::{Error, Result};
use crate::fleet::{Eni, Language};
use crate::message::Locale;
use crate::registry::{DeliveryState, Registry};
use crate::remind::{self, Attempt, Outbox, Overrides, Pending, Postmaster, Run, Transport};
use crate::render::text;

#[derive(clap::Args)]
pub(super) struct Args {
    #[command(subcommand)]
    command: Option<Command>,
    /// Show what would go, and record nothing
    #[arg(long)]
    dry_run: bool,
    /// Also send the reminders that a server refused for good
    #[arg(long)]
    retry_failed: bool,
    #[command(flatten)]
    route: Route,
}

#[derive(clap::Args)]
pub(super) struct Route {
    /// Write .eml files into this folder, in place of SMTP
    #[arg(long, global = true, value_name = "DIR")]
    pub outbox: Option<PathBuf>,
    /// The mail server: smtp://USER@HOST:587 (STARTTLS) or smtps://USER@HOST:465
    #[arg(long, global = true, env = "KEELWATCH_SMTP_URL", hide_env_values = true, value_name = "URL")]
    pub smtp: Option<String>,
    /// The sender, such as "Fleet <fleet@example.org>"
    #[arg(long, global = true, env = "KEELWATCH_MAIL_FROM", value_name = "ADDRESS")]
    pub from: Option<String>,
}

#[derive(clap::Subcommand)]
enum Command {
    /// Send a test message, and record nothing
    Test { address: String },
    /// Set the language of the reminders for contacts who have none
    Language {
        #[arg(value_parser = super::choice::<Language>(Language::NAMES))]
        language: Language,
    },
    /// List the deliveries, newest first
    Log {
        vessel: Option<String>,
        #[arg(long, value_enum, default_value_t)]
        format: TableOrJson,
    },
}

impl Route {
    /// Checks the settings. The transport is None if none is set up.
    pub fn open(&self, context: &Context) -> Result<(Postmaster, Option<Box<dyn Transport>>)> {
        let (settings, given) =
            (&context.settings.mail, Overrides { smtp: self.smtp.as_deref(), from: self.from.as_deref() });
        let postmaster = given.postmaster(settings, context.templates()?)?;
        let transport: Option<Box<dyn Transport>> = match &self.outbox {
            Some(folder) => Some(Box::new(Outbox(folder.clone()))),
            None => given.server(settings, &postmaster)?.map(|server| Box::new(server) as _),
        };
        Ok((postmaster, transport))
    }

    pub fn require(&self, context: &Context) -> Result<(Postmaster, Box<dyn Transport>)> {
        let (postmaster, transport) = self.open(context)?;
        let file = context
            .settings
            .file
            .clone()
            .or_else(crate::settings::Settings::default_path)
            .unwrap_or_default();
        let unset = || {
            Error::settings(format!(
                "nothing was sent, as no way to deliver is set up. Use one of:\n  \
                 --smtp smtp://USER@HOST:587 (or KEELWATCH_SMTP_URL, or mail.smtp in {})\n  \
                 --outbox DIR, to write .eml files\n  --dry-run, to see what would go",
                file.display()
            ))
        };
        Ok((postmaster, transport.ok_or_else(unset)?))
    }
}

pub(super) fn run(args: Args, context: &Context, out: &mut dyn Write) -> Result<()> {
    match &args.command {
        Some(Command::Test { address }) => return test(address, &args.route, context, out),
        Some(Command::Log { vessel, format }) => return log(vessel.as_deref(), *format, context, out),
        Some(Command::Language { language }) => {
            context.registry()?.set_default_language(*language)?;
            return Ok(writeln!(
                out,
                "{}",
                context.translator().say(msg!("mail-language-set", language = *language))
            )?);
        }
        None => {}
    }
    let registry = context.registry()?;
    let run = Run { retry_failed: args.retry_failed, ..context.reminder_run(&registry) };
    if args.dry_run {
        return preview(run, &registry, out);
    }
    let (postmaster, mut transport) = args.route.require(context)?;
    let (pending, attempts) = remind::deliver(run, &postmaster, &mut *transport)?;
    report_gaps(&pending);
    let (sent, unsent): (Vec<_>, Vec<_>) = attempts.iter().partition(|it| it.state == DeliveryState::Sent);
    let printed = print_sent(&sent, run, out);
    if unsent.is_empty() {
        return printed;
    }
    // A fault that stopped the run is told once, for all whom it held up.
    let line = |group: &[&Attempt]| {
        let Some(first) = group.first() else { return String::new() };
        let others = if group.len() > 1 { format!(" and {} more", group.len() - 1) } else { String::new() };
        let cause = first.cause.as_ref().map(|cause| Locale::english().say(cause)).unwrap_or_default();
        let next = match first.state {
            DeliveryState::Failed => "If the address is right, use --retry-failed",
            _ => "The next run tries again",
        };
        format!("\n  {}{others}: {}. {next}.", first.recipient, cause.trim_end_matches('.'))
    };
    Err(Error::mail(format!(
        "{} of {} emails were not delivered:{}",
        unsent.len(),
        attempts.len(),
        unsent
            .chunk_by(|a, b| a.state != DeliveryState::Failed && a.cause == b.cause)
            .map(line)
            .collect::<String>()
    )))
}

fn print_sent(sent: &[&Attempt], run: Run, out: &mut dyn Write) -> Result<()> {
    for attempt in sent {
        writeln!(out, "{}: {}", attempt.recipient, attempt.subject)?;
    }
    let trial = if run.day.trial { " This was a trial for a future day: real runs ignore it." } else { "" };
    Ok(writeln!(
        out,
        "Delivered {} {}.{trial}",
        sent.len(),
        if sent.len() == 1 { "email" } else { "emails" }
    )?)
}

fn preview(run: Run, registry: &Registry, out: &mut dyn Write) -> Result<()> {
    let pending = Pending::new(run)?;
    report_gaps(&pending);
    for (_, letter) in registry.in_flight(run.day)?.iter().filter(|(id, _)| pending.repeats.contains(id)) {
        text::hang(out, "", &format!("To {}, repeated: {}\n", letter.recipient, letter.subject))?;
    }
    for digest in pending.digests.values() {
        text::hang(out, "", &format!("To {}: {}", digest.address, digest.subject()))?;
        for vessel in &digest.vessels {
            vessel.items.iter().try_for_each(|item| {
                text::hang(out, "  - ", &format!("{}: {}", vessel.name, item.headline))
            })?;
        }
        writeln!(out)?;
    }
    Ok(writeln!(
        out,
        "Emails that would go: {}. Nothing was sent or recorded.",
        pending.digests.len() + pending.repeats.len()
    )?)
}

fn report_gaps(pending: &Pending) {
    gaps(pending).iter().for_each(|gap| note!("warning: {gap}"));
}

/// Says who is not being reminded, so that silence is never mistaken for "nothing due".
pub(super) fn gaps(pending: &Pending) -> Vec<String> {
    let mut gaps = Vec::new();
    let list = |vessels: &[(Eni, String)]| {
        let named: Vec<_> = vessels.iter().take(50).map(|(eni, name)| format!("{name} ({eni})")).collect();
        let rest = vessels.len() - named.len();
        named.join(", ") + &if rest > 0 { format!(" and {rest} more") } else { String::new() }
    };
    if !pending.without_contact.is_empty() {
        gaps.push(format!(
            "something is due, but no contact takes the reminder: {}. Add one with `keelwatch contact add`.",
            list(&pending.without_contact)
        ));
    }
    if !pending.without_expiry.is_empty() {
        gaps.push(format!("no expiry is on record, so nobody is reminded of it: {}. Record it with `keelwatch certificate add`.",
            list(&pending.without_expiry)
        ));
    }
    for address in &pending.refused {
        gaps.push(format!(
            "a reminder to {address} was refused earlier. Correct the address, or use --retry-failed."
        ));
    }
    gaps
}

fn test(address: &str, route: &Route, context: &Context, out: &mut dyn Write) -> Result<()> {
    let (postmaster, mut transport) = route.require(context)?;
    let letter = postmaster.test_letter(address, context.document_translator().locale)?;
    transport.send(&letter).map_err(|why| Error::mail(msg!("smtp-test-failed", cause = why.cause)))?;
    Ok(writeln!(out, "Sent a test message from {} to {address} ({}).", postmaster.from, transport.channel())?)
}

fn log(vessel: Option<&str>, format: TableOrJson, context: &Context, out: &mut dyn Write) -> Result<()> {
    let registry = context.registry()?;
    let eni = vessel.map(|vessel| registry.find(vessel)).transpose()?.map(|dossier| dossier.vessel.eni);
    let deliveries = registry.deliveries(eni, None)?;
    if format == TableOrJson::Json {
        return super::write_json(out, &serde_json::json!({ "deliveries": deliveries }));
    }
    if deliveries.is_empty() {
        writeln!(out, "No delivery is on record.")?;
    }
    for it in deliveries {
        let trial = if it.trial { format!(" (trial for {})", it.as_of) } else { String::new() };
        writeln!(out, "{}  {}  {}{trial}", it.at, it.state, it.recipient)?;
        [Some(it.subject), it.detail].iter().flatten().try_for_each(|line| text::hang(out, "    ", line))?;
    }
    Ok(())
}
