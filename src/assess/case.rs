//! A vessel's history with the tables that apply to it: what is settled before any requirement is judged.

use crate::date::Date;
use crate::fleet::Dossier;
use crate::history::{History, Supposition};
use crate::rules::{Edition, FactSet, Provision, Requirement, Table, Truth};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Options {
    pub as_of: Date,
    /// A lapse of the certificate withdraws all relief.
    pub strict_lapse: bool,
}

impl Options {
    pub fn on(as_of: Date) -> Options {
        Options { as_of, strict_lapse: false }
    }
}

/// Why a vessel has lost all its relief.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Loss {
    /// On the strict reading.
    Lapse,
    Lengthening,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct LostRelief {
    pub by: Loss,
    pub since: Date,
    /// The questions whose answers could bring it back.
    pub doubts: FactSet,
}

pub(crate) struct Case<'a> {
    pub history: History<'a>,
    /// Whether each of the edition's tables applies.
    pub tables: Vec<Truth>,
    /// Whether each of the edition's scope rules holds.
    pub(super) scopes: Vec<Truth>,
    pub lost_relief: Option<LostRelief>,
    /// The same vessel under the other answer to each guess that decides its tables.
    pub(super) others: Vec<(Supposition, Case<'a>)>,
}

impl<'a> Case<'a> {
    pub fn new(edition: &'a Edition, dossier: &'a Dossier, options: Options) -> Case<'a> {
        Case::of(History::new(edition, dossier, options.as_of), options.strict_lapse)
    }

    fn of(history: History<'a>, strict_lapse: bool) -> Case<'a> {
        let (edition, knowledge, regime) = (history.edition, &history.knowledge, history.standing.regime());
        let applies =
            |table: &Table| Truth::from(Some(table.regime) == regime).and(|| knowledge.truth(&table.when));
        let other = |answer| (answer, Case::of(history.supposing(answer), strict_lapse));
        let by_lapse = strict_lapse.then(|| history.costly_lapse()).flatten().map(|lapse| LostRelief {
            by: Loss::Lapse,
            since: lapse.gap.from.plus_days(1),
            doubts: lapse.doubts,
        });
        let by_length = history.lengthening().filter(|it| !it.is_recommended.value()).map(|it| LostRelief {
            by: Loss::Lengthening,
            since: it.date.first,
            doubts: it.is_recommended.doubts(),
        });
        Case {
            tables: edition.tables.iter().map(applies).collect(),
            scopes: edition.scopes.iter().map(|scope| knowledge.truth(&scope.when)).collect(),
            lost_relief: by_lapse.or(by_length),
            others: history.other_answers().into_iter().map(other).collect(),
            history,
        }
    }

    /// The tables that apply or may apply, and whether that is certain.
    pub fn articles(&self) -> impl Iterator<Item = (&'a Table, bool)> {
        let standing = &self.history.standing;
        let regime_is_certain = !standing.zone_r.is_guess() && !standing.reason.is_guess();
        let tables = self.history.edition.tables.iter().zip(&self.tables);
        tables
            .filter(|(_, applies)| **applies != Truth::No)
            .map(move |(table, applies)| (table, regime_is_certain && *applies == Truth::Yes))
    }

    pub(super) fn has_table_of(&self, provision: &Provision) -> bool {
        !matches!(self.tables[provision.table], Truth::No)
    }

    /// Whether the requirement is in the vessel's tables, or has a finding.
    pub fn lists(&self, requirement: &Requirement) -> bool {
        requirement.provisions.iter().any(|provision| !provision.inherited && self.has_table_of(provision))
            || self.history.ruling(&requirement.id).is_some()
    }
}
