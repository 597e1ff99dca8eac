//! `keelwatch doctor`

use std::io::Write;

use super::Context;
use super::remind::Route;
use crate::assess::{Options, assess};
use crate::date::Date;
use crate::error::{Error, ErrorKind, Result};
use crate::history::contradictions;
use crate::intake::slips;
use crate::registry::Registry;
use crate::remind::Pending;
use crate::render::text;

#[derive(Default)]
struct Checkup {
    lines: Vec<(&'static str, String)>,
    problems: usize,
}

impl Checkup {
    fn ok(&mut self, text: impl Into<String>) {
        self.lines.push(("ok       ", text.into()));
    }

    fn note(&mut self, text: impl Into<String>) {
        self.lines.push(("note     ", text.into()));
    }

    fn problem(&mut self, text: impl ToString) {
        self.lines.push(("PROBLEM  ", text.to_string()));
        self.problems += 1;
    }
}

pub(super) fn run(context: &Context, out: &mut dyn Write) -> Result<()> {
    let mut checkup = Checkup::default();
    settings(context, &mut checkup);
    if let Err(error) = context.registry().and_then(|registry| records(&registry, context, &mut checkup)) {
        checkup.problem(context.translator().say(error.message()));
    }
    checkup.lines.iter().try_for_each(|(mark, line)| text::hang(out, mark, line))?;
    match checkup.problems {
        0 => Ok(writeln!(out, "No problem found.")?),
        count => Err(Error::invalid(format!("problems found: {count}. Each says above what to do."))),
    }
}

fn settings(context: &Context, checkup: &mut Checkup) {
    checkup.ok(context
        .settings
        .file
        .as_ref()
        .map_or("No settings file: the defaults hold.".to_owned(), |file| {
            format!("Settings: {}", file.display())
        }));
    checkup.note(context.notice());
    let from_environment = |name| std::env::var(name).ok();
    let route = Route {
        smtp: from_environment("KEELWATCH_SMTP_URL"),
        from: from_environment("KEELWATCH_MAIL_FROM"),
        outbox: None,
    };
    match route.open(context) {
        Ok((_, Some(transport))) => checkup.ok(format!(
            "Mail is set up for {}. `keelwatch remind test ADDRESS` tries it.",
            transport.channel()
        )),
        Ok((_, None)) => checkup.note("No mail server is set up, so `remind` needs --smtp or --outbox."),
        Err(error) => checkup.problem(error),
    }
}

fn records(registry: &Registry, context: &Context, checkup: &mut Checkup) -> Result<()> {
    let damage = registry.damage()?;
    if !damage.is_empty() {
        return Err(Error::new(
            ErrorKind::RegistryDamaged,
            format!("The registry is damaged: {}. Restore it from a backup.", damage.join("; ")),
        ));
    }
    checkup.ok(format!(
        "Registry {}: format {}, and SQLite finds it whole.",
        context.db()?.display(),
        registry.version()?
    ));

    let (translator, mut count, before) = (context.translator(), 0, checkup.problems);
    registry.each_dossier(|dossier| {
        count += 1;
        let (eni, name) = (dossier.vessel.eni, &dossier.vessel.name);
        for found in contradictions(&context.edition, &dossier).into_iter().filter(|found| !found.is_breach) {
            let (record, cause) = (found.sheet.singular(), translator.say(found.message));
            checkup.problem(format!(
                "{name} ({eni}), {record}, {}: {cause} `keelwatch {record} list {eni}` shows it.",
                found.column
            ));
        }
        for slip in slips(&context.edition, &dossier, context.cell_reader().today) {
            checkup.note(format!(
                "{name} ({eni}), {}, {}: {}",
                slip.sheet.singular(),
                slip.column,
                translator.say(slip.message)
            ));
        }
        let warnings = crate::checks::warnings(&assess(&context.edition, &dossier, Options::on(Date::MAX)));
        for warning in
            warnings.into_iter().filter(|it| matches!(it.code, "limit-exceeded" | "unknown-record"))
        {
            checkup.note(format!("{name} ({eni}): {}", translator.say(warning.message)));
        }
        Ok(())
    })?;
    if checkup.problems == before {
        checkup.ok(format!("Vessels: {count}, and no record contradicts another."));
    }
    for gap in super::remind::gaps(&Pending::new(context.reminder_run(registry))?) {
        checkup.note(format!("Reminders: {gap}"));
    }
    Ok(())
}
