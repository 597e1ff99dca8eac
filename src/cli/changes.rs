//! `keelwatch changes`

use std::io::Write;

use super::{Context, TableOrJson};
use crate::error::Result;
use crate::render::text;

#[derive(clap::Args)]
pub(super) struct Args {
    /// Without one, the whole registry
    vessel: Option<String>,
    #[arg(long, value_enum, default_value_t)]
    format: TableOrJson,
}

pub(super) fn run(args: Args, context: &Context, out: &mut dyn Write) -> Result<()> {
    let registry = context.registry()?;
    let eni = args.vessel.map(|vessel| registry.find(&vessel)).transpose()?.map(|dossier| dossier.vessel.eni);
    if args.format == TableOrJson::Json {
        let mut changes = Vec::new();
        registry.each_change(eni, |change| {
            changes.push(change);
            Ok(())
        })?;
        return super::write_json(out, &serde_json::json!({ "changes": changes }));
    }
    registry.each_change(eni, |change| {
        let eni = change.eni.as_deref().unwrap_or("fleet");
        writeln!(out, "{}  {eni}  {} #{} {}", change.at, change.sheet, change.record, change.action)?;
        Ok(text::hang(out, "    ", &format!("{} ({})", change.summary(), change.source))?)
    })
}
