//! The rows that differ between two editions, and the vessels whose dates they move.

use std::collections::BTreeMap;

use serde::Serialize;

use super::difference::{Move, moves};
use super::rules::ProvisionReport;
use crate::assess::{Case, Options};
use crate::date::Date;
use crate::dossiers::Dossiers;
use crate::error::Result;
use crate::fleet::{Dossier, Eni};
use crate::message::Locale;
use crate::planning::shifts;
use crate::rules::{Condition, Deadline, Edition, Provision, ProvisionKind, Requirement, Test};
use crate::translator::Translator;

choice! {
    RowChange {
        Added = "added",
        Changed = "changed",
        Withdrawn = "withdrawn",
    }
}

/// One requirement in one table.
#[derive(Debug, Serialize)]
pub(crate) struct ChangedRow<'a> {
    pub id: &'a str,
    pub table: &'a str,
    pub title: &'a str,
    pub change: RowChange,
    /// The provisions, in words.
    pub before: Vec<String>,
    pub after: Vec<String>,
    /// The notes that the new edition adds, its source among them.
    pub sources: Vec<&'a str>,
}

/// Everything that decides an answer, by ids: rewording a label or a part's title changes no row.
fn substance(edition: &Edition, requirement: &Requirement, provision: &Provision) -> String {
    let deadline = match provision.deadline {
        Deadline::YearsAfter(fact, years) => format!("{years} {}", edition.fact(fact).id),
        other => format!("{other:?}"),
    };
    let conditions = [&provision.relief, &requirement.concerns].map(|it| outline(edition, it));
    let parts: Vec<_> = requirement.triggers.iter().map(|it| &edition.component(it.component).id).collect();
    let binds = provision.binds.map(|note| &edition.caveat(note).text);
    format!("{:?}", (provision.kind, deadline, provision.in_force, conditions, binds, parts))
}

fn outline(edition: &Edition, condition: &Condition) -> String {
    let each =
        |parts: &[Condition]| parts.iter().map(|it| outline(edition, it)).collect::<Vec<_>>().join(",");
    match condition {
        Condition::All(parts) => format!("all({})", each(parts)),
        Condition::Any(parts) => format!("any({})", each(parts)),
        Condition::Not(inner) => format!("not({})", outline(edition, inner)),
        Condition::Fact(fact, Test::OneOf(choices)) => {
            let fact = edition.fact(*fact);
            format!("{} {:?}", fact.id, choices.iter().map(|it| &fact.choices[*it]).collect::<Vec<_>>())
        }
        Condition::Fact(fact, test) => format!("{} {test:?}", edition.fact(*fact).id),
    }
}

/// The same, in words.
fn words(requirement: &Requirement, row: &ProvisionReport, translator: Translator) -> String {
    let triggers: Vec<_> = requirement.triggers.iter().map(|it| translator.component(it.component)).collect();
    let parts = [
        Some(row.terms.clone()),
        row.in_force.map(|day| translator.say(msg!("diff-in-force", day = day))),
        row.relief.as_ref().map(|rule| translator.say(msg!("diff-relief", rule = rule))),
        row.concerns.as_ref().map(|rule| translator.say(msg!("diff-concerns", rule = rule))),
        row.binds.map(str::to_owned),
        Some(translator.say(msg!("diff-parts", parts = triggers.join(", ")))),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join("; ")
}

/// A row with its words and its substance.
type Compared<'a> = (ProvisionReport<'a>, String, String);

pub(crate) fn changed_rows<'a>(old: Translator<'a>, new: Translator<'a>) -> Vec<ChangedRow<'a>> {
    let mut rows: BTreeMap<_, [Vec<Compared>; 2]> = BTreeMap::new();
    for (side, translator) in [old, new].into_iter().enumerate() {
        for requirement in &translator.edition.requirements {
            let order = new.edition.requirement_index(&requirement.id).unwrap_or(usize::MAX);
            for (row, provision) in
                ProvisionReport::all(requirement, translator).into_iter().zip(requirement.own_provisions())
            {
                let text = words(requirement, &row, translator);
                rows.entry((order, row.id, row.table)).or_default()[side].push((
                    row,
                    text,
                    substance(translator.edition, requirement, provision),
                ));
            }
        }
    }
    let differing = rows.into_iter().filter_map(|((_, id, table), [was, is])| {
        let [before, after] =
            [&was, &is].map(|rows| rows.iter().map(|(_, text, _)| text.clone()).collect::<Vec<_>>());
        let [old_title, title] = [&was, &is].map(|rows| rows.first().map(|(row, ..)| row.title));
        let change = match (was.is_empty(), is.iter().all(|(row, ..)| row.kind == ProvisionKind::Withdrawn)) {
            _ if was.iter().map(|it| &it.2).eq(is.iter().map(|it| &it.2)) && old_title == title => {
                return None;
            }
            (true, _) => RowChange::Added,
            (_, true) => RowChange::Withdrawn,
            _ => RowChange::Changed,
        };
        let mut sources: Vec<_> = is.iter().flat_map(|(row, ..)| row.caveats.iter().copied()).collect();
        sources.retain(|note| !was.iter().any(|(row, ..)| row.caveats.contains(note)));
        sources.dedup();
        Some(ChangedRow { id, table, title: title.or(old_title)?, change, before, after, sources })
    });
    differing.collect()
}

#[derive(Debug, Serialize)]
pub(crate) struct MovedVessel {
    pub eni: Eni,
    pub name: String,
    pub moves: Vec<Move>,
}

/// Hands over each vessel for which the new edition gives other dates than the old one.
pub(crate) fn each_moved_vessel(
    vessels: &impl Dossiers,
    [old, new]: [&Edition; 2],
    as_of: Date,
    locale: Locale,
    mut take: impl FnMut(MovedVessel),
) -> Result<()> {
    let change = new.applies_from.map_or(as_of, |day| day.max(as_of));
    let compare = |dossier: &Dossier| {
        let [before, after] = [old, new].map(|edition| Case::new(edition, dossier, Options::on(as_of)));
        let moves = moves(&shifts(&before, &after, as_of, change), Translator::new(new, locale));
        MovedVessel { eni: dossier.vessel.eni, name: dossier.vessel.name.to_string(), moves }
    };
    vessels.map(compare, |vessel| {
        if !vessel.moves.is_empty() {
            take(vessel);
        }
        Ok(())
    })
}
