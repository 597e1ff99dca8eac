//! `keelwatch day-off`

use std::io::Write;

use super::{Context, TableOrJson};
use crate::date::Period;
use crate::error::{Error, Result};
use crate::render::text;

#[derive(clap::Subcommand)]
pub(super) enum Command {
    /// Add a day, or several in a row
    Add {
        day: String,
        /// The last of several
        #[arg(long, value_name = "DATE")]
        until: Option<String>,
        #[arg(long, value_name = "TEXT")]
        note: Option<String>,
    },
    /// List the days off
    List {
        #[arg(long, value_enum, default_value_t)]
        format: TableOrJson,
    },
    /// Remove the entry that starts on a day
    Remove { day: String },
}

pub(super) fn run(command: Command, context: &Context, out: &mut dyn Write) -> Result<()> {
    let (registry, translator) = (context.registry()?, context.translator());
    let read = |text: &str| context.cell_reader().read_end(text).map_err(Error::invalid);
    match command {
        Command::Add { day, until, note } => {
            registry.add_days_off(read(&day)?, until.as_deref().map(read).transpose()?, note.as_deref())?
        }
        Command::Remove { day } => registry.remove_days_off(read(&day)?.first)?,
        Command::List { format: TableOrJson::Json } => {
            return super::write_json(out, &serde_json::json!({ "days_off": registry.days_off()? }));
        }
        Command::List { .. } => {}
    }
    let days = registry.days_off()?.into_iter();
    let rows: Vec<_> = days
        .map(|it| {
            vec![translator.locale.date(Period::between(it.first, it.last)), it.note.unwrap_or_default()]
        })
        .collect();
    if rows.is_empty() {
        writeln!(out, "{}", translator.say(msg!("days-off-none")))?;
    }
    Ok(text::table(out, "", &rows)?)
}
