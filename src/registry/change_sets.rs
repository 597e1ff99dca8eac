//! Change sets: the changes of one import, form or command, and whether they still stand.

use std::collections::BTreeMap;
use std::fmt;

use serde::Serialize;

use super::failure::InRegistry;
use super::{Registry, Writer};
use crate::error::Result;
use crate::fleet::{Eni, Scalar, Sheet};
use crate::message::{Arg, Message};

/// A description names this many files or sheets at most.
const MOST_SOURCES: usize = 3;

/// The number of a change set.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
pub(crate) struct SetId(pub(super) i64);

impl SetId {
    pub fn parse(text: &str) -> Option<SetId> {
        text.trim().trim_start_matches('#').parse().ok().map(SetId)
    }
}

impl fmt::Display for SetId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl From<SetId> for Arg {
    fn from(id: SetId) -> Arg {
        Arg::Text(id.to_string())
    }
}

choice! {
    SetKind {
        Import = "import",
        Form = "form",
        Command = "command",
        Undo = "undo",
    }
}

#[derive(Clone, Debug, Serialize)]
pub(crate) struct ChangeSet {
    pub id: SetId,
    pub at: String,
    pub kind: SetKind,
    /// The files that were imported, or the command.
    pub description: String,
    pub undoes: Option<SetId>,
    /// None, if an older format logged it.
    pub author: Option<String>,
    /// Whether its effect is reversed at present.
    pub undone: bool,
    /// The import, form or command that a chain of undos starts from. Of those, their own id.
    #[serde(skip)]
    pub(super) origin: SetId,
    /// Whether it leaves its origin taken back. The undo of an undo does not.
    #[serde(skip)]
    pub(super) takes_back: bool,
}

/// Every set of a registry.
pub(crate) struct ChangeSets {
    all: BTreeMap<SetId, ChangeSet>,
    /// The last set of each origin's chain.
    last: BTreeMap<SetId, SetId>,
}

impl ChangeSets {
    /// Oldest first.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &ChangeSet> {
        self.all.values()
    }

    pub fn get(&self, id: SetId) -> Option<&ChangeSet> {
        self.all.get(&id)
    }

    pub(super) fn last_in_chain<'a>(&'a self, set: &'a ChangeSet) -> &'a ChangeSet {
        self.last.get(&set.origin).and_then(|id| self.get(*id)).unwrap_or(set)
    }

    /// What a plain `undo` takes back. It passes over undos, and so walks back.
    pub(super) fn latest_standing(&self) -> Option<&ChangeSet> {
        self.iter().rfind(|set| !set.takes_back && !set.undone)
    }

    /// The sets after this one, without the pairs that cancel each other.
    pub(super) fn standing_after(&self, id: SetId) -> Vec<SetId> {
        let mut by_origin = BTreeMap::new();
        for set in self.iter().filter(|set| set.id > id) {
            if by_origin.remove(&set.origin).is_none() {
                by_origin.insert(set.origin, set.id);
            }
        }
        by_origin.into_values().collect()
    }

    /// What a set was, as "import of fleet.csv".
    pub fn title(&self, set: &ChangeSet) -> Message {
        let origin = self.get(set.origin).unwrap_or(set);
        let what = match origin.kind {
            SetKind::Import => msg!("set-import", files = &origin.description),
            SetKind::Form => msg!("set-form"),
            SetKind::Command | SetKind::Undo => {
                msg!("text", text = Arg::either(&origin.description, msg!("set-command")))
            }
        };
        match (set.undoes, set.takes_back) {
            (None, _) => what,
            (Some(_), true) => msg!("set-takes-back", id = origin.id, what = what),
            (Some(_), false) => msg!("set-puts-back", id = origin.id, what = what),
        }
    }
}

impl Registry {
    pub(crate) fn change_sets(&self) -> Result<ChangeSets> {
        self.change_sets_where("? IS NULL", None)
    }

    /// Those that changed one vessel.
    pub(crate) fn change_sets_of(&self, eni: Eni) -> Result<ChangeSets> {
        self.change_sets_where("id IN (SELECT change_set FROM changes WHERE eni = ?)", Some(eni.as_str()))
    }

    fn change_sets_where(&self, condition: &str, value: Option<&str>) -> Result<ChangeSets> {
        type Cells = (i64, String, String, String, Option<i64>, Option<String>);
        let sql = format!(
            "SELECT id, at, kind, description, undoes, author FROM change_sets WHERE {condition} ORDER BY id"
        );
        let mut statement = self.connection.prepare(&sql).at(self)?;
        let rows: Vec<Cells> =
            statement.query_map([value], |row| row.try_into()).and_then(Iterator::collect).at(self)?;
        let mut sets = ChangeSets { all: BTreeMap::new(), last: BTreeMap::new() };
        for (id, at, kind, description, undoes, author) in rows {
            let (id, undoes) = (SetId(id), undoes.map(SetId));
            let reversed = undoes.and_then(|other| sets.get(other));
            let (origin, takes_back) = reversed.map_or((id, false), |it| (it.origin, !it.takes_back));
            let kind = SetKind::parse(&kind).unwrap_or(SetKind::Command);
            sets.all.insert(
                id,
                ChangeSet { id, at, kind, description, undoes, author, undone: false, origin, takes_back },
            );
            sets.last.insert(origin, id);
        }
        let undone: Vec<_> =
            sets.iter().map(|it| sets.last_in_chain(it).takes_back != it.takes_back).collect();
        sets.all.values_mut().zip(undone).for_each(|(set, undone)| set.undone = undone);
        Ok(sets)
    }

    /// What a set touched, as "Example (02300001). Facts: 2".
    pub(crate) fn extent(&self, id: SetId) -> Result<Message> {
        let sql = "SELECT sheet, count(*) FROM changes WHERE change_set = ? GROUP BY sheet";
        let mut statement = self.connection.prepare_cached(sql).at(self)?;
        let counts: BTreeMap<String, i64> =
            statement.query_map([id.0], |row| row.try_into()).and_then(Iterator::collect).at(self)?;
        let count = |sheet: &Sheet| {
            let label = Arg::Label(format!("web-sheet-{}", sheet.name()));
            Some(msg!("set-count", sheet = label, count = counts.get(sheet.name())?.to_string()))
        };
        let records =
            Sheet::ALL.iter().filter_map(count).reduce(|a, b| msg!("set-and", first = a, second = b));
        let records = records.unwrap_or(msg!("nothing"));
        let sql = "SELECT count(*), min(name || ' (' || eni || ')') FROM vessels
                   WHERE eni IN (SELECT eni FROM changes WHERE change_set = ?)";
        let (vessels, name): (i32, Option<String>) =
            self.connection.query_row(sql, [id.0], |row| row.try_into()).at(self)?;
        Ok(match name {
            None => records,
            Some(name) => msg!("set-extent", count = vessels, vessel = name, records = records),
        })
    }

    /// How many changes an older format logged. They belong to no set.
    pub(crate) fn changes_without_set(&self) -> Result<i64> {
        let sql = "SELECT count(*) FROM changes WHERE change_set IS NULL";
        self.connection.query_row(sql, [], |row| row.get(0)).at(self)
    }
}

impl Writer<'_> {
    /// The set that this transaction has made, if it has changed a record.
    pub fn change_set(&self) -> Option<SetId> {
        self.set.get()
    }

    /// Starts the set of an import, given the file of each change that will follow.
    pub fn begin_import<'s>(&self, files: impl Iterator<Item = &'s str>) -> Result<()> {
        let files: std::collections::BTreeSet<_> = files.collect();
        if files.is_empty() {
            return Ok(());
        }
        let more = (files.len() > MOST_SOURCES).then_some("…");
        let named: Vec<_> = files.into_iter().take(MOST_SOURCES).chain(more).collect();
        self.begin(SetKind::Import, &named.join(", "), None).map(drop)
    }

    /// Any other set starts with its first change, and is described by that change's source.
    pub(super) fn set_for(&self, source: &str) -> Result<SetId> {
        match self.set.get() {
            Some(id) => Ok(id),
            None if source.split(',').next() == Some("web") => self.begin(SetKind::Form, "web", None),
            None => self.begin(SetKind::Command, source, None),
        }
    }

    pub(super) fn begin(&self, kind: SetKind, description: &str, undoes: Option<SetId>) -> Result<SetId> {
        let sql =
            "INSERT INTO main.change_sets (at, kind, description, undoes, author) VALUES (?, ?, ?, ?, ?)";
        self.execute(
            sql,
            (&self.at, kind.as_str(), description, undoes.map(|id| id.0), &self.registry.viewer().name),
        )?;
        let id = SetId(self.registry.connection.last_insert_rowid());
        self.set.set(Some(id));
        Ok(id)
    }
}
