//! `keelwatch rules read`

use std::io::Write;
use std::path::PathBuf;

use serde_json::json;

use super::{Context, TableOrJson};
use crate::assess::terms;
use crate::date::Date;
use crate::error::{Error, Result};
use crate::message::Message;
use crate::render::text;
use crate::revision::{Draft, EDITION_FILE, Numbering, Outcome, Reviewed};
use crate::rules::Editions;
use crate::translator::Translator;

#[derive(clap::Args)]
pub(super) struct Args {
    /// The standard as a PDF or a saved web page, or its tables as a workbook, CSV or Markdown
    file: PathBuf,
    /// The edition's name, such as 2025/1
    #[arg(long)]
    name: String,
    /// The day from which it applies
    #[arg(long, value_name = "DATE")]
    applies_from: Date,
    /// Only this table, such as 32.02. A file without the article's heading needs it
    #[arg(long, value_name = "ARTICLE")]
    table: Option<String>,
    /// Whose article numbers the file uses
    #[arg(long, default_value_t = Numbering::EsTrin, value_parser = super::choice::<Numbering>(Numbering::NAMES))]
    numbering: Numbering,
    #[arg(long, value_enum, default_value_t)]
    format: TableOrJson,
}

pub(super) fn run(args: Args, context: &Context, out: &mut dyn Write) -> Result<()> {
    let folder = context.output.as_deref().ok_or_else(|| Error::invalid(msg!("revision-needs-folder")))?;
    let new = Draft::new(&args.name, args.applies_from)?;
    let mut draft = match Draft::open(folder)? {
        Some(draft) if draft.name == new.name => draft,
        None if !folder.join(EDITION_FILE).exists() => new,
        _ => return Err(Error::invalid(msg!("revision-folder-taken", folder = folder))),
    };
    draft.applies_from = args.applies_from;
    let base = draft.base(&Editions::load(context.rules.as_deref())?)?;
    let bytes = crate::files::read(&args.file, crate::printed::LARGEST_FILE)?;
    draft.read(&args.file.display().to_string(), &bytes, args.table.as_deref(), args.numbering, &base)?;
    draft.save(folder, &base)?;

    let (rows, translator) = (draft.review(&base), Translator::new(&base, context.translator().locale));
    let count = |outcome| rows.iter().filter(|it| it.outcome == outcome).count();
    let open = rows.iter().filter(|it| it.is_open()).count();
    if args.format == TableOrJson::Json {
        let counts: serde_json::Map<_, _> =
            Outcome::ALL.iter().map(|it| (it.to_string(), count(*it).into())).collect();
        let rows: Vec<_> = rows.iter().map(|it| as_json(it, translator)).collect();
        let result = json!({ "edition": draft.name, "extends": base.name, "counts": counts, "open": open, "rows": rows });
        return super::write_json(out, &result);
    }
    let line = |outcome: Outcome| msg!("revision-count", outcome = outcome.message(), count = count(outcome));
    let each = Outcome::ALL.iter().copied().map(line);
    let summary =
        msg!("revision-summary", name = &draft.name, base = &base.name, counts = Message::list(each));
    for row in rows.iter().filter(|it| it.outcome != Outcome::Same) {
        write_row(row, translator, out)?;
    }
    text::paragraph(out, &translator.say(summary))?;
    text::hang(out, "", &translator.say(msg!("revision-written", folder = folder, open = open)))?;
    context.next(out, format!("keelwatch rules diff {}", folder.display()))
}

/// Today's reading of each provision that a row stands for, or may.
fn today(reviewed: &Reviewed, translator: Translator) -> Vec<String> {
    let found = reviewed.today.iter().filter_map(|key| key.find(translator.edition, &reviewed.table));
    let lines = found.map(|(requirement, provision)| {
        let in_force = provision.in_force.map(|day| msg!("diff-in-force", day = day));
        let reading = Message::list([terms(translator.edition, provision)].into_iter().chain(in_force));
        format!("{}: {}", translator.reference(requirement), translator.say(reading))
    });
    lines.collect()
}

fn write_row(reviewed: &Reviewed, translator: Translator, out: &mut dyn Write) -> Result<()> {
    let place = reviewed
        .row
        .as_ref()
        .map(|row| format!(", {} ({})", row.number, translator.say(row.place_message())));
    let outcome = translator.say(reviewed.outcome.message());
    text::paragraph(out, &format!("{}{}: {outcome}", reviewed.table, place.unwrap_or_default()))?;
    today(reviewed, translator).iter().try_for_each(|line| text::hang(out, "  - ", line))?;
    if let Some(row) = &reviewed.row {
        let cells: Vec<_> =
            [&row.title, &row.wording, &row.in_force].into_iter().filter(|it| !it.is_empty()).collect();
        text::hang(out, "  + ", &cells.into_iter().cloned().collect::<Vec<_>>().join(" | "))?;
    }
    Ok(reviewed.doubt.iter().try_for_each(|it| text::hang(out, "  ? ", &translator.say(it.message())))?)
}

fn as_json(reviewed: &Reviewed, translator: Translator) -> serde_json::Value {
    let row = reviewed.row.as_ref();
    json!({
        "table": reviewed.table,
        "place": row.map(|it| translator.say(it.place_message())),
        "number": row.map(|it| &it.number),
        "title": row.map(|it| &it.title),
        "wording": row.map(|it| &it.wording),
        "in_force": row.map(|it| &it.in_force),
        "outcome": reviewed.outcome,
        "open": reviewed.is_open(),
        "doubt": reviewed.doubt,
        "reason": reviewed.doubt.map(|it| translator.say(it.message())),
        "requirements": reviewed.today.iter().map(|it| &it.requirement).collect::<Vec<_>>(),
        "before": today(reviewed, translator),
        "after": reviewed.terms.map(|it| translator.say(it.message())),
    })
}
