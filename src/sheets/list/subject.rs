//! Decides what a sheet is a list of, from all its headers and the cells under them.

use std::collections::HashSet;

use super::header::Headers;
use super::layout::{Layout, Match};
use crate::fleet::Sheet;
use crate::intake::{CellReader, Closeness};
use crate::message::{Arg, Message};
use crate::sheets::ImportOptions;

/// What one ordinary column counts for. A smaller lead than that decides nothing.
const ONE_COLUMN: i32 = 2;

/// How much speaks for a kind.
fn evidence(layout: &Layout, headers: &Headers) -> i32 {
    let is_of_vessels = layout.sheet == Sheet::Vessels;
    let points = |it: &Match| {
        // Only a list of this kind needs such a column, as a list of works needs the part of the ship.
        let is_telling = it.field.required && !is_of_vessels && !matches!(it.field.name, "eni" | "date");
        let points = match it.field.name {
            _ if !it.fits && (it.closeness < Closeness::Name || !layout.is_complete()) => return 0,
            // Lists of every kind give the vessel's name.
            "name" => ONE_COLUMN / 2,
            _ if is_telling && layout.is_complete() => ONE_COLUMN * 2,
            _ => ONE_COLUMN,
        };
        points + i32::from(it.closeness >= Closeness::Name)
    };
    let can_add_vessels = layout.has("name") && layout.find("type").is_some_and(|(_, it)| it.fits);
    let enis = layout.find("eni").map_or(&[][..], |(index, _)| &headers.all[index].samples);
    let repeats_vessels = enis.iter().collect::<HashSet<_>>().len() * 4 <= enis.len() * 3 && !enis.is_empty();
    let for_vessels = 3 * i32::from(can_add_vessels) - 3 * i32::from(repeats_vessels);
    layout.matches.iter().flatten().map(points).sum::<i32>() + if is_of_vessels { for_vessels } else { 0 }
}

/// In "make, power, year built", the year may well be the engine's.
fn year_follows_engine(vessels: &Layout, equipment: &Layout) -> bool {
    let engine = equipment.find("power_kw").or(equipment.find("make").filter(|_| equipment.lists_engines));
    let year = vessels.find("built").filter(|(_, it)| it.closeness < Closeness::Name);
    year.zip(engine).is_some_and(|((year, _), (engine, _))| (engine + 1..=engine + 2).contains(&year))
        && !vessels.has("length_m")
        && !vessels.has("dimensions")
}

/// The likeliest layout, and the question to ask if another is about as likely.
pub(super) fn choose<'a>(
    headers: &Headers,
    name: &str,
    is_alone: bool,
    reader: CellReader,
    options: &'a ImportOptions,
) -> (Layout<'a>, Option<Message>) {
    let layout = |sheet: Sheet| Layout::new(sheet, headers, reader, options);
    let [own_kind, any_kind] = options.kinds_for(name);
    if let Some(sheet) = own_kind.or(any_kind.filter(|_| is_alone)) {
        return (layout(sheet), None);
    }
    let mut all: Vec<_> =
        Sheet::LISTS.iter().map(|sheet| layout(*sheet)).map(|it| (evidence(&it, headers), it)).collect();
    let is_year_in_doubt =
        year_follows_engine(&all[Sheet::Vessels as usize].1, &all[Sheet::Equipment as usize].1);
    // A kind that lacks a column must be clearly ahead.
    all.sort_by_key(|(evidence, it)| std::cmp::Reverse(evidence * 2 - if it.is_complete() { 0 } else { 3 }));
    let (most, best) = all.remove(0);
    let rival = all.into_iter().find(|(evidence, it)| {
        let is_close = most - evidence < ONE_COLUMN && it.is_complete() && best.is_complete();
        is_close || (is_year_in_doubt && (best.sheet, it.sheet) == (Sheet::Vessels, Sheet::Equipment))
    });
    match (rival, any_kind) {
        (None, _) => (best, None),
        (Some(_), Some(sheet)) => (layout(sheet), None),
        (Some((_, rival)), None) => {
            let [first, second] = [best.sheet.name(), rival.sheet.name()];
            let kind = |name: &str| Arg::Label(format!("list-of-{name}"));
            (
                best,
                Some(msg!(
                    "import-which-kind",
                    one = kind(first),
                    other = kind(second),
                    first = first,
                    second = second
                )),
            )
        }
    }
}
