//! The rows that differ between two editions.

use std::collections::BTreeMap;

use serde::Serialize;

use super::rules::ProvisionReport;
use crate::rules::{ProvisionKind, Requirement};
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

/// Everything that decides an answer, so that two rows which read alike are alike.
fn words(requirement: &Requirement, row: &ProvisionReport, translator: Translator) -> String {
    let triggers: Vec<_> = requirement
        .triggers
        .iter()
        .map(|it| translator.edition.component(it.component).id.as_str())
        .collect();
    let parts = [
        Some(row.terms.clone()),
        row.in_force.map(|day| format!("in force {day}")),
        row.relief.as_ref().map(|relief| format!("only if {relief}")),
        row.concerns.as_ref().map(|concerns| format!("concerns {concerns}")),
        row.binds.map(str::to_owned),
        Some(format!("part: {}", triggers.join(", "))),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join("; ")
}

pub(crate) fn changed_rows<'a>(old: Translator<'a>, new: Translator<'a>) -> Vec<ChangedRow<'a>> {
    let mut rows: BTreeMap<_, [Vec<(ProvisionReport, String)>; 2]> = BTreeMap::new();
    for (side, translator) in [old, new].into_iter().enumerate() {
        for requirement in &translator.edition.requirements {
            let order = new.edition.requirement_index(&requirement.id).unwrap_or(usize::MAX);
            for row in ProvisionReport::all(requirement, translator) {
                let text = words(requirement, &row, translator);
                rows.entry((order, row.id, row.table)).or_default()[side].push((row, text));
            }
        }
    }
    let differing = rows.into_iter().filter_map(|((_, id, table), [was, is])| {
        let [before, after] =
            [&was, &is].map(|rows| rows.iter().map(|(_, text)| text.clone()).collect::<Vec<_>>());
        let [old_title, title] = [&was, &is].map(|rows| rows.first().map(|(row, _)| row.title));
        let change = match (was.is_empty(), is.iter().all(|(row, _)| row.kind == ProvisionKind::Withdrawn)) {
            _ if before == after && old_title == title => return None,
            (true, _) => RowChange::Added,
            (_, true) => RowChange::Withdrawn,
            _ => RowChange::Changed,
        };
        let mut sources: Vec<_> = is.iter().flat_map(|(row, _)| row.caveats.iter().copied()).collect();
        sources.retain(|note| !was.iter().any(|(row, _)| row.caveats.contains(note)));
        sources.dedup();
        Some(ChangedRow { id, table, title: title.or(old_title)?, change, before, after, sources })
    });
    differing.collect()
}
