//! Writes a draft as an ordinary edition, in one file.

use std::collections::BTreeMap;

use serde::Serialize;
use toml::value::Datetime;

use super::draft::Draft;
use super::provision_key::{ProvisionKey, provisions_in};
use super::review::{Change, Decision, Reviewed};
use super::rows::Row;
use super::terms::{End, Terms};
use super::tokens::normalised;
use crate::date::Date;
use crate::error::{Error, Result};
use crate::printed::Place;
use crate::rules::{CaveatIndex, Deadline, Edition, Provision, ProvisionKind, Requirement};

#[derive(Default, Serialize)]
struct File {
    edition: toml::Table,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    change: Vec<toml::Table>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    withdraw: Vec<toml::Table>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    requirement: Vec<toml::Table>,
}

/// A TOML table of these keys.
macro_rules! entry {
    ($($key:ident = $value:expr),* $(,)?) => {
        toml::Table::from_iter([$((stringify!($key).to_owned(), toml::Value::from($value))),*])
    };
}

fn bare(day: Date) -> toml::Value {
    day.to_string().parse::<Datetime>().map_or_else(|_| day.to_string().into(), toml::Value::from)
}

fn provision(table: &str, terms: Terms) -> toml::Table {
    let mut entry = entry!(table = table, kind = terms.kind.as_str());
    entry.extend(match terms.end {
        End::Open => entry!(),
        End::AtRenewal => entry!(at_renewal = true),
        End::RenewalAfter(day) => entry!(renewal_after = bare(day)),
        End::On(day) => entry!(on = bare(day)),
    });
    entry.extend(terms.in_force.into_iter().flat_map(|day| entry!(in_force = bare(day))));
    entry
}

fn set_list(entry: &mut toml::Table, key: &str, list: Vec<String>) {
    entry.extend((!list.is_empty()).then(|| (key.to_owned(), list.into())));
}

/// A row with what holds for it.
type Ruled<'r> = (&'r Reviewed, Option<Decision>);

struct Writer<'e> {
    draft: &'e Draft,
    base: &'e Edition,
    /// The rows about each requirement, by table.
    rows: BTreeMap<(&'e str, &'e str), Vec<Ruled<'e>>>,
    file: File,
}

impl Draft {
    pub fn edition_file(&self, base: &Edition) -> Result<String> {
        let review = self.review(base);
        let mut writer = Writer { draft: self, base, rows: BTreeMap::new(), file: File::default() };
        for row in &review {
            let mut ids: Vec<_> = row.claims().into_iter().map(|key| key.requirement.as_str()).collect();
            ids.dedup();
            for id in ids {
                writer.rows.entry((id, &row.table)).or_default().push((row, row.ruling(base)));
            }
            writer.add_requirement(row);
        }
        base.requirements.iter().for_each(|requirement| writer.amend(requirement));
        writer.file.edition = self.head(base, review.iter().filter(|it| it.is_open()).count());
        let text = toml::to_string(&writer.file).map_err(|cause| Error::internal(cause.to_string()))?;
        Ok(format!(
            "# Written by keelwatch from a review. A further decision there writes it anew.\n\n{text}"
        ))
    }

    fn head(&self, base: &Edition, open_rows: usize) -> toml::Table {
        let mut files: Vec<_> =
            self.tables.iter().map(|it| format!("{} (SHA-256 {})", it.file, it.sha256)).collect();
        files.dedup();
        let later = base.later.iter().filter(|it| it.from > self.applies_from && it.name != self.name);
        let unread = base.tables.iter().map(|it| it.article.clone()).filter(|it| !self.covers(it, base));
        entry!(
            name = self.name.as_str(),
            source = files.join(", "),
            extends = base.name.as_str(),
            applies_from = bare(self.applies_from),
            later = later.map(|it| entry!(name = it.name.as_str(), from = bare(it.from))).collect::<Vec<_>>(),
            open_rows = i64::try_from(open_rows).unwrap_or(i64::MAX),
            unread_tables = unread.collect::<Vec<_>>(),
        )
    }
}

impl Writer<'_> {
    /// The file, the table and the row, in no language.
    fn source(&self, table: &str, row: Option<&Row>) -> String {
        let file = self.draft.table(table).or(self.draft.tables.first()).map_or("", |it| &it.file);
        match row.map(|it| (it.place, &it.number)) {
            None => format!("{table} ({file})"),
            Some((Place::Page(page), number)) => format!("{table}, {number} ({file}, p. {page})"),
            Some((Place::Line(line) | Place::Row(line), number)) => {
                format!("{table}, {number} ({file}:{line})")
            }
        }
    }

    fn is_settled(&self, caveat: CaveatIndex) -> bool {
        self.base.caveat(caveat).settled_from.is_some_and(|day| day <= self.draft.applies_from)
    }

    /// The ids of the caveats that stay. A note of an earlier edition's source has none.
    fn kept(&self, caveats: &[CaveatIndex], is_confirmed: bool) -> Vec<String> {
        let kept = caveats.iter().filter(|it| !(is_confirmed && self.is_settled(**it)));
        kept.map(|it| self.base.caveat(*it).id.clone()).filter(|id| !id.is_empty()).collect()
    }

    fn amend(&mut self, requirement: &Requirement) {
        let (base, id) = (self.base, requirement.id.as_str());
        let rows_in = |table: &str| self.rows.get(&(id, table)).cloned().unwrap_or_default();
        let tables: Vec<_> =
            base.tables.iter().map(|it| (it.article.as_str(), rows_in(&it.article))).collect();
        let is_confirmed = tables.iter().all(|(table, rows)| match &rows[..] {
            [] => provisions_in(requirement, base, table).is_empty(),
            rows => rows.iter().all(|(_, ruling)| ruling.is_some()),
        });
        let mut changes = Vec::new();
        if is_confirmed && requirement.caveats.iter().any(|it| self.is_settled(*it)) {
            let source = self.draft.tables.first().map_or("", |it| &it.file);
            changes.push(entry!(
                requirement = id,
                source = source,
                caveats = self.kept(&requirement.caveats, true)
            ));
        }
        let mut withdrawals = Vec::new();
        for (table, rows) in tables.iter().filter(|(_, rows)| !rows.is_empty()) {
            let source = self.source(table, rows.iter().find_map(|(it, _)| it.row.as_ref()));
            match self.provisions(requirement, table, rows) {
                None => {}
                Some(all) if all.is_empty() => {
                    withdrawals.push(entry!(requirement = id, source = source, tables = vec![*table]));
                }
                Some(all) => changes.push(entry!(requirement = id, source = source, provision = all)),
            }
        }
        self.file.change.extend(changes);
        self.file.withdraw.extend(withdrawals);
    }

    /// A requirement's provisions in a table of the new edition, unless they stay just as they are.
    fn provisions(&self, requirement: &Requirement, table: &str, rows: &[Ruled]) -> Option<Vec<toml::Table>> {
        let changes = rows.iter().flat_map(|(_, ruling)| match ruling {
            Some(Decision::Set(changes)) => &changes[..],
            _ => &[],
        });
        let changes: Vec<_> = changes.filter(|it| it.provision.requirement == requirement.id).collect();
        let old = provisions_in(requirement, self.base, table);
        let (mut entries, mut differs) = (Vec::new(), !changes.is_empty());
        let added: Vec<_> = changes.iter().filter(|it| it.provision.number > old.len()).collect();
        for (key, today) in ProvisionKey::all(requirement, self.base, table).iter().zip(&old) {
            let own: Vec<_> = rows.iter().filter(|(it, _)| it.claims().contains(&key)).collect();
            let change = changes.iter().copied().find(|it| it.provision == *key);
            let is_ended = own.iter().any(|(_, ruling)| *ruling == Some(Decision::End));
            let is_open = own.iter().any(|(_, ruling)| ruling.is_none());
            if change.is_none() && (is_ended || today.kind == ProvisionKind::Withdrawn) {
                differs |= is_ended;
                continue;
            }
            let mut entry = self.successor(table, key, today, change);
            let mut caveats = self.kept(&today.caveats, !is_open || change.is_some());
            caveats.extend((is_open && change.is_none()).then(|| "row-not-settled".to_owned()));
            let decided =
                own.iter().filter(|(it, _)| it.decision.is_some()).filter_map(|(it, _)| it.row.as_ref());
            let mut wordings: Vec<_> = decided.map(|row| normalised(&row.wording)).collect();
            differs |= is_open || !wordings.is_empty() || today.caveats.iter().any(|it| self.is_settled(*it));
            wordings.extend(today.wordings.iter().filter(|_| change.is_none()).cloned());
            caveats.dedup();
            set_list(&mut entry, "caveats", caveats);
            set_list(&mut entry, "wordings", wordings);
            entries.push(entry);
        }
        entries.extend(added.into_iter().map(|it| provision(table, it.terms)));
        differs.then_some(entries)
    }

    fn successor(
        &self,
        table: &str,
        key: &ProvisionKey,
        today: &Provision,
        change: Option<&Change>,
    ) -> toml::Table {
        let as_today = Terms { kind: today.kind, end: End::Open, in_force: today.in_force };
        let mut entry = provision(table, change.map(|it| it.terms).or(Terms::of(today)).unwrap_or(as_today));
        if let (None, Deadline::YearsAfter(fact, years)) = (change, today.deadline) {
            entry
                .extend(entry!(years_after = entry!(fact = self.base.fact(fact).id.as_str(), years = years)));
        }
        entry.extend(match change.is_none_or(|it| it.keeps_condition) {
            true => entry!(like = i64::try_from(key.number).unwrap_or(1)),
            false if today.whole_chapter => entry!(whole_chapter = true),
            false => today.short_list.iter().flat_map(|it| entry!(short_list = it.as_str())).collect(),
        });
        entry
    }

    /// Rows of several tables that have the same number and title become one requirement.
    fn add_requirement(&mut self, reviewed: &Reviewed) {
        let (Some(Decision::Add { component, terms }), Some(row)) = (&reviewed.decision, &reviewed.row)
        else {
            return;
        };
        let Some(citation) = &row.citation else { return };
        let article = citation.articles.first().map_or("", String::as_str);
        let title = if row.title.is_empty() { &row.number } else { &row.title };
        let within = citation.paragraphs.join("-") + &citation.letters.iter().collect::<String>();
        let stem = format!("{article}-{within}").trim_end_matches('-').to_owned();
        let new = provision(&reviewed.table, *terms);
        for id in (1..).map(|count| if count == 1 { stem.clone() } else { format!("{stem}-new-{count}") }) {
            let has =
                |it: &toml::Table, key, text: &str| it.get(key).and_then(|it| it.as_str()) == Some(text);
            match self.file.requirement.iter_mut().find(|it| has(it, "id", &id)) {
                Some(added) if has(added, "title", title) => {
                    let provisions = added.get_mut("provision").and_then(|it| it.as_array_mut());
                    return provisions.into_iter().for_each(|all| all.push(new.clone().into()));
                }
                None if self.base.requirement_index(&id).is_none() => {
                    let mut entry = entry!(
                        id = id,
                        article = article,
                        title = title.as_str(),
                        component = component.as_str(),
                        source = self.source(&reviewed.table, Some(row)),
                        concerns_as_chapter = true,
                        caveats = vec!["scope-not-read"],
                        provision = vec![new],
                    );
                    entry.extend(
                        (!within.is_empty()).then(|| ("paragraph".to_owned(), citation.paragraph().into())),
                    );
                    return self.file.requirement.push(entry);
                }
                _ => {}
            }
        }
    }
}
