//! `keelwatch vessel`, `certificate`, `work` and the like: one record at a time.
//!
//! Every sheet gets the same subcommands, with a flag for each of its columns.

mod copy;
mod extra;
mod flags;
mod list;
mod measuring;
mod renewal;
mod show;
mod upkeep;

use std::io::Write;

use clap::ArgMatches;

pub(super) use self::flags::command;
pub(super) use self::list::json;
use super::{Context, Outcome};
use crate::assess::{Options, assess};
use crate::checks::warnings;
use crate::date::Period;
use crate::error::{Error, Result};
use crate::fleet::{Eni, EventKind, Row, Scalar, Sheet};
use crate::intake::{Batch, Draft, Intent, Place, Plan};
use crate::registry::{Change, Stored};

pub(super) fn run(
    sheet: Sheet,
    matches: &ArgMatches,
    context: &Context,
    out: &mut dyn Write,
) -> Result<Outcome> {
    let Some((action, matches)) = matches.subcommand() else { return Ok(Outcome::Done) };
    extra::run(action, matches, context, out)
        .unwrap_or_else(|| change(sheet, action, matches, context, out).map(|()| Outcome::Done))
}

fn change(
    sheet: Sheet,
    action: &str,
    matches: &ArgMatches,
    context: &Context,
    out: &mut dyn Write,
) -> Result<()> {
    let subject = matches.get_one::<String>("subject").map(String::as_str);
    let place = Place::named(&format!("keelwatch {} {action}", sheet.singular()));
    let draft = match (action, subject) {
        ("list", _) => return list::run(sheet, subject, matches, context, out),
        ("restore", Some(eni)) => return restore(eni.parse()?, &place, context, out),
        ("add", _) => {
            let eni = match subject {
                Some(vessel) if sheet != Sheet::Vessels => {
                    Some(context.vessel(vessel)?.vessel.eni.to_string())
                }
                typed => typed.map(str::to_owned),
            };
            let mut row = Row::empty(sheet);
            row.set("eni", eni.as_deref());
            context.cell_reader().draft(place, flags::fill(row, matches), Intent::Add)
        }
        ("edit", Some(subject)) => {
            let stored = find(sheet, subject, context)?;
            context.cell_reader().draft(
                place,
                flags::fill(stored.row.clone(), matches),
                Intent::Replace(stored),
            )
        }
        (_, subject) => {
            let stored = find(sheet, subject.unwrap_or_default(), context)?;
            Ok(Draft { place, row: stored.row.clone(), intent: Intent::Remove(stored) })
        }
    };
    let mut batch = Batch::default();
    batch.add(draft);
    let force = matches.try_get_one("force").is_ok_and(|force| force == Some(&true));
    let plan = save(&batch, force, context, out)?;
    plan.changes.iter().try_for_each(|(change, _)| follow_up(change, context, out))
}

/// Says what a change means: what fell due at a renewal, and the warnings on a certificate or work.
fn follow_up(change: &Change, context: &Context, out: &mut dyn Write) -> Result<()> {
    let row = change.row();
    if let Change::Correct(before, _) = change {
        for column in ["type", "length_m"]
            .iter()
            .filter(|it| before.row.get(it).is_some_and(|old| row.get(it) != Some(old)))
        {
            note!("{}", context.translator().say(msg!("done-for-all-dates", column = *column)));
        }
    }
    let (Change::Add(_), Some(eni), Some(date)) =
        (change, row.eni(), row.get("date").and_then(Period::parse))
    else {
        return Ok(());
    };
    let dossier = context.vessel(eni.as_str())?;
    let warnings_on = |day| warnings(&assess(&context.edition, &dossier, Options::on(day)));
    let earlier = warnings_on(date.first.plus_days(-1));
    for warning in warnings_on(date.last) {
        // A forced record has had its warning, and later days are not about this record.
        if !matches!(
            warning.code,
            "limit-exceeded"
                | "deadline-near-renewal"
                | "derogation-ends"
                | "zone-unknown"
                | "first-certificate-late"
        ) && earlier.iter().all(|old| old.message != warning.message)
        {
            note!("{}", context.translator().say(msg!("import-warning", text = warning.message)));
        }
    }
    if row.get("event").and_then(EventKind::parse) == Some(EventKind::Renewed) {
        renewal::list(&dossier, date, context, out)?;
    }
    Ok(())
}

fn save(batch: &Batch, force: bool, context: &Context, out: &mut dyn Write) -> Result<Plan> {
    let plan = context.save(batch, force)?;
    let say = |message| context.translator().say(message);
    if plan.changes.is_empty() {
        writeln!(out, "{}", say(msg!("done-nothing")))?;
    }
    for change in plan.asked_for() {
        let row = change.row();
        let eni = row.get("eni").map_or(msg!("done-fleet"), |eni| msg!("text", text = eni));
        let (record, details) = (row.sheet, list::details(row, &["eni"]));
        let done = match change {
            Change::Add(_) => msg!("done-added", record = record, eni = eni.clone(), details = details),
            Change::Correct(..) => {
                msg!("done-corrected", record = record, eni = eni.clone(), details = details)
            }
            Change::Remove(_) => msg!("done-removed", record = record, eni = eni.clone(), details = details),
        };
        crate::render::text::hang(out, "", &say(done))?;
        if let (Change::Remove(_), Sheet::Vessels) = (change, row.sheet) {
            writeln!(out, "{}", say(msg!("done-kept", eni = eni)))?;
        }
    }
    Ok(plan)
}

/// A vessel by ENI or name, and any other record by its id.
fn find(sheet: Sheet, subject: &str, context: &Context) -> Result<Stored> {
    let registry = context.registry()?;
    let found = match (sheet, subject.trim_start_matches('#').parse()) {
        (Sheet::Vessels, _) => registry.records_of(registry.find(subject)?.vessel.eni)?.into_iter().next(),
        (_, Ok(id)) => registry.record(sheet, id)?,
        (_, Err(_)) => None,
    };
    let name = sheet.singular();
    found.ok_or_else(|| {
        Error::not_found(format!(
            "there is no {name} with the id \"{subject}\". `keelwatch {name} list VESSEL` shows the ids."
        ))
    })
}

fn restore(eni: Eni, place: &Place, context: &Context, out: &mut dyn Write) -> Result<()> {
    if !context.registry()?.write(|writer| writer.restore(eni, &place.source))? {
        return Err(Error::not_found(format!(
            "no vessel {eni} was removed. `keelwatch changes` shows the removals."
        )));
    }
    Ok(writeln!(out, "{}", context.translator().say(msg!("done-restored", eni = eni)))?)
}
