//! `keelwatch rules`

use std::io::Write;
use std::path::PathBuf;

use super::{Context, Format};
use crate::assess::describe;
use crate::documents::rules::ProvisionReport;
use crate::documents::upkeep::interval;
use crate::error::{Error, Result};
use crate::fleet::Language;
use crate::render::text;
use crate::rules::{ComponentIndex, Edition, Editions, FactIndex, Recurring, built_in_files};
use crate::sheets::csv::{CsvWriter, optional};

#[derive(clap::Subcommand)]
pub(super) enum Command {
    /// Every provision, or those that match a search
    List {
        /// Words to find in the id, title, demands or component
        search: Vec<String>,
        /// Only this table, such as 32.02
        #[arg(long)]
        table: Option<String>,
        #[arg(long, value_enum, default_value_t)]
        format: Format,
    },
    /// One requirement with its provisions, conditions and caveats
    Show { requirement: String },
    /// Check the tables for duplicate ids, unknown names and impossible dates
    Check {
        /// A folder of rules [default: the tables in use]
        dir: Option<PathBuf>,
    },
    /// Write the built-in edition as files
    Export { dir: PathBuf },
    /// The rows that an edition changes, and the vessels whose dates move
    Diff(super::rules_diff::Args),
    /// Draft a newer edition from the standard's own tables, in the folder given with --output
    Read(super::rules_read::Args),
    /// The parts of a ship that work is recorded on
    Components,
    /// The facts that can be recorded
    Facts,
    /// The recurring inspections and documents
    Inspections,
}

pub(super) fn run(command: Command, context: &Context, out: &mut dyn Write) -> Result<()> {
    let (edition, translator) = (&context.edition, context.translator());
    match command {
        Command::List { search, table, format } => {
            list(&search.join(" "), table.as_deref(), format, context, out)
        }
        Command::Show { requirement } => show(&requirement, context, out),
        Command::Check { dir } => {
            let folder = dir.as_deref().or(context.rules.as_deref());
            Editions::load(folder)?
                .all()?
                .iter()
                .try_for_each(|edition| check(edition, folder.is_none(), out))
        }
        Command::Export { dir } => {
            let files = built_in_files();
            let count = crate::files::write_new(
                &dir,
                files.iter().map(|(name, text)| (name.as_str(), text.as_str())),
            )?;
            Ok(writeln!(
                out,
                "Wrote {count} files to {0}. To use them: keelwatch --rules {0}",
                dir.display()
            )?)
        }
        Command::Diff(args) => super::rules_diff::run(args, context, out),
        Command::Read(args) => super::rules_read::run(args, context, out),
        Command::Components => {
            let row = |index: usize| {
                vec![
                    edition.components[index].id.clone(),
                    translator.component(ComponentIndex(index)).to_owned(),
                ]
            };
            Ok(text::table(out, "", &(0..edition.components.len()).map(row).collect::<Vec<_>>())?)
        }
        Command::Inspections => {
            let row = |rule: &Recurring| {
                let (title, source, interval) = (
                    translator.text(&rule.title),
                    translator.text(&rule.source),
                    translator.say(interval(Some(rule))),
                );
                vec![rule.id.clone(), format!("{title} ({source}), {interval}")]
            };
            Ok(text::table(out, "", &edition.inspections.iter().map(row).collect::<Vec<_>>())?)
        }
        Command::Facts => {
            let facts = (0..edition.facts.len()).map(FactIndex).filter(|fact| fact.is_recordable());
            let row = |index| {
                let fact = edition.fact(index);
                let values =
                    if fact.choices.is_empty() { fact.kind.to_string() } else { fact.choices.join(", ") };
                vec![fact.id.clone(), format!("{} ({values})", translator.question(index))]
            };
            Ok(text::table(out, "", &facts.map(row).collect::<Vec<_>>())?)
        }
    }
}

/// Only the built-in edition must have every summary.
fn check(edition: &Edition, is_built_in: bool, out: &mut dyn Write) -> Result<()> {
    match &edition.gaps_in_summaries()[..] {
        [] => {}
        gaps if is_built_in => {
            return Err(Error::rules(format!(
                "the files in texts/ have gaps. Fill in:\n{}",
                gaps.join("\n")
            )));
        }
        [first, ..] => note!(
            "note: the files in texts/ have gaps, such as {first}. Those summaries are left out, or shown in English."
        ),
    }
    let provisions: usize =
        edition.requirements.iter().map(|requirement| requirement.own_provisions().len()).sum();
    let summary = format!(
        "Edition {}: {} requirements, {provisions} provisions, no mistakes.\nSource: {}.",
        edition.name,
        edition.requirements.len(),
        edition.source
    );
    text::hang(out, "", &summary)?;
    edition.applies_from.into_iter().try_for_each(|day| writeln!(out, "It applies from {day}."))?;
    for language in Language::ALL {
        if let [first, rest @ ..] = &edition.untranslated(*language)[..] {
            let more = if rest.is_empty() { String::new() } else { format!(" and {} more", rest.len()) };
            note!("note: translations/{language}.toml lacks \"{first}\"{more}. English is shown instead.");
        }
    }
    Ok(())
}

fn list(
    search: &str,
    table: Option<&str>,
    format: Format,
    context: &Context,
    out: &mut dyn Write,
) -> Result<()> {
    let edition = &context.edition;
    let tables: Vec<_> = edition.tables.iter().map(|table| table.article.as_str()).collect();
    if let Some(table) = table.filter(|table| !tables.contains(table)) {
        return Err(Error::invalid(format!(
            "--table: there is no table \"{table}\". Use one of {}.",
            tables.join(", ")
        )));
    }
    let all = edition
        .requirements
        .iter()
        .flat_map(|requirement| ProvisionReport::all(requirement, context.translator()));
    let provisions: Vec<_> =
        all.filter(|it| it.matches(search) && table.is_none_or(|table| it.table == table)).collect();
    match format {
        Format::Json => {
            let notice = context.translator().say(msg!("summary-notice"));
            super::write_json(
                out,
                &context.stamped(serde_json::json!({ "summary_notice": notice, "provisions": provisions })),
            )
        }
        Format::Csv => {
            let mut csv = CsvWriter::new(out);
            csv.row([
                "id",
                "table",
                "article",
                "paragraph",
                "title",
                "component",
                "deadline",
                "in_force",
                "caveats",
                "edition",
                "demands",
                "how_to_check",
                "text_source",
            ])?;
            for it in provisions {
                let (deadline, in_force, caveats) =
                    (optional(it.deadline), optional(it.in_force), it.caveats.join(" "));
                let paragraph = it.paragraph.unwrap_or_default();
                csv.row([
                    it.id,
                    it.table,
                    it.article,
                    paragraph,
                    it.title,
                    it.component,
                    &deadline,
                    &in_force,
                    &caveats,
                    &edition.name,
                    it.summary.demands.unwrap_or_default(),
                    it.summary.how_to_check.unwrap_or_default(),
                    it.summary.text_source.as_deref().unwrap_or_default(),
                ])?;
            }
            Ok(csv.finish()?)
        }
        Format::Table => {
            let mut rows = vec![["Id", "Table", "Deadline", "Title"].map(str::to_owned).to_vec()];
            for it in &provisions {
                let deadline = it.deadline.map_or_else(|| "-".to_owned(), |day| day.to_string());
                rows.push(vec![it.id.to_owned(), it.table.to_owned(), deadline, it.title.to_owned()]);
            }
            text::table(out, "", &rows)?;
            text::paragraph(out, &context.notice())?;
            context.next(out, "keelwatch rules show ID")
        }
    }
}

fn show(id: &str, context: &Context, out: &mut dyn Write) -> Result<()> {
    let (edition, translator) = (&context.edition, context.translator());
    let requirement = edition.find_requirement(id).map_err(|message| context.refusal(&message))?;
    let say = |message| translator.say(message);
    let article = say(msg!("article", citation = translator.citation(requirement)));
    text::hang(out, "", &format!("{article}: {}", translator.title(requirement)))?;
    let triggers = requirement.triggers.iter().map(|trigger| translator.component(trigger.component));
    let vessels = |condition| say(msg!("rules-vessels", rule = describe(edition, condition)));
    let mut rows = vec![
        vec![say(msg!("rules-id")), requirement.id.clone()],
        vec![say(msg!("rules-triggers")), triggers.collect::<Vec<_>>().join(", ")],
        vec![say(msg!("rules-concerns")), vessels(&requirement.concerns)],
    ];
    for scope in requirement.excluded_by.iter().map(|scope| &edition.scopes[*scope]) {
        rows.push(vec![say(msg!("rules-lifted", source = &scope.source)), vessels(&scope.when)]);
    }
    text::table(out, "  ", &rows)?;
    crate::render::summary::write(out, &translator.summary(requirement), translator)?;
    for provision in ProvisionReport::all(requirement, translator) {
        text::paragraph(out, &format!("{}: {}", provision.source, provision.terms))?;
        let in_force = provision.in_force.map(|day| say(msg!("rules-in-force", day = day)));
        let relief = provision.relief.map(|relief| say(msg!("rules-relief", rule = relief)));
        let notes = provision.binds.into_iter().chain(provision.caveats).map(str::to_owned);
        for line in in_force.into_iter().chain(relief).chain(notes) {
            text::hang(out, "  - ", &line)?;
        }
    }
    Ok(text::paragraph(out, &context.notice())?)
}
