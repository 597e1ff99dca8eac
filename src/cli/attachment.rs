//! `keelwatch attachment`

use std::io::Write;
use std::path::PathBuf;

use serde_json::json;

use super::{Context, TableOrJson};
use crate::error::{Error, Result};
use crate::files;
use crate::fleet::{Eni, Sheet};
use crate::intake::{Batch, Draft, Intent, LARGEST_ATTACHMENT, Place, Upload};
use crate::registry::{Registry, Stored};
use crate::render::text;

#[derive(clap::Subcommand)]
pub(super) enum Command {
    /// Attach a PDF or a picture to a vessel, or to one of its records
    Add {
        vessel: String,
        file: PathBuf,
        #[command(flatten)]
        record: Record,
    },
    /// List the attachments
    List {
        /// Without one, the whole fleet
        vessel: Option<String>,
        #[arg(long, value_enum, default_value_t)]
        format: TableOrJson,
    },
    /// Write an attachment to a file
    Save { id: i64, file: PathBuf },
    /// Remove an attachment
    Remove { id: i64 },
}

#[derive(clap::Args)]
#[group(multiple = false)]
pub(super) struct Record {
    /// A certificate event, as `certificate list` shows it
    #[arg(long, value_name = "ID")]
    certificate: Option<i64>,
    /// Work, as `work list` shows it
    #[arg(long, value_name = "ID")]
    work: Option<i64>,
    /// A finding, as `finding list` shows it
    #[arg(long, value_name = "ID")]
    finding: Option<i64>,
}

impl Record {
    fn link(&self, eni: Eni, registry: &Registry) -> Result<Option<String>> {
        let mut named = Sheet::WITH_ATTACHMENTS.into_iter().zip([self.certificate, self.work, self.finding]);
        let Some((sheet, id)) = named.find_map(|(sheet, id)| Some((sheet, id?))) else { return Ok(None) };
        let found = registry.record(sheet, id)?.filter(|it| it.row.eni() == Some(eni));
        let missing = msg!(
            "attachment-no-record",
            record = sheet,
            id = id.to_string(),
            eni = eni,
            command = sheet.singular()
        );
        found.map(|it| Some(it.row.link())).ok_or_else(|| Error::not_found(missing))
    }
}

fn find(id: i64, registry: &Registry) -> Result<Stored> {
    let found = registry.record(Sheet::Attachments, id)?;
    found.ok_or_else(|| Error::not_found(msg!("attachment-unknown", id = id.to_string())))
}

pub(super) fn run(command: Command, context: &Context, out: &mut dyn Write) -> Result<()> {
    let (registry, say) = (context.registry()?, |message| context.translator().say(message));
    let (place, mut batch) =
        (|action| Place::named(&format!("keelwatch attachment {action}")), Batch::default());
    let done = match command {
        Command::List { vessel, format } => return list(vessel, format, &registry, context, out),
        Command::Save { id, file } => {
            let row = find(id, &registry)?.row;
            let [eni, digest] = ["eni", "digest"].map(|name| row.get(name).unwrap_or_default());
            let bytes = registry.content(eni, digest)?;
            if file.exists() && files::read(&file, LARGEST_ATTACHMENT).ok().as_ref() != Some(&bytes) {
                return Err(Error::invalid(msg!("attachment-file-exists", path = file.as_path())));
            }
            files::write(&file, &bytes)?;
            return Ok(writeln!(out, "{}", say(msg!("output-written", path = file.as_path())))?);
        }
        Command::Add { vessel, file, record } => {
            let eni = registry.find(&vessel)?.vessel.eni;
            let (link, name) = (record.link(eni, &registry)?, file.display().to_string());
            let bytes = files::read(&file, LARGEST_ATTACHMENT)?;
            let upload =
                Upload { eni, attached_to: link.as_deref(), name: &name, bytes: &bytes, day: context.as_of };
            batch.attach(upload, context.settings.web.upload_mb, place("add"), context.cell_reader());
            msg!("attachment-added", name = name, eni = eni)
        }
        Command::Remove { id } => {
            let stored = find(id, &registry)?;
            let done = msg!("attachment-removed", name = stored.row.get("name").unwrap_or_default());
            batch.drafts.push(Draft {
                place: place("remove"),
                row: stored.row.clone(),
                intent: Intent::Remove(stored),
            });
            done
        }
    };
    context.save(&batch, false)?;
    Ok(writeln!(out, "{}", say(done))?)
}

fn list(
    vessel: Option<String>,
    format: TableOrJson,
    registry: &Registry,
    context: &Context,
    out: &mut dyn Write,
) -> Result<()> {
    let eni = vessel.map(|vessel| registry.find(&vessel)).transpose()?.map(|dossier| dossier.vessel.eni);
    let records = registry.records(Sheet::Attachments, eni)?;
    if format == TableOrJson::Json {
        let records: Vec<_> = records.iter().map(super::records::json).collect();
        return super::write_json(out, &json!({ "attachments": records }));
    }
    let (locale, columns) = (context.translator().locale, ["eni", "date", "size_kb", "attached_to", "name"]);
    if records.is_empty() {
        return Ok(writeln!(out, "{}", locale.say(&msg!("attachment-none")))?);
    }
    let mut rows = vec![
        ["id".to_owned()]
            .into_iter()
            .chain(columns.map(|it| locale.label(&format!("column-{it}"))))
            .collect(),
    ];
    for Stored { id, row } in &records {
        rows.push(
            [id.to_string()]
                .into_iter()
                .chain(columns.map(|it| row.get(it).unwrap_or("-").to_owned()))
                .collect(),
        );
    }
    Ok(text::table(out, "", &rows)?)
}
