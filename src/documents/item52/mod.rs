//! Items 47, 49 and 52 of the certificate, as a draft for the inspection body.

mod entries;
mod pages;
mod provisions;

use std::collections::BTreeMap;

use serde::Serialize;

use self::entries::Findings;
use self::pages::Page;
use self::provisions::ProvisionInUse;
use super::report::NoticeReport;
use crate::assess::{Assessment, for_the_certificate};
use crate::date::Date;
use crate::error::Result;
use crate::fleet::Eni;
use crate::rules::{FactSet, Item};
use crate::translator::Translator;

/// What the templates are given.
#[derive(Debug, Serialize)]
pub(crate) struct Item52<'a> {
    eni: Eni,
    name: &'a str,
    /// That of the latest certificate which has one.
    number: Option<&'a str>,
    as_of: Date,
    entries: Vec<Entry>,
    provisions: Vec<ProvisionInUse<'a>>,
    /// The entries and provisions, cut into printed pages.
    pages: Vec<Page>,
    item47: Vec<Entry>,
    item49: Vec<Entry>,
    /// Entries that are called for, but lack a fact.
    missing: Vec<Lack>,
    /// Entries that may be called for.
    open: Vec<Lack>,
    /// What may not hold, or not carry over from the earlier certificate.
    warnings: Vec<NoticeReport>,
    notice: String,
}

#[derive(Debug, Serialize)]
pub(crate) struct Entry {
    item: Item,
    kind: String,
    text: String,
    /// The parts that the text was made of, for a template that words it differently.
    values: BTreeMap<&'static str, String>,
}

#[derive(Debug, PartialEq, Serialize)]
struct Lack {
    item: Item,
    text: String,
    /// The facts to record.
    facts: Vec<String>,
}

/// The facts whose answers may complete an entry, or call for one.
pub(crate) fn open_facts(assessment: &Assessment, translator: Translator) -> FactSet {
    let found = Findings::new(assessment, translator);
    let ids = found.missing.iter().chain(&found.open).flat_map(|lack| &lack.facts);
    ids.filter_map(|id| translator.edition.fact_index(id))
        .fold(FactSet::EMPTY, |all, fact| all | FactSet::of(fact))
}

impl<'a> Item52<'a> {
    /// `word` makes the text of an entry from its values.
    pub fn new(
        assessment: &Assessment<'a>,
        translator: Translator<'a>,
        with_provisions: bool,
        word: impl Fn(&Entry) -> Result<String>,
    ) -> Result<Item52<'a>> {
        let case = &assessment.case;
        let Findings { entries: mut all, missing, open, .. } = Findings::new(assessment, translator);
        for entry in &mut all {
            entry.text = word(entry)?;
        }
        let mut take = |item| all.extract_if(.., |entry| entry.item == item).collect::<Vec<_>>();
        let (entries, item47, item49) =
            (take(Item::Annex), take(Item::EquipmentStandard), take(Item::Renewals));
        let provisions =
            if with_provisions { provisions::in_use(assessment, translator) } else { Vec::new() };
        let records = case.history.events.iter().rev().filter_map(|event| case.history.record_of(event));
        Ok(Item52 {
            eni: case.history.dossier.vessel.eni,
            name: &case.history.dossier.vessel.name,
            number: records.into_iter().find_map(|record| record.number.as_deref()),
            as_of: case.history.as_of,
            pages: pages::lay_out(&entries, &provisions, &translator.say(msg!("item52-provisions"))),
            entries,
            provisions,
            item47,
            item49,
            missing,
            open,
            warnings: NoticeReport::all(for_the_certificate(assessment), translator),
            notice: translator.say(case.history.edition.notice(case.history.as_of)),
        })
    }
}
