//! `keelwatch changes`

use std::io::Write;

use super::{Context, TableOrJson};
use crate::error::Result;
use crate::registry::Registry;
use crate::render::text;

#[derive(clap::Args)]
pub(super) struct Args {
    /// Without one, the whole registry
    vessel: Option<String>,
    /// One line for each import, form or command, with its number for `undo`
    #[arg(long, conflicts_with = "vessel")]
    sets: bool,
    #[arg(long, value_enum, default_value_t)]
    format: TableOrJson,
}

pub(super) fn run(args: Args, context: &Context, out: &mut dyn Write) -> Result<()> {
    let registry = context.registry()?;
    registry.snapshot(|| match args.sets {
        true => list_sets(&registry, args.format, context, out),
        false => list_changes(&registry, args, context, out),
    })?;
    if registry.changes_without_set()? > 0 {
        note!("{}", context.translator().say(msg!("set-older")));
    }
    Ok(())
}

fn by(author: Option<&str>) -> String {
    author.map(|name| format!(" ({name})")).unwrap_or_default()
}

fn list_changes(registry: &Registry, args: Args, context: &Context, out: &mut dyn Write) -> Result<()> {
    let eni = args.vessel.map(|vessel| registry.find(&vessel)).transpose()?.map(|dossier| dossier.vessel.eni);
    if args.format == TableOrJson::Json {
        let mut changes = Vec::new();
        registry.each_change(eni, |change| {
            changes.push(change);
            Ok(())
        })?;
        return super::write_json(out, &serde_json::json!({ "changes": changes }));
    }
    let translator = context.translator();
    registry.each_change(eni, |change| {
        let eni = change.eni.as_deref().unwrap_or("fleet");
        let set =
            translator.say(change.change_set.map_or(msg!("set-missing"), |id| msg!("set-number", id = id)));
        let by = by(change.author.as_deref());
        writeln!(out, "{}  {eni}  {} #{} {}", change.at, change.sheet, change.record, change.action)?;
        Ok(text::hang(out, "    ", &format!("{} ({}) [{set}]{by}", change.summary(), change.source))?)
    })
}

fn list_sets(registry: &Registry, format: TableOrJson, context: &Context, out: &mut dyn Write) -> Result<()> {
    let (sets, translator) = (registry.change_sets()?, context.translator());
    if format == TableOrJson::Json {
        return super::write_json(
            out,
            &serde_json::json!({ "change_sets": sets.iter().collect::<Vec<_>>() }),
        );
    }
    if sets.iter().next().is_none() {
        writeln!(out, "{}", translator.say(msg!("set-none")))?;
    }
    for set in sets.iter() {
        let undone =
            if set.undone { format!("  [{}]", translator.say(msg!("set-undone"))) } else { String::new() };
        let by = by(set.author.as_deref());
        writeln!(out, "{}  {}  {}{by}{undone}", set.id, set.at, translator.say(sets.title(set)))?;
        text::hang(out, "    ", &translator.say(registry.extent(set.id)?))?;
    }
    Ok(())
}
