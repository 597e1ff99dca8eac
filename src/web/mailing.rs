//! The web application's own way to send mail, and its daily run of the reminders.

use std::sync::Arc;
use std::time::{Duration, Instant};

use super::{App, Site};
use crate::date::Date;
use crate::error::{Error, Result};
use crate::fleet::Language;
use crate::registry::{LastRun, Registry};
use crate::remind::{self, MailSettings, Overrides, Postmaster, Run, Smtp};
use crate::rules::Edition;
use crate::settings::Settings;

const BETWEEN_LOOKS: Duration = Duration::from_secs(60);
const BETWEEN_TRIES: Duration = Duration::from_secs(3600);

impl Site {
    /// As the file has them now, since the settings page changes it.
    pub(super) fn mail_settings(&self) -> Result<MailSettings> {
        let file = self.settings_file.clone().filter(|file| file.exists());
        Ok(file.map(|file| Settings::load(Some(file))).transpose()?.unwrap_or_default().mail)
    }

    fn overrides(&self) -> Overrides<'_> {
        Overrides { smtp: self.smtp.as_deref(), from: self.mail_from.as_deref() }
    }

    pub(super) fn postmaster(&self) -> Result<Postmaster> {
        self.overrides().postmaster(&self.mail_settings()?, self.templates.clone())
    }

    pub(super) fn mail_server(&self, postmaster: &Postmaster) -> Result<Smtp> {
        self.overrides()
            .server(&self.mail_settings()?, postmaster)?
            .ok_or_else(|| Error::settings(msg!("mail-no-server")))
    }

    pub(super) fn reminder_run<'a>(
        &'a self,
        registry: &'a Registry,
        edition: &'a Edition,
        day: Date,
    ) -> Run<'a> {
        Run::new(registry, edition, &self.ladders, day, self.language.unwrap_or(Language::English))
    }
}

/// Sends the reminders if the switch is on and no run has succeeded today. Returns whether it tried.
fn send_if_due(app: &App) -> Result<bool> {
    let (site, today) = (&app.site, app.site.today());
    let Some(registry) = Registry::open_if_present(&site.db)? else { return Ok(false) };
    // A run from cron counts too, and one that overlaps waits for the ledger's lock.
    if !registry.sends_daily()? || registry.last_run()? == Some(LastRun { day: today, has_failed: false }) {
        return Ok(false);
    }
    let send = || {
        let (postmaster, edition) = (site.postmaster()?, app.edition(today)?);
        remind::deliver(
            site.reminder_run(&registry, &edition, today),
            &postmaster,
            &mut site.mail_server(&postmaster)?,
        )
    };
    if send().is_err() {
        registry.note_run(LastRun { day: today, has_failed: true })?;
    }
    Ok(true)
}

/// Looks at once, to catch up after the computer was off. A failed run is repeated every hour.
pub(super) fn send_daily(app: Arc<App>) {
    std::thread::spawn(move || {
        let mut last_try: Option<Instant> = None;
        loop {
            // A registry that cannot be read now is reported by every page.
            if last_try.is_none_or(|at| at.elapsed() >= BETWEEN_TRIES) && send_if_due(&app).unwrap_or(false) {
                last_try = Some(Instant::now());
            }
            std::thread::sleep(BETWEEN_LOOKS);
        }
    });
}
