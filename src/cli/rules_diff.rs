//! `keelwatch rules diff`

use std::io::Write;
use std::path::PathBuf;

use serde_json::json;

use super::{Context, TableOrJson};
use crate::documents::rules_diff::{MovedVessel, RowChange, changed_rows, each_moved_vessel};
use crate::error::{Error, Result};
use crate::registry::Registry;
use crate::render::difference::write_moves;
use crate::render::text;
use crate::rules::Editions;
use crate::translator::Translator;

#[derive(clap::Args)]
pub(super) struct Args {
    /// One edition, to compare with the one it extends; or an old and a new one [default: --rules]
    #[arg(value_name = "DIR", num_args = 0..=2)]
    dirs: Vec<PathBuf>,
    #[arg(long, value_enum, default_value_t)]
    format: TableOrJson,
}

pub(super) fn run(args: Args, context: &Context, out: &mut dyn Write) -> Result<()> {
    let newest = args.dirs.last().or(context.rules.as_ref());
    let newest = newest.ok_or_else(|| {
        Error::invalid("there is only the built-in edition. Name a folder to compare with it.")
    })?;
    let [mut old, new] = Editions::load(Some(newest))?.newest_with_base()?;
    if let [first, _] = &args.dirs[..] {
        [_, old] = Editions::load(Some(first))?.newest_with_base()?;
    }
    let [old_translator, translator] =
        [&old, &new].map(|edition| Translator::new(edition, context.translator().locale));
    let rows = changed_rows(old_translator, translator);

    let (registry, mut vessels) = (Registry::open_if_present(&context.db()?)?, Vec::new());
    if let Some(registry) = &registry {
        let all = registry.all_vessels();
        each_moved_vessel(&all, [&old, &new], context.as_of, translator.locale, |it| vessels.push(it))?;
    }

    let notice = translator.say(new.notice(context.as_of));
    if args.format == TableOrJson::Json {
        let vessels = registry.map(|_| vessels);
        let result = json!({ "as_of": context.as_of, "from": old.name, "edition": new.name, "notice": notice, "rows": rows, "vessels": vessels });
        return super::write_json(out, &result);
    }
    text::hang(out, "", &format!("From {} to {}. Rows that differ: {}.", old.name, new.name, rows.len()))?;
    for row in &rows {
        text::paragraph(out, &format!("{} in {}, {}: {}", row.id, row.table, row.change, row.title))?;
        row.before.iter().try_for_each(|line| text::hang(out, "  - ", line))?;
        row.after
            .iter()
            .filter(|_| row.change != RowChange::Withdrawn)
            .try_for_each(|line| text::hang(out, "  + ", line))?;
        row.sources.iter().try_for_each(|line| text::hang(out, "    ", line))?;
    }
    match registry {
        None => text::paragraph(out, "With a registry, this also shows whose dates move.")?,
        Some(_) => text::paragraph(out, &format!("Vessels whose dates move: {}.", vessels.len()))?,
    }
    for MovedVessel { eni, name, moves } in &vessels {
        text::paragraph(out, &format!("{name} ({eni})"))?;
        write_moves(out, moves, "  ")?;
    }
    Ok(text::paragraph(out, &notice)?)
}
