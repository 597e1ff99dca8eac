//! The global flags, and what every command derives from them.

use std::path::{Path, PathBuf};

use crate::assess::{Assessment, Case, Options, assess};
use crate::date::Date;
use crate::documents::report::Stamped;
use crate::error::{Error, Result};
use crate::fleet::{Dossier, Language};
use crate::intake::{self, Batch, CellReader, Plan, Policy};
use crate::message::Locale;
use crate::registry::Registry;
use crate::remind::Run;
use crate::render::templates::Templates;
use crate::rules::{Edition, Editions};
use crate::settings::Settings;
use crate::translator::Translator;

#[derive(clap::Args)]
#[command(next_help_heading = "Global options")]
pub(super) struct Globals {
    /// The registry [default: keelwatch/registry.sqlite in your local data directory]
    #[arg(long, global = true, env = "KEELWATCH_DB", value_name = "FILE")]
    db: Option<PathBuf>,
    /// The day asked about; later records are ignored [default: today]
    #[arg(long, global = true, value_name = "DATE")]
    as_of: Option<Date>,
    /// The language of titles and documents
    #[arg(long, global = true, value_parser = super::choice::<Language>(Language::NAMES))]
    lang: Option<Language>,
    /// Write the result to this file. Without --format, its ending gives the format
    #[arg(long, short, global = true, value_name = "FILE")]
    output: Option<PathBuf>,
    /// A folder with an edition of your own, or with a folder for each
    #[arg(long, global = true, env = "KEELWATCH_RULES", value_name = "DIR")]
    rules: Option<PathBuf>,
    /// A folder with your own versions of templates
    #[arg(long, global = true, env = "KEELWATCH_TEMPLATES", value_name = "DIR")]
    templates: Option<PathBuf>,
    /// The settings file [default: keelwatch/settings.toml in your configuration directory]
    #[arg(long, global = true, env = "KEELWATCH_SETTINGS", value_name = "FILE")]
    settings: Option<PathBuf>,
}

pub(super) struct Context {
    db: Option<PathBuf>,
    pub output: Option<PathBuf>,
    pub as_of: Date,
    pub given_as_of: Option<Date>,
    pub given_language: Option<Language>,
    pub language: Language,
    templates: Option<PathBuf>,
    pub rules: Option<PathBuf>,
    pub edition: Edition,
    pub settings: Settings,
}

impl Context {
    pub fn new(globals: Globals) -> Result<Context> {
        let settings = Settings::load(globals.settings)?;
        let (rules, as_of) =
            (globals.rules.or(settings.rules.clone()), globals.as_of.unwrap_or_else(Date::today));
        let edition = Editions::load(rules.as_deref())?.on(as_of)?;
        Ok(Context {
            db: globals.db,
            output: globals.output,
            as_of,
            rules,
            given_as_of: globals.as_of,
            given_language: globals.lang,
            language: globals.lang.unwrap_or(Language::English),
            templates: globals.templates.or(settings.templates.clone()),
            edition,
            settings,
        })
    }

    pub fn db(&self) -> Result<PathBuf> {
        let default = || {
            let folders = directories::ProjectDirs::from("", "", "keelwatch")?;
            Some(default_registry(folders.data_local_dir(), folders.data_dir()))
        };
        let path = self.db.clone().or_else(default);
        path.ok_or_else(|| {
            Error::settings("there is no home directory for the registry. Name a file with --db.")
        })
    }

    pub fn registry(&self) -> Result<Registry> {
        Registry::open(&self.db()?)
    }

    pub fn vessel(&self, vessel: &str) -> Result<Dossier> {
        self.registry()?.find(vessel)
    }

    /// For the terminal: ISO dates.
    pub fn translator(&self) -> Translator<'_> {
        Translator::new(&self.edition, Locale::plain(self.language))
    }

    /// For documents: local dates.
    pub fn document_translator(&self) -> Translator<'_> {
        Translator::new(&self.edition, Locale::local(self.language))
    }

    pub fn templates(&self) -> Result<Templates> {
        Templates::load(self.templates.as_deref())
    }

    pub fn case<'a>(&'a self, dossier: &'a Dossier) -> Case<'a> {
        Case::new(&self.edition, dossier, Options::on(self.as_of))
    }

    pub fn assess<'a>(&'a self, dossier: &'a Dossier) -> Assessment<'a> {
        assess(&self.edition, dossier, Options::on(self.as_of))
    }

    pub fn reminder_run<'a>(&'a self, registry: &'a Registry) -> Run<'a> {
        Run::new(registry, &self.edition, &self.settings.reminders, self.as_of, self.language)
    }

    pub fn cell_reader(&self) -> CellReader<'_> {
        CellReader::new(&self.edition, self.as_of)
    }

    /// Saves a command's records or fails with what is wrong, and warns of what looks like a slip.
    pub fn save(&self, batch: &Batch, force: bool) -> Result<Plan> {
        let policy = Policy { force, today: Some(self.cell_reader().today), ..Policy::on(self.as_of) };
        let plan = batch.submit(&self.db()?, &self.edition, policy)?;
        if !plan.accepted {
            return Err(Error::invalid(intake::describe(&plan.problems, 0, self.translator().locale)));
        }
        super::import::warn(&plan, self);
        Ok(plan)
    }

    /// Ends a result with the command that is likely to come next.
    pub fn next(&self, out: &mut dyn std::io::Write, command: impl Into<crate::message::Arg>) -> Result<()> {
        Ok(writeln!(out, "\n{}", self.translator().say(msg!("next-command", command = command.into())))?)
    }

    pub fn notice(&self) -> String {
        self.translator().say(self.edition.notice(self.as_of))
    }

    /// A JSON result with the day and the edition that it was made for.
    pub fn stamped<T>(&self, result: T) -> Stamped<'_, T> {
        Stamped::new(self.translator(), self.as_of, result)
    }

    pub fn refusal(&self, message: &crate::message::Message) -> Error {
        Error::invalid(self.translator().locale.say(message))
    }
}

/// Windows' roaming profile may be on a share, where SQLite's log is unsafe. Only a registry that is already there is used.
fn default_registry(local: &Path, roaming: &Path) -> PathBuf {
    let [local, roaming] = [local, roaming].map(|folder| folder.join("registry.sqlite"));
    if !local.exists() && roaming.exists() { roaming } else { local }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_registry_is_local_unless_there_is_only_a_roaming_one() {
        let [local, roaming] = [(); 2].map(|()| tempfile::tempdir().unwrap());
        let chosen = || super::default_registry(local.path(), roaming.path());
        assert!(chosen().starts_with(&local));
        for folder in [&roaming, &local] {
            std::fs::write(folder.path().join("registry.sqlite"), "").unwrap();
            assert!(chosen().starts_with(folder));
        }
    }
}
