//! The encoded tables themselves.

use serde::Serialize;

use crate::assess::{describe, terms};
use crate::date::Date;
use crate::rules::{Condition, Provision, ProvisionKind, Requirement, Summary};
use crate::translator::Translator;

/// One table's provision for one requirement.
#[derive(Debug, Serialize)]
pub(crate) struct ProvisionReport<'a> {
    pub id: &'a str,
    pub table: &'a str,
    pub article: &'a str,
    pub paragraph: Option<&'a str>,
    pub title: &'a str,
    pub component: &'a str,
    pub deadline: Option<Date>,
    pub in_force: Option<Date>,
    pub caveats: Vec<&'a str>,
    pub kind: ProvisionKind,
    pub source: &'a str,
    /// The kind and the deadline, in words.
    pub terms: String,
    pub concerns: Option<String>,
    pub relief: Option<String>,
    pub binds: Option<&'a str>,
    #[serde(flatten)]
    pub summary: Summary<'a>,
}

impl<'a> ProvisionReport<'a> {
    pub fn all(requirement: &'a Requirement, translator: Translator<'a>) -> Vec<ProvisionReport<'a>> {
        requirement
            .own_provisions()
            .into_iter()
            .map(|provision| ProvisionReport::new(requirement, provision, translator))
            .collect()
    }

    pub fn new(
        requirement: &'a Requirement,
        provision: &'a Provision,
        translator: Translator<'a>,
    ) -> ProvisionReport<'a> {
        let edition = translator.edition;
        let table = &edition.tables[provision.table];
        let words = |condition: &Condition| {
            (!condition.is_always()).then(|| translator.say(describe(edition, condition)))
        };
        ProvisionReport {
            id: &requirement.id,
            table: &table.article,
            article: &requirement.article,
            paragraph: requirement.paragraph.as_deref(),
            title: translator.title(requirement),
            component: &edition.component(requirement.component).id,
            deadline: provision.deadline.printed(),
            in_force: provision.in_force,
            caveats: requirement
                .caveats
                .iter()
                .chain(&provision.caveats)
                .map(|caveat| translator.caveat(*caveat))
                .collect(),
            kind: provision.kind,
            source: provision.source.as_ref().unwrap_or(&table.article),
            terms: translator.say(terms(edition, provision)),
            concerns: words(&requirement.concerns),
            relief: words(&provision.relief),
            summary: translator.summary(requirement),
            binds: provision.binds.map(|note| translator.caveat(note)),
        }
    }

    /// Whether every word of a search is in the id, title, demands, component or table.
    pub fn matches(&self, search: &str) -> bool {
        let text =
            [self.id, self.title, self.summary.demands.unwrap_or_default(), self.component, self.table];
        let text = text.join(" ").to_lowercase();
        search.to_lowercase().split_whitespace().all(|word| text.contains(word))
    }
}
