//! Every row of a draft with its outcome, and what a person has decided about it.

use std::collections::{BTreeMap, HashSet};

use serde::{Deserialize, Serialize};

use super::citation::Citation;
use super::doubt::Doubt;
use super::draft::{Draft, ReadTable};
use super::matching::Matcher;
use super::provision_key::{ProvisionKey, provisions_in};
use super::rows::Row;
use super::terms::Terms;
use super::titles::Titles;
use super::tokens::normalised;
use crate::error::{Error, Result};
use crate::message::Message;
use crate::rules::{Edition, ProvisionKind, chapter_of};

choice! {
    Outcome {
        Same = "same",
        Changed = "changed",
        New = "new",
        Gone = "gone",
        NeedsPerson = "needs-a-person",
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Decision {
    /// Today's reading stands.
    Keep,
    /// The row is no provision.
    Ignore,
    /// The relief has ended.
    End,
    Set(Vec<Change>),
    /// The row is a new requirement.
    Add {
        component: String,
        terms: Terms,
    },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Change {
    pub provision: ProvisionKey,
    pub terms: Terms,
    pub keeps_condition: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Reviewed {
    pub key: String,
    pub table: String,
    /// None for a provision of today that no row stands for.
    pub row: Option<Row>,
    pub outcome: Outcome,
    pub doubt: Option<Doubt>,
    /// The row's kind and dates, if they are plain.
    pub terms: Option<Terms>,
    /// Its match, or those that it may be.
    pub today: Vec<ProvisionKey>,
    pub decision: Option<Decision>,
}

impl Outcome {
    pub fn message(self) -> Message {
        match self {
            Outcome::Same => msg!("revision-same"),
            Outcome::Changed => msg!("revision-changed"),
            Outcome::New => msg!("revision-new"),
            Outcome::Gone => msg!("revision-gone"),
            Outcome::NeedsPerson => msg!("revision-needs-a-person"),
        }
    }
}

impl Reviewed {
    pub fn is_open(&self) -> bool {
        self.decision.is_none() && !matches!(self.outcome, Outcome::Same | Outcome::Changed)
    }

    /// Taking the row as it is printed, where that is well defined and changes something.
    pub fn proposal(&self, base: &Edition) -> Option<Decision> {
        let [key] = &self.today[..] else { return None };
        if self.outcome == Outcome::Gone {
            return Some(Decision::End);
        }
        let today = key.find(base, &self.table).map(|(_, provision)| provision);
        let printed = self.terms.filter(|_| self.doubt != Some(Doubt::ImpossibleDate))?;
        let terms = Terms { in_force: printed.in_force.or(today.and_then(|it| it.in_force)), ..printed };
        let keeps_condition = self.doubt != Some(Doubt::Condition);
        let change = Change { provision: key.clone(), terms, keeps_condition };
        (!keeps_condition || today.and_then(Terms::of) != Some(terms)).then(|| Decision::Set(vec![change]))
    }

    /// What holds for the row: a person's decision, or else the plain outcome. None while it is open.
    pub(super) fn ruling(&self, base: &Edition) -> Option<Decision> {
        self.decision.clone().or_else(|| match self.outcome {
            Outcome::Same => Some(Decision::Keep),
            Outcome::Changed => self.proposal(base),
            _ => None,
        })
    }

    /// The provisions that the row accounts for, or still may.
    pub(super) fn claims(&self) -> Vec<&ProvisionKey> {
        match &self.decision {
            None | Some(Decision::Keep | Decision::End) => self.today.iter().collect(),
            Some(Decision::Set(changes)) => changes.iter().map(|it| &it.provision).collect(),
            Some(Decision::Ignore | Decision::Add { .. }) => Vec::new(),
        }
    }

    /// Whether the two rows put the same question: the same words beside the same reading.
    fn asks_the_same(&self, other: &Reviewed, base: &Edition) -> bool {
        let question = |it: &Reviewed| {
            let (row, [key]) = (it.row.as_ref()?, &it.today[..]) else { return None };
            let (_, today) = key.find(base, &it.table)?;
            let reading = (today.kind, today.deadline, today.in_force, today.relief.clone(), today.binds);
            let is_about_words = matches!(it.doubt?, Doubt::Wording | Doubt::TwoDeadlines | Doubt::Condition);
            is_about_words.then(|| (normalised(&row.wording), normalised(&row.in_force), reading))
        };
        question(self).is_some_and(|own| Some(own) == question(other))
    }
}

impl Draft {
    pub fn review(&self, base: &Edition) -> Vec<Reviewed> {
        let (mut all, mut titles) = (Vec::new(), BTreeMap::new());
        let decided = |it: Reviewed| Reviewed { decision: self.decisions.get(&it.key).cloned(), ..it };
        for article in base.tables.iter().map(|it| &it.article).filter(|it| self.covers(it, base)) {
            let mut rows = Vec::new();
            if let Some(table) = self.table(article) {
                let language = table.language.of_titles();
                let titles = language.map(|it| &*titles.entry(it).or_insert_with(|| Titles::new(base, it)));
                rows.extend(Matcher::new(base, table, titles).rows().map(decided));
            }
            let unclaimed = unclaimed(&rows, article, base);
            all.extend(rows.into_iter().chain(unclaimed.into_iter().map(decided)));
        }
        all
    }

    pub(super) fn table(&self, article: &str) -> Option<&ReadTable> {
        self.tables.iter().find(|it| it.article == article)
    }

    /// A table that was read, or an article without a table in the same chapter.
    pub(super) fn covers(&self, article: &str, base: &Edition) -> bool {
        let is_prose = || {
            base.requirements
                .iter()
                .flat_map(|it| provisions_in(it, base, article))
                .all(|it| it.source.is_some())
        };
        self.table(article).is_some()
            || self.tables.iter().any(|it| chapter_of(&it.article) == chapter_of(article)) && is_prose()
    }

    /// Settles a row, and the open ones that put the same question. Returns how many.
    pub fn settle(&mut self, key: &str, decision: Decision, base: &Edition) -> Result<usize> {
        let rows = self.review(base);
        let row = rows.iter().find(|it| it.key == key);
        let row = row.ok_or_else(|| Error::not_found(msg!("revision-no-such-row")))?;
        check(&decision, row, &rows, base).map_err(Error::invalid)?;
        let mut settled = vec![(row.key.clone(), decision.clone())];
        for twin in rows.iter().filter(|it| it.key != key && it.is_open() && it.asks_the_same(row, base)) {
            let same = match &decision {
                Decision::Keep => Decision::Keep,
                Decision::Set(changes) if changes.len() == 1 && changes[0].provision == row.today[0] => {
                    Decision::Set(vec![Change { provision: twin.today[0].clone(), ..changes[0].clone() }])
                }
                _ => break,
            };
            settled.extend(check(&same, twin, &rows, base).ok().map(|()| (twin.key.clone(), same)));
        }
        let count = settled.len();
        self.decisions.extend(settled);
        Ok(count)
    }

    pub fn reopen(&mut self, key: &str) {
        self.decisions.remove(key);
    }
}

/// Today's provisions that no row stands for.
fn unclaimed(rows: &[Reviewed], table: &str, base: &Edition) -> Vec<Reviewed> {
    let claimed: HashSet<_> = rows.iter().flat_map(Reviewed::claims).collect();
    let keys = base.requirements.iter().flat_map(|it| ProvisionKey::all(it, base, table));
    let entry = |key: ProvisionKey| {
        let (requirement, today) =
            key.find(base, table).filter(|(_, it)| it.kind != ProvisionKind::Withdrawn)?;
        let own = Citation::of(requirement);
        let mut printed = rows.iter().filter_map(|it| it.row.as_ref()?.citation.as_ref());
        let is_covered = printed.any(|it| it.is_wider_than(&own));
        let doubt = today.source.as_ref().map(|_| Doubt::Prose).or(is_covered.then_some(Doubt::Covered));
        Some(Reviewed {
            key: format!("{table}-{}-{}", key.requirement, key.number),
            table: table.to_owned(),
            row: None,
            outcome: if doubt.is_some() { Outcome::NeedsPerson } else { Outcome::Gone },
            doubt,
            terms: None,
            today: vec![key],
            decision: None,
        })
    };
    keys.filter(|key| !claimed.contains(key)).filter_map(entry).collect()
}

/// Refuses a decision that no edition could hold, or that contradicts another row.
fn check(
    decision: &Decision,
    row: &Reviewed,
    rows: &[Reviewed],
    base: &Edition,
) -> std::result::Result<(), Message> {
    let from = base.tables.iter().find(|it| it.article == row.table).map_or(crate::Date::MIN, |it| it.from);
    let check_terms = |terms: &Terms| match terms.are_possible(from) {
        true => Ok(()),
        false => Err(msg!("revision-impossible-terms", day = terms.in_force.unwrap_or(from))),
    };
    let fits = match decision {
        Decision::Keep => true,
        Decision::Ignore => row.row.is_some(),
        Decision::End => row.today.iter().any(|key| key.find(base, &row.table).is_some()),
        Decision::Add { component, terms } => {
            check_terms(terms)?;
            row.row.as_ref().is_some_and(|it| it.citation.is_some())
                && base.component_index(component).is_some()
        }
        Decision::Set(changes) => {
            changes.iter().try_for_each(|it| check_terms(&it.terms))?;
            let is_taken = |key: &ProvisionKey| {
                let others =
                    rows.iter().filter(|it| it.key != row.key && it.table == row.table && it.row.is_some());
                let mut sure = others.filter(|it| !it.is_open() && it.decision != Some(Decision::Keep));
                key.find(base, &row.table).is_some() && sure.any(|it| it.claims().contains(&key))
            };
            if let Some(taken) = changes.iter().find(|it| is_taken(&it.provision)) {
                return Err(msg!("revision-taken", citation = base.cite(&taken.provision.requirement)));
            }
            let is_known = |it: &Change| base.requirement_index(&it.provision.requirement).is_some();
            !changes.is_empty() && changes.iter().all(|it| is_known(it) && it.provision.number > 0)
        }
    };
    if fits { Ok(()) } else { Err(msg!("revision-does-not-fit")) }
}
