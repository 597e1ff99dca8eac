//! `keelwatch import`

use std::io::Write;
use std::path::PathBuf;

use super::Context;
use crate::error::{Error, Result};
use crate::fleet::Sheet;
use crate::intake::{self, Consequences, Plan, Policy, Problem};
use crate::message::{Arg, Message};
use crate::registry::{Change, Registry, ValueAnswer};
use crate::render::text;
use crate::sheets::{Heading, Import, ImportOptions};

#[derive(clap::Args)]
#[command(after_help = columns_help())]
pub(super) struct Args {
    /// CSV, TSV, XLSX, XLSM, XLS or ODS; or a folder of them
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    #[command(flatten)]
    reading: Reading,
    /// Show what would change, and save nothing
    #[arg(long)]
    dry_run: bool,
    /// Changed values correct mistakes. Otherwise a later expiry is an extension or a renewal, and
    /// another type, length or passenger limit a change to the vessel
    #[arg(long)]
    correct: bool,
}

/// How spreadsheets are read.
#[derive(clap::Args)]
pub(super) struct Reading {
    /// A value for every row that leaves the column empty
    #[arg(long, value_name = "COLUMN=VALUE", value_parser = super::pair)]
    set: Vec<(String, String)>,
    /// Read the column under HEADER as COLUMN, or with "-" not at all
    #[arg(long, value_name = "HEADER=COLUMN", value_parser = super::pair)]
    map: Vec<(String, String)>,
    /// What the sheet is a list of, such as vessels, equipment or papers. NAME picks a sheet of several
    #[arg(long = "as", value_name = "[NAME=]SHEET", value_parser = kind)]
    kinds: Vec<(Option<String>, Sheet)>,
    /// What a word in a column means, such as type:Overige=tug. It is remembered for later imports
    #[arg(long = "value", value_name = "COLUMN:TEXT=VALUE", value_parser = answer)]
    values: Vec<ValueAnswer>,
    /// The encoding of text files without a byte-order mark [default: UTF-8, else Windows-1252 or cp850]
    #[arg(long, value_name = "NAME")]
    encoding: Option<crate::sheets::TextEncoding>,
    /// Load the valid rows, and report the others
    #[arg(long)]
    skip_invalid: bool,
    /// Load certificates that break a legal limit, as their paper says; a warning stays
    #[arg(long)]
    force: bool,
}

fn kind(text: &str) -> std::result::Result<(Option<String>, Sheet), String> {
    let (name, kind) =
        text.rsplit_once('=').map_or((None, text), |(name, kind)| (Some(name.to_owned()), kind));
    let kind = match kind {
        "papers" | "documents" => Sheet::Inspections.name(),
        "engines" => Sheet::Equipment.name(),
        kind => kind,
    };
    let sheet = Sheet::LISTS.iter().find(|sheet| [sheet.name(), sheet.singular()].contains(&kind));
    let known = || Sheet::LISTS.iter().map(|sheet| sheet.name()).collect::<Vec<_>>().join(", ");
    sheet
        .map(|sheet| (name, *sheet))
        .ok_or_else(|| format!("unknown kind of sheet. Use papers, or one of: {}", known()))
}

fn answer(text: &str) -> std::result::Result<ValueAnswer, &'static str> {
    let parts = text.split_once(':').and_then(|(column, rest)| Some((column, rest.rsplit_once('=')?)));
    let (column, (text, value)) = parts.ok_or("write it as in type:Overige=tug")?;
    let [column, text, value] = [column, text, value].map(|part| part.trim().to_owned());
    Ok(ValueAnswer { column, text, value })
}

fn columns_help() -> String {
    let sheet = |sheet: &Sheet| {
        let names = sheet
            .columns()
            .iter()
            .map(|column| format!("{}{}", column.name, if column.required { "*" } else { "" }));
        let lines = crate::wrap::wrap(&names.collect::<Vec<_>>().join(", "), 62);
        format!("  {:<14}{}\n", sheet.name(), lines.join(&format!("\n{:16}", "")))
    };
    format!("Columns (* is required):\n{}", Sheet::LISTS.iter().map(sheet).collect::<String>())
}

impl Reading {
    /// `registry` holds the answers of earlier imports.
    pub fn options(&self, registry: Option<Registry>) -> Result<ImportOptions> {
        Ok(ImportOptions {
            set: self.set.clone(),
            map: self.map.clone(),
            kinds: self.kinds.clone(),
            values: self.values.clone(),
            remembered: registry.map(|it| it.value_answers()).transpose()?.unwrap_or_default(),
            encoding: self.encoding,
        })
    }

    pub fn policy(&self, context: &Context) -> Policy {
        Policy {
            skip_invalid: self.skip_invalid,
            force: self.force,
            as_of: context.as_of,
            correct: false,
            dry_run: false,
            today: Some(context.cell_reader().today),
        }
    }
}

/// Reads the files, and says what was ignored or assumed.
pub(super) fn read<'a>(
    files: &[PathBuf],
    options: &'a ImportOptions,
    context: &'a Context,
) -> Result<Import<'a>> {
    let mut import = Import::new(context.cell_reader(), options)?;
    for file in files.iter().flat_map(|file| crate::files::expand(file)) {
        import.add_path(&file)?;
    }
    let locale = context.translator().locale;
    if !import.batch.questions.is_empty() {
        let lines: Vec<_> = import.batch.questions.iter().map(|question| question.line(locale)).collect();
        return Err(Error::invalid(msg!("import-stopped", questions = lines.join("\n"))));
    }
    import.notes.listed.iter().for_each(|it| tell("import-note", it.line(locale), context));
    if import.notes.more > 0 {
        tell("import-note", locale.say(&msg!("import-more-notes", count = import.notes.more)), context);
    }
    import.unused_options().iter().for_each(|it| tell("import-warning", locale.say(it), context));
    Ok(import)
}

/// Writes a note or a warning to standard error.
fn tell(sort: &str, text: String, context: &Context) {
    note!("{}", context.translator().locale.format(sort, [("text", &Arg::Text(text))]));
}

/// Fails on a refused plan, and reports the rows that an accepted one skips.
pub(super) fn report_problems(plan: &Plan, context: &Context) -> Result<()> {
    let (count, locale) = (plan.invalid_rows(), context.translator().locale);
    let problems = intake::describe(&plan.problems, plan.more_invalid, locale);
    if !plan.accepted {
        return Err(Error::invalid(msg!("import-refused", count = count, problems = problems)));
    }
    warn(plan, context);
    if count > 0 {
        note!("{}\n{problems}\n", locale.say(&msg!("import-skipped", count = count)));
    }
    Ok(())
}

pub(super) fn warn(plan: &Plan, context: &Context) {
    const MOST: usize = 20;
    let locale = context.translator().locale;
    let list = |sort, all: &[Problem], more: fn(usize) -> Message| {
        all.iter().take(MOST).for_each(|it| tell(sort, it.line(locale), context));
        if all.len() > MOST {
            tell(sort, locale.say(&more(all.len() - MOST)), context);
        }
    };
    list("import-note", &plan.notes, |count| msg!("import-more-news", count = count));
    plan.forced.iter().for_each(|it| tell("import-warning", it.line(locale), context));
    list("import-warning", &plan.slips, |count| msg!("import-more-slips", count = count));
}

fn write_consequences(consequences: &Consequences, context: &Context, out: &mut dyn Write) -> Result<()> {
    let say = |message| context.translator().say(message);
    for (heading, vessels) in consequences.named() {
        writeln!(out, "{}", say(heading))?;
        vessels.into_iter().try_for_each(|vessel| text::hang(out, "  ", &say(vessel)))?;
    }
    Ok(consequences.totals().into_iter().try_for_each(|total| text::hang(out, "", &say(total)))?)
}

/// Every correction, as it overwrites something, and the first few additions.
fn preview<'a>(
    changes: impl Iterator<Item = &'a Change>,
    context: &Context,
    out: &mut dyn Write,
) -> Result<()> {
    const SHOWN: usize = 20;
    let mut added = 0_usize;
    for change in changes {
        let is_new = matches!(change, Change::Add(_));
        added += usize::from(is_new);
        if !is_new || added <= SHOWN {
            text::hang(out, if is_new { "  + " } else { "  ~ " }, &change.describe())?;
        }
    }
    if added > SHOWN {
        writeln!(out, "  + {}", context.translator().say(msg!("and-more", count = added - SHOWN)))?;
    }
    Ok(())
}

pub(super) fn run(args: Args, context: &Context, out: &mut dyn Write) -> Result<()> {
    let options = args.reading.options(Registry::open_if_present(&context.db()?)?)?;
    let say = |message| context.translator().say(message);
    let import = read(&args.files, &options, context)?;
    let policy = Policy { dry_run: args.dry_run, correct: args.correct, ..args.reading.policy(context) };
    let plan = import.batch.submit(&context.db()?, &context.edition, policy)?;
    for sheet in &import.understood {
        let kind = Arg::Label(format!("list-of-{}", sheet.sheet.name()));
        writeln!(out, "{}", say(msg!("import-rows", name = &sheet.name, count = sheet.rows, kind = kind)))?;
        if args.dry_run {
            let row = |it: &Heading| {
                let example = it.example.as_ref().map(|(typed, read)| {
                    if typed == read { read.clone() } else { format!("{typed} → {read}") }
                });
                vec![
                    it.header.clone(),
                    match it.column {
                        Some(column) if it.is_unit => say(msg!("import-unit-of", column = column)),
                        Some(column) => column.to_owned(),
                        None => say(msg!("import-ignored")),
                    },
                    example.unwrap_or_default(),
                ]
            };
            text::table(out, "  ", &sheet.columns.iter().map(row).collect::<Vec<_>>())?;
        }
    }
    out.flush()?;
    report_problems(&plan, context)?;
    for sheet in Sheet::ALL {
        let changes = || plan.asked_for().filter(|change| change.row().sheet == *sheet);
        let added = changes().filter(|change| matches!(change, Change::Add(_))).count();
        if changes().next().is_some() {
            let (kind, changed) =
                (Arg::Label(format!("list-of-{}", sheet.name())), changes().count() - added);
            let counts = match args.dry_run {
                true => msg!("import-to-save", kind = kind, added = added, changed = changed),
                false => msg!("import-saved", kind = kind, added = added, changed = changed),
            };
            writeln!(out, "{}", say(counts))?;
        }
        if args.dry_run {
            preview(changes(), context, out)?;
        }
    }
    if plan.unchanged > 0 {
        writeln!(out, "{}", say(msg!("import-unchanged", count = plan.unchanged)))?;
    }
    write_consequences(&plan.consequences, context, out)?;
    let next = match (args.dry_run, plan.changes.is_empty()) {
        (true, _) => msg!("import-next-dry"),
        (false, true) => msg!("import-next"),
        (false, false) => msg!("import-next-or-undo"),
    };
    Ok(writeln!(out, "{}", say(next))?)
}
