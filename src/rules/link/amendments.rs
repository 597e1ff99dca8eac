//! Applies an extending edition's changes and withdrawals to the requirements that it inherits.

use super::linker::{Linker, Parsed};
use crate::rules::caveat::{Caveat, CaveatIndex};
use crate::rules::condition::Condition;
use crate::rules::format::{Name, ProvisionKind, RawChange, RawProvision, RawWithdrawal};
use crate::rules::requirement::{Deadline, Provision, Requirement};
use crate::rules::table::Table;

impl<'a> Linker<'a> {
    /// A caveat that tells users which edition made a row what it is, and from what source.
    pub(super) fn provenance(&mut self, source: &str) -> CaveatIndex {
        let text = format!("ES-TRIN {}: {source}", self.editions[self.file.layer]);
        let known = self.caveats.iter().position(|caveat| caveat.text == text);
        self.caveats.extend(known.is_none().then(|| Caveat {
            id: String::new(),
            text,
            announced: None,
            settled_from: None,
            stage: None,
        }));
        CaveatIndex(known.unwrap_or(self.caveats.len() - 1))
    }

    /// `layers` gives the edition that wrote each requirement. An earlier one's amendments pass it by.
    pub(super) fn amend(
        &mut self,
        parsed: &[Parsed<'a>],
        requirements: &mut [Requirement],
        layers: &[usize],
        tables: &[Table],
    ) {
        for (file, raw) in parsed {
            self.file = file;
            let target = |linker: &mut Self, name: &Name, source: &Name| {
                if source.get_ref().trim().is_empty() {
                    linker.report(
                        source.span(),
                        "source",
                        "it is empty. Name the text that this row comes from.",
                    );
                }
                let index = linker.find("requirement", "requirement", name, |index| &index.requirements)?;
                (layers[index] <= file.layer).then(|| (index, linker.provenance(source.get_ref())))
            };
            for change in &raw.change {
                if let Some((index, note)) = target(self, &change.requirement, &change.source) {
                    self.change(change, &mut requirements[index], note, tables);
                }
            }
            for withdrawal in &raw.withdraw {
                self.check_not_changed(withdrawal, parsed);
                if let Some((index, note)) = target(self, &withdrawal.requirement, &withdrawal.source) {
                    self.withdraw(withdrawal, &mut requirements[index], note, tables);
                }
            }
        }
    }

    fn change(
        &mut self,
        raw: &RawChange,
        requirement: &mut Requirement,
        note: CaveatIndex,
        tables: &[Table],
    ) {
        if let Some(title) = &raw.title {
            requirement.title.clone_from(title);
        }
        if raw.concerns.is_some() {
            requirement.concerns = self.condition("concerns", &raw.concerns);
        }
        if let Some(names) = &raw.caveats {
            requirement.caveats = self.caveats(names);
        }
        let first = requirement.provisions.iter().map(|it| it.position + 1).max().unwrap_or(0);
        let mut rows: Vec<_> = raw
            .provision
            .iter()
            .zip(first..)
            .filter_map(|(row, position)| {
                let new = self.provision(row, position, tables)?;
                self.with_old_conditions(new, row, requirement)
            })
            .collect();
        rows.iter_mut().for_each(|row| row.caveats.push(note));
        if rows.is_empty() || raw.concerns.is_some() {
            requirement.caveats.push(note);
        }
        requirement.provisions.retain(|old| rows.iter().all(|new| new.table != old.table));
        requirement.provisions.extend(rows);
    }

    fn with_old_conditions(
        &mut self,
        new: Provision,
        raw: &RawProvision,
        requirement: &Requirement,
    ) -> Option<Provision> {
        let Some(like) = &raw.like else { return Some(new) };
        let old_rows = requirement.provisions.iter().filter(|old| old.table == new.table);
        let Some((old, _)) = old_rows.zip(1..).find(|(_, number)| number == like.get_ref()) else {
            let cause = format!(
                "`{}` has no row {like} in table `{}`. `keelwatch rules show` lists its rows.",
                requirement.id, raw.table
            );
            self.report(like.span(), "like", cause);
            return None;
        };
        let Provision { position, kind, deadline, in_force, caveats, wordings, .. } = new;
        Some(Provision { position, kind, deadline, in_force, caveats, wordings, ..old.clone() })
    }

    /// Within one edition, the order of its files would decide which of the two wins.
    fn check_not_changed(&mut self, raw: &RawWithdrawal, parsed: &[Parsed<'a>]) {
        let same_edition = parsed.iter().filter(|(file, _)| file.layer == self.file.layer);
        let rows = same_edition
            .flat_map(|(_, file)| &file.change)
            .filter(|change| change.requirement.get_ref() == raw.requirement.get_ref())
            .flat_map(|change| &change.provision);
        let is_withdrawn = |table: &Name| {
            raw.tables.is_empty() || raw.tables.iter().any(|it| it.get_ref() == table.get_ref())
        };
        if let Some(table) = rows.map(|row| &row.table).find(|table| is_withdrawn(table)) {
            let cause = format!(
                "this edition also changes its row in table `{table}`. Keep the change or the withdrawal."
            );
            self.report(raw.requirement.span(), "requirement", cause);
        }
    }

    /// A withdrawn row stays listed, so that a vessel is told that its relief has gone.
    fn withdraw(
        &mut self,
        raw: &RawWithdrawal,
        requirement: &mut Requirement,
        note: CaveatIndex,
        tables: &[Table],
    ) {
        let has_row = |name: &Name, row: &Provision| tables[row.table].article == *name.get_ref();
        for name in
            raw.tables.iter().filter(|name| !requirement.provisions.iter().any(|row| has_row(name, row)))
        {
            self.report(
                name.span(),
                "tables",
                format!(
                    "`{}` has no row in table `{name}`. `keelwatch rules show` lists its rows.",
                    requirement.id
                ),
            );
        }
        if raw.no_longer_required {
            requirement.concerns = Condition::Any(Vec::new());
            return requirement.caveats.push(note);
        }
        for row in requirement
            .provisions
            .iter_mut()
            .filter(|row| raw.tables.is_empty() || raw.tables.iter().any(|name| has_row(name, row)))
        {
            (row.kind, row.deadline, row.relief, row.binds) =
                (ProvisionKind::Withdrawn, Deadline::Open, Condition::ALWAYS, None);
            (row.caveats, row.item52) = (vec![note], false);
        }
        requirement
            .provisions
            .dedup_by(|a, b| a.table == b.table && a.kind == ProvisionKind::Withdrawn && b.kind == a.kind);
    }
}
