//! A requirement of the standard, and the transitional provisions that defer it.

use super::caveat::CaveatIndex;
use super::component::ComponentIndex;
use super::condition::Condition;
use super::facts::FactIndex;
use super::format::ProvisionKind;
use crate::date::Date;
use crate::fleet::{Action, EquipmentKind};

#[derive(Clone, Debug)]
pub(crate) struct Requirement {
    pub id: String,
    pub article: String,
    pub paragraph: Option<String>,
    pub title: String,
    pub component: ComponentIndex,
    /// Does the requirement concern this vessel at all?
    pub concerns: Condition,
    /// The entries of [`super::Edition::scopes`] that exclude it when they hold.
    pub excluded_by: Vec<usize>,
    /// If given, it is judged for each recorded unit of this kind.
    pub equipment: Option<EquipmentKind>,
    pub triggers: Vec<Trigger>,
    pub caveats: Vec<CaveatIndex>,
    /// Alternatives, the one that gives most time first.
    pub provisions: Vec<Provision>,
}

pub(crate) fn chapter_of(article: &str) -> &str {
    article.split('.').next().unwrap_or_default()
}

impl Requirement {
    pub fn chapter(&self) -> &str {
        chapter_of(&self.article)
    }

    /// It stands for a whole chapter, and not for an article.
    pub fn is_chapter(&self) -> bool {
        !self.article.contains('.')
    }

    /// Article and paragraph, as `8.02(4)`.
    pub fn citation(&self) -> String {
        self.cite(self.paragraph.as_deref())
    }

    pub fn cite(&self, paragraph: Option<&str>) -> String {
        match paragraph {
            Some(paragraph) if paragraph.starts_with('(') => format!("{}{paragraph}", self.article),
            Some(paragraph) => format!("{}, {paragraph}", self.article),
            None => self.article.clone(),
        }
    }

    /// The provisions written under this requirement, in the order of the tables.
    pub fn own_provisions(&self) -> Vec<&Provision> {
        let mut own: Vec<_> = self.provisions.iter().filter(|provision| !provision.inherited).collect();
        own.sort_by_key(|provision| (provision.table, provision.position));
        own
    }
}

/// Work that ends the relief.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Trigger {
    pub component: ComponentIndex,
    /// If given, only this action counts.
    pub action: Option<Action>,
    pub when: Condition,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Deadline {
    /// No date: only work ends the relief.
    Open,
    RenewalAfter(Date),
    /// "At the latest on renewal", counted from the day the requirement came into force.
    AtRenewal,
    On(Date),
    /// So many years after the date that a fact gives.
    YearsAfter(FactIndex, i32),
}

impl Deadline {
    /// The date that the table prints.
    pub fn printed(self) -> Option<Date> {
        match self {
            Deadline::RenewalAfter(date) | Deadline::On(date) => Some(date),
            _ => None,
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Provision {
    /// A position in [`super::Edition::tables`].
    pub table: usize,
    /// Its place among the requirement's provisions as written.
    pub position: usize,
    /// Where it comes from, if not from a row of the table.
    pub source: Option<String>,
    pub kind: ProvisionKind,
    pub deadline: Deadline,
    /// The last column of the table: only vessels certified before this day get the relief.
    pub in_force: Option<Date>,
    /// The day the requirement came into force, printed or not. Earlier work triggers nothing.
    pub since: Date,
    /// Does this vessel get the relief?
    pub relief: Condition,
    /// The rule that binds in place of the requirement.
    pub binds: Option<CaveatIndex>,
    pub caveats: Vec<CaveatIndex>,
    /// Equipment kept under it is entered in item 52.
    pub item52: bool,
    /// It counts for every requirement of its chapter.
    pub whole_chapter: bool,
    /// It counts for every requirement on the short list of the scope rule with this source.
    pub short_list: Option<String>,
    /// Printed wordings that a person has read as this provision.
    pub wordings: Vec<String>,
    /// Copied from a provision for a whole chapter or a short list.
    pub inherited: bool,
}

impl Provision {
    /// Greater for a provision that gives more time.
    pub(super) fn leniency(&self) -> (Date, bool) {
        let end = match self.deadline {
            _ if !self.kind.gives_time() => Date::MIN,
            Deadline::RenewalAfter(date) | Deadline::On(date) => date,
            Deadline::AtRenewal => self.since,
            Deadline::Open | Deadline::YearsAfter(..) => Date::MAX,
        };
        (end, !self.kind.is_triggered_by_work())
    }
}
